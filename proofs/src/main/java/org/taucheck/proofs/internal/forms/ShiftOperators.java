package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;

/** Applies polynomials in the shift operator, of symbolic degree, to formulae. */
public final class ShiftOperators {
    private static final String CAUSE = "a repeated step acts on a formula that is not linear in one array";

    private ShiftOperators() {}

    /** Returns an operator applied along a counter. The operator must be free of that counter. */
    public static Value apply(Value operator, Counter x, Value formula) {
        if (operator.equals(Value.ONE)) {
            return formula;
        }
        Predicate<FormAtom> moves = atom -> atom.mentions(x);
        Refusal.unless(!operator.mentions(x) && !formula.dividesBy(moves), CAUSE);
        List<Value> summands = new ArrayList<>();
        formula.collected(moves)
                .forEach((monomial, coefficient) -> summands.add(coefficient.times(onTerm(operator, x, monomial))));
        return Value.sum(summands);
    }

    /** A factor r^x passes through the operator, and turns E into r*E. */
    private static Value onTerm(Value operator, Counter x, PowerProduct term) {
        Predicate<FormAtom> geometric = atom -> atom instanceof PowerAtom power
                && power.exponent().equals(x.value())
                && !power.base().mentions(x);
        Value powers = term.where(geometric).value();
        Value ratio = powers.at(x, AffineIndex.of(1));
        PowerProduct rest = term.where(geometric.negate());
        if (rest.degree() == 0) {
            return powers.times(withShift(operator, ratio));
        }
        Refusal.unless(rest.degree() == 1, CAUSE);
        Value twisted = withShift(operator, ratio.times(NameAtom.SHIFT.value()));
        FormAtom atom = rest.atoms().get(0);
        if (atom instanceof SumAtom sum && sum.count().multipleOf(x) == 0) {
            return powers.times(SumAtom.over(
                    sum.count(), t -> apply(twisted, x, sum.body().at(sum.counter(), t))));
        }
        int[] positions = IntStream.range(0, atom.indices().size())
                .filter(i -> atom.indices().get(i).multipleOf(x) != 0)
                .toArray();
        if (!(atom instanceof DataAtom entry)
                || positions.length != 1
                || entry.inner().stream().anyMatch(weight -> weight.mentions(x))) {
            throw new Refusal(CAUSE);
        }
        long stride = entry.indices().get(positions[0]).multipleOf(x);
        Refusal.unless(stride > 0, CAUSE);
        List<Value> weights = new ArrayList<>(entry.inner());
        weights.set(
                positions[0],
                weights.get(positions[0])
                        .times(withShift(twisted, NameAtom.SHIFT.value().pow(stride))));
        return powers.times(DataAtom.of(entry.array(), entry.indices(), weights));
    }

    private static Value withShift(Value operator, Value shift) {
        if (shift.equals(NameAtom.SHIFT.value())) {
            return operator;
        }
        Refusal.unless(operator.deep().noneMatch(atom -> atom instanceof DataAtom entry && !entry.isPlain()), CAUSE);
        return Rewrite.of(NameAtom.SHIFT::equals, atom -> shift).in(operator);
    }
}
