package org.taucheck.equations;

import java.util.Iterator;
import java.util.List;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Layers;
import org.taucheck.lattice.Recurrence;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Ring;

/** A condensation under way. Its storeys are the layers of tau that are minors, or Pfaffian minors, of the matrix. */
final class Pyramid<E> {
    private final Ring<E> ring;
    private final Layers<E> layers;
    private final LatticeValues<E> initialTau;
    private final Trace<E> trace;
    private List<E> below;
    private List<E> top;

    Pyramid(Recurrence recurrence, Ring<E> ring, List<LatticeValues<E>> initial, Trace<E> trace) {
        this.ring = ring;
        this.trace = trace;
        initialTau = initial.get(0);
        layers = recurrence.layers(
                Draw.of(ring, (name, arguments) -> {
                    throw new IllegalStateException("a condensation has no generic data, yet reads " + name);
                }),
                initial);
        top = List.of(ring.one());
        below = top;
    }

    /** Lays the first storey, which is initial data. The empty matrix has none. */
    void base(Region region) {
        if (!region.sites().isEmpty()) {
            top = region.sites().stream().map(initialTau::at).toList();
            trace.layer(Scheme.TAU, region, initialTau);
        }
    }

    void storey(Region region) {
        below = top;
        top = auxiliary(Scheme.TAU, region);
    }

    /** Computes a layer that is no storey. */
    List<E> auxiliary(Field field, Region region) {
        List<E> values = layers.advance(field, region);
        Iterator<E> inOrder = values.iterator();
        trace.layer(field, region, site -> inOrder.next());
        return values;
    }

    /**
     * Whether the top storey is all zeros over one of units, which proves the matrix singular. Take the leading
     * blocks in turn: each zero says that the new column kills one vector in the kernel of the block before it, and
     * the units make these vectors independent, and so a basis of that kernel. The rank never grows past the order
     * of the lower storey. Without this test a matrix of low rank would meet 0/0 after every congruence.
     */
    boolean hasCollapsed() {
        return top.stream().allMatch(ring::isZero) && below.stream().allMatch(ring::isUnit);
    }

    E apex() {
        if (top.size() > 1) {
            trace.detour("this layer is all zeros and the minors below it are not, so the matrix is singular");
        }
        return top.get(0);
    }
}
