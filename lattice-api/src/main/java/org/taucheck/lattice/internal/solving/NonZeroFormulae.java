package org.taucheck.lattice.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.solving.Rules.Rule;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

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
                : new SymbolicLine(line, system.unknowns).leadingFactors(leader);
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
        List<Fact> all = new ArrayList<>(solution.assumed.values());
        for (Rule rule : solution.rules.all()) {
            Fact fact = rule.fact();
            // A derivative of a linear line has the line's own leading coefficient.
            boolean isCovered = covered.contains(fact.line())
                    && (fact.kind() == Fact.Kind.LINE
                            || (fact.isGiven() && fact.line().isLinear(system.ranking)));
            if (!isCovered && rule.leading().number() == null) {
                all.add(rule.condition());
            }
        }
        for (Fact fact : all) {
            Deadline.check();
            if (fact.kind() == Fact.Kind.LINE && covered.contains(fact.line())) {
                continue;
            }
            boolean everywhere =
                    solution.choices.isEmpty() && system.all.stream().allMatch(ScalarLine::isAutonomous);
            factors(fact.relation(), atom -> everywhere ? fact.line().spelling(atom, fact.site()) : spelling(atom))
                    .forEach(this::add);
        }
    }

    /** Returns an atom as it is, with numbers for its indices. */
    Term spelling(Gate atom) {
        return GateTerms.of(system.unknowns.circuit, atom).orElseGet(() -> Terms.datum("...", List.of()));
    }

    List<Term> terms() {
        return List.copyOf(terms.values());
    }
}
