package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Stencil;

/**
 * The shifts at which a claim reads its lattice fields, in the claim's own names.
 *
 * @param axes the loop variables along which it shifts them
 * @param stencil the shifts
 */
record ClaimStencil(List<String> axes, Stencil stencil) {
    /** Calls are grouped by the variables that their arguments follow, and the largest group is the stencil. */
    static Optional<ClaimStencil> of(Assertion claim) {
        Map<List<String>, Map<String, List<Site>>> groups = new LinkedHashMap<>();
        for (int line = 0; line < claim.lines().size(); line++) {
            for (Term side : claim.lines().get(line).sides()) {
                collect(
                        claim.inClaim(line, side),
                        claim.application() == null ? claim.loops().variables() : claim.site(),
                        groups);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new ClaimStencil(group.getKey(), new Stencil(group.getValue())))
                .filter(ClaimStencil::shifts)
                .max(Comparator.comparingInt(shape -> shape.stencil.size()));
    }

    private boolean shifts() {
        return stencil.offsets().values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .count()
                > 1;
    }

    private static void collect(Term term, List<Binder> variables, Map<List<String>, Map<String, List<Site>>> groups) {
        if (term instanceof Term.Call call && isField(call)) {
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

    /** Built-in functions, labels and lists of labels have indices too, and live on no lattice. */
    private static boolean isField(Term.Call call) {
        return !call.calls(Symbol.Kind.BUILT_IN) && call.sort() != Sort.LABEL && call.sort() != Sort.LIST;
    }
}
