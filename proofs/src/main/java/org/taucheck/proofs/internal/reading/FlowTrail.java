package org.taucheck.proofs.internal.reading;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * Keeps track of the data that a formula reads, even where they cancel, if their flows may lack a value at some indices.
 * The evaluator reads the flows of all data under a derivative, so a proof must too.
 */
final class FlowTrail {
    /** A result, and the entries that were read for it. */
    record Traced<T>(T result, Set<DataAtom> entries) {}

    private final Predicate<Symbol> alwaysFlows;
    private final Map<Symbol, Boolean> harmless = new HashMap<>();
    private Set<DataAtom> current = new LinkedHashSet<>();
    private boolean hasEntries;
    private boolean hasPassedValues;

    /** The test says whether a datum's own flows have a value at all indices. */
    FlowTrail(Predicate<Symbol> alwaysFlows) {
        this.alwaysFlows = alwaysFlows;
    }

    /** Does some reading, whose entries count only when they are {@link #add added}. */
    <T> Traced<T> apart(Supplier<T> reading) {
        Set<DataAtom> outer = current;
        current = new LinkedHashSet<>();
        try {
            T result = reading.get();
            return new Traced<>(result, current);
        } finally {
            current = outer;
        }
    }

    void add(Set<DataAtom> entries) {
        current.addAll(entries);
    }

    void read(Symbol datum, Value entry) {
        if (!datum.flows().isEmpty()
                && !harmless.computeIfAbsent(
                        datum,
                        key -> Terms.reachedFrom(List.of(
                                        key.flows().get(0).clauses().get(0).head()))
                                .stream()
                                .allMatch(symbol -> symbol.flows().isEmpty() || alwaysFlows.test(symbol)))) {
            hasEntries = true;
            entry.atoms().forEach(atom -> current.add((DataAtom) atom));
        }
    }

    /** Notes a derivative of a value that was computed elsewhere, so that what was read for it is not known. */
    void passed() {
        hasPassedValues = true;
    }

    /** Refuses if some flows may have been missed. */
    void requireComplete() {
        Refusal.unless(
                !(hasEntries && hasPassedValues),
                "an argument is differentiated, and some flow does not evidently have a value at all indices");
    }
}
