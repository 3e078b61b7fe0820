package org.taucheck.internal.exact.solving;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.DiscreteDomain;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Symbol;

/** Lists the instances of a system's lines on a window. */
final class Instances {
    private static final int MOST_ON_ONE_AXIS = 200_000;

    /** The most terms that the instances on a window with more axes may have together. */
    private static final int MOST_TERMS = 240_000;

    private final Lines system;

    private final @Nullable Span span;

    Instances(Lines system, @Nullable Span span) {
        this.system = system;

        this.span = span;
    }

    /** Returns about how many instances a window has. */
    double count(Window window) {
        double derivatives = 1;
        for (int i = 1; i <= system.motion.variables.size(); i++) {
            derivatives *= (window.order() + i) / (double) i;
        }
        return window.sites() * derivatives * system.all.size();
    }

    /** Returns the most that a window may have. */
    private int most() {
        int longest = system.all.stream()
                .mapToInt(line -> line.at(line.usualSite).size())
                .reduce(2, Math::max);
        return system.dimension < 2 ? MOST_ON_ONE_AXIS : MOST_TERMS / Math.min(longest, 20);
    }

    void checkCount(double instances) {
        if (instances > most()) {
            throw Span.limitAt(
                    span,
                    "the claim reads values so far apart that the equations would be solved at more than " + most()
                            + " sites; bring them closer");
        }
    }

    /** Refuses a window that, for the sake of a singular site, would have to grow too far. */
    void requireInReach(ScalarLine line, List<Long> singular, Window window, List<Long> needed) {
        if (count(window.with(line.stencil, needed)) > Math.max(most(), count(window))) {
            throw Span.limitAt(
                    span,
                    line.line.title() + " degenerates at the site " + singular
                            + ", which may tie the values that the claim reads, and is too far from them to follow"
                            + "\nGive the large number in it a param of its own.");
        }
    }

    /** Outside the core, a site at which a coefficient has no value is passed over. */
    List<Fact> on(Window window, Window core) {
        List<Fact> instances = new ArrayList<>();
        for (ScalarLine line : system.all) {
            List<Range<Long>> places = window.places(line.stencil).orElse(null);
            if (places == null) {
                continue;
            }
            checkCount(count(new Window(
                            Lists.transform(places, Range::lowerEndpoint),
                            Lists.transform(places, Range::upperEndpoint),
                            window.order() - line.stencil.order()))
                    / system.all.size());
            boolean lacksAxes = places.size() < line.axes();
            List<List<Long>> sites = lacksAxes
                    ? telling(line)
                    : Lists.cartesianProduct(places.stream()
                            .map(range -> ContiguousSet.create(range, DiscreteDomain.longs())
                                    .asList())
                            .toList());
            for (Map<Symbol, Integer> orders : system.motion.ordersUpTo(line, window.order() - line.stencil.order())) {
                for (List<Long> site : sites) {
                    Deadline.check();
                    try {
                        line.multipliedOut(site);
                    } catch (Fault | ZeroDivisor noValueHere) {
                        if (lacksAxes || !core.with(line.stencil, site).equals(core)) {
                            continue;
                        }
                        throw noValueHere;
                    }
                    instances.add(system.instance(line, site, orders));
                }
            }
        }
        return instances;
    }

    /** A line whose unknowns have no indices says something about the same values at every site. */
    private List<List<Long>> telling(ScalarLine line) {
        if (line.isAutonomous()) {
            return List.of(line.usualSite);
        }
        return Stream.of(
                        SingularSites.nearOrigin(line.axes()),
                        line.samples,
                        system.singular(line).suspects(line.usualSite))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** An evolution gives each value from lower ones, so only those that are read need solving, unless it degenerates. */
    Optional<List<Fact>> leadingTo(List<Indeterminate> read, Window window) {
        ScalarLine line = system.all.get(0);
        Indeterminate leader = Objects.requireNonNull(line.leader(system.ranking));
        List<Range<Long>> places = window.places(line.stencil).orElse(null);
        if (places == null) {
            return Optional.of(List.of());
        }
        Function<Indeterminate, @Nullable Step> stepTo = value -> {
            if (!value.symbol().equals(leader.symbol())
                    || value.totalOrder() - leader.totalOrder() + line.stencil.order() > window.order()) {
                return null;
            }
            Step step = Step.between(leader, value);
            return IntStream.range(0, places.size())
                                    .allMatch(axis -> places.get(axis).contains(step.site.get(axis)))
                            && step.orders.values().stream().allMatch(order -> order > 0)
                    ? step
                    : null;
        };
        if (window.order() == 0 && window.sites() > most()) {
            // The stencil alone gives the count, before any work is done.
            follow(
                    read,
                    stepTo,
                    step -> line.degrees.keySet().stream()
                            .map(offset -> ScalarLine.moved(offset, step.site, 1))
                            .toList());
        }
        List<Fact> instances = new ArrayList<>();
        List<Indeterminate> solved = follow(read, stepTo, step -> {
            instances.add(system.instance(line, step.site, step.orders));
            return instances.get(instances.size() - 1).relation().values();
        });
        return IntStream.range(0, solved.size())
                        .allMatch(i -> instances.get(i).relation().values().contains(solved.get(i)))
                ? Optional.of(instances)
                : Optional.empty();
    }

    /** The shift and the derivative of a line. */
    private record Step(List<Long> site, Map<Symbol, Integer> orders) {
        static Step between(Indeterminate from, Indeterminate to) {
            Map<Symbol, Integer> orders = new LinkedHashMap<>();
            for (Symbol time : from.symbol().variables()) {
                orders.put(time, Ranking.order(to, time) - Ranking.order(from, time));
            }
            orders.values().removeIf(order -> order == 0);
            return new Step(
                    IntStream.range(0, from.indices().size())
                            .mapToObj(axis -> to.indices()
                                    .get(axis)
                                    .subtract(from.indices().get(axis))
                                    .longValue())
                            .toList(),
                    orders);
        }
    }

    /** Returns the values that have a step, among some and all that their steps read, in the order of the steps. */
    private List<Indeterminate> follow(
            List<Indeterminate> read,
            Function<Indeterminate, @Nullable Step> stepTo,
            Function<Step, List<Indeterminate>> reads) {
        List<Indeterminate> solved = new ArrayList<>();
        // Trees, since the hash codes of neighbouring values collide.
        Set<Indeterminate> seen = new TreeSet<>(system.ranking);
        seen.addAll(read);
        for (Deque<Indeterminate> waiting = new ArrayDeque<>(read); !waiting.isEmpty(); ) {
            Deadline.check();
            Indeterminate value = waiting.pop();
            Step step = stepTo.apply(value);
            if (step != null) {
                solved.add(value);
                checkCount(solved.size());
                reads.apply(step).stream().filter(seen::add).forEach(waiting::add);
            }
        }
        return solved;
    }
}
