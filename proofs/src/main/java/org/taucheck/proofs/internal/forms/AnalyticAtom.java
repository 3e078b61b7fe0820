package org.taucheck.proofs.internal.forms;

import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.exact.partial.Refusal;

/** The exponential of a single term, or the logarithm of a value. No relation among them is used but that for a sum. */
public final class AnalyticAtom extends FormAtom {
    private final boolean exponential;
    private final Value argument;

    private AnalyticAtom(boolean exponential, Value argument) {
        super((exponential ? "e[" : "l[") + argument + "]");
        this.exponential = exponential;
        this.argument = argument;
    }

    public static Value exp(Value argument) {
        Value product = Value.ONE;
        Value reciprocal = Nonzero.defined(argument).reciprocalOfDenominator();
        for (Map.Entry<PowerProduct, BigFraction> term :
                argument.numerator().terms().entrySet()) {
            Value unit = term.getKey()
                    .value()
                    .times(reciprocal)
                    .over(Value.of(new BigFraction(term.getValue().getDenominator())));
            product = product.times(new AnalyticAtom(true, unit)
                    .value()
                    .pow(term.getValue().getNumerator().longValueExact()));
        }
        return product;
    }

    /** Returns a logarithm, of which only the derivative is known. Its argument counts as one of the claim's divisors. */
    public static Value log(Value argument) {
        Refusal.unless(!argument.isZero(), "0 has no logarithm");
        return new AnalyticAtom(false, argument).value();
    }

    public boolean isExponential() {
        return exponential;
    }

    public Value argument() {
        return argument;
    }

    @Override
    public List<Value> inner() {
        return List.of(argument);
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        Value inner = rewrite.in(argument);
        if (!exponential) {
            Nonzero.require(inner);
        }
        return exponential ? exp(inner) : log(inner);
    }
}
