package org.taucheck.analysis;

import java.nio.file.Path;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.program.Program;

/** Shorthand for tests. In a text without comments a semicolon ends a line. */
final class Programs {
    private Programs() {}

    static TauFile file(String text) {
        return TauFile.parse("t.tau", text.contains("#") ? text : text.replace("; ", "\n"));
    }

    static Program of(String text) {
        return Program.of(file(text));
    }

    static TauFile example(String name) {
        return TauFile.read(Path.of("../examples", name));
    }

    static String exampleText(String name) {
        return TextFile.source(Path.of("../examples", name)).text();
    }
}
