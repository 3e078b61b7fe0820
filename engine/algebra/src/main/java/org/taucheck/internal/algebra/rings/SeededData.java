package org.taucheck.internal.algebra.rings;

import com.google.common.math.LongMath;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The prime and the generic data of one trial. Every value is a hash of the seed, the trial, the name and the
 * arguments, so none depends on the order of evaluation. Stored seeds rely on these hashes: never change them.
 */
public final class SeededData implements DrawnData.Source<Long> {
    /** Every prime lies between 2^49 and 2^50. */
    public static final int PRIME_BITS = 50;

    /** A divisor that is zero on this many draws, each with its own prime, is taken to be zero on all. */
    public static final int ATTEMPTS = 4;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** The latest field of each of the first trials, which all the claims of a run share. */
    private static final AtomicReferenceArray<@Nullable Drawn> RECENT = new AtomicReferenceArray<>(32);

    private record Drawn(long start, SmallPrimeField field) {}

    private final SmallPrimeField field;
    private final long key;

    /** The data of a trial, counted from 0. A trial that meets a zero divisor goes on to its next attempt. */
    public SeededData(long seed, int trial, int attempt) {
        long root = absorb(absorb(mix(seed), trial), attempt);
        key = absorb(root, 0);
        long start = absorb(root, 1);
        int place = Math.floorMod(trial, RECENT.length());
        Drawn recent = RECENT.get(place);
        if (recent == null || recent.start != start) {
            recent = new Drawn(start, drawField(start));
            RECENT.set(place, recent);
        }
        field = recent.field;
    }

    private static SmallPrimeField drawField(long start) {
        long state = start;
        long candidate;
        do {
            // Fresh candidates, not the next prime after one, so that all primes are equally likely.
            state += GOLDEN;
            candidate = mix(state) >>> (Long.SIZE - PRIME_BITS) | 1L << (PRIME_BITS - 1) | 1;
        } while (!LongMath.isPrime(candidate));
        return SmallPrimeField.modulo(candidate);
    }

    /** Returns this trial's field. */
    public SmallPrimeField field() {
        return field;
    }

    /** Returns a fresh draw of this data. */
    public DrawnData<Long> draw() {
        return DrawnData.of(field, this);
    }

    @Override
    public Long value(String name, long[] arguments) {
        long state = absorb(key, (long) name.length() << 32 | arguments.length);
        for (int i = 0; i < name.length(); i++) {
            state = absorb(state, name.charAt(i));
        }
        for (long argument : arguments) {
            state = absorb(state, argument);
        }
        long residue = state >>> (Long.SIZE - PRIME_BITS);
        while (residue >= field.modulus()) {
            state += GOLDEN;
            residue = mix(state) >>> (Long.SIZE - PRIME_BITS);
        }
        return residue;
    }

    private static long absorb(long state, long word) {
        return mix(state ^ mix(word + GOLDEN));
    }

    /** The 64-bit finaliser of SplitMix64, a bijection in which every input bit moves every output bit. */
    private static long mix(long word) {
        long z = (word ^ word >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
