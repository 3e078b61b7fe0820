package org.taucheck.internal.exact.solving;

import com.google.common.base.Joiner;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.terms.tree.Symbol;

/** The times along which the lines of a system change, and their derivatives along those. */
final class Motion {
    /** Those of which some unknown is a function. */
    final List<Symbol> variables;

    /** Those along which some unknown has a flow. */
    final Set<Symbol> flows = new LinkedHashSet<>();

    /** The variables, and the times along which only the coefficients change. */
    final Set<Symbol> times = new LinkedHashSet<>();

    private final Unknowns unknowns;
    private final LineSource source;

    Motion(Unknowns unknowns, LineSource source, List<ScalarLine> lines) {
        this.unknowns = unknowns;
        this.source = source;
        this.variables = unknowns.symbols.stream()
                .flatMap(unknown -> unknown.variables().stream())
                .distinct()
                .toList();
        unknowns.symbols.forEach(unknown -> unknown.flows().forEach(flow -> flows.add(flow.time())));
        for (ScalarLine line : lines) {
            for (Indeterminate datum : line.coefficientData()) {
                datum.symbol().variables().stream().filter(datum::dependsOn).forEach(times::add);
                datum.symbol().flows().forEach(flow -> times.add(flow.time()));
            }
        }
        times.removeAll(flows);
        times.addAll(variables);
    }

    /** Returns the times in which an unknown is constant, though the lines are not. */
    List<Symbol> lackedBy(Symbol unknown) {
        return times.stream().filter(time -> !unknown.movesAlong(time)).toList();
    }

    /** Returns the unknowns that lack some time. */
    List<Symbol> lacking() {
        return unknowns.symbols.stream()
                .filter(unknown -> !lackedBy(unknown).isEmpty())
                .toList();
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

    /** Returns the orders along the variables whose sum is at most some number. */
    List<Map<Symbol, Integer>> ordersUpTo(int total) {
        List<Map<Symbol, Integer>> all = new ArrayList<>();
        collect(new LinkedHashMap<>(), total, all);
        return all;
    }

    private void collect(Map<Symbol, Integer> chosen, int left, List<Map<Symbol, Integer>> all) {
        Deadline.check();
        if (chosen.size() == variables.size()) {
            all.add(ImmutableMap.copyOf(Maps.filterValues(chosen, order -> order > 0)));
            return;
        }
        Symbol time = variables.get(chosen.size());
        for (int order = 0; order <= left; order++) {
            chosen.put(time, order);
            collect(chosen, left - order, all);
            chosen.remove(time);
        }
    }

    /** Returns a derivative, in which an unknown is constant along every time that it lacks. */
    Gate derivative(Gate gate, Map<Symbol, Integer> orders) {
        if (orders.keySet().stream()
                .allMatch(time -> unknowns.symbols.stream().allMatch(unknown -> unknown.movesAlong(time)))) {
            return orders.isEmpty() ? gate : source.derivative(gate, orders);
        }
        Gate result = gate;
        for (Map.Entry<Symbol, Integer> order : orders.entrySet()) {
            BiMap<Gate, Gate> standIns = HashBiMap.create();
            for (Indeterminate value : unknowns.in(List.of(result))) {
                if (!value.symbol().movesAlong(order.getKey())) {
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
