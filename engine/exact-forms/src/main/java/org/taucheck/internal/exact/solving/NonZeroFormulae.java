package org.taucheck.internal.exact.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.Rules.Rule;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Collects what the solutions of a system take as non-zero, as formulae and in words. */
final class NonZeroFormulae {
    private static final int MOST_TERMS_SHOWN = 12;

    /** For each irreducible line, what it is solved for and what that takes as non-zero. */
    final List<String> notes = new ArrayList<>();

    private final Lines system;
    private final Map<String, Term> terms = new LinkedHashMap<>();

    /** The lines for whose leading coefficient one formula has been given, which stands for every site. */
    private final Set<ScalarLine> covered = new HashSet<>();

    private final Set<Triangulation> seen = new HashSet<>();

    NonZeroFormulae(Lines system) {
        this.system = system;
        for (ScalarLine line : system.all) {
            Indeterminate leader = line.leader(system.ranking);
            if (leader != null && line.isIrreducible()) {
                Map<List<Long>, PolynomialRelation> leading = new LinkedHashMap<>();
                for (List<Long> site : line.samples) {
                    Indeterminate value = ScalarLine.moved(leader, site, 1);
                    if (line.at(site).values().contains(value)) {
                        leading.put(site, line.at(site).leading(value));
                    }
                }
                notes.add(note(line, leader, leading));
                atEverySite(line, leader, leading).ifPresent(factors -> {
                    factors.forEach(this::add);
                    covered.add(line);
                });
            }
        }
    }

    private String note(ScalarLine line, Indeterminate leader, Map<List<Long>, PolynomialRelation> leading) {
        Map<List<Long>, String> texts = new LinkedHashMap<>();
        leading.forEach((site, coefficient) -> texts.put(
                site,
                coefficient.hasData()
                        ? coefficient
                                .term(atom -> spelling(atom, line, site), MOST_TERMS_SHOWN)
                                .toString()
                        : ""));
        List<Long> last = List.copyOf(texts.keySet()).get(texts.size() - 1);
        String text = texts.getOrDefault(last, "");
        String taken = Set.copyOf(texts.values()).size() == 1
                ? text
                : "its coefficient, which at the site " + last + " is " + text + ",";
        return line.line.title() + " is solved for " + Printer.tight().print(line.spelling(leader))
                + (Objects.equals(line.degrees.get(leader), 2) ? ", with both roots" : "")
                + (text.isEmpty() ? "" : ", taking " + taken + " as non-zero");
    }

    private Optional<List<Term>> atEverySite(
            ScalarLine line, Indeterminate leader, Map<List<Long>, PolynomialRelation> leading) {
        Set<List<Term>> forms = new HashSet<>();
        leading.forEach((site, coefficient) -> forms.add(factors(coefficient, atom -> spelling(atom, line, site))));
        return forms.size() == 1 && !line.readsSite()
                ? forms.stream().findAny()
                : line.symbolic.leadingFactors(line.spelling(leader), line.degrees.getOrDefault(leader, 0));
    }

    private static List<Term> factors(PolynomialRelation relation, Function<Gate, Term> spelling) {
        return relation.factors().stream()
                .filter(PolynomialRelation::hasData)
                .map(factor -> factor.term(spelling, Integer.MAX_VALUE))
                .toList();
    }

    private void add(Term condition) {
        terms.putIfAbsent(condition.toString(), condition);
    }

    /** Adds those of a case on which a verdict rests. */
    void add(Triangulation solution) {
        if (!seen.add(solution)) {
            return;
        }
        Map<Gate, Fact> all = new LinkedHashMap<>(solution.assumed);
        for (Rule rule : solution.rules.all()) {
            if (isCovered(rule)) {
                all.remove(rule.leading());
            } else if (rule.leading().number() == null) {
                all.putIfAbsent(rule.leading(), rule.condition());
            }
        }
        for (Fact fact : all.values()) {
            Deadline.check();
            boolean everywhere =
                    solution.choices.isEmpty() && system.all.stream().allMatch(ScalarLine::isAutonomous);
            factors(fact.relation(), atom -> everywhere ? spelling(atom, fact.line(), fact.site()) : spelling(atom))
                    .forEach(this::add);
        }
    }

    /** Whether a rule has its line's usual leading coefficient, as any derivative of a linear line has. */
    private boolean isCovered(Rule rule) {
        Fact fact = rule.fact();
        Indeterminate leader = fact.line().leader(system.ranking);
        if (leader == null || !covered.contains(fact.line()) || !fact.isGiven()) {
            return false;
        }
        int degree = fact.line().at(fact.site()).degreeIn(ScalarLine.moved(leader, fact.site(), 1));
        return degree == fact.line().degrees.getOrDefault(leader, 0) && degree == rule.degree();
    }

    /** Names a case by what is zero in it: among some values, if anything is. */
    String describe(Triangulation solution, List<Indeterminate> read) {
        List<PolynomialRelation> near = solution.choices.stream()
                .filter(factor -> read.containsAll(factor.values()))
                .toList();
        return (near.isEmpty() ? solution.choices : near)
                .stream()
                        .map(factor -> factor.term(this::spelling, MOST_TERMS_SHOWN) + " = 0")
                        .distinct()
                        .collect(Collectors.joining(" and "));
    }

    /** Returns an atom of a line at a site, with the unknowns in the names of the axes. */
    private Term spelling(Gate atom, ScalarLine line, List<Long> site) {
        return system.unknowns.isOne(atom)
                ? line.spelling(
                        ScalarLine.moved(Objects.requireNonNull(system.unknowns.circuit.meaning(atom)), site, -1))
                : spelling(atom);
    }

    /** Returns an atom as it is, with numbers for its indices. */
    private Term spelling(Gate atom) {
        return GateTerms.of(system.unknowns.circuit, atom).orElseGet(() -> Terms.datum("...", List.of()));
    }

    List<Term> terms() {
        return List.copyOf(terms.values());
    }
}
