package org.taucheck.latex.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Numbers and included files, against stored runs of pdflatex. A number is LaTeX's, or it is in doubt. */
class PdflatexRunsTest {
    @TempDir
    Path folder;

    static Stream<Named<String>> runs() throws IOException {
        return Arrays.stream(Files.readString(Path.of("src/test/resources/pdflatex-runs.txt"))
                        .split("(?m)^=== "))
                .skip(1)
                .map(run -> Named.of(run.lines().findFirst().orElseThrow(), run));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void numbersAndFilesAreThoseOfLatex(String run) throws IOException {
        String[] parts = run.split("(?m)^--- ", -1);
        for (String file : List.of(parts).subList(1, parts.length)) {
            String[] nameAndText = file.split("\\R", 2);
            Path path = folder.resolve(nameAndText[0]);
            Files.createDirectories(path.getParent());
            Files.writeString(
                    path,
                    nameAndText[1].replaceAll(
                            "\\\\E\\{(\\w+)}", "\\\\begin{equation}a=b\\\\label{$1}\\\\end{equation}"));
        }
        Document document = new Document(DocumentTest.read(folder.resolve("main.tex")), DocumentTest::read);
        document.requireWhole();

        List<String> printed = List.of(field(parts[0], "numbers").split(" "));
        Map<String, String> found = numbers(document);
        List<String> trusted = new ArrayList<>();
        found.forEach((label, number) -> {
            if (number != null) {
                trusted.add(label + "=" + number);
            }
        });
        String doubted = found.keySet().stream()
                .filter(label -> found.get(label) == null)
                .findFirst()
                .orElse("");
        assertThat(printed).containsAll(trusted);
        assertThat(doubted).as("the first label in doubt").isEqualTo(field(parts[0], "doubt"));
        if (doubted.isEmpty()) {
            assertThat(trusted).isEqualTo(printed);
            assertThat(document.sources())
                    .map(source -> folder.relativize(source.path()).toString().replace('\\', '/'))
                    .containsExactlyInAnyOrder(field(parts[0], "files").split(", "));
        }
    }

    private static String field(String head, String key) {
        return head.lines()
                .skip(1)
                .filter(line -> line.startsWith(key + " "))
                .map(line -> line.substring(key.length() + 1))
                .findFirst()
                .orElse("");
    }

    /** Returns the number under each label, or null if it is in doubt. */
    private static Map<String, String> numbers(Document document) {
        Map<String, String> numbers = new LinkedHashMap<>();
        for (Display display : document.displays()) {
            for (Display.Row row : display.rows()) {
                for (Display.Name name : List.of(row.group(), row.name())) {
                    name.labels().forEach(label -> numbers.put(label, row.doubt() == null ? name.number() : null));
                }
            }
        }
        return numbers;
    }
}
