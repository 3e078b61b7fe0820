package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AnalyticAtom;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * Notes each divisor as it is read, before anything can cancel it. One that is not shown to be zero nowhere is doubtful.
 * A divisor is known by its place in a formula, so the note holds for every call that reaches that place.
 */
public final class Divisors {
    private record Argument(Clause clause, int position, int direction) {}

    private final Set<Term> watched = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Term> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Value, Boolean> shown = new HashMap<>();
    private final Map<Argument, OptionalLong> least = new HashMap<>();

    /**
     * Returns what a term itself divides by, or takes the logarithm of, factor by factor. The base of a power counts
     * unless the exponent is written as a number from 0 up.
     */
    public static List<Term> of(Term term) {
        if (term instanceof Term.Product product) {
            return factors(product, true);
        } else if (term.is(Operator.POWER)) {
            BigFraction exponent = Terms.valueOf(term.part(1));
            return exponent == null ? List.of(term.part(0)) : exponent.signum() < 0 ? factors(term.part(0)) : List.of();
        }
        return term instanceof Term.Call call
                        && call.calls(Symbol.Kind.BUILT_IN)
                        && call.symbol().name().equals("log")
                ? factors(call.part(0))
                : List.of();
    }

    /** Whether a term is a power, whose base divides only where its exponent turns out negative. */
    public static boolean turnsOnItsExponent(Term term) {
        return term.is(Operator.POWER) && Terms.valueOf(term.part(1)) == null;
    }

    private static List<Term> factors(Term.Product product, boolean inverted) {
        List<Term> factors = new ArrayList<>();
        for (int i = 0; i < product.parts().size(); i++) {
            if (product.isInverted(i) == inverted) {
                factors.addAll(factors(product.part(i)));
            }
        }
        return factors;
    }

    /** Returns the parts that make a term zero, given that it has a value. */
    private static List<Term> factors(Term term) {
        BigFraction exponent = term.is(Operator.POWER) ? Terms.valueOf(term.part(1)) : null;
        if (term instanceof Term.Product product) {
            return factors(product, false);
        } else if (term.is(Operator.NEGATE) || (exponent != null && exponent.signum() > 0)) {
            return factors(term.part(0));
        }
        return exponent != null
                        || (term instanceof Term.Literal number
                                && number.value().signum() != 0)
                ? List.of()
                : List.of(term);
    }

    /** Whether one of the terms that {@link #of} gives may be zero somewhere. */
    public boolean isDoubtful(Term divisor) {
        return doubtful.contains(divisor);
    }

    boolean hasDoubts() {
        return !doubtful.isEmpty();
    }

    /** Returns a lower bound on an argument, times 1 or -1, in all the calls that took a clause. */
    public OptionalLong least(Clause clause, int position, int direction) {
        return least.getOrDefault(new Argument(clause, position, direction), OptionalLong.empty());
    }

    /** Whether a call has taken a clause. */
    public boolean wasTaken(Clause clause) {
        return least.containsKey(new Argument(clause, 0, 1));
    }

    void before(Term term) {
        if (!turnsOnItsExponent(term)) {
            watched.addAll(of(term));
        }
    }

    void after(Term term, Meaning meaning) {
        if (watched.contains(term)) {
            note(term, meaning);
        }
    }

    /** The normal form of a power refuses a base that may be zero for generic data, unless its exponent is a number. */
    void raised(Term power, Meaning base, Value exponent) {
        if (turnsOnItsExponent(power)
                && AffineIndex.from(exponent)
                        .filter(index -> index.isAtLeast(0))
                        .isEmpty()
                && (exponent.asNumber() != null || holdsSetData(base.value()))) {
            note(power.part(0), base);
        }
    }

    private void note(Term divisor, Meaning meaning) {
        if (!doubtful.contains(divisor) && !isNowhereZero(meaning)) {
            doubtful.add(divisor);
        }
    }

    void taken(Clause clause, List<Meaning> arguments) {
        for (int position = 0; position < arguments.size(); position++) {
            Meaning argument = arguments.get(position);
            for (int direction : new int[] {1, -1}) {
                least.merge(
                        new Argument(clause, position, direction),
                        argument instanceof Meaning.Scalar && argument.isLabel()
                                ? argument.index().times(direction).least()
                                : OptionalLong.empty(),
                        (a, b) -> a.isEmpty() || (b.isPresent() && a.getAsLong() < b.getAsLong()) ? a : b);
            }
        }
    }

    /** Whether a value is shown not to be the zero function of the data, at any point of its counters' ranges. */
    public boolean isNowhereZero(Meaning meaning) {
        return meaning instanceof Meaning.Scalar scalar
                && shown.computeIfAbsent(
                        scalar.value(),
                        value -> !holdsSetData(value)
                                && Refusal.orNothing(() -> Nonzero.isShown(
                                                        value.numerator().value())
                                                || isDefinite(value.numerator()))
                                        .orElse(false));
    }

    /** Data that moves is read as generic even if it is set to a number. */
    private static boolean holdsSetData(Value value) {
        return value.deep()
                .anyMatch(atom ->
                        atom instanceof DataAtom entry && entry.array().symbol().setting() != null);
    }

    /** Whether all its terms have one sign, where the data are positive. */
    private static boolean isDefinite(AtomPolynomial polynomial) {
        return polynomial.hasOneSign() && polynomial.atoms().stream().allMatch(Divisors::isPositive);
    }

    private static boolean isPositive(FormAtom atom) {
        if (atom instanceof PowerAtom power) {
            AtomPolynomial base = power.base().numerator();
            return power.base().divisors().isEmpty()
                    && isDefinite(base)
                    && base.leading().signum() > 0;
        }
        return (atom instanceof AnalyticAtom function && function.isExponential())
                || (atom instanceof DataAtom entry
                        && entry.array().kind() == DataArray.Kind.GENERIC
                        && entry.array().symbol().kind() == Symbol.Kind.DATUM
                        && entry.array().symmetry() != Symmetry.SKEW
                        && entry.isPlain());
    }
}
