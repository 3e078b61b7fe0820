package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.Refused;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.program.FaultyClaim;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;

/** The files that a check or a proof is about, and what has been refused of them. An error spares the rest. */
final class InputFiles {
    private final List<Path> files;
    private final List<Program> programs = new ArrayList<>();
    private final List<Refused> refused = new ArrayList<>();
    private final boolean allRead;

    private InputFiles(List<Path> files, List<Refused> unlisted, FileOptions options, int threads) {
        this.files = files;
        refused.addAll(unlisted);
        List<Object> outcomes = new Workers(threads).map(files.size(), index -> {
            try {
                return options.compile(files.get(index));
            } catch (RuntimeException | StackOverflowError fault) {
                return new Refused(files.get(index).toString(), null, fault);
            }
        });
        for (Object outcome : outcomes) {
            if (outcome instanceof Program program) {
                programs.add(program);
            } else {
                refused.add((Refused) outcome);
            }
        }
        allRead = refused.isEmpty();
    }

    /** Compiles one file. */
    static InputFiles of(Path file, FileOptions options) {
        return new InputFiles(List.of(file), List.of(), options, 1);
    }

    /** Compiles some files, and those in some folders. */
    static InputFiles under(List<Path> paths, FileOptions options, int threads) {
        List<Path> files = new ArrayList<>();
        List<Refused> unlisted = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.addAll(TauFiles.find(List.of(path)));
            } catch (Fault fault) {
                unlisted.add(new Refused(path.toString(), null, fault));
            }
        }
        return new InputFiles(TauFiles.find(files), unlisted, options, threads);
    }

    List<Path> files() {
        return files;
    }

    /** Returns the files that could be read. */
    List<Program> programs() {
        return programs;
    }

    /** Whether every file could be read. If not, it is unknown which names there are, and which files are included. */
    boolean allRead() {
        return allRead;
    }

    /**
     * Passes on the warnings, and returns the claims with the given names, or with no names all. Of those, any that has an
     * error is refused, and so is a file without claims that no other includes.
     *
     * @throws Fault if a name or a setting applies to none of the files
     */
    List<FileClaim> choose(List<String> names, FileOptions options, Console console) {
        List<FileClaim> chosen = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Program program : programs) {
            warnings.addAll(program.warnings());
            if (allRead && program.isIdleAmong(programs)) {
                refused.add(new Refused(program.name(), null, program.noClaim()));
            }
            for (FileClaim claim : program.fileClaims()) {
                if (names.isEmpty() || names.contains(claim.name())) {
                    chosen.add(claim);
                }
            }
            for (FaultyClaim claim : program.faultyClaims()) {
                if (names.isEmpty() || names.contains(claim.name())) {
                    refused.add(Refused.of(program, claim));
                }
            }
        }
        if (allRead) {
            options.checkSettings(programs);
            requireClaims(programs, names);
        }
        console.warn(warnings);
        return chosen;
    }

    /** Refuses a name that no claim has. */
    private static void requireClaims(List<Program> programs, List<String> names) {
        for (String name : names) {
            List<String> all = programs.stream()
                    .flatMap(program -> program.claimNames().stream())
                    .distinct()
                    .toList();
            if (!all.contains(name)) {
                throw Program.noSuchClaim(name, all);
            }
        }
    }

    /** Records what a claim threw when it was evaluated. */
    void refuse(Claim claim, Throwable fault) {
        for (Program program : programs) {
            if (claim instanceof FileClaim own && program.fileClaims().contains(own)) {
                refused.add(Refused.of(program, own, fault));
            }
        }
    }

    /** Returns what has been refused: whole files first, and then claims in the order of their files. */
    List<Refused> refused() {
        List<Refused> sorted = new ArrayList<>(refused);
        if (sorted.size() > 1) {
            List<List<String>> order = programs.stream()
                    .flatMap(program -> program.claimNames().stream().map(name -> List.of(program.name(), name)))
                    .toList();
            sorted.sort(Comparator.comparingInt(one -> one.claim() == null
                    ? -1
                    : order.indexOf(List.of(one.file(), one.claim().name()))));
        }
        return sorted;
    }

    /** Prints the errors, each once, and returns whether there are any. */
    boolean printErrors(Console console) {
        if (refused.isEmpty()) {
            return false;
        }
        refused().stream().map(Refused::message).distinct().forEach(console.err()::println);
        refused.forEach(one -> console.trace(one.fault()));
        return true;
    }
}
