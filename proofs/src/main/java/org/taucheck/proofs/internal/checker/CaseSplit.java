package org.taucheck.proofs.internal.checker;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;

/** The rule of cases. Each kind of split covers all values from 0 up of its counters, whatever its parameters. */
public sealed interface CaseSplit {
    /** Returns, for each case, what the counters become. */
    List<Map<Counter, AffineIndex>> cases();

    /**
     * A counter is 0, or one more than a counter.
     *
     * @param counter which
     */
    record Edge(Counter counter) implements CaseSplit {
        @Override
        public List<Map<Counter, AffineIndex>> cases() {
            return List.of(
                    Map.of(counter, AffineIndex.ZERO),
                    Map.of(counter, counter.index().plus(1)));
        }
    }

    /**
     * A counter has one of the remainders.
     *
     * @param counter which
     * @param modulus at least 1
     */
    record Remainders(Counter counter, int modulus) implements CaseSplit {
        @Override
        public List<Map<Counter, AffineIndex>> cases() {
            Refusal.unless(modulus >= 1, "a modulus is not positive");
            return IntStream.range(0, modulus)
                    .mapToObj(rest ->
                            Map.of(counter, counter.index().times(modulus).plus(rest)))
                    .toList();
        }
    }

    /**
     * One counter is at least another, or is less.
     *
     * @param first the one
     * @param second the other
     */
    record Order(Counter first, Counter second) implements CaseSplit {
        @Override
        public List<Map<Counter, AffineIndex>> cases() {
            Refusal.unless(
                    !first.equals(second) && first.isOfTheSite() && second.isOfTheSite(),
                    "two counters of the site are needed");
            AffineIndex sum = first.index().plus(second.index());
            return List.of(Map.of(first, sum), Map.of(second, sum.plus(1)));
        }
    }
}
