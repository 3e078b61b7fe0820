package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes a formula in n whose divisors are not zero for n up to 2, and may be a little further on. Most of them cancel. */
final class PlantedDivisors {
    private final Random random;
    private final StringBuilder definitions = new StringBuilder("""
            random p(i), a(i, j)
            param q
            variable x
            labels d, star(i)
            power(u, e) = u^e
            """);
    private int names;

    final String formula;

    PlantedDivisors(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        formula = value(2, List.of("n"));
    }

    String definitions() {
        return definitions.toString();
    }

    private String one(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String index(List<String> variables) {
        return variables.get(random.nextInt(variables.size()));
    }

    private static List<String> with(List<String> variables, String... more) {
        return Stream.concat(variables.stream(), Stream.of(more)).toList();
    }

    private String divisor(List<String> variables) {
        String form = one(
                "I - 8",
                "9 - I",
                "p(I) - p(7)",
                "I + J - 13",
                "q^(I + 3) - q^11",
                "a(I, 8) - a(8, I)",
                "I^2 - 49",
                "2*I - 15",
                "I + 20",
                "p(I) + q",
                "binomial(I + 3, 2) - 45",
                "exp(I*x) - exp(8*x)",
                "I - J - 6",
                "q*(I - 7)",
                "sum(p(z) - p(8) for z in [I])",
                "pochhammer(I - 9, 2)",
                "1 - delta(I, 8)");
        return "(" + form.replace("I", index(variables)).replace("J", index(variables)) + ")";
    }

    private String planted(List<String> variables) {
        String form = one(
                "(V*D/D)",
                "(V + 0*(1/D))",
                "(V + 1/D - 1/D)",
                "(V*D^-2*D^2)",
                "(V*power(D, -1)*D)",
                "(V/D)",
                "(V + diff(log(D*x) - log(D*x), x))",
                "(V*len([1/D]))",
                "(V + (1/D)^0)",
                "(V*D/(q*D))",
                "(V*power(D, 2))",
                "(V + binomial(1/D, 0))",
                "(V + pochhammer(1/D, 0))",
                "(V/(1/D))",
                "V");
        return form.replace("V", one("p(" + index(variables) + ")", "q", "x")).replace("D", divisor(variables));
    }

    private String value(int depth, List<String> variables) {
        if (depth == 0) {
            return planted(variables);
        }
        int name = ++names;
        String i = "i" + name;
        String j = "j" + name;
        String at = index(variables);
        List<String> own = List.of("m");
        List<String> clauses = new ArrayList<>();
        String value =
                switch (random.nextInt(16)) {
                    case 0 ->
                        "sum(%s for %s in %s)"
                                .formatted(
                                        value(depth - 1, with(variables, i)),
                                        i,
                                        one("1..", "0..", "2..") + at + one("", " if " + i + " > 1"));
                    case 1 -> "prod(%s for %s in 1..%s)".formatted(value(depth - 1, with(variables, i)), i, at);
                    case 2 ->
                        one("det(%s)", "det(matrix(%s))")
                                .formatted("a(%s, %s)*%s for %1$s in 1..%s, %2$s in 1..%4$s"
                                        .formatted(i, j, planted(with(variables, i, j)), at));
                    case 3 ->
                        "pf(a(%s, %s)*%s for %1$s in %s, %2$s in %4$s)"
                                .formatted(
                                        i,
                                        j,
                                        planted(List.of(i, j)),
                                        one("1..2*@", "[0..2*@-1]").replace("@", at));
                    case 4 -> {
                        clauses.add("F(m) = " + value(depth - 1, own) + " if "
                                + one("odd(m)", "m > 3", "m != 8", "m < 8 and m > 1"));
                        clauses.add("F(m) = " + planted(own));
                        yield "F(" + at + one("", " + 1") + ")";
                    }
                    case 5 -> {
                        clauses.add("F(m) = " + planted(own) + " if m < 1");
                        clauses.add("F(m) = F(m - " + one("1", "2") + ")*q + " + value(depth - 1, own));
                        yield "F(" + at + ")";
                    }
                    case 6 -> {
                        clauses.add("F(m) = 1 if m < 1");
                        clauses.add("F(m) = G(m - 1) + " + planted(own));
                        clauses.add("G(m) = q if m < 1");
                        clauses.add("G(m) = F(m - 1)*" + planted(own));
                        yield one("F(", "G(") + at + ")";
                    }
                    case 7 -> {
                        clauses.add("F(m, k) = p(k) if m < 1");
                        clauses.add("F(m, k) = F(m - 1, k" + one("", " + 1") + ")*" + planted(List.of("m", "k")));
                        yield "F(" + at + ", " + index(variables) + ")";
                    }
                    case 8 -> {
                        clauses.add("pfaffian F");
                        clauses.add("F(d, m) = " + planted(own));
                        clauses.add("F(star(k), m) = " + planted(List.of("m", "k")));
                        clauses.add("F(m, k) = (a(m, k) - a(k, m))*" + one("1", "(m + k - 13)/(m + k - 13)"));
                        clauses.add("G(m) = [1..2*m]");
                        yield one(
                                        "F(d, 0..2*@)",
                                        "F(G(@))",
                                        "F(G(@), d, 0)",
                                        "F(0..2*@, star(@))",
                                        "F(1..2*@)",
                                        "F([r + 1 for r in 0..2*@], d)")
                                .replace("@", at);
                    }
                    case 9 -> {
                        clauses.add("random F(m)");
                        clauses.add("flow x: F(m) = F(m + 1)*" + planted(own) + one("", " if m > 2"));
                        yield one(
                                        "diff(F(@), x)",
                                        "diff(x + F(@) - F(@), x)",
                                        "diff(x*F(@)/F(@), x^2)",
                                        "diff(diff(x^2 + 0*F(@), x), x)",
                                        "hirota(x + 0*F(@), x^2, x)")
                                .replace("@", at);
                    }
                    case 10 -> "diff(x*" + value(depth - 1, variables) + ", x)";
                    case 11 -> {
                        clauses.add("F(u, 0) = u");
                        clauses.add("F(u, m) = q + u/u*" + planted(own));
                        yield "F(" + divisor(variables) + ", " + at + one("", " - 1") + ")";
                    }
                    case 12 -> {
                        clauses.add("pfaffian F");
                        clauses.add("F[0](m, k) = a(m, k) - a(k, m)");
                        clauses.add("F[l](m, k) = F[l-1](m, k)*" + planted(List.of("l")));
                        yield "F[abs(" + at + ")](0..3)";
                    }
                    case 13 -> {
                        clauses.add("G(m) = [%s for k in %s]"
                                .formatted(planted(List.of("m", "k")), one("1..m", "m..1 by -1", "0..m if k > 2")));
                        yield one(
                                        "len(G(@))",
                                        "sum(u for u in G(@))",
                                        "sum(1/q for u in G(@) if @ < 8 or 0/(@ - 9) == 0)")
                                .replace("@", at);
                    }
                    default ->
                        "(" + value(depth - 1, variables) + one(" + ", " * ") + value(depth - 1, variables) + ")";
                };
        clauses.forEach(clause -> definitions.append(named(clause, name)).append('\n'));
        return named(value, name);
    }

    private static String named(String text, int name) {
        return text.replace("F", "f" + name).replace("G", "g" + name);
    }
}
