package org.taucheck.internal.exact.solving;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.Fact.Kind;
import org.taucheck.internal.exact.solving.Rules.Rule;
import org.taucheck.internal.terms.tree.Symbol;

/**
 * One case of the general solution on a window. A fact whose highest value has a rule already is reduced by it, and one
 * that factors gives a case for each factor. Each step returns the cases that it leaves, of which this may be one.
 */
final class Triangulation {
    /** A relation with a higher degree in its highest value is not even reduced or factored. */
    static final int HIGHEST_DEGREE = 1_000;

    private static final int MOST_ROOTS = 8;
    private static final int MOST_RETRACTIONS = 2_000;

    final Rules rules;

    /** The factors whose vanishing sets this case apart from the others. */
    final List<PolynomialRelation> choices = new ArrayList<>();

    /** What is taken as non-zero besides the leading coefficients of the rules. */
    final Map<Gate, Fact> assumed = new LinkedHashMap<>();

    /** Where one of these is zero there is no solution, or one that belongs to another case. */
    final Map<Gate, Fact> excluded = new LinkedHashMap<>();

    final WindowProblem problem;
    private final Lines system;
    private boolean special;
    private int retractions;

    /** A lattice field or a function that is zero by what follows from the lines. */
    private @Nullable Symbol zeroField;

    /** While a factor is on trial: the rules from before, whose leading coefficients are not to become zero. */
    private @Nullable Triangulation guarded;

    Triangulation(WindowProblem problem) {
        this(problem, new Rules(problem.system.unknowns));
    }

    private Triangulation(WindowProblem problem, Rules rules) {
        this.problem = problem;
        this.system = problem.system;
        this.rules = rules;
    }

    Triangulation copy() {
        Triangulation copy = new Triangulation(problem, rules.copy());
        copy.choices.addAll(choices);
        copy.assumed.putAll(assumed);
        copy.excluded.putAll(excluded);
        copy.special = special;
        copy.retractions = retractions;
        copy.zeroField = zeroField;
        copy.guarded = guarded;
        return copy;
    }

    /** Whether it is a case in which a leading coefficient of an irreducible relation is zero. */
    boolean isSpecial() {
        return special;
    }

    /** Returns the field or the function that the lines make zero in this case, if any. */
    Optional<Symbol> zeroField() {
        return Optional.ofNullable(zeroField);
    }

    /** Returns all that it takes as non-zero. */
    Stream<Gate> nonZero() {
        return Streams.concat(
                rules.all().stream().map(Rule::leading), assumed.keySet().stream(), excluded.keySet().stream());
    }

    /** Returns the conditions that have unknowns, but only of earlier statements than their lines'. */
    Stream<Gate> conditionsOnEarlierUnknowns() {
        Stream<Fact> leading = rules.all().stream()
                .filter(rule -> rule.fact().line().block > 0)
                .map(Rule::condition);
        return Stream.concat(assumed.values().stream(), leading)
                .filter(condition -> !condition.relation().values().isEmpty()
                        && condition.relation().values().stream()
                                .allMatch(value -> system.ranking.block(value) < condition.line().block))
                .map(condition -> condition.relation().gate());
    }

    /** Adds a line at a site or a derivative of that, given what the line divides by. */
    List<Triangulation> add(Fact instance, List<Gate> divisors) {
        divisors.forEach(divisor -> excluded.put(divisor, instance));
        return then(add(instance), each -> each.attempt(instance, () -> each.keptUnlessZero(divisors)));
    }

    List<Triangulation> add(Fact fact) {
        return attempt(fact, () -> reduce(fact));
    }

    static List<Triangulation> then(List<Triangulation> cases, Function<Triangulation, List<Triangulation>> step) {
        List<Triangulation> next = new ArrayList<>();
        cases.forEach(each -> next.addAll(step.apply(each)));
        return next;
    }

    List<Triangulation> addAll(List<Fact> facts) {
        List<Triangulation> cases = List.of(this);
        for (Fact fact : facts) {
            cases = then(cases, each -> each.add(fact));
        }
        return cases;
    }

    /** A case that cannot be followed is given up, and the problem remembers why. */
    List<Triangulation> attempt(Fact fact, Supplier<List<Triangulation>> step) {
        try {
            return step.get();
        } catch (ZeroDivisor e) {
            problem.refuse(problem.underived(fact, "a divisor that solving needs becomes zero"), special);
        } catch (Fault e) {
            if (e.limit().isPresent() && !e.passes(Limit.WINDOW)) {
                throw e;
            }
            problem.refuse(e, special);
        }
        return List.of();
    }

    private List<Triangulation> impossible(Fact fact, String condition) {
        problem.contradict(fact, condition);
        return List.of();
    }

    private List<Triangulation> keptUnlessZero(Collection<Gate> gates) {
        for (Gate gate : gates) {
            if (rules.isZero(gate)) {
                return impossible(Objects.requireNonNull(excluded.get(gate)), " on which no divisor is zero");
            }
        }
        return List.of(this);
    }

    private List<Triangulation> reduce(Fact given) {
        List<Gate> divisors = new ArrayList<>();
        for (Fact fact = given; ; ) {
            Deadline.check();
            PolynomialRelation relation = fact.relation();
            Indeterminate top = relation.values().stream().max(system.ranking).orElse(null);
            Rule old = top == null ? null : rules.ruleFor(top);
            if ((top == null || old != null || fact.kind() == Kind.CONSEQUENCE) && rules.seemsZero(relation.gate())) {
                return List.of(this);
            } else if (top == null) {
                return isZero(relation.gate(), fact) ? List.of(this) : impossible(fact, "");
            } else if (relation.degreeIn(top) == PolynomialRelation.NO_DEGREE) {
                throw problem.underived(fact, top.term() + " stands inside a function");
            } else if (relation.degreeIn(top) > HIGHEST_DEGREE) {
                throw problem.underived(fact, "one has degree " + relation.degreeIn(top) + " in " + top.term());
            }
            List<Gate> coefficients = relation.coefficients(top).stream()
                    .map(PolynomialRelation::gate)
                    .toList();
            if (isZero(coefficients.get(coefficients.size() - 1), fact)) {
                fact = fact.giving(relation.without(top, coefficients.size() - 1), Kind.CONSEQUENCE);
            } else if (old != null && old.degree() < coefficients.size()) {
                if (choices.isEmpty() && old.leading().number() == null) {
                    divisors.add(old.leading());
                    assumed.putIfAbsent(old.leading(), old.condition());
                }
                fact = fact.with(old.fact(), expanded(rules.remainder(coefficients, old), divisors, fact));
            } else {
                return solve(fact, top, coefficients);
            }
        }
    }

    PolynomialRelation expanded(Gate gate, List<Gate> nonZero, Fact source) {
        try {
            return PolynomialRelation.of(system.unknowns, gate, nonZero);
        } catch (Fault e) {
            e.rethrowUnlessLimit();
            throw Fault.limit(Limit.WINDOW, problem.underived(source, "they grow too long"));
        }
    }

    /** Takes a fact that no rule reduces, and whose leading coefficient is not zero. */
    private List<Triangulation> solve(Fact fact, Indeterminate top, List<Gate> coefficients) {
        if (system.ranking.block(top) < fact.line().block) {
            return impossible(
                    fact,
                    " unless " + top.symbol() + ", which another statement declares, satisfies a further relation");
        }
        if (fact.kind() == Kind.LINE || fact.kind() == Kind.CONSEQUENCE) {
            PolynomialRelation relation = simplified(fact, top, coefficients);
            if (!relation.isIrreducible()) {
                return split(fact.giving(relation, fact.kind()));
            }
        }
        Gate leading = coefficients.get(coefficients.size() - 1);
        List<Triangulation> others = List.of();
        if (system.isAlgebraic() && !fact.isDerivative() && system.unknowns.areIn.test(leading)) {
            others = withLeadingZero(fact, top);
            excluded.put(leading, fact);
        }
        return ImmutableList.copyOf(Iterables.concat(attempt(fact, () -> define(fact, top, coefficients)), others));
    }

    /** A relation may factor only once a constant term is seen to be zero, or lines that tie values at one site are put in. */
    private PolynomialRelation simplified(Fact fact, Indeterminate top, List<Gate> coefficients) {
        PolynomialRelation relation = fact.relation();
        if (!system.unknowns.areIn.test(coefficients.get(coefficients.size() - 1)) || !relation.isIrreducible()) {
            return relation;
        } else if (rules.isZero(coefficients.get(0))) {
            return relation.without(top, 0);
        } else if (system.isAlgebraic() || system.all.stream().noneMatch(ScalarLine::isPointwise)) {
            return relation;
        }
        return expanded(
                rules.substitution(rule -> rule.degree() == 1
                                && rule.fact().lines().stream().allMatch(ScalarLine::isPointwise))
                        .of(relation.gate()),
                List.of(),
                fact);
    }

    /** Where no line has a shift or a derivative, the solutions with a zero leading coefficient are sought too. */
    private List<Triangulation> withLeadingZero(Fact fact, Indeterminate top) {
        if (!problem.admits(fact, true)) {
            return List.of();
        }
        Triangulation other = copy();
        Fact zero = fact.giving(fact.relation().leading(top), Kind.CONSEQUENCE);
        other.special = true;
        other.choices.add(zero.relation());
        return then(other.add(zero), each -> then(each.addDerivativesOf(zero), next -> next.add(fact)));
    }

    private List<Triangulation> split(Fact product) {
        List<Fact> factors = new ArrayList<>();
        for (PolynomialRelation factor : product.relation().factors()) {
            if (factor.values().stream().anyMatch(value -> system.ranking.block(value) >= product.line().block)) {
                factors.add(product.giving(factor, Kind.FACTOR));
            } else {
                assumed.putIfAbsent(factor.gate(), product.giving(factor, product.kind()));
            }
        }
        if (problem.depth == WindowProblem.Depth.ONE_FORMULA && factors.size() == 2 && system.all.size() == 1) {
            PolynomialRelation both =
                    factors.get(0).relation().times(factors.get(1).relation());
            Indeterminate top = Collections.max(both.values(), system.ranking);
            if (factors.stream().allMatch(factor -> factor.relation().degreeIn(top) == 1)) {
                return add(product.giving(both, Kind.FACTOR));
            }
        }
        if (factors.size() <= 1) {
            return factors.isEmpty() ? impossible(product, "") : add(factors.get(0));
        }
        // The factors with the highest values come first, since they leave the lower ones generic.
        factors.sort(Comparator.comparing(
                factor -> Collections.max(factor.relation().values(), system.ranking), system.ranking.reversed()));
        if (product.kind() == Kind.CONSEQUENCE && choices.isEmpty() && !system.isAlgebraic()) {
            List<Fact> own = factors.stream().filter(this::keepsConditions).toList();
            if (own.size() == 1) {
                return add(own.get(0));
            } else if (!own.isEmpty()) {
                factors.retainAll(own);
            }
        }
        List<Triangulation> cases = new ArrayList<>();
        for (Fact factor : factors) {
            if (factor.equals(factors.get(0)) || problem.admits(product, special)) {
                Triangulation one = copy();
                one.choices.add(factor.relation());
                cases.addAll(then(one.add(factor), each -> each.addDerivativesOf(factor)));
            }
        }
        problem.notes.add((product.kind() == Kind.LINE ? "" : "a relation that follows from ") + product.titles()
                + " factors, and each factor is a case");
        return cases;
    }

    /**
     * Reducing multiplies by leading coefficients, and they come back as factors in one form or another. Such a factor
     * is no case: it is zero only where a condition fails.
     */
    private boolean keepsConditions(Fact factor) {
        Triangulation trial = new Triangulation(new WindowProblem(system, problem.order, problem.depth), rules.copy());
        trial.choices.add(factor.relation());
        trial.guarded = this;
        return !trial.add(factor).isEmpty() || trial.problem.isRefused();
    }

    /** A product of functions is zero only if, near almost every point, one factor is zero with all its derivatives. */
    private List<Triangulation> addDerivativesOf(Fact factor) {
        int spare = problem.order - Window.around(factor.relation().values()).order();
        boolean moves = factor.relation().values().stream()
                .allMatch(value -> value.symbol().variables().containsAll(system.motion.timesOf(factor.line())));
        return attempt(
                factor,
                () -> addAll(system.motion.ordersUpTo(factor.line(), spare).stream()
                        .filter(orders -> !orders.isEmpty())
                        .map(orders -> factor.giving(
                                expanded(
                                        system.motion.derivative(
                                                factor.relation().gate(), orders),
                                        List.of(),
                                        factor),
                                moves ? Kind.PROLONGATION : Kind.CONSEQUENCE))
                        .toList()));
    }

    private List<Triangulation> define(Fact fact, Indeterminate top, List<Gate> coefficients) {
        if (coefficients.size() > 3) {
            throw problem.underived(fact, "one has degree " + (coefficients.size() - 1) + " in " + top.term());
        } else if (coefficients.size() == 3 && rules.quadratics() == MOST_ROOTS) {
            throw Fault.limit(
                    Limit.WINDOW,
                    fact.line()
                            .error(
                                    "to decide this, " + fact.titles() + " would be solved as a quadratic more than "
                                            + MOST_ROOTS + " times, which is out of reach"
                                            + "\nBring the values that the claim reads closer together, or write the equation in a form that is linear in a corner."));
        } else if (!fact.isGiven() && system.overdetermine(fact.lines(), top) && isZeroField(top, coefficients)) {
            if (choices.isEmpty()) {
                return impossible(fact, " in which " + top.symbol() + " is not zero");
            }
            zeroField = top.symbol();
        } else if (!fact.isGiven()
                && choices.isEmpty()
                && (fact.kind() == Kind.CONSEQUENCE || fact.lines().size() > 1)) {
            problem.notes.add(fact.titles() + " imply a further relation, which is solved for " + top.symbol()
                    + ", taking its coefficient as non-zero");
        }
        Rule old = rules.ruleFor(top);
        boolean changes = rules.define(fact, top, coefficients);
        if (special && system.exceedsLines(rules, top)) {
            return impossible(fact, "");
        }
        List<Triangulation> cases = changes ? confirmConditions() : List.of(this);
        return old == null
                ? cases
                : then(cases, each -> each.add(fact.with(old.fact(), old.fact().relation())));
    }

    private boolean isZeroField(Indeterminate top, List<Gate> coefficients) {
        return top.totalOrder() == 0
                && Unknowns.isField(top.symbol())
                && coefficients.subList(0, coefficients.size() - 1).stream().allMatch(rules::seemsZero);
    }

    /** Decides whether a gate of a fact is zero, where either answer must be certain. */
    private boolean isZero(Gate gate, Fact fact) {
        if (rules.isZero(gate)) {
            return true;
        } else if (rules.mayBeZero(gate)) {
            throw fact.line()
                    .error("it cannot be told whether a coefficient in " + fact.titles()
                            + " is zero: that turns on the sign of a root, or on a relation between arctangents"
                            + "\nWrite the coefficient out, or give it a param of its own.");
        }
        return false;
    }

    /** Looks at all that was taken as non-zero again. A rule whose leading coefficient has become zero is solved anew. */
    private List<Triangulation> confirmConditions() {
        List<Fact> retracted = new ArrayList<>();
        for (Rule rule : rules.all().stream()
                .filter(rule -> system.unknowns.areIn.test(rule.leading()))
                .sorted(Comparator.comparing(Rule::top, system.ranking))
                .toList()) {
            Deadline.check();
            if (!isZero(rule.leading(), rule.fact())) {
                continue;
            } else if (excluded.containsKey(rule.leading())) {
                return impossible(rule.fact(), " on which no divisor is zero");
            } else if (guarded != null && rule.equals(guarded.rules.ruleFor(rule.top()))) {
                guarded.assumed.putIfAbsent(rule.leading(), rule.condition());
                return List.of();
            } else if (++retractions > MOST_RETRACTIONS) {
                throw problem.underived(rule.fact(), "their leading coefficients become zero again and again");
            }
            rules.remove(rule.top());
            retracted.add(rule.fact());
        }
        List<Triangulation> cases = keptUnlessZero(excluded.keySet());
        if (!cases.isEmpty() && assumed.keySet().stream().anyMatch(rules::isZero)) {
            throw ZeroDivisor.of();
        }
        return then(cases, each -> each.addAll(retracted));
    }
}
