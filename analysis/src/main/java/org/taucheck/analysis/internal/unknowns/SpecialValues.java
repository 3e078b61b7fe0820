package org.taucheck.analysis.internal.unknowns;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.exact.query.SpecialCases;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Residuals;

/** The equations on the unknowns for each of the {@link SpecialCases} of some claims. */
final class SpecialValues {
    private final SpecialCases special;

    /** Says where further cases may lie. */
    final Set<String> gaps = new LinkedHashSet<>();

    private final Program program;
    private final List<String> unknowns;

    SpecialValues(Program program, List<String> unknowns, List<SiteConditions.Instance> instances) {
        this.program = program;
        this.unknowns = unknowns;
        this.special = new SpecialCases(Set.copyOf(unknowns), hasSeries(program));
        for (SiteConditions.Instance instance : instances) {
            special.add(instance.claim().asking(ClaimLayout.Purpose.SAMPLE).query(), instance.site());
        }
        for (String divisor : special.longDivisors()) {
            gaps.add("the values at which the series of " + divisor + " starts at another order were not tried");
        }
        for (String line : special.unsettledLines()) {
            gaps.add("at special values of the unknowns " + line
                    + " may degenerate in ways or at sites that were not tried; try a value with "
                    + Remedy.SETTING.words());
        }
    }

    static boolean hasSeries(Program program) {
        return Terms.callsIn(program.terms()).stream()
                .anyMatch(call -> Builtins.isRemainder(call) || SiteAtoms.calls(call, "coeff"));
    }

    /** Hands on the conditions of each case, which are those of the claims that its terms are zero. */
    void forEach(Consumer<SiteConditions> action) {
        for (List<Term> terms : special.cases()) {
            SiteConditions conditions = conditions(terms).orElse(null);
            if (conditions == null) {
                gaps.add("the values at which " + terms.get(0) + " is zero were not tried");
            } else if (conditions.equations().isEmpty()) {
                gaps.add(terms.get(0)
                        + " is zero on every solution, and the values at which what follows it is were not tried");
            } else {
                action.accept(conditions);
            }
        }
    }

    private Optional<SiteConditions> conditions(List<Term> zeros) {
        Query oneSite = Query.of(Terms.ZERO, Loops.NONE, program.sizeLimits());
        FileTerms inFile = new FileTerms(program);
        List<SiteConditions.Instance> claims = zeros.stream()
                .flatMap(zero -> inFile.of(zero).stream())
                .map(zero -> new SiteConditions.Instance(Residuals.sumOf("case", List.of(zero), oneSite), 0))
                .toList();
        try {
            return claims.size() < zeros.size()
                    ? Optional.empty()
                    : Optional.of(new SiteConditions(program, unknowns, claims));
        } catch (Fault | ZeroDivisor noEquation) {
            return Optional.empty();
        }
    }
}
