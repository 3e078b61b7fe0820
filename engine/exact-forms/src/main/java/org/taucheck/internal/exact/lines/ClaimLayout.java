package org.taucheck.internal.exact.lines;

import java.util.List;
import org.taucheck.internal.algebra.rings.CommutativeRing;

/**
 * How the terms of a query make up the lines of a claim.
 *
 * @param onLeft for each summand of each line, whether it stands on the left side
 * @param purpose what is asked of the lines
 */
public record ClaimLayout(List<List<Boolean>> onLeft, Purpose purpose) {
    /** What is asked of the lines. */
    public enum Purpose {
        /** That they hold, for every choice of the signs of the roots. */
        HOLD,
        /** That at each site they hold for some one choice. */
        HOLD_UP_TO_SIGNS,
        /** Nothing: their summands are sampled, and must show every relation that holds among them. */
        SAMPLE
    }

    /** Returns the left side of a line less its right side, given the values of its summands. */
    public <E> E residual(CommutativeRing<E> ring, int line, List<E> values) {
        E sum = ring.zero();
        for (int i = 0; i < values.size(); i++) {
            sum = onLeft.get(line).get(i) ? ring.add(sum, values.get(i)) : ring.subtract(sum, values.get(i));
        }
        return sum;
    }
}
