package org.taucheck.pfaffian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Rationals;

class PfaffiansTest {
    private static final Rationals Q = Rationals.FIELD;

    @Test
    void everyMethodGivesThePfaffianWhoseSquareIsTheDeterminant() {
        Matrix<BigFraction> matrix = Matrix.skew(Q, 6, (i, j) -> Q.of(i * j + j - 2L * i));
        BigFraction pfaffian = Pfaffians.of(Q, matrix);
        assertThat(pfaffian).isEqualTo(Pfaffians.byExpansion(Q, matrix)).isEqualTo(Pfaffians.byElimination(Q, matrix));
        assertThat(pfaffian.pow(2)).isEqualTo(Determinants.of(Q, matrix)).isNotEqualTo(pfaffian);
    }

    @Test
    void aPfaffianRefusesAMatrixThatIsNotSkew() {
        Matrix<BigFraction> symmetric = Matrix.of(2, (i, j) -> Q.of(i ^ j));
        assertThatThrownBy(() -> Pfaffians.of(Q, symmetric)).hasMessageContaining("(0, 1)");
        assertThatThrownBy(() -> Pfaffians.byExpansion(Q, symmetric)).hasMessageContaining("(0, 1)");
        assertThatThrownBy(() -> Pfaffians.byElimination(PrimeField.modulo(2), Matrix.of(2, (i, j) -> 1L)))
                .hasMessageContaining("(0, 0)");
    }
}
