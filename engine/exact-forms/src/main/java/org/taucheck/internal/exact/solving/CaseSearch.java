package org.taucheck.internal.exact.solving;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.exact.solving.Rules.Rule;
import org.taucheck.internal.terms.tree.Symbol;

/** The cases of the general solution on a window, found depth first as they are asked for. */
final class CaseSearch {
    private static final int MOST_PASSES = 12;

    final WindowProblem problem;
    private final List<Fact> instances;
    private final Predicate<Triangulation> isEnough;
    private final List<Triangulation> found = new ArrayList<>();
    private final Deque<Unfinished> waiting = new ArrayDeque<>();

    /** A case that has taken so many instances, and gone so often through all of them before. */
    private record Unfinished(Triangulation state, int taken, int passes) {}

    /**
     * Nothing is solved yet.
     *
     * @param instances the lines at the window's sites, and their derivatives
     * @param isEnough whether a case that has just been split off need be followed no further
     */
    CaseSearch(WindowProblem problem, List<Fact> instances, Predicate<Triangulation> isEnough) {
        Ranking ranking = problem.system.ranking;
        this.problem = problem;
        this.instances = instances.stream()
                .map(fact -> Map.entry(fact, fact.relation().values().stream().max(ranking)))
                .sorted(Map.Entry.comparingByValue(Comparators.emptiesFirst(ranking)))
                .map(Map.Entry::getKey)
                .toList();
        this.isEnough = isEnough;
        waiting.push(new Unfinished(new Triangulation(problem), 0, 0));
    }

    /** Returns the first case that meets a condition, among those that can be followed. */
    Optional<Triangulation> first(Predicate<Triangulation> condition) {
        for (int i = 0; i < found.size() || findOneMore(); i++) {
            if (condition.test(found.get(i))) {
                return Optional.of(found.get(i));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns every case. There is at least one.
     *
     * @throws Fault if there is no solution, or some case is out of reach
     */
    List<Triangulation> all() {
        gap().ifPresent(gap -> {
            throw gap;
        });
        return List.copyOf(found);
    }

    /** Returns why the cases are not the whole general solution, if they are not. */
    Optional<Fault> gap() {
        first(each -> problem.isRefused());
        return problem.gap(found);
    }

    /** Whether no case can be followed to its end. */
    boolean isEmpty() {
        return first(each -> true).isEmpty();
    }

    /** Whether it is certain that there is no solution. */
    boolean isImpossible() {
        return gap().filter(problem::isContradiction).isPresent();
    }

    /** Whether some case is out of reach, which on a smaller window it might not be. */
    boolean isTooLarge() {
        return gap().filter(gap -> gap.passes(Limit.WINDOW)).isPresent();
    }

    private boolean findOneMore() {
        int known = found.size();
        while (found.size() == known && !waiting.isEmpty()) {
            Deadline.check();
            Unfinished next = waiting.pop();
            if (next.taken < instances.size()) {
                Fact instance = instances.get(next.taken);
                push(next.state.add(instance, instance.line().divisorsAt(instance.site())), next.taken + 1, 0);
            } else if (instances.isEmpty()) {
                found.add(next.state);
            } else {
                push(
                        next.state.attempt(instances.get(instances.size() - 1), () -> finish(next)),
                        next.taken,
                        next.passes + 1);
            }
        }
        return found.size() > known;
    }

    private void push(List<Triangulation> states, int taken, int passes) {
        for (Triangulation state : Lists.reverse(states)) {
            if (states.size() > 1 && !state.isSpecial() && isEnough.test(state.copy())) {
                found.add(state);
            } else if (state.isSpecial() && !states.get(0).isSpecial()) {
                waiting.addLast(new Unfinished(state, taken, passes));
            } else {
                waiting.push(new Unfinished(state, taken, passes));
            }
        }
    }

    /** Confirms every instance on the final values. Returns the cases that are left if something had to be added. */
    private List<Triangulation> finish(Unfinished last) {
        Triangulation state = last.state;
        List<Fact> missing = instances.stream()
                .filter(instance -> !state.rules.seemsZero(instance.relation().gate()))
                .toList();
        if (!missing.isEmpty() && last.passes > MOST_PASSES) {
            throw problem.underived(missing.get(0), "they do not hold together on the data that they give");
        } else if (missing.isEmpty() && problem.depth == WindowProblem.Depth.CONSEQUENCES) {
            Optional<Fact> derivative = missingDerivative(state);
            if (derivative.isPresent()) {
                push(state.add(derivative.get()), last.taken, last.passes);
                return List.of();
            }
        }
        if (missing.isEmpty()) {
            found.add(state);
            return List.of();
        }
        return state.addAll(missing);
    }

    /**
     * The derivatives of the lines are instances already, unless they are along a time that the solved value lacks, or the
     * line has a lower order at its site than elsewhere.
     */
    private Optional<Fact> missingDerivative(Triangulation state) {
        Motion motion = problem.system.motion;
        for (Rule rule : state.rules.all()) {
            Fact fact = rule.fact();
            int order = Window.around(fact.relation().values()).order();
            boolean isWhole = fact.isGiven() && order >= fact.line().stencil.order();
            for (Symbol time : isWhole ? motion.lackedBy(rule.top().symbol()) : motion.timesOf(fact.line())) {
                Deadline.check();
                if (order < problem.order || !motion.variables.contains(time)) {
                    Gate derivative = motion.derivative(fact.relation().gate(), Map.of(time, 1));
                    if (!state.rules.seemsZero(derivative)) {
                        boolean linear = rule.top().symbol().movesAlong(time);
                        return Optional.of(fact.giving(
                                state.expanded(derivative, List.of(), fact),
                                linear ? Fact.Kind.PROLONGATION : Fact.Kind.CONSEQUENCE));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
