package org.taucheck.latex.internal.reading;

import java.util.List;
import java.util.Set;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.AffineTree;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads {@code \det} and Pfaffians of a matrix, and whatever else has entries with ranges of indices. */
final class DeterminantReader {
    private final FormulaReader reader;

    DeterminantReader(FormulaReader reader) {
        this.reader = reader;
    }

    static boolean starts(List<MathAtom> atoms) {
        MathAtom atom = atoms.get(0);
        boolean labelled = atoms.size() > 1
                && atoms.get(1).kind() == MathAtom.Kind.FENCE
                && AtomLists.has(atoms.get(1).inside(), inner -> inner.isSign(","))
                && !hasRanges(atoms.get(1));
        return atom.is(MathAtom.Kind.WORD, "det")
                || (atom.isPfaffian() && !labelled)
                || (atom.kind() == MathAtom.Kind.FENCE && hasRanges(atom) && !Derivatives.isRestricted(atom));
    }

    private static boolean hasRanges(MathAtom atom) {
        return AtomLists.has(atom.below(), MathAtom::isRelation);
    }

    Tree read(AtomCursor cursor) {
        MathAtom first = cursor.next();
        if (first.kind() == MathAtom.Kind.FENCE) {
            return ranged(first.text().equals("| |") ? "det" : "matrix", first, first, first.span());
        }
        String form = first.isPfaffian() ? "pf" : "det";
        MathAtom fence = cursor.sees(atom -> atom.kind() == MathAtom.Kind.FENCE) ? cursor.next() : null;
        if (fence == null && hasRanges(first)) {
            IndexRanges ranges = new IndexRanges(reader, first);
            Tree entry = new Functions(ranges.inside()).operand(first, cursor);
            return table(form, entry, ranges, Spans.covering(first.span(), entry.span()));
        } else if (!first.below().isEmpty() && !hasRanges(first)) {
            throw first.span().error("this subscript gives no range of indices");
        } else if (fence == null) {
            Tree matrix = new Functions(reader).operand(first, cursor);
            return reader.power(
                    Trees.builtIn(form, Spans.covering(first.span(), matrix.span()), matrix), first, first.above());
        }
        Span span = Spans.covering(first.span(), fence.span());
        if (hasRanges(first) || hasRanges(fence)) {
            if (!(hasRanges(first) ? fence : first).isBare()) {
                throw span.error(
                        "only one of " + first.text() + " and its brackets may have scripts; add brackets for a power");
            }
            return ranged(form, fence, hasRanges(first) ? first : fence, span);
        } else if (AtomLists.has(fence.below(), atom -> atom.isSign("\\times"))) {
            throw AtomLists.span(fence.below())
                    .error(
                            "a size does not say which letters count the rows and the columns, or from where; write _{1\\le i,j\\le n}");
        }
        return reader.power(
                reader.scripted(ofMatrix(form, fence, Spans.covering(first.span(), fence.nucleus())), fence),
                first,
                first.above());
    }

    private Tree ofMatrix(String form, MathAtom fence, Span span) {
        List<MathAtom> inside = fence.inside();
        if (AtomLists.isOne(inside, atom -> atom.is(MathAtom.Kind.ARRAY, "matrix"))) {
            return new Matrices(reader, inside.get(0)).determinant(form, span);
        } else if (AtomLists.isOne(inside, atom -> atom.kind() == MathAtom.Kind.FENCE && hasRanges(atom))) {
            return ranged(form, inside.get(0), inside.get(0), span);
        }
        return Trees.builtIn(form, span, reader.expression(inside, span));
    }

    private Tree ranged(String form, MathAtom fence, MathAtom carrier, Span span) {
        if (!Constructions.groups(fence) && !fence.text().equals("| |")) {
            throw fence.span().error("these brackets are not those of a matrix");
        } else if (AtomLists.has(fence.inside(), atom -> atom.isSign(",", ";", "|"))) {
            throw fence.span()
                    .error(
                            "a matrix of several blocks is not read; write one rule for its entries, and define that in the file");
        }
        IndexRanges ranges = new IndexRanges(reader, carrier);
        return table(form, ranges.inside().expression(fence.inside(), span), ranges, span);
    }

    private static Tree table(String form, Tree entry, IndexRanges ranges, Span span) {
        List<Tree> loops = ranges.loops;
        if (loops.size() == 2 && form.equals("pf") && isUpperTriangle(loops)) {
            loops = List.of(loops.get(0), loops.get(1).with(loops.get(0).parts()));
        } else if (loops.size() != 2
                || !ranges.conditions.isEmpty()
                || Trees.mentions(loops.get(1), Set.of(loops.get(0).text()))) {
            throw span.error("a matrix needs one range for its rows and one for its columns, as in _{1\\le i,j\\le n}");
        }
        return Trees.builtIn(form, span, Trees.generator(entry, loops, List.of()));
    }

    private static boolean isUpperTriangle(List<Tree> loops) {
        Tree rows = loops.get(0).part(0);
        Tree next = AffineTree.shifted(Trees.name(loops.get(0).text(), rows.span()), 1);
        return rows.kind() == Tree.Kind.RANGE
                && rows.parts().size() == 2
                && loops.get(1)
                        .part(0)
                        .shape()
                        .equals(Trees.range(next, rows.part(1), 1).shape());
    }
}
