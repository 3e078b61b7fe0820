package org.taucheck.lattice.internal.equations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Site;

/**
 * An unknown at an offset from the site.
 *
 * @param field the unknown's name
 * @param offset the offset
 */
public record FieldValue(String field, Site offset) {
    /** Returns the parameter of an equation that has this name, to be read at any site. */
    public static Symbol symbol(String field) {
        return Symbol.of(Symbol.Kind.FIELD, field, Symbol.ANY_ARITY).build();
    }

    /** Returns the value that a term reads, if it is a field at a fixed shift from a site with so many axes; or null. */
    public static @Nullable FieldValue of(Term term, int dimension) {
        if (!(term instanceof Term.Call call)
                || !call.calls(Symbol.Kind.FIELD)
                || call.parts().size() != dimension
                || dimension == 0) {
            return null;
        }
        int[] offset = new int[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            Affine index = Affine.of(call.part(axis));
            if (index == null || !index.follows(Binder.coordinate(axis))) {
                return null;
            }
            offset[axis] = (int) index.constant();
        }
        return new FieldValue(call.symbol().name(), Site.of(offset));
    }

    /** Returns the values that a term reads, in the order written. */
    public static List<FieldValue> in(Term term, int dimension) {
        List<FieldValue> values = new ArrayList<>();
        for (Term part : Terms.within(term)) {
            FieldValue value = of(part, dimension);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    /** Returns it as a term. Its symbol knows the number of axes, which an equation checks. */
    public Term term() {
        List<Term> site = new ArrayList<>();
        for (int axis = 0; axis < offset.dimension(); axis++) {
            site.add(Terms.shifted(Binder.coordinate(axis).term(), offset.get(axis)));
        }
        return Symbol.of(Symbol.Kind.FIELD, field, site.size()).build().call(site);
    }
}
