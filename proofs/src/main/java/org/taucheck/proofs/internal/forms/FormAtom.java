package org.taucheck.proofs.internal.forms;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value that the normal forms do not take apart. Atoms are equal, and ordered, by a key that spells them out. */
public abstract sealed class FormAtom implements Comparable<FormAtom>
        permits Counter, DataAtom, PowerAtom, FoldAtom, DeltaAtom, NameAtom, AnalyticAtom, BlockPfaffian {
    private final String key;
    private @Nullable Set<Counter> counters;

    FormAtom(String key) {
        this.key = key.intern();
    }

    /** Returns the values directly inside it. */
    public List<Value> inner() {
        return List.of();
    }

    /** Returns the indices directly inside it. */
    public List<AffineIndex> indices() {
        return List.of();
    }

    /** Returns the counters that it binds. */
    Set<Counter> bound() {
        return Set.of();
    }

    /** Builds it again from rewritten parts, through the factory that guards its meaning. */
    abstract Value rewritten(Rewrite rewrite);

    /** Returns the counters on which it depends. */
    public Set<Counter> counters() {
        if (counters == null) {
            Set<Counter> found = new TreeSet<>();
            indices().forEach(index -> found.addAll(index.multiples().keySet()));
            inner().forEach(value -> value.atoms().forEach(atom -> found.addAll(atom.counters())));
            found.removeAll(bound());
            counters = found;
        }
        return counters;
    }

    /** Whether it depends on a counter. */
    public final boolean mentions(Counter counter) {
        return counters().contains(counter);
    }

    /** Returns this and every atom inside it. */
    public final Stream<FormAtom> deep() {
        return Stream.concat(Stream.of(this), inner().stream().flatMap(Value::deep));
    }

    /** Whether it is a power of -1, so that its square is 1. */
    public boolean isSign() {
        return false;
    }

    public final Value value() {
        return Value.of(AtomPolynomial.of(this));
    }

    @Override
    public final int compareTo(FormAtom other) {
        return key.equals(other.key) ? 0 : key.compareTo(other.key);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof FormAtom that && key.equals(that.key);
    }

    @Override
    public final int hashCode() {
        return key.hashCode();
    }

    @Override
    public final String toString() {
        return key;
    }
}
