package org.taucheck.notation.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.verification.internal.Residuals;

/** A {@code claim} or a {@code refute} of a file. */
public final class FileClaim implements Residuals {
    /** Gives the values of each line's terms, in a frame that holds a site. */
    interface Body {
        List<List<Object>> terms(Workspace s, long[] frame);
    }

    private final Statement.Assertion statement;
    private final Supplier<Sites> sites;
    private final List<List<Term>> lines;
    private final Body body;
    private final @Nullable Equation equation;

    FileClaim(
            Statement.Assertion statement,
            Supplier<Sites> sites,
            List<List<Term>> lines,
            Body body,
            @Nullable Equation equation) {
        this.statement = statement;
        this.sites = sites;
        this.lines = lines;
        this.body = body;
        this.equation = equation;
    }

    /** Returns the claim as written. */
    public Statement.Assertion statement() {
        return statement;
    }

    /** Returns the equation that the claim names, if that is one written in Java. */
    public Optional<Equation> javaEquation() {
        return Optional.ofNullable(equation);
    }

    @Override
    public String name() {
        return statement.name().text();
    }

    @Override
    public boolean isRefutation() {
        return statement.refutation();
    }

    @Override
    public int siteCount() {
        return sites.get().count();
    }

    @Override
    public Map<String, String> site(int index) {
        return sites.get().describe(index);
    }

    @Override
    public List<List<Term>> lines() {
        return lines;
    }

    @Override
    public <E> Values<E> over(Draw<E> draw) {
        return over(draw, null);
    }

    /** As {@link #over(Draw)}, with someone watching. */
    @SuppressWarnings("unchecked") // Every term is an element of the draw's ring.
    public <E> Values<E> over(Draw<E> draw, @Nullable CallObserver observer) {
        Evaluation evaluation = new Evaluation(sites.get(), "claim " + name(), statement.span(), draw, observer);
        return site -> (List<List<E>>) (List<?>) evaluation.at(site, body::terms);
    }
}
