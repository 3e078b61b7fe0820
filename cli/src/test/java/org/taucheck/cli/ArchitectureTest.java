package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.notation.internal.TextFile;

/** The directions of docs/architecture.md, read off the imports and the poms. */
class ArchitectureTest {
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^import (?:static )?(org\\.taucheck\\.\\w+|\\w+\\.\\w+|picocli)");
    private static final Set<String> EVERYWHERE = Set.of("org.jspecify", "org.hipparchus", "com.google", "com.sun");

    private static Set<String> imported(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            return files.filter(Files::isRegularFile)
                    .flatMap(file -> IMPORT.matcher(TextFile.read(file).text()).results())
                    .map(match -> match.group(1).replace("org.taucheck.", "").replaceFirst("^picocli.*", "picocli"))
                    .filter(name -> !name.startsWith("java.") && !EVERYWHERE.contains(name))
                    .collect(Collectors.toSet());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lattice-api, lattice",
        "pfaffian-identities, lattice pfaffian",
        "equations, lattice pfaffian equations",
        "verification, lattice pfaffian verification net.jqwik",
        "notation, lattice pfaffian equations verification notation org.apache",
        "analysis, lattice pfaffian equations verification notation analysis cc.redberry",
        "cli, lattice pfaffian equations verification notation analysis picocli com.fasterxml me.tongfei"
    })
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String allowed) throws IOException {
        assertThat(imported(module)).isNotEmpty().isSubsetOf(allowed.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lattice-api", "pfaffian-identities", "equations", "verification"})
    void theCoreModulesPullInNeitherPicocliNorRings(String module) {
        assertThat(Path.of("..", module, "pom.xml"))
                .content()
                .doesNotContain("picocli", "redberry", ">analysis<", ">cli<", ">notation<");
    }
}
