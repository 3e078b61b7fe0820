package org.taucheck.analysis.internal.unknowns;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.analysis.internal.formulae.Screening;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.arithmetic.Polynomial;
import org.taucheck.lattice.internal.arithmetic.RationalFunction;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.notation.internal.shared.Program;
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
    private final Set<Map<String, String>> visited = new HashSet<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Set<String> gaps = new LinkedHashSet<>();

    /** The unknowns are constant params of the file. */
    public ConstantSearch(Program program, List<String> unknowns, long seed) {
        this.program = program;
        this.unknowns = unknowns;
        this.seed = seed;
    }

    /** Searches, on a deep stack. */
    public void run() {
        explore(Map.of(), false);
    }

    /** Returns the confirmed values, the degenerate ones last, leaving out special cases of others. */
    public List<Candidate> candidates() {
        return candidates.stream().sorted(Candidate.DEGENERATE_LAST).toList();
    }

    /** Returns what is known of branches that have no rational solution. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Returns what was out of reach. If nothing was, every rational solution has been found. */
    public List<String> gaps() {
        return List.copyOf(gaps);
    }

    private void explore(Map<String, String> values, boolean irrational) {
        if (!visited.add(values)) {
            return;
        } else if (visited.size() > MOST_ROUNDS) {
            gaps.add("there are more than " + MOST_ROUNDS + " cases; name fewer unknowns");
            return;
        }
        try {
            Program file = values.isEmpty() ? program : Additions.defining(program, values);
            List<Screening> screenings = file.claims().stream()
                    .filter(claim -> !claim.isRefutation())
                    .map(claim -> Screening.of(claim, seed))
                    .toList();
            Optional<Screening> undefined = screenings.stream()
                    .filter(screening -> screening.sites().contains(Verdict.SiteResult.UNDEFINED))
                    .findFirst();
            if (undefined.isPresent()) {
                if (remarks.isEmpty()) {
                    remarks.add(where(values) + "the claim "
                            + undefined.get().claim().name() + " divides by zero");
                }
            } else if (screenings.stream().anyMatch(Screening::fails)) {
                narrow(file, screenings, values, irrational);
            } else {
                Candidate.confirmed(program, file, unknowns, values.keySet(), irrational, ~seed)
                        .ifPresentOrElse(
                                this::add, () -> gaps.add(where(values) + "fresh data did not confirm the values"));
            }
        } catch (InputException e) {
            if (values.isEmpty()
                    && !(e instanceof LimitException && e.diagnostic().isEmpty())) {
                throw e;
            }
            String cause = e.diagnostic().map(Diagnostic::cause).orElse(String.valueOf(e.getMessage()));
            gaps.add(where(values)
                    + cause.lines().findFirst().orElse("").replace(" (--max-terms)", "")
                    + (values.values().stream().anyMatch(value -> value.contains("exp("))
                            ? "; " + EXPONENTIAL_ADVICE
                            : ""));
        }
    }

    private void add(Candidate found) {
        if (candidates.stream().noneMatch(found::isCaseOf)) {
            candidates.removeIf(other -> other.isCaseOf(found));
            candidates.add(found);
        }
    }

    private void narrow(Program file, List<Screening> screenings, Map<String, String> values, boolean irrational) {
        List<String> open =
                unknowns.stream().filter(name -> !values.containsKey(name)).toList();
        for (Screening screening : screenings) {
            if (screening.fails() && reached(screening).noneMatch(symbol -> open.contains(symbol.name()))) {
                if (values.isEmpty()) {
                    remarks.add("the claim " + screening.claim().name() + " fails, and has none of the unknowns in it");
                }
                return;
            }
        }
        for (int sites = 1; ; sites *= 4) {
            List<SiteConditions.Instance> instances = failing(screenings, sites);
            SiteConditions conditions = new SiteConditions(file, open, instances);
            Elimination elimination = Elimination.of(conditions.atoms, conditions.equations());
            if (elimination.branches().stream()
                            .noneMatch(branch -> branch.values().isEmpty())
                    || sites >= MOST_SITES
                    || failing(screenings, sites + 1).size() == instances.size()) {
                elimination.deadEnd().ifPresent(end -> noteDeadEnd(conditions.atoms.field, end, values));
                elimination.branches().forEach(branch -> follow(conditions.atoms, branch, values, irrational));
                followSpecialCases(conditions, values, irrational);
                return;
            }
        }
    }

    /** The conditions are those for generic values of the unknowns. Some special values have conditions of their own. */
    private void followSpecialCases(SiteConditions conditions, Map<String, String> values, boolean irrational) {
        List<List<Polynomial>> cases = new ArrayList<>(conditions.resonances());
        if (program.symbols().stream().anyMatch(symbol -> symbol.constraint() != null)) {
            cases.addAll(conditions.degenerations());
        }
        for (List<Polynomial> equations : cases) {
            Elimination.of(conditions.atoms, equations)
                    .branches()
                    .forEach(branch -> follow(conditions.atoms, branch, values, irrational));
        }
        conditions
                .doubtfulAtom()
                .ifPresent(atom ->
                        gaps.add("special values of the unknowns inside " + shortened(atom) + " were not tried"));
    }

    /** Only the first is worth telling: the later ones are special cases. */
    private void noteDeadEnd(AtomField field, Elimination.Branch end, Map<String, String> values) {
        if (remarks.isEmpty()
                && end.values().size() + values.size() + end.left().get(0).degree() > 0) {
            remarks.add(where(extended(values, field, end))
                    + shortened(field.term(RationalFunction.of(end.left().get(0)))) + " would have to be 0");
        }
    }

    private static Map<String, String> extended(
            Map<String, String> values, AtomField field, Elimination.Branch branch) {
        Map<String, String> more = new LinkedHashMap<>(values);
        branch.values()
                .forEach((x, value) -> more.put(
                        field.atoms().get(x).toString(), field.term(value).toString()));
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

    private void follow(SiteAtoms atoms, Elimination.Branch branch, Map<String, String> values, boolean irrational) {
        AtomField field = atoms.field;
        if (!branch.values().isEmpty()) {
            explore(extended(values, field, branch), irrational);
            return;
        } else if (branch.left().isEmpty()) {
            gaps.add(where(values) + "a claim fails, but its residual is too long to give an equation");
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
            gaps.add(where(values)
                    + (equation.degreeIn(x) == 1 ? atom + " = " + shortened(field.term(field.root(equation, x))) : left)
                    + " is needed; give " + atom + " a param of its own, and solve for that");
        } else if (named.cardinality() > 1) {
            gaps.add(where(values) + left + " is needed, which is linear in no unknown; name fewer unknowns");
        } else if (equation.degreeIn(x) == 2) {
            QuadraticRoots roots = QuadraticRoots.of(field, equation, x);
            for (String root : roots.values()) {
                Map<String, String> more = new LinkedHashMap<>(values);
                more.put(atom.toString(), root);
                explore(more, irrational || roots.irrational());
            }
        } else {
            boolean irreducible =
                    equation.size() <= Candidate.MOST_TERMS_FACTORED && field.isPlain(RationalFunction.of(equation));
            (irreducible ? remarks : gaps).add(where(values) + atom + " would have to be a root of " + left);
        }
    }

    private static String shortened(Term term) {
        return Ascii.truncate(term.toString(), LONGEST_SHOWN, " ...");
    }

    private static String where(Map<String, String> values) {
        return values.isEmpty() ? "" : "with " + Names.assignments(values) + ", ";
    }
}
