package org.taucheck.notation.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.paper.Paper;
import org.taucheck.notation.Limits;
import org.taucheck.notation.internal.resolve.Includes;
import org.taucheck.notation.internal.resolve.Papers;

/** Finds {@code .tau} files, and the files that they name. */
public final class TauFiles {
    private TauFiles() {}

    /** Returns the files that a file names in {@code include} statements, whatever else is wrong with its names. */
    public static List<Path> includedBy(Source source) {
        return Workers.deep(() -> Includes.namedIn(source, Limits.DEFAULT.nesting()));
    }

    /** Returns the files named, and the {@code .tau} files at any depth of the folders named, each once. */
    public static List<Path> find(List<Path> named) {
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
                throw Fault.of(folder + ": there is no .tau file in this folder");
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw Fault.of(folder + ": cannot read all of this folder: " + e.getMessage());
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

    /** Whether two paths lead to one file. */
    public static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        }
    }

    /** Returns the manuscript that a file names and the files that it includes, whether or not they are there. */
    public static List<Path> manuscriptOf(Source source) {
        return Workers.deep(() -> Papers.namedIn(source, Limits.DEFAULT.nesting()).stream()
                .flatMap(path -> Stream.concat(
                        Stream.of(path),
                        Files.isRegularFile(path)
                                ? new Paper(TextFile.source(path), TextFile::source).included().stream()
                                : Stream.of()))
                .toList());
    }
}
