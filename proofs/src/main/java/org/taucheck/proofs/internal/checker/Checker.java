package org.taucheck.proofs.internal.checker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AnalyticAtom;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.Meaning;
import org.taucheck.proofs.internal.reading.TermReader;

/** Covers a theorem's region with cases, reads the claim in each, and checks an argument that its residual is 0. */
public final class Checker {
    private static final int MOST_CASES = 600;
    private static final int MOST_GAPS = 4;
    private static final int DEEPEST_ARGUMENT = 6;

    private final Theorem theorem;
    private final Advisor advisor;
    private final TermReader reader;
    private final Derivation derivation;

    public Checker(Theorem theorem, Advisor advisor) {
        this.theorem = theorem;
        this.advisor = advisor;
        this.reader = new TermReader(advisor);
        this.derivation = new Derivation(theorem, reader.divisors());
    }

    /** Returns what has been accepted so far. It is no proof if {@link #run} was cut short. */
    public Derivation derivation() {
        return derivation;
    }

    public Derivation run() {
        for (int line = 0; line < theorem.lines().size(); line++) {
            cover(line);
        }
        List<Map<Binder, Meaning>> sites = derivation.cases().stream()
                .map(Derivation.Case::site)
                .distinct()
                .toList();
        derivation.close(
                reader.lemmas(),
                sites.isEmpty() ? List.of() : new DivisorConditions(theorem, reader.divisors()).needed(sites, reader));
        return derivation;
    }

    /** A case gives each loop's position. At first these are independent counters, and so reach every site. */
    private void cover(int line) {
        Deque<List<AffineIndex>> waiting = new ArrayDeque<>();
        waiting.add(theorem.loops().variables().stream()
                .map(variable -> Counter.ofTheSite().index())
                .toList());
        for (int visited = 0; !waiting.isEmpty() && derivation.gaps().size() < MOST_GAPS; visited++) {
            List<AffineIndex> positions = waiting.remove();
            Optional<Map<Binder, Meaning>> site = Optional.empty();
            try {
                try {
                    site = theorem.site(positions, reader);
                    site.ifPresent(each ->
                            derivation.add(new Derivation.Case(line, each, prove(residual(line, each), 0))));
                } catch (UndecidedIndex test) {
                    if (visited >= MOST_CASES || !test.isAboutTheSite()) {
                        throw test;
                    }
                    for (Map<Counter, AffineIndex> each : advisor.split(test).cases()) {
                        waiting.add(positions.stream().map(Rewrite.of(each)::in).toList());
                    }
                }
            } catch (Refusal refusal) {
                derivation.add(new Derivation.Gap(
                        line,
                        site.orElse(Map.of()),
                        visited >= MOST_CASES && refusal instanceof UndecidedIndex
                                ? "the region falls into more than " + MOST_CASES + " cases"
                                : refusal.explanation()));
            } catch (ArithmeticException overflow) {
                derivation.add(new Derivation.Gap(line, site.orElse(Map.of()), "an index or an exponent is too large"));
            }
        }
    }

    /** The denominator is a product of the claim's own divisors and of values that are never 0. */
    private AtomPolynomial residual(int line, Map<Binder, Meaning> site) {
        Equality equality = theorem.lines().get(line);
        List<Value> sides = equality.sides().stream()
                .map(side -> reader.read(side, site).value())
                .toList();
        reader.requireAllFlows();
        Refusal.unless(
                sides.stream()
                        .flatMap(Value::deep)
                        .noneMatch(atom -> atom instanceof AnalyticAtom function && !function.isExponential()),
                "a logarithm is left that no derivative removes");
        return sides.get(0).minus(sides.get(1)).numerator();
    }

    private Derivation.Inference prove(AtomPolynomial goal, int depth) {
        if (goal.isZero()) {
            return new Derivation.Inference(goal, null, null, List.of());
        }
        Refusal first = null;
        for (Supplier<Argument> argument :
                depth < DEEPEST_ARGUMENT ? advisor.arguments(goal, depth) : List.<Supplier<Argument>>of()) {
            try {
                return check(goal, argument.get(), depth);
            } catch (Refusal refusal) {
                if (refusal instanceof UndecidedIndex test && test.isAboutTheSite() && depth == 0) {
                    throw test;
                }

                first = first == null ? refusal : first;
            }
        }
        throw new Refusal(first == null ? "the two sides do not have the same normal form" : first.explanation());
    }

    private Derivation.Inference check(AtomPolynomial goal, Argument argument, int depth) {
        if (argument instanceof Argument.CommonCore core) {
            return new Derivation.Inference(goal, argument, new SmallIdentity(goal, core), List.of());
        }
        List<Value> subgoals;
        if (argument instanceof Argument.Products products) {
            Map<FormAtom, Value> values = new HashMap<>();
            products.eliminations()
                    .forEach((pfaffian, elimination) -> values.put(pfaffian, elimination.valueOf(pfaffian)));
            subgoals = List.of(goal.value().replaced(values));
        } else {
            Argument.Induction induction = (Argument.Induction) argument;
            Counter n = induction.counter();
            Refusal.unless(n.isOfTheSite(), "an induction is not along the site");
            subgoals = List.of(
                    goal.value().at(n, AffineIndex.ZERO),
                    goal.value()
                            .shifted(n, 1)
                            .minus(Nonzero.defined(induction.multiple()).times(goal.value())));
        }
        return new Derivation.Inference(
                goal,
                argument,
                null,
                subgoals.stream()
                        .map(each ->
                                prove(withoutContent(ProductAtom.fromZero(each).numerator()), depth + 1))
                        .toList());
    }

    /** A product is 0 if one factor is. */
    private static AtomPolynomial withoutContent(AtomPolynomial goal) {
        PowerProduct content = goal.commonFactor().where(atom -> !atom.isSign());
        return goal.size() > 1
                ? Objects.requireNonNull(goal.over(content.value().numerator()))
                : goal;
    }
}
