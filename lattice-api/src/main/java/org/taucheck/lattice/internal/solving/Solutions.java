package org.taucheck.lattice.internal.solving;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.algebraic.Surd;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.circuit.Probes;

/**
 * The general solutions of some systems, around the values that some gates read.
 *
 * <p>A narrow window has every solution of a wide one, and perhaps more. So what vanishes there vanishes on every true
 * solution, and a wider one is only needed for what does not.
 */
public final class Solutions {
    private final Circuit circuit;
    private final Probes probes;
    private final Map<SolvedSystem, List<Indeterminate>> read = new LinkedHashMap<>();
    private Map<SolvedSystem, Triangulation> chosen;

    /** Solves on the narrowest windows. */
    public Solutions(Circuit circuit, Probes probes, List<SolvedSystem> systems, List<Gate> gates) {
        this.circuit = circuit;
        this.probes = probes;
        for (SolvedSystem system : systems) {
            List<Indeterminate> values = system.unknowns.in(gates);
            if (!values.isEmpty()) {
                read.put(system, values);
            }
        }
        chosen = Maps.toMap(read.keySet(), system -> system.narrow(Objects.requireNonNull(read.get(system))));
    }

    /** Goes over to windows that show every relation. */
    public void deepen() {
        deepen(system -> true);
    }

    /** As {@link #deepen}, but not for systems, whose values would be written in data far from those that are read. */
    public void deepenSingleLines() {
        deepen(SolvedSystem::isOneLine);
    }

    private void deepen(Predicate<SolvedSystem> wanted) {
        Map<SolvedSystem, Triangulation> wider = new LinkedHashMap<>(chosen);
        Maps.filterKeys(read, wanted::test)
                .forEach((system, values) -> system.wide(values).ifPresent(solution -> wider.put(system, solution)));
        chosen = wider;
    }

    /** As {@link #deepen}, unless some residuals all vanish as it is: for all signs of the roots, or for some. */
    public void deepenFor(List<Gate> residuals, boolean upToSigns) {
        if (!read.isEmpty() && !residuals.stream().allMatch(residual -> vanishes(residual, upToSigns))) {
            deepen();
        }
    }

    private boolean vanishes(Gate residual, boolean forSomeSigns) {
        return new Lowering(circuit, probes).run(values -> {
            Surd value = values.of(of(residual));
            return values.seemsZero(forSomeSigns ? values.ring.productOverSigns(value) : value);
        });
    }

    /** Returns a gate in the free data. */
    public Gate of(Gate gate) {
        Gate result = gate;
        for (Triangulation solution : chosen.values()) {
            result = solution.of(result);
        }
        return result;
    }

    /** Returns what the chosen solutions take as non-zero, in the free data. */
    public List<Gate> nonZero() {
        return chosen.values().stream()
                .flatMap(solution -> solution.nonZero().stream())
                .map(this::of)
                .toList();
    }

    /** Lets the roots and exponentials under some gates keep the names that they have in the unknowns. */
    public void keepNames(List<Gate> gates) {
        chosen.values().forEach(solution -> solution.keepNames(gates));
    }

    /** Returns the values that are read and are not free, by name, unless there are more than some number. */
    public Map<String, Gate> solvedValues(int most) {
        Map<String, Gate> solved = new TreeMap<>();
        chosen.forEach((system, solution) -> Objects.requireNonNull(read.get(system)).stream()
                .filter(solution::isSolved)
                .forEach(value -> solved.put(value.term().toString(), of(circuit.datum(value)))));
        return solved.size() > most ? Map.of() : solved;
    }
}
