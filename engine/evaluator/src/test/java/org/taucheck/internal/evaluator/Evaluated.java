package org.taucheck.internal.evaluator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.compile.Linker;
import org.taucheck.internal.evaluator.compile.TermCompiler;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.CallObserver;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.TermKit;

/** Compiles a term and evaluates it, for the tests. Several sites are one list, so that they share what is kept. */
public final class Evaluated {
    private static final SeededData DATA = new SeededData(7, 0, 0);

    private Evaluated() {}

    /** Returns a datum as an integer that is large enough to pass for generic. */
    public static BigFraction datum(String name, long... indices) {
        return new BigFraction(DATA.value(name, indices) % 100_000 + 2);
    }

    /** Returns a fresh draw of {@link #datum}. */
    public static DrawnData<BigFraction> rationals() {
        return DrawnData.of(RationalField.FIELD, Evaluated::datum);
    }

    /** Returns the value with elements of the ring for its scalars, lists for its lists and rows, and texts for labels. */
    public static Object evaluate(DrawnData<?> draw, Object term, SizeLimits limits, Consumer<Evaluation> preparation) {
        return evaluate(draw, term, limits, null, preparation);
    }

    private static Object evaluate(
            DrawnData<?> draw,
            Object term,
            SizeLimits limits,
            CallObserver observer,
            Consumer<Evaluation> preparation) {
        Linker linker = new Linker();
        TermCompiler compiler = linker.compilerFor(TermKit.terms(term));
        Node node = compiler.value(TermKit.term(term), VariableSlots.EMPTY);
        linker.finish();
        Evaluation evaluation = new Evaluation(draw, new Interner(linker.constants), linker.times(), limits, observer);
        preparation.accept(evaluation);
        return evaluation.run(() -> "the test", null, s -> plain(s, node.eval(s, new long[compiler.frameSize()])));
    }

    private static Object plain(Workspace s, Object value) {
        if (value instanceof ValueList items) {
            return LongStream.range(0, items.size())
                    .mapToObj(i -> plain(s, items.get(i)))
                    .toList();
        } else if (value instanceof MatrixValue matrix) {
            return IntStream.range(0, matrix.rows)
                    .mapToObj(i -> IntStream.range(0, matrix.columns)
                            .mapToObj(j -> plain(s, matrix.at(i, j)))
                            .toList())
                    .toList();
        }
        BigFraction number = ExactValue.number(value);
        return number != null ? s.ring.of(number) : value instanceof ExactValue ? value.toString() : value;
    }

    /** Returns the value over a draw. */
    public static Object valueIn(DrawnData<?> draw, Object term) {
        return evaluate(draw, term, SizeLimits.DEFAULT, evaluation -> {});
    }

    /** Returns the value over the rationals. */
    public static Object value(Object term) {
        return valueIn(rationals(), term);
    }

    /** Returns the value over the rationals, with every number kept exact. */
    public static Object exactValue(Object term) {
        return evaluate(rationals(), term, SizeLimits.DEFAULT, Evaluation::keepNumbersExact);
    }

    /** Returns the value over the rationals, as text. */
    public static String shown(Object term) {
        return value(term).toString().replace(" / ", "/");
    }

    /** Returns the calls that an evaluation computes, in order. */
    public static List<String> computed(Object term) {
        List<String> calls = new ArrayList<>();
        evaluate(
                rationals(),
                term,
                SizeLimits.DEFAULT,
                (name, arguments, value) -> calls.add(name + arguments),
                e -> {});
        return calls;
    }

    /** Asserts that two terms have the same value, and that a wrong one has not. */
    public static void assertAgree(Object term, Object right, Object wrong) {
        assertThat(value(term)).as("%s", term).isEqualTo(value(right)).isNotEqualTo(value(wrong));
    }

    /** Asserts that a term is refused as wrong input, with some words. */
    public static void assertRefused(Object term, String... words) {
        assertThatThrownBy(() -> value(term))
                .as("%s", term)
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.limit()).isEmpty())
                .hasMessageContainingAll(words);
    }

    /** Asserts that a term passes one of some limits. */
    public static void assertPasses(Limit limit, SizeLimits limits, Object term, String... words) {
        assertThatThrownBy(() -> evaluate(rationals(), term, limits, evaluation -> {}))
                .as("%s", term)
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.limit()).contains(limit))
                .hasMessageContainingAll(words);
    }

    /** Asserts that a term divides by zero. */
    public static void assertUndefined(Object term, String... words) {
        assertThatThrownBy(() -> value(term)).isInstanceOf(ZeroDivisor.class).hasMessageContainingAll(words);
    }
}
