package org.taucheck.internal.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

/** What a term means over the rationals, by the definitions alone: no compiling, no memo and no elimination. */
public final class Oracle {
    private final Map<Binder, Object> variables;

    private Oracle(Map<Binder, Object> variables) {
        this.variables = variables;
    }

    /** Returns a value as {@link Evaluated#value} does. A zero divisor is a {@link ZeroDivisor}. */
    public static Object of(Term term) {
        return new Oracle(Map.of()).meaning(term);
    }

    private Oracle with(Binder variable, Object value) {
        Map<Binder, Object> more = new HashMap<>(variables);
        more.put(variable, value);
        return new Oracle(more);
    }

    private BigFraction number(Term term) {
        return (BigFraction) meaning(term);
    }

    private int integer(Term term) {
        return number(term).getNumerator().intValueExact();
    }

    private List<Object> spliced(Stream<Object> values) {
        return values.<Object>flatMap(value -> value instanceof List<?> items ? items.stream() : Stream.of(value))
                .toList();
    }

    private List<Object> items(List<Term> terms) {
        return spliced(terms.stream().map(this::meaning));
    }

    private Object meaning(Term term) {
        if (term instanceof Term.Literal literal) {
            return literal.value();
        } else if (term instanceof Term.Variable variable) {
            return variables.get(variable.binder());
        } else if (term instanceof Term.Chain chain) {
            BigFraction total = number(chain.part(0));
            for (int i = 1; i < chain.parts().size(); i++) {
                BigFraction next = number(chain.part(i));
                total = chain instanceof Term.Sum
                        ? total.add(chain.isInverted(i) ? next.negate() : next)
                        : total.multiply(chain.isInverted(i) ? reciprocal(next) : next);
            }
            return total;
        } else if (term instanceof Term.Operation operation) {
            return operation(operation);
        }
        return term instanceof Term.Call call ? called(call) : comprehension((Term.Comprehension) term);
    }

    private static BigFraction reciprocal(BigFraction number) {
        if (number.signum() == 0) {
            throw ZeroDivisor.of();
        }
        return number.reciprocal();
    }

    private Object operation(Term.Operation term) {
        Term a = term.parts().isEmpty() ? null : term.part(0);
        Term b = term.parts().size() < 2 ? null : term.part(1);
        return switch (term.operator()) {
            case NEGATE -> number(a).negate();
            case POWER ->
                Collections.nCopies(Math.abs(integer(b)), integer(b) < 0 ? reciprocal(number(a)) : number(a)).stream()
                        .reduce(BigFraction.ONE, BigFraction::multiply);
            case RANGE -> {
                int step = term.parts().size() > 2 ? integer(term.part(2)) : 1;
                yield IntStream.iterate(integer(a), i -> (integer(b) - i) * step >= 0, i -> i + step)
                        .mapToObj(BigFraction::new)
                        .toList();
            }
            case LIST -> items(term.parts());
            case EQUAL -> meaning(a).equals(meaning(b));
            case UNEQUAL -> !meaning(a).equals(meaning(b));
            case LESS -> integer(a) < integer(b);
            case AT_MOST -> integer(a) <= integer(b);
            case GREATER -> integer(a) > integer(b);
            case AT_LEAST -> integer(a) >= integer(b);
            case IN -> items(List.of(b)).contains(meaning(a));
            case AND -> holds(a) && holds(b);
            case OR -> holds(a) || holds(b);
            case NOT -> !holds(a);
            case EVEN -> integer(a) % 2 == 0;
            case ODD -> integer(a) % 2 != 0;
            case DIFF, HIROTA -> throw new IllegalArgumentException("the oracle takes no derivative");
        };
    }

    private boolean holds(Term guard) {
        return guard == null || (Boolean) meaning(guard);
    }

    private Object called(Term.Call call) {
        Symbol symbol = call.symbol();
        if (symbol.kind() == Symbol.Kind.FAMILY) {
            return pfaffian(items(call.arguments()), (x, y) -> element(symbol, items(call.site()), x, y));
        } else if (symbol.kind() == Symbol.Kind.FUNCTION) {
            List<Object> arguments = call.parts().stream().map(this::meaning).toList();
            return symbol.clauses().stream()
                    .flatMap(clause -> given(clause, arguments).stream())
                    .findFirst()
                    .orElseThrow();
        }
        long[] indices = call.parts().stream().mapToLong(this::integer).toArray();
        if (symbol.kind() == Symbol.Kind.LABEL) {
            return Names.datum(symbol.name(), indices);
        } else if (symbol.symmetry() == Symmetry.NONE) {
            return Evaluated.datum(symbol.name(), indices);
        }
        BigFraction upper = Evaluated.datum(symbol.name(), Longs.min(indices), Longs.max(indices));
        return symbol.symmetry() == Symmetry.SKEW ? upper.multiply(Long.signum(indices[1] - indices[0])) : upper;
    }

    private BigFraction element(Symbol family, List<Object> site, Object x, Object y) {
        if (x.equals(y)) {
            return BigFraction.ZERO;
        }
        return family.clauses().stream()
                .flatMap(clause -> given(clause, spliced(Stream.of(site, x, y)))
                        .map(BigFraction.class::cast)
                        .or(() -> given(clause, spliced(Stream.of(site, y, x)))
                                .map(value -> ((BigFraction) value).negate()))
                        .stream())
                .findFirst()
                .orElseThrow();
    }

    /** A pattern is a variable, or a term whose value must be the argument. */
    private static Optional<Object> given(Clause clause, List<Object> arguments) {
        Oracle inside = new Oracle(Map.of());
        for (int i = 0; i < arguments.size(); i++) {
            Term pattern = clause.head().part(i);
            if (pattern instanceof Term.Variable variable && !inside.variables.containsKey(variable.binder())) {
                inside = inside.with(variable.binder(), arguments.get(i));
            }
            if (!inside.meaning(pattern).equals(arguments.get(i))
                    || (clause.wantsInteger(i) && !(arguments.get(i) instanceof BigFraction))) {
                return Optional.empty();
            }
        }
        return inside.holds(clause.guard()) ? Optional.of(inside.meaning(clause.body())) : Optional.empty();
    }

    private Object comprehension(Term.Comprehension term) {
        Loops loops = term.loops();
        List<Oracle> choices = List.of(this);
        for (int level = 0; level < loops.lists().size(); level++) {
            Binder variable = loops.variables().get(level);
            List<Term> list = List.of(loops.lists().get(level));
            choices = choices.stream()
                    .flatMap(outer -> outer.items(list).stream().map(item -> outer.with(variable, item)))
                    .toList();
        }
        List<Oracle> chosen =
                choices.stream().filter(choice -> choice.holds(loops.guard())).toList();
        Stream<BigFraction> numbers = chosen.stream().map(choice -> choice.number(term.body()));
        int order = (int) Math.round(Math.sqrt(chosen.size()));
        List<Integer> positions = IntStream.range(0, order).boxed().toList();
        return switch (term.form()) {
            case SUM -> numbers.reduce(BigFraction.ZERO, BigFraction::add);
            case PRODUCT -> numbers.reduce(BigFraction.ONE, BigFraction::multiply);
            case LIST -> spliced(chosen.stream().map(choice -> choice.meaning(term.body())));
            case MATRIX ->
                Lists.partition(
                        numbers.toList(),
                        chosen.size() / items(loops.lists().subList(0, 1)).size());
            case DETERMINANT -> determinant(positions, order, numbers.toList());
            case PFAFFIAN ->
                pfaffian(positions, (i, j) -> chosen.get(i * order + j).number(term.body()));
        };
    }

    /** Expands along the first of the last rows. */
    private static BigFraction determinant(List<Integer> columns, int order, List<BigFraction> entries) {
        BigFraction sum = columns.isEmpty() ? BigFraction.ONE : BigFraction.ZERO;
        for (int j = 0; j < columns.size(); j++) {
            List<Integer> rest = new ArrayList<>(columns);
            BigFraction entry = entries.get((order - columns.size()) * order + rest.remove(j));
            sum = sum.add(entry.multiply(determinant(rest, order, entries)).multiply(j % 2 == 0 ? 1 : -1));
        }
        return sum;
    }

    private static <L> BigFraction pfaffian(List<L> labels, BiFunction<L, L, BigFraction> element) {
        BigFraction sum = labels.isEmpty() ? BigFraction.ONE : BigFraction.ZERO;
        for (int j = 1; j < labels.size(); j++) {
            List<L> rest = new ArrayList<>(labels.subList(1, labels.size()));
            BigFraction entry = element.apply(labels.get(0), rest.remove(j - 1));
            sum = sum.add(entry.multiply(pfaffian(rest, element)).multiply(j % 2 == 1 ? 1 : -1));
        }
        return sum;
    }

    /** Asserts that the evaluator gives a term its meaning, whether or not it keeps numbers exact. */
    public static void assertMeant(Term term) {
        Object meant = of(term);
        assertThat(Evaluated.value(term)).as("%s", term).isEqualTo(meant);
        assertThat(Evaluated.exactValue(term)).as("%s", term).isEqualTo(meant);
    }
}
