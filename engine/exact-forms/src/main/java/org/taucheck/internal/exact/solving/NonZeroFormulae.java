package org.taucheck.internal.exact.solving;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.Rules.Rule;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Collects what the solutions of a system take as non-zero, as formulae. */
final class NonZeroFormulae {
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
                atEverySite(line, leader).ifPresent(factors -> {
                    factors.forEach(this::add);
                    covered.add(line);
                });
            }
        }
    }

    private Optional<List<Term>> atEverySite(ScalarLine line, Indeterminate leader) {
        Set<List<Term>> forms = new HashSet<>();
        for (List<Long> site : line.samples) {
            Indeterminate value = ScalarLine.moved(leader, site, 1);
            if (line.at(site).values().contains(value)) {
                forms.add(factors(line.at(site).leading(value), atom -> line.spelling(atom, site)));
            }
        }
        return forms.size() == 1 && !line.readsSite()
                ? forms.stream().findAny()
                : line.symbolic.leadingFactors(line.spelling(leader), line.degrees.getOrDefault(leader, 0));
    }

    private static List<Term> factors(Relation relation, Function<Gate, Term> spelling) {
        return relation.factors().stream()
                .filter(Relation::hasData)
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
            factors(fact.relation(), atom -> everywhere ? fact.line().spelling(atom, fact.site()) : spelling(atom))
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

    /** Returns an atom as it is, with numbers for its indices. */
    Term spelling(Gate atom) {
        return GateTerms.of(system.unknowns.circuit, atom).orElseGet(() -> Terms.datum("...", List.of()));
    }

    List<Term> terms() {
        return List.copyOf(terms.values());
    }
}
