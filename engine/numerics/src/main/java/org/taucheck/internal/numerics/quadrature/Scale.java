package org.taucheck.internal.numerics.quadrature;

import com.google.common.base.Preconditions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;

/** The sum of the sizes of the terms so far, for each component. It says what is negligible. */
final class Scale {
    private final Mag[] totals;

    Scale(int size, Mag start) {
        totals = new Mag[size];
        Arrays.fill(totals, start);
    }

    void add(List<Ball> term) {
        Preconditions.checkArgument(term.size() == totals.length, "a term has the wrong number of components");
        Arrays.setAll(totals, i -> totals[i].plus(term.get(i).upper()));
    }

    Mag get(int component) {
        return totals[component];
    }

    /** Whether each component of a term is so many bits below its total. */
    boolean dwarfs(List<Ball> term, int bits) {
        return IntStream.range(0, totals.length)
                .allMatch(i -> term.get(i).upper().atMost(totals[i].shift(-bits)));
    }

    static List<Ball> sum(Balls r, List<Ball> a, List<Ball> b) {
        Ball[] sum = new Ball[a.size()];
        Arrays.setAll(sum, i -> r.add(a.get(i), b.get(i)));
        return Arrays.asList(sum);
    }
}
