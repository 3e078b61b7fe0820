package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/**
 * Runs the manual. A tau block is a file, saved under the name in its first line; a console block holds commands and
 * their output, in which "..." stands for anything; a java block must be part of code that the build runs.
 */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(tau|console|java)\n(.*?)^```");

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(ROOT.resolve("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    /** Splits a command as a shell would, as far as single quotes go. */
    static List<String> words(String command) {
        return Pattern.compile("(?:'[^']*'|\\\\'|[^ '])+")
                .matcher(command)
                .results()
                .map(word -> word.group().replace("\\'", "\0").replace("'", "").replace('\0', '\''))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theSnippetsDoWhatThePageSays(Path page) throws IOException {
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "tau" -> save(text);
                case "java" -> assertThat(isInTheBuild(text)).as(text).isTrue();
                default -> Arrays.stream(text.split("(?m)^\\$ ", -1)).skip(1).forEach(this::run);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) throws IOException {
        assertThat(Pattern.compile("]\\((?!http)([\\w./-]*[./][a-z][\\w-]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void wrongOutputIsNoticed() {
        run("taucheck reduce dkp --weights 1,2,2\nequation ... s(n+2)^2\n");
        assertThatThrownBy(() -> run("taucheck reduce dkp --weights 1,2,2\nequation ... s(n+2)^3\n"))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> run("taucheck check absent.tau\n...\n")).isInstanceOf(AssertionError.class);
    }

    private void save(String text) throws IOException {
        Matcher name = Pattern.compile("# (\\S+\\.tau)\n").matcher(text);
        if (name.lookingAt()) {
            Files.writeString(folder.resolve(name.group(1)), text);
        } else {
            assertThat(Verifier.seeded(1)
                            .checkAll(TauFile.parse("snippet", text).claims()))
                    .as(text)
                    .isNotEmpty()
                    .allMatch(Verdict::isAsStated);
        }
    }

    private void run(String transcript) {
        List<String> lines = transcript.lines().toList();
        Run run = Run.of(words(lines.get(0)).stream().skip(1).map(this::located).toArray());
        String shown =
                (run.out() + run.err())
                                .replace(folder + "/", "")
                                .replace("../examples", "examples")
                                .stripTrailing() + "\n";
        String expected = lines.stream()
                .skip(1)
                .map(line -> line.strip().equals("...")
                        ? "(?s:.*)"
                        : Pattern.quote(line).replace("...", "\\E.*\\Q") + "\n")
                .collect(Collectors.joining());
        assertThat(shown).as(lines.get(0)).matches(expected);
        assertThat(run.exit() < 2 || lines.stream().skip(1).anyMatch(line -> !line.equals("...")))
                .as(shown)
                .isTrue();
    }

    private String located(String word) {
        if (word.startsWith("examples")) {
            return ROOT.resolve(word).toString();
        }
        return word.matches("[\\w-]+\\.(tau|html|xml)") ? folder.resolve(word).toString() : word;
    }

    private static boolean isInTheBuild(String snippet) throws IOException {
        String wanted = snippet.replaceAll("\\s+", "");
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(file -> file.toString().endsWith(".java")
                            && !file.toString().contains("target"))
                    .anyMatch(file ->
                            TextFile.read(file).text().replaceAll("\\s+", "").contains(wanted));
        }
    }
}
