package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;

/** Any text ends in values or in a located error. Set the system property fuzz.runs for a longer run. */
class NotationFuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 4_000);
    private static final Limits CAPS = Limits.DEFAULT
            .withSites(300)
            .withRecursion(300)
            .withListSize(3_000)
            .withIntegerBits(20_000)
            .withNesting(100);
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            ",",
            "..",
            "^",
            "-",
            "/",
            "*",
            "=",
            "_",
            " for i in ",
            " if ",
            " by ",
            "\n",
            "\n ",
            "0",
            "1",
            "-1",
            "1/2",
            "10^30",
            "2^70",
            "[]",
            "0..n",
            "d",
            "lam",
            "n",
            "tau",
            "star(1)",
            "\\",
            "_{",
            "^{",
            "\"",
            "#",
            "\u0001",
            "𝜏",
            "sum(",
            "det(",
            "diff(",
            "subsets(0..2)",
            "len(",
            "factorial(",
            "binomial(9, ",
            "not ",
            " in ",
            ":",
            "claim z: ",
            "matrix(",
            "matrix([1, n], [0, 1])",
            "^-1",
            "^(1/2)",
            "exp(",
            "sqrt(",
            "log(",
            "sin(",
            "root_of_unity(",
            "subs(",
            "coeff(",
            " + O(",
            "hirota(",
            "pochhammer(",
            "permutations(",
            " <= ",
            " < ",
            " of ",
            " solving ",
            " up to signs",
            "variable ",
            "!",
            "'");

    private static List<String> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".tau"))
                    .sorted()
                    .map(file -> TextFile.source(file).text().replaceAll("#.*", ""))
                    .filter(text -> text.length() < 2_000 && !text.contains("include"))
                    .toList();
        }
    }

    private static String mutated(String text, Random random) {
        List<String> words = new ArrayList<>(List.of(text.split("(?<=\\W)|(?=\\W)", -1)));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(words.size());
            switch (random.nextInt(4)) {
                case 0 -> words.set(at, "");
                case 1 -> words.add(at, PIECES.get(random.nextInt(PIECES.size())));
                case 2 -> words.set(at, PIECES.get(random.nextInt(PIECES.size())));
                default -> words.set(at, words.get(random.nextInt(words.size())));
            }
        }
        return String.join("", words);
    }

    @Test
    void mutatedExamplesNeverCrash() throws IOException {
        assertNoCrash(400);
    }

    @Tag("sweep")
    @Test
    void norDoManyMore() throws IOException {
        assertNoCrash(RUNS);
    }

    private static void assertNoCrash(int runs) throws IOException {
        List<String> samples = samples();
        List<Boolean> evaluated = new Workers(1).map(runs, run -> {
            Random random = new Random(run * 7919L);
            String text = mutated(samples.get(random.nextInt(samples.size())), random);
            try {
                Program program = Program.compile(new Source("f", text, null), Map.of(), CAPS);
                program.fileClaims().forEach(claim -> evaluate(program, claim));
                return true;
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as(text)
                        .containsPattern("^(f:\\d+:\\d+: |the evaluation takes more|the formula has more)");
                return false;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        });
        assertThat(evaluated).contains(true, false);
    }

    private static void evaluate(Program program, FileClaim claim) {
        program.terms().forEach(Printer.latex()::print);
        program.warnings();
        for (DrawnData<?> draw : List.of(new SeededData(1, 0, 0).draw(), Bounds.draw())) {
            try {
                IntStream.range(0, Math.min(3, claim.siteCount())).forEach(claim.over(draw.limitedTo(20_000))::at);
            } catch (DivisionByZeroException e) {
                assertThat(e.getMessage()).contains("divisor");
            }
        }
    }
}
