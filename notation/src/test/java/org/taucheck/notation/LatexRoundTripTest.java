package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class LatexRoundTripTest {
    private static final List<String> SCRAPS = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "|",
            "_",
            "^",
            "'",
            "&",
            "\\\\",
            ",",
            ".",
            "=",
            "+",
            "-",
            "/",
            "!",
            "$",
            "%",
            "#",
            "#1",
            "\n\n",
            "n",
            "x",
            "d",
            "e",
            "D",
            "2",
            "0",
            "\\left",
            "\\right",
            "\\left.",
            "\\right|_{x=0}",
            "\\dots",
            ",\\dots,",
            "\\hat",
            "\\frac",
            "\\over",
            "\\sum",
            "\\prod_{i=1}^n",
            "\\det",
            "\\Pf",
            "\\partial_x",
            "\\partial",
            "D_x",
            "\\cdot",
            "\\sin",
            "\\sqrt",
            "\\text",
            "\\mathrm",
            "\\quad",
            "\\le",
            "\\def",
            "\\let",
            "\\newcommand",
            "\\T",
            "\\br",
            "\\iffalse",
            "\\ifx",
            "\\fi",
            "\\else",
            "\\csname",
            "\\expandafter",
            "\\begin{vmatrix}",
            "\\end{vmatrix}",
            "\\begin{aligned}",
            "\\end{aligned}",
            "\\begin{array}",
            "\\begin{",
            "\\end{equation}",
            "\\label",
            "\\tag",
            "\\input",
            "\\substack",
            "\\verb",
            "\\");

    private static Path manuscript(String latex) {
        try {
            Path path = Files.createTempFile("round-trip", ".tex");
            return Files.writeString(
                    path, RandomFormula.MACROS + "\\begin{equation}\\label{it} X = " + latex + "\\end{equation}");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T withManuscript(String latex, Function<Path, T> use) throws IOException {
        Path path = manuscript(latex);
        try {
            return use.apply(path);
        } finally {
            Files.delete(path);
        }
    }

    private static Claim claim(Path manuscript, String typed) {
        return TauFile.parse(
                        "t.tau",
                        RandomFormula.NAMES + "param x\nflow x: x = 1\npaper \"" + manuscript + "\"\nX(n) = " + typed
                                + "\nnotation $X$ = X(n)\nclaim it: printed \"it\" for n in 1..2\n")
                .claim("it");
    }

    private static Verdict.Outcome outcome(String latex, String typed) throws IOException {
        return withManuscript(
                latex,
                path -> Verifier.seeded(1)
                        .withTrials(1)
                        .check(claim(path, typed))
                        .outcome());
    }

    @Property(tries = 15, seed = "14")
    void aFormulaInAnyStyleIsReadBackWithItsValue(@ForAll long seed) throws IOException {
        RandomFormula formula = RandomFormula.of(seed);
        assertThat(outcome(formula.latex() + "+1", formula.typed() + " + 1"))
                .as(formula.toString())
                .isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(outcome(formula.latex() + "+1", formula.typed()))
                .as(formula.toString())
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    @Property(tries = 15, seed = "14")
    void whatIsShownAsReadIsWhatIsChecked(@ForAll long seed) throws IOException {
        RandomFormula formula = RandomFormula.of(seed);
        String reading = withManuscript(
                formula.latex(),
                path -> PrintedFormula.of(claim(path, "0")).get(0).reading());
        assertThat(outcome(formula.latex() + "+1", reading.substring("X(n) = ".length()) + " + 1"))
                .as(reading)
                .isEqualTo(Verdict.Outcome.HOLDS);
    }

    /** A letter that has no meaning must be met wherever it is put, or else something was dropped. */
    @Property(tries = 31, seed = "14")
    void noSymbolIsPassedOver(@ForAll long seed) throws IOException {
        String latex = RandomFormula.of(seed).latex().replace(" % a remark", "");
        List<Integer> gaps = Pattern.compile("\\\\[a-zA-Z]+|.")
                .matcher(latex)
                .results()
                .map(MatchResult::end)
                .toList();
        int at = gaps.get(new Random(seed).nextInt(gaps.size()));
        String spoilt = latex.substring(0, at) + " Z " + latex.substring(at);
        withManuscript(
                spoilt,
                path -> assertThatThrownBy(() -> claim(path, "0"), spoilt).isInstanceOf(InputException.class));
    }

    @Property(tries = 62, seed = "14")
    void damagedLatexIsReadOrRefusedAndNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder latex = new StringBuilder(
                random.nextInt(4) == 0 ? "" : RandomFormula.of(seed).latex());
        for (int edits = 1 + random.nextInt(latex.length() == 0 ? 12 : 4); edits > 0; edits--) {
            int at = random.nextInt(latex.length() + 1);
            latex.replace(
                    at,
                    Math.min(latex.length(), at + random.nextInt(3)),
                    SCRAPS.get(random.nextInt(SCRAPS.size())) + " ");
        }
        withManuscript(latex.toString(), path -> {
            String starter = Manuscript.read(path).starter(path.toString());
            assertThat(TauFile.parse("starter", starter).claims())
                    .as(latex.toString())
                    .isEmpty();
            try {
                return assertThat(PrintedFormula.of(claim(path, "0")))
                        .as(latex.toString())
                        .isNotEmpty();
            } catch (InputException refusal) {
                return assertThat(refusal.diagnostic()).as(latex.toString()).isPresent();
            }
        });
    }

    @Property(tries = 250, seed = "15")
    @Tag("sweep")
    void allOfThatIsSoOfManyMoreFormulae(@ForAll long seed) throws IOException {
        aFormulaInAnyStyleIsReadBackWithItsValue(seed);
        whatIsShownAsReadIsWhatIsChecked(seed);
        noSymbolIsPassedOver(seed);
        damagedLatexIsReadOrRefusedAndNeverCrashes(seed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "(",
                "\\frac{1}{",
                "a^{",
                "\\sqrt{",
                "\\sin ",
                "\\sum_{i=1}^n ",
                "\\partial_x ",
                "\\hat ",
                "\\begin{pmatrix}"
            })
    void deepNestingIsRefusedOrReadWithoutOverflow(String opening) throws IOException {
        String closing =
                opening.endsWith("{") ? "}" : opening.equals("(") ? ")" : opening.endsWith("}") ? "\\end{pmatrix}" : "";
        withManuscript(
                opening.repeat(400) + "Z" + closing.repeat(400),
                path -> assertThatThrownBy(() -> claim(path, "0")).isInstanceOf(InputException.class));
    }
}
