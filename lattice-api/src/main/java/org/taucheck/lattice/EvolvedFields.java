package org.taucheck.lattice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.equations.Corner;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.formulae.SiteEvaluator;

/** The fields of a recurrence as lattice functions, each value computed on demand. */
final class EvolvedFields {
    private static final int MAX_DEPTH = 1_000_000;

    private final Equation equation;
    private final Map<Field, Corner> corners = new HashMap<>();
    private final BiPredicate<Field, Site> isInitial;
    private final List<LatticeFunction> initial;

    private record FieldAtSite(Field field, Site site) {
        @Override
        public String toString() {
            return field.name() + site;
        }
    }

    EvolvedFields(
            Equation equation, List<Corner> lines, BiPredicate<Field, Site> isInitial, List<LatticeFunction> initial) {
        this.equation = equation;
        this.isInitial = isInitial;
        this.initial = initial;
        lines.forEach(line -> corners.put(equation.fields().get(line.field()), line));
    }

    List<LatticeFunction> functions() {
        return IntStream.range(0, initial.size())
                .<LatticeFunction>mapToObj(index -> new LatticeFunction() {
                    @Override
                    public <E> LatticeValues<E> over(Draw<E> draw) {
                        KnownValues<E> run = draw.shared(EvolvedFields.this, () -> new KnownValues<>(draw));
                        return run.fields.get(index);
                    }
                })
                .toList();
    }

    private boolean isGiven(FieldAtSite place) {
        return !corners.containsKey(place.field()) || isInitial.test(place.field(), place.site());
    }

    private final class KnownValues<E> {
        private final Draw<E> draw;
        private final List<LatticeValues<E>> fields = new ArrayList<>();
        private final Map<FieldAtSite, E> known = new HashMap<>();
        private final Map<Field, LatticeValues<E>> steps = new HashMap<>();

        KnownValues(Draw<E> draw) {
            this.draw = draw;
            for (int i = 0; i < initial.size(); i++) {
                Field field = equation.fields().get(i);
                LatticeValues<E> given = initial.get(i).over(draw).memoised();
                fields.add(site -> {
                    FieldAtSite place = new FieldAtSite(field, site);
                    return isGiven(place) ? given.at(site) : evolved(place);
                });
            }
            SiteEvaluator<E> evaluator = Equations.evaluator(equation, draw, fields);
            corners.forEach((field, corner) -> steps.put(field, corner.over(draw.ring(), evaluator)));
        }

        /** A search in depth with its own stack, since a sequence may be followed for very many steps. */
        private E evolved(FieldAtSite goal) {
            Deque<FieldAtSite> path = new ArrayDeque<>();
            while (!known.containsKey(goal)) {
                FieldAtSite place = path.isEmpty() ? goal : path.pop();
                Corner corner = Objects.requireNonNull(corners.get(place.field()));
                FieldAtSite missing = missingInput(corner, place.site());
                draw.spend(1);
                if (missing == null) {
                    known.put(
                            place,
                            Objects.requireNonNull(steps.get(place.field())).at(place.site()));
                } else if (path.size() < MAX_DEPTH) {
                    path.push(place);
                    path.push(missing);
                } else {
                    throw new InputException(goal + " does not lead back to the initial data within " + MAX_DEPTH
                            + " steps of " + equation.name() + ": give more initial data, or solve for another corner");
                }
            }
            return Objects.requireNonNull(known.get(goal));
        }

        private @Nullable FieldAtSite missingInput(Corner corner, Site target) {
            Site site = target.minus(corner.value().offset());
            for (FieldValue input : corner.inputs()) {
                FieldAtSite place = new FieldAtSite(new Field(input.field()), site.plus(input.offset()));
                if (!isGiven(place) && !known.containsKey(place)) {
                    return place;
                }
            }
            return null;
        }
    }
}
