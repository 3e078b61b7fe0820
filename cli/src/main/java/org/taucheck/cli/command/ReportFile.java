package org.taucheck.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.notation.internal.files.TauFiles;

/** Finds where a report goes. One is written even if the inputs cannot be read, and then too never over an input. */
final class ReportFile {
    private static final int HEAD_BYTES = 1000;

    private static final String OWN_REPORT =
            "(?s)(?:<\\?xml.*<testsuites name=\"taucheck\"|<!DOCTYPE html.*<title>taucheck: ).*";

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
        if (!inputs.allRead() && (isAmong(inputs.files(), path) || mayBeIncluded(path))) {
            StringBuilder errors = new StringBuilder();
            inputs.refused().forEach(refused -> errors.append(refused.message()).append('\n'));
            throw Fault.of(errors + path.toString()
                    + ": this may be an input, and will not be overwritten; name another file");
        }
        return Optional.of(file);
    }

    /**
     * Writes the report of a run that has failed, if an option names a file and that is safe. Until the inputs have been
     * read, only the place of an earlier report is.
     */
    static void replace(@Nullable Path path, @Nullable InputFiles inputs, List<Path> named, Supplier<String> report) {
        try {
            if (inputs != null) {
                at(path, inputs).ifPresent(file -> file.write(report.get()));
            } else if (path != null && isEarlierReport(path) && !isAmong(named, path)) {
                OutputFile.forReport(path, List.of()).write(report.get());
            }
        } catch (Fault unwritable) {
            // The failure of the run is the one to tell; often it is this very fault.
        }
    }

    private static boolean isAmong(List<Path> inputs, Path path) {
        return inputs.stream().anyMatch(input -> TauFiles.isSame(input, path));
    }

    private static boolean isEarlierReport(Path path) {
        try {
            return Files.isRegularFile(path) && head(path).matches(OWN_REPORT);
        } catch (IOException e) {
            return false;
        }
    }

    /** What an unreadable file includes is unknown, so only a report, by its name or its first lines, is safe. */
    private static boolean mayBeIncluded(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try {
            String head = head(path);
            return !(head.isEmpty()
                    || head.startsWith("<?xml")
                    || head.startsWith("<!DOCTYPE html")
                    || path.toRealPath().toString().matches("(?is).*\\.(xml|html?)"));
        } catch (IOException e) {
            return true;
        }
    }

    private static String head(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        }
    }
}
