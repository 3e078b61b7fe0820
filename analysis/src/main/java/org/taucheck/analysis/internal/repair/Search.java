package org.taucheck.analysis.internal.repair;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.notation.internal.program.Retyping;

/** Gathers the changes for a file's failing claims, tries each, and ranks and confirms those that pass. */
public final class Search {
    private static final int MOST_SUGGESTIONS = 4;

    /** Added for a change outside the claim, which is the likeliest place for a slip. */
    private static final double IN_EQUATION = 0.05;

    private static final double IN_DEFINITION = 0.1;

    /** The share of the time that is kept for confirming. */
    private static final int CONFIRMING_SHARE = 4;

    private static final Comparator<Judge.Passed> BEST_FIRST = Comparator.<Judge.Passed, Boolean>comparing(
                    passed -> passed.change().weakens())
            .thenComparingInt(passed -> -passed.mends().cardinality())
            .thenComparingDouble(passed -> passed.change().cost())
            .thenComparingInt(passed -> -passed.variety());

    /**
     * A confirmed repair.
     *
     * @param change what to change
     * @param mends the names of the claims that it makes true
     * @param confirmation how it was confirmed
     * @param program the file that the change applies to
     */
    public record Suggestion(Change change, List<String> mends, String confirmation, Program program) {}

    /**
     * What a search found.
     *
     * @param failing the names of the claims that needed repair
     * @param suggestions the best first
     * @param tried how many changes were tried
     * @param finished whether the search ended before its time did
     */
    public record Result(List<String> failing, List<Suggestion> suggestions, int tried, boolean finished) {}

    private final Program original;
    private final Retyping retyping;
    private final long seed;
    private final Workers workers = Workers.allCores();
    private final SortedMap<Integer, Judge.Passed> passed = Collections.synchronizedSortedMap(new TreeMap<>());
    private final Map<Map<Source, String>, Double> seen = new HashMap<>();
    private int numbered;
    private final AtomicInteger tried = new AtomicInteger();
    private final List<Suggestion> suggestions = Collections.synchronizedList(new ArrayList<>());

    private Search(Program original, long seed) {
        this.original = original;
        this.retyping = new Retyping(original);
        this.seed = seed;
    }

    /**
     * Looks for repairs of those wanted claims that do not hold.
     *
     * @throws Fault if the file cannot be evaluated, even once in the time given
     */
    public static Result run(Program program, Predicate<FileClaim> wanted, long seed, Duration time) {
        Search search = new Search(program, seed);
        Deadline end = Deadline.after(time);
        AtomicReference<@Nullable Judge> made = new AtomicReference<>();
        Duration confirming = end.left().dividedBy(CONFIRMING_SHARE);
        boolean finished = Deadline.run(end.left().minus(confirming), () -> {
            Judge judge = new Judge(search.retyping.program(), wanted, seed, search.workers);
            made.set(judge);
            search.gather(judge);
        });
        Judge judge = made.get();
        if (judge == null) {
            throw Fault.limit(
                    Limit.TIME,
                    "taucheck: the time ran out before the file was evaluated once; " + Limit.TIME.advice()
                            + ", or lower the order with " + Remedy.SETTING.words());
        }

        finished &= Deadline.run(Comparators.max(end.left(), confirming), () -> search.choose(judge));
        return new Result(names(judge, judge.targets()), search.printableFirst(), search.tried.get(), finished);
    }

    /** A change that the manuscript has no symbols for is shown on the formula as it was read, after the others. */
    private List<Suggestion> printableFirst() {
        return List.copyOf(suggestions).stream()
                .sorted(Comparator.<Suggestion, Boolean>comparing(
                                found -> found.change().weakens())
                        .thenComparing(found -> !found.program().equals(original)))
                .toList();
    }

    private static List<String> names(Judge judge, BitSet claims) {
        return claims.stream()
                .mapToObj(i -> judge.program().fileClaims().get(i).name())
                .toList();
    }

    private void gather(Judge judge) {
        Program program = judge.program();
        List<Integer> targets = judge.targets().stream().boxed().toList();
        tryAll(
                judge,
                slips(program, targets.stream().map(program.fileClaims()::get).toList()));
        workers.map(targets.size(), i -> {
                    int target = targets.get(i);
                    return new TermChanges(program, target, judge.before(target), seed, judge.allowance(target)).find();
                })
                .forEach(changes -> tryAll(judge, changes));
        for (int target : targets) {
            tryAll(judge, Weakenings.of(program, program.fileClaims().get(target), judge.before(target), seed));
        }
    }

    private List<Change> slips(Program program, List<FileClaim> claims) {
        List<Change> changes = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        Set<Equality> lines = new LinkedHashSet<>();
        for (FileClaim claim : claims) {
            changes.addAll(Slips.in(claim.assertion(), program));
            changes.addAll(Slips.ofSymbols(claim.assertion(), retyping.plainSymbols(claim)));
            terms.addAll(claim.assertion().terms());
            if (claim.assertion().application() != null && claim.javaEquation().isEmpty()) {
                lines.addAll(claim.assertion().lines());
            }
        }
        Set<Symbol> reached = Terms.reachedFrom(terms);
        reached.stream()
                .flatMap(symbol -> Stream.ofNullable(symbol.constraint()))
                .flatMap(constraint -> constraint.lines().stream())
                .map(Constraint.Line::written)
                .filter(line -> line.span() != null)
                .forEach(lines::add);
        lines.forEach(line -> Slips.in(line, program).forEach(change -> changes.add(change.costing(IN_EQUATION))));
        for (Symbol symbol : program.symbols()) {
            if (reached.contains(symbol)) {
                boolean order = isOrder(symbol, program);
                Slips.in(symbol, program)
                        .forEach(change ->
                                changes.add(order ? change.costing(1).weakening() : change.costing(IN_DEFINITION)));
            }
        }
        return changes;
    }

    /** Whether a definition is one like N = 6, which ends a range: to change it is to claim something else. */
    private static boolean isOrder(Symbol symbol, Program program) {
        return symbol.kind() == Symbol.Kind.FUNCTION
                && symbol.arity() == 0
                && symbol.clauses().get(0).body() instanceof Term.Literal
                && Terms.within(program.terms()).stream()
                        .anyMatch(term ->
                                term.is(Operator.RANGE) && Terms.within(term).contains(symbol.call()));
    }

    /** Of the changes with one outcome, only the cheapest is tried. */
    private void tryAll(Judge judge, List<Change> changes) {
        int first = numbered;
        List<Change> fresh = new ArrayList<>();
        for (Change change : changes.stream()
                .sorted(Comparator.comparingDouble(Change::cost))
                .toList()) {
            Map<Source, String> outcome = Edit.apply(change.edits());
            if (seen.getOrDefault(outcome, Double.POSITIVE_INFINITY) > change.cost()) {
                seen.put(outcome, change.cost());
                fresh.add(change);
            }
        }
        numbered += fresh.size();
        workers.map(fresh.size(), i -> {
            judge.screen(fresh.get(i)).ifPresent(result -> passed.put(first + i, result));
            return tried.incrementAndGet();
        });
    }

    /** One change that mends everything comes first, then several that do, then those that only claim less. */
    private void choose(Judge judge) {
        List<Judge.Passed> ranked;
        synchronized (passed) {
            ranked = passed.values().stream().sorted(BEST_FIRST).toList();
        }
        Map<Judge.Passed, Optional<String>> confirmations = new HashMap<>();
        Predicate<Judge.Passed> confirmed =
                result -> confirmations.computeIfAbsent(result, judge::confirm).isPresent();
        Set<List<Long>> offered = new HashSet<>();
        Consumer<Judge.Passed> offer = result -> {
            if (suggestions.size() < MOST_SUGGESTIONS
                    && !offered.contains(result.fingerprint())
                    && confirmed.test(result)) {
                offered.add(result.fingerprint());
                String how = Objects.requireNonNull(confirmations.get(result)).orElseThrow();
                suggestions.add(Reprinting.of(
                        new Suggestion(result.change(), names(judge, result.mends()), how, retyping.program()),
                        retyping,
                        original,
                        seed));
            }
        };
        for (boolean weak : new boolean[] {false, true}) {
            ranked.stream()
                    .filter(result ->
                            result.change().weakens() == weak && result.mends().equals(judge.targets()))
                    .forEach(offer);
            if (suggestions.isEmpty()) {
                combined(judge, ranked, result -> (weak || !result.change().weakens()) && confirmed.test(result))
                        .filter(result -> weak || result.mends().equals(judge.targets()))
                        .ifPresent(offer);
            }
        }
    }

    /** Takes changes from the best down, as long as each mends a further claim and leaves the earlier ones mended. */
    private static Optional<Judge.Passed> combined(
            Judge judge, List<Judge.Passed> ranked, Predicate<Judge.Passed> usable) {
        Judge.Passed plan = null;
        for (Judge.Passed next : ranked) {
            BitSet both = (BitSet) next.mends().clone();
            if (plan == null) {
                plan = usable.test(next) ? next : null;
                continue;
            }
            both.or(plan.mends());
            if (!both.equals(plan.mends()) && !plan.change().overlaps(next.change()) && usable.test(next)) {
                plan = judge.screen(plan.change().and(next.change()))
                        .filter(result -> result.mends().cardinality() >= both.cardinality())
                        .orElse(plan);
            }
        }
        return Optional.ofNullable(plan);
    }
}
