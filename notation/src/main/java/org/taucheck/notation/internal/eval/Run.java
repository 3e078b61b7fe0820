package org.taucheck.notation.internal.eval;

import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.notation.Limits;

/** What the workspaces of one evaluation share, whichever ring of jets each works in. */
final class Run {
    /** Beyond these sizes a number goes into the ring, where it stops growing. Fractions cost a gcd, and go sooner. */
    private static final int INTEGER_BITS = 1 << 14;

    private static final int DENOMINATOR_BITS = 1 << 11;

    final Symbols symbols;
    final Limits limits;
    final Codes codes;
    final Draw<Object> draw;
    final CallStack calls;
    final @Nullable CallObserver observer;

    /** Whether every number is kept exact, up to the limit on the size of an integer. */
    final boolean exact;

    /** Whether some element of the ring may in truth be a number, such as a determinant of integers. */
    private boolean numbersInRing;

    /** The evaluation needs the exact value of a number that has gone into the ring, and must start again. */
    static final class ExactNumbersNeeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        ExactNumbersNeeded() {
            super(null, null, false, false);
        }
    }

    @SuppressWarnings("unchecked") // The evaluator hands a ring only its own elements.
    Run(Symbols symbols, Codes known, Draw<?> draw, boolean exact, @Nullable CallObserver observer) {
        this.symbols = symbols;
        this.limits = symbols.limits();
        this.codes = new Codes(known);
        this.draw = (Draw<Object>) draw;
        this.calls = new CallStack(codes, limits.recursion());
        this.exact = exact;
        this.observer = observer;
    }

    /** Whether a number of this size is to be an element of the ring; notes it if so. */
    boolean sendsToRing(double numeratorBits, double denominatorBits) {
        boolean sent = !exact && (numeratorBits > INTEGER_BITS || denominatorBits > DENOMINATOR_BITS);
        numbersInRing |= sent;
        return sent;
    }

    void noteNumberInRing() {
        numbersInRing = !exact;
    }

    /** Returns only if every element of the ring is known to depend on generic data. */
    void demandExactNumbers() {
        if (numbersInRing) {
            throw new ExactNumbersNeeded();
        }
    }
}
