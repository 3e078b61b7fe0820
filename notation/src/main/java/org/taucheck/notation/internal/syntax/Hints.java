package org.taucheck.notation.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a mathematician means by a word or a sign that the notation does not have. */
public final class Hints {
    static final String INFINITE =
            "infinite sums and products are out of reach, but a formal series is not: stop at N, and end the claim with + O(x^N)";
    static final String INTEGRAL =
            "integrals are out of reach; differentiate the claim, or give an antiderivative a name: 'param F' and 'flow x: F = f'";

    private static final String SPECIAL =
            "special functions are out of reach, but a function can be given by its equations: 'param y of x solving ...'";

    private Hints() {}

    /** Returns the advice for an unknown name, or null if there is none in particular. */
    public static @Nullable String on(String name, boolean called) {
        return called ? onCall(name.toLowerCase(Locale.ROOT)) : onConstant(name);
    }

    private static @Nullable String onConstant(String name) {
        return switch (name) {
            case "I", "ⅈ" -> "for the imaginary unit, define " + name + " = sqrt(-1)";
            case "i" -> "give it a loop such as 'for i in 0..3', or for the imaginary unit define i = sqrt(-1)";
            case "e", "E" ->
                "for the exponential " + name + "^x write exp(x); for a generic scalar, declare 'param " + name + "'";
            case "pi", "Pi", "π" ->
                "the number pi is out of reach, but exp(2*pi*I/n) is root_of_unity(n), and from that come cos(pi/n) and sin(pi/n)";
            case "oo", "inf", "Inf", "infty", "infinity", "Infinity" -> INFINITE;
            default -> null;
        };
    }

    private static @Nullable String onCall(String name) {
        return switch (name) {
            case "int", "integral", "integrate" -> INTEGRAL;
            case "ln" -> "write log(x)";
            case "atan" -> "write arctan(x)";
            case "cot" -> "write 1/tan(x)";
            case "sec" -> "write 1/cos(x)";
            case "csc", "cosec" -> "write 1/sin(x)";
            case "coth" -> "write 1/tanh(x)";
            case "csch", "cosech" -> "write 1/sinh(x)";
            case "arctanh", "atanh", "artanh" -> "write log((1 + x)/(1 - x))/2";
            case "arcsinh", "asinh", "arsinh" -> "write log(x + sqrt(x^2 + 1))";
            case "arcsin", "asin" -> "write arctan(x/sqrt(1 - x^2))";
            case "cbrt" -> "only square roots are in reach; give the root a param r, and write its radicand as r^3";
            case "gamma", "γ" ->
                "declare generic values with 'random', or for the gamma function write factorial(n - 1), and for a ratio of two pochhammer(a, n)";
            case "derivative" -> "write diff(f, x), or diff(f, x^n)";
            case "lim", "limit" -> "for the limit at h = 0 write coeff(EXPR, h, 0), or end the claim with + O(h)";
            case "series", "taylor" -> "write coeff(EXPR, x, n), or end the claim with + O(x^n)";
            case "res", "residue" -> "for the residue at x = 0 write coeff(EXPR, x, -1)";
            case "inv", "inverse" -> "write A^-1";
            case "tr" -> "write trace(A)";
            case "eye" -> "write identity(n)";
            case "diag" -> "write matrix(delta(i, j)*d(i) for i in 1..n, j in 1..n)";
            case "sgn" -> "write sign(LIST)";
            case "conj", "conjugate", "re", "im" ->
                "generic data are not real, so conjugation is out of reach; write the conjugate out, with -I for I";
            case "sn", "cn", "dn", "wp", "besselj", "airy", "erf" -> SPECIAL;
            default -> null;
        };
    }

    /** Whether a name is that of a function which print sets without brackets. */
    static boolean isElementary(String name) {
        return name.matches("(sin|cos|tan|sec)h?|arctan|log|ln|exp|sqrt");
    }
}
