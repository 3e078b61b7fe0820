package org.taucheck.proofs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.notation.TauFile;
import org.taucheck.proofs.Checks;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;
import org.taucheck.verification.Claim;

/** The search's answers are corrupted one at a time, and the checker must then refuse the proof. */
class CorruptedStepsTest {
    private static final Value TWO = Value.of(2);

    /** Passes on an advisor's answers, but for the one at which a countdown ends. It offers no second argument. */
    private static final class Saboteur implements Advisor {
        private final Advisor honest;
        private final int argument;
        private final Class<?> kind;
        private int countdown;

        Saboteur(Advisor honest, int argument, Class<?> kind, int countdown) {
            this.honest = honest;
            this.argument = argument;
            this.kind = kind;
            this.countdown = countdown;
        }

        private <T> T perhaps(Class<?> of, T answer, UnaryOperator<T> corruption) {
            return of.equals(kind) && countdown-- == 0 ? corruption.apply(answer) : answer;
        }

        @Override
        public CaseSplit split(UndecidedIndex test) {
            return honest.split(test);
        }

        @Override
        public List<Supplier<Argument>> arguments(AtomPolynomial goal, int depth) {
            List<Supplier<Argument>> all = honest.arguments(goal, depth);
            return all.stream()
                    .skip(depth == 0 ? argument : 0)
                    .limit(1)
                    .<Supplier<Argument>>map(each -> () -> corrupted(each.get()))
                    .toList();
        }

        private Argument corrupted(Argument given) {
            if (given instanceof Argument.Induction induction) {
                return perhaps(
                        Argument.Induction.class,
                        induction,
                        each -> new Argument.Induction(
                                each.counter(),
                                Value.ONE.over(each.counter().value().minus(TWO))));
            } else if (given instanceof Argument.Products products) {
                Map<BlockPfaffian, ProductByElimination> all = new LinkedHashMap<>(products.eliminations());
                all.replaceAll((pfaffian, elimination) -> perhaps(
                        ProductByElimination.class,
                        elimination,
                        each -> new ProductByElimination(
                                each.steps(),
                                each.stage(),
                                each.family(),
                                each.byNeighbours(),
                                each.rowFactor().times(TWO),
                                each.columnFactor())));
                return new Argument.Products(all);
            }
            Argument.CommonCore core = (Argument.CommonCore) given;
            Map<BlockPfaffian, List<Step>> steps = new LinkedHashMap<>(core.steps());
            steps.replaceAll((pfaffian, list) -> list.stream()
                    .map(step -> perhaps(step.getClass(), step, Saboteur::corrupted))
                    .toList());
            return new Argument.CommonCore(
                    steps,
                    core.linear(),
                    core.usesHankelStructure(),
                    core.commutators().stream()
                            .map(commutator -> perhaps(
                                    Commutator.class,
                                    commutator,
                                    each -> new Commutator(
                                            each.diagonal(), each.u().times(TWO), each.v())))
                            .toList());
        }

        private static Step corrupted(Step step) {
            if (step instanceof Step.Combine combine) {
                List<Value> coefficients = new ArrayList<>(combine.coefficients());
                coefficients.set(0, coefficients.get(0).plus(TWO));
                return new Step.Combine(combine.run(), coefficients);
            } else if (step instanceof Step.Border border) {
                return new Step.Border(new Wedge(
                        border.wedge().u().stream().map(TWO::times).toList(),
                        border.wedge().v()));
            } else if (step instanceof Step.DetachLast detach) {
                return new Step.Combine(detach.run(), List.of(Value.ZERO, Value.ONE));
            } else if (step instanceof Step.AddLabel add) {
                return new Step.AddLabel(
                        add.single(), new BlockPfaffian.Share(add.single(), AffineIndex.ZERO, Value.ONE));
            } else if (step instanceof Step.Arrange arrange) {
                return new Step.Arrange(Collections.nCopies(arrange.order().size(), 0));
            }
            return new Step.Scale(TWO);
        }

        @Override
        public List<Supplier<Value>> closedForms(Recursion recursion) {
            List<Supplier<Value>> guesses = honest.closedForms(recursion);
            return kind.equals(Recursion.class) && countdown-- <= 0
                    ? guesses.stream()
                            .<Supplier<Value>>map(guess -> () -> guess.get()
                                    .plus(PowerAtom.binomial(recursion.counter().value(), 30)))
                            .toList()
                    : guesses;
        }

        @Override
        public Motion motion(BlockPfaffian pfaffian, BlockPfaffian.Filling rates) {
            return perhaps(
                    Motion.class,
                    honest.motion(pfaffian, rates),
                    motion -> new Motion(
                            Stream.concat(
                                            motion.moves().stream(),
                                            Stream.of(new Move(pfaffian.runs().get(0), 0, TWO)))
                                    .toList(),
                            motion.wedges()));
        }

        @Override
        public Value repeated(Value value, UnaryOperator<Value> derivative, AffineIndex order) {
            return perhaps(
                    AffineIndex.class,
                    honest.repeated(value, derivative, order),
                    guess -> guess.plus(PowerAtom.binomial(order.value(), 30)));
        }

        @Override
        public List<CauchyKernel> cauchyKernels(Value interaction) {
            return perhaps(
                    CauchyKernel.class,
                    honest.cauchyKernels(interaction),
                    kernels -> kernels.stream()
                            .map(each -> new CauchyKernel(each.row().plus(TWO), each.column()))
                            .toList());
        }

        @Override
        public boolean forgets(Symbol function) {
            return false;
        }
    }

    private record Target(String file, String claim, int argument, Class<?> kind) {}

    private static final List<Target> TARGETS = List.of(
            new Target("dckp", "c2", 0, Step.Combine.class),
            new Target("dckp", "c1", 0, Step.Border.class),
            new Target("dckp", "c1", 0, Step.DetachLast.class),
            new Target("dckp", "c1", 0, Step.Reverse.class),
            new Target("dckp", "c1", 0, Step.Arrange.class),
            new Target("dckp", "c1", 0, Step.AddLabel.class),
            new Target("flows/c-toda", "second", 0, ReadingHints.Motion.class),
            new Target("orders/products", "hilbert", 2, ProductByElimination.class),
            new Target("orders/products", "vandermonde", 2, Argument.Induction.class),
            new Target("orders/discrete-kdv", "kdv", 1, Commutator.class),
            new Target("literature/solitons", "all_subsets", 0, ReadingHints.CauchyKernel.class));

    private static boolean proves(Claim claim, int argument, Class<?> kind, int countdown, AtomicBoolean struck) {
        List<Saboteur> saboteurs = new ArrayList<>();
        boolean proved = Checks.derive(claim, honest -> {
                    saboteurs.add(new Saboteur(honest, argument, kind, countdown));
                    return saboteurs.get(0);
                })
                .isProof();
        struck.set(saboteurs.get(0).countdown < 0);
        return proved;
    }

    @TestFactory
    Stream<DynamicTest> eachCorruptedStepIsRefused() {
        return TARGETS.stream()
                .map(target -> DynamicTest.dynamicTest(target.kind.getSimpleName() + " in " + target.claim, () -> {
                    Claim claim = TauFile.read(Checks.EXAMPLES.resolve(target.file + ".tau"))
                            .claim(target.claim);
                    AtomicBoolean struck = new AtomicBoolean(true);
                    int corrupted = -1;
                    while (struck.get()) {
                        boolean proved = proves(claim, target.argument, target.kind, ++corrupted, struck);
                        assertThat(proved)
                                .as("with answer %d corrupted", corrupted)
                                .isEqualTo(!struck.get());
                    }
                    assertThat(corrupted).isPositive();
                }));
    }

    /** Each guess is right for its first 30 values, and the claim is just what it says. */
    @Test
    void aClosedFormThatGoesWrongLateIsRefused() {
        String steps = "param x\nT(0) = 1\nT(n) = x*T(n-1)\nclaim c: T(n) = x^n%s for n in 0..3";
        String orders = "variable x\nclaim c: diff(exp(2*x), x^n) = 2^n*exp(2*x)%s for n in 0..3";
        Map.of(steps, ReadingHints.Recursion.class, orders, AffineIndex.class).forEach((text, kind) -> {
            AtomicBoolean struck = new AtomicBoolean();
            assertThat(Checks.proves(text.formatted(""))).isTrue();
            assertThat(proves(Checks.claim(text.formatted(" + binomial(n, 30)")), 0, kind, 0, struck))
                    .isFalse();
            assertThat(struck).isTrue();
        });
    }
}
