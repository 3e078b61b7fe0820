package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;

/** Guesses a derivative of any order, term by term: each is an eigenfunction, or has its indices moved on. */
final class RepeatedDerivatives {
    private RepeatedDerivatives() {}

    static Value guess(Value value, UnaryOperator<Value> derivative, AffineIndex order) {
        Predicate<FormAtom> moves = atom -> !derivative.apply(atom.value()).isZero();
        Value reciprocal = value.reciprocalWith(moves);
        List<Value> summands = new ArrayList<>();
        value.collected(moves)
                .forEach((term, coefficient) ->
                        summands.add(coefficient.times(ofTerm(term.value().times(reciprocal), derivative, order))));
        return Value.sum(summands);
    }

    private static Value ofTerm(Value term, UnaryOperator<Value> derivative, AffineIndex order) {
        Value rate = derivative.apply(term);
        FormAtom atom = term.divisors().isEmpty() ? term.numerator().asAtom() : null;
        if (atom instanceof SumAtom sum) {
            return SumAtom.over(sum.count(), t -> guess(sum.body().at(sum.counter(), t), derivative, order));
        } else if (atom instanceof DataAtom entry
                && rate.numerator().asAtom() instanceof DataAtom next
                && next.indices().size() == entry.indices().size()) {
            return DataAtom.of(
                    entry.array(),
                    IntStream.range(0, entry.indices().size())
                            .mapToObj(i -> entry.indices()
                                    .get(i)
                                    .plus(order.times(next.indices()
                                            .get(i)
                                            .minus(entry.indices().get(i))
                                            .constant())))
                            .toList(),
                    entry.inner());
        }
        return term.times(PowerAtom.of(rate.over(term), order.value()));
    }
}
