package org.taucheck.internal.exact.solving;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.exact.roots.Surd;
import org.taucheck.internal.exact.solving.SystemsRead.Part;
import org.taucheck.internal.terms.tree.Term;

/**
 * Finds the cases that decide a claim: one in which it fails, or all if there is none.
 *
 * <p>A narrow window has every solution of a wide one, and perhaps more. So what is zero there is zero on every true
 * solution, and a wider one is needed for whatever is not: a residual that fails, or a divisor.
 */
final class DecidingCases {
    private enum Outcome {
        HOLDS,
        FAILS,
        NO_VALUE
    }

    private final SystemsRead systems;
    private final Circuit circuit;
    private final Probes probes;
    private final UnaryOperator<Gate> afterwards;
    private final List<Gate> divisors;
    private final List<Gate> residuals;
    private final boolean upToSigns;
    private final Map<JointCase, Outcome> outcomes = new HashMap<>();

    /** The claim is that some residuals vanish, for all signs of the roots or for some, and that no divisor does. */
    DecidingCases(
            SystemsRead systems,
            List<Gate> residuals,
            boolean upToSigns,
            List<Gate> divisors,
            UnaryOperator<Gate> afterwards) {
        SolvedSystem first = systems.parts.get(0).system();
        this.systems = systems;
        this.circuit = first.unknowns.circuit;
        this.probes = first.unknowns.probes;
        this.afterwards = afterwards;
        this.divisors = divisors.stream().filter(systems::areIn).toList();
        this.upToSigns = upToSigns;
        this.residuals = upToSigns
                ? List.of(IntStream.range(0, residuals.size())
                        .mapToObj(i -> circuit.multiply(first.source.weight("line " + i), residuals.get(i)))
                        .reduce(circuit.zero(), circuit::add))
                : residuals;
    }

    /** @throws Fault if the claim fails in no case, holds in some, and has no value in others */
    List<JointCase> find() {
        List<JointCase> all = continuing(JointCase.NONE);
        List<JointCase> holding =
                all.stream().filter(each -> outcome(each) == Outcome.HOLDS).toList();
        if (holding.isEmpty()) {
            return all.subList(0, 1);
        }
        requireValue(all, each -> outcome(each) == Outcome.HOLDS);
        if (!divisors.isEmpty()) {
            List<JointCase> wide = systems.widestAround(divisors);
            if (wide.stream().noneMatch(this::hasValue)) {
                return wide.subList(0, 1);
            }
            requireValue(wide, this::hasValue);
        }
        requireConditionsCanBeMet(holding);
        if (upToSigns && holding.size() > 1) {
            // Each case may need other signs, so weights cannot combine them.
            if (!holding.stream().allMatch(each -> vanish(each, probes::isZero))) {
                throw systems.error(
                        "the cases of these equations, such as ", holding.get(0), ", are out of reach 'up to signs'");
            }
            return holding.subList(0, 1);
        }
        return holding;
    }

    /** A special case in which the claim has no value lies where a printed condition fails, and is left out. */
    private void requireValue(List<JointCase> all, Predicate<JointCase> hasValue) {
        for (JointCase each : JointCase.general(all)) {
            if (!hasValue.test(each)) {
                throw systems.error(
                        "the claim divides by something that is zero on the solutions with ",
                        each,
                        ", and holds on others\nTo leave that case out, divide an equation by what is zero in it.");
            }
        }
    }

    /** A statement may take a value of an earlier one's unknowns as non-zero, which that one makes zero from afar. */
    private void requireConditionsCanBeMet(List<JointCase> holding) {
        List<Gate> conditions = holding.stream()
                .flatMap(each -> each.cases().stream())
                .flatMap(Triangulation::conditionsOnEarlierUnknowns)
                .distinct()
                .toList();
        List<JointCase> wide = conditions.isEmpty() ? List.of() : systems.widestAround(conditions);
        for (Gate condition : conditions) {
            if (wide.stream().noneMatch(each -> areNonZero(List.of(condition), each))) {
                throw systems.errorAt(
                        condition,
                        GateTerms.of(circuit, condition).map(Term::toString).orElse("a coefficient")
                                + ", which 'solving' takes as non-zero, is zero on every solution"
                                + "\nThe equation is singular there. Read its unknowns elsewhere.");
            }
        }
    }

    /** Given a case of each of the first systems, returns one way to go on in which the claim fails, or else all ways. */
    private List<JointCase> continuing(JointCase start) {
        if (start.cases().size() == systems.parts.size()) {
            return List.of(start);
        }
        Part part = systems.parts.get(start.cases().size());
        Map<Triangulation, List<JointCase>> known = new HashMap<>();
        Function<Triangulation, List<JointCase>> after =
                each -> known.computeIfAbsent(each, absent -> continuing(start.with(each)));
        Predicate<Triangulation> holds =
                each -> after.apply(each).stream().allMatch(whole -> outcome(whole) == Outcome.HOLDS);
        Predicate<Triangulation> fails = each -> outcome(after.apply(each).get(0)) == Outcome.FAILS;
        CaseSearch cases = part.narrow();
        if (cases.first(each -> after.apply(each).stream().anyMatch(this::mayBeNoSolution))
                .isPresent()) {
            cases = part.windows().confirming(part.read(), cases, holds, fails);
            if (cases.first(fails).isPresent()) {
                return after.apply(part.system().counterexample(part.read(), cases, holds, fails));
            }
        }
        return SystemsRead.gathered(part, cases.all(), after);
    }

    /** Whether the verdict turns on a case being there on a wider window too. */
    private boolean mayBeNoSolution(JointCase solution) {
        return outcome(solution) == Outcome.FAILS
                || (outcome(solution) == Outcome.NO_VALUE && solution.isOneOfSeveral() && !solution.isSpecial());
    }

    private Outcome outcome(JointCase solution) {
        return outcomes.computeIfAbsent(solution, absent -> {
            try {
                return !hasValue(solution)
                        ? Outcome.NO_VALUE
                        : vanish(solution, probes::seemsZero) ? Outcome.HOLDS : Outcome.FAILS;
            } catch (ZeroDivisor e) {
                return Outcome.NO_VALUE;
            } catch (Fault e) {
                if (solution.isSpecial()) {
                    return Outcome.NO_VALUE;
                }
                throw e;
            }
        });
    }

    /** A divisor may have dropped out of the residuals. One that cannot be told from zero is left to the final values. */
    private boolean hasValue(JointCase solution) {
        return areNonZero(divisors, solution);
    }

    private boolean areNonZero(List<Gate> gates, JointCase solution) {
        Deadline.check();
        Lowering lowering = new Lowering(circuit, probes);
        for (Gate gate : gates) {
            try {
                if (lowering.seemsZero(afterwards.apply(solution.of(gate)))) {
                    return false;
                }
            } catch (ZeroDivisor inside) {
                return false;
            } catch (Fault untold) {
                lowering = new Lowering(circuit, probes);
            }
        }
        return true;
    }

    private boolean vanish(JointCase solution, Predicate<Gate> isZero) {
        return residuals.stream()
                .allMatch(residual -> new Lowering(circuit, probes).run(values -> {
                    Surd value = values.of(afterwards.apply(solution.of(residual)));
                    return (upToSigns ? values.ring.productOverSigns(value) : value)
                            .parts().values().stream().allMatch(isZero);
                }));
    }
}
