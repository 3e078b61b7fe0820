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
    void matricesWithNoScalarCommuteOnlyUpToOne(LaxMatrices.Form form, boolean solving, Verdict.Outcome expected) {
        Program abs = Program.of(TauFile.read(Path.of("../examples/abs.tau")));
        Cube cube =
                new Cube(new QuadSystem(abs.equation("h2"), null, List.of()), Cube.Placement.ORDERED, abs.sizeLimits());
        LaxMatrices matrices = new LaxMatrices(
                List.of(
                        StepMatrix.of(cube, 0).orElseThrow(),
                        StepMatrix.of(cube, 1).orElseThrow()),
                form,
                Terms.ONE);
        List<String> statements = new LaxText(matrices, Additions.namesIn(abs))
                .statements().stream()
                        .map(statement -> solving ? statement : statement.replaceAll(" solving .*", ""))
                        .toList();
        assertThat(Verifier.seeded(1)
                        .checkAll(List.of(
                                matrices.claim(solving, abs.sizeLimits()),
                                Additions.appended(abs, statements).claim("h2_lax"))))
                .allMatch(verdict -> verdict.outcome() == expected);
    }
}
