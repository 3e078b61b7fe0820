package org.taucheck.proofs.internal.checker;

import java.util.List;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Value;

/**
 * A multiple of a Pfaffian.
 *
 * @param factor the multiple
 * @param pfaffian the Pfaffian
 */
public record Scaled(Value factor, BlockPfaffian pfaffian) {
    /** Returns a Pfaffian as a multiple of what some steps make of it. */
    public static Scaled after(BlockPfaffian pfaffian, List<Step> steps) {
        Scaled current = new Scaled(Value.ONE, pfaffian);
        for (Step step : steps) {
            Scaled next = step.apply(current.pfaffian);
            current = new Scaled(current.factor.times(next.factor), next.pfaffian);
        }
        return current;
    }
}
