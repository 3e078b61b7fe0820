package org.taucheck.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JunitReportTest {
    @ParameterizedTest
    @CsvSource({
        "glv.tau, glv",
        "./examples/paper/section-3.1.tau, examples.paper.section-3_1",
        "..\\work\\a.TAU, work.a",
        "claims.txt, claims_txt"
    })
    void theClassIsNamedForTheFileAndThePackageForItsFolders(String file, String name) {
        assertThat(JunitReport.className(file)).isEqualTo(name);
    }
}
