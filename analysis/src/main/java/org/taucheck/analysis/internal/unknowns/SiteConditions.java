package org.taucheck.analysis.internal.unknowns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Residuals;

/** The polynomial equations on the unknowns under which some claims hold at some sites. */
final class SiteConditions {

    private static final int MOST_EXPONENTS = 150;

    final SiteAtoms atoms;

    private final Numerators numerators;
    private boolean someExponentsSkipped;

    /** A claim at the site with some index. */
    record Instance(Residuals claim, int site) {}

    SiteConditions(Program program, List<String> unknowns, List<Instance> instances) {
        DrawnData<Gate> draw = SiteAtoms.circuit(program).draw();
        Map<Residuals, Query.Values<Gate>> evaluations = new HashMap<>();
        List<List<ScalarEquation<Gate>>> equations = new ArrayList<>();
        for (Instance instance : instances) {
            List<ScalarEquation<Gate>> scalars = evaluations
                    .computeIfAbsent(
                            instance.claim,
                            claim -> withEveryRelation(claim).query().over(draw))
                    .equationsAt(instance.site);
            equations.addAll(scalars.stream()
                    .collect(Collectors.groupingBy(SiteAtoms::placeOf, LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
        atoms = new SiteAtoms(program, unknowns, Numerators.residualsOf(equations), evaluations.values());
        numerators = new Numerators(atoms, equations);
    }

    /** A check looks for the relations that a system implies only if it sees a residual vanish, and here none does. */
    private static Residuals withEveryRelation(Residuals claim) {
        return claim.purpose() == ClaimLayout.Purpose.HOLD ? claim.asking(ClaimLayout.Purpose.SAMPLE) : claim;
    }

    /** Returns what must be zero, if the unknowns make no two of the generic atoms dependent. */
    List<Polynomial> equations() {
        BitSet generic = atoms.generic();
        return numerators.polynomials.stream()
                .flatMap(residual -> AtomField.coefficients(residual, generic).values().stream())
                .toList();
    }

    /** Returns, for each divisor, the equations under which it is zero.  */
    List<List<Polynomial>> degenerations() {
        return numerators.divisors.stream()
                .map(divisor -> List.copyOf(
                        AtomField.coefficients(divisor, atoms.generic()).values()))
                .toList();
    }

    /**
     * Returns, for each two exponentials in a residual that the unknowns might make alike, the equations under which they
     * do. Terms can then cancel that otherwise could not.
     */
    Set<List<Polynomial>> resonances() {
        BitSet exponentials = atoms.exponentials();
        Set<List<Polynomial>> resonances = new LinkedHashSet<>();
        for (Polynomial residual :
                exponentials.intersects(atoms.hidingUnknowns()) ? numerators.polynomials : List.<Polynomial>of()) {
            for (boolean moving : new boolean[] {true, false}) {
                BitSet kind = atoms.exponentials();
                if (moving) {
                    kind.and(atoms.generic());
                } else {
                    kind.andNot(atoms.generic());
                }
                List<RationalFunction> exponents = AtomField.coefficients(residual, kind).keySet().stream()
                        .map(this::exponentOf)
                        .toList();
                someExponentsSkipped |= exponents.size() > MOST_EXPONENTS;
                for (int i = 0; i < Math.min(exponents.size(), MOST_EXPONENTS); i++) {
                    for (int j = 0; j < i; j++) {
                        resonances.add(
                                vanishing(atoms.field.ring.subtract(exponents.get(i), exponents.get(j)), moving));
                    }
                }
            }
        }
        resonances.removeIf(equations -> equations.isEmpty()
                || !equations.stream().allMatch(equation -> equation.variables().intersects(atoms.unknowns())));
        return resonances;
    }

    private RationalFunction exponentOf(Polynomial monomial) {
        RationalFunctions ring = atoms.field.ring;
        return monomial.variables().stream()
                .mapToObj(x -> ring.multiply(
                        ring.of(monomial.exponent(0, x)),
                        atoms.field.of(atoms.field.atoms().get(x).part(0))))
                .reduce(ring.zero(), ring::add);
    }

    /** Exponentials of the generic data are alike already if their exponents differ by a constant. */
    private List<Polynomial> vanishing(RationalFunction difference, boolean upToConstant) {
        BitSet generic = atoms.generic();
        Map<Polynomial, Polynomial> coefficients =
                AtomField.coefficients(atoms.field.ring.numerator(difference), generic);
        if (upToConstant && !atoms.field.ring.divisors(difference).variables().intersects(generic)) {
            coefficients.remove(Polynomial.ONE);
        }
        return List.copyOf(coefficients.values());
    }

    /** Returns an atom that special values of the unknowns might tie to others, unseen by {@link #resonances}. */
    Optional<Term> doubtfulAtom() {
        BitSet doubtful = atoms.hidingUnknowns();
        if ((numerators.whole && !someExponentsSkipped) || exponentsStayApart()) {
            doubtful.andNot(atoms.exponentials());
        }
        return doubtful.stream().mapToObj(atoms.field.atoms()::get).findFirst();
    }

    /** Whether each exponent has a term of its own that no unknown can cancel, as k1*x is in k1*x + w1*t. */
    private boolean exponentsStayApart() {
        List<RationalFunction> exponents = atoms.exponentials().stream()
                .mapToObj(x -> exponentOf(Polynomial.variable(x)))
                .toList();
        if (!exponents.stream().allMatch(RationalFunction::isPolynomial)) {
            return false;
        }
        List<Map<Polynomial, Polynomial>> parts = exponents.stream()
                .map(exponent -> AtomField.coefficients(atoms.field.ring.numerator(exponent), atoms.generic()))
                .toList();
        return parts.stream()
                .allMatch(own -> own.keySet().stream().anyMatch(monomial -> {
                    List<BitSet> coefficients = parts.stream()
                            .map(part ->
                                    part.getOrDefault(monomial, Polynomial.ZERO).variables())
                            .toList();
                    return coefficients.stream()
                                    .noneMatch(each -> each.intersects(atoms.unknowns())
                                            || each.intersects(atoms.hidingUnknowns()))
                            && own.getOrDefault(monomial, Polynomial.ZERO).variables().stream()
                                    .anyMatch(x -> coefficients.stream()
                                                    .filter(each -> each.get(x))
                                                    .count()
                                            == 1);
                }));
    }
}
