package org.taucheck.notation.internal.program;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.notation.internal.resolve.ReadEquation;
import org.taucheck.verification.internal.residuals.Cited;
import org.taucheck.verification.internal.residuals.Residuals;

/** A {@code claim} or a {@code refute} of a file. */
public final class FileClaim extends Residuals implements Cited {
    private final Assertion assertion;
    private final List<ReadEquation> equations;

    /** Makes an assertion ready to be evaluated. */
    FileClaim(Assertion assertion, SizeLimits limits, List<ReadEquation> equations) {
        super(
                assertion.name(),
                assertion.lines(),
                assertion::inClaim,
                Query.of(Terms.ZERO, assertion.loops(), limits).called("claim " + assertion.name(), assertion.span()),
                assertion.upToSigns() ? ClaimLayout.Purpose.HOLD_UP_TO_SIGNS : ClaimLayout.Purpose.HOLD);
        this.assertion = assertion;
        this.equations = equations;
    }

    /** Returns what it says. */
    public Assertion assertion() {
        return assertion;
    }

    /** Returns where it stands. */
    public Span span() {
        return Objects.requireNonNull(assertion.span());
    }

    /** Returns the equation that it names, if that is one written in Java. */
    public Optional<Equation> javaEquation() {
        Assertion.Application application = assertion.application();
        return application == null || assertion.lines().get(0).span() != null
                ? Optional.empty()
                : Optional.ofNullable(EquationCatalog.find(application.equation()));
    }

    @Override
    public boolean isRefutation() {
        return assertion.refutation();
    }

    @Override
    public boolean isSystem() {
        return equations.isEmpty() && !assertion.isChain();
    }

    @Override
    public String describeLine(int line) {
        int first = 0;
        for (int i = 0; i < equations.size(); i++) {
            int links = equations.get(i).lines().size();
            if (line < first + links) {
                String link = link(line - first, links);
                return equations.size() == 1
                        ? link
                        : (links > 1 ? link + " in " : "") + "equation " + (i + 1) + " of " + equations.size();
            }
            first += links;
        }
        return assertion.isChain() ? link(line, assertion.lines().size()) : super.describeLine(line);
    }

    private static String link(int index, int count) {
        return "link " + (index + 1) + " of " + count + " of the chain";
    }

    /** Returns the equations that it reads from LaTeX. Their links are its lines. */
    public List<ReadEquation> equations() {
        return equations;
    }

    @Override
    public Optional<String> citation(int line) {
        return equations.stream()
                .flatMap(equation -> equation.lines().stream().map(link -> equation.citation()))
                .skip(line)
                .findFirst();
    }
}
