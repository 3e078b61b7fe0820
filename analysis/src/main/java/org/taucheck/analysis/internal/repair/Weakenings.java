package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.Deadline;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.notation.internal.eval.Dependencies;
import org.taucheck.notation.internal.eval.FileClaim;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Source;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.Names;
import org.taucheck.verification.internal.SeededData;

/** The changes at the edge of a claim: a boundary clause, a narrower range, a special value of a param. */
final class Weakenings {
    private static final double BOUNDARY = 3;
    private static final List<String> SPECIAL_VALUES = List.of("1", "-1", "0", "2", "-2", "1/2", "-1/2");

    private final Program program;
    private final FileClaim claim;
    private final Profile profile;
    private final List<Change> changes = new ArrayList<>();

    private Weakenings(Program program, FileClaim claim, Profile profile) {
        this.program = program;
        this.claim = claim;
        this.profile = profile;
    }

    static List<Change> of(Program program, FileClaim claim, Profile profile, long seed) {
        Weakenings search = new Weakenings(program, claim, profile);
        if (profile.firstTrouble() >= 0) {
            search.boundaryClauses(seed);
            claim.statement().loops().loops().forEach(search::narrow);
            search.specialValues();
        }
        return search.changes;
    }

    /** Tries 0, 1 and -1 at the lowest and highest values that each argument takes at the first failing site. */
    private void boundaryClauses(long seed) {
        Map<String, List<List<Object>>> calls = new LinkedHashMap<>();
        try {
            claim.over(
                            new SeededData(seed, 0, 0).draw(),
                            (name, arguments, value) -> calls.computeIfAbsent(name, absent -> new ArrayList<>())
                                    .add(arguments))
                    .at(profile.firstTrouble());
        } catch (DivisionByZeroException e) {
            // The calls up to the zero divisor are the ones that matter.
            Deadline.check();
        }
        calls.forEach((name, arguments) -> {
            List<Statement.Clause> clauses = program.statements().stream()
                    .filter(statement -> statement instanceof Statement.Clause clause
                            && clause.name().equals(name))
                    .map(Statement.Clause.class::cast)
                    .toList();
            if (!clauses.isEmpty() && clauses.get(0).head().site().isEmpty()) {
                for (int position = 0; position < arguments.get(0).size(); position++) {
                    boundaryClauses(clauses, position, arguments);
                }
            }
        });
    }

    private void boundaryClauses(List<Statement.Clause> clauses, int position, List<List<Object>> calls) {
        TreeSet<Long> seen = calls.stream()
                .map(arguments -> arguments.get(position))
                .filter(Long.class::isInstance)
                .map(Long.class::cast)
                .collect(Collectors.toCollection(TreeSet::new));
        Syntax.Call head = clauses.get(clauses.size() - 1).head();
        for (long value : Stream.concat(
                        seen.stream().limit(2), seen.descendingSet().stream().limit(1))
                .distinct()
                .toList()) {
            List<String> patterns = head.arguments().stream()
                    .map(pattern -> pattern instanceof Syntax.Name name ? name.text() : "_")
                    .collect(Collectors.toCollection(ArrayList::new));
            patterns.set(position, Long.toString(value));
            for (String result : List.of("0", "1", "-1")) {
                String clause = head.callee().text() + "(" + String.join(", ", patterns) + ") = " + result;
                // Overriding a function inside its natural range changes the solution, and is seldom what was meant.
                Change change = Change.of(
                        "add the clause " + clause,
                        BOUNDARY + (value < 0 ? 0 : 1),
                        Edit.lineAbove(clauses.get(0).span(), clause));
                changes.add(value > 0 ? change.costing(BOUNDARY).weakening() : change);
            }
        }
    }

    private void narrow(Syntax.Loop loop) {
        String name = loop.variable().text();
        TreeSet<Long> all = new TreeSet<>();
        TreeSet<Long> bad = new TreeSet<>();
        for (int site = 0; site < profile.sites.size(); site++) {
            Long value = Names.integer(Objects.requireNonNull(claim.site(site).get(name)));
            if (value == null) {
                return;
            }
            all.add(value);
            if (profile.sites.get(site) != Verdict.SiteResult.HOLDS) {
                bad.add(value);
            }
        }
        double cost = 1 + (double) bad.size() / all.size();
        Long above = all.higher(bad.last());
        Long below = all.lower(bad.first());
        boolean plain = loop.list() instanceof Syntax.Range range
                && range.step() == null
                && range.descendants().stream()
                        .noneMatch(part -> part instanceof Syntax.Name other
                                && Line.variables(claim).contains(other.text()));
        if (above != null) {
            weaken(
                    "start at " + name + " = " + above,
                    1 + (double) all.headSet(above).size() / all.size(),
                    plain
                            ? new Edit(((Syntax.Range) loop.list()).from().span(), above.toString())
                            : condition(name + " >= " + above));
        }
        if (below != null) {
            weaken(
                    "stop at " + name + " = " + below,
                    1.1 + (double) all.tailSet(bad.first()).size() / all.size(),
                    plain
                            ? new Edit(((Syntax.Range) loop.list()).to().span(), below.toString())
                            : condition(name + " <= " + below));
        }
        if (bad.size() > 1 && bad.stream().allMatch(value -> (value - bad.first()) % 2 == 0)) {
            String parity = bad.first() % 2 == 0 ? "odd" : "even";
            weaken("keep only " + parity + " " + name, cost, condition(parity + "(" + name + ")"));
        } else if (bad.size() == 1 && above != null && below != null) {
            weaken("leave out " + name + " = " + bad.first(), cost, condition(name + " != " + bad.first()));
        }
    }

    private Edit condition(String text) {
        Syntax old = claim.statement().loops().condition();
        if (old == null) {
            return Edit.after(claim.statement().span(), " if " + text);
        }
        return old instanceof Syntax.Binary binary && binary.operator() == Syntax.Operator.OR
                ? new Edit(old.span(), "(" + old.span().text() + ") and " + text)
                : Edit.after(old.span(), " and " + text);
    }

    private void specialValues() {
        Set<String> reached = program.dependencies().reachedFrom(Dependencies.partsOf(claim.statement()));
        List<String> params =
                program.params().stream().filter(reached::contains).toList();
        for (Statement statement : program.statements()) {
            if (statement instanceof Statement.Declaration declaration
                    && params.contains(declaration.name().text())) {
                List<String> values = new ArrayList<>(SPECIAL_VALUES);
                for (String other :
                        params.subList(0, params.indexOf(declaration.name().text()))) {
                    Collections.addAll(values, other, "-" + other, "1/" + other);
                }
                for (String value : values) {
                    String definition = declaration.name().text() + " = " + value;
                    weaken(
                            "true when " + definition,
                            1.5 + values.indexOf(value) / 100.0,
                            defineInstead(declaration, definition));
                }
            }
        }
    }

    /** Takes a name off its {@code param} statement, and defines it. */
    private Edit[] defineInstead(Statement.Declaration declaration, String definition) {
        Span span = declaration.span();
        Source source = span.source();
        List<Span> names = program.statements().stream()
                .filter(other -> other instanceof Statement.Declaration
                        && other.span().source().equals(source)
                        && statementStart(other.span()) == statementStart(span))
                .map(Statement::span)
                .toList();
        Span whole = new Span(source, statementStart(span), span.end());
        int at = names.indexOf(span);
        if (names.size() == 1) {
            return new Edit[] {new Edit(whole, definition)};
        }
        Span removed = at == 0
                ? new Span(source, span.start(), names.get(1).start())
                : new Span(source, names.get(at - 1).end(), span.end());
        return new Edit[] {Edit.lineAbove(whole, definition), new Edit(removed, "")};
    }

    private static int statementStart(Span span) {
        String text = span.source().text();
        int start = span.source().lineStart(span.start());
        while (start > 0 && !Character.isLetter(text.charAt(start))) {
            start = span.source().lineStart(start - 1);
        }
        return start;
    }

    private void weaken(String description, double cost, Edit... edits) {
        changes.add(Change.of(description, cost, edits).weakening());
    }
}
