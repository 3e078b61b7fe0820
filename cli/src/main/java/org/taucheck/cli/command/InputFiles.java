package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.arithmetic.Workers;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.notation.internal.shared.TauFiles;

/** Compiles the files that a check is about. */
final class InputFiles {
    private InputFiles() {}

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
                if (TauFiles.isIdle(program, programs)) {
                    errors.add(TauFiles.noClaim(program).getMessage());
                }
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n", errors));
        }
        options.checkSettings(programs);
        return programs;
    }
}
