package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.document.Display;

/** Decides which stretches of a display make one statement, across gaps, columns and lines. */
final class LineJoiner {
    private static final String[] OPERATORS = {"+", "-", "\\times", "\\cdot", "/", "\\pm", "\\mp"};

    private final Display display;

    LineJoiner(Display display) {
        this.display = display;
    }

    List<Piece> joined(List<Piece> fragments) {
        return joined(joined(fragments, this::isJoinedBySign), this::isJoinedAsFactor);
    }

    private interface Rule {
        boolean joins(Piece previous, Piece piece, @Nullable Piece next);
    }

    private static List<Piece> joined(List<Piece> pieces, Rule rule) {
        List<Piece> joined = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece previous = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (previous != null
                    && rule.joins(previous, pieces.get(i), i + 1 < pieces.size() ? pieces.get(i + 1) : null)) {
                if (joined.size() > 1
                        && pieces.get(i).follows(MathAtom.Kind.BREAK)
                        && (pieces.get(i).first().isRelation() || isCondition(previous))
                        && !previous.follows(MathAtom.Kind.BREAK)
                        && joined.get(joined.size() - 2).hasRelation()) {
                    previous.refuse(
                            pieces.get(i).first().span(),
                            "this could continue either statement of the line above; give each a line of its own");
                    joined.get(joined.size() - 2).fault = previous.fault;
                }
                previous.append(pieces.get(i));
            } else {
                joined.add(pieces.get(i));
            }
        }
        return joined;
    }

    private boolean isJoinedBySign(Piece previous, Piece piece, @Nullable Piece next) {
        if (piece.first().isRelation()) {
            return !piece.isSetOff()
                    || (piece.follows(MathAtom.Kind.BREAK)
                            && !piece.follows(atom -> Glyphs.IMPLICATIONS.contains(atom.text())));
        } else if (piece.isSetOff()) {
            return false;
        } else if (previous.last().isRelation() || previous.last().isSign(OPERATORS)) {
            return true;
        } else if (!piece.first().isSign("-")) {
            return piece.first().isSign(OPERATORS);
        }
        return isJoinedByMinus(previous, piece, next);
    }

    /** A line that starts with a minus may go on from the last, or start an equation of its own. */
    private boolean isJoinedByMinus(Piece previous, Piece piece, @Nullable Piece next) {
        boolean sameLine = next != null && !next.isSetOff() && !next.follows(MathAtom.Kind.BREAK);
        boolean relationNext = next != null && sameLine && next.first().isRelation();
        if (!previous.hasRelation()
                || !(piece.hasRelation() || relationNext)
                || piece.isClose()
                || display.environment().equals("multline")) {
            return true;
        }
        boolean aligned = next != null
                && sameLine
                && next.follows(MathAtom.Kind.COLUMN)
                && (relationNext || piece.last().isRelation());
        if (!aligned && !hasOwnNumber(previous, piece)) {
            previous.refuse(
                    piece.first().span(),
                    "this minus could continue the equation before it, or start another"
                            + "\nEnd the first with a comma, or move the minus to the end of the line before.");
            return true;
        }
        return false;
    }

    private boolean hasOwnNumber(Piece previous, Piece piece) {
        return piece.rows.get(0) != previous.lastRow
                && Stream.of(previous, piece)
                        .allMatch(
                                each -> display.rows().get(each.lastRow).name().number() != null);
    }

    private boolean isJoinedAsFactor(Piece previous, Piece piece, @Nullable Piece next) {
        if (piece.isSetOff() || piece.isAside() || previous.isAside() || hasOwnNumber(previous, piece)) {
            return false;
        } else if (!previous.hasRelation()) {
            boolean opensLine =
                    previous.before.isEmpty() || AtomLists.last(previous.before).isSpacing();
            boolean wide =
                    piece.follows(atom -> atom.is(MathAtom.Kind.GAP, Gaps.QUAD)) && !piece.follows(MathAtom.Kind.BREAK);
            return piece.isClose() || (opensLine && !wide && !previous.continuesList());
        } else if (!piece.hasRelation()) {
            boolean startsList = piece.isLetter() && next != null && next.continuesList();
            return !startsList && (piece.isClose() || piece.follows(MathAtom.Kind.BREAK));
        } else if (piece.before.stream().allMatch(atom -> atom.is(MathAtom.Kind.GAP, Gaps.THIN))
                && AtomLists.has(piece.atoms, atom -> atom.isSign("="))) {
            previous.refuse(
                    piece.first().span(),
                    "this could be a factor of what goes before, or the start of another equation"
                            + "\nPut \\cdot before it for the one, and a comma for the other.");
            return true;
        }
        return false;
    }

    private static boolean isCondition(Piece piece) {
        return piece.follows(atom -> atom.kind() == MathAtom.Kind.PROSE && Prose.opensCondition(atom))
                || (piece.hasRelation() && !AtomLists.has(piece.atoms, atom -> atom.isSign("=")));
    }
}
