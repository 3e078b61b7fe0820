package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.Limits;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Sweep;

/** Decides whether a change is a repair. */
final class Judge {
    /** A changed file may work this many times as hard as the original before it counts as running away. */
    private static final int SLACK = 8;

    private static final int MOST_STEPS_BEYOND = 8;
    private static final long LEAST_STEPS = 20_000;
    private static final long STEPS_TO_CONFIRM = 20_000_000;

    /** Added if a refute no longer fails, and if a claim is about less than it was. */
    private static final double COST_OF_LOST_REFUTATION = 2;

    private static final double COST_OF_LOST_SUBJECT = 2;

    private final Limits limits;
    private final Program program;
    private final long seed;
    private final SeededData data;
    private final List<Profile> before;
    private final List<DataDependence> dependence = new ArrayList<>();
    private final BitSet targets = new BitSet();

    /** A change that passed, the claims it mends, how varied their values are, and a digest of those values. */
    record Passed(Change change, BitSet mends, int variety, List<Long> fingerprint) {}

    /** The targets are those of the wanted claims that do not hold. */
    Judge(Program original, Predicate<FileClaim> wanted, long seed, Workers workers) {
        this.seed = seed;
        this.data = new SeededData(seed, 0, 0);
        before = workers.map(
                original.fileClaims().size(),
                i -> new Profile(original.fileClaims().get(i), data, Long.MAX_VALUE, false));
        for (int i = 0; i < before.size(); i++) {
            targets.set(
                    i,
                    wanted.test(original.fileClaims().get(i)) && !before.get(i).holds());
            dependence.add(
                    targets.get(i)
                            ? new DataDependence(original.fileClaims().get(i), data, Long.MAX_VALUE)
                            : DataDependence.NONE);
        }
        long most = before.stream().mapToLong(profile -> profile.steps).max().orElse(0);
        limits = original.limits();
        program = original.with(
                original.settings(),
                limits.withRecursion((int) Math.min(limits.recursion(), 1_000 + most))
                        .withIntegerBits(Math.min(limits.integerBits(), 1 << 18)));
    }

    /** Returns the file, under limits that stop a runaway change early. */
    Program program() {
        return program;
    }

    BitSet targets() {
        return (BitSet) targets.clone();
    }

    Profile before(int claim) {
        return before.get(claim);
    }

    /** Returns the steps that an evaluation of a changed claim may take. */
    long allowance(int claim) {
        return LEAST_STEPS + SLACK * before.get(claim).steps;
    }

    /** Tries a change on the search's own data. */
    Optional<Passed> screen(Change change) {
        Deadline.check();
        try {
            Program changed = program.edited(Edit.apply(change.edits()));
            BitSet mends = new BitSet();
            int variety = 0;
            boolean flattens = false;
            List<Long> fingerprint = new ArrayList<>();
            for (int i = targets.nextSetBit(0); i >= 0; i = targets.nextSetBit(i + 1)) {
                Profile after = mended(change, changed, i);
                mends.set(i, after != null);
                flattens |= after != null && after.isFlatterThan(before.get(i));
                variety += after == null ? 0 : after.variety();
                fingerprint.add(after == null ? 0 : after.digest());
            }
            if (mends.isEmpty() || ignoresAnArgument(changed)) {
                return Optional.empty();
            }
            Change priced = change.weakens() || subjects(changed, mends).containsAll(subjects(program, mends))
                    ? change
                    : change.costing(COST_OF_LOST_SUBJECT);
            return withoutHarm(
                    changed,
                    new Passed(flattens ? priced.costing(COST_OF_LOST_SUBJECT) : priced, mends, variety, fingerprint));
        } catch (Fault e) {
            return Optional.empty();
        }
    }

    /** Returns the functions and the generic data that some claims are about. */
    private static Set<String> subjects(Program file, BitSet claims) {
        List<Term> terms = claims.stream()
                .mapToObj(i -> file.fileClaims().get(i).assertion().terms())
                .flatMap(List::stream)
                .toList();
        return Terms.reachedFrom(terms).stream()
                .filter(symbol ->
                        (symbol.arity() > 0 && symbol.kind() != Symbol.Kind.LABEL && symbol.kind() != Symbol.Kind.FIELD)
                                || file.params().contains(symbol))
                .map(Symbol::name)
                .collect(Collectors.toSet());
    }

    /** A function that no longer depends on a direction solves most equations, and trivially. */
    private boolean ignoresAnArgument(Program changed) {
        return !argumentsUsed(changed).containsAll(argumentsUsed(program));
    }

    /** Returns each function's name with the position of each argument that some clause of it reads. */
    private static Set<String> argumentsUsed(Program file) {
        Set<String> used = new HashSet<>();
        for (Symbol symbol : file.symbols()) {
            for (Clause clause : symbol.clauses()) {
                Set<Binder> read = Terms.freeVariables(Terms.list(clause.terms()));
                for (int i = 0; i < symbol.arity(); i++) {
                    if (!Collections.disjoint(
                            read, Terms.freeVariables(clause.head().part(i)))) {
                        used.add(symbol + " " + i);
                    }
                }
            }
        }
        return used;
    }

    private @Nullable Profile mended(Change change, Program changed, int index) {
        FileClaim claim = changed.fileClaims().get(index);
        Profile old = before.get(index);
        if (old.firstTrouble() > 0
                && claim.siteCount() == old.sites.size()
                && !vanishes(claim, old.firstTrouble(), index)) {
            return null;
        }
        Profile after = new Profile(claim, data, allowance(index), true);
        boolean stands = after.holds()
                && !after.isTrivialBeside(old)
                && !Tautology.isMade(program.fileClaims().get(index), claim, data, allowance(index))
                && (change.weakens()
                        || !new DataDependence(claim, data, allowance(index)).lostSince(dependence.get(index), claim));
        return stands ? after : null;
    }

    private boolean vanishes(FileClaim claim, int site, int index) {
        Sweep<Long> sweep = new Sweep<>(claim, data.draw().limitedTo(allowance(index)));
        sweep.at(site);
        return sweep.firstTrouble() < 0;
    }

    private Optional<Passed> withoutHarm(Program changed, Passed passed) {
        Change change = passed.change;
        for (int i = 0; i < before.size(); i++) {
            FileClaim claim = changed.fileClaims().get(i);
            Profile old = before.get(i);
            if (targets.get(i)) {
                continue;
            }
            Profile after = new Profile(claim, data, allowance(i), true);
            if (!claim.isRefutation() && old.holds() && (!after.holds() || after.isTrivialBeside(old))) {
                return Optional.empty();
            } else if (claim.isRefutation() && !old.failingLines.isEmpty() && after.failingLines.isEmpty()) {
                change = change.costing(COST_OF_LOST_REFUTATION);
            }
        }
        return Optional.of(new Passed(change, passed.mends, passed.variety, passed.fingerprint));
    }

    /** Checks a change in full on fresh seeds and primes, and at higher orders. Returns how far, if it stands. */
    Optional<String> confirm(Passed passed) {
        Program changed = program.edited(Edit.apply(passed.change.edits()));
        changed = changed.with(changed.settings(), limits);
        Set<String> reach = new LinkedHashSet<>();
        for (int i = 0; i < before.size(); i++) {
            FileClaim claim = changed.fileClaims().get(i);
            boolean mustHold = passed.mends.get(i)
                    || (!claim.isRefutation() && before.get(i).holds());
            if (mustHold && !holds(claim)) {
                return Optional.empty();
            } else if (passed.mends.get(i)) {
                String beyond = beyond(
                        changed, claim, passed.change, program.fileClaims().get(i));
                if (beyond == null) {
                    return Optional.empty();
                }
                reach.add(beyond);
            }
        }
        boolean loops = passed.mends.stream()
                .anyMatch(i ->
                        !program.fileClaims().get(i).assertion().loops().names().isEmpty());
        boolean all = !reach.remove("");
        return Optional.of("confirmed on fresh seeds and primes"
                + (reach.isEmpty()
                        ? (loops ? ", at the stated sites only" : "")
                        : (all ? ", up to " : ", in part up to ") + String.join("; ", reach)));
    }

    private boolean holds(FileClaim claim) {
        try {
            return Verifier.seeded(~seed).check(claim).outcome() == Verdict.Outcome.HOLDS;
        } catch (Fault passesALimit) {
            return false;
        }
    }

    /** Returns how far the claim goes on holding, nothing if it cannot be taken further, or null if it then fails. */
    private @Nullable String beyond(Program changed, FileClaim claim, Change change, FileClaim original) {
        List<String> variables = new ArrayList<>(claim.assertion().loops().names());
        variables.removeAll(change.stopped());
        // Sites that were picked because they hold are no evidence, so a narrowed claim has to go as far again.
        int fitted = change.fitted();
        int furthest = fitted
                + (claim.siteCount() < original.siteCount()
                        ? Math.max(2, Math.min(MOST_STEPS_BEYOND, mostValues(original)))
                        : 2);
        List<List<String>> choices = new ArrayList<>(List.of(variables));
        variables.forEach(variable -> choices.add(List.of(variable)));
        for (List<String> chosen : choices) {
            for (int by = furthest; by > fitted; by = by > fitted + 2 ? fitted + 2 : by - 1) {
                try {
                    Widening wider = Widening.of(changed, claim, chosen, by);
                    if (!wider.description().isEmpty()) {
                        Profile profile =
                                new Profile(wider.claim(), new SeededData(~seed, 0, 1), STEPS_TO_CONFIRM, false);
                        return profile.failingLines.isEmpty() ? wider.description() : null;
                    }
                } catch (Fault e) {
                    // The file does not reach that far, or not cheaply; a shorter step may do.
                    Deadline.check();
                }
            }
        }
        return "";
    }

    /** Returns the most values that one loop variable of a claim takes. */
    private static int mostValues(FileClaim claim) {
        return claim.assertion().loops().names().stream()
                .mapToInt(name -> (int) IntStream.range(0, claim.siteCount())
                        .mapToObj(site -> claim.site(site).get(name))
                        .distinct()
                        .count())
                .max()
                .orElse(0);
    }
}
