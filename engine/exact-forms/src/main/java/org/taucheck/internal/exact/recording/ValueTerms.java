package org.taucheck.internal.exact.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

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

    /** Returns a term with one exponential for the powers of several in a product. */
    static Term withExponentsJoined(Term term) {
        return Terms.rewritten(term, part -> {
            if (part.is(Operator.POWER) && isExponential(part.part(0))) {
                return exponential(
                        Terms.product(List.of(part.part(1), part.part(0).part(0))));
            }
            if (!(part instanceof Term.Product product)
                    || part.parts().stream().filter(ValueTerms::isExponential).count() < 2) {
                return part;
            }
            List<Term> exponents = new ArrayList<>();
            List<Term> factors = new ArrayList<>();
            List<Term> divisors = new ArrayList<>();
            for (int i = 0; i < product.parts().size(); i++) {
                Term factor = product.part(i);
                if (isExponential(factor)) {
                    exponents.add(product.isInverted(i) ? Terms.negated(factor.part(0)) : factor.part(0));
                } else {
                    (product.isInverted(i) ? divisors : factors).add(factor);
                }
            }
            factors.add(exponential(Terms.sum(exponents)));
            return Terms.quotient(factors, divisors);
        });
    }

    private static boolean isExponential(Term term) {
        return term instanceof Term.Call call
                && call.calls(Symbol.Kind.BUILT_IN)
                && call.symbol().name().equals("exp");
    }

    private static Term exponential(Term exponent) {
        TermExpansion atoms = TermExpansion.asWritten(new RationalFunctions(Integer.MAX_VALUE, Factoriser.NONE));
        RationalFunction collected = atoms.of(exponent);
        return Elementary.EXP.of(new PolynomialTerms(atoms.terms(), atoms.ring()).expanded(collected));
    }
}
