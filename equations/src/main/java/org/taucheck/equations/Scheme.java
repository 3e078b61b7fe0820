package org.taucheck.equations;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.equations.dkp.Dkp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.equations.toda.DkpToda;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Recurrence;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;

/** The plain condensations: an equation, its initial data, and the layers that lead to the apex. */
enum Scheme {
    GLV {
        @Override
        <E> E condense(Problem<E> problem, Trace<E> trace) {
            int order = problem.order();
            Ring<E> ring = problem.ring();
            List<List<E>> odd = WronskiData.borders(problem);
            List<List<E>> even = WronskiData.neighbours(problem);
            LatticeValues<E> tau = site -> site.get(0) == 0
                    ? ring.one()
                    : (site.get(0) == 1 ? odd : even).get(site.get(2)).get(site.get(1));
            Pyramid<E> pyramid = new Pyramid<>(recurrence(), ring, List.of(tau, site -> problem.lam()), trace);
            trace.layer(TAU, triangle(1, 0, order - 1), tau);
            pyramid.base(triangle(2, 0, order - 2));
            for (int n = 4; n <= order && !pyramid.hasCollapsed(); n += 2) {
                pyramid.auxiliary(TAU, triangle(n - 1, 0, order - n + 1));
                pyramid.storey(triangle(n, 0, order - n));
            }
            return pyramid.apex();
        }
    },

    TODA {
        @Override
        <E> E condense(Problem<E> problem, Trace<E> trace) {
            int order = problem.order();
            Ring<E> ring = problem.ring();
            List<List<E>> first = WronskiData.neighbours(problem);
            LatticeValues<E> tau = site ->
                    site.get(0) == 0 ? ring.one() : first.get(site.get(2)).get(site.get(1));
            Pyramid<E> pyramid =
                    new Pyramid<>(recurrence(), ring, List.of(tau, site -> ring.zero(), site -> problem.lam()), trace);
            pyramid.base(triangle(1, 0, order - 2));
            for (int n = 2; 2 * n <= order && !pyramid.hasCollapsed(); n++) {
                pyramid.auxiliary(SIGMA, triangle(n - 1, 1, order - 2 * n + 2));
                pyramid.storey(triangle(n, 0, order - 2 * n));
            }
            return pyramid.apex();
        }
    },

    DODGSON,

    LAMBDA;

    static final Field TAU = new Field("tau");
    private static final Field SIGMA = new Field("sigma");

    Recurrence recurrence() {
        return Recurrence.of(
                switch (this) {
                    case GLV -> Glv.RELAXED;
                    case TODA -> DkpToda.RELAXED;
                    case DODGSON -> Dkp.EQUATION;
                    case LAMBDA -> Dkp.deformed();
                });
    }

    boolean isPfaffian() {
        return this == GLV || this == TODA;
    }

    /**
     * Returns the apex. The determinant schemes share this body.
     *
     * @throws ZeroDivisor at a zero divisor
     */
    <E> E condense(Problem<E> problem, Trace<E> trace) {
        int order = problem.order();
        Ring<E> ring = problem.ring();
        LatticeValues<E> tau =
                site -> site.get(0) == 0 ? ring.one() : problem.matrix().get(site.get(1), site.get(2));
        Pyramid<E> pyramid = new Pyramid<>(
                recurrence(), ring, this == LAMBDA ? List.of(tau, site -> problem.lam()) : List.of(tau), trace);
        pyramid.base(square(1, order - 1));
        for (int n = 2; n <= order && (this == LAMBDA || !pyramid.hasCollapsed()); n++) {
            pyramid.storey(square(n, order - n));
        }
        return pyramid.apex();
    }

    private static Region square(int n, int last) {
        return Region.box(Site.of(n, 0, 0), Site.of(n, last, last));
    }

    private static Region triangle(int n, int firstL, int maxSum) {
        List<Site> sites = new ArrayList<>();
        for (int k = 0; k <= maxSum; k++) {
            for (int l = firstL; k + l <= maxSum; l++) {
                sites.add(Site.of(n, k, l));
            }
        }
        return Region.of(sites);
    }
}
