package org.taucheck.proofs.internal.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/**
 * The rule of induction along a recursive definition. A guessed closed form is accepted if it has the first values, and
 * obeys the recursive clause for all values of the coordinates that the recursion moves.
 */
final class Inductions {
    private static final int MOST_STARTING_VALUES = 8;
    private static final int DEEPEST = 10;

    /** While a step is read, calls of its shape from earlier steps are entries of an array. {@code asked} is the coordinate of the call that began it. */
    private record Hypothesis(
            SymbolicCall shape,
            int position,
            int direction,
            AffineIndex asked,
            AffineIndex now,
            DataArray earlier,
            List<List<AffineIndex>> uses) {
        /** Whether a coordinate lies a fixed number of steps before this one. */
        boolean comesAfter(AffineIndex coordinate) {
            AffineIndex gap = now.minus(coordinate).times(direction);
            return gap.isConstant() && gap.isAtLeast(1);
        }

        long stepsBack(List<AffineIndex> coordinates) {
            AffineIndex gap = now.minus(coordinates.get(position)).times(direction);
            return gap.isConstant() ? gap.constant() : 0;
        }
    }

    private final CallReader calls;
    private final ReadingHints hints;
    private final Deque<Hypothesis> hypotheses = new ArrayDeque<>();
    private final Map<SymbolicCall, List<Lemma>> lemmas = new LinkedHashMap<>();
    private final Map<Symbol, Boolean> recursive = new HashMap<>();
    private int attempts;
    private int jointUses;

    Inductions(CallReader calls, ReadingHints hints) {
        this.calls = calls;
        this.hints = hints;
    }

    List<Lemma> lemmas() {
        return lemmas.values().stream().flatMap(List::stream).toList();
    }

    /** Returns a call's value from a hypothesis or a closed form. */
    Optional<Value> knownValue(SymbolicCall call) {
        if (!isRecursive(call.symbol())) {
            return Optional.empty();
        }
        List<AffineIndex> coordinates = call.coordinates();
        SymbolicCall shape = call.shape();
        for (Hypothesis hypothesis : hypotheses) {
            if (hypothesis.shape.equals(shape) && hypothesis.stepsBack(coordinates) > 0) {
                hypothesis.uses.add(coordinates);
                return Optional.of(hypothesis.earlier.at(coordinates));
            }
        }
        return fromLemma(
                call,
                lemma -> lemma.isClosedForm()
                        && !coordinates.get(lemma.position()).isConstant());
    }

    private Optional<Value> fromLemma(SymbolicCall call, Predicate<Lemma> wanted) {
        return lemmas.getOrDefault(call.shape(), List.of()).stream()
                .filter(wanted)
                .flatMap(lemma -> lemma.at(call.coordinates()).stream())
                .findFirst();
    }

    private boolean isRecursive(Symbol symbol) {
        return recursive.computeIfAbsent(
                symbol,
                key -> Terms.reachedFrom(key.clauses().stream()
                                .flatMap(clause -> clause.terms().stream())
                                .toList())
                        .contains(key));
    }

    /** Returns the value of a call whose clause is undecided, or nothing if no recursion is the cause. */
    Optional<Value> solve(SymbolicCall call) {
        Optional<Value> known = fromLemma(call, lemma -> true).or(() -> jointly(call));
        for (int position = call.coordinates().size() - 1;
                position >= 0 && known.isEmpty() && isRecursive(call.symbol());
                position--) {
            int before = jointUses;
            known = along(call, position).flatMap(lemma -> {
                // A lemma that leans on an open induction is good only for this call, which comes at an earlier step of
                // it.
                if (jointUses == before || hypotheses.isEmpty()) {
                    lemmas.computeIfAbsent(call.shape(), shape -> new ArrayList<>())
                            .add(lemma);
                }
                return lemma.at(call.coordinates());
            });
        }
        return known;
    }

    /**
     * Two kinds of call may recur through each other. If each calls the other only at earlier steps, both have values by
     * induction on the two together, and the outer induction is made to cover the inner one's calls.
     */
    private Optional<Value> jointly(SymbolicCall call) {
        List<Hypothesis> open = hypotheses.stream().limit(2).toList();
        if (open.size() < 2 || !open.get(1).shape.equals(call.shape())) {
            return Optional.empty();
        }
        Hypothesis inner = open.get(0);
        Hypothesis outer = open.get(1);
        AffineIndex step = call.coordinates().get(outer.position);
        if (inner.direction != outer.direction
                || !inner.comesAfter(step)
                || !outer.comesAfter(inner.asked)
                || !step.plus(-outer.now.constant()).times(outer.direction).isAtLeast(-1)) {
            return Optional.empty();
        }
        outer.uses.add(call.coordinates());
        jointUses++;
        return Optional.of(calls.unknown(call));
    }

    private Optional<Lemma> along(SymbolicCall call, int position) {
        AffineIndex coordinate = call.coordinates().get(position);
        int direction = coordinate.least().isPresent() ? 1 : -1;
        OptionalLong least = coordinate.times(direction).least();
        if (coordinate.isConstant() || least.isEmpty() || (call.isSkew() && position < 2)) {
            return Optional.empty();
        }
        for (int ahead = 1; ahead <= MOST_STARTING_VALUES; ahead++) {
            AffineIndex start = AffineIndex.of(least.getAsLong()).plus(ahead);
            if (isDecided(
                    call.with(position, start.plus(Counter.natural().index()).times(direction)))) {
                Refusal.unless(
                        hypotheses.size() < DEEPEST
                                && hypotheses.stream()
                                        .noneMatch(
                                                each -> each.position == position && each.shape.equals(call.shape())),
                        "the recursion of " + call.symbol() + " is entangled with another");
                return generalise(call, position, direction, start, ahead);
            }
        }
        return Optional.empty();
    }

    private boolean isDecided(SymbolicCall call) {
        try {
            return calls.choose(call).isPresent();
        } catch (UndecidedIndex test) {
            return false;
        }
    }

    /** Reads the step, and widens the coordinates until every earlier call that it makes lies among them. */
    private Optional<Lemma> generalise(SymbolicCall call, int position, int direction, AffineIndex start, int ahead) {
        Map<Integer, Counter> counters = new TreeMap<>();
        while (true) {
            Counter steps = Counter.natural();
            List<AffineIndex> general = new ArrayList<>(call.coordinates());
            counters.put(position, steps);
            counters.forEach((i, counter) -> general.set(i, counter.index()));
            general.set(position, start.plus(steps.index()).times(direction));
            Hypothesis hypothesis = new Hypothesis(
                    call.shape(),
                    position,
                    direction,
                    call.coordinates().get(position),
                    general.get(position),
                    call.array(- ++attempts, DataArray.Kind.UNKNOWN),
                    new ArrayList<>());
            Value step = assuming(hypothesis, call.withCoordinates(general));
            if (hypothesis.uses.isEmpty()) {
                return Optional.empty();
            } else if (!widen(call, position, general, counters, hypothesis.uses)) {
                long order = Math.max(
                        ahead,
                        hypothesis.uses.stream()
                                .mapToLong(hypothesis::stepsBack)
                                .max()
                                .orElseThrow());
                Refusal.unless(
                        order <= MOST_STARTING_VALUES, "the recursion of " + call.symbol() + " reaches too far back");
                AffineIndex first = start.plus(-order);
                SymbolicCall at = call.withCoordinates(general);
                List<Value> starts = LongStream.range(0, order)
                        .mapToObj(i -> BlockPfaffian.expandedIn(
                                calls.call(at.with(position, first.plus(i).times(direction)))
                                        .value()))
                        .toList();
                return Optional.of(conclude(
                        new ReadingHints.Recursion(
                                at.with(position, first.plus(steps.index()).times(direction)),
                                position,
                                steps,
                                starts,
                                step,
                                hypothesis.earlier),
                        counters));
            }
        }
    }

    private Value assuming(Hypothesis hypothesis, SymbolicCall step) {
        hypotheses.push(hypothesis);
        try {
            return BlockPfaffian.expandedIn(calls.unfold(step).value());
        } finally {
            hypotheses.pop();
        }
    }

    /** Frees each coordinate that a use moves, over all the integers if need be. Two skew ones are freed together. */
    private static boolean widen(
            SymbolicCall call,
            int position,
            List<AffineIndex> general,
            Map<Integer, Counter> counters,
            List<List<AffineIndex>> uses) {
        boolean widened = false;
        for (int i = 0; i < general.size(); i++) {
            List<Integer> together = call.isSkew() && i < 2 ? List.of(0, 1) : List.of(i);
            boolean natural = together.stream()
                    .allMatch(j -> call.coordinates().get(j).isAtLeast(0)
                            && uses.stream().allMatch(use -> use.get(j).isAtLeast(0)));
            boolean moved = together.size() > 1
                    || uses.stream()
                            .anyMatch(use ->
                                    together.stream().anyMatch(j -> !use.get(j).equals(general.get(j))));
            Counter counter = counters.get(i);
            if (i != position && (counter == null ? moved : counter.isNatural() && !natural)) {
                counters.put(i, natural ? Counter.natural() : Counter.integer());
                widened = true;
            }
        }
        return widened;
    }

    private Lemma conclude(ReadingHints.Recursion recursion, Map<Integer, Counter> counters) {
        return hints.closedForms(recursion).stream()
                .flatMap(guess -> Refusal.orNothing(() -> checked(
                                new Lemma(
                                        recursion.call(),
                                        counters,
                                        recursion.position(),
                                        Nonzero.defined(guess.get()),
                                        true),
                                recursion))
                        .stream())
                .findFirst()
                .orElseGet(() -> new Lemma(
                        recursion.call(), counters, recursion.position(), calls.unknown(recursion.call()), false));
    }

    private static Lemma checked(Lemma lemma, ReadingHints.Recursion recursion) {
        Counter steps = recursion.counter();

        Refusal.unless(lemma.value().deep().noneMatch(recursion::isEarlier), "a closed form mentions itself");
        for (int i = 0; i < recursion.starts().size(); i++) {
            Refusal.unless(
                    lemma.value()
                            .at(steps, AffineIndex.of(i))
                            .isSameAs(recursion.starts().get(i)),
                    "a closed form starts wrongly");
        }
        Value stepped = Rewrite.of(
                        recursion::isEarlier,
                        atom -> lemma.at(atom.indices())
                                .filter(value -> ((DataAtom) atom).isPlain())
                                .orElseThrow(() -> new Refusal("a step leaves the range of its induction")))
                .in(recursion.step());
        Refusal.unless(
                lemma.value().shifted(steps, recursion.starts().size()).isSameAs(stepped),
                "a closed form does not obey the recursion");
        return lemma;
    }
}
