package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Value;

/**
 * The clause that a call takes at every site that it stands for.
 *
 * @param clause the first that matches
 * @param direct its variables, if it matches the arguments as they stand
 * @param mirrored its variables, if it matches them with two exchanged
 * @param symmetry what that exchange does
 * @param mayCoincide whether those two might be equal
 */
public record ClauseChoice(
        Clause clause,
        @Nullable Map<Binder, Meaning> direct,
        @Nullable Map<Binder, Meaning> mirrored,
        Symmetry symmetry,
        boolean mayCoincide) {
    /** Finds the clause, trying each both ways if there is a symmetry in the arguments at {@code first} and after it. */
    static Optional<ClauseChoice> of(
            TermReader reader, List<Clause> clauses, List<Meaning> arguments, Symmetry symmetry, int first) {
        boolean twoWays = symmetry != Symmetry.NONE;
        return reader.evaluator()
                .choose(clauses, arguments, twoWays ? PartialEvaluator.exchanged(arguments, first) : null)
                .map(taken -> new ClauseChoice(
                        taken.clause(),
                        taken.direct(),
                        taken.mirrored(),
                        symmetry,
                        twoWays && !arguments.get(first).isApartFrom(arguments.get(first + 1))));
    }

    /** Reads the body. One that matches both ways must agree with itself, and so is 0 on the diagonal if it is skew. */
    Meaning read(TermReader reader) {
        if (symmetry == Symmetry.NONE) {
            return reader.read(clause.body(), Objects.requireNonNull(direct));
        }
        List<Value> values = new ArrayList<>();
        if (direct != null) {
            values.add(
                    BlockPfaffian.expandedIn(reader.read(clause.body(), direct).value()));
        }
        if (mirrored != null) {
            Value value = BlockPfaffian.expandedIn(
                    reader.read(clause.body(), mirrored).value());
            values.add(symmetry == Symmetry.SKEW ? value.negated() : value);
        }
        if (!values.get(0).isSameAs(values.get(values.size() - 1))
                || (mayCoincide && symmetry == Symmetry.SKEW && values.size() == 1)) {
            throw new Refusal("a clause is not evidently " + symmetry.name().toLowerCase(Locale.ROOT))
                    .in(clause.head());
        }
        return Meaning.generic(mayCoincide ? Nonzero.defined(values.get(0)) : values.get(0));
    }
}
