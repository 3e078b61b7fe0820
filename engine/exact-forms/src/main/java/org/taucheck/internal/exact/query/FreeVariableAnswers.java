package org.taucheck.internal.exact.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.OpenQuestion;
import org.taucheck.internal.exact.partial.SiteQuestions;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Answers the partial evaluator about terms whose free variables may hold anything. The evaluator answers for the rest. */
final class FreeVariableAnswers implements SiteQuestions<Term, Affine> {
    private final ClosedTerms closed;

    FreeVariableAnswers(ClosedTerms closed) {
        this.closed = closed;
    }

    private static OpenQuestion open() {
        return new OpenQuestion("the answer depends on a free variable");
    }

    @Override
    public Term read(Term term, Map<Binder, Term> scope) {
        return scope.isEmpty() ? term : Substitution.of(scope).in(term);
    }

    @Override
    public Optional<Boolean> outcome(Term condition, Map<Binder, Term> scope) {
        return Optional.of(read(condition, scope)).filter(ClosedTerms::isClosed).map(closed::holds);
    }

    @Override
    public @Nullable LabelParts<Term> label(Term value) {
        if (value instanceof Term.Call call && call.calls(Symbol.Kind.LABEL)) {
            return new LabelParts<>(call.symbol(), call.parts());
        } else if (value.sort().isScalar()) {
            return null;
        }
        throw open();
    }

    @Override
    public boolean isNumber(Term value, Term number) {
        if (value instanceof Term.Literal literal) {
            return literal.value().equals(Terms.valueOf(number));
        }
        return !value.calls(Symbol.Kind.LABEL) && !ClosedTerms.isClosed(value) && areEqual(number, value);
    }

    @Override
    public boolean areEqual(Term a, Term b) {
        if (a instanceof Term.Literal x && b instanceof Term.Literal y) {
            return x.value().equals(y.value());
        } else if (ClosedTerms.isClosed(a) && a.calls(Symbol.Kind.LABEL) && ClosedTerms.isClosed(b)) {
            return closed.holds(Operator.EQUAL.of(a, b));
        }
        return constant(integer(Terms.minus(a, b))) == 0;
    }

    @Override
    public Affine integer(Term value) {
        Term plain = closed.simplified(value);
        Affine index = Terms.callsIn(List.of(plain)).isEmpty() ? Affine.of(plain) : null;
        if (index == null) {
            throw open();
        }
        return index;
    }

    @Override
    public boolean isNatural(Affine integer) {
        return constant(integer) >= 0;
    }

    private static long constant(Affine integer) {
        if (!integer.isConstant()) {
            throw open();
        }
        return integer.constant();
    }

    @Override
    public Affine quotient(Affine integer, long divisor) {
        if (integer.stride() % divisor != 0) {
            throw open();
        }
        return integer.eachPartOver(divisor);
    }

    @Override
    public boolean isAmong(Term value, Term list, Map<Binder, Term> scope) {
        throw open();
    }
}
