package org.taucheck.lattice.internal.solving;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.arithmetic.Polynomial;
import org.taucheck.lattice.internal.arithmetic.RationalFunction;
import org.taucheck.lattice.internal.circuit.Expansions;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.term.PolynomialTerms;
import org.taucheck.lattice.internal.term.Term;

/** That a gate is zero, as a polynomial equation in the unknowns with its denominators cleared. */
final class Relation {
    /** In place of the degree in a value that stands inside a function or a root. */
    static final int NO_DEGREE = 1_000_000;

    private static final int MAX_TERMS = 50_000;

    private final Unknowns unknowns;
    private final Expansions expansions;
    private final Polynomial polynomial;

    private Relation(Unknowns unknowns, Expansions expansions, Polynomial polynomial) {
        this.unknowns = unknowns;
        this.expansions = expansions;
        this.polynomial = polynomial;
    }

    /** @throws LimitException if it is too long to multiply out */
    static Relation of(Unknowns unknowns, Gate residual) {
        Expansions expansions = new Expansions(
                unknowns.circuit,
                MAX_TERMS,
                gate -> (gate.isMinor() || (gate.kind == Gate.Kind.POWER && ((BigInteger) gate.detail).bitLength() > 5))
                        && !unknowns.areIn.test(gate));
        return new Relation(unknowns, expansions, expansions.ring.numerator(expansions.of(residual)));
    }

    Gate gate() {
        return expansions.gate(polynomial);
    }

    private List<Gate> atoms() {
        return polynomial.variables().stream().mapToObj(expansions.atoms()::get).toList();
    }

    /** Returns the values of unknowns that do not cancel. */
    List<Indeterminate> values() {
        return unknowns.in(atoms());
    }

    int degreeIn(Indeterminate value) {
        Gate gate = unknowns.circuit.datum(value);
        if (atoms().stream().filter(atom -> !atom.equals(gate)).anyMatch(Gate.restingOn(gate::equals))) {
            return NO_DEGREE;
        }
        return polynomial.degreeIn(expansions.atoms().indexOf(gate));
    }

    /** Returns the coefficients of the powers of a value that has a degree, from the constant up. */
    List<Gate> coefficients(Indeterminate value) {
        int variable = expansions.atoms().indexOf(unknowns.circuit.datum(value));
        return IntStream.rangeClosed(0, degreeIn(value))
                .mapToObj(power -> expansions.gate(polynomial.coefficientOf(variable, power)))
                .toList();
    }

    /** Returns the leading coefficient in a value for reading, with a term for each atom; a constant gives nothing. */
    Optional<Term> leading(Indeterminate value, Function<Gate, Term> spelling) {
        Polynomial leading =
                polynomial.coefficientOf(expansions.atoms().indexOf(unknowns.circuit.datum(value)), degreeIn(value));
        RationalFunction monic = new RationalFunction(
                BigFraction.ONE, RationalFunction.of(leading).factors());
        return leading.variables().stream()
                        .mapToObj(expansions.atoms()::get)
                        .noneMatch(Gate.restingOn(gate -> gate.kind == Gate.Kind.DATUM))
                ? Optional.empty()
                : Optional.of(new PolynomialTerms(
                                expansions.atoms().stream().map(spelling).toList(), expansions.ring)
                        .factored(monic, 12));
    }

    /** Returns this without some given factors, and without those that are single atoms unless no other has an unknown. */
    Relation without(List<Gate> nonZero) {
        if (polynomial.size() <= 1) {
            return this;
        }
        Polynomial rest = polynomial.withoutFactor(polynomial.content());
        for (Gate gate : nonZero) {
            for (Polynomial factor : expansions.of(gate).factors().keySet()) {
                for (Polynomial quotient = rest.dividedBy(factor);
                        quotient != null && quotient.degree() > 0;
                        quotient = rest.dividedBy(factor)) {
                    rest = quotient;
                }
            }
        }
        Relation stripped = new Relation(unknowns, expansions, rest);
        return stripped.values().isEmpty() ? new Relation(unknowns, expansions, polynomial.content()) : stripped;
    }

    /** Whether it only says that some product of atoms is zero. */
    boolean isMonomial() {
        return polynomial.size() == 1;
    }
}
