package org.taucheck.proofs.internal.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symmetry;

/**
 * Shows that a value is not the zero function of the generic data, at any point of its counters' ranges. A proof
 * divides by nothing else. Failing to show it says nothing.
 */
public final class Nonzero {
    private static final String CAUSE = "a divisor inside a matrix, a product or a step may be zero at some site";

    private Nonzero() {}

    /** Returns the value, or refuses if one of its divisors might be zero. */
    public static Value defined(Value value) {
        Refusal.unless(value.divisors().keySet().stream().allMatch(Nonzero::isShown), CAUSE);
        return value;
    }

    /** Refuses a value that might be zero. */
    public static void require(Value value) {
        Refusal.unless(isShown(value), CAUSE);
    }

    /** Returns the inverse, or refuses if the value might be zero. */
    public static Value inverse(Value value) {
        Refusal.unless(!value.isZero(), CAUSE);
        return defined(value.inverse());
    }

    public static boolean isShown(Value value) {
        return !value.isZero()
                && FactoredValue.of(value).powers().keySet().stream().allMatch(Nonzero::isShown);
    }

    private static boolean isShown(AtomPolynomial polynomial) {
        if (polynomial.size() <= 1) {
            return !polynomial.isZero() && polynomial.atoms().stream().allMatch(Nonzero::isShown);
        } else if (polynomial.atoms().stream().allMatch(Counter.class::isInstance)) {
            return hasNoRoot(polynomial);
        } else if (polynomial.value().deep().anyMatch(Nonzero::hidesItsData)) {
            return false;
        }
        for (FormAtom atom : polynomial.atoms()) {
            if (atom instanceof DataAtom entry
                    && hasNonzeroCoefficient(polynomial, entry.array().name())) {
                return true;
            }
        }
        return polynomial
                .value()
                .deep()
                .anyMatch(atom -> isFree(atom) && atom.indices().isEmpty() && hasLonePower(polynomial, atom));
    }

    private static boolean isShown(FormAtom atom) {
        if (atom instanceof PowerAtom power) {
            return isShown(power.base().numerator());
        } else if (atom instanceof AnalyticAtom function) {
            return function.isExponential();
        }
        return atom instanceof ProductAtom product
                ? isShown(product.body())
                : isFree(atom)
                        || (atom instanceof Counter counter && counter.index().isNeverZero());
    }

    private static boolean hidesItsData(FormAtom atom) {
        return atom instanceof NameAtom
                || (atom instanceof DataAtom entry && entry.array().kind() == DataArray.Kind.UNKNOWN);
    }

    /** Whether an atom is one generic datum, up to its sign. */
    private static boolean isFree(FormAtom atom) {
        return atom instanceof DataAtom entry
                && entry.array().kind() == DataArray.Kind.GENERIC
                && entry.isPlain()
                && (entry.array().symmetry() != Symmetry.SKEW
                        || entry.indices().get(0).minus(entry.indices().get(1)).isNeverZero());
    }

    private static boolean hasNoRoot(AtomPolynomial inCounters) {
        Optional<AffineIndex> index = AffineIndex.from(inCounters.value());
        return index.map(AffineIndex::isNeverZero)
                .orElseGet(() -> inCounters.terms().containsKey(PowerProduct.ONE)
                        && inCounters.hasOneSign()
                        && inCounters.atoms().stream().allMatch(atom -> ((Counter) atom).isNatural()));
    }

    /**
     * Reads it as a polynomial in the entries of one array, which must stand nowhere else in it. If some of them may
     * coincide they are all set equal, since a polynomial that survives this was not zero.
     */
    private static boolean hasNonzeroCoefficient(AtomPolynomial polynomial, String name) {
        Predicate<FormAtom> named =
                atom -> atom instanceof DataAtom entry && entry.array().name().equals(name);
        List<FormAtom> entries = polynomial.atoms().stream().filter(named).toList();
        if (!entries.stream().allMatch(Nonzero::isFree)
                || polynomial.atoms().stream()
                        .anyMatch(atom -> !named.test(atom) && atom.deep().anyMatch(named))
                || (entries.size() > 1
                        && entries.stream()
                                .anyMatch(atom -> ((DataAtom) atom).array().symmetry() == Symmetry.SKEW))) {
            return false;
        }
        Map<FormAtom, Value> equal = new HashMap<>();
        if (!areDistinct(entries)) {
            entries.forEach(entry -> equal.put(entry, entries.get(0).value()));
        }
        return Value.replaced(polynomial, equal).numerator().collected(named).values().stream()
                .anyMatch(Nonzero::isShown);
    }

    private static boolean areDistinct(List<FormAtom> entries) {
        for (FormAtom a : entries) {
            for (FormAtom b : entries) {
                boolean apart = ((DataAtom) a).array().symmetry() == Symmetry.NONE
                        && a.indices().size() == b.indices().size()
                        && IntStream.range(0, a.indices().size())
                                .anyMatch(i -> a.indices()
                                        .get(i)
                                        .minus(b.indices().get(i))
                                        .isNeverZero());
                if (!a.equals(b) && !apart) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether some power of a param, such as q^(i+1) in 1 - q^(i+1), can never cancel against another. */
    private static boolean hasLonePower(AtomPolynomial polynomial, FormAtom param) {
        Predicate<FormAtom> isPower = atom -> atom.equals(param)
                || (atom instanceof PowerAtom power && power.base().equals(param.value()));
        if (polynomial.atoms().stream()
                .anyMatch(atom -> !isPower.test(atom) && atom.deep().anyMatch(param::equals))) {
            return false;
        }
        Map<PowerProduct, AtomPolynomial> parts = polynomial.collected(isPower);
        return parts.keySet().stream()
                .anyMatch(lone -> parts.keySet().stream()
                                .allMatch(other -> other.equals(lone)
                                        || isShown(exponentOf(lone).minus(exponentOf(other))))
                        && isShown(Objects.requireNonNull(parts.get(lone))));
    }

    private static Value exponentOf(PowerProduct powers) {
        return Value.sum(powers.atoms().stream()
                .map(atom -> Value.of(powers.exponent(atom))
                        .times(atom instanceof PowerAtom power ? power.exponent() : Value.ONE))
                .toList());
    }
}
