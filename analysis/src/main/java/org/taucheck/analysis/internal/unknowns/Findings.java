package org.taucheck.analysis.internal.unknowns;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** What a search for unknown constants has found so far. One thread writes it; any other reads a {@link #snapshot}. */
public final class Findings {
    private static final int LONGEST_VALUE = 100;

    private volatile List<Candidate> candidates = List.of();
    private final Set<String> ruledOut = new LinkedHashSet<>();
    private final Set<String> gaps = new LinkedHashSet<>();
    private @Nullable String deadEnd;
    private long depthOfDeadEnd = -1;

    /** Returns a copy, which work that was abandoned cannot change. */
    public synchronized Findings snapshot() {
        Findings copy = new Findings();
        copy.candidates = candidates;
        copy.ruledOut.addAll(ruledOut);
        copy.gaps.addAll(gaps);
        copy.deadEnd = deadEnd;
        return copy;
    }

    /** Adds confirmed values, and keeps only the more general of two that are nested. */
    void add(Candidate found) {
        List<Candidate> known = candidates;
        if (known.stream().noneMatch(found::isCaseOf)) {
            candidates = Stream.concat(known.stream().filter(other -> !other.isCaseOf(found)), Stream.of(found))
                    .toList();
        }
    }

    synchronized void ruledOut(Map<String, Term> values, String cause) {
        ruledOut.add(where(values) + cause);
    }

    /** There are many such cases. The one worth telling has the most values that are more than numbers. */
    synchronized void deadEnd(Map<String, Term> values, String cause) {
        long depth = values.values().stream()
                .filter(value -> !Terms.callsIn(List.of(value)).isEmpty())
                .count();
        if (depth > depthOfDeadEnd) {
            depthOfDeadEnd = depth;
            deadEnd = where(values) + cause;
        }
    }

    synchronized void outOfReach(Map<String, Term> values, String cause) {
        gaps.add(where(values) + cause);
    }

    private static String where(Map<String, Term> values) {
        return values.isEmpty()
                ? ""
                : "with "
                        + Names.assignments(Maps.transformValues(
                                values, value -> Ascii.truncate(value.toString(), LONGEST_VALUE, " ...")))
                        + ", ";
    }

    /** Returns the confirmed values, the degenerate ones last. */
    public List<Candidate> candidates() {
        return candidates.stream().sorted(Candidate.DEGENERATE_LAST).toList();
    }

    /** Returns why some cases have no rational solution. */
    public List<String> remarks() {
        return Stream.concat(ruledOut.stream(), Stream.ofNullable(deadEnd)).toList();
    }

    /** Returns what was out of reach. If nothing was, every rational solution has been found. */
    public List<String> gaps() {
        return List.copyOf(gaps);
    }
}
