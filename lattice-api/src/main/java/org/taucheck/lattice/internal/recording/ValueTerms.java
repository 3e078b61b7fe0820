package org.taucheck.lattice.internal.recording;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.MatrixValue;
import org.taucheck.lattice.internal.value.ValueList;

/** Writes values as terms. */
public final class ValueTerms {
    private ValueTerms() {}

    /** Returns a value that comes from a place, leaving the elements of the ring to a writer. */
    public static Term of(Workspace s, long[] frame, Location place, Object value, Function<Object, Term> writer) {
        if (value instanceof ValueList items) {
            place.checkListSize(s, frame, (double) items.size());
            return Terms.list(LongStream.range(0, items.size())
                    .mapToObj(i -> of(s, frame, place, items.get(i), writer))
                    .toList());
        } else if (value instanceof MatrixValue matrix) {
            return GateTerms.call(
                    "matrix",
                    IntStream.range(0, matrix.rows)
                            .mapToObj(i -> of(
                                    s,
                                    frame,
                                    place,
                                    new ValueList(
                                            matrix.entries().subList(i * matrix.columns, (i + 1) * matrix.columns)),
                                    writer))
                            .toArray(Term[]::new));
        } else if (value instanceof ExactValue.Label label) {
            return Symbol.of(Symbol.Kind.LABEL, label.name, label.indices.length)
                    .build()
                    .call(Terms.numbers(label.indices));
        }
        return value instanceof ExactValue ? Terms.number(place.number(s, frame, value)) : writer.apply(value);
    }

    /** Returns a term with what they stand for in place of data that are named for a derivative or an exponential. */
    public static Term respelt(Term term, Function<String, @Nullable Term> spellings) {
        return Terms.rewritten(term, part -> {
            Term spelling = part instanceof Term.Call call
                            && call.calls(Symbol.Kind.DATUM)
                            && call.parts().isEmpty()
                    ? spellings.apply(call.symbol().name())
                    : null;
            return spelling != null ? spelling : part;
        });
    }
}
