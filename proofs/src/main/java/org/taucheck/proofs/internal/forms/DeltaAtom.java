package org.taucheck.proofs.internal.forms;

import java.util.List;
import java.util.Map;

/** Kronecker's delta: 1 where an index is 0, and otherwise 0. */
public final class DeltaAtom extends FormAtom {
    private final AffineIndex index;

    private DeltaAtom(AffineIndex index) {
        super("d" + index + ";");
        this.index = index;
    }

    public static Value of(AffineIndex index) {
        if (index.isConstant() || index.isNeverZero()) {
            return index.equals(AffineIndex.ZERO) ? Value.ONE : Value.ZERO;
        }
        return new DeltaAtom(
                        index.times(Long.signum(index.multiples().lastEntry().getValue())))
                .value();
    }

    /** Returns the same matrix element, with the column set to what a delta makes it in the terms that have that delta. */
    public static Value collapsed(Value element) {
        Value result = element;
        for (FormAtom atom : element.numerator().atoms()) {
            if (atom instanceof DeltaAtom delta
                    && Math.abs(delta.index.multipleOf(Counter.COLUMN)) == 1
                    && !result.dividesBy(atom::equals)) {
                AffineIndex column = delta.index.without(Counter.COLUMN).times(-delta.index.multipleOf(Counter.COLUMN));
                Value elsewhere = result.replaced(Map.of(atom, Value.ZERO));
                Value extra = result.replaced(Map.of(atom, Value.ONE)).minus(elsewhere);
                result = elsewhere.plus(atom.value().times(extra.at(Counter.COLUMN, column)));
            }
        }
        return result;
    }

    @Override
    public List<AffineIndex> indices() {
        return List.of(index);
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return of(rewrite.in(index));
    }
}
