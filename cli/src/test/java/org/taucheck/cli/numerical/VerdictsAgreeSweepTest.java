package org.taucheck.cli.numerical;

import org.junit.jupiter.api.Tag;

/** The same on more formulae. For still more, set {@code numerical.runs}. */
@Tag("sweep")
class VerdictsAgreeSweepTest extends VerdictsAgreeTest {
    @Override
    int runs() {
        return Integer.getInteger("numerical.runs", 4);
    }
}
