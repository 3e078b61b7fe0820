package org.taucheck.lattice.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.taucheck.lattice.Rationals;

/** Writes formulae in the {@code .tau} notation, with no more brackets than they need. */
public final class TreePrinter {
    static final TreePrinter DEFAULT = new TreePrinter(List.of("n", "k", "l"));

    private static final int SUM = 0;
    private static final int SIGNED = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final List<String> axes;

    /** Uses these names for the coordinates. */
    public TreePrinter(List<String> axes) {
        this.axes = axes;
    }

    static String plain(Tree tree) {
        return DEFAULT.print(tree);
    }

    /** Returns the text of a formula. */
    public String print(Tree tree) {
        if (tree instanceof Tree.Binary binary) {
            return switch (binary.operator()) {
                case PLUS -> print(binary.left()) + " + " + trailing(binary.right(), PRODUCT);
                case MINUS -> print(binary.left()) + " - " + trailing(binary.right(), PRODUCT);
                case TIMES -> operand(binary.left(), SIGNED) + "*" + trailing(binary.right(), PRODUCT);
                case DIVIDE -> operand(binary.left(), SIGNED) + "/" + trailing(binary.right(), POWER);
                case POWER -> operand(binary.left(), ATOM) + "^" + operand(binary.right(), ATOM);
            };
        } else if (tree instanceof Tree.Negation negation) {
            return "-" + trailing(negation.operand(), PRODUCT);
        } else if (tree instanceof Tree.Value value) {
            StringJoiner text = new StringJoiner(", ", value.field() + "(", ")");
            for (int axis = 0; axis < value.offset().dimension(); axis++) {
                int shift = value.offset().get(axis);
                text.add(axis(axis) + (shift > 0 ? "+" + shift : shift < 0 ? Integer.toString(shift) : ""));
            }
            return text.toString();
        } else if (tree instanceof Tree.Coefficient coefficient) {
            return coefficient.field();
        } else if (tree instanceof Tree.Constant constant) {
            return Rationals.format(constant.value());
        } else if (tree instanceof Tree.Coordinate coordinate) {
            return axis(coordinate.axis());
        }
        Tree.Generic generic = (Tree.Generic) tree;
        return generic.indices().isEmpty()
                ? generic.name()
                : generic.indices().stream()
                        .map(index -> print(index).replace(" ", ""))
                        .collect(Collectors.joining(", ", generic.name() + "(", ")"));
    }

    private String axis(int axis) {
        return axis < axes.size() ? axes.get(axis) : "x" + axis;
    }

    private String operand(Tree tree, int least) {
        return level(tree) < least ? "(" + print(tree) + ")" : print(tree);
    }

    /** An operand that follows an operator, where a leading minus needs brackets too. */
    private String trailing(Tree tree, int least) {
        String text = operand(tree, least);
        return text.startsWith("-") ? "(" + text + ")" : text;
    }

    private static int level(Tree tree) {
        if (tree instanceof Tree.Binary binary) {
            return switch (binary.operator()) {
                case PLUS, MINUS -> SUM;
                case TIMES, DIVIDE -> PRODUCT;
                case POWER -> POWER;
            };
        } else if (tree instanceof Tree.Constant constant) {
            if (constant.value().signum() < 0) {
                return SIGNED;
            }
            return constant.value().getDenominator().equals(BigInteger.ONE) ? ATOM : PRODUCT;
        }
        return tree instanceof Tree.Negation ? SIGNED : ATOM;
    }
}
