package org.taucheck.latex.internal.reading;

import java.util.List;
import java.util.function.Predicate;
import org.taucheck.latex.internal.layout.MathAtom;

/** A position in a list of atoms. */
final class AtomCursor {
    private final List<MathAtom> atoms;
    private int at;

    AtomCursor(List<MathAtom> atoms) {
        this.atoms = atoms;
    }

    boolean hasMore() {
        return at < atoms.size();
    }

    MathAtom peek() {
        return atoms.get(at);
    }

    boolean sees(Predicate<MathAtom> test) {
        return hasMore() && test.test(peek());
    }

    MathAtom next() {
        return atoms.get(at++);
    }

    List<MathAtom> rest() {
        return atoms.subList(at, atoms.size());
    }

    List<MathAtom> take(int count) {
        at += count;
        return atoms.subList(at - count, at);
    }
}
