package org.taucheck.equations;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.lattice.PrimeField;

/** A rational condensation done modulo enough primes, which avoids the growth of fractions. */
final class ModularCondensation {

    private ModularCondensation() {}

    static BigFraction value(Scheme scheme, Problem<BigFraction> problem) {
        // Modulo each prime, all the data must exist and the relaxation factor must not be 0.
        BigInteger unit = problem.alpha().stream()
                .map(BigFraction::getDenominator)
                .reduce(problem.lam().getNumerator().multiply(problem.lam().getDenominator()), BigInteger::multiply);
        return Minors.fromResidues(
                scheme.isPfaffian(),
                problem.order(),
                problem.matrix()::get,
                unit,
                field -> Congruences.value(
                        scheme, problem.map(PrimeField.modulo(field.modulus()), field::of), Trace.silent()));
    }
}
