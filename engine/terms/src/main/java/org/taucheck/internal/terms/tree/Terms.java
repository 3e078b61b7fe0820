package org.taucheck.internal.terms.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Workers;

/** Builds terms, and looks through them. */
public final class Terms {
    /** The number 0. */
    public static final Term ZERO = number(0);

    /** The number 1. */
    public static final Term ONE = number(1);

    /** Any thread's stack holds a walk through a term of this depth. */
    private static final int SHALLOW = 100;

    private Terms() {}

    /** Returns an integer. */
    public static Term number(long integer) {
        return number(new BigFraction(integer));
    }

    /** Returns a fraction. */
    public static Term number(BigFraction fraction) {
        return new Term.Literal(Origin.NONE, fraction);
    }

    /** Returns an entry of a plain generic array. */
    public static Term datum(String name, List<? extends Term> indices) {
        return Symbol.of(Symbol.Kind.DATUM, name, indices.size())
                .param(indices.isEmpty())
                .build()
                .call(indices);
    }

    /** Returns some integers. */
    public static List<Term> numbers(long... integers) {
        List<Term> terms = new ArrayList<>();
        for (long integer : integers) {
            terms.add(number(integer));
        }
        return terms;
    }

    /** Returns a use of each variable. */
    public static List<Term> uses(List<Binder> variables) {
        List<Term> terms = new ArrayList<>();
        for (Binder variable : variables) {
            terms.add(variable.term());
        }
        return terms;
    }

    /** Returns {@code term + shift}, with no idle {@code + 0}. */
    public static Term shifted(Term term, long shift) {
        return shift == 0 ? term : sum(List.of(term, shift > 0 ? number(shift) : Operator.NEGATE.of(number(-shift))));
    }

    /** Returns {@code a - b}. */
    public static Term minus(Term a, Term b) {
        return sum(List.of(a, Operator.NEGATE.of(b)));
    }

    /** Returns the negative, with no double minus. */
    public static Term negated(Term term) {
        return term.is(Operator.NEGATE) ? term.part(0) : Operator.NEGATE.of(term);
    }

    /** Returns the sum, in which a negated summand is subtracted; 0 if there is none. */
    public static Term sum(List<Term> summands) {
        List<Term> operands = new ArrayList<>();
        BitSet subtracted = new BitSet();
        for (Term summand : summands) {
            boolean minus = !operands.isEmpty() && summand.is(Operator.NEGATE);
            subtracted.set(operands.size(), minus);
            operands.add(minus ? summand.part(0) : summand);
        }
        return operands.size() > 1
                ? new Term.Sum(Origin.NONE, operands, subtracted)
                : operands.isEmpty() ? ZERO : operands.get(0);
    }

    /** Returns the product; 1 if there is no factor. */
    public static Term product(List<Term> factors) {
        return quotient(factors, List.of());
    }

    /** Returns the product of some factors, divided by each of some others. */
    public static Term quotient(List<Term> factors, List<Term> divisors) {
        List<Term> operands = join(factors.isEmpty() ? List.of(ONE) : factors, divisors);
        BitSet dividing = new BitSet();
        dividing.set(operands.size() - divisors.size(), operands.size());
        return operands.size() > 1 ? new Term.Product(Origin.NONE, operands, dividing) : operands.get(0);
    }

    /** Returns a power, or for the exponent 1 the base. */
    public static Term power(Term base, long exponent) {
        return exponent == 1 ? base : Operator.POWER.of(base, number(exponent));
    }

    /** Returns the product with repeated factors as powers, and no factor 1. */
    public static Term collectedProduct(List<Term> factors) {
        Map<Term, Integer> powers = new LinkedHashMap<>();
        factors.stream().filter(factor -> !factor.equals(ONE)).forEach(factor -> powers.merge(factor, 1, Integer::sum));
        return product(powers.entrySet().stream()
                .map(each -> power(each.getKey(), each.getValue()))
                .toList());
    }

    /** Returns a list in square brackets. */
    public static Term list(List<Term> items) {
        return new Term.Operation(Origin.NONE, Operator.LIST, items);
    }

    /** Returns one list followed by another. */
    public static List<Term> join(List<? extends Term> first, List<? extends Term> second) {
        List<Term> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Returns the value of a number that is written out, perhaps with minus signs; or null. */
    public static @Nullable BigFraction valueOf(Term term) {
        if (term.is(Operator.NEGATE)) {
            BigFraction size = valueOf(term.part(0));
            return size == null ? null : size.negate();
        }
        return term instanceof Term.Literal literal ? literal.value() : null;
    }

    /** Returns the terms and all those inside them, each before its parts. */
    public static List<Term> within(List<? extends Term> roots) {
        List<Term> all = new ArrayList<>();
        Deque<Term> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Term term = waiting.pop();
            all.add(term);
            for (int i = term.parts().size() - 1; i >= 0; i--) {
                waiting.push(term.part(i));
            }
        }
        return all;
    }

    /** Returns a term and all those inside it, each before its parts. */
    public static List<Term> within(Term root) {
        return within(List.of(root));
    }

    /** Returns the calls in some terms, in the order written. */
    public static List<Term.Call> callsIn(List<? extends Term> roots) {
        List<Term.Call> calls = new ArrayList<>();
        for (Term term : within(roots)) {
            if (term instanceof Term.Call call) {
                calls.add(call);
            }
        }
        return calls;
    }

    /** Whether a term or one inside it calls a symbol of this kind. */
    public static boolean mentions(Term term, Symbol.Kind kind) {
        return within(term).stream().anyMatch(part -> part.calls(kind));
    }

    /** Returns the variables that a term uses and does not bind. */
    public static Set<Binder> freeVariables(Term root) {
        Set<Binder> free = new LinkedHashSet<>();
        List<Binder> bound = new ArrayList<>();
        for (Term term : within(root)) {
            if (term instanceof Term.Variable variable) {
                free.add(variable.binder());
            } else if (term instanceof Term.Comprehension loop) {
                bound.addAll(loop.loops().variables());
            }
        }
        // Substitution renames a loop's variable rather than let it be free elsewhere in the same term.
        for (Binder binder : bound) {
            free.remove(binder);
        }
        return free;
    }

    /** Returns the symbols that some terms call, directly or through clauses, flows and the equations that data solve. */
    public static Set<Symbol> reachedFrom(List<? extends Term> roots) {
        return reached(roots, true);
    }

    /** As {@link #reachedFrom}, but not through the equations that data solve. */
    public static Set<Symbol> reachedBeforeSolving(Term root) {
        return reached(List.of(root), false);
    }

    private static Set<Symbol> reached(List<? extends Term> roots, boolean throughConstraints) {
        Set<Symbol> reached = new LinkedHashSet<>();
        Deque<Term.Call> waiting = new ArrayDeque<>(callsIn(roots));
        while (!waiting.isEmpty()) {
            Symbol symbol = waiting.pop().symbol();
            if (reached.add(symbol)) {
                for (Clause clause : symbol.allClauses()) {
                    waiting.addAll(callsIn(clause.terms()));
                }
                Constraint constraint = symbol.constraint();
                if (constraint != null && throughConstraints) {
                    waiting.addAll(callsIn(constraint.terms()));
                }
            }
        }
        return reached;
    }

    /** Returns a term with each of its parts replaced. */
    public static Term mapParts(Term term, UnaryOperator<Term> replacement) {
        if (term.parts().isEmpty()) {
            return term;
        }
        List<Term> parts = new ArrayList<>(term.parts());
        parts.replaceAll(replacement);
        return term.withParts(parts);
    }

    /** Returns a term rewritten from its leaves up. */
    public static Term rewritten(Term term, UnaryOperator<Term> rule) {
        return rule.apply(mapParts(term, part -> rewritten(part, rule)));
    }

    /** Does some work on a term, on a stack that is deep enough for it. */
    public static <T> T deeply(Term term, Supplier<T> work) {
        return term.depth() > SHALLOW ? Workers.deep(work) : work.get();
    }
}
