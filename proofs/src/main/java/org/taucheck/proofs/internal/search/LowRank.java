package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FactoredValue;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Tells the part of a matrix's formula that has a fixed rank, as a finite sum of f(i)*g(j), from the rest. */
final class LowRank {
    private static final int HIGHEST_RANK = 8;

    private LowRank() {}

    static boolean inRow(FormAtom atom) {
        return atom.mentions(Counter.ROW);
    }

    static boolean inColumn(FormAtom atom) {
        return atom.mentions(Counter.COLUMN);
    }

    static boolean varies(FormAtom atom) {
        return inRow(atom) || inColumn(atom);
    }

    static boolean isMixed(Value value) {
        return value.mentions(Counter.ROW) && value.mentions(Counter.COLUMN);
    }

    /** Returns the factors that are free of the column. */
    static Value rowPart(FactoredValue factors) {
        return factors.where(factor -> !factor.mentions(Counter.COLUMN)).times(Value.of(factors.number()));
    }

    /** Returns the factors that depend on the column alone, as a formula in the row. */
    static Value columnPart(FactoredValue factors) {
        return BlockPfaffian.transposed(
                factors.where(factor -> factor.mentions(Counter.COLUMN) && !factor.mentions(Counter.ROW)));
    }

    static boolean hasCauchyDivisor(Value element) {
        return element.divisors().keySet().stream().anyMatch(divisor -> isMixed(divisor.value()));
    }

    /** Returns an element without its terms of fixed rank. Behind a divisor of Cauchy's kind they are not told apart. */
    static Value essence(Value element) {
        if (hasCauchyDivisor(element)) {
            return element;
        }
        AtomPolynomial separate = element.numerator()
                .collected(atom -> inRow(atom) && inColumn(atom))
                .getOrDefault(PowerProduct.ONE, AtomPolynomial.ZERO);
        return element.minus(new Value(separate, element.divisors()));
    }

    static boolean hasFixedRank(Value element) {
        return essence(element).isZero();
    }

    /** Returns wedges whose sum is a given matrix between the runs of a Pfaffian. */
    static List<ReadingHints.Wedge> wedges(BlockPfaffian shape, BlockPfaffian.Filling matrix) {
        List<ReadingHints.Wedge> wedges = new ArrayList<>();
        for (int x : shape.runs()) {
            for (int y : shape.runs()) {
                for (Value rest = x <= y ? matrix.between(x, y) : Value.ZERO; !rest.isZero(); ) {
                    Refusal.unless(
                            hasFixedRank(rest) && wedges.size() < HIGHEST_RANK,
                            "a matrix changes by more than a shift of its labels and a matrix of low rank");
                    ReadingHints.Wedge wedge =
                            throughAPivot(rest, x, y, shape.blocks().size());
                    wedges.add(wedge);
                    rest = rest.minus(BlockPfaffian.wedge(wedge.u(), wedge.v(), x, y));
                }
            }
        }
        return wedges;
    }

    /** One step of elimination on the coefficients of the terms f(i)*g(j). */
    static ReadingHints.Wedge throughAPivot(Value element, int x, int y, int blocks) {
        Map<PowerProduct, Value> coefficients = element.collected(LowRank::varies);
        Map.Entry<PowerProduct, Value> pivot = coefficients.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        each -> each.getValue().numerator().size()))
                .filter(each -> Nonzero.isShown(each.getValue()))
                .findFirst()
                .orElseThrow(() -> new Refusal("a change of low rank has a coefficient that may be zero"));
        List<Value> u = new ArrayList<>(Collections.nCopies(blocks, Value.ZERO));
        List<Value> v = new ArrayList<>(u);
        u.set(x, slice(coefficients, pivot.getKey(), LowRank::inColumn).times(element.reciprocalWith(LowRank::inRow)));
        v.set(
                y,
                BlockPfaffian.transposed(slice(coefficients, pivot.getKey(), LowRank::inRow)
                        .times(element.reciprocalWith(LowRank::inColumn))
                        .over(pivot.getValue())));
        return new ReadingHints.Wedge(u, v);
    }

    /** Returns what multiplies the pivot's part on one side. */
    private static Value slice(Map<PowerProduct, Value> coefficients, PowerProduct pivot, Predicate<FormAtom> side) {
        return Value.sum(coefficients.entrySet().stream()
                .filter(each -> each.getKey().where(side).equals(pivot.where(side)))
                .map(each -> each.getKey().where(side.negate()).value().times(each.getValue()))
                .toList());
    }
}
