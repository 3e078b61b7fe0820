package org.taucheck.internal.algebra.polynomials;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;

/**
 * How a {@link Polynomial} stores a monomial: the total degree and then each variable's exponent, in fields of equal
 * width from the top of the first word down. Monomials then multiply by adding words, and compare in the graded
 * lexicographic order by comparing them. The top bit of each field stays clear, so a subtraction shows its borrows.
 */
final class Packing {
    final int bits;
    final int words;
    private final int fieldsPerWord;

    private Packing(int bits, int words) {
        this.bits = bits;
        this.words = words;
        this.fieldsPerWord = Long.SIZE / bits;
    }

    /** Returns the tightest packing for a total degree and a number of variables. */
    static Packing of(long degree, int variables) {
        if (degree > Integer.MAX_VALUE) {
            throw Fault.limit("a polynomial has a degree above 2^31");
        }
        int bits = degree < 1 << 7 ? 8 : degree < 1 << 15 ? 16 : 32;
        return new Packing(bits, variables / (Long.SIZE / bits) + 1);
    }

    boolean sameAs(Packing other) {
        return bits == other.bits && words == other.words;
    }

    int capacity() {
        return words * fieldsPerWord - 1;
    }

    /** Returns an exponent in the monomial with this index; the variable -1 gives the total degree. */
    int get(long[] monomials, int index, int variable) {
        int word = (variable + 1) / fieldsPerWord;
        return word >= words ? 0 : (int) (monomials[index * words + word] >>> shift(variable) & (1L << bits) - 1);
    }

    /** Multiplies the monomial with this index by a power of a variable. */
    void raise(long[] monomials, int index, int variable, int exponent) {
        if (exponent != 0) {
            monomials[index * words] += (long) exponent << shift(-1);
            monomials[index * words + (variable + 1) / fieldsPerWord] += (long) exponent << shift(variable);
        }
    }

    private int shift(int variable) {
        return Long.SIZE - bits * ((variable + 1) % fieldsPerWord + 1);
    }

    int compare(long[] a, int i, long[] b, int j) {
        for (int word = 0; word < words; word++) {
            long difference = a[i * words + word] - b[j * words + word];
            if (difference != 0) {
                return difference < 0 ? -1 : 1;
            }
        }
        return 0;
    }

    /** Returns each of some monomials times the one with an index among some factors. */
    long[] times(long[] monomials, long[] factors, int factor) {
        long[] products = monomials.clone();
        for (int at = 0; at < products.length; at += words) {
            for (int word = 0; word < words; word++) {
                products[at + word] += factors[factor * words + word];
            }
        }
        return products;
    }

    /** Returns the quotient of two monomials, or null if it has a negative exponent. */
    long @Nullable [] quotient(long[] a, int i, long[] b, int j) {
        long topBits = Long.divideUnsigned(-1, (1L << bits) - 1) << (bits - 1);
        long[] quotient = new long[words];
        for (int word = 0; word < words; word++) {
            quotient[word] = a[i * words + word] - b[j * words + word];
            if ((quotient[word] & topBits) != 0) {
                return null;
            }
        }
        return quotient;
    }

    /** Returns the first monomials of an array in another packing, which must hold them. */
    long[] convert(long[] monomials, int size, Packing to) {
        if (sameAs(to)) {
            return monomials;
        }
        long[] converted = new long[Math.multiplyExact(size, to.words)];
        for (int i = 0; i < size; i++) {
            if (bits == to.bits) {
                System.arraycopy(monomials, i * words, converted, i * to.words, Math.min(words, to.words));
            } else {
                for (int variable = 0; variable < capacity(); variable++) {
                    to.raise(converted, i, variable, get(monomials, i, variable));
                }
            }
        }
        return converted;
    }
}
