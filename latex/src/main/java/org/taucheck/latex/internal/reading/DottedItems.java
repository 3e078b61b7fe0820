package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.DottedRun;
import org.taucheck.latex.internal.dots.Runs;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads lists of labels and products, among whose items dots may stand. */
final class DottedItems {

    private final FormulaReader reader;

    DottedItems(FormulaReader reader) {
        this.reader = reader;
    }

    List<Tree> labels(List<MathAtom> atoms, Span where) {
        List<List<MathAtom>> slots = new ArrayList<>();
        for (List<MathAtom> slot : AtomLists.split(atoms, ",")) {
            // The commas beside dots are often left out.
            int dots = (int) slot.stream()
                    .takeWhile(atom -> atom.kind() != MathAtom.Kind.DOTS)
                    .count();
            boolean splits =
                    dots < slot.size() && !(dots > 0 && slot.get(dots - 1).kind() == MathAtom.Kind.SIGN);
            slots.addAll(
                    !splits
                            ? List.of(slot)
                            : Stream.of(
                                            slot.subList(0, dots),
                                            slot.subList(dots, dots + 1),
                                            slot.subList(dots + 1, slot.size()))
                                    .filter(part -> !part.isEmpty())
                                    .toList());
        }
        return items(slots, where);
    }

    /** Reads items, among which dots may stand. In such a list a hat leaves out an item. */
    List<Tree> items(List<List<MathAtom>> slots, Span where) {
        boolean dotted = slots.stream().anyMatch(DottedItems::areDots);
        List<Tree> items = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            List<MathAtom> slot = slots.get(i);
            boolean afterDots = !items.isEmpty() && items.get(items.size() - 1).kind() == Tree.Kind.LIST;
            boolean beforeDots = slots.stream()
                    .skip(i + 1L)
                    .dropWhile(later -> AtomLists.isOne(later, DottedItems::hasHat))
                    .limit(1)
                    .anyMatch(DottedItems::areDots);
            boolean hatted = dotted && AtomLists.isOne(slot, DottedItems::hasHat);
            if (areDots(slot)) {
                items.add(Runs.dots(slot.get(0)));
            } else if (!hatted || (!(afterDots && beforeDots) && hasNotation(slot))) {
                items.add(reader.argument(slot, where));
            } else if (afterDots != beforeDots) {
                throw slot.get(0).span().error("a label that is left out needs dots on both sides, or on neither");
            } else {
                Tree omitted = reader.argument(withoutHat(slot.get(0)), where);
                if (afterDots) {
                    items.add(Runs.omitted(omitted, slot.get(0).span()));
                } else if (!isInSequence(omitted, slots, i, where)) {
                    throw UnknownSymbol.of(slot, "this hat could leave a label out, or make another label");
                }
            }
        }
        return new Runs(reader.scope).closed(items, "");
    }

    private static boolean areDots(List<MathAtom> slot) {
        return AtomLists.isOne(slot, atom -> atom.kind() == MathAtom.Kind.DOTS);
    }

    /** Whether a label is next to one of its neighbours, as j is in {@code j-1, \hat j, j+1}. */
    private boolean isInSequence(Tree label, List<List<MathAtom>> slots, int position, Span where) {
        return IntStream.of(position - 1, position + 1)
                .filter(i -> i >= 0 && i < slots.size() && !AtomLists.isOne(slots.get(i), DottedItems::hasHat))
                .mapToObj(i -> DottedRun.between(label, reader.argument(slots.get(i), where), 1, reader.scope))
                .anyMatch(step ->
                        step != null && (step.last().is(1) || step.last().is(-1)));
    }

    private boolean hasNotation(List<MathAtom> label) {
        return reader.scope.notations.best(label) != null || reader.scope.notations.markedLabel(label) != null;
    }

    private static boolean hasHat(MathAtom atom) {
        return atom.is(MathAtom.Kind.ACCENT, "\\hat") || atom.is(MathAtom.Kind.ACCENT, "\\check");
    }

    private static List<MathAtom> withoutHat(MathAtom hat) {
        List<MathAtom> under = new ArrayList<>(hat.inside());
        if (!hat.isBare()) {
            if (under.isEmpty() || !AtomLists.last(under).isBare()) {
                throw hat.span().error("this label has scripts both under its hat and outside it");
            }
            under.set(under.size() - 1, AtomLists.last(under).scripted(hat.below(), hat.above()));
        }
        return under;
    }

    /** Returns some factors with any dots among them filled in. */
    List<Factor> product(List<Factor> factors) {
        if (factors.stream().noneMatch(factor -> Runs.isDots(factor.node()))) {
            return factors;
        }
        factors.stream()
                .filter(factor -> factor.joint() == Factor.Joint.SLASH)
                .findFirst()
                .ifPresent(factor -> {
                    throw factor.sign().error("a slash in a product with dots is not read; use \\frac");
                });
        for (int i = 1; i < factors.size(); i++) {
            boolean besideDots = (i > 1 && Runs.isDots(factors.get(i - 2).node()))
                    || (i + 1 < factors.size() && Runs.isDots(factors.get(i + 1).node()));
            if (besideDots
                    && factors.get(i - 1).node().kind() == Tree.Kind.NUMBER
                    && factors.get(i).joint() == Factor.Joint.NOTHING
                    && factors.get(i).node().kind() == Tree.Kind.NAME) {
                throw factors.get(i - 1)
                        .node()
                        .span()
                        .error(
                                "beside dots, this number and the letter after it could be one item or two; add brackets");
            }
        }
        return new Runs(reader.scope)
                .closed(factors.stream().map(Factor::node).toList(), "prod").stream()
                        .map(node -> new Factor(node, Factor.Joint.NOTHING, Trees.before(node.span())))
                        .toList();
    }
}
