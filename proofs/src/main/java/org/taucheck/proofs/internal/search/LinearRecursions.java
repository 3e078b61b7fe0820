package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.ShiftOperators;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Solves a linear recursion of the first order: a Gram-type step gives a sum, and a Wronski-type step an operator. */
final class LinearRecursions {
    private static final String CAUSE = "the recursion is not linear and of the first order";

    private final ReadingHints.Recursion recursion;
    private final List<AffineIndex> coordinates;
    private final Counter steps;

    /** The coefficient of each earlier call, by how far it lies from the call along each coordinate. */
    private final Map<List<Long>, Value> coefficients = new LinkedHashMap<>();

    private Value added = Value.ZERO;

    private LinearRecursions(ReadingHints.Recursion recursion) {
        this.recursion = recursion;
        this.coordinates = recursion.call().coordinates();
        this.steps = recursion.counter();

        Refusal.unless(recursion.starts().size() == 1 && !recursion.step().dividesBy(recursion::isEarlier), CAUSE);
        recursion.step().collected(recursion::isEarlier).forEach((term, coefficient) -> {
            Refusal.unless(term.degree() <= 1, CAUSE);
            if (term.degree() == 0) {
                added = coefficient;
            } else {
                coefficients.put(offsets(term.atoms().get(0)), coefficient);
            }
        });
    }

    static Value solution(ReadingHints.Recursion recursion) {
        LinearRecursions linear = new LinearRecursions(recursion);
        return switch (linear.coefficients.size()) {
            case 0 -> linear.added.at(linear.steps, linear.steps.index().plus(-1));
            case 1 -> linear.summed();
            default -> linear.byOperators();
        };
    }

    private List<Long> offsets(FormAtom earlier) {
        List<AffineIndex> gaps = IntStream.range(0, coordinates.size())
                .mapToObj(i -> earlier.indices().get(i).minus(coordinates.get(i)))
                .toList();
        Refusal.unless(gaps.stream().allMatch(AffineIndex::isConstant), CAUSE);
        return gaps.stream().map(AffineIndex::constant).toList();
    }

    private Counter counterAt(int position) {
        Refusal.unless(coordinates.get(position).multiples().size() == 1, CAUSE);
        return coordinates.get(position).multiples().firstKey();
    }

    /** Returns a value at some step, with its coordinates moved so many times by the offsets. */
    private Value moved(Value value, AffineIndex step, List<Long> offsets, AffineIndex times) {
        Map<Counter, AffineIndex> indices = new HashMap<>(Map.of(steps, step));
        for (int i = 0; i < offsets.size(); i++) {
            if (offsets.get(i) != 0) {
                indices.put(counterAt(i), counterAt(i).index().plus(times.times(offsets.get(i))));
            }
        }
        return Rewrite.of(indices).in(value);
    }

    private Value summed() {
        Map.Entry<List<Long>, Value> only = coefficients.entrySet().iterator().next();
        AffineIndex n = steps.index();
        BiFunction<Value, AffineIndex, Value> carried =
                (value, step) -> moved(value, step, only.getKey(), n.plus(-1).minus(step));
        Function<AffineIndex, Value> productFrom =
                from -> ProductAtom.over(n.minus(from), t -> carried.apply(only.getValue(), t.plus(from)));
        return productFrom
                .apply(AffineIndex.ZERO)
                .times(moved(recursion.starts().get(0), n, only.getKey(), n))
                .plus(SumAtom.over(
                        n,
                        step -> added.isZero()
                                ? added
                                : productFrom.apply(step.plus(1)).times(carried.apply(added, step))));
    }

    /** Takes the step to be a product of one polynomial in the shift for each coordinate. */
    private Value byOperators() {
        Refusal.unless(added.isZero(), CAUSE);
        List<Long> lowest = extreme(Math::min);
        List<Long> highest = extreme(Math::max);
        Value leading = coefficients.getOrDefault(highest, Value.ZERO);
        Value solution = recursion.starts().get(0).times(repeated(leading));
        for (int position = 0; position < coordinates.size(); position++) {
            Value operator = Value.ZERO;
            for (long offset = highest.get(position); offset >= lowest.get(position); offset--) {
                List<Long> at = new ArrayList<>(highest);
                at.set(position, offset);
                operator = operator.times(NameAtom.SHIFT.value())
                        .plus(coefficients.getOrDefault(at, Value.ZERO).over(leading));
            }
            if (!operator.equals(Value.ONE)) {
                solution = ShiftOperators.apply(repeated(operator), counterAt(position), solution);
            }
        }
        return moved(solution, steps.index(), lowest, steps.index());
    }

    private Value repeated(Value factor) {
        return ProductAtom.over(steps.index(), t -> factor.at(steps, t));
    }

    private List<Long> extreme(BinaryOperator<Long> choice) {
        return IntStream.range(0, coordinates.size())
                .mapToObj(i -> coefficients.keySet().stream()
                        .map(offsets -> offsets.get(i))
                        .reduce(choice)
                        .orElseThrow())
                .toList();
    }
}
