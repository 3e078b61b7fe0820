package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.ScaledPfaffian;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Value;

/** Writes the family of a {@link LabelTable}, and its Schur complement, as families of Pfaffians in the notation. */
final class CoreClaims {
    private static final Symbol CORE = Symbol.of(Symbol.Kind.LABEL, "core", 2).build();

    private final CaseStory story;
    private final LabelTable table;
    private final FormWriter writer;
    private final List<Term> site;

    CoreClaims(CaseStory story, LabelTable table, FormWriter writer) {
        this.story = story;
        this.table = table;
        this.writer = writer;
        this.site = Terms.uses(story.names.variables());
    }

    /** Returns a term for the symbol of each bordered core. */
    Map<FormAtom, Term> borderedCores(ShortForms forms) {
        Term i = Binder.integer("i").term();
        Term j = Binder.integer("j").term();
        FormWriter inRuns = writer.with(Counter.ROW, i).with(Counter.COLUMN, j);
        Map<List<Term>, Value> elements = new LinkedHashMap<>();
        for (Core core : story.cores()) {
            for (int x : core.matrix().runs()) {
                core.matrix().runs().stream()
                        .filter(y -> x <= y)
                        .forEach(y -> elements.put(
                                List.of(label(core, x, i), label(core, y, j)),
                                core.matrix().element(x, y)));
            }
        }
        for (LabelTable.Border border : table.borders) {
            for (int run = 0; run < border.rows().size(); run++) {
                elements.put(
                        List.of(label(border), label(border.core(), run, j)),
                        BlockPfaffian.transposed(border.rows().get(run)).negated());
            }
        }
        table.corners.forEach(
                (pair, corner) -> elements.put(List.of(label(pair.first()), label(pair.second())), corner));
        Symbol family = family("Q", elements, value -> inRuns.term(forms.of(value)));
        Map<FormAtom, Term> terms = new HashMap<>();
        table.values.values().forEach(bordered -> terms.put(table.symbol(bordered), minor(family, bordered, true)));
        return terms;
    }

    /** Returns, for the same symbols, a generic value for the core times the Pfaffian of the Schur complement. */
    Map<FormAtom, Term> complements() {
        Map<List<Term>, Value> elements = new LinkedHashMap<>();
        table.complement.forEach(
                (pair, value) -> elements.put(List.of(label(pair.first()), label(pair.second())), value));
        Symbol family = family("S", elements, writer::term);
        Map<FormAtom, Term> terms = new HashMap<>();
        for (LabelTable.Bordered bordered : table.values.values()) {
            Value sign = bordered.matrix().isDeterminant()
                    ? BorderedMatrix.of(new ScaledPfaffian(
                                    Value.ONE, bordered.core().matrix()))
                            .factor()
                    : Value.ONE;
            terms.put(
                    table.symbol(bordered),
                    FormWriter.product(
                            List.of(
                                    writer.term(bordered.core().value().times(sign)),
                                    bordered.borders().isEmpty() ? Terms.ONE : minor(family, bordered, false)),
                            List.of()));
        }
        return terms;
    }

    private static Term label(LabelTable.Border border) {
        String name =
                switch (border.side()) {
                    case ANY -> "border";
                    case ROW -> "row";
                    case COLUMN -> "column";
                };
        return Symbol.of(Symbol.Kind.LABEL, name, 1).build().call(Terms.number(border.number()));
    }

    private Term label(Core core, int run, Term position) {
        int earlier = story.cores().stream()
                .takeWhile(each -> !each.equals(core))
                .mapToInt(each -> each.matrix().runs().size())
                .sum();
        return CORE.call(Terms.number(earlier + run + 1L), position);
    }

    private Symbol family(String name, Map<List<Term>, Value> elements, Function<Value, Term> spelling) {
        Symbol family = Symbol.of(Symbol.Kind.FAMILY, name, site.size() + 2).build();
        List<Clause> clauses = new ArrayList<>();
        elements.forEach((labels, value) -> {
            if (!value.isZero()) {
                clauses.add(new Clause(family.call(Terms.join(site, labels)), null, spelling.apply(value), null));
            }
        });
        Supplier<Term> blank = () -> new Binder(Binder.BLANK, Sort.ANY, null).term();
        clauses.add(new Clause(
                family.call(Terms.join(site, List.of(blank.get(), blank.get()))), null, Terms.ZERO, null));
        return family.define(clauses);
    }

    private Term minor(Symbol family, LabelTable.Bordered bordered, boolean withCore) {
        BlockPfaffian pfaffian = bordered.matrix().pfaffian();
        BiFunction<LabelTable.Side, List<Integer>, List<Term>> labels = (side, blocks) -> Stream.concat(
                        bordered.on(side).stream().map(CoreClaims::label),
                        blocks.stream()
                                .filter(block -> withCore && pfaffian.runs().contains(block))
                                .map(block -> writer.loop(
                                        Term.Comprehension.Form.LIST,
                                        pfaffian.length(block),
                                        t -> label(
                                                bordered.core(), pfaffian.runs().indexOf(block), t))))
                .toList();
        if (!bordered.matrix().isDeterminant()) {
            return family.call(Terms.join(
                    site, labels.apply(LabelTable.Side.ANY, bordered.matrix().rows())));
        }
        List<Binder> pair = List.of(new Binder("x", Sort.ANY, null), new Binder("y", Sort.ANY, null));
        return new Term.Comprehension(
                Origin.NONE,
                Term.Comprehension.Form.DETERMINANT,
                family.call(Terms.join(site, Terms.uses(pair))),
                new Loops(
                        pair,
                        List.of(
                                Terms.list(labels.apply(
                                        LabelTable.Side.ROW, bordered.matrix().rows())),
                                Terms.list(labels.apply(
                                        LabelTable.Side.COLUMN,
                                        bordered.matrix().columns()))),
                        null));
    }
}
