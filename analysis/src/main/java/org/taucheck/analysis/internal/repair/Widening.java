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
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;

/**
 * A claim taken to higher orders than it states.
 *
 * @param claim the claim with its loops extended
 * @param description how far they now go
 */
record Widening(FileClaim claim, String description) {
    /**
     * Extends the loops of some variables. A loop that ends at N is extended by raising N, since the solution may depend
     * on N too. One that ends at another variable follows that, and one over a written list stays as it is.
     */
    static Widening of(Program program, FileClaim claim, Collection<String> chosen, int by) {
        Loops loops = claim.assertion().loops();
        Map<String, BigFraction> settings = new LinkedHashMap<>(program.settings());
        Map<Integer, BigFraction> tops = new LinkedHashMap<>();
        Set<String> reach = new LinkedHashSet<>();
        for (int loop = 0; loop < loops.lists().size(); loop++) {
            Term range = loops.lists().get(loop);
            Affine step =
                    range.is(Operator.RANGE) ? Affine.of(range.parts().size() > 2 ? range.part(2) : Terms.ONE) : null;
            if (!chosen.contains(loops.names().get(loop))
                    || step == null
                    || !Terms.freeVariables(range.part(topOf(range))).isEmpty()) {
                continue;
            }
            Term top = range.part(topOf(range));
            Term order = Terms.callsIn(List.of(top)).stream()
                    .filter(call -> program.settable().contains(call.symbol().name()))
                    .findFirst()
                    .orElse(null);
            BigFraction end = number(program, order != null ? order : top)
                    .add(BigInteger.valueOf(by * Math.max(1, Math.abs(step.constant()))));
            if (order != null) {
                settings.put(order.toString(), end);
            } else {
                tops.put(loop, end);
            }
            reach.add((order != null ? order : loops.names().get(loop)) + " = " + RationalField.format(end));
        }
        Program wider = program.with(settings, program.limits());
        Assertion assertion =
                wider.fileClaims().get(program.fileClaims().indexOf(claim)).assertion();
        for (Map.Entry<Integer, BigFraction> top : tops.entrySet()) {
            Term range = assertion.loops().lists().get(top.getKey());
            List<Term> parts = new ArrayList<>(range.parts());
            parts.set(topOf(range), Terms.number(top.getValue()));
            assertion = assertion.over(assertion.loops().withList(top.getKey(), range.withParts(parts)));
        }
        return new Widening(wider.claim(assertion), String.join(", ", reach));
    }

    /** Returns which end of a range is the higher: the first, if it counts down. */
    private static int topOf(Term range) {
        Affine step = range.parts().size() > 2 ? Affine.of(range.part(2)) : null;
        return step != null && step.constant() < 0 ? 0 : 1;
    }

    private static BigFraction number(Program program, Term term) {
        return Query.of(term, Loops.NONE, program.sizeLimits())
                .over(DrawnData.of(RationalField.FIELD, (name, arguments) -> BigFraction.ZERO))
                .at(0)
                .get(0);
    }
}
