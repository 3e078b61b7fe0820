package org.taucheck.internal.terms.statements;

import java.util.List;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Term;

/**
 * What a claim passes to an equation: a function's name, an expression with holes, or a value.
 *
 * @param holes one for each argument; none for a value
 * @param body the expression
 */
public record Lambda(List<Binder> holes, Term body) implements SiteFunction {
    @Override
    public Term at(List<Term> site) {
        return Substitution.of(holes, site).in(body);
    }
}
