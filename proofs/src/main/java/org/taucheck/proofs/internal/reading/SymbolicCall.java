package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.DataArray;

/**
 * A function, or a family's element, on its arguments. Its coordinates are the integers among these and the indices of
 * their labels, with those of an element's two labels first.
 *
 * @param symbol what is called
 * @param arguments as the clauses have them
 */
public record SymbolicCall(Symbol symbol, List<Meaning> arguments) {
    private List<Integer> order() {
        int size = arguments.size();
        return IntStream.range(0, size)
                .mapToObj(i -> (i + symbol.siteLength()) % size)
                .toList();
    }

    public List<AffineIndex> coordinates() {
        return order().stream()
                .flatMap(i -> arguments.get(i).coordinates().stream())
                .toList();
    }

    public SymbolicCall withCoordinates(List<AffineIndex> coordinates) {
        List<Meaning> others = new ArrayList<>(arguments);
        int from = 0;
        for (int i : order()) {
            int count = arguments.get(i).coordinates().size();
            others.set(i, arguments.get(i).withCoordinates(coordinates.subList(from, from + count)));
            from += count;
        }
        return new SymbolicCall(symbol, others);
    }

    SymbolicCall with(int position, AffineIndex coordinate) {
        List<AffineIndex> coordinates = new ArrayList<>(coordinates());
        coordinates.set(position, coordinate);
        return withCoordinates(coordinates);
    }

    /** Returns what calls share that differ in their coordinates alone. */
    SymbolicCall shape() {
        return withCoordinates(Collections.nCopies(coordinates().size(), AffineIndex.ZERO));
    }

    /** Whether exchanging the first two coordinates changes the sign. */
    boolean isSkew() {
        int first = symbol.siteLength();
        return symbol.kind() == Symbol.Kind.FAMILY
                && arguments.get(first).kind().equals(arguments.get(first + 1).kind())
                && arguments.get(first).coordinates().size() == 1;
    }

    /** Whether its coordinates are all that it depends on. */
    boolean hasOnlyLabels() {
        return arguments.stream().allMatch(Meaning::isLabel);
    }

    /** Returns the array of the calls of this shape, by their coordinates. */
    DataArray array(int variant, DataArray.Kind kind) {
        return new DataArray(
                symbol.name(), variant, kind, isSkew() ? Symmetry.SKEW : Symmetry.NONE, symbol, this::spelled);
    }

    private Term spelled(List<Term> coordinates) {
        List<Term> terms = new ArrayList<>(Collections.nCopies(arguments.size(), Terms.ZERO));
        int from = 0;
        for (int i : order()) {
            int count = arguments.get(i).coordinates().size();
            List<Term> own = coordinates.subList(from, from + count);
            terms.set(
                    i,
                    arguments.get(i) instanceof Meaning.Tag tag ? tag.symbol().call(own) : own.get(0));
            from += count;
        }
        return symbol.call(terms);
    }
}
