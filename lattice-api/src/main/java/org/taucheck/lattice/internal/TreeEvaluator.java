package org.taucheck.lattice.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;

/**
 * Evaluates formulae over a ring.
 *
 * @param <E> the type of the ring's elements
 */
public final class TreeEvaluator<E> {
    private final Draw<E> draw;
    private final Ring<E> ring;
    private final Map<String, LatticeValues<E>> fields = new HashMap<>();
    private final TreePrinter printer;

    /** For formulae without fields. */
    public TreeEvaluator(Draw<E> draw) {
        this(draw, TreePrinter.DEFAULT);
    }

    /** For the formulae of an equation, given the values of its arguments in order. */
    public TreeEvaluator(Draw<E> draw, Equation equation, List<LatticeValues<E>> arguments) {
        this(draw, new TreePrinter(equation.axes()));
        if (arguments.size() != equation.fields().size()) {
            throw new IllegalArgumentException(
                    equation.name() + " takes " + equation.fields().size() + " arguments, not " + arguments.size());
        }
        for (int i = 0; i < arguments.size(); i++) {
            fields.put(equation.fields().get(i).name(), arguments.get(i));
        }
    }

    private TreeEvaluator(Draw<E> draw, TreePrinter printer) {
        this.draw = draw;
        this.ring = draw.ring();
        this.printer = printer;
    }

    /** Returns the value of a formula at a site. */
    public E valueAt(Tree tree, Site site) {
        if (tree instanceof Tree.Binary binary) {
            return combine(binary, site);
        } else if (tree instanceof Tree.Value value) {
            return field(value.field()).at(site.plus(value.offset()));
        } else if (tree instanceof Tree.Coefficient coefficient) {
            return field(coefficient.field()).at(site);
        } else if (tree instanceof Tree.Negation negation) {
            return ring.negate(valueAt(negation.operand(), site));
        } else if (tree instanceof Tree.Constant constant) {
            return ring.of(constant.value());
        } else if (tree instanceof Tree.Coordinate coordinate) {
            return ring.of(site.get(coordinate.axis()));
        }
        Tree.Generic generic = (Tree.Generic) tree;
        long[] indices = new long[generic.indices().size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = integerAt(generic.indices().get(i), site).longValueExact();
        }
        return draw.value(generic.name(), indices);
    }

    private E combine(Tree.Binary binary, Site site) {
        E left = valueAt(binary.left(), site);
        return switch (binary.operator()) {
            case PLUS -> ring.add(left, valueAt(binary.right(), site));
            case MINUS -> ring.subtract(left, valueAt(binary.right(), site));
            case TIMES -> ring.multiply(left, valueAt(binary.right(), site));
            case DIVIDE -> {
                E divisor = valueAt(binary.right(), site);
                yield dividing(binary.right(), () -> ring.divide(left, divisor));
            }
            case POWER -> {
                BigInteger exponent = integerAt(binary.right(), site);
                yield dividing(binary.left(), () -> ring.pow(left, exponent));
            }
        };
    }

    private E dividing(Tree divisor, Supplier<E> division) {
        try {
            return division.get();
        } catch (DivisionByZeroException e) {
            throw e.orDescribedAs(() -> "the divisor " + printer.print(divisor) + " is zero");
        }
    }

    private BigInteger integerAt(Tree tree, Site site) {
        if (tree instanceof Tree.Coordinate coordinate) {
            return BigInteger.valueOf(site.get(coordinate.axis()));
        } else if (tree instanceof Tree.Constant constant && constant.value().isInteger()) {
            return constant.value().getNumerator();
        }
        Draw<BigFraction> numbers = Draw.of(Rationals.FIELD, (name, arguments) -> {
            throw new InputException("an index or exponent cannot depend on generic data: " + printer.print(tree));
        });
        BigFraction value = new TreeEvaluator<>(numbers, printer).valueAt(tree, site);
        if (!value.getDenominator().equals(BigInteger.ONE)) {
            throw new InputException(
                    printer.print(tree) + " must be an integer, but is " + Rationals.format(value) + " at " + site);
        }
        return value.getNumerator();
    }

    private LatticeValues<E> field(String name) {
        LatticeValues<E> values = fields.get(name);
        if (values == null) {
            throw new InputException("the field " + name + " has no value here: a field cannot stand in an index, "
                    + "in an exponent, or outside its equation");
        }
        return values;
    }
}
