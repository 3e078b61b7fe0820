package org.taucheck.internal.exact.solving;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A relation that holds on the solutions of some case, and where it comes from.
 *
 * @param relation what is zero
 * @param kind how it was come by
 * @param line the line that was being solved
 * @param site where that was
 * @param lines that line, and the others that were used
 */
record Fact(PolynomialRelation relation, Kind kind, ScalarLine line, List<Long> site, Set<ScalarLine> lines) {
    enum Kind {
        /** A line at a site. */
        LINE,
        /** A derivative of a line. It is not factored: its leading coefficient belongs to the original. */
        DERIVATIVE,
        /** What is left of other facts. */
        CONSEQUENCE,
        /** A derivative of a consequence or of a factor, which is not factored either. */
        PROLONGATION,
        /** One factor of a line or of a consequence. */
        FACTOR
    }

    static Fact of(PolynomialRelation relation, Kind kind, ScalarLine line, List<Long> site) {
        return new Fact(relation, kind, line, site, Set.of(line));
    }

    /** Returns another relation that has the same source. */
    Fact giving(PolynomialRelation other, Kind otherKind) {
        return new Fact(other, otherKind, line, site, lines);
    }

    /** Returns what this and another fact imply. */
    Fact with(Fact used, PolynomialRelation consequence) {
        return new Fact(consequence, Kind.CONSEQUENCE, line, site, ImmutableSet.copyOf(Sets.union(lines, used.lines)));
    }

    /** Whether it is a line or a derivative, as it stands. */
    boolean isGiven() {
        return kind == Kind.LINE || kind == Kind.DERIVATIVE;
    }

    boolean isDerivative() {
        return kind == Kind.DERIVATIVE || kind == Kind.PROLONGATION;
    }

    String titles() {
        return lines.stream().map(each -> each.line.title()).distinct().sorted().collect(Collectors.joining(" and "));
    }
}
