package org.taucheck.notation.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taucheck.internal.terms.source.Source;

class TauFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFolderStandsForItsVisibleFilesEachOnce() throws IOException {
        write("notes.txt", "");
        write(".backup/a.tau", "");
        assertThatThrownBy(() -> TauFiles.find(List.of(folder))).hasMessageContaining("no .tau file");
        Path top = write("a.tau", "");
        Path deep = write("b/c.TAU", "");
        assertThat(TauFiles.find(List.of(deep, folder))).containsExactly(deep, top);
        assertThat(TauFiles.isSame(top, folder.resolve("b/../a.tau"))).isTrue();
        assertThat(TauFiles.isSame(top, folder.resolve("absent.tau"))).isFalse();
    }

    @Test
    void theFilesThatOneNamesAreFoundEvenIfTheyAreMissing() throws IOException {
        Path paper = write("p.tex", "\\input{part}");
        Path part = write("part.tex", "");
        Source source = TextFile.source(write("a.tau", "include \"absent.tau\"\npaper \"p\"\nclaim c: zz = 1"));
        assertThat(TauFiles.includedBy(source)).containsExactly(folder.resolve("absent.tau"));
        assertThat(TauFiles.manuscriptOf(source)).containsOnly(paper, part);
        assertThatThrownBy(() -> TextFile.read(folder.resolve("absent.tau"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder, not a file");
    }
}
