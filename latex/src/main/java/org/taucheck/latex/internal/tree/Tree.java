package org.taucheck.latex.internal.tree;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.source.Span;

/**
 * A printed formula in the constructions of the {@code .tau} notation. Its names are not yet resolved.
 *
 * @param kind which construction
 * @param text its digits, name or operator
 * @param parts what it is made of
 * @param span where it stands in the LaTeX
 * @param mark where its operator stands; for one that is not printed, an empty stretch
 */
public record Tree(Kind kind, String text, List<Tree> parts, Span span, Span mark) {
    /** The constructions. */
    public enum Kind {
        NUMBER,
        NAME,
        /** A call of one of the file's own names. */
        CALL,
        /** A call of a built-in function, even if the file hides its name. */
        BUILT_IN,
        /** The right side of the notation whose index is the text, with {@link #ARGUMENT}s. */
        NOTATION,
        /** The value of the variable that the text names. */
        ARGUMENT,
        NEGATION,
        /** The text is the operator, as a {@code .tau} file spells it. */
        BINARY,
        GROUP,
        /** Two ends, and perhaps a step. */
        RANGE,
        LIST,
        /** A body, {@link #LOOP}s, and perhaps a condition. */
        GENERATOR,
        /** The variable that the text names, and its list. */
        LOOP,
        /** A derivative that awaits its operand. None is left in a finished tree. */
        OPERATOR
    }

    /** Returns a node with no operator of its own. */
    public static Tree of(Kind kind, String text, List<Tree> parts, Span span) {
        return new Tree(kind, text, List.copyOf(parts), span, new Span(span.source(), span.start(), span.start()));
    }

    /** Returns one of its parts. */
    public Tree part(int index) {
        return parts.get(index);
    }

    /** Whether it is of this kind and text. */
    public boolean is(Kind other, String spelling) {
        return kind == other && text.equals(spelling);
    }

    /** Returns it with other parts. */
    public Tree with(List<Tree> others) {
        return new Tree(kind, text, List.copyOf(others), span, mark);
    }

    /** Returns it as standing elsewhere. */
    public Tree at(Span other) {
        return new Tree(kind, text, parts, other, mark);
    }

    /** Whether it or a node within it is of some sort. */
    public boolean has(Predicate<Tree> test) {
        if (test.test(this)) {
            return true;
        }
        for (Tree part : parts) {
            if (part.has(test)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a text that two nodes share if they are built alike. */
    public String shape() {
        return kind + text + parts.stream().map(Tree::shape).collect(Collectors.joining(",", "(", ")"));
    }
}
