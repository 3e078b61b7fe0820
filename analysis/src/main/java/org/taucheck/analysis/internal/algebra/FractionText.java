package org.taucheck.analysis.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes rational functions in the {@code .tau} notation. The order of terms depends only on that of the names. */
public final class FractionText {
    private static final int MOST_TERMS_FACTORED = 400;

    private final List<String> names;
    private final String plus;
    private final String minus;

    /** Each name must be able to stand as the base of a power. Tight text has no spaces: {@code a+b}. */
    public FractionText(List<String> names, boolean tight) {
        this.names = names;
        this.plus = tight ? "+" : " + ";
        this.minus = tight ? "-" : " - ";
    }

    /** Writes a reduced function as a sum of terms, over a factored denominator if it has one. */
    public String expanded(Fraction reduced) {
        return over(
                sum(reduced.numerator(), Integer.MAX_VALUE), reduced.numerator().size() > 1, reduced);
    }

    /** Writes a reduced function as a product, such as {@code -2*(a+b)/lam}. A large factor is cut short. */
    public String factored(Fraction reduced, int mostTerms) {
        if (reduced.numerator().isZero()) {
            return "0";
        }
        boolean negative = reduced.numerator().leadingCoefficient().signum() < 0;
        List<String> factors = factors(negative ? reduced.numerator().negated() : reduced.numerator(), mostTerms);
        return (negative ? "-" : "") + over(factors.isEmpty() ? "1" : String.join("*", factors), false, reduced);
    }

    private String over(String numerator, boolean isSum, Fraction reduced) {
        if (reduced.isPolynomial()) {
            return numerator;
        }
        List<String> factors = factors(reduced.parts().get(1), Integer.MAX_VALUE);
        String denominator = String.join("*", factors);
        return (isSum ? "(" + numerator + ")" : numerator) + "/"
                + (factors.size() > 1 ? "(" + denominator + ")" : denominator);
    }

    private List<String> factors(Poly positive, int mostTerms) {
        List<String> factors = new ArrayList<>();
        positive.factors(MOST_TERMS_FACTORED).forEach((factor, exponent) -> {
            String text = sum(factor, mostTerms);
            factors.add(power(factor.size() > 1 ? "(" + text + ")" : text, exponent));
        });
        return factors;
    }

    private String sum(Poly polynomial, int mostTerms) {
        StringBuilder text = new StringBuilder();
        int[] written = {0};
        polynomial.forEachTerm((coefficient, exponents) -> {
            boolean negative = coefficient.signum() < 0;
            text.append(written[0] == 0 ? (negative ? "-" : "") : negative ? minus : plus);
            text.append(term(coefficient.abs(), exponents));
            return ++written[0] < mostTerms;
        });
        if (written[0] < polynomial.size()) {
            text.append(plus)
                    .append("... ")
                    .append(polynomial.size() - written[0])
                    .append(" more terms");
        }
        return written[0] == 0 ? "0" : text.toString();
    }

    private String term(BigInteger size, int[] exponents) {
        StringJoiner product = new StringJoiner("*").setEmptyValue("1");
        if (!size.equals(BigInteger.ONE)) {
            product.add(size.toString());
        }
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] > 0) {
                product.add(power(names.get(i), exponents[i]));
            }
        }
        return product.toString();
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : base + "^" + exponent;
    }
}
