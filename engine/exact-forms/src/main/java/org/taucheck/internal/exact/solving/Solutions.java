package org.taucheck.internal.exact.solving;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.SystemsRead.Part;
import org.taucheck.internal.exact.solving.WindowProblem.Depth;

/**
 * The general solutions of some systems, around the values that some gates read.
 *
 * <p>Where there are several cases, a value is a combination with generic weights of its values in each, which is zero
 * only if they all are.
 */
public final class Solutions {
    private final Circuit circuit;
    private final List<Gate> gates;
    private final UnaryOperator<Gate> afterwards;
    private final SystemsRead systems;
    private @Nullable List<JointCase> chosen;
    private boolean needsOneValue;

    /** Solves on the narrowest windows. The operator is what acts after solving; a case is judged by its result. */
    public Solutions(Circuit circuit, List<SolvedSystem> systems, List<Gate> gates, UnaryOperator<Gate> afterwards) {
        this.circuit = circuit;
        this.gates = gates;
        this.afterwards = afterwards;
        this.systems = new SystemsRead(systems, gates);
    }

    /** Returns a gate in free data, such that it is zero exactly if it is so on every solution. */
    public static Gate forZeroTest(Circuit circuit, List<SolvedSystem> systems, Gate gate) {
        Solutions solutions = new Solutions(circuit, systems, List.of(gate), UnaryOperator.identity());
        Gate value = solutions.of(gate);
        if (solutions.systems.parts.isEmpty()) {
            return value;
        }
        Unknowns unknowns = systems.get(0).unknowns;
        if (!unknowns.seemsZero(value)) {
            List<JointCase> wide = solutions.systems.widestAround(List.of(gate));
            if (wide.stream().allMatch(each -> unknowns.seemsZero(each.of(gate)))) {
                solutions.choose(wide);
            }
        }
        return solutions.of(gate);
    }

    private List<JointCase> chosen() {
        return chosen != null
                ? chosen
                : choose(systems.joint(part -> part.narrow().all()));
    }

    private List<JointCase> choose(List<JointCase> cases) {
        chosen = cases;
        for (JointCase each : cases) {
            Streams.forEachPair(
                    systems.parts.stream(),
                    each.cases().stream(),
                    (part, own) -> part.system().restOn(own));
        }
        return cases;
    }

    private void chooseGeneral(Function<Part, CaseSearch> cases) {
        choose(JointCase.general(systems.joint(part -> cases.apply(part).all())));
    }

    private static CaseSearch wide(Part part) {
        return part.windows().wide(part.read(), null).orElse(part.narrow());
    }

    /** Goes over to windows that show every relation. */
    public void deepen() {
        chooseGeneral(Solutions::wide);
    }

    /**
     * Prepares for values that are to be read. It is as {@link #deepen}, but not for systems, whose values would be
     * written in data far from those that are read; and a value that is not the same in all cases is refused.
     */
    public void deepenSingleLines() {
        needsOneValue = true;
        chooseGeneral(part -> {
            Lines lines = part.windows().system;
            return lines.isEvolution()
                    ? wide(part)
                    : part.windows().narrow(part.read(), lines.all.size() == 1 ? Depth.ONE_FORMULA : Depth.LINES);
        });
    }

    /**
     * Chooses all the cases if some residuals vanish in each: for all signs of the roots, or for some. Otherwise chooses one
     * in which they do not, or have no value, on a window that shows every relation.
     *
     * @throws Fault if they fail in no case, hold in some, and have no value in others
     */
    public void deepenFor(List<Gate> residuals, boolean upToSigns) {
        if (!systems.parts.isEmpty()) {
            List<Gate> divisors = gates.stream()
                    .flatMap(gate -> Stream.ofNullable(Domain.divisorOf(circuit, gate)))
                    .toList();
            choose(new DecidingCases(systems, residuals, upToSigns, divisors, afterwards).find());
        }
    }

    /** Returns a gate in the free data. */
    public Gate of(Gate gate) {
        List<Gate> values =
                chosen().stream().map(each -> each.of(gate)).distinct().toList();
        Gate sum = values.get(0);
        for (int i = 1; i < values.size(); i++) {
            SolvedSystem first = systems.parts.get(0).system();
            Gate difference = circuit.subtract(values.get(i), values.get(0));
            if (!needsOneValue) {
                sum = circuit.add(sum, circuit.multiply(first.source.weight("case " + i), difference));
            } else if (!first.unknowns.isZero(afterwards.apply(difference))) {
                throw systems.error(
                        "the solutions fall into cases, such as ",
                        chosen().get(0),
                        ", and the value is not the same in all"
                                + "\nKeep only the factor that you mean, or divide the equation by the others.");
            }
        }
        return sum;
    }

    /** Returns what the chosen solutions take as non-zero, in the free data. */
    public List<Gate> nonZero() {
        return chosen().stream()
                .flatMap(each ->
                        each.cases().stream().flatMap(Triangulation::nonZero).map(each::of))
                .filter(gate -> gate.number() == null)
                .distinct()
                .toList();
    }

    /** Lets the roots and exponentials under some gates keep the names that they have in the unknowns. */
    public void keepNames(List<Gate> named) {
        for (Gate gate : Gate.below(named, Predicate.not(systems::areIn))) {
            if (gate.kind == Gate.Kind.FUNCTION) {
                chosen().forEach(each -> circuit.knownAs(each.of(gate), gate));
            }
        }
    }

    /** Returns the values that are read and are not free, by name, unless there are more than some number. */
    public Map<String, Gate> solvedValues(int most) {
        Map<String, Gate> solved = new TreeMap<>();
        for (Part part : chosen().size() == 1 ? systems.parts : List.<Part>of()) {
            for (Indeterminate value : part.read()) {
                Gate datum = circuit.datum(value);
                if (!of(datum).equals(datum)) {
                    solved.put(value.term().toString(), of(datum));
                }
            }
        }
        return solved.size() > most ? Map.of() : solved;
    }
}
