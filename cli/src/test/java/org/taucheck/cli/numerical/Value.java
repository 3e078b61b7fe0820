package org.taucheck.cli.numerical;

/**
 * A complex number, or a series whose coefficients are values of lower levels. Each derivative, substitution and
 * expansion that encloses a formula adds one level.
 */
sealed interface Value permits Scalar, Series {
    /** A divisor or the argument of a logarithm is zero. */
    final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The notation gives no one meaning, or the digits do not suffice. */
    final class Unsettled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    int level();

    boolean isZero();

    Value inverse();

    Value exp();

    Value log();

    Value sqrt(Choices choices);

    /** Returns the coefficient of a power of the small quantity of a level that is not below this value's. */
    default Value coefficient(int level, int power) {
        if (level() == level) {
            return ((Series) this).at(power);
        }
        return power == 0 ? this : Scalar.ZERO;
    }

    /** Returns a power of the small quantity of a level below which every coefficient is zero. */
    default int lowest(int level) {
        return level() == level ? ((Series) this).low() : 0;
    }

    default Value plus(Value other) {
        if (this instanceof Scalar first && other instanceof Scalar second) {
            return first.add(second);
        }
        return Series.sum(this, other);
    }

    default Value times(Value other) {
        if (Scalar.ZERO.equals(this) || Scalar.ZERO.equals(other)) {
            return Scalar.ZERO;
        } else if (this instanceof Scalar first && other instanceof Scalar second) {
            return first.multiply(second);
        }
        return Series.product(this, other);
    }

    default Value times(long factor) {
        return times(Scalar.of(factor));
    }

    default Value minus(Value other) {
        return plus(other.times(-1));
    }

    default Value over(Value other) {
        return times(other.inverse());
    }

    default Value over(long divisor) {
        return over(Scalar.of(divisor));
    }

    default Value power(int exponent) {
        if (exponent < 0) {
            return inverse().power(-exponent);
        } else if (exponent < 2) {
            return exponent == 0 ? Scalar.ONE : this;
        }
        Value half = power(exponent / 2);
        return half.times(half).times(power(exponent % 2));
    }

    /** Half an odd number takes a root, with its sign. Any other fraction or value takes the principal logarithm. */
    default Value power(Value exponent, Choices choices) {
        if (exponent.times(2) instanceof Scalar twice && twice.isInteger()) {
            int halves = twice.integer();
            return halves % 2 == 0 ? power(halves / 2) : sqrt(choices).power(halves);
        } else if (level() + exponent.level() > 0) {
            return Series.power(this, exponent, choices);
        } else if (isZero()) {
            throw new Unsettled();
        }
        return log().times(exponent).exp();
    }
}
