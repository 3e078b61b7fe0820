package org.taucheck.lattice;

import java.math.BigInteger;
import org.hipparchus.FieldElement;

/**
 * A Hipparchus field as a {@link Ring}. Results are exact only if the field's own arithmetic is.
 *
 * @param <E> the type of the elements
 */
public final class HipparchusField<E extends FieldElement<E>> implements Ring<E> {
    private final org.hipparchus.Field<E> field;

    private HipparchusField(org.hipparchus.Field<E> field) {
        this.field = field;
    }

    /** Returns the ring with the elements and the arithmetic of {@code field}. */
    public static <E extends FieldElement<E>> Ring<E> adapt(org.hipparchus.Field<E> field) {
        return new HipparchusField<>(field);
    }

    @Override
    public E of(BigInteger integer) {
        BigInteger size = integer.abs();
        E image = field.getZero();
        for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
            image = image.add(image);
            if (size.testBit(bit)) {
                image = image.add(field.getOne());
            }
        }
        return integer.signum() < 0 ? image.negate() : image;
    }

    @Override
    public E add(E a, E b) {
        return a.add(b);
    }

    @Override
    public E negate(E a) {
        return a.negate();
    }

    @Override
    public E multiply(E a, E b) {
        return a.multiply(b);
    }

    @Override
    public E inverse(E a) {
        if (isZero(a)) {
            throw new DivisionByZeroException();
        }
        return a.reciprocal();
    }

    @Override
    public boolean isZero(E a) {
        return a.isZero();
    }

    @Override
    public String toString() {
        return "field of " + field.getRuntimeClass().getSimpleName();
    }
}
