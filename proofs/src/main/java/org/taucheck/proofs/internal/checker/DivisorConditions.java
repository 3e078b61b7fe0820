package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.reading.Divisors;
import org.taucheck.proofs.internal.reading.Meaning;
import org.taucheck.proofs.internal.reading.TermReader;

/** States the doubtful divisors of a theorem. Where all the conditions hold, no divisor of the claim is zero. */
final class DivisorConditions {
    private final Divisors divisors;
    private final Set<String> reserved;
    private final DivisorSearch search;

    DivisorConditions(Theorem theorem, Divisors divisors) {
        this.divisors = divisors;
        this.reserved = new HashSet<>(theorem.loops().names());
        Terms.reachedFrom(theorem.terms()).forEach(symbol -> reserved.add(symbol.name()));
        this.search = new DivisorSearch(theorem, divisors, reserved);
    }

    /** Returns them as they were found. */
    List<NonzeroCondition> all() {
        return stated(search.found().stream());
    }

    /** Returns them without what is shown at all the symbolic sites of a proof: tests that hold, and divisors that are not zero. */
    List<NonzeroCondition> needed(List<Map<Binder, Meaning>> sites, TermReader reader) {
        return stated(search.found().stream()
                .filter(each -> !each.occasions()
                        .shows(scope -> divisors.isNowhereZero(reader.read(each.divisor(), scope)), sites, reader))
                .map(each ->
                        new DivisorSearch.Found(each.divisor(), each.occasions().withoutIdleTests(sites, reader))));
    }

    private List<NonzeroCondition> stated(Stream<DivisorSearch.Found> found) {
        List<NonzeroCondition> conditions = new ArrayList<>();
        // Reading the others again may add to the doubts, so these come first.
        for (Symbol symbol : search.unplaced()) {
            for (Clause clause : symbol.allClauses()) {
                search.doubtsIn(clause).forEach(divisor -> conditions.add(inItsOwnTerms(divisor, clause)));
            }
        }
        List<Term> formulae = new ArrayList<>();
        found.map(each -> tidy(each.occasions().product(each.divisor(), reserved)))
                .forEach(formula -> {
                    if (formulae.stream().noneMatch(other -> covers(other, formula))) {
                        formulae.removeIf(other -> covers(formula, other));
                        formulae.add(formula);
                    }
                });
        conditions.addAll(
                0,
                formulae.stream()
                        .map(formula -> new NonzeroCondition(formula, null))
                        .toList());
        Map<String, NonzeroCondition> distinct = new LinkedHashMap<>();
        conditions.forEach(condition -> distinct.putIfAbsent(condition.toString(), condition));
        return List.copyOf(distinct.values());
    }

    /** Collects the integers that arguments have brought into a sum. */
    private static Term tidy(Term formula) {
        return Affine.tidy(Terms.rewritten(formula, term -> {
            Affine sum = term instanceof Term.Sum && Patterns.isInteger(term) ? Affine.of(term) : null;
            return sum == null ? term : sum.term();
        }));
    }

    /** Whether one formula is another, or is the same product over a range that holds the other's. */
    private static boolean covers(Term wide, Term narrow) {
        if (!(wide instanceof Term.Comprehension product && product.form() == Term.Comprehension.Form.PRODUCT)
                || !(narrow instanceof Term.Comprehension)
                || product.loops().variables().size() != 1
                || !Stream.of(wide.part(1), narrow.part(1)).allMatch(Occasions::isPlainRange)) {
            return wide.equals(narrow);
        }
        Long below = Affine.distance(narrow.part(1).part(0), wide.part(1).part(0));
        Long above = Affine.distance(wide.part(1).part(1), narrow.part(1).part(1));
        List<Term> widened = new ArrayList<>(narrow.parts());
        widened.set(1, wide.part(1));
        return below != null
                && below >= 0
                && above != null
                && above >= 0
                && narrow.withParts(widened).equals(wide);
    }

    /** The clause's variables are renamed where they could be taken for the claim's. */
    private NonzeroCondition inItsOwnTerms(Term divisor, Clause clause) {
        Occasions named = Occasions.ALWAYS;
        Map<Binder, Term> names = new HashMap<>();
        for (Binder variable : Terms.freeVariables(clause.head())) {
            if (!variable.name().equals(Binder.BLANK)) {
                Binder fresh = named.fresh(variable, reserved);
                named = named.forEach(fresh, Terms.ZERO);
                names.put(variable, fresh.term());
            }
        }
        Substitution renaming = Substitution.of(names);
        Term formula = clause.terms().stream()
                .flatMap(term -> withItsLoops(divisor, term).stream())
                .findFirst()
                .orElseThrow();
        return new NonzeroCondition(renaming.in(formula), renaming.in(clause.head()));
    }

    /** Returns the product of a divisor over the loops around it, if it stands in a term. */
    private Optional<Term> withItsLoops(Term divisor, Term term) {
        if (Divisors.of(term).stream().anyMatch(each -> each.equals(divisor))) {
            return Optional.of(divisor);
        }
        for (int i = 0; i < term.parts().size(); i++) {
            Optional<Term> inner = withItsLoops(divisor, term.part(i));
            if (inner.isPresent() && term instanceof Term.Comprehension loop) {
                Loops loops = loop.loops();
                int around = i == 0 ? loops.variables().size() : i - 1;
                Term guard = i == 0 ? loops.guard() : null;
                if (loop.form() == Term.Comprehension.Form.PFAFFIAN && i == 0) {
                    guard = Operator.UNEQUAL.of(
                            loops.variables().get(0).term(),
                            loops.variables().get(1).term());
                }
                return around == 0
                        ? inner
                        : Optional.of(new Term.Comprehension(
                                Origin.NONE,
                                Term.Comprehension.Form.PRODUCT,
                                inner.get(),
                                new Loops(
                                        loops.variables().subList(0, around),
                                        loops.lists().subList(0, around),
                                        guard)));
            } else if (inner.isPresent()) {
                return inner;
            }
        }
        return Optional.empty();
    }
}
