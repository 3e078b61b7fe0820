package org.taucheck.analysis.internal.discovery;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.relations.Sampler;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.analysis.internal.text.Formulae;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.eval.Query;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.verification.internal.Names;

/** The values among which relations are sought: their texts, their samples, and which are shifts of which. */
final class Items {
    private static final int FURTHEST_SHIFT = 3;

    final List<String> texts;
    final Sampler sampler;
    final int sites;

    private final List<String> variables;

    /** A move of the site, and for each item the item that it becomes, or -1. */
    record Shift(String description, List<Integer> images) {}

    Items(Program program, Statement.Discover request, long seed) {
        variables = request.loops().variables();
        Query query = program.query(request.list(), request.loops());
        sites = query.siteCount();
        Sampler whole = sampler(query, program, seed);
        int count = checkedCount(whole, query, request);
        List<String> written = ItemTexts.of(program, request);
        if (!agree(written, whole, program, request, seed)) {
            written = IntStream.rangeClosed(1, count)
                    .mapToObj(i -> "item([" + request.list().span().oneLine() + "], " + i + ")")
                    .toList();
        }
        texts = written.stream().distinct().toList();
        sampler = texts.size() == count ? whole : sampler(texts, program, request, seed);
    }

    private static Sampler sampler(Query query, Program program, long seed) {
        return new Sampler(draw -> query.over(draw)::itemsAt, query.siteCount(), program.params(), seed);
    }

    private static Sampler sampler(List<String> texts, Program program, Statement.Discover request, long seed) {
        return sampler(
                program.query(Formulae.parse("[" + String.join(", ", texts) + "]"), request.loops()), program, seed);
    }

    private int checkedCount(Sampler whole, Query query, Statement.Discover request) {
        if (sites == 0) {
            throw request.loops().spanOr(request.span()).error("these loops give no site; widen a range");
        }
        Query.Values<Long> values = query.over(whole.base().draw(0));
        int count = -1;
        for (int site = 0; site < sites; site++) {
            String where = query.site(site).isEmpty() ? "" : " at " + Names.assignments(query.site(site));
            int here;
            try {
                here = values.itemsAt(site).size();
            } catch (DivisionByZeroException e) {
                throw request.list()
                        .span()
                        .error("the list is undefined" + where + ": " + e.getMessage() + "\nNarrow the loops.");
            }
            if (here == 0 || (count >= 0 && here != count)) {
                throw request.list()
                        .span()
                        .error("the list has " + Names.count(here, "item") + where
                                + "; it needs at least one, and the same number at every site");
            }
            count = here;
        }
        return count;
    }

    private boolean agree(List<String> written, Sampler whole, Program program, Statement.Discover request, long seed) {
        try {
            Sampler parts = sampler(written, program, request, seed);
            return IntStream.range(0, sites)
                            .allMatch(site -> Objects.equals(parts.sample(0, site), whole.sample(0, site)))
                    && written.size()
                            == Objects.requireNonNull(whole.sample(0, 0)).size();
        } catch (InputException e) {
            return false;
        }
    }

    /** Whether fresh data gives fresh values. If not, the sites are all the evidence there is. */
    boolean vary() {
        return IntStream.range(0, sites)
                .anyMatch(site -> !Objects.equals(sampler.sample(0, site), sampler.sample(1, site)));
    }

    /** Returns the short moves of the site that take some item to another, the shortest first. */
    List<Shift> shifts() {
        List<List<Integer>> moves = List.of(List.of());
        int reach = variables.size() <= 3 ? FURTHEST_SHIFT : variables.size() <= 6 ? 1 : 0;
        for (int axis = 0; axis < variables.size(); axis++) {
            moves = moves.stream()
                    .flatMap(move -> IntStream.rangeClosed(-reach, reach)
                            .mapToObj(step -> Stream.concat(move.stream(), Stream.of(-step))
                                    .toList()))
                    .toList();
        }
        return moves.stream()
                .sorted(Comparator.comparingInt(
                        move -> move.stream().mapToInt(Math::abs).sum()))
                .skip(1)
                .map(this::shift)
                .filter(shift -> shift.images.stream().anyMatch(image -> image >= 0))
                .toList();
    }

    private Shift shift(List<Integer> move) {
        Map<String, String> moved = new LinkedHashMap<>();
        for (int axis = 0; axis < variables.size(); axis++) {
            if (move.get(axis) != 0) {
                moved.put(variables.get(axis), new Affine(Map.of(variables.get(axis), 1L), move.get(axis)).toString());
            }
        }
        return new Shift(
                String.join(", ", moved.values()),
                texts.stream()
                        .map(text -> texts.indexOf(Formulae.substituted(Formulae.parse(text), moved)))
                        .toList());
    }
}
