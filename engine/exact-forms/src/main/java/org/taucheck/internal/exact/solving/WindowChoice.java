package org.taucheck.internal.exact.solving;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.WindowProblem.Depth;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Symbol;

/** Chooses the windows on which a system is solved for the values that a claim reads. */
final class WindowChoice {
    /** A failure is tried once more, on a still wider window, if that has at most so many instances. */
    private static final int MOST_TO_CONFIRM = 1_500;

    private static final Window NOTHING = new Window(List.of(), List.of(), -1);

    final Lines system;
    private final Instances instances;

    private final Map<List<Object>, CaseSearch> solved = new HashMap<>();
    private boolean flowsArePreserving;

    WindowChoice(Lines system, @Nullable Span span) {
        this.system = system;
        this.instances = new Instances(system, span);
    }

    private Window around(List<Indeterminate> read) {
        return Window.around(read).onAxes(system.dimension);
    }

    /** Cases that were followed only until some claim held serve no other claim. */
    private CaseSearch on(Window window, Window core, Depth depth, @Nullable Predicate<Triangulation> isEnough) {
        List<Object> key = List.of(window, depth, isEnough == null);
        CaseSearch cases = solved.get(key);
        if (cases == null || (isEnough != null && cases.problem.hasSplit())) {
            cases = new CaseSearch(
                    new WindowProblem(system, window.order(), depth),
                    instances.on(window, core),
                    isEnough == null ? each -> false : isEnough);
            solved.put(key, cases);
        }
        return cases;
    }

    /** Solves on a window, near some values, that is just wide enough for any two lines to meet. */
    CaseSearch triedTogether(List<Indeterminate> read) {
        Window near = around(read);
        Window widest = system.stencil(Math::max);
        return on(new Window(near.low(), near.low(), widest.order()).grownBy(widest), NOTHING, Depth.LINES, null);
    }

    /** Returns the general solution on the least window around some values. */
    CaseSearch narrow(List<Indeterminate> read, Depth depth) {
        Window window = around(read);
        IntStream.range(0, window.low().size())
                .forEach(axis -> instances.checkCount(
                        window.high().get(axis) - (double) window.low().get(axis)));
        Optional<List<Fact>> needed = system.isEvolution() ? instances.leadingTo(read, window) : Optional.empty();
        if (needed.isPresent()) {
            return new CaseSearch(new WindowProblem(system, window.order(), depth), needed.get(), each -> false);
        }
        boolean isAll = system.areOnConstants() && !system.motion.lacking().isEmpty();
        return on(window, window, isAll ? Depth.CONSEQUENCES : depth, null);
    }

    /**
     * Returns the general solution on a window so wide that the lines say nothing more about some values from outside it;
     * or nothing, if the narrow one is. An evolution says more only at a singular site. A consequence of several lines
     * may go through each of them in turn, and so needs the sum of their widths, as in Jacobi's bound.
     */
    Optional<CaseSearch> wide(List<Indeterminate> read, @Nullable Predicate<Triangulation> isEnough) {
        Window narrow = around(read);
        if (system.areOnConstants()) {
            return Optional.empty();
        }
        Window window = narrow;
        boolean regular = true;
        boolean factors = false;
        for (ScalarLine line : system.all) {
            SingularSites singular = system.singular(line);
            for (List<Long> site : singular.bearingOn(narrow, system.isEvolution())) {
                for (List<Long> needed : singular.withTheWayTo(narrow, site)) {
                    instances.requireInReach(line, site, narrow, needed);
                    window = window.with(line.stencil, needed);
                }
                regular = false;
                factors |= singular.factorsAt(site);
            }
            if (singular.areEverywhere()) {
                window = window.with(line.stencil, narrow.low()).grownBy(line.stencil);
                regular = false;
            }
        }
        if (system.isEvolution() && !factors) {
            Depth depth = system.motion.variables.isEmpty() ? Depth.LINES : Depth.CONSEQUENCES;
            return regular ? Optional.empty() : Optional.of(on(window, narrow, depth, isEnough));
        }
        Window sum = system.stencil(Long::sum);
        Window margin = new Window(sum.low(), sum.high(), sum.order() + spareOrders());
        CaseSearch cases = on(window.grownBy(margin), narrow, Depth.CONSEQUENCES, isEnough);
        return Optional.of(
                cases.isEmpty() && cases.isTooLarge()
                        ? on(window.grownBy(system.stencil(Math::max)), narrow, Depth.CONSEQUENCES, isEnough)
                        : cases);
    }

    /** Each unknown that lacks a variable may take one more derivative to eliminate. */
    private int spareOrders() {
        return system.motion.variables.isEmpty() ? 0 : system.motion.lacking().size();
    }

    /** Returns the cases on a wide window, or on a still wider one if a claim fails only on the first. */
    CaseSearch confirming(
            List<Indeterminate> read,
            CaseSearch narrow,
            Predicate<Triangulation> holds,
            Predicate<Triangulation> fails) {
        CaseSearch wide = wide(read, holds).orElse(narrow);
        return wide.first(fails)
                .flatMap(failing ->
                        wider(read, failing, holds, cases -> cases.first(fails).isEmpty()))
                .orElse(wide);
    }

    /** Returns the cases on the widest window that a failure would be tried on; or nothing, if that is the narrow one. */
    Optional<CaseSearch> widest(List<Indeterminate> read) {
        return wide(read, null)
                .map(wide -> wider(read, wide.all().get(0), null, cases -> true).orElse(wide));
    }

    /**
     * Returns the general solution on a still wider window than a case was found on, if there is a reason, it is not too
     * large, and it meets a test. Lines may imply relations that imply more, and together they may be singular where none
     * is alone.
     */
    private Optional<CaseSearch> wider(
            List<Indeterminate> read,
            Triangulation found,
            @Nullable Predicate<Triangulation> isEnough,
            Predicate<CaseSearch> test) {
        if (system.areOnConstants() || system.isEvolution()) {
            return Optional.empty();
        }
        Window narrow = around(read);
        Window wide = narrow.grownBy(system.stencil(Long::sum));
        Window window = wide;
        if (!found.rules.all().stream().allMatch(rule -> rule.fact().isGiven())) {
            Window widest = system.stencil(Math::max);
            window = window.grownBy(
                    new Window(widest.low(), widest.high(), Math.min(widest.order(), 1) + 2 * spareOrders()));
        }
        for (ScalarLine line : system.all) {
            if (line.readsSite() && !line.stencil.low().isEmpty()) {
                for (List<Long> site : Iterables.concat(
                        SingularSites.nearOrigin(line.axes()),
                        system.singular(line).suspects(narrow.low()))) {
                    Window with = window.with(line.stencil, site);
                    window = instances.count(with) <= MOST_TO_CONFIRM ? with : window;
                }
            }
        }
        if (window.equals(wide) || instances.count(window) > MOST_TO_CONFIRM) {
            return Optional.empty();
        }
        try {
            return Optional.of(on(window, narrow, Depth.CONSEQUENCES, isEnough))
                    .filter(cases -> test.test(cases) && !cases.isTooLarge());
        } catch (Fault tooWide) {
            tooWide.rethrowUnlessLimit();
            return Optional.empty();
        }
    }

    /** Data that solve the lines at one moment are a solution only if the flows of the unknowns keep them one. */
    void requirePreservingFlows() {
        for (ScalarLine line : flowsArePreserving ? List.<ScalarLine>of() : system.all) {
            for (Symbol time : system.unknowns.flowsOf(line.block)) {
                for (List<Long> site : line.isAutonomous() ? List.of(line.usualSite) : line.samples) {
                    Gate rate = system.motion.derivative(line.at(site).gate(), Map.of(time, 1));
                    List<Indeterminate> read =
                            system.unknowns.in(List.of(rate, line.at(site).gate()));
                    Predicate<Triangulation> moves = each -> !each.rules.seemsZero(rate);
                    if (narrow(read, Depth.LINES).first(moves).isPresent()
                            && wide(read, moves.negate())
                                    .map(cases -> cases.first(moves).isPresent())
                                    .orElse(true)) {
                        throw line.error("the flow along " + time + " does not preserve " + line.line.title()
                                + ", so not every solution of that stays one, and a counterexample might be none"
                                + "\nTo ask about the solutions of both, declare the unknowns 'of " + time
                                + "' and write the flow as a further line.");
                    }
                }
            }
        }
        flowsArePreserving = true;
    }
}
