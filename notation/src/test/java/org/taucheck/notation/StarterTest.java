package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterTest {
    @Test
    void aSymbolThatIsDifferentiatedIsProposedAsAFunction(@TempDir Path folder) throws IOException {
        Path paper = Files.writeString(
                folder.resolve("p.tex"),
                "\\documentclass{article}\\begin{document}\\begin{equation} u_t = c u_{xx} \\end{equation}\\end{document}");
        assertThat(Manuscript.read(paper).starter("p.tex").lines()).contains("# param u of t, x", "# param c");
    }
}
