package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FoldAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;

/** Defines, in the notation, the arrays that normal forms take for granted: mirrored ones, and those after many steps. */
final class DerivedArrays {
    /** So many applications of a polynomial in the shift, which may depend on the counter of the applications. */
    private record Repetition(
            int position, Value operator, @Nullable Counter counter, Value count) {}

    private final Map<String, Symbol> defined = new HashMap<>();

    FormWriter.Spelling spelling(DataAtom entry) {
        if (entry.isPlain()) {
            return writer -> plain(entry.array(), writer.terms(entry.indices()));
        }
        List<Repetition> repetitions = new ArrayList<>();
        for (int position = 0; position < entry.inner().size(); position++) {
            PowerProduct weight =
                    entry.inner().get(position).numerator().terms().firstKey();
            for (FormAtom atom : weight.atoms()) {
                repetitions.addAll(Collections.nCopies(
                        weight.exponent(atom),
                        atom instanceof FoldAtom product
                                ? new Repetition(
                                        position,
                                        product.body(),
                                        product.counter(),
                                        product.count().value())
                                : new Repetition(
                                        position,
                                        atom.inner().get(0),
                                        null,
                                        atom.inner().get(1))));
            }
        }
        List<Counter> others = repetitions.stream()
                .flatMap(each -> each.operator.atoms().stream()
                        .flatMap(atom -> atom.counters().stream())
                        .filter(counter -> !counter.equals(each.counter)))
                .distinct()
                .toList();
        String key = entry.array().name()
                + entry.array().variant()
                + entry.array().kind()
                + entry.array().symmetry()
                + entry.indices().size()
                + repetitions.stream()
                        .map(each ->
                                each.position + each.operator.toString().replace(String.valueOf(each.counter), "t"))
                        .toList();
        Symbol stepped = defined.get(key);
        if (stepped == null) {
            stepped = stepped(entry, repetitions, others);
            defined.put(key, stepped);
        }
        Symbol symbol = stepped;
        return writer -> symbol.call(Stream.of(
                        repetitions.stream()
                                .map(each -> AffineIndex.from(each.count)
                                        .map(writer::term)
                                        .orElseGet(() -> writer.term(each.count))),
                        entry.indices().stream().map(writer::term),
                        others.stream().map(counter -> writer.term(counter.index())))
                .flatMap(terms -> terms)
                .toList());
    }

    /** The arguments are the counts, the indices and the other counters. A clause takes 1 off the first count that is not 0. */
    private Symbol stepped(DataAtom entry, List<Repetition> repetitions, List<Counter> others) {
        int counts = repetitions.size();
        int indices = entry.indices().size();
        List<Term> arguments = new ArrayList<>();
        IntStream.range(0, counts + indices + others.size())
                .forEach(i -> arguments.add(Binder.integer(
                                i < counts
                                        ? "c" + (i + 1)
                                        : i < counts + indices ? "i" + (i - counts + 1) : "v" + (i + 1))
                        .term()));
        Symbol symbol = Symbol.of(Symbol.Kind.FUNCTION, entry.array().name() + "_stepped", arguments.size())
                .build();
        FormWriter writer = new FormWriter(Map.of(), Map.of(), Map.of(), this::spelling);
        for (int i = 0; i < others.size(); i++) {
            writer = writer.with(others.get(i), arguments.get(counts + indices + i));
        }
        List<Clause> clauses = new ArrayList<>();
        for (int first = counts; first >= 0; first--) {
            List<Term> head =
                    Terms.join(Collections.nCopies(first, Terms.ZERO), arguments.subList(first, arguments.size()));
            Term body = first == counts
                    ? plain(entry.array(), arguments.subList(counts, counts + indices))
                    : step(symbol, head, first, counts, repetitions.get(first), writer);
            clauses.add(new Clause(symbol.call(head), null, body, null));
        }
        return symbol.define(clauses);
    }

    private static Term step(
            Symbol symbol, List<Term> head, int count, int firstIndex, Repetition repetition, FormWriter outer) {
        Term fewer = Terms.shifted(head.get(count), -1);
        FormWriter writer = repetition.counter == null ? outer : outer.with(repetition.counter, fewer);
        List<Term> summands = new ArrayList<>();
        repetition.operator.collected(NameAtom.SHIFT::equals).forEach((shift, coefficient) -> {
            List<Term> arguments = new ArrayList<>(head);
            arguments.set(count, fewer);
            arguments.set(
                    firstIndex + repetition.position,
                    Terms.shifted(head.get(firstIndex + repetition.position), shift.degree()));
            summands.add(FormWriter.product(List.of(writer.term(coefficient), symbol.call(arguments)), List.of()));
        });
        return Terms.sum(summands);
    }

    private Term plain(DataArray array, List<Term> indices) {
        if (array.kind() != DataArray.Kind.MIRRORED) {
            return array.spelling().apply(indices);
        }
        return defined.computeIfAbsent(
                        array.name() + array.variant() + array.symmetry() + indices.size(),
                        key -> mirrored(array, indices.size()))
                .call(indices);
    }

    private static Symbol mirrored(DataArray array, int arity) {
        List<Term> indices = IntStream.rangeClosed(1, arity)
                .<Term>mapToObj(i -> Binder.integer("i" + i).term())
                .toList();

        boolean skew = array.symmetry() == Symmetry.SKEW;
        Symbol symbol = Symbol.of(Symbol.Kind.FUNCTION, array.name() + (skew ? "_skew" : "_symmetric"), arity)
                .build();
        Term lower = array.spelling().apply(PartialEvaluator.exchanged(indices, 0));
        return symbol.define(List.of(
                new Clause(
                        symbol.call(indices),
                        Operator.LESS.of(indices.get(0), indices.get(1)),
                        array.spelling().apply(indices),
                        null),
                new Clause(
                        symbol.call(indices),
                        Operator.GREATER.of(indices.get(0), indices.get(1)),
                        skew ? Operator.NEGATE.of(lower) : lower,
                        null),
                new Clause(symbol.call(indices), null, skew ? Terms.ZERO : lower, null)));
    }
}
