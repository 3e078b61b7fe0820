package org.taucheck.notation.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.Limits;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class ProgramTest {
    private static final String TEXT = """
            N = 2
            claim first: N = 2
            refute faulty: zz = 1
            claim last: N + 1 = 3
            """;

    @TempDir
    Path folder;

    private Program read(String name, String text) throws IOException {
        return Program.readSparingClaims(Files.writeString(folder.resolve(name), text), Map.of(), Limits.DEFAULT);
    }

    private static List<String> holding(Program program) {
        return Verifier.seeded(1).checkAll(program.claims()).stream()
                .filter(Verdict::isAsStated)
                .map(verdict -> verdict.claim().name())
                .toList();
    }

    private static Program edited(Program program, String before, String after) {
        Source source = program.sources().get(0);
        return program.edited(Map.of(source, source.text().replace(before, after)));
    }

    @Test
    void aFaultyClaimIsSetAsideOnlyIfThatIsAskedFor() throws IOException {
        Program program = read("a.tau", TEXT);
        assertThat(holding(program)).containsExactly("first", "last");
        assertThat(program.claimNames()).containsExactly("first", "faulty", "last");
        assertThat(program.faultyClaims()).singleElement().satisfies(claim -> {
            assertThat(claim.refutation()).isTrue();
            assertThat(claim.fault()).hasMessageContaining("a.tau:3:16");
        });
        assertThatThrownBy(() -> Program.read(folder.resolve("a.tau"), Map.of(), Limits.DEFAULT))
                .hasMessageContaining("zz");
    }

    @Test
    void anEditNeitherLosesNorGainsAClaim() throws IOException {
        Program program = read("a.tau", TEXT);
        assertThat(holding(edited(program, "N + 1", "N + 2"))).containsExactly("first");
        assertThat(edited(program, "zz", "2").claims()).hasSize(2);
        assertThatThrownBy(() -> edited(program, "N + 1", "M + 1")).hasMessageContaining("a.tau:4:13");
    }

    @Test
    void aClaimThatIsLeftOutStaysOutAndKeepsItsName() throws IOException {
        Program rest = read("a.tau", TEXT).without("first");
        assertThat(holding(rest.with("N", new BigFraction(2)))).containsExactly("last");
        assertThat(holding(rest.with("N", new BigFraction(3)))).isEmpty();
        assertThat(rest.claimNames()).containsExactlyInAnyOrder("first", "faulty", "last");
        assertThat(rest.sources().get(0).text()).isEqualTo(TEXT);
        assertThatThrownBy(() -> rest.with("M", BigFraction.ONE)).hasMessageContaining("cannot set 'M'");
    }

    @Test
    void anEditReadsNoFileAgain() throws IOException {
        Program library = read("b.tau", "N = 2");
        Program main = read("a.tau", "include \"b.tau\"\nclaim c: N = 3");
        assertThat(library.isIdleAmong(List.of(library))).isTrue();
        assertThat(library.isIdleAmong(List.of(library, main))).isFalse();
        assertThat(main.isIdleAmong(List.of(main))).isFalse();
        Files.writeString(folder.resolve("b.tau"), "N = (");
        assertThat(holding(edited(main, "= 3", "= 2"))).containsExactly("c");
        assertThat(holding(main.edited(Map.of(main.sources().get(1), "N = 3")))).containsExactly("c");
        assertThat(holding(main)).isEmpty();
    }

    @Test
    void anEditOfARetypedFormulaGoesBackToItsLatex() throws IOException {
        Files.writeString(
                folder.resolve("p.tex"), "\\begin{equation}\\label{e} (a+b)^2 = a^2 - 2ab + b^2 \\end{equation}");
        Program program = read("a.tau", "paper \"p.tex\"\nparam a, b\nclaim c: printed \"e\"");
        Retyping retyping = new Retyping(program);
        Source retyped = retyping.program().sources().stream()
                .filter(retyping::isRetyped)
                .findFirst()
                .orElseThrow();
        Map<Source, String> edit = Map.of(retyped, retyped.text().replace("-", "+"));
        assertThat(holding(retyping.program())).isEmpty();
        assertThat(holding(retyping.program().edited(edit))).containsExactly("c");

        Map.Entry<Span, String> change =
                Iterables.getOnlyElement(retyping.reprinted(edit).get(0).entrySet());
        Span place = change.getKey();
        String mended = new StringBuilder(place.source().text())
                .replace(place.start(), place.end(), change.getValue())
                .toString();
        assertThat(mended).contains("a^2 + 2ab + b^2");
        assertThat(holding(program.edited(Map.of(place.source(), mended)))).containsExactly("c");
    }
}
