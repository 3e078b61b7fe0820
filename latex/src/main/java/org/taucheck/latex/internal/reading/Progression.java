package org.taucheck.latex.internal.reading;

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
import org.taucheck.latex.internal.tree.Tree;

/**
 * The items that some dots stand for, with those on either side: each hole of one form moves by a fixed step.
 *
 * @param template the form
 * @param first the holes of the first item
 * @param steps what each hole gains from one item to the next
 * @param last how many steps lead to the last item
 */
record Progression(Template template, List<Linear> first, List<Long> steps, Linear last) {
    /** Returns the run between two items in which the hole that moves least has this step, if there is one. */
    static @Nullable Progression between(Tree from, Tree to, long step, Scope scope) {
        Template template = new Template(fuller(to, from), scope);
        List<Optional<Linear>> starts = template.holes(from);
        List<Optional<Linear>> ends = template.holes(to);
        if (starts == null || ends == null) {
            return null;
        }
        List<Linear> first = new ArrayList<>();
        List<Linear> gains = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            Optional<Linear> end = ends.get(i);
            first.add(starts.get(i).or(() -> end).orElseThrow());
            gains.add(end.orElse(first.get(i)).minus(first.get(i)));
        }
        for (Linear gain : gains) {
            Linear last = gain.is(0) ? null : gain.over(step);
            List<Long> steps = last == null
                    ? List.of()
                    : gains.stream()
                            .map(each -> ratio(each, last))
                            .flatMap(Optional::stream)
                            .toList();
            if (last != null && steps.size() == gains.size() && steps.stream().allMatch(each -> each % step == 0)) {
                return new Progression(template, first, steps, last);
            }
        }
        return null;
    }

    /** Returns the item that shows more of their form; the first, if both show as much. */
    static Tree fuller(Tree one, Tree other) {
        return size(one) >= size(other) ? one : other;
    }

    private static int size(Tree node) {
        return Linear.of(node) != null
                ? 1
                : 1 + node.parts().stream().mapToInt(Progression::size).sum();
    }

    /** Returns the integer that takes one combination to another. */
    static Optional<Long> ratio(Linear gain, Linear unit) {
        String name = unit.multiples().keySet().stream().findFirst().orElse("");
        long ratio = unit.isConstant()
                ? gain.constant() / unit.constant()
                : gain.multiples().getOrDefault(name, 0L) / unit.multiples().getOrDefault(name, 1L);
        return unit.times(ratio).minus(gain).is(0) ? Optional.of(ratio) : Optional.empty();
    }

    /** Returns the longest step that would lead to the last item as well, where a reader might think of it. */
    long widestStep() {
        if (!last.isConstant()) {
            return last.content();
        }
        // 2, ..., 10 may be the even numbers.
        Linear start = first.get(Math.max(0, steps.indexOf(1L)));
        long size = start.constant();
        return start.isConstant() && size > 1 && last.constant() > size && last.constant() % size == 0 ? size : 1;
    }

    /** Whether the item before the first, the first and the last are also powers of one number, or all squares. */
    boolean fitsPowers(long step) {
        Linear start = first.get(Math.max(0, steps.indexOf(1L)));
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

    private List<Linear> holesAt(Linear position) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).plus(position.times(steps.get(i))))
                .toList();
    }

    /** Returns how many steps from the first an item stands, if it has the form and keeps to the steps. */
    @Nullable
    Linear position(Tree item) {
        List<Optional<Linear>> holes = template.holes(item);
        if (holes == null) {
            return null;
        }
        Linear position = IntStream.range(0, holes.size())
                .filter(i -> steps.get(i) != 0 && holes.get(i).isPresent())
                .mapToObj(i -> Optional.ofNullable(
                        holes.get(i).orElseThrow().minus(first.get(i)).over(steps.get(i))))
                .findFirst()
                .flatMap(found -> found)
                .orElse(null);
        List<Linear> expected = position == null ? null : holesAt(position);
        return expected != null
                        && IntStream.range(0, holes.size())
                                .allMatch(i -> holes.get(i)
                                        .map(hole -> hole.minus(expected.get(i)).is(0))
                                        .orElse(true))
                ? position
                : null;
    }

    /** Returns it with further items before its first, and after its last. */
    Progression extended(long before, long after) {
        return new Progression(template, holesAt(Linear.of(-before)), steps, last.plus(Linear.of(before + after)));
    }

    /** Returns {@code ITEM for i in RANGE}, leaving out those at some positions. */
    Tree generator(String variable, List<Linear> omitted, Span span, Scope scope) {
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
        Linear start = scope.isInteger(first.get(lead).node(span)) ? first.get(lead) : Linear.of(0);
        Tree name = Trees.name(variable, span);
        Linear moved = Objects.requireNonNull(Linear.of(name)).minus(start);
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
