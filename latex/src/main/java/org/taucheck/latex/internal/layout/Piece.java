package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.terms.source.Span;

/** A stretch of a display between two separators, or several such that belong together. */
final class Piece {
    /** The gaps, breaks, punctuation and prose that stand before it. */
    final List<MathAtom> before;

    final List<MathAtom> atoms = new ArrayList<>();
    /** The row in which each atom starts. */
    final List<Integer> rows = new ArrayList<>();
    /** The prose that stands within it. */
    final List<MathAtom> remarks = new ArrayList<>();

    int lastRow;
    boolean spansLines;

    @Nullable
    Notice fault;

    Piece(List<MathAtom> before) {
        this.before = before;
    }

    MathAtom first() {
        return atoms.get(0);
    }

    MathAtom last() {
        return AtomLists.last(atoms);
    }

    Span span() {
        return AtomLists.span(atoms);
    }

    boolean follows(Predicate<MathAtom> separator) {
        return AtomLists.has(before, separator);
    }

    boolean follows(MathAtom.Kind kind) {
        return follows(atom -> atom.kind() == kind);
    }

    /** Whether punctuation or words set it off from what goes before. */
    boolean isSetOff() {
        return follows(atom -> !atom.isSpacing());
    }

    /** Whether no more than a small space stands before it. */
    boolean isClose() {
        return before.stream()
                .allMatch(
                        atom -> atom.kind() == MathAtom.Kind.GAP && !atom.text().equals(Gaps.QUAD));
    }

    /** Whether only a comma stands before it, as in a list. */
    boolean continuesList() {
        return follows(atom -> atom.isSign(","))
                && before.stream().allMatch(atom -> atom.isSign(",") || atom.is(MathAtom.Kind.GAP, Gaps.THIN));
    }

    boolean hasRelation() {
        return AtomLists.has(atoms, MathAtom::isRelation) || isAside();
    }

    /** Whether it is like {@code (n > 0)} or {@code \forall n}. */
    boolean isAside() {
        return first().isSign("\\forall")
                || AtomLists.isOne(
                        atoms,
                        atom -> atom.isRound()
                                && atom.isBare()
                                && AtomLists.has(
                                        atom.inside(),
                                        inner -> inner.isRelation()
                                                || inner.kind() == MathAtom.Kind.PROSE
                                                || inner.isSign("\\forall")));
    }

    boolean isLetter() {
        return AtomLists.isOne(atoms, MathAtom::isBareLetter);
    }

    void refuse(Span where, String message) {
        fault = fault == null ? where.notice(message) : fault;
    }

    void append(Piece next) {
        boolean broken = next.follows(MathAtom.Kind.BREAK);
        boolean repeated = broken
                && last().isSign("+", "=", "\\times", "\\cdot")
                && next.first().isSign(last().text());
        atoms.addAll(next.atoms.subList(repeated ? 1 : 0, next.atoms.size()));
        rows.addAll(next.rows.subList(repeated ? 1 : 0, next.rows.size()));
        next.before.stream().filter(atom -> atom.kind() == MathAtom.Kind.PROSE).forEach(remarks::add);
        remarks.addAll(next.remarks);
        lastRow = next.lastRow;
        spansLines |= broken || next.spansLines;
        fault = fault == null ? next.fault : fault;
    }
}
