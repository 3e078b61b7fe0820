package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.taucheck.internal.exact.partial.Refusal;

/** A sum of symbolic length, whose body is a single term with no constant factor. */
public final class SumAtom extends FoldAtom {
    private SumAtom(Counter counter, AffineIndex count, Value body) {
        super("s", counter, count, body);
    }

    /** Returns the sum of a body from 0 to {@code count - 1}. */
    public static Value over(AffineIndex count, Function<AffineIndex, Value> body) {
        long present = alwaysPresent(count);
        AffineIndex rest = count.plus(-present);
        List<Value> summands = new ArrayList<>();
        for (long i = 0; i < present; i++) {
            summands.add(body.apply(rest.plus(i)));
        }
        if (!rest.isConstant()) {
            Counter t = Counter.below(rest);
            Value general = Nonzero.defined(body.apply(t.index()));
            Value reciprocal = general.reciprocalWith(atom -> atom.mentions(t));
            general.collected(atom -> atom.mentions(t))
                    .forEach((monomial, coefficient) -> summands.add(coefficient.times(
                            reciprocal.equals(Value.ONE) && monomial.degree() == monomial.exponent(t)
                                    ? ofPowers(monomial.degree(), rest.value())
                                    : new SumAtom(t, rest, monomial.value().times(reciprocal)).value())));
        }
        return Value.sum(summands);
    }

    /** The sum of t^d below n, from n^(d+1) = the sum of (t+1)^(d+1) - t^(d+1). */
    private static Value ofPowers(int degree, Value n) {
        Refusal.unless(degree <= 12, "a sum of powers has too high a degree");
        Value sum = n.pow(degree + 1L);
        for (int lower = 0; lower < degree; lower++) {
            sum = sum.minus(PowerAtom.binomial(Value.of(degree + 1L), lower).times(ofPowers(lower, n)));
        }
        return sum.over(Value.of(degree + 1L));
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return over(rewrite.in(count()), t -> rewrite.in(body(), counter(), t));
    }
}
