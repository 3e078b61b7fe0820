package org.taucheck.internal.exact.solving;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Indeterminate;

/** The sites at which a line lacks its highest or its lowest value, or factors, and so says more than elsewhere. */
final class SingularSites {
    /** How far from the origin every site is looked at, by the number of axes. */
    private static final List<Long> SCANNED = List.of(60L, 10L, 3L, 1L);

    /** How far on each side of a suspect, which may stand in the line with a shift. */
    private static final int SPREAD = 2;

    /** A site further out than this is not evaluated unless a polynomial coefficient has a root there. */
    private static final long FARTHEST_GUESS = 10_000;

    private final ScalarLine line;
    private final Ranking ranking;

    private final Map<List<Long>, Boolean> singular = new HashMap<>();
    private final Map<List<Long>, List<List<Long>>> suspects = new HashMap<>();

    SingularSites(ScalarLine line, Ranking ranking) {
        this.line = line;
        this.ranking = ranking;
    }

    /** Returns the sites around the origin, the nearest first. */
    static List<List<Long>> nearOrigin(int axes) {
        long radius = radius(axes);
        return Lists.cartesianProduct(Collections.nCopies(
                        axes, ContiguousSet.closed(-radius, radius).asList()))
                .stream()
                .sorted(Comparator.comparingLong(site -> site.stream()
                        .mapToLong(at -> 2 * Math.abs(at) + (at < 0 ? 1 : 0))
                        .sum()))
                .toList();
    }

    /** Returns the sites, on the axes through a given one, that the line's formula singles out. */
    List<List<Long>> suspects(List<Long> through) {
        return suspects.computeIfAbsent(line.axes() == 1 ? List.of(0L) : through, origin -> {
            Set<List<Long>> sites = new LinkedHashSet<>();
            for (int axis = 0; axis < line.axes() && line.readsSite(); axis++) {
                for (BigInteger at :
                        Sets.union(line.symbolic.roots(axis, origin), line.symbolic.integers(FARTHEST_GUESS))) {
                    for (int shift = -SPREAD; shift <= SPREAD && at.bitLength() < 60; shift++) {
                        List<Long> site = new ArrayList<>(origin);
                        site.set(axis, at.longValue() + shift);
                        sites.add(site);
                    }
                }
            }
            return List.copyOf(sites);
        });
    }

    /** Returns those that may say something about the values in a window. */
    List<List<Long>> bearingOn(Window window, boolean isEvolution) {
        if (line.isAutonomous() || line.stencil.low().isEmpty()) {
            return List.of();
        }
        // Sites that factor lie along curves, and each doubles the cases. Only those that touch the window are
        // followed.
        Window touching = window.grownBy(line.stencil);
        Predicate<List<Long>> isFollowed = site -> isSingular(site)
                && (line.axes() == 1
                        || !factorsAt(site)
                        || touching.with(line.stencil, site).equals(touching));
        List<List<Long>> far = farSuspects(window.low()).filter(isFollowed).toList();
        // Those that lie between the window and another singular site are solved with it.
        boolean arePassed = isEvolution && far.stream().allMatch(site -> isPassed(site, window));
        return Stream.concat(
                        nearOrigin(line.axes()).stream().filter(isFollowed),
                        far.stream()
                                .filter(site -> !arePassed
                                        || window.with(line.stencil, site).sites()
                                                <= window.sites() + line.stencil.sites()))
                .toList();
    }

    /** Returns the suspects and the neighbours of a site, but for those near the origin. */
    private Stream<List<Long>> farSuspects(List<Long> through) {
        long spread = line.axes() == 2 ? SPREAD : 1;
        List<List<Long>> neighbours = line.axes() == 1 || !line.readsSite()
                ? List.of()
                : Lists.cartesianProduct(Lists.transform(
                        through,
                        at -> ContiguousSet.closed(at - spread, at + spread).asList()));
        return Stream.concat(suspects(through).stream(), neighbours.stream())
                .distinct()
                .filter(site -> site.stream().anyMatch(at -> Math.abs(at) > radius(line.axes())));
    }

    private static long radius(int axes) {
        return SCANNED.get(Math.min(axes, SCANNED.size()) - 1);
    }

    /** Whether every site may be one. Those that differ from the usual site are then listed. */
    boolean areEverywhere() {
        try {
            return !ends(line.usualSite).equals(ends(line.multipliedOut(line.usualSite), line.usualSite));
        } catch (ZeroDivisor atTheSettings) {
            return true;
        }
    }

    private boolean isSingular(List<Long> site) {
        return singular.computeIfAbsent(site, absent -> {
            Deadline.check();
            try {
                return !ends(site).equals(ends(line.usualSite));
            } catch (Fault | ZeroDivisor noValueHere) {
                return false;
            }
        });
    }

    private Set<List<Indeterminate>> ends(List<Long> site) {
        return ends(line.atWorst(site), site);
    }

    /** Returns the lowest and the highest value of each factor of the line at a site, as offsets from it. */
    private Set<List<Indeterminate>> ends(PolynomialRelation relation, List<Long> site) {
        return relation.factors().stream()
                .map(PolynomialRelation::values)
                .filter(values -> !values.isEmpty())
                .map(values -> List.of(
                        ScalarLine.moved(Collections.min(values, ranking), site, -1),
                        ScalarLine.moved(Collections.max(values, ranking), site, -1)))
                .collect(Collectors.toSet());
    }

    /** Whether the line has two or more factors with unknowns at a site. */
    boolean factorsAt(List<Long> site) {
        return ends(site).size() > 1;
    }

    /** Whether a recurrence in one unknown, running away from a window, still gives its next value at a site. */
    private boolean isPassed(List<Long> site, Window window) {
        if (line.axes() != 1 || line.stencil.order() > 0 || ranking.fields().size() > 1 || factorsAt(site)) {
            return false;
        }
        long next =
                site.get(0) + (site.get(0) > window.high().get(0) ? line.stencil.high() : line.stencil.low()).get(0);
        return line.atWorst(site).values().stream()
                .anyMatch(value -> value.indices().get(0).longValue() == next);
    }

    /**
     * Returns a site, and the ends of the row of sites level with it to which the line carries the values in a window. It
     * carries them aslant from a face of its stencil that is narrower than the rest. There is no row unless the site lies
     * on an axis through the window's lowest corner.
     */
    List<List<Long>> withTheWayTo(Window window, List<Long> site) {
        Window stencil = line.stencil;
        int[] apart = IntStream.range(0, site.size())
                .filter(axis -> !site.get(axis).equals(window.low().get(axis)))
                .toArray();
        if (apart.length != 1 || site.size() == 1) {
            return List.of(site);
        }
        int axis = apart[0];
        boolean below = site.get(axis) < window.low().get(axis);
        long end = (below ? stencil.high() : stencil.low()).get(axis);
        long steps = Math.min(
                Integer.MAX_VALUE,
                Math.abs((below ? window.high() : window.low()).get(axis) - site.get(axis) - end) + 1);
        Window face = Window.around(line.degrees.keySet().stream()
                .filter(value ->
                        !value.indices().isEmpty() && value.indices().get(axis).longValue() == end)
                .toList());
        List<Long> low = new ArrayList<>(site);
        List<Long> high = new ArrayList<>(site);
        for (int other = 0; other < site.size(); other++) {
            long down = steps * (face.low().get(other) - stencil.low().get(other));
            long up = steps * (stencil.high().get(other) - face.high().get(other));
            if (other != axis) {
                low.set(other, down == 0 ? site.get(other) : window.low().get(other) - down);
                high.set(other, up == 0 ? site.get(other) : window.high().get(other) + up);
            }
        }
        return List.of(site, low, high);
    }
}
