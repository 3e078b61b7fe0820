package org.taucheck.internal.exact.solving;

import com.google.common.base.Joiner;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.terms.tree.Symbol;

/**
 * How the unknowns of a system change, and the derivatives of its lines. An unknown is constant along a variable that it
 * lacks and another of its statement has. A time along which only a statement's coefficients change has two readings: its
 * unknowns are held constant, and the lines are differentiated; or they follow it, and cannot be differentiated.
 */
final class Motion {
    /** Those of which some unknown is a function. */
    final List<Symbol> variables;

    private final Unknowns unknowns;
    private final LineSource source;

    /** For each statement, the times along which its lines are differentiated. */
    private final SetMultimap<Integer, Symbol> differentiated = LinkedHashMultimap.create();

    /** For each statement, the times that its unknowns follow. */
    private final SetMultimap<Integer, Symbol> followed = LinkedHashMultimap.create();

    /** The unknowns of some statements are held constant, except along a time that one of their coefficients follows. */
    Motion(Unknowns unknowns, LineSource source, List<ScalarLine> lines, Set<Integer> held) {
        this.unknowns = unknowns;
        this.source = source;
        this.variables = unknowns.symbols.stream()
                .flatMap(unknown -> unknown.variables().stream())
                .distinct()
                .toList();
        for (ScalarLine line : lines) {
            List<Symbol> own = unknowns.of(line.block);
            Predicate<Symbol> isForeign = time -> own.stream().noneMatch(unknown -> unknown.movesAlong(time));
            Multimap<Integer, Symbol> reading = held.contains(line.block) ? differentiated : followed;
            own.forEach(unknown -> differentiated.putAll(line.block, unknown.variables()));
            for (Indeterminate datum : Iterables.concat(line.coefficientData(), line.degrees.keySet())) {
                Stream.concat(
                                datum.symbol().variables().stream().filter(datum::dependsOn),
                                datum.symbol().flows().stream().map(Symbol.Flow::time))
                        .filter(isForeign)
                        .forEach(time -> reading.put(line.block, time));
                followed.putAll(
                        line.block,
                        followedBy(datum.symbol()).stream().filter(isForeign).toList());
            }
        }
        followed.forEach(differentiated::remove);
    }

    /** Returns the times along which a line is differentiated. */
    Set<Symbol> timesOf(ScalarLine line) {
        return differentiated.get(line.block);
    }

    /** Returns the times in which an unknown is constant, though its lines are not. */
    List<Symbol> lackedBy(Symbol unknown) {
        return differentiated.get(unknowns.block(unknown)).stream()
                .filter(time -> !unknown.movesAlong(time))
                .toList();
    }

    /** Returns the times along which a datum changes only because the equations that it solves do. */
    List<Symbol> followedBy(Symbol datum) {
        return unknowns.symbols.contains(datum) ? List.copyOf(followed.get(unknowns.block(datum))) : List.of();
    }

    /** Returns the unknowns that lack some time. */
    List<Symbol> lacking() {
        return unknowns.symbols.stream()
                .filter(unknown -> !lackedBy(unknown).isEmpty())
                .toList();
    }

    /** Says how each unknown is read along the times that it is not declared with. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (Symbol unknown : unknowns.symbols) {
            if (!lackedBy(unknown).isEmpty()) {
                notes.add(unknown + " is constant in " + Joiner.on(", ").join(lackedBy(unknown))
                        + ", which restricts the solutions");
            }
            if (!followedBy(unknown).isEmpty()) {
                notes.add(unknown + " may change with " + Joiner.on(", ").join(followedBy(unknown))
                        + ", as its equation does");
            }
        }
        return notes;
    }

    /** Says which unknowns are constant in which times, if any are, for the end of a message. */
    String advice() {
        return lacking().stream()
                .map(unknown -> {
                    String lacked = Joiner.on(", ").join(lackedBy(unknown));
                    return "\nAs declared, " + unknown + " is constant in " + lacked
                            + ". If it is not, declare it with 'of "
                            + Joiner.on(", ").join(Iterables.concat(unknown.variables(), lackedBy(unknown))) + "'.";
                })
                .collect(Collectors.joining());
    }

    /** Returns the orders of the derivatives of a line along the variables, whose sum is at most some number. */
    List<Map<Symbol, Integer>> ordersUpTo(ScalarLine line, int total) {
        return orders(variables.stream().filter(timesOf(line)::contains).toList(), total);
    }

    private static List<Map<Symbol, Integer>> orders(List<Symbol> times, int total) {
        Deadline.check();
        if (times.isEmpty()) {
            return List.of(Map.of());
        }
        List<Map<Symbol, Integer>> all = new ArrayList<>();
        for (int order = 0; order <= total; order++) {
            Map<Symbol, Integer> first = order == 0 ? Map.of() : Map.of(times.get(0), order);
            for (Map<Symbol, Integer> rest : orders(times.subList(1, times.size()), total - order)) {
                all.add(ImmutableMap.<Symbol, Integer>builder()
                        .putAll(first)
                        .putAll(rest)
                        .buildOrThrow());
            }
        }
        return all;
    }

    /**
     * Returns a derivative, in which an unknown is constant along every time that it lacks.
     *
     * @throws Fault if an unknown in the gate follows one of the times
     */
    Gate derivative(Gate gate, Map<Symbol, Integer> orders) {
        if (orders.keySet().stream()
                .allMatch(time -> unknowns.symbols.stream().allMatch(unknown -> unknown.movesAlong(time)))) {
            return orders.isEmpty() ? gate : source.derivative(gate, orders);
        }
        Gate result = gate;
        for (Map.Entry<Symbol, Integer> order : orders.entrySet()) {
            BiMap<Gate, Gate> standIns = HashBiMap.create();
            for (Indeterminate value : unknowns.in(List.of(result))) {
                if (!value.symbol().movesAlong(order.getKey())
                        && !followedBy(value.symbol()).contains(order.getKey())) {
                    standIns.put(unknowns.circuit.datum(value), source.weight("constant " + standIns.size()));
                }
            }
            result = replaced(source.derivative(replaced(result, standIns), Map.ofEntries(order)), standIns.inverse());
        }
        return result;
    }

    private Gate replaced(Gate gate, Map<Gate, Gate> data) {
        return Replay.substituting(
                        unknowns.circuit, Gate.restingOn(data::containsKey), (datum, replay) -> data.get(datum))
                .of(gate);
    }
}
