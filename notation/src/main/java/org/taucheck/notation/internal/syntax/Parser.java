package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.source.Spelling;

/** Parses statements. A word such as {@code claim} starts one only when a name follows, so none is reserved. */
public final class Parser {
    private static final List<String> KEYWORDS = List.of(
            "param",
            "variable",
            "random",
            "labels",
            "pfaffian",
            "equation",
            "claim",
            "refute",
            "flow",
            "discover",
            "include",
            "paper",
            "notation");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final LatexParser latex;
    private final List<Statement> statements = new ArrayList<>();

    private Parser(Source source, boolean layout, int maxNesting) {
        tokens = new Tokens(Lexer.tokens(source, layout));
        expressions = new ExpressionParser(tokens, maxNesting);
        latex = new LatexParser(tokens, expressions);
    }

    /**
     * Parses a file. Deep nesting needs a deep stack.
     *
     * @throws Fault at the first error
     */
    public static List<Statement> statements(Source source, int maxNesting) {
        Parser parser = new Parser(source, true, maxNesting);
        while (parser.tokens.hasMore()) {
            parser.statement();
            parser.tokens.endStatement();
        }
        for (Statement statement : parser.statements) {
            if (!(statement instanceof Statement.Assertion)) {
                // A claim is looked at when it is resolved, so that its fault spares the others.
                LoweredIndices.refuse(statement);
            }
        }
        return parser.statements;
    }

    /**
     * Parses {@code EXPR [for LOOPS]}.
     *
     * @throws Fault at the first error
     */
    public static Syntax.Generator query(Source source, int maxNesting) {
        Parser parser = new Parser(source, false, maxNesting);
        Syntax body = parser.expressions.any();
        Syntax.Loops loops = parser.expressions.loops();
        Span span = parser.tokens.since(body.span());
        parser.tokens.endStatement();
        Syntax.Generator query = new Syntax.Generator(span, body, loops);
        LoweredIndices.refuse(query, Set.of());
        return query;
    }

    /** Returns the words that cannot be names. */
    public static Set<String> reservedWords() {
        return Lexer.RESERVED;
    }

    /** Returns the words that can be names, but would be taken for themselves in some statement. */
    public static Set<String> keywords() {
        Set<String> words = new HashSet<>(KEYWORDS);
        Collections.addAll(words, "by", "of", "skew", "symmetric", "solving", "printed");
        return words;
    }

    /** Parses {@code A = B = C}. */
    public static List<Syntax> sides(Source source, int maxNesting) {
        Parser parser = new Parser(source, false, maxNesting);
        List<Syntax> sides = new ArrayList<>();
        do {
            sides.add(parser.expressions.value());
        } while (parser.tokens.accept("="));
        parser.tokens.endStatement();
        return sides;
    }

    private void statement() {
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        if (first.kind() != Token.Kind.NAME) {
            throw first.span()
                    .error("a statement cannot start with '" + first.span().oneLine()
                            + "'; to continue the line above, indent this one; a comment starts with #");
        }
        if (second.is("=") || second.is("(") || second.is("[")) {
            statements.add(clause());
            return;
        }
        Span start = tokens.next().span();
        switch (first.text()) {
            case "param" -> declarations(Statement.Kind.PARAM);
            case "variable" -> declarations(Statement.Kind.VARIABLE);
            case "labels" -> declarations(Statement.Kind.LABEL);
            case "pfaffian" -> declarations(Statement.Kind.PFAFFIAN);
            case "random" ->
                declarations(
                        tokens.peek(1).kind() == Token.Kind.NAME && tokens.accept("pfaffian")
                                ? Statement.Kind.RANDOM_PFAFFIAN
                                : Statement.Kind.RANDOM);
            case "equation" -> equation(start);
            case "claim", "refute" -> assertion(start, first.is("refute"));
            case "flow" -> flow(start);
            case "discover" -> discover(start);
            case "include" -> include(start);
            case "paper" -> statements.add(latex.paper(start));
            case "notation" -> statements.add(latex.notation(start));
            default -> {
                String near = Spelling.nearest(first.text(), KEYWORDS);
                throw start.error("'" + first.text() + "' starts no statement; "
                        + (near != null
                                ? "did you mean '" + near + "'?"
                                : "write a definition such as f(n) = ..., or start with one of "
                                        + String.join(", ", KEYWORDS)));
            }
        }
    }

    private void declarations(Statement.Kind kind) {
        statements.addAll(new DeclarationParser(tokens, expressions, kind).parse());
    }

    private Statement.Clause clause() {
        Syntax.Name name = tokens.name("a name to define");
        Syntax.Call head = tokens.peek().is("(") || tokens.peek().is("[")
                ? expressions.call(name)
                : new Syntax.Call(name.span(), name, List.of(), List.of());
        tokens.expect("=", "to define " + name.text() + " (a formula to check starts with 'claim NAME:')");
        Syntax body = expressions.value();
        Syntax condition = tokens.accept("if") ? expressions.condition() : null;
        if (tokens.peek().is("for")) {
            throw tokens.peek()
                    .span()
                    .error("a definition takes no 'for': restrict it with 'if', or start a formula to check with"
                            + " 'claim NAME:'");
        }
        return new Statement.Clause(tokens.since(name.span()), head, body, condition);
    }

    private void equation(Span start) {
        Syntax.Name name = tokens.name("the equation's name");
        List<Syntax.Name> parameters = tokens.bracketedNames();
        List<Syntax.Name> axes = List.of();
        if (!tokens.accept(":")) {
            tokens.expect("at", "and the axes, as in 'equation " + name.text() + "(tau) at n, k: ...'");
            axes = tokens.names("the name of an axis");
            tokens.expect(":", "after the axes");
        }
        Syntax left = expressions.value();
        tokens.expect("=", "between the two sides");
        Syntax right = expressions.value();
        statements.add(new Statement.EquationLine(tokens.since(start), name, parameters, axes, left, right));
    }

    private Syntax.Name title(String keyword) {
        Syntax.Name name = tokens.name("a name, as in '" + keyword + " NAME: ...'");
        colon(keyword);
        return name;
    }

    private void colon(String keyword) {
        tokens.expect(":", "after the name, as in '" + keyword + " NAME: ...' (a name has only letters, digits and _)");
    }

    private void assertion(Span start, boolean refutation) {
        String keyword = refutation ? "refute" : "claim";
        Syntax.Name name = tokens.name("a name, as in '" + keyword + " NAME: ...'");
        boolean upToSigns = tokens.accept("up");
        if (upToSigns) {
            tokens.expect("to", "as in '" + keyword + " NAME up to signs: ...'");
            tokens.expect("signs", "as in '" + keyword + " NAME up to signs: ...'");
        }
        colon(keyword);
        List<Syntax> sides = new ArrayList<>();
        Syntax printed = latex.printed();
        do {
            sides.add(printed != null ? printed : expressions.value());
        } while (printed == null && tokens.accept("="));
        if (printed == null
                && sides.size() == 1
                && (!(sides.get(0) instanceof Syntax.Call) || tokens.peek().is("=="))) {
            throw tokens.unexpected("a single '=' between the two sides");
        }
        if (tokens.peek().is("if")) {
            throw tokens.peek().span().error("a claim's condition comes after its loops: for n in 0..5 if even(n)");
        }
        Syntax.Loops loops = expressions.loops();
        statements.add(new Statement.Assertion(tokens.since(start), refutation, upToSigns, name, sides, loops));
    }

    private void flow(Span start) {
        Syntax.Name time = title("flow");
        Statement.Clause clause = clause();
        statements.add(new Statement.Flow(tokens.since(start), time, clause));
    }

    private void discover(Span start) {
        Syntax.Name name = title("discover");
        tokens.expect("degree", "as in 'discover " + name.text() + ": degree 2 in LIST for LOOPS'");
        Syntax degree = expressions.value();
        tokens.expect("in", "and the list of values");
        Syntax list = expressions.value();
        Syntax.Loops loops = expressions.loops();
        statements.add(new Statement.Discover(tokens.since(start), name, degree, list, loops));
    }

    private void include(Span start) {
        if (tokens.peek().kind() != Token.Kind.STRING) {
            throw tokens.unexpected("a file name in double quotes");
        }
        String path = tokens.next().text();
        statements.add(new Statement.Include(tokens.since(start), path));
    }
}
