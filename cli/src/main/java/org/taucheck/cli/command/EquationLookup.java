package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.notation.internal.program.Program;

/** Finds an equation by name: a file's own first, then those on the class path. */
final class EquationLookup {
    private final @Nullable Program program;

    /** With no file there are only the equations on the class path. */
    EquationLookup(@Nullable Path file, FileOptions options, Console console) {
        program = file == null ? null : options.load(file, console);
        if (file == null) {
            options.checkSettings(List.of());
        }
    }

    /** Returns every name, the file's own first. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>(
                program == null ? Set.of() : program.equations().keySet());
        names.addAll(EquationCatalog.equations().keySet());
        return List.copyOf(names);
    }

    /** Returns the lines of a file's own equation as written, and none for any other. */
    List<Equality> written(String name) {
        return program == null ? List.of() : program.equations().getOrDefault(name, List.of());
    }

    Equation find(String name) {
        if (program != null && !written(name).isEmpty()) {
            return program.equation(name);
        }
        Equation equation = EquationCatalog.equations().get(name);
        if (equation == null) {
            throw Fault.of("taucheck: there is no equation '" + name + "'"
                    + Spelling.advice(
                            name,
                            names(),
                            "there are " + String.join(", ", names())
                                    + (program == null ? ". For one of your own, name its file too" : "")));
        }
        return equation;
    }
}
