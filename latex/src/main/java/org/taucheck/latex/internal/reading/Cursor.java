package org.taucheck.latex.internal.reading;

import java.util.List;
import java.util.function.Predicate;
import org.taucheck.latex.internal.layout.Atom;

/** A position in a list of atoms. */
final class Cursor {
    private final List<Atom> atoms;
    private int at;

    Cursor(List<Atom> atoms) {
        this.atoms = atoms;
    }

    boolean hasMore() {
        return at < atoms.size();
    }

    Atom peek() {
        return atoms.get(at);
    }

    boolean sees(Predicate<Atom> test) {
        return hasMore() && test.test(peek());
    }

    Atom next() {
        return atoms.get(at++);
    }

    List<Atom> rest() {
        return atoms.subList(at, atoms.size());
    }

    List<Atom> take(int count) {
        at += count;
        return atoms.subList(at - count, at);
    }
}
