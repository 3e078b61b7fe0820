package org.taucheck.analysis.internal.relations;

import java.util.Arrays;
import java.util.List;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/** A prime, and a residue for each param. The other generic data may be drawn again and again at one point. */
public final class Point {
    private final SeededData data;
    private final List<String> params;
    private final long[] values;

    private Point(SeededData data, List<String> params, long[] values) {
        this.data = data;
        this.params = params;
        this.values = values;
    }

    /** Returns a random point modulo the prime with this number. */
    public static Point random(long seed, int prime, List<String> params) {
        return new Point(new SeededData(seed, prime, 0), params, new long[0]).elsewhere(0);
    }

    /** Returns another random point with the same prime; each number gives its own. */
    Point elsewhere(long number) {
        return with(params.stream()
                .mapToLong(param -> data.value(param, new long[] {number}))
                .toArray());
    }

    Point with(long[] newValues) {
        return new Point(data, params, newValues);
    }

    /** Returns the field. */
    public SmallPrimeField field() {
        return data.field();
    }

    /** Returns the residue of the param with this index. */
    public long value(int param) {
        return values[param];
    }

    long[] values() {
        return values.clone();
    }

    /** Returns the draw with this number: the params are fixed, and everything else is fresh. */
    public DrawnData<Long> draw(int number) {
        return DrawnData.of(field(), (name, arguments) -> {
            int param = arguments.length == 0 ? params.indexOf(name) : -1;
            if (param >= 0) {
                return values[param];
            }
            long[] numbered = Arrays.copyOf(arguments, arguments.length + 1);
            numbered[arguments.length] = number;
            return data.value(name, numbered);
        });
    }
}
