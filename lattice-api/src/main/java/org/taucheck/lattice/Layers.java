package org.taucheck.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.equations.Corner;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.formulae.SiteEvaluator;

/**
 * A {@link Recurrence} under way. A layer is a field's values at one coordinate of the first axis. Layers that the
 * stencil can no longer reach are forgotten, so memory does not grow with the number of steps.
 *
 * @param <E> the type of the ring's elements
 */
public final class Layers<E> {
    private final Equation equation;

    private final Draw<E> draw;
    private final List<History> histories = new ArrayList<>();
    private final Map<Integer, LatticeValues<E>> steps = new HashMap<>();

    Layers(Equation equation, List<Corner> corners, Draw<E> draw, List<LatticeValues<E>> initial) {
        this.equation = equation;

        this.draw = draw;
        IntSummaryStatistics reach = equation.stencil().offsets().values().stream()
                .flatMap(List::stream)
                .mapToInt(offset -> offset.get(0))
                .summaryStatistics();
        for (int i = 0; i < initial.size(); i++) {
            histories.add(new History(equation.fields().get(i), initial.get(i), reach.getMax() - reach.getMin() + 1));
        }
        SiteEvaluator<E> evaluator = Equations.evaluator(equation, draw, histories);
        corners.forEach(corner -> steps.put(corner.field(), corner.over(draw.ring(), evaluator)));
    }

    /**
     * Computes a field's next layer on a region, site by site in the region's order, and returns the values in that
     * order. Wherever a value has not been computed, the initial data is read.
     *
     * @throws IllegalArgumentException if no line gives this field, or the sites are not of one layer, or a value is
     *     needed from a layer that has been forgotten
     * @throws DivisionByZeroException if a divisor is zero; the message names it
     */
    public List<E> advance(Field field, Region region) {
        int index = equation.fields().indexOf(field);
        LatticeValues<E> step = steps.get(index);
        if (step == null) {
            throw new IllegalArgumentException("no line of " + equation.name() + " is solved for " + field.name());
        }
        List<E> values = new ArrayList<>();
        if (!region.sites().isEmpty()) {
            SiteTable<E> layer = histories.get(index).open(region);
            for (Site site : region.sites()) {
                E value = step.at(site);
                layer.put(site, value);
                values.add(value);
                draw.spend(1);
            }
        }
        return values;
    }

    /** The latest layers of one field, each in the slot of its coordinate modulo the depth of the stencil. */
    private final class History implements LatticeValues<E> {
        private final Field field;
        private final LatticeValues<E> initial;
        private final List<@Nullable SiteTable<E>> slots;
        private final int[] held;
        private int lowest = Integer.MAX_VALUE;
        private int highest = Integer.MIN_VALUE;

        History(Field field, LatticeValues<E> initial, int depth) {
            this.field = field;
            this.initial = initial;
            this.slots = new ArrayList<>(Collections.nCopies(depth, null));
            this.held = new int[depth];
        }

        SiteTable<E> open(Region region) {
            int n = region.sites().get(0).get(0);
            if (region.sites().stream().anyMatch(site -> site.get(0) != n)) {
                throw new IllegalArgumentException(
                        "the sites of a layer share their first coordinate, unlike " + region);
            }
            SiteTable<E> layer = new SiteTable<>(region);
            slots.set(Math.floorMod(n, held.length), layer);
            held[Math.floorMod(n, held.length)] = n;
            lowest = Math.min(lowest, n);
            highest = Math.max(highest, n);
            return layer;
        }

        @Override
        public E at(Site site) {
            int n = site.get(0);
            if (n < lowest || n > highest) {
                return initial.at(site);
            }
            int slot = Math.floorMod(n, held.length);
            SiteTable<E> layer = slots.get(slot);
            if (layer == null || held[slot] != n) {
                throw new IllegalArgumentException(field.name() + site
                        + " lies in a layer that was skipped or has been forgotten: advance the fields in step");
            }
            E value = layer.get(site);
            return value == null ? initial.at(site) : value;
        }
    }
}
