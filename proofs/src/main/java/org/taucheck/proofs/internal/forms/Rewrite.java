package org.taucheck.proofs.internal.forms;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A substitution that reaches inside atoms. It refuses to make a divisor that might be zero. */
public final class Rewrite {
    private final Map<Counter, AffineIndex> indices;
    private final Predicate<FormAtom> chosen;
    private final Function<FormAtom, Value> replacement;
    private final boolean choosesAtoms;

    private Rewrite(
            Map<Counter, AffineIndex> indices,
            Predicate<FormAtom> chosen,
            Function<FormAtom, Value> replacement,
            boolean choosesAtoms) {
        this.indices = indices;
        this.chosen = chosen;
        this.replacement = replacement;
        this.choosesAtoms = choosesAtoms;
    }

    /** Puts indices for counters, all at once. */
    public static Rewrite of(Map<Counter, AffineIndex> indices) {
        Map<Counter, AffineIndex> moved = new HashMap<>(indices);
        moved.entrySet().removeIf(each -> each.getValue().equals(each.getKey().index()));
        return new Rewrite(moved, atom -> false, FormAtom::value, false);
    }

    /** Puts values for the chosen atoms, at any depth. */
    public static Rewrite of(Predicate<FormAtom> chosen, Function<FormAtom, Value> replacement) {
        return new Rewrite(Map.of(), chosen, replacement, true);
    }

    /** Rewrites the body of a sum or a product at one value of its counter. */
    Value in(Value body, Counter counter, AffineIndex index) {
        if (choosesAtoms) {
            return in(body.at(counter, index));
        }
        Map<Counter, AffineIndex> more = new HashMap<>(indices);
        more.put(counter, index);
        return of(more).in(body);
    }

    public AffineIndex in(AffineIndex index) {
        AffineIndex sum = AffineIndex.of(index.constant());
        for (Map.Entry<Counter, Long> part : index.multiples().entrySet()) {
            sum = sum.plus(
                    indices.getOrDefault(part.getKey(), part.getKey().index()).times(part.getValue()));
        }
        return sum;
    }

    public Value in(Value value) {
        Map<FormAtom, Value> images = new HashMap<>();
        for (FormAtom atom : value.atoms()) {
            if (choosesAtoms
                    ? atom.deep().anyMatch(chosen)
                    : !Collections.disjoint(atom.counters(), indices.keySet())) {
                images.put(atom, chosen.test(atom) ? replacement.apply(atom) : atom.rewritten(this));
            }
        }
        if (images.isEmpty()) {
            return value;
        }
        Value result = Value.replaced(value.numerator(), images);
        for (Map.Entry<AtomPolynomial, Integer> divisor : value.divisors().entrySet()) {
            Value image = Value.replaced(divisor.getKey(), images);
            result = result.times(Nonzero.inverse(image).pow(divisor.getValue()));
        }
        return result;
    }
}
