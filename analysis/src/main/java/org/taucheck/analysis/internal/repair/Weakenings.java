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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;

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
            IntStream.range(0, claim.assertion().loops().lists().size()).forEach(search::narrow);
            search.specialValues();
            search.someSigns();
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
        } catch (ZeroDivisor e) {
            // The calls up to the zero divisor are the ones that matter.
            Deadline.check();
        }
        for (Symbol symbol : program.symbols()) {
            if (calls.containsKey(symbol.name()) && !symbol.clauses().isEmpty() && symbol.siteLength() == 0) {
                for (int position = 0; position < symbol.arity(); position++) {
                    boundaryClauses(symbol.clauses(), position, calls.get(symbol.name()));
                }
            }
        }
    }

    private void boundaryClauses(List<Clause> clauses, int position, List<List<Object>> calls) {
        TreeSet<Long> seen = calls.stream()
                .map(arguments -> arguments.get(position))
                .filter(Long.class::isInstance)
                .map(Long.class::cast)
                .collect(Collectors.toCollection(TreeSet::new));
        Term.Call head = clauses.get(clauses.size() - 1).head();
        for (long value : Stream.concat(
                        seen.stream().limit(2), seen.descendingSet().stream().limit(1))
                .distinct()
                .toList()) {
            List<String> patterns = head.arguments().stream()
                    .map(pattern ->
                            pattern.parts().isEmpty() && !(pattern instanceof Term.Literal) ? pattern.toString() : "_")
                    .collect(Collectors.toCollection(ArrayList::new));
            patterns.set(position, Long.toString(value));
            for (String result : List.of("0", "1", "-1")) {
                String clause = head.symbol().name() + "(" + String.join(", ", patterns) + ") = " + result;
                // Overriding a function inside its natural range changes the solution, and is seldom what was meant.
                Change change = Change.of(
                        "add the clause " + clause,
                        BOUNDARY + (value < 0 ? 0 : 1),
                        Edit.lineAbove(clauses.get(0).head().span(), clause));
                changes.add(value > 0 ? change.costing(BOUNDARY).weakening() : change);
            }
        }
    }

    private void narrow(int loop) {
        Loops loops = claim.assertion().loops();
        String name = loops.names().get(loop);
        Term list = loops.lists().get(loop);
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
        boolean plain = list.is(Operator.RANGE)
                && list.origin().span() != null
                && list.parts().size() == 2
                && Terms.freeVariables(list).isEmpty();
        if (above != null) {
            weaken(
                    "start at " + name + " = " + above,
                    1 + (double) all.headSet(above).size() / all.size(),
                    plain ? new Edit(list.part(0).outerSpan(), above.toString()) : condition(name + " >= " + above));
        }
        // An early end makes sense only where the claim never comes true again.
        if (below != null && bad.containsAll(all.tailSet(bad.first()))) {
            Edit end = plain ? new Edit(list.part(1).outerSpan(), below.toString()) : condition(name + " <= " + below);
            changes.add(Change.of("stop at " + name + " = " + below, 0.1 + cost, end)
                    .stopping(name));
        }
        if (bad.size() > 1 && bad.stream().allMatch(value -> (value - bad.first()) % 2 == 0)) {
            String parity = bad.first() % 2 == 0 ? "odd" : "even";
            weaken("keep only " + parity + " " + name, cost, condition(parity + "(" + name + ")"));
        } else if (bad.size() == 1 && above != null && below != null) {
            weaken("leave out " + name + " = " + bad.first(), cost, condition(name + " != " + bad.first()));
        }
    }

    private Edit condition(String text) {
        Term old = claim.assertion().loops().guard();
        if (old == null) {
            return Edit.after(claim.span(), " if " + text);
        }
        return old.is(Operator.OR) && !old.isBracketed()
                ? new Edit(old.span(), "(" + old.span().text() + ") and " + text)
                : Edit.after(old.outerSpan(), " and " + text);
    }

    private void someSigns() {
        if (!claim.assertion().upToSigns()
                && claim.query().ingredients(profile.firstTrouble()).signs()) {
            int colon = claim.span().start() + claim.span().text().indexOf(':');
            weaken(
                    "claim it up to signs",
                    0.5,
                    new Edit(new Span(claim.span().source(), colon, colon), " up to signs"));
        }
    }

    private void specialValues() {
        Set<Symbol> reached = Terms.reachedFrom(claim.assertion().terms());
        List<Symbol> params = program.params().stream()
                .filter(param -> reached.contains(param) && !param.isVariable())
                .toList();
        for (Symbol param : params) {
            List<String> values = new ArrayList<>(SPECIAL_VALUES);
            for (Symbol other : params.subList(0, params.indexOf(param))) {
                Collections.addAll(values, other.name(), "-" + other, "1/" + other);
            }
            for (String value : values) {
                String definition = param + " = " + value;
                weaken(
                        "true when " + definition,
                        1.5 + values.indexOf(value) / 100.0,
                        defineInstead(Objects.requireNonNull(param.span()), definition));
            }
        }
    }

    /** Takes a name off its {@code param} statement, and defines it. */
    private Edit[] defineInstead(Span span, String definition) {
        Source source = span.source();
        List<Span> names = program.symbols().stream()
                .filter(Symbol::isParam)
                .map(other -> Objects.requireNonNull(other.span()))
                .filter(other -> other.source().equals(source) && statementStart(other) == statementStart(span))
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
