package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.reading.Divisors;

/**
 * Follows a claim as the evaluator would, to each doubtful divisor, and says on which occasions that is evaluated. It
 * works on the terms as they are written, so nothing cancels. Where the occasions have no formula, the divisor is left
 * in the variables of its own definition.
 */
final class DivisorSearch {
    private static final int MOST_CALLS = 2_000;
    private static final int MOST_FOUND = 200;

    /** A divisor with the arguments put in, and when it is evaluated. */
    record Found(Term divisor, Occasions occasions) {}

    /**
     * Where a term stands.
     *
     * @param values terms for the variables of its clause and its loops
     * @param order the total order of the derivatives around it
     * @param circle the definitions of the recursion whose calls the occasions already cover
     */
    private record Place(Map<Binder, Term> values, Occasions occasions, long order, Set<Symbol> circle) {
        Term meaning(Term term) {
            return Substitution.of(values).in(term);
        }

        Place on(Occasions other) {
            return new Place(values, other, order, circle);
        }

        Place given(List<Term> tests) {
            return on(occasions.given(tests));
        }

        Place with(Map<Binder, Term> other) {
            return new Place(other, occasions, order, circle);
        }

        Place under(long otherOrder) {
            return new Place(values, occasions, otherOrder, circle);
        }
    }

    private record Item(Term label, Place place) {}

    private final Divisors divisors;
    private final Set<String> reserved;
    private final Map<Symbol, Set<Symbol>> below = new HashMap<>();
    private final Map<Symbol, Boolean> hasDoubts = new HashMap<>();
    private final List<Found> found = new ArrayList<>();
    private final Set<Symbol> unplaced = new LinkedHashSet<>();
    private final Set<Symbol> doubtfulFlows = new LinkedHashSet<>();
    private final Set<Term> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private int calls;

    /** New variables get none of the reserved names. */
    DivisorSearch(Theorem theorem, Divisors divisors, Set<String> reserved) {
        this.divisors = divisors;
        this.reserved = reserved;
        Terms.reachedFrom(theorem.terms()).stream()
                .filter(symbol -> !symbol.flows().isEmpty() && leadsToDoubts(symbol))
                .forEach(doubtfulFlows::add);
        theorem.terms().forEach(term -> follow(term, new Place(Map.of(), Occasions.ALWAYS, 0, Set.of())));
        // A second line of defence: what the reader met and this search did not is stated in its own terms.
        for (Symbol symbol : Terms.reachedFrom(theorem.terms())) {
            if (!symbol.allClauses().stream().allMatch(clause -> met.containsAll(doubtsIn(clause)))) {
                unplaced.add(symbol);
            }
        }
    }

    List<Found> found() {
        return found;
    }

    /** Returns the symbols whose doubtful divisors are evaluated on further occasions, which have no formula. */
    Set<Symbol> unplaced() {
        return unplaced;
    }

    /** Returns the doubtful divisors that stand in a clause. */
    List<Term> doubtsIn(Clause clause) {
        return Terms.within(clause.terms()).stream()
                .flatMap(term -> Divisors.of(term).stream())
                .filter(divisors::isDoubtful)
                .toList();
    }

    private Set<Symbol> below(Symbol symbol) {
        return below.computeIfAbsent(symbol, RecursionRange::below);
    }

    private boolean leadsToDoubts(Symbol symbol) {
        return hasDoubts.computeIfAbsent(
                symbol,
                key -> Stream.concat(Stream.of(key), below(key).stream())
                        .flatMap(each -> each.allClauses().stream())
                        .anyMatch(clause -> !doubtsIn(clause).isEmpty()));
    }

    private void giveUp(Symbol symbol) {
        unplaced.add(symbol);
        unplaced.addAll(below(symbol));
    }

    private void follow(Term term, Place place) {
        Deadline.check();
        if (term instanceof Term.Comprehension loop) {
            Place inside = inside(loop, place, true);
            follow(loop.body(), inside);
        } else if (term.is(Operator.AND) || term.is(Operator.OR)) {
            Place rest = place;
            for (Term part : term.parts()) {
                follow(part, rest);
                Term test = place.meaning(part);
                rest = rest.given(List.of(term.is(Operator.AND) ? test : Occasions.notAll(List.of(test))));
            }
        } else if (term instanceof Term.Operation derivative
                && derivative.operator().differentiated() > 0) {
            followDerivative(derivative, place);
        } else {
            term.parts().forEach(part -> follow(part, place));
        }
        for (Term divisor : Divisors.of(term)) {
            if (divisors.isDoubtful(divisor)) {
                Place dividing = Divisors.turnsOnItsExponent(term)
                        ? place.given(List.of(Operator.LESS.of(place.meaning(term.part(1)), Terms.ZERO)))
                        : place;
                met.add(divisor);
                found.add(new Found(place.meaning(divisor), dividing.occasions));
            }
        }
        if (term instanceof Term.Call call && !place.circle.contains(call.symbol()) && leadsToDoubts(call.symbol())) {
            followCall(call, place);
        }
    }

    /** Returns the place of a loop's body, and if asked follows its lists and its guard. */
    private Place inside(Term.Comprehension loop, Place outside, boolean following) {
        Place place = outside;
        Loops loops = loop.loops();
        for (int i = 0; i < loops.variables().size(); i++) {
            if (following) {
                follow(loops.lists().get(i), place);
            }
            place = looping(
                    loops.variables().get(i), place.meaning(loops.lists().get(i)), place);
        }
        Term guard = loops.guard();
        if (guard != null) {
            if (following) {
                follow(guard, place);
            }
            place = place.given(List.of(place.meaning(guard)));
        }
        return loop.form() == Term.Comprehension.Form.PFAFFIAN ? aboveTheDiagonal(loops, outside, place) : place;
    }

    private Place looping(Binder variable, Term list, Place place) {
        Binder fresh =
                place.occasions.fresh(list.is(Operator.RANGE) ? Binder.integer(variable.name()) : variable, reserved);
        return binding(variable, fresh.term(), place.on(place.occasions.forEach(fresh, list)));
    }

    private static Place binding(Binder variable, Term value, Place place) {
        Map<Binder, Term> values = new HashMap<>(place.values);
        values.put(variable, value);
        return place.with(values);
    }

    private Place aboveTheDiagonal(Loops loops, Place outside, Place everyEntry) {
        Binder row = loops.variables().get(0);
        Binder column = loops.variables().get(1);
        Term list = outside.meaning(loops.lists().get(0));
        if (list.is(Operator.RANGE) && list.parts().size() == 2) {
            return everyEntry.given(List.of(everyEntry.meaning(Operator.LESS.of(row.term(), column.term()))));
        }
        Term length = Builtins.call("len", list);
        Place rows = looping(row, Operator.RANGE.of(Terms.ONE, length), outside);
        Term r = rows.meaning(row.term());
        Place columns = looping(column, Operator.RANGE.of(Terms.shifted(r, 1), length), rows);
        return binding(
                row,
                Builtins.call("item", list, r),
                binding(column, Builtins.call("item", list, columns.meaning(column.term())), columns));
    }

    /** Flows are followed along one time and to a fixed order, unless others are read to test that they commute. */
    private void followDerivative(Term.Operation derivative, Place place) {
        Place under = place;
        for (Term.Operation.Order order : derivative.orders()) {
            follow(order.count(), place);
            BigFraction count = Terms.valueOf(place.meaning(order.count()));
            if (count != null && order.time().times().size() == 1) {
                under = under.under(under.order + count.longValue());
            } else {
                doubtfulFlows.forEach(this::giveUp);
            }
        }
        for (Term function : derivative.parts().subList(0, derivative.operator().differentiated())) {
            follow(function, under);
        }
    }

    private void followCall(Term.Call call, Place place) {
        Symbol symbol = call.symbol();
        if (symbol.constant() != null || (symbol.kind() == Symbol.Kind.DATUM && place.order == 0)) {
            return;
        }
        int before = found.size();
        try {
            Refusal.unless(++calls <= MOST_CALLS && before <= MOST_FOUND, "there are too many calls to follow");
            List<Term> arguments = call.parts().stream().map(place::meaning).toList();
            switch (symbol.kind()) {
                case DATUM -> followFlows(symbol, arguments, place);
                case FAMILY -> followElements(symbol, arguments, place);
                default -> followDefinition(symbol, arguments, place);
            }
        } catch (Refusal noFormula) {
            found.subList(before, found.size()).clear();
            giveUp(symbol);
        }
    }

    private void followFlows(Symbol datum, List<Term> indices, Place place) {
        List<Clause> clauses = datum.allClauses();
        Place lower = place.under(place.order - 1);
        if (datum.symmetry() == Symmetry.NONE) {
            followClauses(clauses, clauses, indices, null, lower);
            return;
        }
        List<Term> exchanged = PartialEvaluator.exchanged(indices, 0);
        if (datum.symmetry() == Symmetry.SKEW) {
            lower = lower.given(List.of(Operator.UNEQUAL.of(indices.get(0), indices.get(1))));
        }
        followClauses(clauses, clauses, indices, exchanged, lower);
        followClauses(clauses, clauses, exchanged, indices, lower);
    }

    /** Each pair of labels comes in both orders, and so a clause is followed for each order in which it matches. */
    private void followElements(Symbol family, List<Term> arguments, Place place) {
        List<Term> site = arguments.subList(0, family.siteLength());
        List<Term> labels = arguments.subList(site.size(), arguments.size());
        for (Item x : items(labels, place.with(Map.of()))) {
            for (Item y : items(labels, x.place.with(Map.of()))) {
                // This also refuses an item that may be a list.
                boolean alike = Patterns.isLabel(x.label) == Patterns.isLabel(y.label);
                if (!x.label.equals(y.label)) {
                    followDefinition(
                            family,
                            Terms.join(site, List.of(x.label, y.label)),
                            y.place.given(alike ? List.of(Operator.UNEQUAL.of(x.label, y.label)) : List.of()));
                }
            }
        }
    }

    private List<Item> items(List<Term> lists, Place place) {
        List<Item> items = new ArrayList<>();
        for (Term list : lists) {
            if (list.is(Operator.LIST)) {
                items.addAll(items(list.parts(), place));
            } else if (list.is(Operator.RANGE)) {
                Binder label = Binder.integer("i");
                Place each = looping(label, place.meaning(list), place);
                items.add(new Item(each.meaning(label.term()), each));
            } else if (list instanceof Term.Comprehension loop && loop.form() == Term.Comprehension.Form.LIST) {
                items.addAll(items(List.of(loop.body()), inside(loop, place, false)));
            } else {
                items.add(new Item(place.meaning(list), place));
            }
        }
        return items;
    }

    private void followDefinition(Symbol symbol, List<Term> arguments, Place place) {
        if (!below(symbol).contains(symbol)) {
            followClauses(symbol, symbol.clauses(), arguments, place);
            return;
        }
        Refusal.unless(
                Collections.disjoint(below(symbol), doubtfulFlows), "a recursion may raise the order of a derivative");
        RecursionRange recursion = RecursionRange.from(symbol);
        Place within = new Place(
                Map.of(), place.occasions, place.order, recursion.nearest().keySet());
        Term first = arguments.get(recursion.position());
        Refusal.unless(Patterns.isInteger(first), "a recursion does not start at an integer");
        for (Symbol member : recursion.nearest().keySet()) {
            for (Clause clause :
                    member.clauses().stream().filter(divisors::wasTaken).toList()) {
                long least = divisors.least(clause, recursion.position(), recursion.direction())
                        .orElseThrow(() -> new Refusal("a recursion has no evident end"));
                Binder step = Binder.integer("m");
                Place each = looping(step, recursion.range(member, first, least), within);
                List<Term> moved = new ArrayList<>(arguments);
                moved.set(recursion.position(), each.meaning(step.term()));
                followClauses(member, List.of(clause), moved, each);
            }
        }
    }

    private void followClauses(Symbol symbol, List<Clause> wanted, List<Term> arguments, Place place) {
        followClauses(
                symbol.clauses(),
                wanted,
                arguments,
                symbol.kind() == Symbol.Kind.FAMILY ? PartialEvaluator.exchanged(arguments, symbol.siteLength()) : null,
                place);
    }

    /** A clause is taken where it matches, and no earlier one matches the arguments or their exchange. */
    private void followClauses(
            List<Clause> clauses,
            List<Clause> wanted,
            List<Term> arguments,
            @Nullable List<Term> exchanged,
            Place place) {
        Place rest = place;
        for (Clause clause : clauses) {
            Optional<Patterns.Match> match = Patterns.match(clause, arguments);
            if (match.isPresent() && wanted.contains(clause)) {
                Place matching =
                        rest.given(match.get().tests()).with(match.get().values());
                Term guard = clause.guard();
                if (guard != null) {
                    follow(guard, matching);
                    matching = matching.given(List.of(matching.meaning(guard)));
                }
                follow(clause.body(), matching);
            }
            Optional<Patterns.Match> mirrored =
                    exchanged == null ? Optional.empty() : Patterns.match(clause, exchanged);
            for (Patterns.Match taken :
                    Stream.concat(match.stream(), mirrored.stream()).toList()) {
                List<Term> tests = Terms.join(
                        taken.tests(),
                        Stream.ofNullable(clause.guard())
                                .map(Substitution.of(taken.values())::in)
                                .toList());
                if (tests.isEmpty()) {
                    return;
                }
                rest = rest.given(List.of(Occasions.notAll(tests)));
            }
        }
    }
}
