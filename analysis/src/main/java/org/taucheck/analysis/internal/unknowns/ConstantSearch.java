package org.taucheck.analysis.internal.unknowns;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.analysis.internal.formulae.Screening;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;

/**
 * Looks for the unknowns in rounds. A round defines those found so far in the file itself, finds sites at which the
 * claims still fail, and solves the conditions there. So exponents, roots and general solutions always mean what they
 * would in the finished file, and the dear sites are never expanded. It may be cut off at any moment.
 */
public final class ConstantSearch {
    private static final int MOST_ROUNDS = 600;
    private static final int MOST_SITES = 256;
    private static final int LONGEST_SHOWN = 300;

    private static final String EXPONENTIAL_ADVICE =
            "give the exponential of a constant a param of its own, such as P^(2*n) for exp(k*n)";

    private final Program program;
    private final List<String> unknowns;
    private final long seed;
    /** Each round has symbols of its own, so values are compared as they are printed. */
    private final Set<Map<String, String>> visited = new HashSet<>();

    private final Findings findings;

    /** The unknowns are constant params of the file. */
    public ConstantSearch(Program program, List<String> unknowns, long seed, Findings findings) {
        this.findings = findings;
        this.program = program;
        this.unknowns = unknowns;
        this.seed = seed;
    }

    /** Searches, on a deep stack. */
    public void run() {
        explore(Map.of(), false);
    }

    private void explore(Map<String, Term> values, boolean irrational) {
        if (!visited.add(Candidate.printed(values))) {
            return;
        } else if (visited.size() > MOST_ROUNDS) {
            findings.outOfReach(Map.of(), "there are more than " + MOST_ROUNDS + " cases; name fewer unknowns");
            return;
        }
        try {
            Program file = values.isEmpty() ? program : Additions.defining(program, Candidate.printed(values));
            List<Screening> screenings = file.claims().stream()
                    .filter(claim -> !claim.isRefutation())
                    .map(claim -> Screening.of(claim, seed))
                    .toList();
            Optional<Screening> undefined = screenings.stream()
                    .filter(screening -> screening.sites().contains(Verdict.SiteResult.UNDEFINED))
                    .findFirst();
            if (undefined.isPresent()) {
                noteUndefined(file, undefined.get(), values);
            } else if (screenings.stream().anyMatch(Screening::fails)) {
                narrow(file, screenings, values, irrational);
            } else {
                Candidate.confirmed(program, file, unknowns, values.keySet(), irrational, ~seed)
                        .ifPresentOrElse(
                                findings::add,
                                () -> findings.outOfReach(values, "fresh data did not confirm the values"));
            }
        } catch (Fault e) {
            if (values.isEmpty() && !(e instanceof LimitException && e.notice().isEmpty())) {
                throw e;
            }
            // A search has no control over the terms, so the advice to raise that limit would mislead.
            String cause = e.passes(Limit.TERMS)
                    ? "a polynomial has too many terms"
                    : e.notice().map(Notice::cause).orElse(String.valueOf(e.getMessage()));
            findings.outOfReach(
                    values,
                    cause.lines().findFirst().orElse("")
                            + (Terms.callsIn(List.copyOf(values.values())).stream()
                                            .anyMatch(call -> SiteAtoms.calls(call, "exp"))
                                    ? "; " + EXPONENTIAL_ADVICE
                                    : ""));
        }
    }

    private List<String> open(Map<String, Term> values) {
        return unknowns.stream().filter(name -> !values.containsKey(name)).toList();
    }

    /** A zero divisor stays zero at special values, unless it is the base of a power, or comes of a series or of solving. */
    private void noteUndefined(Program file, Screening undefined, Map<String, Term> values) {
        List<String> open = open(values);
        String cause = "the claim " + undefined.claim().name() + " divides by zero";
        if (reached(undefined).anyMatch(symbol -> open.contains(symbol.name()))
                && (UnknownUses.areInExponent(open, file) || (values.isEmpty() && survivesZeroDivisors()))) {
            findings.outOfReach(
                    values,
                    cause + " for generic " + String.join(", ", open)
                            + ", and special values were not tried; try a value with " + Remedy.SETTING.words());
        } else {
            findings.deadEnd(values, cause);
        }
    }

    private void narrow(Program file, List<Screening> screenings, Map<String, Term> values, boolean irrational) {
        List<String> open = open(values);
        for (Screening screening : screenings) {
            if (screening.fails() && reached(screening).noneMatch(symbol -> open.contains(symbol.name()))) {
                String failure = "the claim " + screening.claim().name() + " fails";
                if (values.isEmpty()) {
                    findings.ruledOut(values, failure + ", and has none of the unknowns in it");
                } else {
                    findings.deadEnd(values, failure + " all the same");
                }
                return;
            }
        }
        for (int sites = 1; ; sites *= 4) {
            List<SiteConditions.Instance> instances = failing(screenings, sites);
            SiteConditions conditions = new SiteConditions(file, open, instances);
            List<CaseSplitting.Branch> stuck = new ArrayList<>();
            Consumer<CaseSplitting.Branch> follower = branch -> follow(conditions.atoms, branch, values, irrational);
            CaseSplitting cases = CaseSplitting.solve(conditions.atoms, conditions.equations(), branch -> {
                if (branch.values().isEmpty()) {
                    stuck.add(branch);
                } else {
                    follower.accept(branch);
                }
            });
            if (stuck.isEmpty()
                    || sites >= MOST_SITES
                    || failing(screenings, sites + 1).size() == instances.size()) {
                cases.deadEnd().ifPresent(end -> noteDeadEnd(conditions.atoms.field, end, values));
                stuck.forEach(follower);
                followSpecialCases(conditions, follower);
                if (survivesZeroDivisors()) {
                    followHiddenCases(new SpecialValues(file, open, instances), values, irrational);
                }
                return;
            }
        }
    }

    /** The conditions are those for generic values of the unknowns. Some special values have conditions of their own. */
    private void followSpecialCases(SiteConditions conditions, Consumer<CaseSplitting.Branch> follower) {
        List<List<Polynomial>> cases = new ArrayList<>(conditions.resonances());
        if (survivesZeroDivisors()) {
            cases.addAll(conditions.degenerations());
        }
        for (List<Polynomial> equations : cases) {
            CaseSplitting.solve(conditions.atoms, equations, follower);
        }
        conditions
                .doubtfulAtom()
                .ifPresent(atom -> findings.outOfReach(
                        Map.of(), "special values of the unknowns inside " + shortened(atom) + " were not tried"));
    }

    /** Where a divisor is zero, an equation may be solved for another value, and a series may start at another order. */
    private boolean survivesZeroDivisors() {
        return SpecialValues.hasSeries(program)
                || program.symbols().stream().anyMatch(symbol -> symbol.constraint() != null);
    }

    private void followHiddenCases(SpecialValues special, Map<String, Term> values, boolean irrational) {
        special.forEach(conditions -> CaseSplitting.solve(
                conditions.atoms,
                conditions.equations(),
                branch -> follow(conditions.atoms, branch, values, irrational)));
        special.gaps.forEach(gap -> findings.outOfReach(Map.of(), gap));
    }

    private void noteDeadEnd(AtomField field, CaseSplitting.Branch end, Map<String, Term> values) {
        Optional<Polynomial> equation =
                end.left().stream().filter(left -> left.degree() > 0).findFirst();
        Map<String, Term> reached = extended(values, field, end);
        if (equation.isPresent() || !reached.isEmpty()) {
            findings.deadEnd(
                    reached,
                    equation.map(left -> shortened(field.term(RationalFunction.of(left))) + " would have to be 0")
                            .orElse("a term is left that nothing can cancel"));
        }
    }

    private static Map<String, Term> extended(Map<String, Term> values, AtomField field, CaseSplitting.Branch branch) {
        Map<String, Term> more = new LinkedHashMap<>(values);
        branch.values().forEach((x, value) -> more.put(field.atoms().get(x).toString(), field.term(value)));
        return more;
    }

    private static Stream<Symbol> reached(Screening screening) {
        return Terms.reachedFrom(screening.claim().query().terms()).stream();
    }

    /** Returns the first failing sites of each claim. */
    private static List<SiteConditions.Instance> failing(List<Screening> screenings, int most) {
        return screenings.stream()
                .flatMap(screening -> IntStream.range(0, screening.sites().size())
                        .filter(site -> screening.sites().get(site) == Verdict.SiteResult.FAILS)
                        .limit(most)
                        .mapToObj(site -> new SiteConditions.Instance(screening.claim(), site)))
                .toList();
    }

    private void follow(SiteAtoms atoms, CaseSplitting.Branch branch, Map<String, Term> values, boolean irrational) {
        AtomField field = atoms.field;
        if (!branch.values().isEmpty()) {
            explore(extended(values, field, branch), irrational);
            return;
        } else if (branch.left().isEmpty()) {
            findings.outOfReach(values, "a claim fails, but its residual is too long to give an equation");
            return;
        }
        Polynomial equation = branch.left().get(0);
        BitSet hiding = atoms.hidingUnknowns();
        hiding.and(equation.variables());
        BitSet named = atoms.unknowns();
        named.and(equation.variables());
        int x = (hiding.isEmpty() ? named : hiding).nextSetBit(0);
        Term atom = field.atoms().get(x);
        String left = shortened(field.term(equation)) + " = 0";
        if (!hiding.isEmpty()) {
            findings.outOfReach(
                    values,
                    (equation.degreeIn(x) == 1 ? atom + " = " + shortened(field.term(field.root(equation, x))) : left)
                            + " is needed; give " + atom + " a param of its own, and solve for that");
        } else if (named.cardinality() > 1) {
            findings.outOfReach(values, left + " is needed, which is linear in no unknown; name fewer unknowns");
        } else if (equation.degreeIn(x) == 2) {
            QuadraticRoots roots = QuadraticRoots.of(field, equation, x);
            for (Term root : roots.values()) {
                Map<String, Term> more = new LinkedHashMap<>(values);
                more.put(atom.toString(), root);
                explore(more, irrational || roots.irrational());
            }
        } else {
            boolean irreducible =
                    equation.size() <= Candidate.MOST_TERMS_FACTORED && field.isPlain(RationalFunction.of(equation));
            BiConsumer<Map<String, Term>, String> report = irreducible ? findings::ruledOut : findings::outOfReach;
            report.accept(values, atom + " would have to be a root of " + left);
        }
    }

    private static String shortened(Term term) {
        return Ascii.truncate(term.toString(), LONGEST_SHOWN, " ...");
    }
}
