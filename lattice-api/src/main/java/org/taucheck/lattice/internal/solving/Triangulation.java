package org.taucheck.lattice.internal.solving;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.circuit.Replay;

/**
 * The general solution on a window: rules that give some values of the unknowns from lower ones, and leave the rest
 * free. A relation whose highest value has a rule already is reduced by it, and what is left is implied by the lines.
 */
final class Triangulation {
    /** A line at one site and to one order of derivative. */
    record Instance(ScalarLine line, Relation relation) {}

    private record Rule(List<Gate> coefficients, Gate value, Set<ScalarLine> lines) {}

    /** A window has so many quadratic steps that their roots cannot all be followed. */
    static final class TooManyRoots extends InputException {
        private static final long serialVersionUID = 1;

        TooManyRoots(InputException placed) {
            super(String.valueOf(placed.getMessage()));
        }
    }

    private static final int MOST_ROOTS = 8;

    /** For each set of lines that imply a relation, the unknowns that it was solved for. */
    final Set<String> implied = new LinkedHashSet<>();

    private final Unknowns unknowns;
    private final Circuit circuit;
    private final Probes probes;
    private final Ranking ranking;
    private final boolean coupled;
    private final Map<Gate, Rule> rules = new LinkedHashMap<>();
    private final Set<Gate> takenAsFree = new HashSet<>();
    private Replay<Gate> values;
    private Lowering zeros;
    private int roots;

    /** Only in a coupled system can a rule make a coefficient of another line zero. */
    Triangulation(Unknowns unknowns, Probes probes, Ranking ranking, boolean coupled) {
        this.unknowns = unknowns;
        this.circuit = unknowns.circuit;
        this.probes = probes;
        this.ranking = ranking;
        this.coupled = coupled;
        this.values = substitution();
        this.zeros = new Lowering(circuit, probes);
    }

    private Replay<Gate> substitution() {
        takenAsFree.clear();
        return Replay.substituting(circuit, unknowns.areIn, (datum, replay) -> {
            Rule rule = rules.get(datum);
            takenAsFree.add(datum);
            return rule == null ? null : replay.of(rule.value);
        });
    }

    /** Returns a gate in the free data. */
    Gate of(Gate gate) {
        return values.of(gate);
    }

    /** Lets the roots and exponentials under some gates keep the names that they have in the unknowns. */
    void keepNames(List<Gate> gates) {
        for (Gate gate : Gate.below(gates, unknowns.areIn.negate())) {
            if (gate.kind == Gate.Kind.FUNCTION) {
                circuit.knownAs(of(gate), gate);
            }
        }
    }

    /** Returns the coefficients by which the rules divide, in the unknowns. */
    List<Gate> nonZero() {
        return rules.values().stream()
                .map(rule -> rule.coefficients.get(rule.coefficients.size() - 1))
                .filter(gate -> gate.number() == null)
                .distinct()
                .toList();
    }

    boolean isSolved(Indeterminate value) {
        return rules.containsKey(circuit.datum(value));
    }

    /** Adds the instances, the lowest first, and then confirms each on the result. */
    void solve(List<Instance> instances) {
        List<Instance> sorted = new ArrayList<>(instances);
        Map<Instance, Optional<Indeterminate>> tops = Maps.toMap(
                instances, instance -> instance.relation.values().stream().max(ranking));
        sorted.sort(Comparator.comparing(
                instance -> Objects.requireNonNull(tops.get(instance)), Comparators.emptiesFirst(ranking)));
        Set<ScalarLine> involved = new LinkedHashSet<>();
        try {
            for (Instance instance : sorted) {
                involved.clear();
                involved.add(instance.line);
                add(instance.relation, involved, instance.line.block);
            }
            for (Instance instance : sorted) {
                involved.add(instance.line);
                if (!zeros.seemsZero(of(instance.relation.gate()))) {
                    throw underived(involved, "they do not hold together on the data that they give");
                }
            }
        } catch (DivisionByZeroException e) {
            throw underived(involved, "a divisor that solving needs becomes zero");
        } catch (LimitException e) {
            throw coupled
                            && involved.size() > 1
                            && e.getMessage() != null
                            && e.getMessage().contains("--max-terms")
                    ? underived(involved, "they grow too long")
                    : e;
        }
    }

    private void add(Relation given, Set<ScalarLine> lines, int block) {
        List<Gate> divisors = new ArrayList<>();
        for (Relation relation = given; ; ) {
            Indeterminate top = relation.values().stream().max(ranking).orElse(null);
            boolean derived = !divisors.isEmpty();
            if ((top == null || isSolved(top) || derived) && zeros.seemsZero(of(relation.gate()))) {
                return;
            } else if (top == null || (derived && lines.size() > 1 && relation.isMonomial() && top.totalOrder() == 0)) {
                throw contradiction(
                        lines,
                        top == null
                                ? ""
                                : " in which " + relation.values().get(0).symbol() + " is not zero");
            } else if (relation.degreeIn(top) == Relation.NO_DEGREE) {
                throw underived(lines, top.term() + " stands inside a function");
            }
            List<Gate> coefficients = relation.coefficients(top);
            Gate leading = coefficients.get(coefficients.size() - 1);
            Rule old = rules.get(circuit.datum(top));
            Gate next;
            if (zeros.isZero(coupled ? of(leading) : leading)) {
                next = polynomial(coefficients.subList(0, coefficients.size() - 1), top);
            } else if (old != null && old.coefficients.size() <= coefficients.size()) {
                next = polynomial(remainder(coefficients, old.coefficients), top);
            } else {
                define(top, coefficients, lines, derived, block);
                if (old == null) {
                    return;
                }
                next = polynomial(old.coefficients, top);
            }
            if (old != null) {
                lines.addAll(old.lines);
                divisors.add(old.coefficients.get(old.coefficients.size() - 1));
            }
            relation = Relation.of(unknowns, next);
            relation = divisors.isEmpty() ? relation : relation.without(divisors);
        }
    }

    private Gate polynomial(List<Gate> coefficients, Indeterminate value) {
        Gate sum = circuit.zero();
        for (Gate coefficient : Lists.reverse(coefficients)) {
            sum = circuit.add(circuit.multiply(sum, circuit.datum(value)), coefficient);
        }
        return sum;
    }

    /** The remainder of one polynomial by another, times a power of the leading coefficient of that. */
    private List<Gate> remainder(List<Gate> dividend, List<Gate> divisor) {
        List<Gate> rest = new ArrayList<>(dividend);
        while (rest.size() >= divisor.size()) {
            Gate top = rest.remove(rest.size() - 1);
            rest.replaceAll(coefficient -> circuit.multiply(coefficient, divisor.get(divisor.size() - 1)));
            for (int i = 0; i < divisor.size() - 1; i++) {
                int power = rest.size() - divisor.size() + 1 + i;
                rest.set(power, circuit.subtract(rest.get(power), circuit.multiply(top, divisor.get(i))));
            }
        }
        return rest;
    }

    private void define(Indeterminate top, List<Gate> c, Set<ScalarLine> lines, boolean derived, int block) {
        if (ranking.block(top) < block) {
            throw contradiction(
                    lines,
                    " unless " + top.symbol() + ", which another statement declares, satisfies a further relation");
        } else if (c.size() > (derived ? 2 : 3)) {
            throw underived(lines, "one has degree " + (c.size() - 1) + " in " + top.term());
        } else if (c.size() == 3 && ++roots > MOST_ROOTS) {
            throw new TooManyRoots(
                    lines.iterator()
                            .next()
                            .error(
                                    "to decide this, " + titles(lines) + " would be solved as a quadratic more than "
                                            + MOST_ROOTS + " times, which is out of reach"
                                            + "\nBring the values that the claim reads closer together, or write the equation in a form that is linear in a corner."));
        } else if (derived) {
            implied.add(titles(lines) + " imply a further relation, which is solved for " + top.symbol()
                    + ", taking its coefficient as non-zero");
        }
        circuit.at(null);
        Gate value = c.size() == 2
                ? circuit.negate(circuit.divide(c.get(0), c.get(1)))
                : circuit.divide(
                        circuit.subtract(
                                circuit.branch(
                                        top.term().toString(),
                                        circuit.subtract(
                                                circuit.pow(c.get(1), 2),
                                                circuit.multiply(circuit.of(4), circuit.multiply(c.get(2), c.get(0))))),
                                c.get(1)),
                        circuit.multiply(circuit.of(2), c.get(2)));
        rules.put(circuit.datum(top), new Rule(c, value, ImmutableSet.copyOf(lines)));
        if (takenAsFree.contains(circuit.datum(top))) {
            values = substitution();
            zeros = new Lowering(circuit, probes);
        }
    }

    private static String titles(Set<ScalarLine> lines) {
        return lines.stream().map(line -> line.line.title()).distinct().sorted().collect(Collectors.joining(" and "));
    }

    private static InputException contradiction(Set<ScalarLine> lines, String condition) {
        return lines.iterator()
                .next()
                .error(
                        "there is no generic solution of " + titles(lines) + condition
                                + "\nSolving leaves a condition that generic data do not meet. Look for a slip, or name every unknown before 'solving'.");
    }

    private static InputException underived(Set<ScalarLine> lines, String cause) {
        return lines.iterator()
                .next()
                .error(
                        "the relations that follow from " + titles(lines) + " cannot be derived: " + cause
                                + "\nThe system may have no generic solution. If it has, add the relations as further lines, each linear in some unknown.");
    }
}
