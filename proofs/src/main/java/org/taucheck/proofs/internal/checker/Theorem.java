package org.taucheck.proofs.internal.checker;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.reading.Meaning;
import org.taucheck.proofs.internal.reading.TermReader;

/**
 * A claim on its unbounded region.
 *
 * @param lines the equalities, in the variables of the loops
 * @param loops the loops as they were written
 * @param unbounded the variables whose ranges have lost their last value
 */
public record Theorem(List<Equality> lines, Loops loops, Set<Binder> unbounded) {
    /** Frees each range whose last value mentions no loop variable, unless its variable is to be kept. */
    public static Theorem of(List<Equality> lines, Loops loops, Set<String> kept) {
        Set<Binder> unbounded = new LinkedHashSet<>();
        for (int i = 0; i < loops.variables().size(); i++) {
            Term list = loops.lists().get(i);
            if (list.is(Operator.RANGE)
                    && Terms.freeVariables(list.part(1)).isEmpty()
                    && !kept.contains(loops.names().get(i))) {
                unbounded.add(loops.variables().get(i));
            }
        }
        return new Theorem(lines, loops, unbounded);
    }

    /** Returns the sides of the lines. */
    public List<Term> sides() {
        return lines.stream().flatMap(line -> line.sides().stream()).toList();
    }

    /** Returns the sides of the lines, and then the lists and the guard of the loops. */
    List<Term> terms() {
        return Terms.join(sides(), loops.terms());
    }

    /** Returns the site at which each loop is at a position from 0, or nothing if that is outside the region. */
    Optional<Map<Binder, Meaning>> site(List<AffineIndex> positions, TermReader reader) {
        Map<Binder, Meaning> site = new LinkedHashMap<>();
        for (int i = 0; i < positions.size(); i++) {
            Term list = loops.lists().get(i);
            Optional<Meaning> item;
            if (unbounded.contains(loops.variables().get(i))) {
                item = Optional.of(
                        Meaning.of(reader.evaluator().range(list, site).item(positions.get(i))));
            } else {
                item = reader.items(list, site).item(positions.get(i));
            }
            if (item.isEmpty()) {
                return Optional.empty();
            }
            site.put(loops.variables().get(i), item.get());
        }
        return reader.decide(loops.guard(), site) ? Optional.of(site) : Optional.empty();
    }
}
