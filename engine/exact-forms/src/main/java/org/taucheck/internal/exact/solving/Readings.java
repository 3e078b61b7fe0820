package org.taucheck.internal.exact.solving;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.WindowProblem.Depth;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Decides whether the unknowns of a statement are constant along the times in which only its coefficients change, or
 * follow them. To hold them constant leaves fewer solutions, and often only zero or the fixed points of a map.
 */
final class Readings {
    private Readings() {}

    /** Returns some lines with the undetermined coefficients among their unknowns held constant. */
    static Lines withCoefficientsHeld(Lines following) {
        Lines lines = following;
        for (int block : inDoubt(following)) {
            if (isLinearInConstants(lines, block)
                    && matchesGivenFormulae(lines, block)
                    && fixesAll(lines.upTo(block).holding(Set.of(block)), block)) {
                lines = lines.holding(Set.of(block));
            }
        }
        return lines;
    }

    /**
     * Returns the statements whose unknowns follow a time, and might be meant as constant. That is not so where there is
     * a line for each field: those lines then give the fields from their coefficients.
     */
    static Set<Integer> inDoubt(Lines lines) {
        Set<Integer> blocks = new TreeSet<>();
        lines.unknowns.blocks.forEach((unknown, block) -> {
            List<Symbol> fields =
                    lines.unknowns.of(block).stream().filter(Unknowns::isField).toList();
            long giving = lines.all.stream()
                    .filter(line -> line.block == block
                            && line.degrees.keySet().stream().anyMatch(value -> fields.contains(value.symbol())))
                    .count();
            if (!lines.motion.followedBy(unknown).isEmpty() && (fields.isEmpty() || giving < fields.size())) {
                blocks.add(block);
            }
        });
        return blocks;
    }

    private static boolean isLinearInConstants(Lines lines, int block) {
        List<Symbol> own = lines.unknowns.of(block);
        Predicate<Indeterminate> isOwn = value -> own.contains(value.symbol());
        return own.stream().noneMatch(Unknowns::isField)
                && lines.all.stream()
                        .filter(line -> line.block == block)
                        .map(line -> line.at(line.usualSite))
                        .allMatch(relation -> relation.values().stream()
                                .filter(isOwn)
                                .allMatch(value -> relation.degreeIn(value) == 1
                                        && relation.leading(value).values().stream()
                                                .noneMatch(isOwn)));
    }

    /**
     * Whether each line that changes with the times in doubt has a side that does so and has no unknown. Any other, such as
     * Y = x*X + 1, may as well give one unknown from the rest.
     */
    private static boolean matchesGivenFormulae(Lines lines, int block) {
        List<Symbol> own = lines.unknowns.of(block);
        List<Symbol> times = lines.motion.followedBy(own.get(0));
        Predicate<Term> changes = term -> Terms.reachedBeforeSolving(term).stream()
                .anyMatch(symbol -> times.stream().anyMatch(symbol::movesAlong));
        Predicate<Term> isGiven = side -> Collections.disjoint(Terms.reachedBeforeSolving(side), own);
        return lines.all.stream()
                .filter(line -> line.block == block)
                .map(line -> line.line.residual())
                .filter(changes)
                .allMatch(difference -> difference.parts().stream().anyMatch(isGiven.and(changes)));
    }

    /** Whether some lines leave no constant of their last statement free. */
    private static boolean fixesAll(Lines lines, int block) {
        List<Indeterminate> constants =
                Lists.transform(lines.unknowns.of(block), unknown -> Indeterminate.of(unknown, List.of()));
        WindowChoice windows = new WindowChoice(lines, null);
        try {
            return windows.wide(constants, null).orElseGet(() -> windows.narrow(constants, Depth.LINES)).all().stream()
                    .allMatch(each -> constants.stream().allMatch(value -> each.rules.ruleFor(value) != null));
        } catch (Fault noneOrOutOfReach) {
            return false;
        }
    }
}
