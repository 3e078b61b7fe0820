package org.taucheck.cli.generated;

import java.util.List;
import java.util.stream.Collectors;

/** A generated formula. It shares nothing with the product's terms, so that the one can check the other. */
public record Tree(Kind kind, String name, List<Tree> parts) {
    static final Tree ALWAYS = Kind.ALWAYS.of();
    static final Tree WILDCARD = variable("_");
    static final Tree LABEL = Kind.LABEL.named("d");

    enum Kind {
        NUMBER,
        VARIABLE,
        LABEL,
        PLUS,
        MINUS,
        TIMES,
        NEGATE,
        DIVIDE,
        POWER,
        BUILT_IN,
        LENGTH,
        DATUM,
        CALL,
        DIFF,
        HIROTA,
        /** The parts are the site and the list of labels. */
        FAMILY,
        /** These three have the parts variable, list, guard and body. */
        SUM,
        PRODUCT,
        LIST_OF,
        /** These two have the parts row variable, rows, column variable, columns and entry. */
        DETERMINANT,
        PFAFFIAN,
        RANGE,
        FALLING_RANGE,
        LIST,
        SORT,
        ALWAYS,
        COMPARE,
        EVEN,
        IN,
        AND,
        OR,
        NOT;

        Tree of(Tree... parts) {
            return named("", parts);
        }

        Tree named(String name, Tree... parts) {
            return new Tree(this, name, List.of(parts));
        }
    }

    /** A clause of a definition, of the Pfaffian family or of a flow. */
    record Rule(String name, List<Tree> patterns, Tree guard, Tree body) {}

    static Tree number(long value) {
        return Kind.NUMBER.named(Long.toString(value));
    }

    static Tree variable(String name) {
        return Kind.VARIABLE.named(name);
    }

    Tree part(int index) {
        return parts.get(index);
    }

    Tree plus(Tree other) {
        return Kind.PLUS.of(this, other);
    }

    Tree times(Tree other) {
        return Kind.TIMES.of(this, other);
    }

    Tree mod(int modulus) {
        return Kind.BUILT_IN.named("mod", this, number(modulus));
    }

    /** Writes the formula in the notation, with every bracket that it could have. */
    @Override
    public String toString() {
        return switch (kind) {
            case NUMBER -> name.startsWith("-") ? "(" + name + ")" : name;
            case VARIABLE, LABEL -> name;
            case PLUS -> filled("(%s + %s)");
            case MINUS -> filled("(%s - %s)");
            case TIMES -> filled("(%s*%s)");
            case NEGATE -> filled("(-%s)");
            case DIVIDE -> filled("(%s/%s)");
            case POWER -> filled("(%s^%s)");
            case BUILT_IN, DATUM, CALL -> parts.isEmpty() ? name : name + "(" + commas(parts) + ")";
            case LENGTH -> filled("len(%s)");
            case DIFF -> filled("diff(%s, y)");
            case HIROTA -> filled("hirota(%s, %s, y)");
            case FAMILY -> filled("P[%s](%s)");
            case SUM -> "sum(" + loop() + ")";
            case PRODUCT -> "prod(" + loop() + ")";
            case LIST_OF -> "[" + loop() + "]";
            case DETERMINANT -> filled("det(%5$s for %1$s in %2$s, %3$s in %4$s)");
            case PFAFFIAN -> filled("pf(%5$s for %1$s in %2$s, %3$s in %4$s)");
            case RANGE -> filled("%s..%s");
            case FALLING_RANGE -> filled("%s..%s by -2");
            case LIST -> "[" + commas(parts) + "]";
            case SORT -> filled("sort(%s)");
            case ALWAYS -> "";
            case COMPARE -> filled("%s " + name + " %s");
            case EVEN -> filled("even(%s)");
            case IN -> filled("%s in %s");
            case AND -> filled("(%s and %s)");
            case OR -> filled("(%s or %s)");
            case NOT -> filled("(not %s)");
        };
    }

    private String filled(String template) {
        return template.formatted(parts.toArray());
    }

    private String loop() {
        return filled("%4$s for %1$s in %2$s") + part(2).asGuard();
    }

    String asGuard() {
        return kind == Kind.ALWAYS ? "" : " if " + this;
    }

    static String commas(List<Tree> trees) {
        return trees.stream().map(Tree::toString).collect(Collectors.joining(", "));
    }
}
