package org.taucheck.proofs.internal.forms;

import java.util.List;
import java.util.Set;
import org.taucheck.internal.exact.partial.Refusal;

/** A sum or a product of a body, over a counter from 0 to a count that is never negative. */
public abstract sealed class FoldAtom extends FormAtom permits SumAtom, ProductAtom {
    private static final int MOST_WRITTEN_OUT = 200;

    private final Counter counter;
    private final AffineIndex count;
    private final Value body;

    /** In the key the counter goes by the depth of nesting, so that folds are equal whatever their counters. */
    FoldAtom(String letter, Counter counter, AffineIndex count, Value body) {
        super(letter + "[" + count + ";" + body.toString().replace(counter.toString(), "#t" + height(body) + ";")
                + "]");
        this.counter = counter;
        this.count = count;
        this.body = body;
    }

    private static int height(Value body) {
        return body.deep()
                .mapToInt(atom -> atom instanceof FoldAtom fold ? height(fold.body) + 1 : 0)
                .max()
                .orElse(0);
    }

    /** Returns how many of the last terms exist at every site. They are written out, which makes counts comparable. */
    static long alwaysPresent(AffineIndex count) {
        Refusal.unless(count.decideNatural(), "a sum or a product has a negative length");
        long present = count.least().orElseThrow();
        Refusal.unless(present <= MOST_WRITTEN_OUT, "a sum or a product is too long to write out");
        return present;
    }

    public final Counter counter() {
        return counter;
    }

    public final AffineIndex count() {
        return count;
    }

    public final Value body() {
        return body;
    }

    @Override
    public final List<Value> inner() {
        return List.of(body);
    }

    @Override
    public final List<AffineIndex> indices() {
        return List.of(count);
    }

    @Override
    final Set<Counter> bound() {
        return Set.of(counter);
    }
}
