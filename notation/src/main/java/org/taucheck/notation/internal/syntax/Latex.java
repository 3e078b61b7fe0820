package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.internal.syntax.Syntax.Operator;

/** Typesets the notation as a paper would: {@code tau(n+1, k, l)} becomes tau with n+1 below and k, l above. */
public final class Latex {
    private Latex() {}

    /** Typesets each {@code equation} statement of a text, such as an {@code Equation}'s own, without its head. */
    public static List<String> equations(String statements) {
        List<String> lines = new ArrayList<>();
        for (Statement statement : Parser.statements(new Source("equation", statements, null), Integer.MAX_VALUE)) {
            if (statement instanceof Statement.EquationLine line) {
                lines.add(of(line.left()) + " = " + of(line.right()));
            }
        }
        return lines;
    }

    /** Typesets an expression given as text. */
    public static String expression(String text) {
        return of(Parser.query(new Source("expression", text, null), Integer.MAX_VALUE)
                .body());
    }

    /** Typesets an expression or a condition. */
    public static String of(Syntax syntax) {
        if (syntax instanceof Syntax.Literal) {
            return syntax.span().text();
        } else if (syntax instanceof Syntax.Name name) {
            return name(name.text());
        } else if (syntax instanceof Syntax.Binary binary) {
            return binary(binary);
        } else if (syntax instanceof Syntax.Call call) {
            return call(call);
        } else if (syntax instanceof Syntax.Negation negation) {
            return "-" + factor(negation.operand());
        } else if (syntax instanceof Syntax.Not not) {
            return "\\text{not } " + of(not.operand());
        } else if (syntax instanceof Syntax.Group group) {
            return round(of(group.inner()));
        } else if (syntax instanceof Syntax.Range range) {
            return of(range.from()) + ",\\dots," + of(range.to())
                    + (range.step() == null ? "" : "\\text{ by }" + of(range.step()));
        } else if (syntax instanceof Syntax.Brackets brackets) {
            return "\\left[" + list(brackets.items()) + "\\right]";
        } else if (syntax instanceof Syntax.Generator generator) {
            return of(generator.body()) + " : " + loops(generator.loops(), ",\\ ");
        }
        return "\\cdot";
    }

    /** Typesets loops, with a separator between them. */
    public static String loops(Syntax.Loops loops, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (Syntax.Loop loop : loops.loops()) {
            text.add(of(loop.variable()) + (loop.list() instanceof Syntax.Range ? " = " : " \\in ") + of(loop.list()));
        }
        if (loops.condition() != null) {
            text.add(of(loops.condition()));
        }
        return text.toString();
    }

    /** Typesets a name: Greek where it spells a Greek letter, with trailing digits lowered, and otherwise as text. */
    public static String name(String name) {
        int stem = name.length();
        while (stem > 1 && Characters.isDigit(name.charAt(stem - 1))) {
            stem--;
        }
        String word = name.substring(0, stem);
        String greek = Greek.letter(word);
        String set;
        if (greek != null) {
            set = "\\" + greek;
        } else if (word.chars().allMatch(c -> c < 128 && Character.isLetter(c))) {
            set = word.length() == 1 ? word : "\\mathrm{" + word + "}";
        } else {
            set = "\\text{" + escaped(word) + "}";
        }
        return stem == name.length() ? set : "{" + set + "_{" + name.substring(stem) + "}}";
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\\' -> safe.append("\\textbackslash{}");
                case '^' -> safe.append("\\textasciicircum{}");
                case '~' -> safe.append("\\textasciitilde{}");
                case '_', '{', '}', '$', '&', '#', '%' -> safe.append('\\').append(c);
                default -> safe.append(c);
            }
        }
        return safe.toString();
    }

    private static String binary(Syntax.Binary binary) {
        Syntax left = binary.left();
        Syntax right = binary.right();
        return switch (binary.operator()) {
            case PLUS, MINUS -> of(left) + " " + binary.operator().spelling() + " " + factor(right);
            case TIMES -> {
                String second = factor(right);
                boolean dot = Characters.isDigit(second.charAt(0)) || second.startsWith("\\frac");
                yield (isBigOperator(left) ? round(of(left)) : of(left)) + (dot ? " \\cdot " : " ") + second;
            }
            case DIVIDE ->
                left instanceof Syntax.Negation negation
                        ? "-\\frac{" + bare(negation.operand()) + "}{" + bare(right) + "}"
                        : "\\frac{" + bare(left) + "}{" + bare(right) + "}";
            case POWER -> (left instanceof Syntax.Call ? round(of(left)) : of(left)) + "^{" + bare(right) + "}";
            case EQUAL -> of(left) + " = " + of(right);
            case UNEQUAL -> of(left) + " \\ne " + of(right);
            case LESS, GREATER -> of(left) + " " + binary.operator().spelling() + " " + of(right);
            case AT_MOST -> of(left) + " \\le " + of(right);
            case AT_LEAST -> of(left) + " \\ge " + of(right);
            case IN -> of(left) + " \\in " + (right instanceof Syntax.Range ? "\\{" + of(right) + "\\}" : of(right));
            case AND, OR -> of(left) + "\\text{ " + binary.operator().spelling() + " }" + of(right);
        };
    }

    /** Whether it ends in a sum or product sign, which would swallow a factor that follows. */
    private static boolean isBigOperator(Syntax syntax) {
        if (syntax instanceof Syntax.Binary product && product.operator() == Operator.TIMES) {
            return isBigOperator(product.right());
        } else if (syntax instanceof Syntax.Negation negation) {
            return isBigOperator(negation.operand());
        }
        return syntax instanceof Syntax.Call call
                && (call.callee().text().equals("sum") || call.callee().text().equals("prod"));
    }

    private static String call(Syntax.Call call) {
        String name = call.callee().text();
        List<Syntax> arguments = call.arguments();
        if (arguments.size() == 1 && arguments.get(0) instanceof Syntax.Generator generator) {
            return aggregate(name, generator);
        }
        String special = special(name, arguments);
        if (special != null) {
            return special;
        }
        boolean indices = call.site().isEmpty() && !arguments.isEmpty() && !name.equals("Pf");
        for (Syntax argument : arguments) {
            indices &= argument.descendants().stream()
                    .noneMatch(part -> part instanceof Syntax.Call
                            || part instanceof Syntax.Range
                            || part instanceof Syntax.Brackets);
        }
        if (!indices || arguments.size() > 4) {
            return name(name) + round(list(arguments)) + (call.site().isEmpty() ? "" : "^{" + list(call.site()) + "}");
        }
        return arguments.size() < 3
                ? name(name) + "_{" + list(arguments) + "}"
                : name(name) + "_{" + of(arguments.get(0)) + "}^{" + list(arguments.subList(1, arguments.size())) + "}";
    }

    private static @Nullable String special(String name, List<Syntax> arguments) {
        int count = arguments.size();
        if (name.equals("diff") && count > 1) {
            return derivatives("\\partial", arguments.subList(1, count)) + bracketed(arguments.get(0));
        } else if (name.equals("hirota") && count > 2) {
            return derivatives("D", arguments.subList(2, count)) + bracketed(arguments.get(0)) + " \\cdot "
                    + bracketed(arguments.get(1));
        } else if (name.equals("binomial") && count == 2) {
            return "\\binom{" + of(arguments.get(0)) + "}{" + of(arguments.get(1)) + "}";
        } else if (name.equals("factorial") && count == 1) {
            return bracketed(arguments.get(0)) + "!";
        } else if (List.of("mod", "div", "min", "max", "abs", "len", "even", "odd", "sort", "subsets")
                .contains(name)) {
            return name(name) + round(list(arguments));
        }
        return null;
    }

    private static String derivatives(String symbol, List<Syntax> times) {
        Map<String, Integer> orders = new LinkedHashMap<>();
        times.forEach(time -> orders.merge(of(time), 1, Integer::sum));
        StringBuilder text = new StringBuilder();
        orders.forEach(
                (time, order) -> text.append(symbol + "_{" + time + "}" + (order > 1 ? "^{" + order + "}" : "")));
        return text + "\\,";
    }

    private static String aggregate(String name, Syntax.Generator generator) {
        String loops = "_{\\substack{" + loops(generator.loops(), " \\\\ ") + "}}";
        if (name.equals("sum") || name.equals("prod")) {
            String body = of(generator.body());
            return "\\" + name + loops + " " + (generator.body().summands().size() > 1 ? round(body) : body);
        }
        return (name.equals("det") ? "\\det" : name(name)) + round(of(generator.body())) + loops;
    }

    private static String list(List<Syntax> items) {
        return items.stream().map(Latex::of).collect(Collectors.joining(","));
    }

    /** An operand after an operator: a leading minus needs brackets there. */
    private static String factor(Syntax syntax) {
        String text = of(syntax);
        return text.startsWith("-") ? round(text) : text;
    }

    private static String bracketed(Syntax syntax) {
        return syntax instanceof Syntax.Binary || syntax instanceof Syntax.Negation ? round(of(syntax)) : of(syntax);
    }

    /** An operand that LaTeX groups by its position, so that the user's brackets can go. */
    private static String bare(Syntax syntax) {
        return of(syntax instanceof Syntax.Group group ? group.inner() : syntax);
    }

    private static String round(String inside) {
        return "\\left(" + inside + "\\right)";
    }
}
