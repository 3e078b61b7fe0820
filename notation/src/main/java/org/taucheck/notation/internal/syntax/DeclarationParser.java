package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Symmetry;

/** Parses what follows {@code param}, {@code variable}, {@code random}, {@code labels} or {@code pfaffian}. */
final class DeclarationParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Statement.Kind kind;
    private final boolean isData;

    private record Declared(Span span, Syntax.Name name, int arity, Symmetry symmetry, List<Syntax.Name> variables) {}

    DeclarationParser(Tokens tokens, ExpressionParser expressions, Statement.Kind kind) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.kind = kind;
        this.isData = kind == Statement.Kind.PARAM || kind == Statement.Kind.RANDOM;
    }

    /** An {@code of} applies to the names since the last one, and {@code solving} to them all. */
    List<Statement> parse() {
        List<Declared> all = new ArrayList<>();
        int waiting = 0;
        do {
            all.add(declared());
            if (isData && tokens.accept("of")) {
                List<Syntax.Name> variables = variables();
                all.subList(waiting, all.size()).forEach(each -> each.variables.addAll(variables));
                waiting = all.size();
            }
        } while (tokens.accept(","));
        Span start = tokens.peek().span();
        List<Syntax.Call> equations = isData && tokens.accept("solving") ? equations(all) : List.of();
        if (tokens.peek().kind() == Token.Kind.NAME) {
            throw tokens.unexpected(
                    kind == Statement.Kind.RANDOM
                            ? "a comma, 'skew', 'symmetric', 'of' or 'solving'"
                            : isData ? "a comma, 'of' or 'solving'" : "a comma");
        }
        List<Statement> statements = new ArrayList<>();
        for (Declared each : all) {
            statements.add(new Statement.Declaration(
                    each.span, kind, each.name, each.arity, each.symmetry, each.variables, !equations.isEmpty()));
        }
        if (!equations.isEmpty()) {
            statements.add(new Statement.Solving(
                    tokens.since(start), all.stream().map(Declared::name).toList(), equations));
        }
        return statements;
    }

    private Declared declared() {
        Syntax.Name name = tokens.name("a name to declare");
        boolean indexed = kind == Statement.Kind.RANDOM || kind == Statement.Kind.LABEL;
        if (!indexed
                && (tokens.peek().is("(")
                        || tokens.peek().is("[")
                        || tokens.peek().is("="))) {
            throw tokens.peek()
                    .span()
                    .error(
                            switch (kind) {
                                case PARAM ->
                                    "a param is a generic scalar; for an array write 'random " + name.text()
                                            + "(i)', for a function 'param " + name.text()
                                            + " of x', and for a number '" + name.text() + " = 2'";
                                case VARIABLE ->
                                    "a variable is a single name; for several write 'variable " + name.text() + "1, "
                                            + name.text() + "2'";
                                default -> "declare the name alone; its site and labels stand in the element clauses";
                            });
        }
        int arity = tokens.peek().is("(") ? tokens.bracketedNames().size() : 0;
        Symmetry symmetry = kind == Statement.Kind.RANDOM ? symmetry(arity) : Symmetry.NONE;
        return new Declared(tokens.since(name.span()), name, arity, symmetry, new ArrayList<>());
    }

    private Symmetry symmetry(int arity) {
        Token word = tokens.peek();
        if (!tokens.accept("skew") && !tokens.accept("symmetric")) {
            return Symmetry.NONE;
        } else if (arity < 2) {
            throw word.span().error("'" + word.text() + "' needs an array with at least two arguments");
        }
        return word.is("skew") ? Symmetry.SKEW : Symmetry.SYMMETRIC;
    }

    /** The list ends before a name that has arguments or an {@code of} of its own. */
    private List<Syntax.Name> variables() {
        List<Syntax.Name> variables = new ArrayList<>();
        do {
            variables.add(tokens.name("a variable, as in 'param f of x, t'"));
        } while (!tokens.peek(2).is("(") && !tokens.peek(2).is("of") && tokens.accept(","));
        return variables;
    }

    private List<Syntax.Call> equations(List<Declared> unknowns) {
        for (Declared unknown : unknowns) {
            if (unknown.symmetry != Symmetry.NONE) {
                throw unknown.span.error(
                        "an array with a symmetry cannot be solved for; state the symmetry's consequences as lines of the equation");
            }
        }
        List<Syntax.Call> equations = new ArrayList<>();
        do {
            Syntax.Name name = tokens.name("an equation on its arguments, as in 'solving dkp(tau)'");
            if (tokens.peek().is("(")) {
                equations.add(expressions.call(name));
            }
            if (tokens.peek().kind() != Token.Kind.END
                    && !tokens.peek().is(",")
                    && !tokens.peek().is("and")) {
                equations.clear();
            }
            if (equations.isEmpty()
                    || !equations.get(equations.size() - 1).callee().equals(name)) {
                throw name.span()
                        .error(
                                "'solving' takes named equations on their arguments, as in 'solving heat(f), ...'"
                                        + "\nState the formula first: 'equation NAME(u) at n: LEFT = RIGHT'. It holds at every site, so it takes no 'for'.");
            }
        } while (tokens.accept(",") || tokens.accept("and"));
        return equations;
    }
}
