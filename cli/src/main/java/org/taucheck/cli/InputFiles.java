package org.taucheck.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Source;

/** Finds and compiles the files that a check is about. */
final class InputFiles {
    private InputFiles() {}

    /** Returns the files named, and the {@code .tau} files at any depth of the folders named, each once. */
    static List<Path> find(List<Path> named) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : named) {
            for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
                files.putIfAbsent(file.toAbsolutePath().normalize(), file);
            }
        }
        return List.copyOf(files.values());
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> tree = Files.walk(folder.resolve("."))) {
            List<Path> files = tree.map(
                            file -> folder.resolve(folder.resolve(".").relativize(file)))
                    .filter(file -> isWanted(folder.relativize(file)) && !Files.isDirectory(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(folder + ": there is no .tau file in this folder");
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder + ": cannot read all of this folder: " + e.getMessage());
        }
    }

    /** Hidden files and folders hold the backups and locks of editors. */
    private static boolean isWanted(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return false;
            }
        }
        return relative.toString().toLowerCase(Locale.ROOT).endsWith(".tau");
    }

    /** Compiles the files, and reports the first error of each. One without claims must be included by another. */
    static List<Program> compile(List<Path> files, FileOptions options, Workers workers) {
        List<Object> outcomes = workers.map(files.size(), index -> {
            try {
                return options.compile(files.get(index));
            } catch (InputException e) {
                return e;
            }
        });
        List<Program> programs = new ArrayList<>();
        Set<String> errors = new LinkedHashSet<>();
        for (Object outcome : outcomes) {
            if (outcome instanceof Program program) {
                programs.add(program);
            } else {
                errors.add(String.valueOf(((InputException) outcome).getMessage()));
            }
        }
        if (errors.isEmpty()) {
            for (Program program : programs) {
                if (program.claims().isEmpty() && !isIncluded(program, programs)) {
                    errors.add(noClaim(program).getMessage());
                }
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n", errors));
        }
        options.checkSettings(programs);
        return programs;
    }

    static InputException noClaim(Program program) {
        return new InputException(program.sources().get(0).name()
                + ":1:1: this file has no claim; add one, such as 'claim NAME: LEFT = RIGHT for n in 0..5'");
    }

    private static boolean isIncluded(Program library, List<Program> programs) {
        Path path = Objects.requireNonNull(library.sources().get(0).path());
        for (Program program : programs) {
            for (Source source : program.sources().subList(1, program.sources().size())) {
                if (OutputFile.isSame(path, Objects.requireNonNull(source.path()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
