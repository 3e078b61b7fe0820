package org.taucheck.latex.internal.dots;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/**
 * The items that some dots stand for, with those on either side: each hole of one form moves by a fixed step.
 *
 * @param template the form
 * @param first the holes of the first item
 * @param steps what each hole gains from one item to the next
 * @param last how many steps lead to the last item
 */
public record DottedRun(Template template, List<AffineTree> first, List<Long> steps, AffineTree last) {
    /** Returns the run between two items in which the hole that moves least has this step, if there is one. */
    public static @Nullable DottedRun between(Tree from, Tree to, long step, FormulaScope scope) {
        Template template = new Template(fuller(to, from), scope);
        List<Optional<AffineTree>> starts = template.holes(from);
        List<Optional<AffineTree>> ends = template.holes(to);
        if (starts == null || ends == null) {
            return null;
        }
        List<AffineTree> first = new ArrayList<>();
        List<AffineTree> gains = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            Optional<AffineTree> end = ends.get(i);
            first.add(starts.get(i).or(() -> end).orElseThrow());
            gains.add(end.orElse(first.get(i)).minus(first.get(i)));
        }
        for (AffineTree gain : gains) {
            AffineTree last = gain.is(0) ? null : gain.over(step);
            List<Long> steps = last == null
                    ? List.of()
                    : gains.stream()
                            .map(each -> ratio(each, last))
                            .flatMap(Optional::stream)
                            .toList();
            if (last != null && steps.size() == gains.size() && steps.stream().allMatch(each -> each % step == 0)) {
                return new DottedRun(template, first, steps, last);
            }
        }
        return null;
    }

    /** Returns the item that shows more of their form; the first, if both show as much. */
    static Tree fuller(Tree one, Tree other) {
        return size(one) >= size(other) ? one : other;
    }

    private static int size(Tree node) {
        return AffineTree.of(node) != null
                ? 1
                : 1 + node.parts().stream().mapToInt(DottedRun::size).sum();
    }

    /** Returns the integer that takes one combination to another. */
    static Optional<Long> ratio(AffineTree gain, AffineTree unit) {
        long ratio = unit.multiples().keySet().stream()
                .findFirst()
                .map(name -> gain.multipleOf(name) / unit.multipleOf(name))
                .orElseGet(() -> gain.constant() / unit.constant());
        return unit.times(ratio).minus(gain).is(0) ? Optional.of(ratio) : Optional.empty();
    }

    /** Returns a step other than 1 that a reader might think of, where none is shown; or else 1. */
    long rivalStep(Tree firstItem, Tree lastItem) {
        AffineTree start = first.get(Math.max(0, steps.indexOf(1L)));
        if (!last.isConstant()) {
            return rivalStep(start, last, !indexed(firstItem).equals(indexed(lastItem)));
        }
        // The exponents 2, ..., 10 may be the even numbers.
        long size = start.constant();
        boolean isExponent = firstItem.has(
                part -> part.is(Tree.Kind.BINARY, "^") && part.part(1).is(Tree.Kind.NUMBER, Long.toString(size)));
        return isExponent && size > 1 && last.constant() > size && last.constant() % size == 0 ? size : 1;
    }

    /** Returns the shapes of an item's symbols with indices, and of its binomial coefficients. */
    private static List<String> indexed(Tree item) {
        return item.kind() == Tree.Kind.NOTATION
                        || item.kind() == Tree.Kind.CALL
                        || item.is(Tree.Kind.BUILT_IN, "binomial")
                ? (item.parts().isEmpty() ? List.of() : List.of(item.shape()))
                : item.parts().stream().flatMap(part -> indexed(part).stream()).toList();
    }

    /**
     * From 2 to 2n and from 1 to 2n-1 the step may be 2. From -n to n it is 1, and so it is for an index that counts from 0
     * to 2n or from 1 to 2n+1.
     */
    static long rivalStep(AffineTree start, AffineTree gain, boolean isIndex) {
        long step = gain.content();
        AffineTree low = gain.direction() < 0 ? start.plus(gain) : start;
        AffineTree high = gain.direction() < 0 ? start : start.plus(gain);
        List<Long> atLow =
                gain.multiples().keySet().stream().map(low::multipleOf).toList();
        boolean countsFromStart = isIndex
                && atLow.stream().allMatch(multiple -> multiple == 0)
                && (low.constant() == 0 || (low.constant() == 1 && high.constant() > 0));
        return countsFromStart || atLow.stream().anyMatch(multiple -> multiple % step != 0) ? 1 : step;
    }

    /** Whether the item before the first, the first and the last are also powers of one number, or all squares. */
    boolean fitsPowers(long step) {
        AffineTree start = first.get(Math.max(0, steps.indexOf(1L)));
        long second = start.constant();
        long end = second + last.constant();
        if (!start.isConstant() || !last.isConstant() || step <= 0 || second <= step) {
            return false;
        }
        long ratio = second % (second - step) == 0 ? second / (second - step) : 0;
        long power = second;
        while (ratio > 1 && power < end) {
            power *= ratio;
        }
        return power == end
                || LongStream.of(second - step, second, end)
                        .allMatch(n -> n >= 0 && LongMath.pow(LongMath.sqrt(n, RoundingMode.FLOOR), 2) == n);
    }

    private List<AffineTree> holesAt(AffineTree position) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).plus(position.times(steps.get(i))))
                .toList();
    }

    /** Returns how many steps from the first an item stands, if it has the form and keeps to the steps. */
    public @Nullable AffineTree position(Tree item) {
        List<Optional<AffineTree>> holes = template.holes(item);
        if (holes == null) {
            return null;
        }
        AffineTree position = IntStream.range(0, holes.size())
                .filter(i -> steps.get(i) != 0 && holes.get(i).isPresent())
                .mapToObj(i -> Optional.ofNullable(
                        holes.get(i).orElseThrow().minus(first.get(i)).over(steps.get(i))))
                .findFirst()
                .flatMap(found -> found)
                .orElse(null);
        List<AffineTree> expected = position == null ? null : holesAt(position);
        return expected != null
                        && IntStream.range(0, holes.size())
                                .allMatch(i -> holes.get(i)
                                        .map(hole -> hole.minus(expected.get(i)).is(0))
                                        .orElse(true))
                ? position
                : null;
    }

    /** Returns it with further items before its first, and after its last. */
    DottedRun extended(long before, long after) {
        return new DottedRun(
                template, holesAt(AffineTree.of(-before)), steps, last.plus(AffineTree.of(before + after)));
    }

    /** Returns {@code ITEM for i in RANGE}, leaving out those at some positions. */
    public Tree generator(String variable, List<AffineTree> omitted, Span span, FormulaScope scope) {
        long least = steps.stream()
                .mapToLong(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElseThrow();
        int lead = IntStream.range(0, steps.size())
                .filter(i -> Math.abs(steps.get(i)) == least)
                .findFirst()
                .orElseThrow();
        long step = steps.get(lead);
        // In x(x+1)...(x+n) the hole is no integer, so the loop counts from 0.
        AffineTree start = scope.isInteger(first.get(lead).node(span)) ? first.get(lead) : AffineTree.of(0);
        Tree name = Trees.name(variable, span);
        AffineTree moved = Objects.requireNonNull(AffineTree.of(name)).minus(start);
        Tree item = template.filled(IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).plus(moved.times(steps.get(i) / step)))
                .toList());
        Tree range = Trees.range(start.node(span), start.plus(last.times(step)).node(span), step);
        List<Tree> conditions = omitted.stream()
                .map(position -> Trees.binary(
                        name, "!=", start.plus(position.times(step)).node(span)))
                .toList();
        return Trees.generator(item, List.of(Trees.loop(variable, range)), conditions)
                .at(span);
    }
}
