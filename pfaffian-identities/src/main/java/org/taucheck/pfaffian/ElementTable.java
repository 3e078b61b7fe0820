package org.taucheck.pfaffian;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.InputException;
import org.taucheck.pfaffian.internal.NestedMinors;
import org.taucheck.pfaffian.internal.NestedPfaffians;

/** The elements Pf(x, y) at one site, each computed once, and the Pfaffians and determinants made of them. */
final class ElementTable<E> {
    private final Draw<E> draw;
    private final BiFunction<Label, Label, E> rule;
    private final Map<Label, Integer> numbers = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<List<@Nullable E>> rows = new ArrayList<>();
    private final NestedPfaffians<E> pfaffians;
    private final NestedMinors<E> minors;

    /** The rule must be skew. It is asked once for each pair of different labels, in either order. */
    ElementTable(Draw<E> draw, BiFunction<Label, Label, E> rule) {
        this.draw = draw;
        this.rule = rule;
        pfaffians = new NestedPfaffians<>(draw);
        minors = new NestedMinors<>(draw);
    }

    E at(Label x, Label y) {
        return at(number(x), number(y));
    }

    E pfaffian(List<Label> on) {
        if (on.size() % 2 == 1) {
            throw new InputException("a Pfaffian needs an even number of labels, but has " + on);
        }
        return pfaffians.pfaffian(numbers(on), this::at);
    }

    E determinant(List<Label> rowLabels, List<Label> columnLabels) {
        if (rowLabels.size() != columnLabels.size()) {
            throw new InputException(
                    "a determinant needs as many rows as columns, but has " + rowLabels + " and " + columnLabels);
        }
        return minors.determinant(numbers(rowLabels), numbers(columnLabels), this::at);
    }

    private long[] numbers(List<Label> on) {
        return on.stream().mapToLong(this::number).toArray();
    }

    private int number(Label label) {
        Integer number = numbers.get(label);
        if (number == null) {
            number = labels.size();
            numbers.put(label, number);
            labels.add(label);
            rows.add(new ArrayList<>());
        }
        return number;
    }

    private E at(long x, long y) {
        if (x >= y) {
            return x == y ? draw.ring().zero() : draw.ring().negate(at(y, x));
        }
        List<@Nullable E> row = rows.get((int) y);
        while (row.size() <= x) {
            row.add(null);
        }
        E element = row.get((int) x);
        if (element == null) {
            draw.spend(1);
            element = rule.apply(labels.get((int) x), labels.get((int) y));
            row.set((int) x, element);
        }
        return element;
    }
}
