package org.taucheck.internal.numerics.special;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Numbers;
import org.taucheck.internal.numerics.balls.Undecided;

/** A line of references.txt, which references.py writes. */
record Reference(SpecialFunction function, String arguments, List<Ball> series) {
    static List<Reference> stored() throws IOException {
        return Resources.readLines(Resources.getResource(Reference.class, "references.txt"), StandardCharsets.UTF_8)
                .stream()
                .map(Reference::parse)
                .toList();
    }

    static Reference parse(String line) {
        List<String> parts = Splitter.on('|').splitToList(line);
        List<Ball> series = Splitter.on(' ')
                .splitToStream(parts.get(2))
                .map(x -> Numbers.parse(new Balls(256), x))
                .toList();
        return new Reference(SpecialFunction.named(parts.get(0)).orElseThrow(), parts.get(1), series);
    }

    static List<List<Ball>> arguments(Balls r, String text) {
        return Splitter.on(';')
                .splitToStream(text)
                .map(list -> Splitter.on(',')
                        .splitToStream(list)
                        .filter(x -> !x.equals("_"))
                        .map(x -> Numbers.parse(r, x))
                        .toList())
                .toList();
    }

    /**
     * Returns what is wrong with the function at a precision, or nothing. If no bits are asked for, no guard bits are used.
     * A stored value has 64 digits, and one that is
     * really 0 is stored as noise far below its neighbours.
     */
    Optional<String> fault(Balls ring, Balls ofArguments, int leastBits) {
        List<List<Ball>> at = arguments(ofArguments, arguments);
        int order = series.size() - 1;
        List<Ball> found;
        try {
            found = leastBits == 0
                    ? List.of(function.rows(ring, at, order, 0)[0])
                    : function.taylor(ring, at, function.mainArgument(), order);
        } catch (ArithmeticException e) {
            return leastBits == 0 && e instanceof Undecided ? Optional.empty() : Optional.of(this + ": " + e);
        }
        Mag largest = series.stream().map(Ball::upper).reduce(Mag.ZERO, Mag::max);
        for (int k = 0; k < series.size(); k++) {
            Ball stored = series.get(k);
            Ball ball = found.get(k);
            boolean zero = !ball.excludesZero()
                    && stored.upper().atMost(largest.max(Mag.ONE).shift(-280));
            Mag size = zero ? largest.max(Mag.ONE) : stored.upper();
            if (!Numbers.holds(ball, stored.widen(size.shift(-200), false))) {
                return Optional.of(this + ": coefficient " + k + " is " + stored + ", not " + ball);
            } else if (leastBits > 0 && !ball.radius().atMost(size.shift(-leastBits))) {
                return Optional.of(this + ": coefficient " + k + " is too wide: " + ball);
            } else if (leastBits > 110 && !zero && Numbers.holds(ball, Numbers.nudged(stored))) {
                return Optional.of(this + ": coefficient " + k + " holds a wrong value");
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return function.spelling() + "(" + arguments + ")";
    }
}
