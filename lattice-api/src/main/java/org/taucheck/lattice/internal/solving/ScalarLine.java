package org.taucheck.lattice.internal.solving;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Constraint;
import org.taucheck.lattice.internal.term.Printer;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

/** One scalar line of a system, with its stencil as a few sites show it. */
final class ScalarLine {
    private static final List<List<Long>> SAMPLES =
            List.of(List.of(0L, 0L, 0L), List.of(1L, 2L, 3L), List.of(4L, 3L, 2L), List.of(7L, 9L, 6L));

    /** How far from the origin singular sites are looked for, by the number of axes. */
    private static final List<Long> SCANNED = List.of(60L, 10L, 3L, 1L);

    final Constraint.Line line;
    final int block;

    /** Its degree in each value that it reads, at the offset from its site. */
    final Map<Indeterminate, Integer> degrees = new LinkedHashMap<>();

    final Window stencil;
    private final int entry;
    private final LineSource source;
    private final Unknowns unknowns;
    private final Map<List<Long>, Relation> bySite = new HashMap<>();
    private final List<List<Long>> samples;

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
        List<Set<Indeterminate>> seen = new ArrayList<>();
        for (List<Long> site : samples) {
            Relation relation = multipliedOut(site);

            relation.values()
                    .forEach(value -> degrees.merge(moved(value, site, -1), relation.degreeIn(value), Math::max));
            seen.add(relation.values().stream()
                    .map(value -> moved(value, site, -1))
                    .collect(Collectors.toSet()));
        }
        // A coefficient may be zero at one site, but some site shows the whole stencil if there is one.
        if (!seen.contains(degrees.keySet())) {
            throw noStencil();
        }
        this.stencil = Window.around(degrees.keySet());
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
            } catch (InputException | DivisionByZeroException noValueHere) {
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

    private Relation multipliedOut(List<Long> site) {
        Relation relation = bySite.get(site);
        if (relation == null) {
            relation = Relation.of(unknowns, source.residuals(line, site).get(entry));
            bySite.put(site, relation);
        }
        return relation;
    }

    private InputException noStencil() {
        return error(line.title() + " does not read its unknowns at fixed shifts from the site, so it cannot be solved"
                + "\nEach argument of an unknown must be its axis plus an integer, as in u(n+1, m).");
    }

    InputException error(String message) {
        return Span.errorAt(line.written().span(), message);
    }

    /** Returns the line at a site, differentiated along some times. */
    Relation at(List<Long> site, Map<Symbol, Integer> orders) {
        Relation relation = multipliedOut(site);
        if (!relation.values().stream().allMatch(value -> degrees.containsKey(moved(value, site, -1)))) {
            throw noStencil();
        }
        return orders.values().stream().allMatch(order -> order == 0)
                ? relation
                : Relation.of(unknowns, source.derivative(relation.gate(), orders));
    }

    /** Returns the value for which a ranking solves it, or null if it has no unknown. */
    @Nullable
    Indeterminate leader(Ranking ranking) {
        return degrees.keySet().stream().max(ranking).orElse(null);
    }

    /** Returns the sites near the origin at which it lacks its highest or its lowest value, and so says more than elsewhere. */
    List<List<Long>> singularSites(Ranking ranking) {
        int axes = line.written().axes().size();
        if (axes == 0 || degrees.isEmpty() || !readsSite(line.residual())) {
            return List.of();
        }
        long radius = SCANNED.get(Math.min(axes, SCANNED.size()) - 1);
        List<Indeterminate> ends =
                List.of(Collections.min(degrees.keySet(), ranking), Collections.max(degrees.keySet(), ranking));
        return Lists.cartesianProduct(Collections.nCopies(
                        axes, ContiguousSet.closed(-radius, radius).asList()))
                .stream()
                .filter(site -> {
                    Deadline.check();
                    try {
                        return !multipliedOut(site)
                                .values()
                                .containsAll(ends.stream()
                                        .map(end -> moved(end, site, 1))
                                        .toList());
                    } catch (InputException | DivisionByZeroException noValueHere) {
                        return false;
                    }
                })
                .toList();
    }

    /** Whether a term uses the site other than as the index of generic data. */
    private static boolean readsSite(Term term) {
        return term instanceof Term.Variable
                || (!term.calls(Symbol.Kind.DATUM) && term.parts().stream().anyMatch(ScalarLine::readsSite));
    }

    /** Returns a value at an offset from the site, in the names of the axes. */
    Term spelling(Indeterminate offset) {
        List<Binder> axes = line.written().axes();
        return offset.term(IntStream.range(0, offset.indices().size())
                .mapToObj(axis -> Terms.shifted(
                        axes.get(axis).term(), offset.indices().get(axis).longValue()))
                .toList());
    }

    /** Returns the coefficient by which solving for a value divides, unless it is a number. */
    Optional<Term> condition(Indeterminate leader) {
        return Lists.reverse(samples).stream()
                .filter(site -> multipliedOut(site).values().contains(moved(leader, site, 1)))
                .findFirst()
                .flatMap(site -> multipliedOut(site).leading(moved(leader, site, 1), atom -> spelling(atom, site)));
    }

    /** Says what it is solved for, and what that takes as non-zero. */
    String note(Indeterminate leader) {
        Map<List<Long>, String> divisors = new LinkedHashMap<>();
        for (List<Long> site : samples) {
            Relation relation = multipliedOut(site);
            Indeterminate value = moved(leader, site, 1);
            if (relation.values().contains(value)) {
                divisors.put(
                        site,
                        relation.leading(value, atom -> spelling(atom, site))
                                .map(Term::toString)
                                .orElse(""));
            }
        }
        Map.Entry<List<Long>, String> last = List.copyOf(divisors.entrySet()).get(divisors.size() - 1);
        boolean everywhere = Set.copyOf(divisors.values()).size() == 1;
        return line.title() + " is solved for " + Printer.tight().print(spelling(leader))
                + (Objects.equals(degrees.get(leader), 2) ? ", with both roots" : "")
                + (last.getValue().isEmpty()
                        ? ""
                        : ", taking "
                                + (everywhere
                                        ? last.getValue()
                                        : "its coefficient, which at the site " + last.getKey() + " is "
                                                + last.getValue() + ",")
                                + " as non-zero");
    }

    private Term spelling(Gate atom, List<Long> site) {
        return unknowns.isOne(atom)
                ? spelling(moved(Objects.requireNonNull(unknowns.circuit.meaning(atom)), site, -1))
                : GateTerms.of(unknowns.circuit, atom).orElseGet(() -> Terms.datum("...", List.of()));
    }
}
