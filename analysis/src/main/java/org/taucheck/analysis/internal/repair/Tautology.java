package org.taucheck.analysis.internal.repair;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.terms.polynomials.TermExpansion;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LimitException;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/** Recognises a change that makes a line true by the way it is written, whatever its functions are. */
final class Tautology {
    private static final int MAX_TERMS = 10_000;

    private Tautology() {}

    /** Whether a claim that holds after a change does so because one side has been written as the other. */
    static boolean isMade(FileClaim before, FileClaim after, SeededData data, long maxSteps) {
        for (int line = 0; line < after.lines().size() && after.javaEquation().isEmpty(); line++) {
            List<Term> summands = summands(after.assertion(), line);
            List<Term> old = summands(before.assertion(), line);
            if (isWritten(after.assertion(), line)
                    || !commonFactors(old).containsAll(commonFactors(summands))
                    || holdsWhateverIsCopied(old, summands, after, data, maxSteps)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A line is a tautology if its summands cancel in pairs, or if they sum to zero although it is about the file's
     * functions; an identity in params alone is worth repairing.
     */
    static boolean isWritten(Assertion claim, int line) {
        TermExpansion atoms = TermExpansion.asWritten(new RationalFunctions(MAX_TERMS, Factoriser.NONE));
        try {
            List<RationalFunction> values =
                    summands(claim, line).stream().map(atoms::of).toList();
            boolean aboutFunctions = atoms.terms().stream()
                    .anyMatch(atom -> isDefined(atom) && !atom.parts().isEmpty());
            return Profile.uncancelled(atoms.ring(), values) == 0
                    || (aboutFunctions
                            && atoms.ring()
                                    .isZero(values.stream().reduce(atoms.ring().zero(), atoms.ring()::add)));
        } catch (ZeroDivisor | LimitException e) {
            return false;
        }
    }

    private static boolean isDefined(Term term) {
        return term.calls(Symbol.Kind.FUNCTION) || term.calls(Symbol.Kind.FAMILY);
    }

    /** Returns the summands of the left side less the right, in the claim's names. */
    private static List<Term> summands(Assertion claim, int line) {
        Equality written = claim.lines().get(line);
        return Stream.concat(
                        Summand.of(written.left()).stream().map(Summand::signed),
                        Summand.of(written.right()).stream().map(summand -> Terms.negated(summand.signed())))
                .map(summand -> Affine.tidy(claim.inClaim(line, summand)))
                .toList();
    }

    /** The two claims belong to different programs, so their parts are compared as text. */
    private static Set<String> commonFactors(List<Term> summands) {
        Set<String> common = new HashSet<>(summands.size() < 2 ? Set.of() : factors(summands.get(0)));
        summands.forEach(summand -> common.retainAll(factors(summand)));
        return common;
    }

    private static Set<String> factors(Term term) {
        Set<String> factors = new HashSet<>();
        if (term instanceof Term.Product || term.is(Operator.NEGATE)) {
            IntStream.range(0, term.parts().size())
                    .filter(i -> !(term instanceof Term.Product product && product.isInverted(i)))
                    .forEach(i -> factors.addAll(factors(term.part(i))));
        } else if (Terms.mentions(term, Symbol.Kind.DATUM)
                || Terms.within(term).stream().anyMatch(Tautology::isDefined)) {
            factors.add(term.toString());
        }
        return factors;
    }

    /** Whether the change has written a value once more, and the line still holds with anything in its place. */
    private static boolean holdsWhateverIsCopied(
            List<Term> old, List<Term> summands, FileClaim claim, SeededData data, long maxSteps) {
        List<String> before =
                ClaimLine.leavesOf(old).stream().map(Term::toString).toList();
        List<Term> leaves = ClaimLine.leavesOf(summands);
        List<Term> copied = leaves.stream()
                .filter(leaf -> isDefined(leaf)
                        && Collections.frequency(leaves, leaf)
                                > Math.max(1, Collections.frequency(before, leaf.toString())))
                .distinct()
                .toList();
        if (copied.isEmpty()) {
            return false;
        }
        List<Term> free =
                summands.stream().map(summand -> freed(summand, copied)).toList();
        try {
            return new Sweep<>(
                            Residuals.sumOf(claim.name(), free, claim.query()),
                            data.draw().limitedTo(maxSteps))
                    .run(Sweep.Reach.UNTIL_TROUBLE, terms -> {})
                    .holds();
        } catch (Fault neededANumber) {
            return false;
        }
    }

    private static Term freed(Term term, List<Term> copied) {
        if (term.isArithmetic()) {
            return Terms.mapParts(term, part -> freed(part, copied));
        }
        return copied.contains(term) ? Terms.datum("anything ", Terms.numbers(copied.indexOf(term))) : term;
    }
}
