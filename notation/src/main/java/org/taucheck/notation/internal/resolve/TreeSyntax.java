package org.taucheck.notation.internal.resolve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Turns the tree of a printed formula into the syntax that a typed one has, with each notation's right side put in. */
final class TreeSyntax {
    /** Starts the name of a built-in function that one of the file's names hides. No typed name can. */
    static final String BUILT_IN = "\\";

    private final List<Statement.Notation> notations;
    private final Vocabulary names;
    private final boolean blamesNotations;

    /** If it blames notations, their right sides keep their own places, and otherwise they take those of their symbols. */
    TreeSyntax(List<Statement.Notation> notations, Vocabulary names, boolean blamesNotations) {
        this.notations = notations;
        this.names = names;
        this.blamesNotations = blamesNotations;
    }

    Syntax of(Tree tree) {
        Span span = tree.span();
        return switch (tree.kind()) {
            case NUMBER -> new Syntax.Literal(span, number(tree.text()));
            case NAME -> new Syntax.Name(span, tree.text());
            case CALL -> call(tree, tree.text());
            case BUILT_IN -> call(tree, names.names().containsKey(tree.text()) ? BUILT_IN + tree.text() : tree.text());
            case NOTATION -> use(tree);
            case NEGATION -> new Syntax.Negation(span, of(tree.part(0)));
            case BINARY ->
                new Syntax.Binary(span, operator(tree.text()), tree.mark(), of(tree.part(0)), of(tree.part(1)));
            case GROUP -> new Syntax.Group(span, of(tree.part(0)));
            case RANGE ->
                new Syntax.Range(
                        span, of(tree.part(0)), of(tree.part(1)), tree.parts().size() > 2 ? of(tree.part(2)) : null);
            case LIST -> new Syntax.Brackets(span, all(tree.parts()));
            case GENERATOR -> generator(tree);
            case ARGUMENT, LOOP, OPERATOR -> throw new IllegalArgumentException(tree.kind() + " is no formula");
        };
    }

    /** Goes the other way, for syntax that is made of calls and arithmetic alone. Returns null for any other. */
    static @Nullable Tree plainTree(Syntax syntax, Vocabulary names) {
        List<Tree> parts = syntax.children().stream()
                .map(child -> plainTree(child, names))
                .filter(Objects::nonNull)
                .toList();
        if (parts.size() < syntax.children().size()) {
            return null;
        } else if (syntax instanceof Syntax.Name name) {
            return Tree.of(Tree.Kind.NAME, name.text(), parts, name.span());
        } else if (syntax instanceof Syntax.Literal literal && literal.value().isInteger()) {
            return Tree.of(Tree.Kind.NUMBER, literal.value().getNumerator().toString(), parts, literal.span());
        } else if (syntax instanceof Syntax.Call call && call.site().isEmpty()) {
            String callee = call.callee().text();
            return Tree.of(
                    names.names().containsKey(callee) ? Tree.Kind.CALL : Tree.Kind.BUILT_IN,
                    callee,
                    parts,
                    call.span());
        } else if (syntax instanceof Syntax.Binary binary) {
            return Tree.of(Tree.Kind.BINARY, binary.operator().spelling(), parts, binary.span());
        }
        return syntax instanceof Syntax.Group || syntax instanceof Syntax.Negation
                ? Tree.of(
                        syntax instanceof Syntax.Group ? Tree.Kind.GROUP : Tree.Kind.NEGATION, "", parts, syntax.span())
                : null;
    }

    private List<Syntax> all(List<Tree> trees) {
        return trees.stream().map(this::of).toList();
    }

    private static BigFraction number(String digits) {
        BigDecimal value = new BigDecimal(digits);
        return new BigFraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    private static Syntax.Infix operator(String spelling) {
        return Arrays.stream(Syntax.Infix.values())
                .filter(operator -> operator.spelling().equals(spelling))
                .findFirst()
                .orElseThrow();
    }

    private Syntax call(Tree tree, String name) {
        return new Syntax.Call(tree.span(), new Syntax.Name(tree.span(), name), List.of(), all(tree.parts()));
    }

    private Syntax generator(Tree tree) {
        List<Syntax.Loop> loops = new ArrayList<>();
        Syntax condition = null;
        for (Tree part : tree.parts().subList(1, tree.parts().size())) {
            if (part.kind() == Tree.Kind.LOOP) {
                loops.add(new Syntax.Loop(new Syntax.Name(part.span(), part.text()), of(part.part(0))));
            } else {
                condition = of(part);
            }
        }
        return new Syntax.Generator(tree.span(), of(tree.part(0)), new Syntax.Loops(loops, condition));
    }

    private Syntax use(Tree tree) {
        Map<String, Syntax> values = new HashMap<>();
        tree.parts().forEach(argument -> values.put(argument.text(), of(argument.part(0))));
        Syntax right = notations.get(Integer.parseInt(tree.text())).right();
        Syntax meaning = new Instantiation(blamesNotations ? null : tree.span(), names).of(right, values);
        // One symbol on the page is one term of its sum, and one factor of its product.
        return right instanceof Syntax.Binary || right instanceof Syntax.Negation
                ? new Syntax.Group(meaning.span(), meaning)
                : meaning;
    }
}
