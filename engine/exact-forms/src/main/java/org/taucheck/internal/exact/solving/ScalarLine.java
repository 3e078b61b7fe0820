package org.taucheck.internal.exact.solving;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** One scalar line of a system, with its stencil as a few sites show it. */
final class ScalarLine {
    private static final List<List<Long>> SAMPLES =
            List.of(List.of(0L, 0L, 0L), List.of(1L, 2L, 3L), List.of(4L, 3L, 2L), List.of(7L, 9L, 6L));

    final Constraint.Line line;
    final int block;

    /** Its degree in each value that it reads, at the offset from its site. */
    final Map<Indeterminate, Integer> degrees = new LinkedHashMap<>();

    final Window stencil;
    final SymbolicLine symbolic;
    private final int entry;
    private final LineSource source;
    private final Unknowns unknowns;
    private final Map<List<Long>, PolynomialRelation> bySite = new HashMap<>();
    private final Map<List<Long>, List<Gate>> divisors = new HashMap<>();

    /** A few sites at which it has a value. */
    final List<List<Long>> samples;

    /** One of them at which it has its whole stencil, and as few factors as at any. */
    final List<Long> usualSite;

    private final boolean readsSite;

    /** Whether it is at every site a shift of what it is at the usual one. */
    private boolean shifts;

    private ScalarLine(
            Constraint.Line line,
            int entry,
            int block,
            LineSource source,
            Unknowns unknowns,
            List<List<Long>> samples) {
        this.line = line;
        this.entry = entry;
        this.block = block;
        this.source = source;
        this.unknowns = unknowns;
        this.samples = samples;
        for (List<Long> site : samples) {
            PolynomialRelation relation = multipliedOut(site);
            relation.values()
                    .forEach(value -> degrees.merge(moved(value, site, -1), relation.degreeIn(value), Math::max));
        }
        // A coefficient may be zero at one site, but some site shows the whole stencil if there is one.
        this.usualSite = Lists.reverse(samples).stream()
                .filter(site -> multipliedOut(site).values().size() == degrees.size())
                .min(Comparator.comparing(site -> !multipliedOut(site).isIrreducible()))
                .orElseThrow(this::noStencil);
        this.stencil = Window.around(degrees.keySet());
        this.symbolic = new SymbolicLine(line, unknowns);
        this.readsSite = readsSite(line.residual()) || symbolic.hasDataThatMeet();
        this.shifts = !readsSite
                && coefficientData().stream().allMatch(datum -> datum.indices().isEmpty());
    }

    /** Returns the scalar lines that a line comes to: one for each entry, if it equates matrices. */
    static List<ScalarLine> of(Constraint.Line line, int block, LineSource source, Unknowns unknowns) {
        List<List<Long>> samples = new ArrayList<>();
        RuntimeException first = null;
        int entries = 0;
        for (List<Long> sample : SAMPLES) {
            List<Long> site = IntStream.range(0, line.written().axes().size())
                    .mapToObj(axis -> sample.get(axis % sample.size()))
                    .toList();
            try {
                entries = source.residuals(line, site).size();
                samples.add(site);
            } catch (Fault | ZeroDivisor noValueHere) {
                first = first == null ? noValueHere : first;
            }
        }
        if (samples.isEmpty()) {
            throw Objects.requireNonNull(first);
        }
        return IntStream.range(0, entries)
                .mapToObj(entry -> new ScalarLine(line, entry, block, source, unknowns, samples))
                .toList();
    }

    /** Returns a value shifted by a multiple of a site. */
    static Indeterminate moved(Indeterminate value, List<Long> site, int times) {
        return new Indeterminate(
                value.symbol(),
                IntStream.range(0, value.indices().size())
                        .mapToObj(axis -> value.indices()
                                .get(axis)
                                .add(BigInteger.valueOf(axis < site.size() ? times * site.get(axis) : 0)))
                        .toList(),
                value.orders(),
                value.atZero());
    }

    /** Returns the line at a site, whatever it reads there. */
    PolynomialRelation multipliedOut(List<Long> site) {
        PolynomialRelation relation = bySite.get(site);
        if (relation == null) {
            if (shifts) {
                List<Long> step = IntStream.range(0, site.size())
                        .mapToObj(axis -> site.get(axis) - usualSite.get(axis))
                        .toList();
                Circuit circuit = unknowns.circuit;
                Replay<Gate> shift = Replay.substituting(
                        circuit,
                        unknowns.areIn,
                        (datum, replay) -> unknowns.isOne(datum)
                                ? circuit.datum(moved(Objects.requireNonNull(circuit.meaning(datum)), step, 1))
                                : null);
                relation = multipliedOut(usualSite).renamed(shift::of);
                divisors.put(site, shift.all(divisorsAt(usualSite)));
            } else {
                Gate residual = source.residuals(line, site).get(entry);
                relation = PolynomialRelation.of(unknowns, residual);
                divisors.put(site, Unknowns.divisorsIn(residual));
            }
            bySite.put(site, relation);
        }
        return relation;
    }

    /** Returns the line at a site without the terms that may be zero in the end: in disguise, or at a variable that is set. */
    PolynomialRelation atWorst(List<Long> site) {
        PolynomialRelation relation = multipliedOut(site);
        if (relation.hasPlainCoefficients()
                && source.atSettings(relation.gate()).equals(relation.gate())) {
            return relation;
        }
        return relation.withoutTerms(term -> {
            Gate value = source.atSettings(term);
            return unknowns.seemsZero(value)
                    || unknowns.mayBeZero(value, new Lowering(unknowns.circuit, unknowns.probes));
        });
    }

    /** Returns what it divides by at a site at which it has been read. */
    List<Gate> divisorsAt(List<Long> site) {
        return Objects.requireNonNull(divisors.get(site));
    }

    /** Returns the declared data that it reads at the samples, other than the unknowns. */
    List<Indeterminate> coefficientData() {
        List<Gate> roots = samples.stream()
                .flatMap(site -> Stream.concat(multipliedOut(site).atoms().stream(), divisorsAt(site).stream()))
                .toList();
        return Gate.below(roots, gate -> false).stream()
                .filter(gate -> !unknowns.isOne(gate))
                .flatMap(gate -> Stream.ofNullable(unknowns.circuit.meaning(gate)))
                .toList();
    }

    int axes() {
        return line.written().axes().size();
    }

    boolean isIrreducible() {
        return degrees.isEmpty() || multipliedOut(usualSite).isIrreducible();
    }

    boolean isLinear(Ranking ranking) {
        return degrees.getOrDefault(leader(ranking), 1) == 1;
    }

    /** Whether it has no shift and no derivative. */
    boolean isPointwise() {
        return stencil.order() == 0 && stencil.low().equals(stencil.high());
    }

    /** Whether it uses the site other than in the indices of generic data, or two such data are one at some sites. */
    boolean readsSite() {
        return readsSite;
    }

    /** Whether it is the same at every site, but for a shift of the unknowns. */
    boolean isAutonomous() {
        return shifts || axes() == 0;
    }

    private Fault noStencil() {
        return error(line.title() + " does not read its unknowns at fixed shifts from the site, so it cannot be solved"
                + "\nEach argument of an unknown must be its axis plus an integer, as in u(n+1, m).");
    }

    Fault error(String message) {
        return Span.errorAt(line.written().span(), message);
    }

    /** Returns the line at a site. */
    PolynomialRelation at(List<Long> site) {
        PolynomialRelation relation = multipliedOut(site);
        if (!shifts && !relation.values().stream().allMatch(value -> degrees.containsKey(moved(value, site, -1)))) {
            throw noStencil();
        }
        return relation;
    }

    /** Returns the value for which a ranking solves it, or null if it has no unknown. */
    @Nullable
    Indeterminate leader(Ranking ranking) {
        return degrees.keySet().stream().max(ranking).orElse(null);
    }

    private static boolean readsSite(Term term) {
        if (term.calls(Symbol.Kind.DATUM)) {
            return !Terms.within(term.parts()).stream()
                    .allMatch(part -> part instanceof Term.Variable
                            || part instanceof Term.Literal
                            || part instanceof Term.Sum
                            || part.is(Operator.NEGATE));
        }
        return term instanceof Term.Variable || term.parts().stream().anyMatch(ScalarLine::readsSite);
    }

    /** Returns a value at an offset from the site, in the names of the axes. */
    Term spelling(Indeterminate offset) {
        List<Binder> axes = line.written().axes();
        return offset.term(IntStream.range(0, offset.indices().size())
                .mapToObj(axis -> Terms.shifted(
                        axes.get(axis).term(), offset.indices().get(axis).longValue()))
                .toList());
    }
}
