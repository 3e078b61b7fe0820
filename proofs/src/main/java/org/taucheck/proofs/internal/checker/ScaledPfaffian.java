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
public record ScaledPfaffian(Value factor, BlockPfaffian pfaffian) {
    /** Returns a Pfaffian as a multiple of what some steps make of it. */
    public static ScaledPfaffian after(BlockPfaffian pfaffian, List<Step> steps) {
        ScaledPfaffian current = new ScaledPfaffian(Value.ONE, pfaffian);
        for (Step step : steps) {
            ScaledPfaffian next = step.apply(current.pfaffian);
            current = new ScaledPfaffian(current.factor.times(next.factor), next.pfaffian);
        }
        return current;
    }
}
