package org.taucheck.proofs.internal.checker;

import java.util.List;
import java.util.function.Supplier;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Makes every choice in a proof. If it is wrong, the claim is merely not proved. */
public interface Advisor extends ReadingHints {
    /** Returns a split that may decide a test. */
    CaseSplit split(UndecidedIndex test);

    /** Returns arguments to try in turn, that a polynomial is 0. {@code depth} counts the arguments around it. */
    List<Supplier<Argument>> arguments(AtomPolynomial goal, int depth);
}
