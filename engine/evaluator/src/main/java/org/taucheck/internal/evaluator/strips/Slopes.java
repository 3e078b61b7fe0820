package org.taucheck.internal.evaluator.strips;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** How a term, or its label's one index, changes as the integers in its variables' slots run on. */
public final class Slopes {
    /** The slope of a term that is not affine in a variable that it reads. */
    private static final long IRREGULAR = Long.MIN_VALUE;

    private final Location place;

    /** By slot; found when first needed. */
    private volatile long @Nullable [] slopes;

    public Slopes(Location place) {
        this.place = place;
    }

    /** Returns what the term gains when the variable in a slot gains 1, if it {@link #isAffineIn is affine in} that. */
    public long in(int slot) {
        long[] known = slopes;
        if (known == null) {
            known = find(place.term());
            slopes = known;
        }
        return slot < known.length ? known[slot] : 0;
    }

    /** Whether the term has the variable of a slot in it. */
    public boolean reads(int slot) {
        return in(slot) != 0;
    }

    /** Whether the term is a whole multiple of the variable in a slot, plus something that does not depend on it. */
    public boolean isAffineIn(int slot) {
        return in(slot) != IRREGULAR;
    }

    private long[] find(Term term) {
        Affine affine = Affine.of(term.calls(Symbol.Kind.LABEL) && term.parts().size() == 1 ? term.part(0) : term);
        long[] found = {};
        for (Binder variable : Terms.freeVariables(term)) {
            int slot = place.scope().slotOf(variable);
            found = Arrays.copyOf(found, Math.max(found.length, slot + 1));
            found[slot] = affine == null ? IRREGULAR : affine.multiples().getOrDefault(variable.term(), IRREGULAR);
        }
        return found;
    }

    /** Whether the term keeps its value when the integer in one slot loses 1, and those in some others each gain it. */
    public boolean isSameAfterTrading(int losing, int... gaining) {
        return cancel(place.term(), losing, gaining);
    }

    private boolean cancel(Term term, int losing, int[] gaining) {
        Affine affine = Affine.of(term);
        if (affine == null) {
            return term.parts().stream().allMatch(part -> cancel(part, losing, gaining));
        }
        long change = 0;
        for (Map.Entry<Term, Long> multiple : affine.multiples().entrySet()) {
            int slot = multiple.getKey() instanceof Term.Variable variable
                    ? place.scope().slotOf(variable.binder())
                    : -1;
            change += slot == losing ? -multiple.getValue() : Ints.contains(gaining, slot) ? multiple.getValue() : 0;
        }
        return change == 0;
    }
}
