package org.taucheck.internal.exact.partial;

import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.term;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Random calls and ranges in one variable, with the compiled evaluator as their oracle. */
public final class GeneratedDefinition {
    public static final Binder N = index("n");
    private static final Symbol PLAIN = label("d", 0);
    private static final Symbol PAIR = label("pair", 2);
    private static final List<Operator> COMPARISONS = List.of(
            Operator.EQUAL, Operator.UNEQUAL, Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

    private final Random random;

    public GeneratedDefinition(Random random) {
        this.random = random;
    }

    /** Returns what the compiled evaluator gives for a term, at nine values of the variable from the first. */
    public static List<String> values(Term term, int first) {
        Query.Values<Long> values = Query.of(term, loop(N, first, first + 8), SizeLimits.DEFAULT)
                .over(new SeededData(0, 0, 0).draw())
                .withExactNumbers();
        return IntStream.rangeClosed(0, 8)
                .mapToObj(site -> values.termAt(site, residue -> term(residue)).toString())
                .toList();
    }

    /** Returns a call of a new function of a label and two integers. Its value tells the clause and its variables. */
    public Term.Call newCall() {
        Symbol f = function("f", 3);
        List<Clause> clauses = new ArrayList<>();
        for (int number = 1; number <= 3; number++) {
            List<Binder> integers = new ArrayList<>();
            Term first = oneOf(
                    () -> term(any(Binder.BLANK)),
                    () -> term(any("x")),
                    () -> term(PLAIN),
                    () -> term(random.nextInt(2)),
                    () -> call(PAIR, pattern(integers), pattern(integers)));
            Term.Call head = call(f, first, pattern(integers), pattern(integers));
            Term body = term(number);
            for (Binder integer : integers) {
                body = plus(body, times(10 * (1 + integers.indexOf(integer)), integer));
            }
            clauses.add(new Clause(head, integers.isEmpty() ? null : guard(integers, 2), body, null));
        }
        clauses.add(new Clause(call(f, any("x"), index("i"), index("j")), null, term(0), null));
        Term label = oneOf(() -> term(PLAIN), this::argument, () -> call(PAIR, argument(), argument()));
        return call(define(f, clauses.toArray(Clause[]::new)), label, argument(), argument());
    }

    /** Returns a range, which may be empty, and whose last value may be no item. */
    public Term newRange() {
        Term first = argument();
        Term last = oneOf(this::argument, () -> plus(first, random.nextInt(-7, 8)));
        int step = random.nextInt(-3, 4);
        return step == 0 ? op(Operator.RANGE, first, last) : op(Operator.RANGE, first, last, step);
    }

    private Term argument() {
        int constant = random.nextInt(-1, 3);
        return oneOf(
                () -> term(constant), () -> plus(N, constant), () -> plus(times(random.nextInt(-2, 3), N), constant));
    }

    private Term pattern(List<Binder> integers) {
        int kind = random.nextInt(8);
        if (kind < 2) {
            return kind == 0 ? term(random.nextInt(-1, 3)) : term(any(Binder.BLANK));
        } else if (kind > 2 || integers.isEmpty()) {
            integers.add(index("i" + integers.size()));
        }
        return term(integers.get(integers.size() - 1));
    }

    private Term guard(List<Binder> integers, int depth) {
        Supplier<Term> side = () -> plus(integers.get(random.nextInt(integers.size())), random.nextInt(-1, 2));
        Supplier<Term> inner = () -> guard(integers, depth - 1);
        return switch (random.nextInt(depth == 0 ? 4 : 7)) {
            case 0 -> op(random.nextBoolean() ? Operator.EVEN : Operator.ODD, side.get());
            case 1 -> op(COMPARISONS.get(random.nextInt(6)), side.get(), random.nextInt(-1, 3));
            case 2, 3 -> op(COMPARISONS.get(random.nextInt(6)), side.get(), side.get());
            case 4 -> op(Operator.NOT, inner.get());
            default -> op(random.nextBoolean() ? Operator.AND : Operator.OR, inner.get(), inner.get());
        };
    }

    @SafeVarargs
    private Term oneOf(Supplier<Term>... choices) {
        return choices[random.nextInt(choices.length)].get();
    }
}
