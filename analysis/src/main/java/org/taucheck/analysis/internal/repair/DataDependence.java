package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;

/**
 * Which generic data the functions of a solution really depend on. A change that makes a datum cancel out of a function
 * that still mentions it, as in (1 + x)/(1 + x), has removed a soliton or a direction, and is no repair.
 */
final class DataDependence {
    static final DataDependence NONE = new DataDependence();

    private final Map<String, Set<String>> dataOf = new HashMap<>();

    private DataDependence() {}

    /** Evaluates the claim's last site, and then again for each name of generic data with only that data changed. */
    DataDependence(FileClaim claim, SeededData data, long maxSteps) {
        Set<String> names = new HashSet<>();
        Map<String, List<Object>> usual = values(claim, maxSteps, DrawnData.of(data.field(), (name, arguments) -> {
            names.add(declaredName(name));
            return data.value(name, arguments);
        }));
        for (String changed : names) {
            DrawnData<Long> other = DrawnData.of(
                    data.field(),
                    (name, arguments) -> data.value(declaredName(name).equals(changed) ? name + "'" : name, arguments));
            values(claim, maxSteps, other).forEach((function, values) -> {
                if (!values.equals(usual.get(function))) {
                    dataOf.computeIfAbsent(function, absent -> new HashSet<>()).add(changed);
                }
            });
        }
    }

    private static String declaredName(String datum) {
        return datum.split("[(\\[]", -1)[0];
    }

    private static Map<String, List<Object>> values(FileClaim claim, long maxSteps, DrawnData<Long> draw) {
        Map<String, List<Object>> values = new HashMap<>();
        Query.Observer observer = (name, arguments, value) ->
                values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
        try {
            if (claim.siteCount() > 0) {
                claim.over(draw.limitedTo(maxSteps), observer).at(claim.siteCount() - 1);
            }
            return values;
        } catch (ZeroDivisor e) {
            return Map.of();
        }
    }

    /** Whether a datum has cancelled out of a function that the changed claim uses as a solution. */
    boolean lostSince(DataDependence before, FileClaim claim) {
        Assertion assertion = claim.assertion();
        List<Symbol> written = Terms.callsIn(
                        Terms.join(assertion.written(), assertion.loops().terms()))
                .stream()
                .map(Term.Call::symbol)
                .toList();
        for (Symbol function : new HashSet<>(written)) {
            // A function that is written once is being evaluated, and may well come out simple.
            if (assertion.application() != null || Collections.frequency(written, function) > 1) {
                Set<String> lost = new HashSet<>(before.dataOf.getOrDefault(function.name(), Set.of()));
                lost.removeAll(dataOf.getOrDefault(function.name(), Set.of()));
                if (Terms.reachedFrom(List.of(function.call())).stream()
                        .anyMatch(symbol -> lost.contains(symbol.name()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
