package org.taucheck.notation;

import org.junit.jupiter.api.Tag;

@Tag("sweep")
class SolutionOraclesSweepTest extends SolutionOraclesTest {
    @Override
    int rounds() {
        return 8;
    }
}
