package org.taucheck.internal.algebra.minors;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongFunction;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.algebra.work.Workers;

/**
 * One determinant or Pfaffian of a table of entries. A Pfaffian reads only those above the diagonal.
 *
 * @param <E> the type of the ring's elements
 */
public final class Minors<E> {
    private final Kernels<E> kernels;

    private Minors(CommutativeRing<E> ring, Effort effort) {
        kernels = new Kernels<>(ring, effort);
    }

    /** Works on the calling thread. */
    public static <E> Minors<E> over(CommutativeRing<E> ring) {
        return new Minors<>(ring, Effort.UNLIMITED);
    }

    /** Works on all cores, and reports the share that is done. */
    public static <E> Minors<E> inParallel(CommutativeRing<E> ring, DoubleConsumer progress) {
        return new Minors<>(ring, Effort.parallel(Workers.allCores(), progress));
    }

    /**
     * Returns a rational minor from its residues, which another algorithm gives, on all cores.
     *
     * @param unit no prime that is used divides this, or a denominator of an entry
     */
    public static BigFraction fromResidues(
            boolean pfaffian,
            int order,
            Entries<BigFraction> entries,
            BigInteger unit,
            ToLongFunction<SmallPrimeField> residue) {
        return MultiModular.value(
                pfaffian, order, entries, unit, residue, Effort.parallel(Workers.allCores(), share -> {}));
    }

    /** Returns the determinant, by the method that suits the ring and the order. */
    public E determinant(int order, Entries<E> entries) {
        return kernels.determinant(order, entries);
    }

    /** Returns the Pfaffian, by the method that suits the ring and the order. */
    public E pfaffian(int order, Entries<E> upper) {
        return kernels.pfaffian(order, upper);
    }

    /** Returns the Pfaffian by expansion along the first row. */
    public E pfaffianByExpansion(int order, Entries<E> upper) {
        return kernels.pfaffianByExpansion(order, upper);
    }

    /** Returns the Pfaffian by elimination. */
    public E pfaffianByElimination(int order, Entries<E> upper) {
        return kernels.pfaffianByElimination(order, upper);
    }
}
