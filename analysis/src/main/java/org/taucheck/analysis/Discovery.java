package org.taucheck.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.taucheck.analysis.internal.discovery.Candidates;
import org.taucheck.analysis.internal.discovery.RelationSearch;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.statements.Question;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * The homogeneous relations of one degree among some values, with coefficients that are rational in the params.
 * {@link #toString} is what {@code taucheck discover} prints: claims and comments that can be added to a file.
 */
public final class Discovery {
    /** The usual limit on the monomials of an ansatz. */
    public static final int MAX_MONOMIALS = 20_000;

    private final List<String> lines;
    private final List<String> relations = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();

    /** A search, with its name and its degree, and how to state one of its relations. */
    private record Answer(
            String title, int degree, RelationSearch search, String loops, Function<Term, Query> stated) {}

    private Discovery(Answer answer, Set<String> takenNames, long seed) {
        lines = answer.search.summary(answer.title, answer.degree);
        List<RelationSearch.Found> found = answer.search.found();
        List<String> lowerNames = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            String name = found.size() == 1 ? answer.title : answer.title + "_" + (i + 1);
            while (!takenNames.add(name)) {
                name += "_found";
            }
            state(found.get(i), name, answer, seed);
            if (found.get(i).degree() < answer.degree) {
                lowerNames.add(name);
            }
        }
        if (answer.search.multiples() > 0) {
            lines.add("# " + answer.search.multiples() + " of the " + answer.search.dimension()
                    + " are only multiples of " + String.join(", ", lowerNames)
                    + ", of lower degree, or of their shifts.");
        }
    }

    private void state(RelationSearch.Found relation, String name, Answer answer, long seed) {
        Optional<Claim> confirmed = relation.sum()
                .map(answer.stated)
                .<Claim>map(query -> new Residuals(
                        name,
                        Assertion.of(name, query.terms().get(0), Terms.ZERO, Loops.NONE)
                                .lines(),
                        (line, term) -> term,
                        query))
                .filter(claim -> Verifier.seeded(~seed).check(claim).outcome() == Verdict.Outcome.HOLDS);
        if (relation.sum().filter(Discovery::cancels).isPresent()) {
            lines.add(
                    "# " + name
                            + " only says that a param in the list equals itself as a coefficient; leave the params out of the list.");
        } else if (confirmed.isPresent()) {
            claims.add(confirmed.get());
            relations.add(answer.search.text(relation.sum().orElseThrow()) + " = 0");
            lines.add("claim " + name + ": " + relations.get(relations.size() - 1) + answer.loops);
        } else {
            lines.add("# " + name + " has " + Names.count(relation.terms(), "term")
                    + ", but its coefficients could not be"
                    + " written down and confirmed. Give some params a number with " + Remedy.SETTING.words()
                    + ", or try another " + Remedy.SEED.words() + ".");
        }
        relation.shifts().forEach(shift -> lines.add("# only a shift of " + name + ", " + shift));
    }

    /**
     * Answers each {@code discover} statement of a file, in order.
     *
     * @throws InputException if one cannot be evaluated, or has too many monomials
     */
    public static List<Discovery> of(TauFile file, long seed) {
        return of(file, seed, MAX_MONOMIALS);
    }

    /** As {@link #of(TauFile, long)}, with another limit on monomials. */
    public static List<Discovery> of(TauFile file, long seed, int maxMonomials) {
        Program program = Program.of(file);
        List<Question> questions = program.questions();
        Set<String> names = new HashSet<>(program.claimNames());
        return Workers.allCores()
                .map(questions.size(), i -> answer(program, questions.get(i), seed, maxMonomials))
                .stream()
                .map(answer -> new Discovery(answer, names, seed))
                .toList();
    }

    private static Answer answer(Program program, Question question, long seed, int maxMonomials) {
        List<String> params = program.params().stream().map(Symbol::name).toList();
        Candidates values =
                Candidates.of(Query.of(question.list(), question.loops(), program.sizeLimits()), params, seed);
        BigInteger degree;
        try {
            degree = Query.of(question.degree(), Loops.NONE, program.sizeLimits())
                    .over(Bounds.draw())
                    .integerAt(0, "the degree");
        } catch (ZeroDivisor e) {
            throw question.degree().span().error("the degree is undefined: " + e.getMessage());
        }
        RelationSearch search =
                new RelationSearch(values, degree, question.degree().span(), maxMonomials);
        Span range = question.loops().span();
        String loops = range == null ? "" : " for " + range.oneLine();
        // It is the printed text that is confirmed, since that is what goes into the file.
        return new Answer(
                question.name(), degree.intValue(), search, loops, sum -> program.query(search.text(sum) + loops));
    }

    /**
     * Finds the relations among some values at the sites of a region. The generic scalars are the params.
     *
     * <pre>{@code
     * Discovery.among(List.of(tau.at(n.plus(1), k), tau.at(n, k), ...), 2, region, seed)
     * }</pre>
     *
     * @throws InputException if a value cannot be computed, or there are too many monomials
     */
    public static Discovery among(List<? extends Expr> values, int degree, Region region, long seed) {
        Query list = LatticeFunctions.on(Formula.of(Terms.list(Formula.termsOf(values))), region);
        return Workers.deep(() -> {
            RelationSearch search = new RelationSearch(
                    Candidates.of(list, Candidates.scalarsOf(list), seed),
                    BigInteger.valueOf(degree),
                    null,
                    MAX_MONOMIALS);
            return new Discovery(
                    new Answer("relation", degree, search, "", sum -> list.with(List.of(sum))), new HashSet<>(), seed);
        });
    }

    /** Returns each relation as {@code ... = 0}, leaving out multiples and shifts of others. All hold on fresh data. */
    public List<String> relations() {
        return List.copyOf(relations);
    }

    /** Returns the same relations as claims, to be checked or proved. */
    public List<Claim> claims() {
        return List.copyOf(claims);
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }

    private static boolean cancels(Term sum) {
        List<Summand> summands = Summand.inside(sum);
        TermExpansion atoms = TermExpansion.asWritten(new RationalFunctions(Integer.MAX_VALUE, Factoriser.NONE));
        return summands.size() == 2
                && Terms.callsIn(List.of(sum)).stream()
                        .allMatch(call -> call.symbol().isParam())
                && Terms.within(sum).stream().noneMatch(part -> part instanceof Term.Sum && !part.equals(sum))
                && atoms.isZero(sum);
    }
}
