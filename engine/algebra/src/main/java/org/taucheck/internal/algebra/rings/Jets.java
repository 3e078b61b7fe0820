package org.taucheck.internal.algebra.rings;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Functions of some times, each known by its derivatives up to a fixed order in each time. Products follow Leibniz's
 * rule, which needs no division, so the base may be any ring.
 *
 * @param <E> the type of the base ring's elements
 */
public class Jets<E> implements CommutativeRing<Jets.Jet<E>>, Capabilities<Jets.Jet<E>> {
    private final CommutativeRing<E> base;
    private final int[] orders;
    private final int size;
    private final LongConsumer spend;

    /** For each derivative, the terms of Leibniz's rule; listed when first needed. */
    private final Map<Integer, List<Split<E>>> rules = new HashMap<>();

    /**
     * A function's derivatives.
     *
     * @param <E> the type of the base ring's elements
     */
    public static final class Jet<E> {
        /** In the order of a mixed-radix count, so that the positions of two derivatives add as the derivatives do. */
        private final List<E> derivatives;

        private Jet(List<E> derivatives) {
            this.derivatives = derivatives;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Jet<?> jet && derivatives.equals(jet.derivatives);
        }

        @Override
        public int hashCode() {
            return derivatives.hashCode();
        }

        @Override
        public String toString() {
            return derivatives.toString();
        }
    }

    /** The position of the derivative on the first factor, and the number of ways to choose it, or null for one way. */
    private record Split<E>(int first, @Nullable E ways) {}

    private Jets(CommutativeRing<E> base, LongConsumer spend, int[] orders) {
        this.spend = spend;
        this.base = base;
        this.orders = orders.clone();
        int count = 1;
        for (int order : orders) {
            count = Math.multiplyExact(count, order + 1);
        }
        this.size = count;
    }

    /** Returns the jets with these orders, one for each time. The ring counts its steps, and belongs to one thread. */
    public static <E> Jets<E> over(CommutativeRing<E> base, LongConsumer spend, int... orders) {
        Envelope<E> envelope = Capabilities.of(base).envelope();
        return envelope != null ? new OfBounds<>(envelope, spend, orders) : new Jets<>(base, spend, orders);
    }

    @Override
    public boolean comparesValues() {
        return Capabilities.of(base).comparesValues();
    }

    @Override
    public MinorMethod minorMethod() {
        return switch (Capabilities.of(base).minorMethod()) {
            case ELIMINATION, MODULAR -> MinorMethod.ELIMINATION;
            case EXPANSION -> MinorMethod.EXPANSION;
            case DIVISION_FREE -> MinorMethod.DIVISION_FREE;
            case RECORD -> Capabilities.of(base).recordsJets() ? MinorMethod.RECORD : MinorMethod.DIVISION_FREE;
            case BOUND -> MinorMethod.BOUND;
        };
    }

    @Override
    public Jet<E> recordMinor(boolean pfaffian, int order, Entries<Jet<E>> entries) {
        List<E> coefficients = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            for (int j = pfaffian ? i + 1 : 0; j < order; j++) {
                coefficients.addAll(entries.at(i, j).derivatives);
            }
        }
        return new Jet<>(Capabilities.of(base).recordMinorOfJets(pfaffian, order, Ints.asList(orders), coefficients));
    }

    /** Returns the jets whose {@link #coefficients} follow each other in a list. */
    public List<Jet<E>> split(List<E> coefficients) {
        return IntStream.range(0, coefficients.size() / size)
                .mapToObj(i -> new Jet<>(coefficients.subList(i * size, (i + 1) * size)))
                .toList();
    }

    /** Returns the jet with the given derivatives. Each call gets a fresh array: how often each time is taken. */
    public Jet<E> build(Function<int[], E> derivative) {
        return tabulate(position -> derivative.apply(counts(position)));
    }

    /** Returns the jet of a constant. */
    public Jet<E> constant(E value) {
        E zero = base.zero();
        return tabulate(position -> position == 0 ? value : zero);
    }

    /** Returns one derivative, given how often each time is taken. */
    public E derivative(Jet<E> jet, int... counts) {
        int position = 0;
        for (int time = 0; time < orders.length; time++) {
            position = position * (orders[time] + 1) + Objects.checkIndex(counts[time], orders[time] + 1);
        }
        return jet.derivatives.get(position);
    }

    private int[] counts(int position) {
        int[] counts = new int[orders.length];
        int rest = position;
        for (int time = orders.length - 1; time >= 0; time--) {
            counts[time] = rest % (orders[time] + 1);
            rest /= orders[time] + 1;
        }
        return counts;
    }

    final Jet<E> tabulate(IntFunction<E> derivative) {
        List<E> derivatives = new ArrayList<>(size);
        for (int position = 0; position < size; position++) {
            derivatives.add(derivative.apply(position));
        }
        return new Jet<>(derivatives);
    }

    @Override
    public Jet<E> of(BigInteger integer) {
        return constant(base.of(integer));
    }

    @Override
    public Jet<E> of(BigFraction fraction) {
        return constant(base.of(fraction));
    }

    @Override
    public Jet<E> add(Jet<E> a, Jet<E> b) {
        return tabulate(i -> base.add(a.derivatives.get(i), b.derivatives.get(i)));
    }

    @Override
    public Jet<E> negate(Jet<E> a) {
        return tabulate(i -> base.negate(a.derivatives.get(i)));
    }

    @Override
    public Jet<E> multiply(Jet<E> a, Jet<E> b) {
        return tabulate(position -> leibniz(a.derivatives, b.derivatives, position, 0));
    }

    /** Every derivative of a * (1/a) is 0, which gives each derivative of 1/a from the lower ones. */
    @Override
    public Jet<E> inverse(Jet<E> a) {
        List<E> inverse = new ArrayList<>(size);
        inverse.add(base.inverse(a.derivatives.get(0)));
        E factor = base.negate(inverse.get(0));
        for (int position = 1; position < size; position++) {
            inverse.add(base.multiply(factor, leibniz(a.derivatives, inverse, position, 1)));
        }
        return new Jet<>(inverse);
    }

    /** Returns the function y with a given value and with y' = factor * a' along every time. */
    public Jet<E> integral(E value, Jet<E> factor, Jet<E> a) {
        return integrated(value, factor.derivatives, a);
    }

    /** Returns the function y with a given value and with y' = y * a' along every time. */
    public Jet<E> exponential(E value, Jet<E> a) {
        return integrated(value, null, a);
    }

    private Jet<E> integrated(E value, @Nullable List<E> factor, Jet<E> a) {
        List<E> y = new ArrayList<>(List.of(value));
        for (int position = 1; position < size; position++) {
            int step = 1;
            for (int time = orders.length - 1; position / step % (orders[time] + 1) == 0; time--) {
                step *= orders[time] + 1;
            }
            y.add(leibniz(factor == null ? y : factor, a.derivatives.subList(step, size), position - step, 0));
        }
        return new Jet<>(y);
    }

    /** Returns a function's value, and then all its derivatives. */
    public List<E> coefficients(Jet<E> jet) {
        return Collections.unmodifiableList(jet.derivatives);
    }

    /** Sums the terms of Leibniz's rule from the given one on; term 0 leaves the first factor undifferentiated. */
    private E leibniz(List<E> a, List<E> b, int position, int from) {
        List<Split<E>> rule = rules.computeIfAbsent(position, this::rule);
        spend.accept(1 + rule.size() / 4);
        E sum = null;
        for (Split<E> split : rule.subList(from, rule.size())) {
            E term = base.multiply(a.get(split.first), b.get(position - split.first));
            term = split.ways == null ? term : base.multiply(split.ways, term);
            sum = sum == null ? term : base.add(sum, term);
        }
        return Objects.requireNonNull(sum);
    }

    private List<Split<E>> rule(int position) {
        List<Split<E>> rule = new ArrayList<>();
        addSplits(counts(position), 0, 0, BigInteger.ONE, rule);
        return rule;
    }

    private void addSplits(int[] counts, int time, int first, BigInteger ways, List<Split<E>> rule) {
        if (time == counts.length) {
            rule.add(new Split<>(first, ways.equals(BigInteger.ONE) ? null : base.of(ways)));
            return;
        }
        BigInteger chosen = ways;
        for (int k = 0; k <= counts[time]; k++) {
            addSplits(counts, time + 1, first * (orders[time] + 1) + k, chosen, rule);
            chosen = chosen.multiply(BigInteger.valueOf(counts[time] - k)).divide(BigInteger.valueOf(k + 1));
        }
    }

    @Override
    public boolean isZero(Jet<E> a) {
        for (E derivative : a.derivatives) {
            if (!base.isZero(derivative)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isUnit(Jet<E> a) {
        return base.isUnit(a.derivatives.get(0));
    }

    private static final class OfBounds<E> extends Jets<E> implements Envelope<Jet<E>> {
        private final Envelope<E> bounds;
        private final int totalOrder;

        OfBounds(Envelope<E> bounds, LongConsumer spend, int[] orders) {
            super(bounds, spend, orders);
            this.bounds = bounds;
            this.totalOrder = Arrays.stream(orders).sum();
        }

        @Override
        public Jet<E> join(Jet<E> a, Jet<E> b) {
            return tabulate(i -> bounds.join(a.derivatives.get(i), b.derivatives.get(i)));
        }

        /** Each derivative turns a product of n factors into n products of derivatives of the same entries. */
        @Override
        public Jet<E> sumOfProducts(Jet<E> entry, int factors, double log2Terms, double entries) {
            E any = entry.derivatives.stream().reduce(bounds::join).orElseThrow();
            double more = totalOrder * Math.log(Math.max(1, factors)) / Math.log(2);
            E bound = bounds.sumOfProducts(any, factors, log2Terms + more, entries * entry.derivatives.size());
            return tabulate(i -> bound);
        }
    }
}
