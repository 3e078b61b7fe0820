package org.taucheck.internal.exact.solving;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The values of some constants at which a system has other solutions than the limits of its generic ones. Elsewhere, a
 * claim that holds on the special equation is the generic claim with those values put in.
 *
 * <p>A line A*top + B keeps its solutions if A is not zero, and if -B/A still depends on each value at the rim of the
 * stencil: it is then solved at the same sites of a window, and its data extend. For one linear line that is the same at
 * every site, these are all the cases. For any other system they are the ones that are tried.
 */
public final class Degenerations {
    /** How far beyond the values that are read a line that changes with the site is looked at. */
    private static final long MARGIN = 2;

    private static final int MOST_SITES = 36;

    private final Set<List<Term>> cases = new LinkedHashSet<>();
    private final Set<String> unsettled = new LinkedHashSet<>();
    private final Set<String> constants;

    /** The constants are params, by name. */
    public Degenerations(Set<String> constants) {
        this.constants = constants;
    }

    /** Returns, for each case, the terms that are zero in it. */
    public List<List<Term>> cases() {
        return List.copyOf(cases);
    }

    /** Returns the titles of the lines that may degenerate in further ways. */
    public List<String> unsettled() {
        return List.copyOf(unsettled);
    }

    /** Adds the cases of a system, near those of some values that are its unknowns'. */
    public void add(SolvedSystem solved, List<Indeterminate> values) {
        Circuit circuit = solved.unknowns.circuit;
        List<Indeterminate> read = values.stream()
                .filter(value -> solved.unknowns.symbols.contains(value.symbol()))
                .toList();
        if (read.isEmpty()) {
            return;
        }
        Lines system = solved.lines();
        Predicate<Gate> hasConstant = Gate.restingOn(gate -> {
            Indeterminate datum = circuit.meaning(gate);
            return datum != null && constants.contains(datum.symbol().name());
        });
        for (ScalarLine line : system.all) {
            Indeterminate leader = line.leader(system.ranking);
            if (Terms.reachedBeforeSolving(line.line.residual()).stream()
                    .noneMatch(symbol -> constants.contains(symbol.name()))) {
                continue;
            }
            boolean complete = system.isEvolution() && line.isLinear(system.ranking);
            for (List<Long> site : sites(line, Window.around(read).onAxes(line.axes()))) {
                Deadline.check();
                try {
                    complete &= leader != null && addAt(system, line, site, leader, hasConstant);
                } catch (Fault | ZeroDivisor noValueHere) {
                    complete = false;
                }
            }
            if (!complete) {
                unsettled.add(line.line.title());
            }
        }
    }

    /** Returns the sites at which the line touches a window, or nearly does. */
    private static List<List<Long>> sites(ScalarLine line, Window window) {
        if (line.isAutonomous()) {
            return List.of(line.usualSite);
        }
        Window stencil = line.stencil.onAxes(line.axes());
        List<List<Long>> axes = IntStream.range(0, line.axes())
                .mapToObj(axis -> LongStream.rangeClosed(
                                window.low().get(axis) - stencil.high().get(axis) - MARGIN,
                                window.high().get(axis) - stencil.low().get(axis) + MARGIN)
                        .limit(MOST_SITES)
                        .boxed()
                        .toList())
                .toList();
        return Lists.cartesianProduct(axes).stream().limit(MOST_SITES).toList();
    }

    /** Adds the cases at a site, and returns whether they stand for all. */
    private boolean addAt(
            Lines system, ScalarLine line, List<Long> site, Indeterminate leader, Predicate<Gate> hasConstant) {
        Unknowns unknowns = system.unknowns;
        PolynomialRelation relation = line.at(site);
        Indeterminate top = ScalarLine.moved(leader, site, 1);
        if (!relation.values().contains(top)) {
            return false;
        }
        List<PolynomialRelation> vanishing = new ArrayList<>(List.of(relation.leading(top)));
        boolean complete = true;
        for (Gate atom : relation.atoms()) {
            complete &= !(unknowns.areIn.test(atom) && hasConstant.test(atom));
            if (!atom.equals(unknowns.circuit.datum(top))
                    && unknowns.in(List.of(atom)).stream()
                            .anyMatch(value -> line.stencil.hasAtRim(ScalarLine.moved(value, site, -1)))) {
                vanishing.add(relation.dependenceOn(atom, top));
            }
        }
        for (PolynomialRelation each : vanishing) {
            List<Gate> coefficients = each.coefficientsOfUnknowns();
            if (!coefficients.isEmpty() && coefficients.stream().allMatch(hasConstant)) {
                List<Term> terms = coefficients.stream()
                        .flatMap(gate -> GateTerms.of(unknowns.circuit, gate).stream())
                        .toList();
                if (!terms.isEmpty()) {
                    cases.add(terms);
                }
                complete &= terms.size() == coefficients.size() && line.isAutonomous();
            }
        }
        return complete;
    }
}
