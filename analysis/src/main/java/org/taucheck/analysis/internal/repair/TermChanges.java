package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;

/** Finds the changes to a claim's own terms: new coefficients, or one more term, for each line that fails. */
final class TermChanges {
    private static final double MISSING_TERM = 2;
    private static final double OWN_COPY = 1;

    private final Program program;
    private final int index;
    private final FileClaim claim;
    private final Profile profile;
    private final long seed;
    private final long maxSteps;

    TermChanges(Program program, int index, Profile profile, long seed, long maxSteps) {
        this.program = program;
        this.index = index;
        this.claim = program.fileClaims().get(index);
        this.profile = profile;
        this.seed = seed;
        this.maxSteps = maxSteps;
    }

    List<Change> find() {
        if (profile.failingLines.isEmpty()) {
            return List.of();
        }
        return claim.javaEquation().map(this::inOwnCopy).orElseGet(this::inEachLine);
    }

    /** A built-in equation cannot be edited, so the file gets a copy of it under a new name. */
    private List<Change> inOwnCopy(Equation equation) {
        String name = equation.name() + "_for_" + claim.name();
        List<Edit> edits = new ArrayList<>();
        for (String line : Equations.statements(equation, name)) {
            edits.add(Edit.lineAbove(claim.span(), line));
        }
        edits.add(new Edit(
                Objects.requireNonNull(claim.assertion().application())
                        .origin()
                        .marks()
                        .get(0),
                name));
        try {
            Program copy = program.edited(Edit.apply(edits));
            return new TermChanges(copy, index, profile, seed, maxSteps)
                    .find().stream()
                            .map(change -> change.costing(OWN_COPY)
                                    .relativeTo(
                                            program,
                                            copy,
                                            "in a copy of " + equation.name() + ", " + change.description()))
                            .toList();
        } catch (Fault e) {
            return List.of();
        }
    }

    private List<Change> inEachLine() {
        List<Change> whole = null;
        for (ClaimLine line : ClaimLine.of(program, claim)) {
            if (profile.failingLines.get(line.index())) {
                List<Change> changes = inLine(line);
                whole = whole == null
                        ? changes
                        : whole.stream()
                                .flatMap(start -> changes.stream().map(start::and))
                                .limit(20)
                                .toList();
            }
        }
        return whole == null ? List.of() : whole;
    }

    private List<Change> inLine(ClaimLine line) {
        List<Integer> failing = IntStream.range(0, profile.sites.size())
                .filter(site -> profile.sites.get(site) == Verdict.SiteResult.FAILS)
                .boxed()
                .toList();
        int site = failing.get(failing.size() - 1);
        List<Integer> every = IntStream.range(0, line.summands().size()).boxed().toList();
        Predicate<Change> stands = change -> saysSomething(change, line);
        List<Change> changes =
                new ArrayList<>(CoefficientSearch.find(program, claim, line, seed, maxSteps, every, site, stands));
        if (changes.stream().anyMatch(change -> change.edits().size() > 1)
                && Summand.of(line.left()).size() == 1) {
            // A formula is solved for its lone left term, and should stay so, even if that changes more terms.
            List<Change> solved = CoefficientSearch.find(
                    program, claim, line, seed, maxSteps, every.subList(1, every.size()), site, stands);
            changes = solved.isEmpty() ? changes : new ArrayList<>(solved);
        }
        if (changes.stream().allMatch(change -> change.cost() > MISSING_TERM)) {
            for (Term product : new MissingTerms(program, claim, line, seed, maxSteps).find(failing)) {
                try {
                    changes.addAll(withTerm(line, product.toString(), site));
                } catch (Fault e) {
                    // A scalar is no missing term of a line of matrices.
                    Deadline.check();
                }
            }
        }
        return changes;
    }

    private boolean saysSomething(Change change, ClaimLine line) {
        try {
            Program changed = program.edited(Edit.apply(change.edits()));
            return !Tautology.isWritten(changed.fileClaims().get(index).assertion(), line.index());
        } catch (Fault e) {
            return false;
        }
    }

    /** Adds a term with the coefficient 1, and then solves for its coefficient. */
    private List<Change> withTerm(ClaimLine line, String product, int site) {
        boolean onLeft = Summand.of(line.right()).isEmpty();
        Edit addition = Edit.after((onLeft ? line.left() : line.right()).outerSpan(), " + " + product);
        Change plain = Change.of("add the term " + product, MISSING_TERM, addition);
        Program copy = program.edited(Edit.apply(plain.edits()));
        FileClaim longer = copy.fileClaims().get(index);
        ClaimLine longerLine = ClaimLine.of(copy, longer).get(line.index());
        List<Change> changes = new ArrayList<>(List.of(plain));
        for (Change change : CoefficientSearch.find(
                copy,
                longer,
                longerLine,
                seed,
                maxSteps,
                List.of(line.summands().size()),
                site,
                any -> true)) {
            changes.add(change.costing(MISSING_TERM - 1).relativeTo(program, copy, "add a term"));
        }
        return changes.size() > 1 ? changes.subList(1, changes.size()) : changes;
    }
}
