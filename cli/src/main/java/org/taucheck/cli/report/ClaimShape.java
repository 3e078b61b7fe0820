package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Stencil;
import org.taucheck.lattice.internal.term.Affine;
import org.taucheck.lattice.internal.term.Assertion;
import org.taucheck.lattice.internal.term.Binder;
import org.taucheck.lattice.internal.term.Equality;
import org.taucheck.lattice.internal.term.Printer;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;

/**
 * A claim as a reader sees it.
 *
 * @param latex its lines, typeset
 * @param axes the variables along which it shifts its functions; none if it has no stencil
 * @param stencil the shifts
 */
record ClaimShape(List<String> latex, List<String> axes, Stencil stencil) {
    /** Calls are grouped by the variables that their arguments follow, and the largest group is the stencil. */
    static ClaimShape of(Assertion claim) {
        List<String> latex = claim.lines().stream().map(Printer.latex()::print).toList();
        Map<List<String>, Map<String, List<Site>>> groups = new LinkedHashMap<>();
        for (Equality line : claim.lines()) {
            line.sides()
                    .forEach(side -> collect(
                            side, claim.application() == null ? claim.loops().variables() : line.axes(), groups));
        }
        return groups.entrySet().stream()
                .map(group -> new ClaimShape(latex, group.getKey(), new Stencil(group.getValue())))
                .filter(shape -> shape.stencil.size() > 1)
                .max(Comparator.comparingInt(shape -> shape.stencil.size()))
                .orElse(new ClaimShape(latex, List.of(), new Stencil(Map.of())));
    }

    private static void collect(Term term, List<Binder> variables, Map<List<String>, Map<String, List<Site>>> groups) {
        if (term instanceof Term.Call call && !call.calls(Symbol.Kind.BUILT_IN) && !call.calls(Symbol.Kind.LABEL)) {
            List<String> axes = new ArrayList<>();
            List<Integer> shifts = new ArrayList<>();
            for (Term argument : call.site().isEmpty() ? call.arguments() : call.site()) {
                Affine index = Affine.of(argument);
                for (Binder variable : variables) {
                    if (index != null && index.follows(variable) && !axes.contains(variable.name())) {
                        axes.add(variable.name());
                        shifts.add((int) index.constant());
                    }
                }
            }
            if (!axes.isEmpty()) {
                groups.computeIfAbsent(axes, absent -> new LinkedHashMap<>())
                        .computeIfAbsent(call.symbol().name(), absent -> new ArrayList<>())
                        .add(Site.of(shifts.stream().mapToInt(shift -> shift).toArray()));
            }
        }
        if (!(term instanceof Term.Comprehension)) {
            term.parts().forEach(part -> collect(part, variables, groups));
        }
    }
}
