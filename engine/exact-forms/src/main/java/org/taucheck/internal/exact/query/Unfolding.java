package org.taucheck.internal.exact.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.exact.partial.SymbolicRange;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Writes out sums, minors and definitions in a term with free variables, as far as that is the same whatever they
 * hold. What cannot be written out stays, with its meaning. Every closed part is left to the evaluator.
 */
public final class Unfolding {
    private static final int MAX_STEPS = 10_000;
    private static final int MAX_DEPTH = 200;
    private static final int MAX_ORDER = 8;

    private final ClosedTerms closed;
    private final PartialEvaluator<Term, Affine> evaluator;
    private final boolean takesCallsForItems;
    private int steps;
    private int depth;

    private Unfolding(SizeLimits limits, boolean takesCallsForItems) {
        this.closed = new ClosedTerms(limits);
        this.evaluator = new PartialEvaluator<>(new FreeVariableAnswers(closed));
        this.takesCallsForItems = takesCallsForItems;
    }

    /** Returns a term written out. */
    public static Term of(Term term, SizeLimits limits) {
        return new Unfolding(limits, false).scalar(term);
    }

    /** Returns a term for each item of a list, with the items themselves as they are written, if they can be told. */
    public static Optional<List<Term>> items(Term list, SizeLimits limits) {
        return Optional.ofNullable(new Unfolding(limits, true).items(list));
    }

    private Term scalar(Term term) {
        if (term.isArithmetic()) {
            return Terms.mapParts(term, this::scalar);
        } else if (isPlainDatum(term) || term instanceof Term.Literal || term instanceof Term.Variable) {
            return term;
        } else if (ClosedTerms.isClosed(term)) {
            return closed.formula(term);
        } else if (term instanceof Term.Comprehension loop) {
            Term written = writtenOut(loop);
            return written != null ? written : term;
        }
        if (!(term instanceof Term.Call call)) {
            return term;
        }
        Term body = step(call);
        if (body == null) {
            return call.calls(Symbol.Kind.FIELD) || call.calls(Symbol.Kind.DATUM)
                    ? Terms.mapParts(call, this::scalar)
                    : call;
        }
        depth++;
        Term written = scalar(body);
        depth--;
        // A definition that is only partly written out reads better under its name.
        return Terms.mentions(written, Symbol.Kind.FUNCTION) && !Terms.mentions(call, Symbol.Kind.FIELD)
                ? call
                : written;
    }

    private static boolean isPlainDatum(Term term) {
        return term instanceof Term.Call call
                && call.calls(Symbol.Kind.DATUM)
                && call.parts().isEmpty()
                && call.symbol().setting() == null;
    }

    /** Returns the body of the clause that a call takes, with the arguments put in; or null if that is not known. */
    private @Nullable Term step(Term.Call call) {
        if (!call.calls(Symbol.Kind.FUNCTION)
                || call.symbol().setting() != null
                || depth > MAX_DEPTH
                || ++steps > MAX_STEPS) {
            return null;
        }
        List<Term> arguments = call.parts().stream().map(closed::simplified).toList();
        return Refusal.orNothing(() -> evaluator.choose(call.symbol().clauses(), arguments, null))
                .flatMap(taken -> taken)
                .map(taken -> Substitution.of(Objects.requireNonNull(taken.direct()))
                        .in(taken.clause().body()))
                .orElse(null);
    }

    private @Nullable List<Term> items(Term list) {
        if (list.is(Operator.LIST)) {
            return spliced(list.parts());
        } else if (list instanceof Term.Comprehension loop && loop.form() == Term.Comprehension.Form.LIST) {
            List<Substitution> choices = choices(loop.loops());
            return choices == null
                    ? null
                    : spliced(choices.stream()
                            .map(choice -> choice.in(loop.body()))
                            .toList());
        } else if (list.is(Operator.RANGE) && !ClosedTerms.isClosed(list)) {
            return itemsOfRange(list);
        }
        Term body = list instanceof Term.Call call ? step(call) : null;
        if (body != null) {
            return items(body);
        }
        Term exact = ClosedTerms.isClosed(list) ? closed.exact(list) : null;
        // Brackets would splice a list of lists, so its items cannot be written down.
        boolean flat = exact != null
                && exact.is(Operator.LIST)
                && exact.parts().stream().noneMatch(item -> item.is(Operator.LIST));
        return exact != null && flat && (steps += exact.parts().size()) <= MAX_STEPS ? exact.parts() : null;
    }

    /** The items are written as distances from the first value, which stays as it stands. */
    private @Nullable List<Term> itemsOfRange(Term list) {
        if (list.parts().size() > 2 && ClosedTerms.isClosed(list.part(2))) {
            // The evaluator names the fault in a step such as 0.
            closed.exact(list.withParts(List.of(Terms.ZERO, Terms.ZERO, list.part(2))));
        }
        try {
            SymbolicRange<Affine> range = evaluator.range(list, Map.of());
            Affine count = evaluator.count(range);
            if (!count.isConstant()
                    || count.constant() > MAX_STEPS
                    || (steps += (int) Math.max(count.constant(), 0)) > MAX_STEPS) {
                return null;
            }
            return LongStream.range(0, count.constant())
                    .mapToObj(i -> Terms.sum(List.of(list.part(0), Terms.number(i * range.step()))))
                    .toList();
        } catch (Refusal unknown) {
            return null;
        }
    }

    private @Nullable List<Term> spliced(List<Term> parts) {
        List<Term> all = new ArrayList<>();
        for (Term part : parts) {
            Sort sort = part.calls(Symbol.Kind.FIELD) ? Sort.SCALAR : part.sort();
            List<Term> inside =
                    sort == Sort.LIST || (sort == Sort.ANY && !takesCallsForItems) ? items(part) : List.of(part);
            if (inside == null) {
                return null;
            }
            all.addAll(inside);
        }
        return all;
    }

    private @Nullable List<Substitution> choices(Loops loops) {
        List<List<Term>> choices = List.of(List.of());
        for (int level = 0; level < loops.lists().size(); level++) {
            List<List<Term>> longer = new ArrayList<>();
            for (List<Term> start : choices) {
                List<Term> items = items(Substitution.of(loops.variables().subList(0, level), start)
                        .in(loops.lists().get(level)));
                if (items == null || longer.size() + items.size() > MAX_STEPS) {
                    return null;
                }
                items.forEach(item -> longer.add(Terms.join(start, List.of(item))));
            }
            choices = longer;
        }
        List<Substitution> chosen = new ArrayList<>();
        for (List<Term> values : choices) {
            Substitution choice = Substitution.of(loops.variables(), values);
            Term guard = loops.guard() == null ? null : choice.in(loops.guard());
            Optional<Boolean> taken = Refusal.orNothing(() -> evaluator.holds(guard, Map.of()));
            if (taken.isEmpty()) {
                return null;
            } else if (taken.get()) {
                chosen.add(choice);
            }
        }
        return chosen;
    }

    private @Nullable Term writtenOut(Term.Comprehension loop) {
        List<Substitution> choices = choices(loop.loops());
        if (choices == null) {
            return null;
        }
        IntFunction<Term> item = index -> scalar(choices.get(index).in(loop.body()));
        return switch (loop.form()) {
            case SUM ->
                Terms.sum(IntStream.range(0, choices.size()).mapToObj(item).toList());
            case PRODUCT ->
                Terms.product(IntStream.range(0, choices.size()).mapToObj(item).toList());
            case DETERMINANT, PFAFFIAN -> minor(loop, choices.size(), item);
            case LIST, MATRIX -> null;
        };
    }

    private @Nullable Term minor(Term.Comprehension loop, int entries, IntFunction<Term> entry) {
        Loops loops = loop.loops();
        int order = Objects.requireNonNull(items(loops.lists().get(0))).size();
        boolean pfaffian = loop.form() == Term.Comprehension.Form.PFAFFIAN;
        boolean ragged = Terms.freeVariables(loops.lists().get(1))
                        .contains(loops.variables().get(0))
                && Objects.requireNonNull(items(loops.lists().get(0))).stream()
                        .map(row -> items(Substitution.of(loops.variables().subList(0, 1), List.of(row))
                                .in(loops.lists().get(1))))
                        .anyMatch(columns -> columns == null || columns.size() != order);
        if (order > MAX_ORDER || entries != order * order || ragged || (pfaffian && order % 2 == 1)) {
            return null;
        }
        Map<Integer, Term> table = new HashMap<>();
        Entries<Term> at = (i, j) -> table.computeIfAbsent(i * order + j, entry::apply);
        try {
            Minors<Term> minors = Minors.over(new TermRing());
            return pfaffian ? minors.pfaffian(order, at) : minors.determinant(order, at);
        } catch (Fault tooLong) {
            tooLong.rethrowUnlessLimit();
            return null;
        }
    }
}
