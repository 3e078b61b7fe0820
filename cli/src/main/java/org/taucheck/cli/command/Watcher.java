package org.taucheck.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.files.TextFile;

/**
 * Runs a check again whenever a file changes. It compares contents a few times a second, which also notices editors
 * that save by replacing the file, and works on network drives.
 */
final class Watcher {
    private static final long POLL_MILLIS = 150;

    private final List<Path> paths;
    private final Console console;
    /** The files of the manuscripts. They are looked for once a round, since any change of theirs ends the round. */
    private final Set<Path> manuscripts = new LinkedHashSet<>();

    Watcher(List<Path> paths, Console console) {
        this.paths = paths;
        this.console = console;
    }

    /** Runs until the thread is interrupted, and returns the last exit code. */
    int run(IntSupplier check) {
        int exit = Subcommand.BAD_INPUT;
        try {
            while (true) {
                manuscripts.clear();
                snapshot(source -> manuscripts.addAll(TauFiles.manuscriptOf(source)));
                Map<Path, String> checked = snapshot();
                exit = attempt(check);
                console.err().println("Watching for changes; Ctrl-C stops.");
                console.err().flush();
                awaitChange(checked);
                console.err().println();
            }
        } catch (InterruptedException | CancellationException e) {
            return exit;
        }
    }

    private int attempt(IntSupplier check) {
        try {
            return check.getAsInt();
        } catch (Fault e) {
            console.err().println(e.getMessage());
            return Subcommand.BAD_INPUT;
        }
    }

    /** Waits for a change, and then until the files are still, so that a save is not read half done. */
    private void awaitChange(Map<Path, String> checked) throws InterruptedException {
        Map<Path, String> previous;
        Map<Path, String> current = checked;
        do {
            Thread.sleep(POLL_MILLIS);
            previous = current;
            current = snapshot();
        } while (current.equals(checked) || !current.equals(previous));
    }

    private Map<Path, String> snapshot() {
        return snapshot(source -> {});
    }

    /** Returns the state of each file, and hands on the text of each that is a .tau file. */
    private Map<Path, String> snapshot(Consumer<Source> seen) {
        Map<Path, String> states = new HashMap<>();
        for (Path named : paths) {
            try {
                TauFiles.find(List.of(named)).forEach(file -> noteWithIncluded(file, states, seen));
            } catch (Fault e) {
                states.put(named, String.valueOf(e.getMessage()));
            }
        }
        manuscripts.forEach(file -> note(file, states, source -> {}));
        return states;
    }

    private static void noteWithIncluded(Path file, Map<Path, String> states, Consumer<Source> seen) {
        note(file, states, source -> {
            TauFiles.includedBy(source).forEach(included -> noteWithIncluded(included, states, seen));
            seen.accept(source);
        });
    }

    private static void note(Path file, Map<Path, String> states, Consumer<Source> follow) {
        Path key = file.toAbsolutePath().normalize();
        if (states.putIfAbsent(key, "") != null) {
            return;
        }
        try {
            Source source = TextFile.source(file);
            states.put(key, Files.getLastModifiedTime(file) + "\n" + source.text());
            follow.accept(source);
        } catch (Fault | IOException e) {
            // The check itself reports it; the file stays watched.
            states.merge(key, String.valueOf(e.getMessage()), String::concat);
        }
    }
}
