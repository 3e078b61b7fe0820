package org.taucheck.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.EquationCatalog;
import org.taucheck.lattice.internal.Tree;
import org.taucheck.lattice.internal.Trees;
import org.taucheck.notation.internal.eval.Compiled;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Spelling;
import org.taucheck.notation.internal.syntax.Statement;

/** Finds an equation by name: a file's own first, then those on the class path. */
final class EquationLookup {
    private final @Nullable Program program;

    /** With no file there are only the equations on the class path. */
    EquationLookup(@Nullable Path file, FileOptions options) {
        program = file == null ? null : options.load(file);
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
    List<Statement.EquationLine> written(String name) {
        return program == null ? List.of() : program.equations().getOrDefault(name, List.of());
    }

    Equation find(String name) {
        if (program != null && !written(name).isEmpty()) {
            return new Compiled(program).equation(name);
        }
        Equation equation = EquationCatalog.equations().get(name);
        if (equation == null) {
            throw new InputException("taucheck: there is no equation '" + name + "'"
                    + Spelling.advice(
                            name,
                            names(),
                            "there are " + String.join(", ", names())
                                    + (program == null ? ". For one of your own, name its file too" : "")));
        }
        return equation;
    }

    /** As {@link #find}, for a command that computes with the coefficients and so must know every one. */
    Equation findExplicit(String name) {
        Equation equation = find(name);
        for (Equation.Relation line : written(name).isEmpty() ? List.<Equation.Relation>of() : equation.relations()) {
            for (Tree leaf : Trees.leaves(Tree.of(line.left().minus(line.right())))) {
                if (leaf instanceof Tree.Generic call
                        && !Objects.requireNonNull(program).isGeneric(call.name())
                        && !equation.fields().contains(new Field(call.name()))) {
                    throw written(name)
                            .get(0)
                            .name()
                            .span()
                            .error(
                                    name + " uses " + call.name() + "(...), which is no formula in"
                                            + " + - * / ^\nWrite the recursion as a definition in the file, and give growth that expression.");
                }
            }
        }
        return equation;
    }
}
