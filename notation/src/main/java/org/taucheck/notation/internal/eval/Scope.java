package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.internal.syntax.Syntax;

/** The variables in sight at some point of a statement. Immutable. */
final class Scope {
    static final Scope EMPTY = new Scope(null, "", -1, null);

    private final @Nullable Scope outer;
    private final String name;
    private final int slot;
    private final @Nullable Argument argument;

    /** What a claim passes for a parameter of an equation, with the scope in which it was written. */
    record Argument(Syntax syntax, Scope scope, List<Syntax.Name> axes, Scope axesScope) {}

    private Scope(@Nullable Scope outer, String name, int slot, @Nullable Argument argument) {
        this.outer = outer;
        this.name = name;
        this.slot = slot;
        this.argument = argument;
    }

    Scope with(String variable, int variableSlot) {
        return new Scope(this, variable, variableSlot, null);
    }

    Scope with(String parameter, Argument passed) {
        return new Scope(this, parameter, -1, passed);
    }

    /** Returns the innermost binding of a name, or null. */
    @Nullable
    Scope find(String wanted) {
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            if (scope.name.equals(wanted)) {
                return scope;
            }
        }
        return null;
    }

    int slot() {
        return slot;
    }

    @Nullable
    Argument argument() {
        return argument;
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            names.add(0, scope.name);
        }
        return names;
    }

    /** Returns "n = 1, i = 0", or nothing if there is no variable. */
    String describe(Codes codes, long[] frame) {
        StringJoiner text = new StringJoiner(", ");
        for (String variable : new LinkedHashSet<>(names())) {
            int at = Objects.requireNonNull(find(variable)).slot;
            if (at >= 0) {
                text.add(variable + " = " + codes.show(frame[at]));
            }
        }
        return text.toString();
    }
}
