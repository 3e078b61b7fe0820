package org.taucheck.pfaffian;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.internal.formulae.Formula;

/**
 * Writes {@link Elements} as the clauses of a family of Pfaffians, just as a {@code .tau} file would. The family's site
 * has the axes along which the elements evolve, and those that a formula reads.
 */
final class ElementClauses {
    private final List<Elements.Setting> settings;
    private final List<Elements.Step> steps;
    private final List<Binder> site;
    private final Symbol family;

    /** Every formula that was written, to see which coordinates are read. */
    private final List<Term> written = new ArrayList<>();

    private ElementClauses(List<Elements.Setting> settings, List<Elements.Step> steps, SortedSet<Integer> axes) {
        this.settings = settings;
        this.steps = steps;
        this.site = axes.stream().map(Binder::coordinate).toList();
        this.family = family("Pf");
        List<Clause> clauses = new ArrayList<>();
        settings.forEach(setting -> addSetting(setting, clauses));
        for (int step = 0; step < steps.size(); step++) {
            addStep(step, clauses);
        }
        Term forwards = steps.stream()
                .<Term>map(step ->
                        Operator.AT_LEAST.of(Binder.coordinate(step.axis()).term(), Terms.ZERO))
                .reduce(Operator.AND::of)
                .orElse(null);
        clauses.add(zeroElsewhere(family, forwards));
        family.define(clauses);
    }

    /** Writes the clauses once to see which axes they read, and then again for a site with those axes. */
    static ElementClauses of(List<Elements.Setting> settings, List<Elements.Step> steps) {
        SortedSet<Integer> axes =
                steps.stream().map(Elements.Step::axis).collect(Collectors.toCollection(TreeSet::new));
        ElementClauses draft = new ElementClauses(settings, steps, axes);
        return axes.addAll(axesIn(draft.written)) ? new ElementClauses(settings, steps, axes) : draft;
    }

    private static Set<Integer> axesIn(List<Term> terms) {
        Set<Integer> axes = new HashSet<>();
        for (Term term : Terms.within(terms)) {
            if (term instanceof Term.Variable variable && variable.binder().axis() != null) {
                axes.add(variable.binder().axis());
            }
        }
        return axes;
    }

    private Symbol family(String name) {
        return Symbol.of(Symbol.Kind.FAMILY, name, site.size() + 2)
                .advice("The elements evolve forwards from 0, and so do not reach %s.")
                .build();
    }

    /** Returns the Pfaffian on some labels, at the site. */
    Term pfaffian(List<Term> labels) {
        return family.call(Terms.join(Terms.uses(site), labels));
    }

    private Clause zeroElsewhere(Symbol of, @Nullable Term guard) {
        List<Term> any = List.of(
                new Binder(Binder.BLANK, Sort.ANY, null).term(), new Binder(Binder.BLANK, Sort.ANY, null).term());
        return new Clause(of.call(Terms.join(Terms.uses(site), any)), guard, Terms.ZERO, null);
    }

    /** Returns the site with 0 on the axes of the steps from one on. */
    private List<Term> beforeStep(int first) {
        List<Binder> later = steps.stream()
                .skip(first)
                .map(step -> Binder.coordinate(step.axis()))
                .toList();
        return Substitution.of(later, Collections.nCopies(later.size(), Terms.ZERO))
                .in(Terms.uses(site));
    }

    private void addSetting(Elements.Setting setting, List<Clause> clauses) {
        Term formula = setting.formula();
        written.add(formula);
        Set<Integer> read = axesIn(List.of(formula));
        int firstStepTaken = 0;
        for (int step = 0; step < steps.size(); step++) {
            firstStepTaken = read.contains(steps.get(step).axis()) ? step + 1 : firstStepTaken;
        }
        Term i = setting.i().term();
        Term j = setting.j().term();
        Term.Call head = family.call(Terms.join(
                beforeStep(firstStepTaken),
                List.of(setting.first().term(i), setting.second().term(j))));
        if (setting.first().equals(setting.second())) {
            clauses.add(new Clause(head, setting.first().isIndexed() ? Operator.LESS.of(i, j) : null, formula, null));
            return;
        } else if (setting.symmetric()) {
            Term exchanged = Substitution.of(List.of(setting.i(), setting.j()), List.of(j, i))
                    .in(formula);
            clauses.add(new Clause(head, Operator.GREATER.of(i, j), exchanged, null));
        }
        clauses.add(new Clause(head, null, formula, null));
    }

    private void addStep(int step, List<Clause> clauses) {
        Binder axis = Binder.coordinate(steps.get(step).axis());
        List<Term> at = beforeStep(step + 1);
        List<Term> from = Substitution.of(List.of(axis), List.of(Terms.shifted(axis.term(), -1)))
                .in(at);
        BiFunction<Label, Label, Expr> rule =
                steps.get(step).evolution().stages.after(before(family), this::intermediate);
        forEachPair(
                rule,
                (labels, body) -> clauses.add(new Clause(
                        family.call(Terms.join(at, labels)),
                        Operator.GREATER.of(axis.term(), Terms.ZERO),
                        Substitution.of(site, from).in(body),
                        null)));
    }

    private Evolution.Before before(Symbol elements) {
        return labels -> Formula.of(elements.call(Terms.join(Terms.uses(site), Labels.terms(List.of(labels)))));
    }

    /** Returns the elements in the middle of a step, which are a family of their own at the site it starts from. */
    private Evolution.Before intermediate(BiFunction<Label, Label, Expr> rule) {
        Symbol middle = family("Pf_within_a_step");
        List<Clause> clauses = new ArrayList<>();
        forEachPair(
                rule,
                (labels, body) ->
                        clauses.add(new Clause(middle.call(Terms.join(Terms.uses(site), labels)), null, body, null)));
        clauses.add(zeroElsewhere(middle, null));
        return before(middle.define(clauses));
    }

    /** Asks a rule about each pair of kinds of label. Those that are singled out come before their series. */
    private void forEachPair(BiFunction<Label, Label, Expr> rule, BiConsumer<List<Term>, Term> clause) {
        List<Label> firsts = kinds("i");
        List<Label> seconds = kinds("j");
        for (int x = 0; x < firsts.size(); x++) {
            for (Label y : seconds.subList(firsts.get(x).isFixed() ? x + 1 : x, seconds.size())) {
                Term body = Formula.termOf(rule.apply(firsts.get(x), y));
                written.add(body);
                clause.accept(List.of(firsts.get(x).term(), y.term()), body);
            }
        }
    }

    private List<Label> kinds(String index) {
        Set<Label> fixed = new LinkedHashSet<>();
        steps.forEach(step -> fixed.addAll(step.evolution().singledOut));
        Set<Series> series = new LinkedHashSet<>(List.of(Series.INTEGERS));
        settings.forEach(setting -> Collections.addAll(series, setting.first(), setting.second()));
        fixed.forEach(label -> series.add(label.series()));
        series.stream().filter(each -> !each.isIndexed()).forEach(plain -> fixed.add(new Label(plain, Terms.ZERO)));
        return Label.join(
                List.copyOf(fixed),
                series.stream()
                        .filter(Series::isIndexed)
                        .map(each -> new Label(each, Binder.integer(index).term()))
                        .toList());
    }
}
