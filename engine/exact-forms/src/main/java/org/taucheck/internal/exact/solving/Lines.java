package org.taucheck.internal.exact.solving;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.Fact.Kind;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;

/** The scalar lines of a system, with the order of values in which they are solved. */
final class Lines {
    private static final int QUADRATIC = 1_000;

    final Unknowns unknowns;
    final List<ScalarLine> all;
    final Motion motion;
    final Ranking ranking;

    /** The number of indices of the unknowns that have any. */
    final int dimension;

    private final LineSource source;
    private final Set<Integer> held;
    private final boolean algebraic;
    private final Map<ScalarLine, SingularSites> singularSites = new HashMap<>();

    /** Chooses what to solve some lines for. The unknowns of some statements are held constant; see {@link Motion}. */
    private Lines(List<ScalarLine> all, Unknowns unknowns, LineSource source, Set<Integer> held) {
        this.all = all;
        this.unknowns = unknowns;
        this.source = source;
        this.held = held;
        dimension = Collections.max(arities(unknowns));
        motion = new Motion(unknowns, source, all, held);
        ranking = Collections.min(
                Ranking.candidates(unknowns.blocks, motion.variables, dimension),
                Comparator.comparingLong(candidate -> cost(all, candidate)));
        algebraic = arities(unknowns).size() == 1 && all.stream().allMatch(ScalarLine::isPointwise);
    }

    /** Reads the lines of some statements, with no unknown held constant. */
    static Lines of(List<Constraint> constraints, Unknowns unknowns, LineSource source) {
        List<ScalarLine> all = new ArrayList<>();
        for (Constraint constraint : constraints) {
            for (Constraint.Line line : constraint.lines()) {
                all.addAll(ScalarLine.of(line, constraints.indexOf(constraint), source, unknowns));
            }
        }
        if (Sets.difference(arities(unknowns), Set.of(0)).size() > 1) {
            throw Span.errorAt(
                    constraints.get(constraints.size() - 1).span(),
                    "these equations tie together unknowns on lattices of different dimensions, which is out of reach");
        }
        Lines lines = new Lines(all, unknowns, source, Set.of());
        for (ScalarLine line : all) {
            int degree = line.degrees.getOrDefault(line.leader(lines.ranking), 0);
            if (degree > Triangulation.HIGHEST_DEGREE || (degree > 2 && line.isIrreducible())) {
                throw line.error(line.line.title()
                        + " cannot be solved for anything: it is neither linear nor quadratic in a corner of its stencil or in a highest derivative"
                        + "\nChange the unknown so that it is, for instance to its exponential or to a power of it.");
            }
        }
        return lines;
    }

    private static Set<Integer> arities(Unknowns unknowns) {
        return unknowns.symbols.stream().map(Symbol::arity).collect(Collectors.toSet());
    }

    /** Returns the same lines, with the unknowns of further statements held constant. */
    Lines holding(Set<Integer> blocks) {
        return new Lines(all, unknowns, source, ImmutableSet.copyOf(Sets.union(held, blocks)));
    }

    /** Returns the lines of the statements up to one. */
    Lines upTo(int block) {
        return new Lines(all.stream().filter(line -> line.block <= block).toList(), unknowns, source, held);
    }

    /** Linear lines are best, then different unknowns for different lines, and then low derivatives. */
    private static long cost(List<ScalarLine> lines, Ranking candidate) {
        Deadline.check();
        long cost = 0;
        Set<Symbol> solved = new HashSet<>();
        for (ScalarLine line : lines) {
            Indeterminate leader = line.leader(candidate);
            if (leader != null) {
                int degree = line.degrees.getOrDefault(leader, 1);
                cost += (degree == 1 ? 0 : degree == 2 ? QUADRATIC : PolynomialRelation.NO_DEGREE)
                        + (solved.add(leader.symbol()) ? 0 : 1)
                        + 2L * leader.totalOrder();
            }
        }
        return cost;
    }

    SingularSites singular(ScalarLine line) {
        return singularSites.computeIfAbsent(line, absent -> new SingularSites(line, ranking));
    }

    /** Whether no line has a shift or a derivative. */
    boolean isAlgebraic() {
        return algebraic;
    }

    /** Whether every unknown is a plain constant. */
    boolean areOnConstants() {
        return unknowns.symbols.stream()
                .allMatch(
                        unknown -> !Unknowns.isField(unknown) && unknown.flows().isEmpty());
    }

    /** Whether it is one irreducible line, whose shifts and derivatives are each solved for a value of their own. */
    boolean isEvolution() {
        ScalarLine line = all.get(0);
        Indeterminate leader = line.leader(ranking);
        return all.size() == 1
                && leader != null
                && line.isIrreducible()
                && leader.indices().size() == line.axes()
                && leader.symbol().variables().containsAll(motion.timesOf(line));
    }

    /**
     * Whether a field that some lines make zero points to a slip: they meet at every site, and not at one singular site;
     * or it lacks a time, and is more than a coefficient that they compare.
     */
    boolean overdetermine(Set<ScalarLine> lines, Indeterminate value) {
        return motion.lackedBy(value.symbol()).isEmpty()
                ? lines.size() > 1 && lines.stream().noneMatch(ScalarLine::readsSite)
                : !lines.stream().allMatch(ScalarLine::isPointwise);
    }

    /**
     * Whether algebraic lines have been solved for more values at one site than there are lines. By Krull's theorem no
     * component of their solutions is so small, and so each of those is a limit of other solutions.
     */
    boolean exceedsLines(Rules rules, Indeterminate value) {
        return motion.lacking().isEmpty()
                && all.stream().allMatch(line -> line.axes() == dimension)
                && rules.all().stream()
                                .filter(rule -> rule.top().totalOrder() == 0
                                        && rule.top().indices().equals(value.indices()))
                                .count()
                        > all.size();
    }

    /** Returns the widths and the orders of the lines, joined in some way. */
    Window stencil(LongBinaryOperator join) {
        List<Long> widths = new ArrayList<>(Collections.nCopies(dimension, 0L));
        int order = 0;
        for (ScalarLine line : all) {
            order = (int) join.applyAsLong(order, line.stencil.order());
            for (int axis = 0; axis < line.stencil.low().size(); axis++) {
                widths.set(
                        axis,
                        join.applyAsLong(
                                widths.get(axis),
                                line.stencil.high().get(axis)
                                        - line.stencil.low().get(axis)));
            }
        }
        return new Window(Collections.nCopies(dimension, 0L), widths, order);
    }

    /** Returns a line at a site, differentiated along some variables. */
    Fact instance(ScalarLine line, List<Long> site, Map<Symbol, Integer> orders) {
        PolynomialRelation relation = line.at(site);
        if (orders.isEmpty()) {
            return Fact.of(relation, Kind.LINE, line, site);
        }
        Indeterminate leader = line.leader(ranking);
        return Fact.of(
                PolynomialRelation.of(unknowns, motion.derivative(relation.gate(), orders)),
                leader != null && leader.symbol().variables().containsAll(orders.keySet())
                        ? Kind.DERIVATIVE
                        : Kind.CONSEQUENCE,
                line,
                site);
    }
}
