package org.taucheck.internal.terms.tree;

import java.util.List;

/** A lattice function that can say what it is at a site given by terms. */
@FunctionalInterface
public interface SiteFunction {
    /** Returns the value at a site. */
    Term at(List<Term> site);
}
