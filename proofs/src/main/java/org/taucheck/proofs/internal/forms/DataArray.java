package org.taucheck.proofs.internal.forms;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * An array with a value at all integers.
 *
 * @param name arrays of different names are independent, unless one is {@link Kind#UNKNOWN}
 * @param variant tells apart arrays of one name
 * @param kind how much is known of its values
 * @param symmetry in the first two indices
 * @param symbol the declaration or definition that it comes from
 * @param spelling writes an entry as a term, given its indices
 */
public record DataArray(
        String name, int variant, Kind kind, Symmetry symmetry, Symbol symbol, Function<List<Term>, Term> spelling) {
    /** How much is known of an array's values. */
    public enum Kind {
        /** They are independent generic data. */
        GENERIC,
        /** The upper triangle of a generic array, continued by the symmetry. */
        MIRRORED,
        /** Nothing: they come from a definition that is not unfolded. */
        UNKNOWN
    }

    /** Returns a {@code param} or a {@code random}. If it is a function of variables, the orders of its derivatives are further indices. */
    public static DataArray of(Symbol datum) {
        Refusal.unless(datum.constraint() == null, "there is no rule for data that is declared with 'solving'");
        return new DataArray(
                datum.name(), 0, Kind.GENERIC, datum.symmetry(), datum, indices -> spelled(datum, indices));
    }

    private static Term spelled(Symbol datum, List<Term> indices) {
        int arity = indices.size() - datum.variables().size();
        List<Term> parts = new ArrayList<>(List.of(datum.call(indices.subList(0, arity))));
        for (int i = arity; i < indices.size(); i++) {
            Term time = datum.variables().get(i - arity).call();
            if (!indices.get(i).equals(Terms.ZERO)) {
                parts.add(indices.get(i).equals(Terms.ONE) ? time : Operator.POWER.of(time, indices.get(i)));
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Term.Operation(Origin.NONE, Operator.DIFF, parts);
    }

    /** Returns the array that has this one's upper triangle, and a symmetry. */
    public DataArray mirrored(Symmetry wanted) {
        return new DataArray(name, variant, Kind.MIRRORED, wanted, symbol, spelling);
    }

    /** Returns the array whose upper triangle a mirrored one has. */
    public DataArray original() {
        return new DataArray(name, variant, Kind.GENERIC, Symmetry.NONE, symbol, spelling);
    }

    /** Returns an entry. */
    public Value at(List<AffineIndex> indices) {
        return DataAtom.of(this, indices, Collections.nCopies(indices.size(), Value.ONE));
    }

    /** The name is encoded, so that no user's text can pass for a part of a key. */
    String key() {
        return URLEncoder.encode(name, StandardCharsets.UTF_8) + ":" + variant + ":" + kind + symmetry;
    }
}
