package org.taucheck.notation.internal.shared;

import java.util.Objects;
import java.util.Optional;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.circuit.Layout;
import org.taucheck.lattice.internal.shared.EquationCatalog;
import org.taucheck.lattice.internal.shared.Query;
import org.taucheck.lattice.internal.term.Assertion;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.verification.internal.shared.Residuals;

/** A {@code claim} or a {@code refute} of a file. */
public final class FileClaim extends Residuals {
    private final Assertion assertion;

    /** Makes an assertion ready to be evaluated. */
    public FileClaim(Assertion assertion, SizeLimits limits) {
        super(
                assertion.name(),
                assertion.lines(),
                assertion::inClaim,
                Query.of(Terms.ZERO, assertion.loops(), limits).called("claim " + assertion.name(), assertion.span()),
                assertion.upToSigns() ? Layout.Purpose.HOLD_UP_TO_SIGNS : Layout.Purpose.HOLD);
        this.assertion = assertion;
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
                : Optional.ofNullable(EquationCatalog.equations().get(application.equation()));
    }

    @Override
    public boolean isRefutation() {
        return assertion.refutation();
    }

    @Override
    public String describeLine(int line) {
        return assertion.isChain()
                ? "link " + (line + 1) + " of " + assertion.lines().size() + " of the chain"
                : super.describeLine(line);
    }
}
