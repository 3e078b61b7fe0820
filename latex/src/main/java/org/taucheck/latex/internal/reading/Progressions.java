package org.taucheck.latex.internal.reading;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;

/** Fills in the dots of a list of labels, a sum or a product, where the items beside them leave only one way. */
final class Progressions {
    private static final String DOTS = "...";
    private static final String OMITTED = "omitted";
    private static final int LONGEST_STEP = 12;

    private final FormulaReader reader;

    Progressions(FormulaReader reader) {
        this.reader = reader;
    }

    /** Stands for dots until their neighbours are known. */
    static Tree dots(Atom atom) {
        if (!atom.isBare()) {
            throw atom.span().error("dots with a script are not read");
        }
        return Tree.of(Tree.Kind.LIST, DOTS, List.of(), atom.span());
    }

    private static boolean isDots(Tree node) {
        return node.is(Tree.Kind.LIST, DOTS);
    }

    List<Tree> labels(List<Atom> atoms, Span where) {
        List<List<Atom>> slots = new ArrayList<>();
        for (List<Atom> slot : AtomLists.split(atoms, ",")) {
            // The commas beside dots are often left out.
            int dots = (int) slot.stream()
                    .takeWhile(atom -> atom.kind() != Atom.Kind.DOTS)
                    .count();
            boolean splits =
                    dots < slot.size() && !(dots > 0 && slot.get(dots - 1).kind() == Atom.Kind.SIGN);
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
    List<Tree> items(List<List<Atom>> slots, Span where) {
        boolean dotted = slots.stream().anyMatch(Progressions::areDots);
        List<Tree> items = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            List<Atom> slot = slots.get(i);
            boolean afterDots = !items.isEmpty() && items.get(items.size() - 1).kind() == Tree.Kind.LIST;
            boolean beforeDots = slots.stream()
                    .skip(i + 1L)
                    .dropWhile(later -> AtomLists.isOne(later, Progressions::hasHat))
                    .limit(1)
                    .anyMatch(Progressions::areDots);
            boolean hatted = dotted && AtomLists.isOne(slot, Progressions::hasHat);
            if (areDots(slot)) {
                items.add(dots(slot.get(0)));
            } else if (!hatted || (!(afterDots && beforeDots) && hasNotation(slot))) {
                items.add(reader.argument(slot, where));
            } else if (afterDots != beforeDots) {
                throw slot.get(0).span().error("a label that is left out needs dots on both sides, or on neither");
            } else {
                Tree omitted = reader.argument(withoutHat(slot.get(0)), where);
                if (afterDots) {
                    items.add(Tree.of(
                            Tree.Kind.LIST,
                            OMITTED,
                            List.of(omitted),
                            slot.get(0).span()));
                } else if (!isInSequence(omitted, slots, i, where)) {
                    throw UnknownSymbol.of(slot, "this hat could leave a label out, or make another label");
                }
            }
        }
        return closed(items, "");
    }

    private static boolean areDots(List<Atom> slot) {
        return AtomLists.isOne(slot, atom -> atom.kind() == Atom.Kind.DOTS);
    }

    /** Whether a label is next to one of its neighbours, as j is in {@code j-1, \hat j, j+1}. */
    private boolean isInSequence(Tree label, List<List<Atom>> slots, int position, Span where) {
        return IntStream.of(position - 1, position + 1)
                .filter(i -> i >= 0 && i < slots.size() && !AtomLists.isOne(slots.get(i), Progressions::hasHat))
                .mapToObj(i -> Progression.between(label, reader.argument(slots.get(i), where), 1, reader.scope))
                .anyMatch(step ->
                        step != null && (step.last().is(1) || step.last().is(-1)));
    }

    private boolean hasNotation(List<Atom> label) {
        return reader.scope.notations.best(label) != null || reader.scope.notations.markedLabel(label) != null;
    }

    private static boolean hasHat(Atom atom) {
        return atom.is(Atom.Kind.ACCENT, "\\hat") || atom.is(Atom.Kind.ACCENT, "\\check");
    }

    private static List<Atom> withoutHat(Atom hat) {
        List<Atom> under = new ArrayList<>(hat.inside());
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
        if (factors.stream().noneMatch(factor -> isDots(factor.node()))) {
            return factors;
        }
        factors.stream()
                .filter(factor -> factor.joint() == Factor.Joint.SLASH)
                .findFirst()
                .ifPresent(factor -> {
                    throw factor.sign().error("a slash in a product with dots is not read; use \\frac");
                });
        for (int i = 1; i < factors.size(); i++) {
            boolean besideDots = (i > 1 && isDots(factors.get(i - 2).node()))
                    || (i + 1 < factors.size() && isDots(factors.get(i + 1).node()));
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
        return closed(factors.stream().map(Factor::node).toList(), "prod").stream()
                .map(node -> new Factor(node, Factor.Joint.NOTHING, Trees.before(node.span())))
                .toList();
    }

    /** Puts one item in place of each run: a call of the built-in function that is named, or else a list. */
    List<Tree> closed(List<Tree> items, String function) {
        List<Tree> done = new ArrayList<>();
        int plain = 0;
        for (int at = 0; at < items.size(); at++) {
            if (!isDots(items.get(at))) {
                done.add(items.get(at));
                plain++;
                continue;
            }
            int end = at;
            while (end < items.size() && items.get(end).kind() == Tree.Kind.LIST) {
                end++;
            }
            if (plain == 0 || end == items.size() || !isDots(items.get(end - 1))) {
                throw items.get(at).span().error("these dots need an item of their own before them, and one after");
            }
            List<Tree> before = done.subList(done.size() - plain, done.size());
            List<Tree> after = items.subList(end, items.size()).stream()
                    .takeWhile(item -> !isDots(item))
                    .toList();
            boolean feedsNext = end + after.size() < items.size();
            Progression run =
                    run(before, after, function.isEmpty(), items.get(at).span());
            int leading = 1 + agreeing(run, Lists.reverse(before), Linear.of(0), -1);
            int trailing = 1
                    + agreeing(
                            run,
                            feedsNext && after.size() > 1 ? after.subList(0, after.size() - 1) : after,
                            run.last(),
                            1);
            Span span = Spans.covering(
                    before.get(plain - leading).span(), after.get(trailing - 1).span());
            Tree whole = whole(run.extended(leading - 1, trailing - 1), items.subList(at, end), function, span);
            before.subList(plain - leading, plain).clear();
            done.add(whole);
            at = end + trailing - 1;
            plain = 0;
        }
        return done;
    }

    /** Counts the neighbours, after the nearest, that go on with a run. */
    private static int agreeing(Progression run, List<Tree> outwards, Linear from, int direction) {
        int count = 0;
        for (; count + 1 < outwards.size(); count++) {
            Linear position = run.position(outwards.get(count + 1));
            if (position == null || !position.minus(from).is((long) direction * (count + 1))) {
                break;
            }
        }
        return count;
    }

    /** In a list of labels a jump after the dots is a gap, and one before them may be; in a sum or a product it shows the step. */
    private Progression run(List<Tree> before, List<Tree> after, boolean isList, Span dots) {
        Tree from = before.get(before.size() - 1);
        Progression unit = Progression.between(from, after.get(0), 1, reader.scope);
        if (unit == null) {
            throw dots.error(
                    "no one rule leads from the item before these dots to the item after; write it with \\sum, \\prod or a notation");
        }
        int direction = unit.last().direction();
        long early = before.size() < 2 ? 0 : -distance(unit.position(before.get(before.size() - 2)), Linear.of(0));
        long late = after.size() < 2 ? 0 : distance(unit.position(after.get(1)), unit.last());
        // In j+1, ..., 4 the symbol need not be the larger.
        List<Optional<Linear>> ends = Objects.requireNonNull(unit.template().holes(after.get(0)));
        boolean toNumber = IntStream.range(0, ends.size())
                .anyMatch(i -> unit.steps().get(i) == 1
                        && ends.get(i)
                                .filter(end -> end.isConstant() && end.constant() > 1)
                                .isPresent());
        if (direction == 0 || (direction < 0 && toNumber && !unit.last().isConstant())) {
            boolean down = early == -1 || late == -1;
            if (down == (early == 1 || late == 1) && (down || direction < 0)) {
                throw dots.error("these dots could count up or down; show the second item too");
            }
            direction = down ? -1 : 1;
        }
        long step = early * direction > 0 ? early : late * direction > 0 && !isList ? late : direction;
        if (Math.abs(step) > 1 && early != direction && late != direction) {
            Progression wide = Progression.between(from, after.get(0), step, reader.scope);
            if (wide != null
                    && agreeing(wide, Lists.reverse(before), Linear.of(0), -1) + agreeing(wide, after, wide.last(), 1)
                            > (isList ? 1 : 0)) {
                if (!isList && before.size() > 2 && isOffStep(unit, before, step)) {
                    throw dots.error(
                            "the items before these dots do not keep to one step; write it with \\sum or \\prod");
                } else if (!isList
                        && agreeing(wide, Lists.reverse(before), Linear.of(0), -1)
                                        + agreeing(wide, after, wide.last(), 1)
                                < 2
                        && unit.fitsPowers(step)) {
                    throw dots.error(
                            "these dots could go in steps of " + step + ", or through powers; show one more item");
                }
                return wide;
            }
            boolean neverReachesEnd = wide == null
                    && unit.last().minus(Linear.of(unit.last().constant())).over(step) != null;
            if (!isList || !neverReachesEnd) {
                throw dots.error("these dots could go in steps of " + Math.abs(step)
                        + ", or of 1 after a gap; show one more item");
            }
        }
        long wider = unit.widestStep();
        if (!isList && early != direction && late != direction && wider > 1) {
            throw dots.error("these dots could go in steps of 1, or of " + wider + "; show the second item too");
        }
        return Objects.requireNonNull(Progression.between(from, after.get(0), direction, reader.scope));
    }

    /** Whether the third item back has the form of the run, and breaks its step, as in {@code 1 + 2 + 4 + \dots}. */
    private static boolean isOffStep(Progression unit, List<Tree> before, long step) {
        long third = -distance(unit.position(before.get(before.size() - 3)), Linear.of(0));
        return third * step > 0 && third != 2 * step;
    }

    private static long distance(@Nullable Linear position, Linear from) {
        Linear distance = position == null ? null : position.minus(from);
        return distance != null && distance.isConstant() && Math.abs(distance.constant()) <= LONGEST_STEP
                ? distance.constant()
                : 0;
    }

    private Tree whole(Progression run, List<Tree> middle, String function, Span span) {
        List<Linear> omitted = new ArrayList<>();
        for (Tree item : middle) {
            if (!isDots(item)) {
                Linear position = run.position(item.part(0));
                if (position == null) {
                    throw item.span().error("this hat leaves out something that is not among the items around it");
                }
                omitted.add(position);
            }
        }
        Tree loop = run.generator(
                reader.scope.freshIndex(
                        List.of(run.template().filled(run.first()), run.last().node(span))),
                omitted,
                span,
                reader.scope);
        if (!function.isEmpty()) {
            return Trees.builtIn(function, span, loop);
        }
        boolean isRange = loop.parts().size() == 2
                && loop.part(0).is(Tree.Kind.NAME, loop.part(1).text());
        return isRange ? loop.part(1).part(0) : Tree.of(Tree.Kind.LIST, "", List.of(loop), span);
    }
}
