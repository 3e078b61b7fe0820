package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;

/** The variables in sight at some point of a statement, and the parameters of its equation. Immutable. */
final class Locals {
    static final Locals NONE = new Locals(Map.of(), Map.of());

    private final Map<String, Binder> variables;
    private final Map<String, Symbol> fields;

    private Locals(Map<String, Binder> variables, Map<String, Symbol> fields) {
        this.variables = variables;
        this.fields = fields;
    }

    Locals with(Binder variable) {
        Locals inner = new Locals(new LinkedHashMap<>(variables), new LinkedHashMap<>(fields));
        inner.variables.put(variable.name(), variable);
        inner.fields.remove(variable.name());
        return inner;
    }

    Locals with(Symbol field) {
        Locals inner = new Locals(variables, new LinkedHashMap<>(fields));
        inner.fields.put(field.name(), field);
        return inner;
    }

    @Nullable
    Binder variable(String name) {
        return variables.get(name);
    }

    @Nullable
    Symbol field(String name) {
        return fields.get(name);
    }

    boolean has(String name) {
        return variables.containsKey(name) || fields.containsKey(name);
    }

    List<String> names() {
        List<String> names = new ArrayList<>(variables.keySet());
        names.addAll(fields.keySet());
        return names;
    }
}
