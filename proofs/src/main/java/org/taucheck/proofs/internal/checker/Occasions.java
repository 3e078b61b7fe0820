package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.exact.partial.SymbolicRange;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.reading.ListSegment;
import org.taucheck.proofs.internal.reading.Meaning;
import org.taucheck.proofs.internal.reading.TermReader;

/**
 * When a part of a formula is evaluated: for each turn of some loops in which some tests hold. All are terms in the
 * variables of the claim and of the earlier loops. Immutable.
 */
record Occasions(List<Level> levels) {
    static final Occasions ALWAYS = new Occasions(List.of());

    /** A loop over a list, or with no variable a test. */
    record Level(@Nullable Binder variable, Term term) {}

    Occasions forEach(Binder variable, Term list) {
        return with(new Level(variable, list));
    }

    Occasions given(List<Term> tests) {
        Occasions narrower = this;
        for (Term test : tests) {
            narrower = test.is(Operator.AND) ? narrower.given(test.parts()) : narrower.with(new Level(null, test));
        }
        return narrower;
    }

    private Occasions with(Level level) {
        return new Occasions(Stream.concat(levels.stream(), Stream.of(level)).toList());
    }

    /** Returns the test that some tests do not all hold. There must be at least one. */
    static Term notAll(List<Term> tests) {
        Term all = all(tests);
        List<Operator> opposites = List.of(
                Operator.EQUAL,
                Operator.UNEQUAL,
                Operator.LESS,
                Operator.AT_LEAST,
                Operator.GREATER,
                Operator.AT_MOST,
                Operator.EVEN,
                Operator.ODD);
        int place = all instanceof Term.Operation test ? opposites.indexOf(test.operator()) : -1;
        return place < 0
                ? Operator.NOT.of(all)
                : new Term.Operation(Origin.NONE, opposites.get(place ^ 1), all.parts());
    }

    private static Term all(List<Term> tests) {
        return tests.stream().reduce((a, b) -> Operator.AND.of(a, b)).orElseThrow();
    }

    /** Returns a new variable like another, whose name is not among some nor among these. */
    Binder fresh(Binder model, Set<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        levels.stream()
                .flatMap(level -> Stream.ofNullable(level.variable))
                .forEach(variable -> taken.add(variable.name()));
        String name = Stream.of(model.name(), "i", "j", "m", "r", "s")
                .filter(each -> !taken.contains(each) && !each.equals(Binder.BLANK))
                .findFirst()
                .orElseGet(() -> Printer.freshName("i", taken));
        return new Binder(name, model.sort(), null);
    }

    /** Whether a fact is shown for every turn, at some symbolic sites. What cannot be read is not shown. */
    boolean shows(Predicate<Map<Binder, Meaning>> fact, List<Map<Binder, Meaning>> sites, TermReader reader) {
        try {
            return sites.stream().allMatch(site -> shows(fact, 0, site, reader));
        } catch (Refusal | ArithmeticException unreadable) {
            return false;
        }
    }

    private boolean shows(
            Predicate<Map<Binder, Meaning>> fact, int depth, Map<Binder, Meaning> scope, TermReader reader) {
        if (depth == levels.size()) {
            return fact.test(scope);
        }
        Level level = levels.get(depth);
        Binder variable = level.variable;
        if (variable == null) {
            return !Refusal.orNothing(() -> reader.decide(level.term, scope)).orElse(true)
                    || shows(fact, depth + 1, scope, reader);
        }
        for (Meaning item : items(level.term, scope, reader)) {
            if (!shows(fact, depth + 1, TermReader.with(scope, variable, item), reader)) {
                return false;
            }
        }
        return true;
    }

    /** Returns formulae for the items of a list. Those of a plain range serve whether or not it is empty. */
    private static List<Meaning> items(Term list, Map<Binder, Meaning> scope, TermReader reader) {
        if (isPlainRange(list)) {
            SymbolicRange<AffineIndex> range = reader.evaluator().range(list, scope);
            AffineIndex length = reader.evaluator().count(range);
            return length.times(-1).isAtLeast(0)
                    ? List.of()
                    : List.of(Meaning.of(range.item(Counter.below(length).index())));
        }
        return reader.items(list, scope).segments().stream()
                .map(ListSegment::anyItem)
                .toList();
    }

    /** Returns these without the tests that hold throughout some symbolic sites. */
    Occasions withoutIdleTests(List<Map<Binder, Meaning>> sites, TermReader reader) {
        Occasions kept = ALWAYS;
        for (Level level : levels) {
            if (level.variable != null || !kept.shows(scope -> reader.decide(level.term, scope), sites, reader)) {
                kept = kept.with(level);
            }
        }
        return kept;
    }

    /** Returns the product of a term over these occasions, which is zero just if the term is zero on one of them. */
    Term product(Term factor, Set<String> reserved) {
        List<Level> needed = withoutIdleLoops(factor);
        Term product = factor;
        for (int end = needed.size(); end > 0; ) {
            List<Binder> variables = new ArrayList<>();
            List<Term> lists = new ArrayList<>();
            List<Term> tests = new ArrayList<>();
            // A test may move behind a loop only if the list has a value without it.
            for (;
                    end > 0
                            && (needed.get(end - 1).variable != null
                                    || lists.stream().allMatch(Occasions::isPlainRange));
                    end--) {
                Level level = needed.get(end - 1);
                if (level.variable == null) {
                    tests.add(0, level.term);
                } else {
                    variables.add(0, level.variable);
                    lists.add(0, level.term);
                }
            }
            if (variables.isEmpty()) {
                variables.add(fresh(Binder.integer("r"), reserved));
                lists.add(NonzeroCondition.ONCE);
            }
            product = new Term.Comprehension(
                    Origin.NONE,
                    Term.Comprehension.Form.PRODUCT,
                    product,
                    new Loops(
                            variables,
                            lists,
                            tests.isEmpty()
                                    ? null
                                    : all(tests.stream().distinct().toList())));
        }
        return product;
    }

    /** Whether a list runs in steps of 1 between ends that are linear in integers. */
    static boolean isPlainRange(Term list) {
        return list.is(Operator.RANGE)
                && list.parts().size() == 2
                && list.parts().stream().allMatch(end -> Affine.of(end) != null && Patterns.isInteger(end));
    }

    /** A loop whose variable is not used only says that its list is not empty, and another over that list says so too. */
    private List<Level> withoutIdleLoops(Term factor) {
        Set<Binder> used = new HashSet<>(Terms.freeVariables(factor));
        levels.forEach(level -> used.addAll(Terms.freeVariables(level.term)));
        List<Level> needed = new ArrayList<>(levels);
        for (int i = needed.size() - 1; i >= 0; i--) {
            Level level = needed.get(i);
            if (level.variable != null
                    && !used.contains(level.variable)
                    && needed.stream()
                                    .limit(i + 2L)
                                    .filter(other -> other.variable != null && other.term.equals(level.term))
                                    .count()
                            > 1) {
                needed.remove(i);
            }
        }
        return needed;
    }
}
