package org.taucheck.lattice.internal.solving;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.DiscreteDomain;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.term.Constraint;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;

/** The equations on some unknowns, solved on whatever window a claim reads. */
public final class SolvedSystem {
    private static final int MOST_INSTANCES = 200_000;
    private static final int QUADRATIC = 1_000;

    private static final Window NOTHING = new Window(List.of(), List.of(), -1);

    final Unknowns unknowns;
    private final List<Constraint> constraints;
    private final LineSource source;
    private final Probes probes;
    private final Map<Symbol, Integer> blocks = new LinkedHashMap<>();
    private final List<Symbol> times;
    private final List<ScalarLine> lines = new ArrayList<>();
    private final Map<Window, Triangulation> byWindow = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Term> conditions = new ArrayList<>();
    private final Map<ScalarLine, List<List<Long>>> singularSites = new HashMap<>();
    private @Nullable Ranking ranking;

    /** A constraint comes after those on the data that it uses. Nothing is evaluated yet. */
    public SolvedSystem(List<Constraint> constraints, LineSource source, Circuit circuit, Probes probes) {
        this.constraints = constraints;
        this.source = source;
        this.probes = probes;
        for (Constraint constraint : constraints) {
            constraint.unknowns().forEach(unknown -> blocks.put(unknown, constraints.indexOf(constraint)));
        }
        this.times = blocks.keySet().stream()
                .flatMap(unknown -> unknown.variables().stream())
                .distinct()
                .toList();
        this.unknowns = new Unknowns(circuit, blocks.keySet());
    }

    /** Says what is solved for and what is taken as non-zero, once anything has been solved. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns what has been taken as non-zero so far. The name of an axis stands for every site. */
    public List<Term> conditions() {
        return List.copyOf(conditions);
    }

    /** Reads the lines, chooses what to solve them for, and tries them together on a window that shows how they meet. */
    private Ranking prepared(Window near) {
        if (ranking != null) {
            return ranking;
        }
        lines.clear();
        for (Constraint constraint : constraints) {
            constraint
                    .lines()
                    .forEach(line ->
                            lines.addAll(ScalarLine.of(line, constraints.indexOf(constraint), source, unknowns)));
        }
        Set<Integer> dimensions = blocks.keySet().stream()
                .map(Symbol::arity)
                .filter(arity -> arity > 0)
                .collect(Collectors.toSet());
        if (dimensions.size() > 1) {
            throw Span.errorAt(
                    constraints.get(constraints.size() - 1).span(),
                    "these equations tie together unknowns on lattices of different dimensions, which is out of reach");
        }
        Ranking best = Collections.min(
                Ranking.candidates(blocks, times, dimensions.stream().findAny().orElse(0)),
                Comparator.comparingLong(this::cost));
        for (ScalarLine line : lines) {
            Indeterminate leader = line.leader(best);
            if (leader != null && line.degrees.getOrDefault(leader, 0) > 2) {
                throw line.error(line.line.title()
                        + " cannot be solved for anything: it is neither linear nor quadratic in a corner of its stencil or in a highest derivative"
                        + "\nChange the unknown so that it is, for instance to its exponential or to a power of it.");
            } else if (leader != null) {
                notes.add(line.note(leader));
                line.condition(leader).ifPresent(conditions::add);
            }
        }
        if (lines.size() > 1) {
            try {
                Window widest = stencil(Math::max);
                notes.addAll(
                        triangulation(best, new Window(near.low(), near.low(), widest.order()).grownBy(widest), NOTHING)
                                .implied);
            } catch (Triangulation.TooManyRoots tooWide) {
                notes.add("the lines are tried together only on the values that a claim reads");
            }
        }
        ranking = best;
        return best;
    }

    /** Linear lines are best, then different unknowns for different lines, and then low derivatives. */
    private long cost(Ranking candidate) {
        long cost = 0;
        Set<Symbol> solved = new HashSet<>();
        for (ScalarLine line : lines) {
            Indeterminate leader = line.leader(candidate);
            if (leader != null) {
                int degree = line.degrees.getOrDefault(leader, 1);
                cost += (degree == 1 ? 0 : degree == 2 ? QUADRATIC : Relation.NO_DEGREE)
                        + (solved.add(leader.symbol()) ? 0 : 1)
                        + 2L * leader.totalOrder();
            }
        }
        return cost;
    }

    /** Returns the widths and the orders of the lines, joined in some way. */
    private Window stencil(LongBinaryOperator join) {
        List<Long> widths = new ArrayList<>();
        int order = 0;
        for (ScalarLine line : lines) {
            order = (int) join.applyAsLong(order, line.stencil.order());
            for (int axis = 0; axis < line.stencil.low().size(); axis++) {
                if (widths.size() == axis) {
                    widths.add(0L);
                }
                widths.set(
                        axis,
                        join.applyAsLong(
                                widths.get(axis),
                                line.stencil.high().get(axis)
                                        - line.stencil.low().get(axis)));
            }
        }
        return new Window(Collections.nCopies(widths.size(), 0L), widths, order);
    }

    /**
     * Returns the general solution on a window so wide that the lines say nothing more about some values from outside it;
     * or nothing, if the narrow one is. One line says more only at a site where it degenerates. A consequence of several
     * may go through each of them in turn, and so needs the sum of their widths, as in Jacobi's bound.
     */
    Optional<Triangulation> wide(List<Indeterminate> read) {
        Window narrow = Window.around(read);
        Ranking chosen = prepared(narrow);
        Window window = narrow;
        for (ScalarLine line : lines) {
            for (List<Long> site : singularSites.computeIfAbsent(line, absent -> line.singularSites(chosen))) {
                window = window.with(line.stencil, site);
            }
        }
        if (lines.size() == 1) {
            return window.equals(narrow) ? Optional.empty() : Optional.of(triangulation(chosen, window, narrow));
        }
        try {
            return Optional.of(triangulation(chosen, window.grownBy(stencil(Long::sum)), narrow));
        } catch (Triangulation.TooManyRoots tooWide) {
            return Optional.of(triangulation(chosen, window.grownBy(stencil(Math::max)), narrow));
        }
    }

    /** Returns the general solution on the least window around some values. */
    Triangulation narrow(List<Indeterminate> read) {
        Window window = Window.around(read);
        Ranking chosen = prepared(window);
        IntStream.range(0, window.low().size())
                .forEach(axis -> checkCount(
                        window.high().get(axis) - (double) window.low().get(axis)));
        Triangulation lean = lines.size() == 1 ? onDemand(chosen, window, read) : null;
        return lean != null ? lean : triangulation(chosen, window, window);
    }

    /** One line gives each value from lower ones, so only those that are read need solving. Returns null if it degenerates. */
    private @Nullable Triangulation onDemand(Ranking chosen, Window window, List<Indeterminate> read) {
        ScalarLine line = lines.get(0);
        Indeterminate leader = line.leader(chosen);
        List<Range<Long>> places = window.places(line.stencil).orElse(null);
        if (leader == null || places == null || leader.indices().size() != places.size()) {
            return null;
        }
        List<Triangulation.Instance> instances = new ArrayList<>();
        Set<Indeterminate> seen = new HashSet<>(read);
        for (Deque<Indeterminate> waiting = new ArrayDeque<>(read); !waiting.isEmpty(); ) {
            Deadline.check();
            Indeterminate value = waiting.pop();
            if (!value.symbol().equals(leader.symbol())) {
                continue;
            }
            List<Long> site = IntStream.range(0, places.size())
                    .mapToObj(axis -> value.indices()
                            .get(axis)
                            .subtract(leader.indices().get(axis))
                            .longValue())
                    .toList();
            Map<Symbol, Integer> orders =
                    Maps.toMap(times, time -> Ranking.order(value, time) - Ranking.order(leader, time));
            if (IntStream.range(0, site.size())
                            .allMatch(axis -> places.get(axis).contains(site.get(axis)))
                    && orders.values().stream().allMatch(order -> order >= 0)
                    && value.totalOrder() - leader.totalOrder() + line.stencil.order() <= window.order()) {
                Relation relation = line.at(site, orders);
                if (!relation.values().contains(value)
                        || !leader.symbol().variables().containsAll(times)) {
                    return null;
                }
                instances.add(new Triangulation.Instance(line, relation));
                checkCount(instances.size());
                relation.values().stream().filter(seen::add).forEach(waiting::add);
            }
        }
        Triangulation result = new Triangulation(unknowns, probes, chosen, false);
        result.solve(instances);
        return result;
    }

    /** Outside the core, a site at which a coefficient has no value is passed over. */
    private Triangulation triangulation(Ranking chosen, Window window, Window core) {
        Triangulation result = byWindow.get(window);
        if (result == null) {
            List<Triangulation.Instance> instances = new ArrayList<>();
            for (ScalarLine line : lines) {
                window.places(line.stencil)
                        .ifPresent(places ->
                                addInstances(line, places, window.order() - line.stencil.order(), core, instances));
            }
            result = new Triangulation(unknowns, probes, chosen, true);
            result.solve(instances);
            byWindow.put(window, result);
        }
        return result;
    }

    private void addInstances(
            ScalarLine line,
            List<Range<Long>> places,
            int spareOrder,
            Window core,
            List<Triangulation.Instance> instances) {
        checkCount(places.stream()
                .mapToDouble(range -> range.upperEndpoint() - range.lowerEndpoint() + 1.0)
                .reduce(Math.pow(spareOrder + 1.0, times.size()), (a, b) -> a * b));
        List<List<Long>> axes = new ArrayList<>(places.stream()
                .<List<Long>>map(range ->
                        ContiguousSet.create(range, DiscreteDomain.longs()).asList())
                .toList());
        while (axes.size() < line.line.written().axes().size()) {
            axes.add(List.of(0L, 1L));
        }
        for (List<Integer> counts : Lists.cartesianProduct(Collections.nCopies(
                times.size(), ContiguousSet.closed(0, spareOrder).asList()))) {
            if (counts.stream().mapToInt(count -> count).sum() <= spareOrder) {
                for (List<Long> site : Lists.cartesianProduct(axes)) {
                    Deadline.check();
                    try {
                        instances.add(new Triangulation.Instance(
                                line, line.at(site, Maps.toMap(times, time -> counts.get(times.indexOf(time))))));
                    } catch (InputException | DivisionByZeroException e) {
                        if (e instanceof LimitException
                                || core.with(line.stencil, site).equals(core)) {
                            throw e;
                        }
                    }
                }
            }
        }
    }

    private void checkCount(double instances) {
        if (instances > MOST_INSTANCES) {
            throw Span.limitAt(
                    constraints.get(constraints.size() - 1).span(),
                    "the claim reads values so far apart that the equations would be solved at more than "
                            + MOST_INSTANCES + " sites; bring them closer");
        }
    }

    boolean isOneLine() {
        return lines.size() == 1;
    }
}
