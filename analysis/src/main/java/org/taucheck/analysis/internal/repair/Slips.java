package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.analysis.internal.text.Formulae;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Source;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.notation.internal.syntax.Syntax.Operator;

/** Lists every single slip that could be undone in one statement. */
final class Slips {
    private static final double SIGN = 1;
    private static final double OFF_BY_ONE = 1.02;
    private static final double INVERTED = 1.04;
    private static final double EXCHANGED = 1.06;
    private static final double RENAMED = 1.08;
    private static final double TERM = 1.5;

    /** Added for a slip that needs text put in: a wrong mark is likelier than a forgotten one. */
    private static final double INSERTED = 0.01;

    private static final int LARGEST_SMALL_INTEGER = 1000;

    private final Program program;
    private final Kin kin;
    private final List<Change> changes = new ArrayList<>();

    private Slips(Program program, Kin kin) {
        this.program = program;
        this.kin = kin;
    }

    /** A claim's own loops are left alone: changing those is a matter for {@link Weakenings}. */
    static List<Change> in(Statement statement, Program program) {
        Slips slips = new Slips(program, new Kin(program, statement));
        if (statement instanceof Statement.Flow flow) {
            slips.clause(flow.clause());
        } else if (statement instanceof Statement.Clause clause) {
            slips.clause(clause);
        } else if (statement instanceof Statement.EquationLine line) {
            slips.sides(line.left(), line.right(), line.axes());
        } else if (statement instanceof Statement.Assertion claim) {
            slips.sides(
                    claim.left(),
                    claim.right(),
                    claim.loops().loops().stream().map(Syntax.Loop::variable).toList());
        } else if (statement instanceof Statement.Declaration declaration) {
            slips.symmetry(declaration);
        }
        return slips.changes;
    }

    private void add(String description, double cost, Edit... edits) {
        changes.add(Change.of(description, cost, edits));
    }

    private void replace(Syntax old, String text, double cost) {
        add("replace " + old.span().oneLine() + " by " + text, cost, new Edit(old.span(), text));
    }

    private void symmetry(Statement.Declaration declaration) {
        if (declaration.kind() == Statement.Kind.RANDOM && declaration.arity() >= 2) {
            String text = declaration.span().text();
            for (String word : List.of("symmetric", "skew")) {
                add(
                        "make " + declaration.name().text() + " " + word,
                        2 * TERM,
                        new Edit(declaration.span(), text.substring(0, text.lastIndexOf(')') + 1) + " " + word));
            }
        }
    }

    private void sides(Syntax left, @Nullable Syntax right, List<Syntax.Name> variables) {
        List<String> names = variables.stream().map(Syntax.Name::text).toList();
        if (right != null) {
            expression(right, names, false);
        }
        expression(left, names, false);
    }

    private void clause(Statement.Clause clause) {
        List<String> names = new ArrayList<>();
        for (Syntax pattern : clause.head().children()) {
            Affine number = Affine.of(pattern);
            if (number != null && number.multiples().isEmpty()) {
                shift(pattern, number, false);
                replace(pattern, Long.toString(-number.constant()), SIGN + INSERTED);
            }
            pattern.descendants().stream()
                    .filter(part -> part instanceof Syntax.Name name && !kin.isLabel(name.text()))
                    .forEach(part -> names.add(((Syntax.Name) part).text()));
        }
        exchange(clause.head().site());
        exchange(clause.head().arguments());
        expression(clause.body(), names, false);
        if (clause.condition() != null) {
            visit(clause.condition(), names, false);
        }
    }

    /** An expression that stands by itself: a side, a body, an argument, or the inside of brackets. */
    private void expression(Syntax syntax, List<String> variables, boolean isIndex) {
        if (!(syntax instanceof Syntax.Range
                || syntax instanceof Syntax.Brackets
                || syntax instanceof Syntax.Generator)) {
            List<Term> terms = Term.of(syntax);
            for (Term term : terms) {
                term(term, syntax, terms.size(), isIndex);
            }
            if (terms.size() > 1) {
                add(
                        "change the sign of " + syntax.span().oneLine(),
                        SIGN + 2 * INSERTED,
                        terms.stream().map(Term::negated).toArray(Edit[]::new));
            }
            if (isIndex || terms.isEmpty()) {
                shift(syntax, Affine.of(syntax), false);
            }
        }
        visit(syntax, variables, isIndex);
    }

    private void term(Term term, Syntax sum, int terms, boolean isIndex) {
        String text = term.body().span().oneLine();
        Edit negated = term.negated();
        add("change the sign of " + text, SIGN + (negated.span().text().isEmpty() ? INSERTED : 0), negated);
        if (terms > 1) {
            add("remove the term " + text, TERM, term.removed(sum));
        }
        Span start = term.factors().get(0).syntax().span();
        add("double the term " + text, OFF_BY_ONE + 20 * INSERTED, Edit.before(start, "2*"));
        for (String param : isIndex ? List.<String>of() : kin.params()) {
            add("multiply " + text + " by " + param, TERM, Edit.before(start, param + "*"));
        }
    }

    /** Moves an integer expression up and down by one. */
    private void shift(Syntax syntax, @Nullable Affine affine, boolean needsBrackets) {
        for (int by : new int[] {1, -1}) {
            String text = affine != null
                    ? affine.withConstant(affine.constant() + by).toString()
                    : syntax.span().text() + (by > 0 ? "+1" : "-1");
            boolean bare = !needsBrackets || Formulae.isAtom(Formulae.parse(text));
            replace(
                    syntax,
                    bare ? text : "(" + text + ")",
                    OFF_BY_ONE + (text.length() > syntax.span().text().length() ? INSERTED : 0));
        }
    }

    private void visit(Syntax syntax, List<String> variables, boolean isIndex) {
        if (syntax instanceof Syntax.Literal literal) {
            Affine number = Affine.of(literal);
            if (number != null && number.constant() <= LARGEST_SMALL_INTEGER) {
                shift(literal, number, true);
            }
        } else if (syntax instanceof Syntax.Name name) {
            name(name, variables, isIndex);
        } else if (syntax instanceof Syntax.Binary binary) {
            binary(binary, variables, isIndex);
        } else if (syntax instanceof Syntax.Call call) {
            kin.of(call).forEach(other -> replace(call.callee(), other, RENAMED));
            exchange(call.site());
            exchange(call.arguments());
            call.children().forEach(argument -> expression(argument, variables, true));
        } else if (syntax instanceof Syntax.Generator generator) {
            List<String> inner = new ArrayList<>(variables);
            generator.loops().loops().forEach(loop -> inner.add(loop.variable().text()));
            for (Syntax.Loop loop : generator.loops().loops()) {
                Span start = generator.body().span();
                for (String shift : List.of("", "+1")) {
                    String exponent = loop.variable().text() + shift;
                    String sign = "(-1)^" + (shift.isEmpty() ? exponent : "(" + exponent + ")");
                    add(
                            "multiply the summand by " + sign,
                            TERM,
                            new Edit(
                                    start,
                                    sign + "*"
                                            + (Term.isSum(generator.body())
                                                            || generator
                                                                    .body()
                                                                    .span()
                                                                    .text()
                                                                    .startsWith("-")
                                                    ? "(" + start.text() + ")"
                                                    : start.text())));
                }
            }
            expression(generator.body(), inner, false);
            generator.loops().parts().forEach(part -> visit(part, inner, true));
        } else if (syntax instanceof Syntax.Negation negation) {
            add(
                    "change the sign of " + negation.operand().span().oneLine(),
                    SIGN,
                    new Edit(syntax.span(), negation.operand().span().text()));
            visit(negation.operand(), variables, isIndex);
        } else {
            exchange(syntax instanceof Syntax.Brackets ? syntax.children() : List.of());
            syntax.children()
                    .forEach(child -> expression(child, variables, isIndex || !(syntax instanceof Syntax.Group)));
        }
    }

    private void name(Syntax.Name name, List<String> variables, boolean isIndex) {
        String text = name.text();
        boolean variable = variables.contains(text);
        for (String other : variable ? variables : kin.of(text)) {
            if (!other.equals(text)) {
                replace(name, other, RENAMED);
            }
        }
        if (variable || program.isDefined(text)) {
            shift(name, isIndex ? null : Affine.of(name), true);
        }
        if (!variable && kin.params().contains(text)) {
            invert(name);
            replace(name, text + "^2", OFF_BY_ONE + 10 * INSERTED);
        }
    }

    /** Writes 1/lam in the way that suits what stands around lam. */
    private void invert(Syntax.Name name) {
        Source source = name.span().source();
        String before = source.text().substring(0, name.span().start());
        String description = "invert " + name.text();
        int end = name.span().end();
        if (source.text().startsWith("^", end)
                || source.text().startsWith("**", end)
                || before.endsWith("^")
                || before.endsWith("**")) {
            add(description, INVERTED + INSERTED, new Edit(name.span(), "(1/" + name.text() + ")"));
        } else if (before.matches("(?s).*[^\\w.^/]1/")) {
            add(description, INVERTED, new Edit(new Span(source, before.length() - 2, before.length()), ""));
        } else if (before.stripTrailing().endsWith("*")
                || before.stripTrailing().endsWith("/")) {
            int at = before.stripTrailing().length() - 1;
            add(description, INVERTED, new Edit(new Span(source, at, at + 1), before.charAt(at) == '*' ? "/" : "*"));
        } else {
            add(description, INVERTED, Edit.before(name.span(), "1/"));
        }
    }

    private void binary(Syntax.Binary binary, List<String> variables, boolean isIndex) {
        Syntax right = binary.right();
        Operator operator = binary.operator();
        if (operator == Operator.POWER) {
            Affine exponent = Affine.of(right);
            if (exponent != null && exponent.multiples().isEmpty() && exponent.constant() == 2) {
                replace(binary, binary.left().span().text(), OFF_BY_ONE - INSERTED);
            }
            if (!(right instanceof Syntax.Group)) {
                shift(right, exponent, true);
                if (!(right instanceof Syntax.Negation)) {
                    add(
                            "change the sign of the exponent " + right.span().oneLine(),
                            SIGN + INSERTED,
                            Edit.before(right.span(), "-"));
                }
            }
        } else if (operator == Operator.TIMES || operator == Operator.DIVIDE) {
            add(
                    (operator == Operator.TIMES ? "divide by " : "multiply by ")
                            + right.span().oneLine(),
                    INVERTED + INSERTED,
                    new Edit(binary.sign(), operator == Operator.TIMES ? "/" : "*"));
            if (binary.left() instanceof Syntax.Name || binary.left() instanceof Syntax.Literal) {
                replace(
                        binary,
                        operator == Operator.TIMES
                                ? right.span().text()
                                : binary.left().span().text(),
                        TERM);
            }
        } else if (!operator.isArithmetic() && operator.compareTo(Operator.IN) < 0) {
            for (String other : List.of("<", "<=", ">", ">=", "==", "!=")) {
                boolean sameWay = other.charAt(0) == operator.spelling().charAt(0);
                add("compare with " + other, sameWay ? OFF_BY_ONE : TERM, new Edit(binary.sign(), other));
            }
        }
        visit(binary.left(), variables, isIndex && operator != Operator.POWER);
        visit(right, variables, isIndex || operator == Operator.POWER);
    }

    private void exchange(List<Syntax> items) {
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                Span a = items.get(i).span();
                Span b = items.get(j).span();
                add(
                        "exchange " + a.oneLine() + " and " + b.oneLine(),
                        EXCHANGED,
                        new Edit(a, b.text()),
                        new Edit(b, a.text()));
            }
        }
    }
}
