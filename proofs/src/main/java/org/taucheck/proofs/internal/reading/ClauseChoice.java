package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Refusal;
import org.taucheck.proofs.internal.forms.Undecided;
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
        List<Meaning> exchanged = new ArrayList<>(arguments);
        boolean twoWays = symmetry != Symmetry.NONE;
        if (twoWays) {
            Collections.swap(exchanged, first, first + 1);
        }
        for (Clause clause : clauses) {
            Map<Binder, Meaning> direct = match(reader, clause, arguments);
            Map<Binder, Meaning> mirrored = twoWays ? match(reader, clause, exchanged) : null;
            if (direct != null || mirrored != null) {
                return Optional.of(new ClauseChoice(
                        clause,
                        direct,
                        mirrored,
                        symmetry,
                        twoWays && !arguments.get(first).isApartFrom(arguments.get(first + 1))));
            }
        }
        return Optional.empty();
    }

    /** A pattern that is undecided does not matter if another fails. */
    private static @Nullable Map<Binder, Meaning> match(TermReader reader, Clause clause, List<Meaning> arguments) {
        Map<Binder, Meaning> scope = new HashMap<>();
        Refusal open = null;
        for (int i = 0; i < arguments.size(); i++) {
            try {
                if ((clause.wantsInteger(i) && arguments.get(i) instanceof Meaning.Tag)
                        || !matches(clause.head().part(i), arguments.get(i), scope)) {
                    return null;
                }
            } catch (Undecided test) {
                open = test;
            }
        }
        if (open != null) {
            throw open.in(clause.head());
        }
        return reader.decide(clause.guard(), scope) ? scope : null;
    }

    private static boolean matches(Term pattern, Meaning argument, Map<Binder, Meaning> scope) {
        if (pattern instanceof Term.Variable variable) {
            Meaning earlier = variable.binder().name().equals(Binder.BLANK)
                    ? null
                    : scope.putIfAbsent(variable.binder(), argument);
            return earlier == null || earlier.decideEqual(argument);
        } else if (pattern instanceof Term.Call label) {
            return argument instanceof Meaning.Tag tag
                    && tag.symbol().name().equals(label.symbol().name())
                    && tag.coordinates().size() == label.parts().size()
                    && IntStream.range(0, label.parts().size())
                            .allMatch(i -> matches(
                                    label.part(i), Meaning.of(tag.coordinates().get(i)), scope));
        }
        if (!(argument instanceof Meaning.Scalar scalar)) {
            return false;
        }
        Value number = Value.of(Objects.requireNonNull(Terms.valueOf(pattern)));
        if (!scalar.exact()
                && Nonzero.isShown(scalar.value().minus(number))
                && scalar.value().asNumber() == null) {
            return false;
        }
        return (scalar.exact() && scalar.value().asNumber() != null)
                ? scalar.value().equals(number)
                : scalar.decideEqual(new Meaning.Scalar(number, true));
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
