package org.taucheck.proofs.internal.reading;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AnalyticAtom;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Value;

/** The built-in functions at a symbolic site. One that is not listed here is refused by name. */
final class BuiltinRules {
    private static final int LARGEST_BINOMIAL = 40;

    /** Their arguments are not plain values, and are not even read. */
    private static final Set<String> SERIES = Set.of("subs", "coeff", "O");

    private static final Value TWO = Value.of(2);

    private BuiltinRules() {}

    static Meaning apply(String name, Supplier<List<Meaning>> reader) {
        Refusal.unless(!SERIES.contains(name), "there is no rule for " + name);
        List<Meaning> arguments = reader.get();
        IntFunction<Value> value = i -> arguments.get(i).value();
        IntFunction<Value> exp = sign -> AnalyticAtom.exp(value.apply(0).times(Value.of(sign)));
        boolean exact = arguments.stream().allMatch(TermReader::isExact);
        IntFunction<AffineIndex> integer = i -> arguments.get(i).index();
        return switch (name) {
            case "mod" -> Meaning.of(AffineIndex.of(integer.apply(0).decideRemainder(modulus(integer.apply(1)))));
            case "div" -> Meaning.of(integer.apply(0).decideQuotient(modulus(integer.apply(1))));
            case "abs" -> Meaning.of(larger(integer.apply(0), integer.apply(0).times(-1)));
            case "max" ->
                Meaning.of(arguments.stream()
                        .map(Meaning::index)
                        .reduce(BuiltinRules::larger)
                        .orElseThrow());
            case "min" ->
                Meaning.of(arguments.stream()
                        .map(each -> each.index().times(-1))
                        .reduce(BuiltinRules::larger)
                        .orElseThrow()
                        .times(-1));
            case "delta" -> new Meaning.Scalar(delta(integer.apply(0).minus(integer.apply(1))), true);
            case "factorial" -> new Meaning.Scalar(ProductAtom.factorial(integer.apply(0)), true);
            case "binomial" ->
                new Meaning.Scalar(binomial(arguments.get(0), integer.apply(1)), TermReader.isExact(arguments.get(0)));
            case "floor" -> Meaning.of(floor(arguments.get(0), 1));
            case "ceil" -> Meaning.of(floor(arguments.get(0), -1).times(-1));
            case "pochhammer" ->
                new Meaning.Scalar(
                        ProductAtom.over(integer.apply(1), t -> value.apply(0).plus(t.value())), exact);
            case "qpochhammer" ->
                new Meaning.Scalar(qPochhammer(value.apply(0), value.apply(1), integer.apply(2)), exact);
            case "qbinomial" ->
                new Meaning.Scalar(qBinomial(integer.apply(0), integer.apply(1), value.apply(2)), exact);
            case "exp" -> Meaning.generic(exp.apply(1));
            case "cosh" -> Meaning.generic(exp.apply(1).plus(exp.apply(-1)).over(TWO));
            case "sinh" -> Meaning.generic(exp.apply(1).minus(exp.apply(-1)).over(TWO));
            case "sech" -> Meaning.generic(TWO.over(exp.apply(1).plus(exp.apply(-1))));
            case "tanh" ->
                Meaning.generic(
                        exp.apply(1).minus(exp.apply(-1)).over(exp.apply(1).plus(exp.apply(-1))));
            case "log" -> Meaning.generic(AnalyticAtom.log(value.apply(0)));
            case "identity" -> LazyMatrix.identity(integer.apply(0));
            case "transpose" -> LazyMatrix.from(arguments.get(0)).transposed();
            case "det", "pf" ->
                Meaning.generic(LazyMatrix.from(arguments.get(0)).minor(name.equals("pf")));
            case "len" -> Meaning.of(list(arguments.get(0)).length());
            case "item" -> {
                AffineIndex position = integer.apply(1).plus(-1);
                Optional<Meaning> item =
                        position.decideNatural() ? list(arguments.get(0)).item(position) : Optional.empty();
                yield item.orElseThrow(() -> new Refusal("a list has no item at this position"));
            }
            default -> throw new Refusal("there is no rule for " + name);
        };
    }

    private static Meaning.Items list(Meaning meaning) {
        if (meaning instanceof Meaning.Items items) {
            return items;
        }
        throw new Refusal("a list is needed");
    }

    private static long modulus(AffineIndex divisor) {
        Refusal.unless(
                divisor.isConstant() && divisor.constant() > 0,
                "the divisor of mod or div is not a fixed positive number");
        return divisor.constant();
    }

    private static AffineIndex larger(AffineIndex a, AffineIndex b) {
        return b.minus(a).isAtLeast(0) || !a.minus(b).decideNatural() ? b : a;
    }

    /** A delta of the site alone is settled by cases, which shows where an exception lies. */
    private static Value delta(AffineIndex gap) {
        if (gap.multiples().keySet().stream().allMatch(Counter::isOfTheSite)) {
            return gap.decideZero() ? Value.ONE : Value.ZERO;
        }
        return DeltaAtom.of(gap);
    }

    private static Value binomial(Meaning top, AffineIndex k) {
        if (!k.decideNatural()) {
            return Value.ZERO;
        } else if (k.isConstant() && k.constant() <= LARGEST_BINOMIAL) {
            return PowerAtom.binomial(top.value(), k.constant());
        }
        Optional<AffineIndex> rest =
                top.coordinates().stream().findFirst().map(n -> n.minus(k)).filter(each -> each.isAtLeast(0));
        Value falling = rest.map(each -> ProductAtom.factorial(top.index()).over(ProductAtom.factorial(each)))
                .orElseGet(() -> ProductAtom.over(k, t -> top.value().minus(t.value())));
        return falling.over(ProductAtom.factorial(k));
    }

    /** Returns the floor of a number or of its negative. */
    private static AffineIndex floor(Meaning number, int sign) {
        long denominator = number.value().numerator().terms().values().stream()
                .map(coefficient -> coefficient.getDenominator().longValueExact())
                .reduce(1L, (a, b) -> Math.multiplyExact(a / LongMath.gcd(a, b), b));
        return new Meaning.Scalar(number.value().times(Value.of(sign * denominator)), TermReader.isExact(number))
                .index()
                .decideQuotient(denominator);
    }

    private static Value qPochhammer(Value a, Value q, AffineIndex n) {
        return ProductAtom.over(n, t -> Value.ONE.minus(a.times(PowerAtom.of(q, t.value()))));
    }

    private static Value qBinomial(AffineIndex n, AffineIndex k, Value q) {
        Refusal.unless(n.decideNatural(), "there is no rule for qbinomial with a negative first argument");
        if (!k.decideNatural() || !n.minus(k).decideNatural()) {
            return Value.ZERO;
        }
        return qPochhammer(q, q, n).times(Nonzero.inverse(qPochhammer(q, q, k).times(qPochhammer(q, q, n.minus(k)))));
    }
}
