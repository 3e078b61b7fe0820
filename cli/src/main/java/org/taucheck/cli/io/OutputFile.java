package org.taucheck.cli.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.program.Program;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
    private final Path path;

    /** Checks the place before any work is done. */
    public OutputFile(Path path, List<Program> inputs) {
        this.path = path;
        Path folder = path.toAbsolutePath().getParent();
        if (Files.isDirectory(path)) {
            throw Fault.of(path + ": this is a folder; name a file to write");
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw Fault.of(path + ": cannot write it, because there is no folder " + folder);
        }
        for (Program program : inputs) {
            for (Source source : program.sources()) {
                if (source.path() != null && TauFiles.isSame(path, source.path())) {
                    throw Fault.of(path + ": this is an input, and will not be overwritten; name another file");
                }
            }
        }
    }

    /** As the constructor, for a report: a name that ends in .tau is a slip, as in {@code --html a.tau b.tau}. */
    public static OutputFile forReport(Path path, List<Program> inputs) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".tau")) {
            throw Fault.of(path + ": a report will not be written over a .tau file; name another file");
        }
        return new OutputFile(path, inputs);
    }

    public void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(byte[] content) {
        Deadline.refuseIfAbandoned();
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A device or a pipe cannot be replaced, only written to.
                Files.write(path, content);
                return;
            }
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path draft = target.resolveSibling(".taucheck-" + Long.toHexString(System.nanoTime()) + ".tmp");
            draft.toFile().deleteOnExit();
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            Deadline.refuseIfAbandoned();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Fault.of(path + ": cannot write it: "
                    + (e instanceof AccessDeniedException ? "you have no permission there" : e.getMessage()));
        }
    }
}
