package org.taucheck.internal.exact.solving;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.exact.roots.Surd;
import org.taucheck.internal.exact.solving.WindowProblem.Depth;
import org.taucheck.internal.terms.tree.Symbol;

/**
 * The general solutions of some systems, around the values that some gates read.
 *
 * <p>A narrow window has every solution of a wide one, and perhaps more. So what vanishes there vanishes on every true
 * solution, and a wider one is only needed for what does not.
 *
 * <p>Where a system has several cases, a value is a combination with generic weights of its values in each, which is zero
 * only if they all are.
 */
public final class Solutions {
    private final Circuit circuit;
    private final Probes probes;
    private final List<Gate> gates;
    private final UnaryOperator<Gate> afterwards;
    private final List<Part> parts = new ArrayList<>();
    private boolean needsOneValue;

    private enum Outcome {
        HOLDS,
        FAILS,
        NO_VALUE
    }

    /** One system, with the cases that are chosen for it. */
    private final class Part {
        final SolvedSystem system;
        final List<Indeterminate> read;
        final WindowChoice windows;
        CaseSearch cases;
        private @Nullable List<Triangulation> chosen;

        Part(SolvedSystem system, List<Indeterminate> read) {
            this.system = system;
            this.read = read;
            this.windows = system.windows(read);
            this.cases = windows.narrow(read, Depth.LINES);
        }

        List<Triangulation> chosen() {
            return chosen != null ? chosen : choose(cases, cases.all());
        }

        List<Triangulation> choose(CaseSearch among, List<Triangulation> some) {
            cases = among;
            chosen = some;
            system.restOn(among, some);
            return some;
        }

        void chooseGeneral(CaseSearch among) {
            choose(among, general(among.all()));
        }

        Gate of(Gate gate) {
            List<Gate> values = chosen().stream()
                    .map(each -> each.rules.of(gate))
                    .distinct()
                    .toList();
            Gate sum = values.get(0);
            for (int i = 1; i < values.size(); i++) {
                Gate difference = circuit.subtract(values.get(i), values.get(0));
                if (!needsOneValue) {
                    Gate weight = system.source.weight("case " + i + " of " + parts.indexOf(this));
                    sum = circuit.add(sum, circuit.multiply(weight, difference));
                } else if (!system.unknowns.isZero(afterwards.apply(difference))) {
                    throw system.error(
                            "the solutions fall into cases, such as " + system.describe(chosen().get(0), read)
                                    + ", and the value is not the same in all"
                                    + "\nKeep only the factor that you mean, or divide the equation by the others.");
                }
            }
            return sum;
        }
    }

    /** Solves on the narrowest windows. The operator is what acts after solving; a case is judged by its result. */
    public Solutions(
            Circuit circuit,
            Probes probes,
            List<SolvedSystem> systems,
            List<Gate> gates,
            UnaryOperator<Gate> afterwards) {
        this.afterwards = afterwards;
        this.circuit = circuit;
        this.probes = probes;
        this.gates = gates;
        for (SolvedSystem system : systems) {
            List<Indeterminate> values = system.unknowns.in(gates);
            if (!values.isEmpty()) {
                parts.add(new Part(system, values));
            }
        }
    }

    /** Goes over to windows that show every relation. */
    public void deepen() {
        parts.forEach(
                part -> part.chooseGeneral(part.windows.wide(part.read, null).orElse(part.cases)));
    }

    /**
     * Prepares for values that are to be read. It is as {@link #deepen}, but not for systems, whose values would be
     * written in data far from those that are read; and a value that is not the same in all cases is refused.
     */
    public void deepenSingleLines() {
        needsOneValue = true;
        for (Part part : parts) {
            Lines lines = part.windows.system;
            part.chooseGeneral(
                    lines.isEvolution()
                            ? part.windows.wide(part.read, null).orElse(part.cases)
                            : part.windows.narrow(part.read, lines.all.size() == 1 ? Depth.ONE_FORMULA : Depth.LINES));
        }
    }

    /**
     * Chooses all the cases if some residuals vanish in each: for all signs of the roots, or for some. Otherwise chooses one
     * in which they do not, on a window that shows every relation.
     *
     * @throws Fault if they fail in no case, hold in some, and have no value in others
     */
    public void deepenFor(List<Gate> residuals, boolean upToSigns) {
        for (Part part : parts) {
            Map<Triangulation, Outcome> known = new HashMap<>();
            Function<Triangulation, Outcome> outcome =
                    each -> known.computeIfAbsent(each, absent -> outcome(residuals, upToSigns, part, each));
            CaseSearch cases = part.cases;
            boolean suspect = cases.first(each -> outcome.apply(each) == Outcome.FAILS
                            || (outcome.apply(each) == Outcome.NO_VALUE
                                    && !each.choices.isEmpty()
                                    && !each.isSpecial()))
                    .isPresent();
            if (suspect) {
                cases = confirmed(part, outcome);
                Optional<Triangulation> failing = failing(part, cases, outcome);
                if (failing.isPresent()) {
                    part.choose(cases, List.of(failing.get()));
                    continue;
                }
            }
            chooseAll(part, cases, outcome);
            if (upToSigns && part.chosen().size() > 1) {
                // Each case may need other signs, so the weights cannot combine them.
                if (!part.chosen().stream().allMatch(each -> vanish(residuals, true, part, each, probes::isZero))) {
                    throw part.system.error("the cases of these equations are out of reach 'up to signs'");
                }
                part.choose(cases, part.chosen().subList(0, 1));
            }
            return;
        }
    }

    /** Returns the cases on a wide window, or on a still wider one if the claim fails only on the first. */
    private static CaseSearch confirmed(Part part, Function<Triangulation, Outcome> outcome) {
        Predicate<Triangulation> holds = each -> outcome.apply(each) == Outcome.HOLDS;
        Predicate<Triangulation> fails = each -> outcome.apply(each) == Outcome.FAILS;
        CaseSearch wide = part.windows.wide(part.read, holds).orElse(part.cases);
        Optional<Triangulation> failing = wide.first(fails);
        try {
            CaseSearch wider = failing.flatMap(each -> part.windows.wider(part.read, each, holds))
                    .orElse(wide);
            if (wider.first(fails).isPresent()) {
                return wide;
            }
            wider.all();
            return wider;
        } catch (Fault tooWide) {
            tooWide.rethrowUnlessLimit();
            return wide;
        }
    }

    private static Optional<Triangulation> failing(
            Part part, CaseSearch cases, Function<Triangulation, Outcome> outcome) {
        Motion motion = part.windows.system.motion;
        Predicate<Triangulation> fails = each -> outcome.apply(each) == Outcome.FAILS;
        Optional<Triangulation> any = cases.first(fails);
        if (any.isEmpty()) {
            return any;
        }
        part.windows.requirePreservingFlows();
        Optional<Triangulation> telling =
                cases.first(fails.and(each -> each.zeroField().isEmpty()));
        if (telling.isEmpty() && !motion.lacking().isEmpty()) {
            Symbol zero = any.get().zeroField().orElseThrow();
            throw part.system.error("the claim is false only where " + zero + " is zero"
                    + "\nTo leave that case out, divide an equation by " + zero + "." + motion.advice());
        }
        return telling.or(() -> any);
    }

    /** A special case in which the claim has no value lies where a printed condition fails, and is left out. */
    private static void chooseAll(Part part, CaseSearch cases, Function<Triangulation, Outcome> outcome) {
        List<Triangulation> all = cases.all();
        List<Triangulation> holding = all.stream()
                .filter(each -> outcome.apply(each) == Outcome.HOLDS)
                .toList();
        for (Triangulation each : holding.isEmpty() ? holding : general(all)) {
            if (outcome.apply(each) != Outcome.HOLDS) {
                throw part.system.error("the claim divides by something that is zero on the solutions with "
                        + part.system.describe(each, part.read) + ", and holds on others"
                        + "\nTo leave that case out, divide an equation by what is zero in it.");
            }
        }
        part.choose(cases, holding.isEmpty() ? all.subList(0, 1) : holding);
    }

    /** Returns every case but the special ones, unless there are no others. */
    private static List<Triangulation> general(List<Triangulation> all) {
        List<Triangulation> general =
                all.stream().filter(each -> !each.isSpecial()).toList();
        return general.isEmpty() ? all : general;
    }

    private Outcome outcome(List<Gate> residuals, boolean upToSigns, Part part, Triangulation solution) {
        try {
            // A divisor may have dropped out of the residuals, and the weights would hide that it is zero in one case.
            if (!solution.choices.isEmpty()
                    && gates.stream()
                            .flatMap(gate -> Stream.ofNullable(Domain.divisorOf(circuit, gate)))
                            .anyMatch(divisor -> Lowering.seemsZeroIfKnown(
                                    circuit, probes, afterwards.apply(of(divisor, part, solution))))) {
                return Outcome.NO_VALUE;
            }
            return vanish(residuals, upToSigns, part, solution, probes::seemsZero) ? Outcome.HOLDS : Outcome.FAILS;
        } catch (ZeroDivisor e) {
            return Outcome.NO_VALUE;
        } catch (Fault e) {
            if (solution.isSpecial()) {
                return Outcome.NO_VALUE;
            }
            throw e;
        }
    }

    private boolean vanish(
            List<Gate> residuals, boolean upToSigns, Part part, Triangulation solution, Predicate<Gate> isZero) {
        List<Gate> tested = residuals;
        if (upToSigns) {
            tested = List.of(IntStream.range(0, residuals.size())
                    .mapToObj(i -> circuit.multiply(part.system.source.weight("line " + i), residuals.get(i)))
                    .reduce(circuit.zero(), circuit::add));
        }
        return tested.stream()
                .allMatch(residual -> new Lowering(circuit, probes).run(values -> {
                    Surd value = values.of(afterwards.apply(of(residual, part, solution)));
                    return (upToSigns ? values.ring.productOverSigns(value) : value)
                            .parts().values().stream().allMatch(isZero);
                }));
    }

    /** Returns a gate in the free data. */
    public Gate of(Gate gate) {
        return of(gate, null, null);
    }

    /** Returns a gate in the free data, with one given case for one system. */
    private Gate of(Gate gate, @Nullable Part one, @Nullable Triangulation solution) {
        Gate result = gate;
        for (Part part : parts) {
            result = part.equals(one) && solution != null ? solution.rules.of(result) : part.of(result);
        }
        return result;
    }

    /** Returns what the chosen solutions take as non-zero, in the free data. */
    public List<Gate> nonZero() {
        Set<Gate> all = new LinkedHashSet<>();
        for (Part part : parts) {
            for (Triangulation solution : part.chosen()) {
                Streams.concat(
                                solution.rules.all().stream().map(Rules.Rule::leading),
                                solution.assumed.keySet().stream(),
                                solution.excluded.keySet().stream())
                        .map(gate -> of(gate, part, solution))
                        .filter(gate -> gate.number() == null)
                        .forEach(all::add);
            }
        }
        return List.copyOf(all);
    }

    /** Lets the roots and exponentials under some gates keep the names that they have in the unknowns. */
    public void keepNames(List<Gate> named) {
        for (Part part : parts) {
            for (Gate gate : Gate.below(named, part.system.unknowns.areIn.negate())) {
                if (gate.kind == Gate.Kind.FUNCTION) {
                    part.chosen().forEach(solution -> circuit.knownAs(solution.rules.of(gate), gate));
                }
            }
        }
    }

    /** Returns the values that are read and are not free, by name, unless there are more than some number. */
    public Map<String, Gate> solvedValues(int most) {
        Map<String, Gate> solved = new TreeMap<>();
        for (Part part : parts) {
            part.read.stream()
                    .filter(value -> part.chosen().size() == 1
                            && part.chosen().get(0).rules.ruleFor(value) != null)
                    .forEach(value -> solved.put(value.term().toString(), of(circuit.datum(value))));
        }
        return solved.size() > most ? Map.of() : solved;
    }
}
