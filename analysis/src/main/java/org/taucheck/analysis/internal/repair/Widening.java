package org.taucheck.analysis.internal.repair;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.internal.eval.FileClaim;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * A claim taken to higher orders than it states.
 *
 * @param claim the claim with its loops extended
 * @param description how far they now go
 */
record Widening(FileClaim claim, String description) {
    /**
     * Extends the loops of some variables. A loop that ends at N is extended by raising N, since the solution may
     * depend on N too. One that ends at another variable follows that, and one over a written list stays as it is.
     */
    static Widening of(Program program, FileClaim claim, Collection<String> chosen, int by) {
        List<String> variables = Line.variables(claim);
        Map<String, BigFraction> settings = new LinkedHashMap<>(program.settings());
        List<Edit> edits = new ArrayList<>();
        Set<String> reach = new LinkedHashSet<>();
        for (Syntax.Loop loop : claim.statement().loops().loops()) {
            if (!chosen.contains(loop.variable().text()) || !(loop.list() instanceof Syntax.Range range)) {
                continue;
            }
            Affine step = range.step() == null ? new Affine(Map.of(), 1) : Affine.of(range.step());
            Syntax top = step != null && step.constant() < 0 ? range.from() : range.to();
            List<String> names = top.descendants().stream()
                    .filter(Syntax.Name.class::isInstance)
                    .map(part -> ((Syntax.Name) part).text())
                    .toList();
            if (step == null || names.stream().anyMatch(variables::contains)) {
                continue;
            }
            long more = by * Math.max(1, Math.abs(step.constant()));
            String order = names.stream()
                    .filter(program.settable()::contains)
                    .findFirst()
                    .orElse(null);
            BigFraction end = number(program, order != null ? order : top.span().oneLine())
                    .add(BigInteger.valueOf(more));
            if (order != null) {
                settings.put(order, end);
            } else {
                edits.add(new Edit(top.span(), "(" + Rationals.format(end) + ")"));
            }
            reach.add((order != null ? order : loop.variable().text()) + " = " + Rationals.format(end));
        }
        Program wider = program.edited(Edit.apply(edits)).with(settings, program.limits());
        return new Widening(wider.claims().get(program.claims().indexOf(claim)), String.join(", ", reach));
    }

    private static BigFraction number(Program program, String text) {
        return program.query(text)
                .over(Draw.of(Rationals.FIELD, (name, arguments) -> BigFraction.ZERO))
                .at(0);
    }
}
