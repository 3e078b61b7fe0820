package org.taucheck.latex.internal.dots;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Fills in the dots of a list of labels, a sum or a product, where the items beside them leave only one way. */
public final class Runs {
    private static final String DOTS = "...";
    private static final String OMITTED = "omitted";
    private static final int LONGEST_STEP = 12;

    private final FormulaScope scope;

    public Runs(FormulaScope scope) {
        this.scope = scope;
    }

    /** Stands for dots until their neighbours are known. */
    public static Tree dots(MathAtom atom) {
        if (!atom.isBare()) {
            throw atom.span().error("dots with a script are not read");
        }
        return Tree.of(Tree.Kind.LIST, DOTS, List.of(), atom.span());
    }

    public static boolean isDots(Tree node) {
        return node.is(Tree.Kind.LIST, DOTS);
    }

    /** Stands between dots for an item that they leave out. */
    public static Tree omitted(Tree item, Span hat) {
        return Tree.of(Tree.Kind.LIST, OMITTED, List.of(item), hat);
    }

    /** Puts one item in place of each run: a call of the built-in function that is named, or else a list. */
    public List<Tree> closed(List<Tree> items, String function) {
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
            DottedRun run = run(before, after, function.isEmpty(), items.get(at).span());
            int leading = 1 + agreeing(run, Lists.reverse(before), AffineTree.of(0), -1);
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
    private static int agreeing(DottedRun run, List<Tree> outwards, AffineTree from, int direction) {
        int count = 0;
        for (; count + 1 < outwards.size(); count++) {
            AffineTree position = run.position(outwards.get(count + 1));
            if (position == null || !position.minus(from).is((long) direction * (count + 1))) {
                break;
            }
        }
        return count;
    }

    /** In a list of labels a jump after the dots is a gap, and one before them may be; in a sum or a product it shows the step. */
    private DottedRun run(List<Tree> before, List<Tree> after, boolean isList, Span dots) {
        Tree from = before.get(before.size() - 1);
        DottedRun unit = DottedRun.between(from, after.get(0), 1, scope);
        if (unit == null) {
            throw dots.error(
                    "no one rule leads from the item before these dots to the item after; write it with \\sum, \\prod or a notation");
        }
        int direction = unit.last().direction();
        long early = before.size() < 2 ? 0 : -distance(unit.position(before.get(before.size() - 2)), AffineTree.of(0));
        long late = after.size() < 2 ? 0 : distance(unit.position(after.get(1)), unit.last());
        // In j+1, ..., 4 the symbol need not be the larger.
        List<Optional<AffineTree>> ends = Objects.requireNonNull(unit.template().holes(after.get(0)));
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
            DottedRun wide = DottedRun.between(from, after.get(0), step, scope);
            if (wide != null
                    && agreeing(wide, Lists.reverse(before), AffineTree.of(0), -1)
                                    + agreeing(wide, after, wide.last(), 1)
                            > (isList ? 1 : 0)) {
                // A last item with a letter in it bears out the step, so what is off it stands apart.
                if (!isList && unit.last().isConstant() && before.size() > 2 && isOffStep(unit, before, step)) {
                    throw dots.error(
                            "the items before these dots do not keep to one step; write it with \\sum or \\prod");
                } else if (!isList
                        && agreeing(wide, Lists.reverse(before), AffineTree.of(0), -1)
                                        + agreeing(wide, after, wide.last(), 1)
                                < 2
                        && !startsAtZerothPower(before)
                        && unit.fitsPowers(step)) {
                    throw dots.error(
                            "these dots could go in steps of " + step + ", or through powers; show one more item");
                }
                return wide;
            }
            boolean neverReachesEnd = wide == null && unit.last().stride() % step == 0;
            if (!isList || !neverReachesEnd) {
                throw dots.error("these dots could go in steps of " + Math.abs(step)
                        + ", or of 1 after a gap; show one more item");
            }
        }
        long wider = unit.rivalStep(from, after.get(0));
        if (!isList && early != direction && late != direction && wider > 1) {
            throw dots.error("these dots could go in steps of 1, or of " + wider + "; show the second item too");
        }
        return Objects.requireNonNull(DottedRun.between(from, after.get(0), direction, scope));
    }

    /** Whether the third item back is a 1 that keeps to the step, as in {@code 1 + x^2 + x^4 + \dots}. */
    private static boolean startsAtZerothPower(List<Tree> before) {
        List<Tree> back = Lists.reverse(before);
        if (back.size() < 3
                || !back.get(2).is(Tree.Kind.NUMBER, "1")
                || !back.subList(0, 2).stream().allMatch(item -> item.is(Tree.Kind.BINARY, "^"))) {
            return false;
        }
        AffineTree second = AffineTree.of(back.get(1).part(1));
        AffineTree third = AffineTree.of(back.get(0).part(1));
        return second != null && third != null && third.minus(second.times(2)).is(0);
    }

    /** Whether the third item back has the form of the run, and breaks its step, as in {@code 1 + 2 + 4 + \dots}. */
    private static boolean isOffStep(DottedRun unit, List<Tree> before, long step) {
        long third = -distance(unit.position(before.get(before.size() - 3)), AffineTree.of(0));
        return third * step > 0 && third != 2 * step;
    }

    private static long distance(@Nullable AffineTree position, AffineTree from) {
        AffineTree distance = position == null ? null : position.minus(from);
        return distance != null && distance.isConstant() && Math.abs(distance.constant()) <= LONGEST_STEP
                ? distance.constant()
                : 0;
    }

    private Tree whole(DottedRun run, List<Tree> middle, String function, Span span) {
        List<AffineTree> omitted = new ArrayList<>();
        for (Tree item : middle) {
            if (!isDots(item)) {
                AffineTree position = run.position(item.part(0));
                if (position == null) {
                    throw item.span().error("this hat leaves out something that is not among the items around it");
                }
                omitted.add(position);
            }
        }
        Tree loop = run.generator(
                scope.freshIndex(
                        List.of(run.template().filled(run.first()), run.last().node(span))),
                omitted,
                span,
                scope);
        if (!function.isEmpty()) {
            return Trees.builtIn(function, span, loop);
        }
        boolean isRange = loop.parts().size() == 2
                && loop.part(0).is(Tree.Kind.NAME, loop.part(1).text());
        return isRange ? loop.part(1).part(0) : Tree.of(Tree.Kind.LIST, "", List.of(loop), span);
    }
}
