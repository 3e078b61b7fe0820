package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verdict;

/** Holds {@code solving} against solutions that are listed, or known by construction, on seeded systems. */
class SolutionOraclesTest {

    private static final long PRIME = 1_000_000_007;

    private final Random random = new Random(1);
    private final Multiset<String> seen = TreeMultiset.create();

    int rounds() {
        return 2;
    }

    private int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    /** A refusal is no wrong verdict, but it is counted. */
    private void expect(String definitions, String zero, boolean holds) {
        String text = definitions + "; claim c: 1 + " + zero + " = 1";
        try {
            Verdict.Outcome outcome = Tau.verdict(text).outcome();
            assertThat(outcome).as(text).isEqualTo(holds ? Verdict.Outcome.HOLDS : Verdict.Outcome.FAILS);
            seen.add(outcome.toString());
        } catch (InputException refused) {
            seen.add("refused");
        }
    }

    @AfterEach
    void bothVerdictsWereMetAndFewClaimsRefused() {
        assertThat(seen).contains("holds", "fails");
        assertThat(10 * seen.count("refused")).as("%s", seen).isLessThanOrEqualTo(seen.size());
    }

    private static String form(int[] c, String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(i -> "(" + c[i] + ")*" + names[i])
                .collect(Collectors.joining(" + ", "(", " + (" + c[names.length] + "))"));
    }

    /** Two products of two lines meet in four points. The equations are mixed, so that neither is a product. */
    @Test
    void conicsMeetWhereTheirLinesDo() {
        for (int round = 0; round < rounds(); round++) {
            int[][] lines = Stream.generate(() -> random.ints(3, -2, 3).toArray())
                    .limit(4)
                    .toArray(int[][]::new);
            Set<String> points = new LinkedHashSet<>();
            boolean parallel = false;
            for (int[] f : List.of(lines[0], lines[1])) {
                for (int[] g : List.of(lines[2], lines[3])) {
                    int determinant = f[0] * g[1] - f[1] * g[0];
                    parallel |= determinant == 0;
                    // The value of a + 1000*b tells the points apart.
                    int above = f[1] * g[2] - f[2] * g[1] + 1000 * (f[2] * g[0] - f[0] * g[2]);
                    points.add(parallel ? "" : "(a + 1000*b - (" + new BigFraction(above, determinant) + "))");
                }
            }
            if (parallel) {
                round--;
                continue;
            }
            String first = form(lines[0], "a", "b") + "*" + form(lines[1], "a", "b");
            String second = form(lines[2], "a", "b") + "*" + form(lines[3], "a", "b");
            String system = "equation e(a, b): %s + (%d)*%s = 0; equation e(a, b): %s = (%d)*(%s + (%d)*%s)"
                            .formatted(first, round % 3, second, second, round % 2, first, round % 3, second)
                    + "; param a, b solving e(a, b)";
            expect(system, String.join("*", points), true);
            for (String missing : points) {
                expect(
                        system,
                        String.join("*", Sets.union(Sets.difference(points, Set.of(missing)), Set.of("1"))),
                        false);
            }
        }
    }

    private static String polynomial(int[] c, List<String> monomials) {
        return IntStream.range(0, c.length)
                .mapToObj(i -> "(" + c[i] + ")*" + monomials.get(i))
                .collect(Collectors.joining(" + "));
    }

    /** Each unknown is 0, 1 or -1, so every solution can be listed. */
    @Test
    void aSystemOverThreeValuesHasTheSolutionsThatAreListed() {
        List<String> monomials = List.of("1", "a", "b", "c", "a*b", "b*c", "a*c", "a^2*b");
        for (int round = 0; round < rounds(); round++) {
            int[] c = IntStream.range(0, monomials.size())
                    .map(i -> i > 0 && random.nextBoolean() ? between(-2, 2) : 0)
                    .toArray();
            String system = "equation e(a, b, c): " + polynomial(c, monomials) + " = 0"
                    + "; equation e(a, b, c): a^3 = a; equation e(a, b, c): b^3 = b; equation e(a, b, c): c^3 = c"
                    + "; param a, b, c solving e(a, b, c)";
            for (int tried = 0; tried < 4; tried++) {
                int a = between(-1, 1);
                int b = between(-1, 1);
                boolean occurs = IntStream.rangeClosed(-1, 1)
                        .anyMatch(z -> c[1] * a
                                        + c[2] * b
                                        + c[3] * z
                                        + c[4] * a * b
                                        + c[5] * b * z
                                        + c[6] * a * z
                                        + c[7] * a * a * b
                                == 0);
                expect(
                        system,
                        "(1 - (a - (%d))^2)*(4 - (a - (%d))^2)*(1 - (b - (%d))^2)*(4 - (b - (%d))^2)"
                                .formatted(a, a, b, b),
                        !occurs);
            }
        }
    }

    private static String indicator(int word, int length, IntFunction<String> value) {
        return IntStream.range(0, length)
                .mapToObj(i -> (word >> i & 1) == 1 ? value.apply(i) : "(1 - " + value.apply(i) + ")")
                .collect(Collectors.joining("*"));
    }

    /** A word of 0s and 1s is part of a solution only if it can be continued for ever in both directions. */
    @Test
    void aWordOccursOnlyIfItExtendsWithoutEnd() {
        for (int round = 0; round < rounds(); round++) {
            Set<Integer> allowed = new TreeSet<>();
            IntStream.range(0, 8).filter(word -> random.nextInt(5) < 3).forEach(allowed::add);
            String forbidden = IntStream.range(0, 8)
                    .filter(word -> !allowed.contains(word))
                    .mapToObj(word -> indicator(word, 3, i -> "u(n+" + i + ")"))
                    .collect(Collectors.joining(" + "));
            for (int pass = 0; pass < 8; pass++) {
                Set<Integer> before = Set.copyOf(allowed);
                allowed.removeIf(word -> before.stream().noneMatch(next -> (next & 3) == word >> 1)
                        || before.stream().noneMatch(last -> last >> 1 == (word & 3)));
            }
            if (allowed.isEmpty() || forbidden.isEmpty()) {
                continue;
            }
            String system = "equation e(u) at n: u(n)^2 = u(n); equation e(u) at n: " + forbidden
                    + " = 0; random u(n) solving e(u)";
            for (int word = 0; word < 4; word++) {
                int start = word;
                expect(
                        system,
                        indicator(word, 2, i -> "u(" + i + ")"),
                        allowed.stream().noneMatch(each -> (each & 3) == start));
            }
        }
    }

    /** Reduces a row by those that are kept, each under its last column. Keeps what is left if asked to. */
    private static boolean isSpanned(Map<Integer, long[]> kept, long[] row, boolean keep) {
        for (int column = row.length - 1; column >= 0; column--) {
            long[] pivot = kept.get(column);
            long entry = Math.floorMod(row[column], PRIME);
            if (entry != 0 && pivot == null) {
                if (keep) {
                    kept.put(
                            column,
                            Arrays.stream(row)
                                    .map(each -> Math.floorMod(each, PRIME))
                                    .toArray());
                }
                return false;
            }
            for (int i = 0; i <= column && entry != 0; i++) {
                row[i] = Math.floorMod(row[i] * pivot[column] - entry * pivot[i], PRIME);
            }
        }
        return true;
    }

    /** Returns a coefficient as its slope and its value at 0. Many vanish at some site, near the origin or not. */
    private int[] coefficient(int farthest) {
        return random.nextInt(3) > 0
                ? new int[] {0, between(-1, 2)}
                : new int[] {1, random.nextBoolean() ? between(-6, 6) : between(-farthest, farthest)};
    }

    /** The oracle is elimination on all the sites from -130 to 130. */
    @Test
    void linearSystemsWithSingularSitesImplyWhatEliminationFinds() {
        int radius = 130;
        for (int round = 0; round < rounds(); round++) {
            int fields = 1 + round % 2;
            List<String> names = List.of("u", "v").subList(0, fields);
            String call = "e(" + String.join(", ", names) + ")";
            Map<Integer, long[]> kept = new HashMap<>();
            StringBuilder system = new StringBuilder();
            for (int line = 0; line < fields; line++) {
                int[][] c = Stream.generate(() -> coefficient(radius - 20))
                        .limit(2L * fields)
                        .toArray(int[][]::new);
                c[fields + line] = c[fields + line][0] == 0 ? new int[] {0, 1} : c[fields + line];
                system.append("equation " + call + " at n: 0 = ")
                        .append(IntStream.range(0, c.length)
                                .mapToObj(i -> form(c[i], "n") + "*" + names.get(i % fields) + "(n+" + i / fields + ")")
                                .collect(Collectors.joining(" + ", "", "; ")));
                for (int n = -radius; n < radius; n++) {
                    long[] row = new long[fields * (2 * radius + 1)];
                    for (int i = 0; i < c.length; i++) {
                        row[fields * (n + radius) + i] = (long) c[i][0] * n + c[i][1];
                    }
                    isSpanned(kept, row, true);
                }
            }
            system.append("random " + String.join("(n), ", names) + "(n) solving " + call);
            for (int tried = 0; tried < 3; tried++) {
                int n = between(-8, 8);
                int other = fields == 1 ? 0 : between(-1, 1);
                long[] row = new long[fields * (2 * radius + 1)];
                row[fields * (n + radius) + fields - 1] = other;
                row[fields * (n + radius)] = 1;
                expect(
                        system.toString(),
                        "u(%d) + (%d)*%s(%d)".formatted(n, other, names.get(fields - 1), n),
                        isSpanned(kept, row, false));
            }
        }
    }

    /** Constants multiply independent functions of a site or a variable, and two of them multiply the same one. */
    @Test
    void constantsAreFixedUnlessTheyShareTheirFunction() {
        for (int round = 0; round < rounds(); round++) {
            boolean lattice = round % 2 == 0;
            List<String> functions = new ArrayList<>(
                    lattice
                            ? List.of("1", "n", "n*(n - 1)*(n - 4)*(n - 9)", "2^n", "(-1)^n", "p(n)", "n^7")
                            : List.of("1", "x", "x^5", "exp(x)", "1/(x + 1)", "x*t", "g", "t^2"));
            Collections.shuffle(functions, random);
            int[] c = random.ints(3, -3, 4).toArray();
            String system =
                    "variable x, t; random p(n); param g of x; equation e(a, b, c, d)%s: a*%s + b*%s + (c + d)*%s = %s"
                                    .formatted(
                                            lattice ? " at n" : "",
                                            functions.get(0),
                                            functions.get(1),
                                            functions.get(2),
                                            polynomial(c, functions))
                            // Along a variable, constants are meant only if all are fixed.
                            + (lattice ? "" : "; equation e(a, b, c, d): d = 1")
                            + "; param a, b, c, d solving e(a, b, c, d)";
            expect(system, "(a - (%d))^2 + (b - (%d))^2 + (c + d - (%d))^2".formatted(c[0], c[1], c[2]), true);
            expect(system, "c - (" + c[2] + ")", false);
        }
    }

    /** The solutions of a product of two linear differential equations are those of either. */
    @Test
    void aProductOfDifferentialEquationsHasTheSolutionsOfEach() {
        for (int round = 0; round < rounds(); round++) {
            int r = between(-3, 3);
            int s = r + between(1, 3);
            int order = between(2, 5);
            String system =
                    "variable x; equation e(f): diff(f, x)^2 - (%d)*f*diff(f, x) + (%d)*f^2 = 0; param f of x solving e(f)"
                            .formatted(r + s, r * s);
            String first = "(diff(f, x^%d) - (%d)^%d*f)".formatted(order, r, order);
            expect(system, first + "*(diff(f, x) - (%d)*f)".formatted(s), true);
            expect(system, first, r == -s && order % 2 == 0);
        }
    }
}
