package org.taucheck.cli;

import org.junit.jupiter.api.Tag;

/** The same on more formulae. For still more, set {@code numerical.runs}. */
@Tag("sweep")
class ValuesAgreeSweepTest extends ValuesAgreeTest {
    @Override
    int runs() {
        return Integer.getInteger("numerical.runs", 5);
    }
}
