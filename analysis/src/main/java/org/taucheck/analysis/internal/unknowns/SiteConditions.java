package org.taucheck.analysis.internal.unknowns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.arithmetic.Polynomial;
import org.taucheck.lattice.internal.arithmetic.RationalFunction;
import org.taucheck.lattice.internal.arithmetic.RationalFunctions;
import org.taucheck.lattice.internal.circuit.Balance;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Layout;
import org.taucheck.lattice.internal.circuit.Replay;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.verification.internal.shared.Residuals;

/** The polynomial equations on the unknowns under which some claims hold at some sites. */
final class SiteConditions {
    private static final int MOST_TERMS_EXPANDED = 60_000;
    private static final int MOST_EXPONENTS = 150;
    private static final int LARGEST_SAMPLE = 1000;

    final SiteAtoms atoms;

    /** The numerators of the residuals. */
    private final List<Polynomial> residuals = new ArrayList<>();

    /** The factors with unknowns in them of what the residuals divide by. */
    private final Set<Polynomial> divisors = new LinkedHashSet<>();

    private boolean sampled;

    /** A claim at the site with some index. */
    record Instance(Residuals claim, int site) {}

    SiteConditions(Program program, List<String> unknowns, List<Instance> instances) {
        Draw<Gate> draw = SiteAtoms.circuit(program).draw();
        Map<Residuals, Residuals.Values<Gate>> evaluations = new HashMap<>();
        List<List<Balance<Gate>>> equations = new ArrayList<>();
        for (Instance instance : instances) {
            List<Balance<Gate>> balances = evaluations
                    .computeIfAbsent(
                            instance.claim, claim -> withEveryRelation(claim).over(draw))
                    .at(instance.site);
            equations.addAll(balances.stream()
                    .collect(Collectors.groupingBy(SiteAtoms::placeOf, LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
        atoms = new SiteAtoms(program, unknowns, residualsOf(equations), SiteProver.MAX_TERMS);
        try {
            expand(equations, Algebra.field(MOST_TERMS_EXPANDED), UnaryOperator.identity());
        } catch (LimitException tooLong) {
            sample(equations, unknowns.size() + 1);
        }
    }

    private static List<Gate> residualsOf(List<List<Balance<Gate>>> equations) {
        return equations.stream().flatMap(List::stream).map(Balance::residual).toList();
    }

    /** A check looks for the relations that a system implies only if it sees a residual vanish, and here none does. */
    private static Residuals withEveryRelation(Residuals claim) {
        return claim.purpose() == Layout.Purpose.HOLD ? claim.asking(Layout.Purpose.SAMPLE) : claim;
    }

    private void expand(
            List<List<Balance<Gate>>> equations, RationalFunctions ring, UnaryOperator<RationalFunction> data) {
        Replay<RationalFunction> replay = new Replay<>(ring, (gate, again) -> {
            RationalFunction value = atoms.valueOf(gate);
            return value == null ? null : data.apply(value);
        });
        for (List<Balance<Gate>> parts : equations) {
            RationalFunction sum = ring.zero();
            for (Balance<Gate> part : parts) {
                sum = ring.add(sum, ring.multiply(replay.of(part.residual()), atoms.radicalOf(part)));
            }
            residuals.add(ring.numerator(sum));
        }

        for (Gate gate : Gate.below(residualsOf(equations), gate -> false)) {
            if (gate.kind == Gate.Kind.INVERSE) {
                replay.of(gate.inputs.get(0)).factors().keySet().stream()
                        .filter(factor -> factor.variables().intersects(atoms.unknowns()))
                        .forEach(divisors::add);
            }
        }
    }

    /** What holds identically in the generic data holds for any numbers in their place, and those expand far less. */
    private void sample(List<List<Balance<Gate>>> equations, int draws) {
        sampled = true;
        residuals.clear();
        Random random = new Random(0);
        AtomField field = atoms.field;
        for (int draw = 0; draw < draws; draw++) {
            Map<Integer, RationalFunction> numbers = new HashMap<>();
            try {
                expand(equations, field.ring, value -> {
                    BitSet variables = value.variables();
                    variables.and(atoms.generic());
                    RationalFunction result = value;
                    for (int x : variables.stream().toArray()) {
                        result = field.substituted(
                                result,
                                x,
                                numbers.computeIfAbsent(
                                        x, absent -> field.ring.of(2 + random.nextInt(LARGEST_SAMPLE))));
                    }
                    return result;
                });
            } catch (DivisionByZeroException unluckyNumbers) {
                Deadline.check();
            }
        }
    }

    /** Returns what must be zero, if the unknowns make no two of the generic atoms dependent. */
    List<Polynomial> equations() {
        BitSet generic = atoms.generic();
        return residuals.stream()
                .flatMap(residual -> AtomField.coefficients(residual, generic).values().stream())
                .toList();
    }

    /** Returns, for each divisor, the equations under which it is zero. An equation is then solved in another way. */
    List<List<Polynomial>> degenerations() {
        return divisors.stream()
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
                exponentials.intersects(atoms.hidingUnknowns()) ? residuals : List.<Polynomial>of()) {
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
                sampled |= exponents.size() > MOST_EXPONENTS;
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
        if (!sampled) {
            doubtful.andNot(atoms.exponentials());
        }
        return doubtful.stream().mapToObj(atoms.field.atoms()::get).findFirst();
    }
}
