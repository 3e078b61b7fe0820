package org.taucheck.internal.exact.partial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.linear.AffineForm;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Term;

/**
 * Chooses clauses, decides guards and counts ranges as the compiled evaluator does at each of the sites that a symbolic
 * site stands for. It throws a {@link Refusal} if it cannot.
 *
 * @param <V> what a term gives at a symbolic site
 * @param <I> an integer there
 */
public final class PartialEvaluator<V, I extends AffineForm<?, I>> {
    /**
     * The clause that a call takes.
     *
     * @param direct its variables, if it applies to the arguments as they stand
     * @param mirrored its variables, if it applies to them with two exchanged
     */
    public record TakenClause<V>(
            Clause clause,
            @Nullable Map<Binder, V> direct,
            @Nullable Map<Binder, V> mirrored) {}

    private final SiteQuestions<V, I> site;

    public PartialEvaluator(SiteQuestions<V, I> site) {
        this.site = site;
    }

    /** Returns the first clause that applies to some arguments, or to their exchange if there is a symmetry. */
    public Optional<TakenClause<V>> choose(List<Clause> clauses, List<V> arguments, @Nullable List<V> exchanged) {
        for (Clause clause : clauses) {
            Map<Binder, V> direct = applying(clause, arguments);
            Map<Binder, V> mirrored = exchanged == null ? null : applying(clause, exchanged);
            if (direct != null || mirrored != null) {
                return Optional.of(new TakenClause<>(clause, direct, mirrored));
            }
        }
        return Optional.empty();
    }

    /** Returns some arguments with the one at a position and the next exchanged. */
    public static <V> List<V> exchanged(List<V> arguments, int first) {
        List<V> copy = new ArrayList<>(arguments);
        Collections.swap(copy, first, first + 1);
        return copy;
    }

    private @Nullable Map<Binder, V> applying(Clause clause, List<V> arguments) {
        Map<Binder, V> scope = match(clause, arguments, site);
        return scope != null && holds(clause.guard(), scope) ? scope : null;
    }

    /** Returns a clause's variables if its head fits some arguments, and otherwise null. The guard is not looked at. */
    public static <V> @Nullable Map<Binder, V> match(Clause clause, List<V> arguments, PatternQuestions<V> questions) {
        Matching<V> matching = new Matching<>(questions);
        for (int i = 0; i < arguments.size(); i++) {
            if ((clause.wantsInteger(i) && questions.label(arguments.get(i)) != null)
                    || !matching.mayFit(clause.head().part(i), arguments.get(i))) {
                return null;
            }
        }
        if (matching.open != null) {
            throw matching.open.in(clause.head());
        }
        return matching.scope;
    }

    /** A pattern that is open does not matter if another fails. */
    private static final class Matching<V> {
        private final PatternQuestions<V> questions;
        private final Map<Binder, V> scope = new HashMap<>();
        private @Nullable OpenQuestion open;

        Matching(PatternQuestions<V> questions) {
            this.questions = questions;
        }

        boolean mayFit(Term pattern, V argument) {
            try {
                if (pattern instanceof Term.Variable variable) {
                    V earlier = variable.binder().name().equals(Binder.BLANK)
                            ? null
                            : scope.putIfAbsent(variable.binder(), argument);
                    return earlier == null || questions.areEqual(earlier, argument);
                }
                return pattern instanceof Term.Call label
                        ? mayFitLabel(label, questions.label(argument))
                        : questions.isNumber(argument, pattern);
            } catch (OpenQuestion question) {
                open = question;
                return true;
            }
        }

        private boolean mayFitLabel(Term.Call pattern, PatternQuestions.@Nullable LabelParts<V> label) {
            return label != null
                    && label.symbol().name().equals(pattern.symbol().name())
                    && label.indices().size() == pattern.parts().size()
                    && IntStream.range(0, pattern.parts().size())
                            .allMatch(
                                    i -> mayFit(pattern.part(i), label.indices().get(i)));
        }
    }

    /** Whether a condition holds; a missing one does. An operand is only looked at where the evaluator would look at it. */
    public boolean holds(@Nullable Term condition, Map<Binder, V> scope) {
        if (condition == null) {
            return true;
        }
        try {
            return site.outcome(condition, scope).orElseGet(() -> holdsByParts(condition, scope));
        } catch (Refusal refusal) {
            throw refusal.in(condition);
        }
    }

    private boolean holdsByParts(Term condition, Map<Binder, V> scope) {
        if (!(condition instanceof Term.Operation test)) {
            throw new Refusal("there is no rule for this condition");
        }
        IntFunction<V> side = i -> site.read(test.part(i), scope);
        Supplier<I> gap = () -> site.integer(side.apply(1)).minus(site.integer(side.apply(0)));
        return switch (test.operator()) {
            case AND -> test.parts().stream().allMatch(part -> holds(part, scope));
            case OR -> test.parts().stream().anyMatch(part -> holds(part, scope));
            case NOT -> !holds(test.part(0), scope);
            case EVEN -> isEven(site.integer(side.apply(0)));
            case ODD -> !isEven(site.integer(side.apply(0)));
            case EQUAL -> site.areEqual(side.apply(0), side.apply(1));
            case UNEQUAL -> !site.areEqual(side.apply(0), side.apply(1));
            case AT_MOST -> site.isNatural(gap.get());
            case GREATER -> !site.isNatural(gap.get());
            case LESS -> site.isNatural(gap.get().plus(-1));
            case AT_LEAST -> !site.isNatural(gap.get().plus(-1));
            case IN -> site.isAmong(side.apply(0), test.part(1), scope);
            default ->
                throw new Refusal("there is no rule for '" + test.operator().spelling() + "'");
        };
    }

    private boolean isEven(I integer) {
        return site.quotient(integer, 2).times(2).equals(integer);
    }

    /** Reads the ends and the step of a range. */
    public SymbolicRange<I> range(Term range, Map<Binder, V> scope) {
        List<V> values =
                range.parts().stream().map(part -> site.read(part, scope)).toList();
        List<I> parts = values.stream().map(site::integer).toList();
        boolean plain = parts.size() == 2;
        Refusal.unless(
                plain || (parts.get(2).isConstant() && parts.get(2).constant() != 0),
                "the step of a range is not a fixed number");
        return new SymbolicRange<>(
                parts.get(0), parts.get(1), plain ? 1 : parts.get(2).constant());
    }

    /** Returns the number of a range's items. Where that is not positive, the range is empty. */
    public I count(SymbolicRange<I> range) {
        I distance = range.last().minus(range.first()).times(Long.signum(range.step()));
        return site.quotient(distance, Math.absExact(range.step())).plus(1);
    }
}
