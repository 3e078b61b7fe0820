package org.taucheck.analysis;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.analysis.internal.unknowns.Candidate;
import org.taucheck.analysis.internal.unknowns.ConstantSearch;
import org.taucheck.analysis.internal.unknowns.Findings;
import org.taucheck.analysis.internal.unknowns.UnknownUses;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;

/**
 * The values of some params, as rational functions of the other constant params, that make every claim of a file hold.
 * Each solution is confirmed on fresh data. {@link #toString} is what {@code taucheck solve} prints: the first solution
 * as definitions, and comments.
 *
 * <pre>{@code
 * UnknownConstants.of(file, List.of("w1", "w2", "A"), seed, Duration.ofMinutes(1)).solutions()
 * }</pre>
 */
public final class UnknownConstants {
    private final List<Candidate> candidates;
    private final List<String> gaps;
    private final List<String> lines = new ArrayList<>();

    private UnknownConstants(Program program, List<String> names, Findings findings, boolean finished) {
        candidates = findings.candidates();
        gaps = new ArrayList<>(findings.gaps());
        for (Symbol function : UnknownUses.chosenBy(names, program)) {
            gaps.add("an unknown is passed to " + function
                    + ", and the numbers in the patterns of that were not tried; try each with "
                    + Remedy.SETTING.words());
        }
        if (!finished) {
            gaps.add("the time ran out; " + Limit.TIME.advice());
        }
        boolean solved = !solutions().isEmpty();
        if (!solved) {
            lines.add("# " + nothingFound(String.join(", ", names)));
        }
        for (Candidate candidate : candidates) {
            if (solved && candidate.equals(candidates.get(0))) {
                lines.addAll(
                        candidate.values().isEmpty()
                                ? List.of("# Every claim holds as it is.")
                                : Additions.definitions(candidate.values()));
                notes(candidate).forEach(note -> lines.add("# " + note + "."));
            } else {
                String kind = candidate.isSolution()
                        ? "Also"
                        : candidate.vacuous().isEmpty() ? "With either sign of each root" : "Degenerate";
                lines.add("# " + kind + ": "
                        + Stream.concat(Stream.of(Names.assignments(candidate.values())), notes(candidate).stream())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("; ")));
            }
        }
        if (candidates.isEmpty()) {
            findings.remarks().forEach(remark -> lines.add("# Ruled out: " + remark + "."));
        }
        gaps.forEach(gap -> lines.add("# Out of reach: " + gap + "."));
        lines.addAll(Additions.settingsComment(program));
    }

    private String nothingFound(String names) {
        if (!isComplete()) {
            return "No rational values of " + names + " were found, but the search is not complete.";
        } else if (candidates.isEmpty()) {
            return "No solution: no values of " + names
                    + " that are rational in the other constant params make every claim hold.";
        }
        return candidates.stream().anyMatch(candidate -> candidate.vacuous().isEmpty())
                ? "The values of " + names + " are not rational in the other constant params."
                : "Only degenerate values of " + names + " are left, at which a claim says nothing.";
    }

    private static List<String> notes(Candidate candidate) {
        List<String> notes = new ArrayList<>();
        if (!candidate.free().isEmpty()) {
            notes.add(String.join(", ", candidate.free()) + (candidate.free().size() == 1 ? " stays" : " stay")
                    + " free");
        }
        candidate.vacuous().forEach(claim -> notes.add("the claim " + claim + " is then vacuous"));
        candidate.unrefuted().forEach(claim -> notes.add("the refutation " + claim + " then does not fail"));
        return notes;
    }

    /**
     * Solves for some params, and stops after some time with what it has found by then.
     *
     * @throws InputException if a name is no constant param, or the file has no claim or cannot be evaluated
     */
    public static UnknownConstants of(TauFile file, List<String> names, long seed, Duration time) {
        Program program = Program.of(file);
        List<String> unknowns = names.stream().distinct().toList();
        if (program.claims().stream().allMatch(Claim::isRefutation)) {
            throw program.noClaim();
        }
        unknowns.forEach(name -> requireConstant(program, name));
        Findings findings = new Findings();
        boolean finished = Deadline.run(time, new ConstantSearch(program, unknowns, seed, findings)::run);
        return Workers.deep(() -> new UnknownConstants(program, unknowns, findings.snapshot(), finished));
    }

    private static void requireConstant(Program program, String name) {
        List<String> constants = program.constantParams().stream()
                .filter(param -> param.variables().isEmpty() && param.constraint() == null)
                .map(Symbol::name)
                .toList();
        if (constants.contains(name)) {
            return;
        }
        String start = "cannot solve for '" + name + "': ";
        for (Symbol symbol : program.symbols()) {
            if (symbol.name().equals(name)) {
                throw Span.errorAt(
                        symbol.span(),
                        start
                                + (symbol.setting() != null
                                        ? "it is given a value by " + Remedy.SETTING.words()
                                        : !symbol.isParam()
                                                ? "it is not a param\nDeclare it with 'param " + name
                                                        + "' in place of this."
                                                : symbol.constraint() != null
                                                        ? "it stands before 'solving', so its equations already bind it"
                                                        : "it changes along a time, and only constants can be solved for"));
            }
        }
        throw new InputException(program.sources().get(0).name() + ": " + start + "there is no such param"
                + Spelling.advice(
                        name,
                        constants,
                        constants.isEmpty()
                                ? "declare it with 'param " + name + "'"
                                : "the constant params are " + String.join(", ", constants)));
    }

    /**
     * Returns the solutions, the degenerate ones last. Each gives the formula of every unknown that it does not leave
     * free.
     */
    public List<Map<String, String>> solutions() {
        return candidates.stream()
                .filter(Candidate::isSolution)
                .map(Candidate::values)
                .toList();
    }

    /** Returns the {@link #solutions} as formulae, in which a param of the file is the generic scalar of its name. */
    public List<Map<String, Expr>> formulae() {
        return candidates.stream()
                .filter(Candidate::isSolution)
                .<Map<String, Expr>>map(candidate ->
                        Maps.toMap(candidate.values().keySet(), name -> Formula.of(definition(candidate.file(), name))))
                .toList();
    }

    private static Term definition(Program file, String name) {
        Symbol defined = file.symbols().stream()
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Terms.rewritten(defined.clauses().get(0).body(), part -> part.withOrigin(Origin.NONE));
    }

    /** Whether nothing was out of reach, so that every rational solution is one of these or a special case of one. */
    public boolean isComplete() {
        return gaps.isEmpty();
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
