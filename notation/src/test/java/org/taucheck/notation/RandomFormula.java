package org.taucheck.notation;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A random formula, typed in the {@code .tau} notation and printed in a random style of LaTeX.
 *
 * @param typed with brackets around every part
 * @param latex with only those that it needs, and others at random
 * @param level how tightly the LaTeX binds
 */
record RandomFormula(String typed, String latex, Level level) {
    static final String MACROS = """
            \\newcommand{\\T}[2][0]{\\tau_{#2}^{(#1)}} \\def\\br#1{\\left(#1\\right)} \\let\\fr\\frac \\def\\la{\\lambda}
            \\DeclareMathOperator{\\Pf}{Pf} \\def\\quot(#1|#2){{#1\\over#2}}
            """;
    static final String NAMES = """
            param a, b, lambda
            random c(i), tau(n, k)
            random pfaffian G
            notation $c_i$ = c(i)
            notation $\\tau_n^{(k)}$ = tau(n, k)
            notation $\\Pf(L)$ = G(L)
            """;

    enum Level {
        SUM,
        /** A sum or a product sign, which takes in what follows. */
        OPEN,
        PRODUCT,
        SCRIPTED,
        ATOM
    }

    static RandomFormula of(long seed) {
        return new Maker(new Random(seed)).formula(3, List.of("n"));
    }

    private record Maker(Random random) {
        String any(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        String style(List<String> parts, String... templates) {
            String text = any(templates);
            for (int i = 0; i < parts.size(); i++) {
                text = text.replace("@" + (i + 1), parts.get(i));
            }
            return text;
        }

        String operand(RandomFormula formula, Level least) {
            boolean bracketed =
                    formula.level.compareTo(least) < 0 || (formula.level == Level.SUM && random.nextBoolean());
            return bracketed
                    ? style(
                            List.of(formula.latex),
                            "(@1)",
                            "\\left( @1 \\right)",
                            "\\Bigl(@1\\Bigr)",
                            "\\br{@1}",
                            "{\\big(}@1{\\big)}",
                            "\\left[ (@1) + 0  \\right]")
                    : formula.latex;
        }

        String index(List<String> variables) {
            return any("", "2") + variables.get(random.nextInt(variables.size())) + any("", "+1", "-2");
        }

        RandomFormula leaf(List<String> variables) {
            List<String> at = List.of(index(variables), index(variables));
            List<String> typed =
                    at.stream().map(index -> index.replaceFirst("^2", "2*")).toList();
            String number = any("2", "13", "0.25");
            return switch (random.nextInt(7)) {
                case 0 -> new RandomFormula(number, number, Level.ATOM);
                case 1 -> new RandomFormula("lambda", any("\\lambda ", "\\la ", "λ", "{\\lambda}"), Level.ATOM);
                case 2 ->
                    new RandomFormula(style(typed, "c(@1)"), style(at, "c_{@1}", "{c_{ @1 }}", "{c}_{@1}"), Level.ATOM);
                case 3 ->
                    new RandomFormula(
                            style(typed, "tau(@1, @2)"),
                            style(at, "\\tau_{@1}^{(@2)}", "\\tau^{\\left(@2\\right)}_{@1}", "\\T[@2]{@1}"),
                            Level.SCRIPTED);
                case 4 ->
                    new RandomFormula(
                            "G(0..2*n-1)",
                            any(
                                    "\\Pf(0,\\dots,2n-1)",
                                    "\\text{Pf}(0,1,\\cdots,2n-1)",
                                    "{\\rm Pf}\\left(0, ..., 2n-2, 2n-1\\right)"),
                            Level.SCRIPTED);
                default -> {
                    String letter = any("a", "b");
                    yield new RandomFormula(letter, letter, Level.ATOM);
                }
            };
        }

        RandomFormula formula(int depth, List<String> variables) {
            if (depth == 0) {
                return leaf(variables);
            }
            RandomFormula left = formula(depth - 1, variables);
            RandomFormula right = formula(random.nextInt(depth), variables);
            List<String> typed = List.of(left.typed, right.typed);
            String sign = any("+", "-");
            return switch (random.nextInt(7)) {
                case 0, 1 ->
                    new RandomFormula(
                            style(typed, "(@1 " + sign + " @2)"),
                            left.latex
                                    + any("", " ", "\n", " % a remark\n")
                                    + sign
                                    + any("", " ", "{}")
                                    + operand(right, Level.OPEN),
                            Level.SUM);
                case 2 -> product(left, right);
                case 3 ->
                    new RandomFormula(
                            style(typed, "(@1/(@2 + a^9))"),
                            style(
                                    List.of(left.latex, right.latex + "+a^9"),
                                    "\\frac{@1}{@2}",
                                    "\\dfrac {@1} {@2}",
                                    "\\fr{@1}{@2}",
                                    "{@1\\over @2}",
                                    "\\quot({@1}|{@2})"),
                            Level.PRODUCT);
                case 4 ->
                    new RandomFormula(
                            style(typed, "(@1^(n+1))"),
                            operand(left, Level.ATOM) + any("^{n+1}", " ^ {1 + n}"),
                            Level.SCRIPTED);
                case 5 -> new RandomFormula(style(typed, "(-@1)"), "-" + operand(left, Level.OPEN), Level.SUM);
                default -> loop(depth, variables);
            };
        }

        RandomFormula product(RandomFormula left, RandomFormula right) {
            String second = operand(right, Level.PRODUCT);
            boolean needsSign = second.matches("(?s)([\\d(]|\\\\(d?fr|left|Bigl|br|quot)|\\{).*");
            return new RandomFormula(
                    "(" + left.typed + "*" + right.typed + ")",
                    operand(left, Level.PRODUCT)
                            + (needsSign ? any("\\cdot ", " \\times ") : any("", " ", "\\,", "\\cdot "))
                            + second,
                    Level.PRODUCT);
        }

        RandomFormula loop(int depth, List<String> variables) {
            String variable = List.of("i", "j", "k").get(variables.size() - 1);
            RandomFormula body = formula(
                    depth - 1,
                    Stream.concat(variables.stream(), Stream.of(variable)).toList());
            String form = any("sum", "prod");
            String limits = style(
                    List.of(variable),
                    "_{@1=1}^n",
                    "\\limits^{n}_{@1 = 1}",
                    "_{1\\le @1\\leq n}",
                    "_{0<@1<n+1}",
                    "_{@1=1,\\ldots,n}");
            return new RandomFormula(
                    form + "(" + body.typed + " for " + variable + " in 1..n)",
                    "\\" + form + limits + " " + operand(body, Level.SCRIPTED),
                    Level.OPEN);
        }
    }
}
