package org.taucheck.proofs.internal.search;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.checker.Advisor;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.checker.CaseSplit;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.ScaledPfaffian;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.Meaning;
import org.taucheck.proofs.internal.reading.TermReader;

/** Answers the checker's questions about one theorem, trying the cheapest arguments first. */
public final class Strategist implements Advisor {
    /** Matrices of up to this many labels are expanded at once. */
    private static final int FEW_LABELS = 6;

    private static final int MOST_LABELS_EXPANDED = 14;
    private static final int LARGEST_MODULUS = 24;

    private final List<Equality> lines;
    private final Set<Symbol> forgotten;

    /** Advises on some lines, in which the formulae of some functions are to be forgotten. */
    public Strategist(List<Equality> lines, Set<Symbol> forgotten) {
        this.lines = lines;
        this.forgotten = forgotten;
    }

    @Override
    public CaseSplit split(UndecidedIndex test) {
        Map<Counter, Long> multiples = test.index().multiples();
        long modulus = test.modulus();
        if (modulus != 0) {
            Map.Entry<Counter, Long> part = multiples.entrySet().stream()
                    .filter(each -> each.getValue() % modulus != 0)
                    .findFirst()
                    .orElseThrow();
            long cases = modulus / LongMath.gcd(modulus, Math.absExact(part.getValue()));
            Refusal.unless(cases <= LARGEST_MODULUS, "a remainder modulo " + modulus + " gives too many cases");
            return new CaseSplit.Remainders(part.getKey(), (int) cases);
        }
        Map<Boolean, List<Counter>> rising = multiples.keySet().stream()
                .collect(Collectors.partitioningBy(counter -> test.index().multipleOf(counter) > 0));
        return rising.values().stream().anyMatch(List::isEmpty)
                ? new CaseSplit.Edge(test.index().multiples().firstKey())
                : new CaseSplit.Order(
                        Objects.requireNonNull(rising.get(true)).get(0),
                        Objects.requireNonNull(rising.get(false)).get(0));
    }

    @Override
    public List<Supplier<Argument>> arguments(AtomPolynomial goal, int depth) {
        List<BlockPfaffian> pfaffians = BlockPfaffian.in(goal.value());
        if (pfaffians.isEmpty()) {
            return Telescoping.arguments(goal);
        }
        Map<BlockPfaffian, List<Step>> flat = new LinkedHashMap<>();
        pfaffians.forEach(each -> flat.put(each, List.of(new Step.WriteOut())));
        List<Supplier<Argument>> writtenOut = List.of(
                () -> new Argument.CommonCore(flat, true, false, List.of()),
                () -> new Argument.CommonCore(flat, false, false, List.of()));
        boolean fixed = pfaffians.stream().allMatch(BlockPfaffian::hasFixedSize);
        if (fixed && pfaffians.stream().allMatch(each -> each.size().constant() <= FEW_LABELS)) {
            return writtenOut;
        }

        List<Supplier<Argument>> arguments = new ArrayList<>(List.of(
                () -> new Argument.CommonCore(CoreGroups.of(pfaffians, false), false, false, List.of()),
                () -> withStructure(CoreGroups.of(pfaffians, true)),
                () -> ProductSearch.argument(pfaffians)));
        if (fixed && pfaffians.stream().allMatch(each -> each.size().constant() <= MOST_LABELS_EXPANDED)) {
            arguments.addAll(writtenOut);
        }
        return arguments;
    }

    private static Argument withStructure(Map<BlockPfaffian, List<Step>> steps) {
        return new Argument.CommonCore(
                steps,
                false,
                true,
                steps.entrySet().stream()
                        .map(each -> Core.matrixOf(ScaledPfaffian.after(each.getKey(), each.getValue())
                                .pfaffian()))
                        .distinct()
                        .flatMap(core -> Commutators.of(core).stream())
                        .toList());
    }

    @Override
    public List<Supplier<Value>> closedForms(Recursion recursion) {
        List<Supplier<Value>> guesses =
                new ArrayList<>(List.of(() -> recursion.starts().get(0), () -> LinearRecursions.solution(recursion)));
        for (Equality line : lines) {
            guesses.add(() -> claimed(recursion, line.left(), line.right()));
            guesses.add(() -> claimed(recursion, line.right(), line.left()));
        }
        return guesses;
    }

    /** Returns the other side of a claim, one side of which is the recursive function on its loop variables. */
    private static Value claimed(Recursion recursion, Term side, Term other) {

        Refusal.unless(
                side instanceof Term.Call call
                        && call.symbol().equals(recursion.call().symbol())
                        && call.parts().size() == recursion.call().arguments().size(),
                "the claim states no closed form");
        Map<Binder, Meaning> scope = new HashMap<>();
        for (int i = 0; i < side.parts().size(); i++) {
            if (side.part(i) instanceof Term.Variable variable) {
                scope.put(variable.binder(), recursion.call().arguments().get(i));
            }
        }
        return new TermReader(new Strategist(List.of(), Set.of()))
                .read(other, scope)
                .value();
    }

    @Override
    public Motion motion(BlockPfaffian pfaffian, BlockPfaffian.Filling rates) {
        return MotionSearch.of(pfaffian, rates);
    }

    @Override
    public Value repeated(Value value, UnaryOperator<Value> derivative, AffineIndex order) {
        return RepeatedDerivatives.guess(value, derivative, order);
    }

    @Override
    public List<CauchyKernel> cauchyKernels(Value interaction) {
        return CauchyKernels.poles(interaction);
    }

    @Override
    public boolean forgets(Symbol function) {
        return forgotten.contains(function);
    }
}
