package org.taucheck.verification.internal;

import java.util.List;
import java.util.Map;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Ring;
import org.taucheck.verification.Claim;

/** What a {@link Claim} consists of: sites, and at each the terms of one or more lines. */
public interface Residuals extends Claim {
    /**
     * A top-level summand.
     *
     * @param text as it is written, with its sign
     * @param onLeft whether it stands on the left side
     */
    record Term(String text, boolean onLeft) {}

    /**
     * The values of the terms in one ring.
     *
     * @param <E> the type of the ring's elements
     */
    @FunctionalInterface
    interface Values<E> {
        /**
         * Returns for each line the values of its terms, at the site with this index.
         *
         * @throws DivisionByZeroException if a divisor is zero; other sites may still be asked for
         */
        List<List<E>> at(int site);
    }

    /** Opens a claim. */
    static Residuals of(Claim claim) {
        if (claim instanceof Residuals residuals) {
            return residuals;
        }
        throw new IllegalArgumentException("claims come from Claim.of and from .tau files: " + claim.getClass());
    }

    /** Returns the left side less the right side, given the values of a line's terms. */
    static <E> E residual(Ring<E> ring, List<Term> terms, List<E> values) {
        E sum = ring.zero();
        for (int i = 0; i < values.size(); i++) {
            sum = terms.get(i).onLeft() ? ring.add(sum, values.get(i)) : ring.subtract(sum, values.get(i));
        }
        return sum;
    }

    /** Returns the first line whose residual is not zero, given the values of the terms at a site; or -1. */
    default <E> int failingLine(Ring<E> ring, List<List<E>> values) {
        for (int line = 0; line < values.size(); line++) {
            if (!ring.isZero(residual(ring, lines().get(line), values.get(line)))) {
                return line;
            }
        }
        return -1;
    }

    /** Returns the number of sites. */
    int siteCount();

    /** Returns the loop variables and their values at a site, in loop order. */
    Map<String, String> site(int index);

    /** Returns the terms of each line, leaving out a literal 0. */
    List<List<Term>> lines();

    /** Starts an evaluation, which belongs to one thread and needs a deep stack ({@link Workers#deep}). */
    <E> Values<E> over(Draw<E> draw);
}
