package org.taucheck.proofs.internal.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.Value;

/**
 * What induction has shown of a recursive definition, for all values of some counters.
 *
 * @param call a call, in which each of the counters stands for one coordinate
 * @param counters by the position of their coordinate
 * @param position the coordinate of the induction
 * @param value the call's value
 * @param isClosedForm false if it has only been shown that the call has a value
 */
public record Lemma(
        SymbolicCall call, Map<Integer, Counter> counters, int position, Value value, boolean isClosedForm) {
    /** Returns the value at some coordinates, if they are within the lemma's range. */
    Optional<Value> at(List<AffineIndex> given) {
        List<AffineIndex> general = call.coordinates();
        Map<Counter, AffineIndex> values = new HashMap<>();
        for (int i = 0; i < general.size(); i++) {
            Counter counter = counters.get(i);
            if (counter == null) {
                if (!general.get(i).equals(given.get(i))) {
                    return Optional.empty();
                }
                continue;
            }
            AffineIndex value = given.get(i)
                    .minus(general.get(i).without(counter))
                    .times(general.get(i).multipleOf(counter));
            if (counter.isNatural() && !value.isAtLeast(0)) {
                return Optional.empty();
            }
            values.put(counter, value);
        }
        return Optional.of(Rewrite.of(values).in(value));
    }
}
