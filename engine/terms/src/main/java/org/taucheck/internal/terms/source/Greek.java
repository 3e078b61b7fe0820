package org.taucheck.internal.terms.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Greek letters that LaTeX has commands for. */
public final class Greek {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private static final List<String> NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta",
            "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega");

    private Greek() {}

    /** Returns "lambda" for λ, lam and lambda, and null for a name that is no Greek letter. */
    public static @Nullable String letter(String name) {
        if (name.length() == 1 && LETTERS.contains(name)) {
            return NAMES.get(LETTERS.indexOf(name));
        }
        return switch (name) {
            case "lam" -> "lambda";
            case "eps" -> "epsilon";
            default -> NAMES.contains(name) ? name : null;
        };
    }
}
