package org.taucheck.latex.internal.tree;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names in sight of a claim.
 *
 * @param names what each stands for
 * @param times those along which a derivative can be taken
 */
public record Vocabulary(Map<String, Meaning> names, Set<String> times) {
    /** What a name is used for. */
    public enum Role {
        LOOP_VARIABLE,
        /** A value that depends on no variable. */
        CONSTANT,
        /** A value or a function that may depend on the variables. */
        FUNCTION,

        MATRIX,
        LABEL,
        PFAFFIAN
    }

    /**
     * What a name stands for.
     *
     * @param role what it is used for
     * @param arity how many arguments it takes; for a Pfaffian, the length of its site
     * @param variables those that it was declared to be a function of
     * @param isGeneric whether it is declared as data, and not defined
     * @param dependence what it is made of
     */
    public record Meaning(Role role, int arity, List<String> variables, boolean isGeneric, Ingredients dependence) {
        /** Returns the meaning of a name without arguments. */
        public static Meaning of(Role role) {
            return new Meaning(role, 0, List.of(), false, Ingredients.NONE);
        }

        /** Whether the name alone has a value. */
        public boolean isValue() {
            return arity == 0 && role != Role.PFAFFIAN;
        }
    }

    /** Whether a name is used for this. */
    public boolean is(String name, Role role) {
        Meaning meaning = names.get(name);
        return meaning != null && meaning.role == role;
    }
}
