package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.source.Greek;
import org.taucheck.internal.terms.tree.Printer.Level;
import org.taucheck.internal.terms.tree.Printer.Text;

/** The spelling of a paper: {@code tau(n+1, k, l)} becomes tau with n+1 below and k, l above. */
final class LatexDialect implements Dialect {
    private static final int MOST_INDICES = 4;

    @Override
    public Text number(Term.Literal literal) {
        BigFraction size = literal.value().abs();
        String written = literal.origin().span() == null ? "" : literal.span().text();
        boolean negative = literal.value().signum() < 0;
        if (size.isInteger() || written.matches("\\d*\\.\\d+")) {
            return new Text(
                    size.isInteger() ? RationalField.format(literal.value()) : written,
                    negative ? Level.SIGNED : Level.ATOM);
        }
        return new Text(
                (negative ? "-" : "")
                        + fraction(
                                size.getNumerator().toString(),
                                size.getDenominator().toString()),
                negative ? Level.SIGNED : Level.PRODUCT);
    }

    private static String fraction(String above, String below) {
        return "\\frac{" + above + "}{" + below + "}";
    }

    /** A name is Greek where it spells a Greek letter, has its trailing digits lowered, and is otherwise text. */
    @Override
    public String name(String name) {
        if (name.equals(Binder.BLANK)) {
            return "\\cdot";
        }
        int stem = name.length();
        while (stem > 1 && isDigit(name.charAt(stem - 1))) {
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

    /** Upright names would run together without a space. */
    private static boolean isWord(String factor) {
        return factor.startsWith("\\mathrm") || factor.startsWith("\\text");
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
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

    @Override
    public String comma() {
        return ",";
    }

    @Override
    public String sign(Printer printer, boolean minus) {
        return minus ? " - " : " + ";
    }

    @Override
    public String word(Operator operator) {
        return switch (operator) {
            case EQUAL -> " = ";
            case UNEQUAL -> " \\ne ";
            case AT_MOST -> " \\le ";
            case AT_LEAST -> " \\ge ";
            case LESS, GREATER -> " " + operator.spelling() + " ";
            case IN -> " \\in ";
            case NOT -> "\\text{not } ";
            default -> "\\text{ " + operator.spelling() + " }";
        };
    }

    @Override
    public String round(String inside) {
        return "\\left(" + inside + "\\right)";
    }

    @Override
    public String square(String inside) {
        return "\\left[" + inside + "\\right]";
    }

    @Override
    public String set(String range) {
        return "\\{" + range + "\\}";
    }

    @Override
    public String range(List<String> parts) {
        return parts.get(0) + ",\\dots," + parts.get(1) + (parts.size() > 2 ? "\\text{ by }" + parts.get(2) : "");
    }

    @Override
    public Text product(Printer printer, Term.Product product) {
        Term first = product.part(0);
        boolean negated = first.is(Operator.NEGATE) && product.isInverted(1);
        Text text = product.isInverted(1)
                ? printer.text(negated ? first.part(0) : first)
                : printer.operand(first, Level.SIGNED);
        for (int i = 1; i < product.parts().size(); i++) {
            if (product.isInverted(i)) {
                text = new Text(
                        fraction(text.text(), printer.text(product.part(i)).text()), Level.PRODUCT);
            } else {
                Text next = printer.trailing(product.part(i), Level.PRODUCT);
                boolean dot = isDigit(next.text().charAt(0))
                        || next.text().startsWith("\\frac")
                        || next.text().startsWith(".");
                text = new Text(
                        (text.open() ? round(text.text()) : text.text())
                                + (dot ? " \\cdot " : isWord(next.text()) || isWord(text.text()) ? "\\, " : " ")
                                + next.text(),
                        Level.PRODUCT,
                        next.open());
            }
        }
        return negated ? new Text("-" + text.text(), Level.SIGNED, text.open()) : text;
    }

    @Override
    public Text power(Printer printer, Term base, Term exponent) {
        Text below = printer.operand(base, Level.ATOM);
        boolean scripted = below.level() == Level.ATOM && !base.parts().isEmpty() && !base.isArithmetic();
        return new Text(
                (scripted ? round(printer.text(base).text()) : below.text()) + "^{"
                        + printer.text(exponent).text() + "}",
                Level.POWER);
    }

    @Override
    public Text call(Printer printer, Term.Call call) {
        if (call.calls(Symbol.Kind.BUILT_IN)
                && call.symbol().name().equals("matrix")
                && call.parts().stream().allMatch(row -> row.is(Operator.LIST))) {
            return new Text(
                    call.parts().stream()
                            .map(row -> row.parts().stream()
                                    .map(entry -> printer.text(entry).text())
                                    .collect(Collectors.joining(" & ")))
                            .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix} ", " \\end{pmatrix}")),
                    Level.ATOM);
        }
        Symbol.Host host = call.symbol().host();
        String template = host == null ? null : host.latex();
        if (template != null && call.symbol().name().equals("O") && mayBePole(call.part(0))) {
            // By custom a negative order means infinity, unless the point is printed.
            String point = printer.text(call.part(0).part(0)).text() + " \\to 0";
            return new Text(
                    "O_{" + point + "}" + round(printer.text(call.part(0)).text()), Level.POWER);
        } else if (template != null) {
            return new Text(filled(template, printer, call.arguments()), Level.POWER);
        }
        String name = name(printer.nameOf(call.symbol()));
        List<Term> arguments = call.arguments();
        if (!areIndices(call)) {
            return new Text(
                    name
                            + round(printer.list(arguments))
                            + (call.site().isEmpty() ? "" : "^{" + printer.list(call.site()) + "}"),
                    Level.ATOM);
        }
        int below = arguments.size() < 3 ? arguments.size() : 1;
        return new Text(
                name + "_{" + printer.list(arguments.subList(0, below)) + "}"
                        + (below == arguments.size()
                                ? ""
                                : "^{" + printer.list(arguments.subList(below, arguments.size())) + "}"),
                Level.ATOM);
    }

    /** Whether an order is a power of a small variable, with a minus in its exponent. */
    private static boolean mayBePole(Term order) {
        return order.is(Operator.POWER)
                && !(order.part(0) instanceof Term.Product)
                && Terms.within(List.of(order.part(1))).stream()
                        .anyMatch(part -> part.is(Operator.NEGATE)
                                || (part instanceof Term.Literal number
                                        && number.value().signum() < 0)
                                || (part instanceof Term.Sum sum
                                        && IntStream.range(0, sum.parts().size())
                                                .anyMatch(sum::isInverted)));
    }

    /** An argument that the template does not put in braces or bars gets brackets of its own, if it needs them. */
    private static String filled(String template, Printer printer, List<Term> arguments) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            if (template.charAt(i) == '#') {
                boolean enclosed = i > 0 && "{(|, ;".indexOf(template.charAt(i - 1)) >= 0;
                Term argument = arguments.get(template.charAt(++i) - '1');
                text.append(printer.operand(argument, enclosed ? Level.OR : Level.ATOM)
                        .text());
            } else {
                text.append(template.charAt(i));
            }
        }
        return text.toString();
    }

    private static boolean areIndices(Term.Call call) {
        return !call.calls(Symbol.Kind.FAMILY)
                && !call.calls(Symbol.Kind.BUILT_IN)
                && call.parts().size() <= MOST_INDICES
                && Terms.within(call.parts()).stream()
                        .allMatch(part -> part.parts().isEmpty() || part.isArithmetic());
    }

    @Override
    public Text derivative(Printer printer, Term.Operation derivative) {
        int functions = derivative.operator().differentiated();
        Map<Symbol, List<Term>> orders = new LinkedHashMap<>();
        for (Term.Operation.Order order : derivative.orders()) {
            orders.computeIfAbsent(order.time(), absent -> new ArrayList<>()).add(order.count());
        }
        StringBuilder text = new StringBuilder();
        orders.forEach((time, counts) -> {
            Affine collected = Affine.of(Terms.sum(counts));
            Term order = collected == null ? Terms.sum(counts) : collected.term();
            text.append((functions == 1 ? "\\partial" : "D") + "_{" + name(printer.nameOf(time)) + "}"
                    + (order.equals(Terms.ONE) ? "" : "^{" + printer.text(order).text() + "}"));
        });
        text.append(derivative.parts().stream()
                .limit(functions)
                .map(function -> printer.operand(function, Level.ATOM).text())
                .collect(Collectors.joining(" \\cdot ", "\\,", "")));
        return new Text(text.toString(), Level.PRODUCT, true);
    }

    @Override
    public Text comprehension(Printer printer, Term.Comprehension loop) {
        String below = "_{\\substack{" + loops(printer, loop.loops(), true) + "}}";
        String body = printer.text(loop.body()).text();
        return switch (loop.form()) {
            case SUM, PRODUCT ->
                new Text(
                        "\\" + loop.form().spelling() + below + " "
                                + printer.operand(loop.body(), Level.SIGNED).text(),
                        Level.PRODUCT,
                        true);
            case DETERMINANT -> new Text("\\det" + round(body) + below, Level.ATOM);
            case MATRIX -> new Text(round(body) + below, Level.ATOM);
            case PFAFFIAN -> new Text(name(loop.form().spelling()) + round(body) + below, Level.ATOM);
            case LIST -> new Text(square(body + " : " + loops(printer, loop.loops(), false)), Level.ATOM);
        };
    }

    @Override
    public String loops(Printer printer, Loops loops, boolean stacked) {
        StringJoiner text = new StringJoiner(stacked ? " \\\\ " : ";\\allowbreak\\quad ");
        for (int i = 0; i < loops.lists().size(); i++) {
            Term list = loops.lists().get(i);
            text.add(name(printer.nameOf(loops.variables().get(i)))
                    + (list.is(Operator.RANGE) ? " = " : " \\in ")
                    + printer.text(list).text());
        }
        if (loops.guard() != null) {
            text.add(printer.text(loops.guard()).text());
        }
        return text.toString();
    }
}
