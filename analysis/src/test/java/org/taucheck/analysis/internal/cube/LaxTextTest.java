package org.taucheck.analysis.internal.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class LaxTextTest {
    /** The matrices of H2 need roots, so without a scalar their products are only proportional. */
    @ParameterizedTest
    @CsvSource({"PROPORTIONAL, true, HOLDS", "PROPORTIONAL, false, FAILS", "PLAIN, true, FAILS"})
    void matricesWithNoScalarCommuteOnlyUpToOne(LaxText.Form form, boolean solving, Verdict.Outcome expected) {
        Program abs = Program.of(TauFile.read(Path.of("../examples/abs.tau")));
        Cube cube = new Cube(new QuadSystem(abs, "h2"), Cube.Placement.ORDERED, abs.sizeLimits());
        LaxText text = new LaxText(
                abs,
                StepMatrix.of(cube, 0).orElseThrow(),
                StepMatrix.of(cube, 1).orElseThrow());
        List<String> statements = text.statements(new LaxText.Scaling(form, Terms.ONE, Terms.ONE), solving);
        assertThat(Verifier.seeded(1)
                        .check(Additions.appended(abs, statements).claim(text.claim))
                        .outcome())
                .isEqualTo(expected);
    }
}
