package org.taucheck.equations;

import java.util.List;
import java.util.function.Function;
import org.taucheck.lattice.Ring;
import org.taucheck.pfaffian.Matrix;

/** The data of a condensation: a matrix, the parameter of the equation, and the free parameters of glv. */
record Problem<E>(Ring<E> ring, Matrix<E> matrix, E lam, List<E> alpha) {
    int order() {
        return matrix.order();
    }

    Problem<E> with(Matrix<E> other) {
        return new Problem<>(ring, other, lam, alpha);
    }

    /** Replaces what lies on and below the diagonal. */
    Problem<E> madeSkew() {
        return with(Matrix.skew(ring, order(), matrix::get));
    }

    <F> Problem<F> map(Ring<F> target, Function<? super E, F> image) {
        return new Problem<>(
                target,
                Matrix.of(order(), (i, j) -> image.apply(matrix.get(i, j))),
                image.apply(lam),
                alpha.stream().<F>map(image).toList());
    }
}
