package org.taucheck.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.notation.internal.shared.TauFiles;

/** Finds where a report goes. One is written even if the inputs cannot be read, and then too never over an input. */
final class ReportFile {
    private static final int HEAD_BYTES = 1000;

    private ReportFile() {}

    /**
     * Returns the file that an option names, if it was given.
     *
     * @throws Fault if it cannot be written, or may be an input
     */
    static Optional<OutputFile> at(@Nullable Path path, InputFiles inputs) {
        if (path == null) {
            return Optional.empty();
        }
        OutputFile file = OutputFile.forReport(path, inputs.programs());
        if (!inputs.allRead()
                && (inputs.files().stream().anyMatch(input -> TauFiles.isSame(input, path)) || mayBeIncluded(path))) {
            StringBuilder errors = new StringBuilder();
            inputs.refused().forEach(refused -> errors.append(refused.message()).append('\n'));
            throw Fault.of(errors + path.toString()
                    + ": this may be an input, and will not be overwritten; name another file");
        }
        return Optional.of(file);
    }

    /** What an unreadable file includes is unknown, so only a report, by its name or its first lines, is safe. */
    private static boolean mayBeIncluded(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return !(head.isEmpty()
                    || head.startsWith("<?xml")
                    || head.startsWith("<!DOCTYPE html")
                    || path.toRealPath().toString().matches("(?is).*\\.(xml|html?)"));
        } catch (IOException e) {
            return true;
        }
    }
}
