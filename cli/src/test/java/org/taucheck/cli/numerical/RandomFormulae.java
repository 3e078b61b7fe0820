package org.taucheck.cli.numerical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Fills the capital letters of a pattern with seeded formulae in x, a and b. None of them is zero or singular. */
public final class RandomFormulae {
    public static final String DECLARATIONS = "variable x\nparam a, b\n";

    private static final Pattern HOLE = Pattern.compile("[A-Z]");
    private static final List<String> EXPONENTS =
            List.of("x", "a*x", "x/2", "a - x", "2*x/3 + b", "x^2 + 1", "a/(2 + x)", "sqrt(2)*x", "sqrt(-1)*x");
    private static final List<String> SMOOTH = List.of(
            "U",
            "exp(U)",
            "sin(U)",
            "cos(U)",
            "tan(U)",
            "sinh(U)",
            "cosh(U)",
            "tanh(U)",
            "sech(U)",
            "2^U",
            "(1 + x)^a",
            "root_of_unity(3) + U",
            "sqrt(-6)*U");
    private static final List<String> WITH_ROOTS = List.of(
            "S",
            "S + sqrt(R)",
            "S*sqrt(R)",
            "S/(3 + sqrt(R))",
            "diff(S*sqrt(R), x)",
            "subs(S, x, a*x^2)",
            "S + diff(log(R), x)",
            "diff(arctan(x*R), x)*S");
    private static final List<String> RADICANDS = List.of("a", "a + x", "x*b", "1 + x^2", "x + a");

    private final SplittableRandom random;

    public RandomFormulae(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** U and V may be exponents, R and Q are radicands, S and T have Taylor series, and any other letter is anything. */
    public String filled(String pattern) {
        Map<String, String> chosen = new HashMap<>();
        return HOLE.matcher(pattern).replaceAll(hole -> chosen.computeIfAbsent(hole.group(), this::formula));
    }

    private String formula(String letter) {
        List<String> patterns =
                switch (letter) {
                    case "U", "V" -> EXPONENTS;
                    case "R", "Q" -> RADICANDS;
                    case "S", "T" -> SMOOTH;
                    default -> WITH_ROOTS;
                };
        return "(" + filled(patterns.get(random.nextInt(patterns.size()))) + ")";
    }
}
