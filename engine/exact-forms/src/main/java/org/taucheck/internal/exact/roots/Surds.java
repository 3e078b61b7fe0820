package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The rational gates, with roots of unity, roots of numbers, and a tower of further square roots adjoined. One
 * computation here covers every choice of the signs of the last.
 */
public final class Surds implements CommutativeRing<Surd>, Capabilities<Surd> {
    private static final int MOST_PAIRS = 4_000_000;
    private static final int MOST_ROOTS_IN_A_NORM = 15;

    /**
     * An adjoined root.
     *
     * @param radicand its square, which has only earlier roots in it
     * @param name how it is written
     * @param branch whether it tells the two solutions of an equation apart, and so stands in no formula
     */
    public record Root(Surd radicand, Term name, boolean branch) {}

    private final Circuit circuit;
    private final CoprimeBase numbers;
    private final Cyclotomy cyclotomy = new Cyclotomy();
    private final List<Root> roots = new ArrayList<>();

    Surds(Circuit circuit, CoprimeBase numbers) {
        this.circuit = circuit;
        this.numbers = numbers;
    }

    /** Returns the adjoined roots, in the order of their bits. */
    public List<Root> roots() {
        return Collections.unmodifiableList(roots);
    }

    Surd adjoin(Root root) {
        roots.add(root);
        return term(Radical.ofRoots(BigInteger.ZERO.setBit(roots.size() - 1)), circuit.one());
    }

    /** Returns a rational gate. */
    public Surd of(Gate gate) {
        return term(Radical.ONE, gate);
    }

    /** Returns the root of unity at a fraction of a full turn. */
    Surd unity(BigFraction turn) {
        return term(Radical.ONE.turnedTo(turn), circuit.one());
    }

    /** Returns the coefficient of a radical. */
    public Gate part(Surd a, Radical radical) {
        return a.parts().getOrDefault(radical, circuit.zero());
    }

    /** Returns a multiple of a radical, whose turn may be any. */
    Surd term(Radical radical, Gate coefficient) {
        Map<Radical, Gate> parts = new LinkedHashMap<>();
        accumulate(parts, radical, coefficient);
        return new Surd(parts);
    }

    private void accumulate(Map<Radical, Gate> sum, Radical radical, Gate coefficient) {
        cyclotomy.reduced(radical.turn()).forEach((turn, sign) -> {
            Radical key = radical.turnedTo(turn);
            Gate total = circuit.add(
                    sum.getOrDefault(key, circuit.zero()), sign < 0 ? circuit.negate(coefficient) : coefficient);
            if (circuit.isZero(total)) {
                sum.remove(key);
            } else {
                sum.put(key, total);
            }
        });
    }

    @Override
    public Surd of(BigInteger integer) {
        return of(circuit.of(integer));
    }

    @Override
    public Surd of(BigFraction fraction) {
        return of(circuit.of(fraction));
    }

    @Override
    public Surd add(Surd a, Surd b) {
        Map<Radical, Gate> sum = new LinkedHashMap<>(a.parts());
        b.parts().forEach((radical, coefficient) -> accumulate(sum, radical, coefficient));
        return new Surd(sum);
    }

    @Override
    public Surd negate(Surd a) {
        return flipped(a, radical -> true);
    }

    private Surd flipped(Surd a, Predicate<Radical> negated) {
        Map<Radical, Gate> parts = new LinkedHashMap<>(a.parts());
        parts.replaceAll((radical, coefficient) -> negated.test(radical) ? circuit.negate(coefficient) : coefficient);
        return new Surd(parts);
    }

    /** With r the last root, (a + b r)(c + d r) is ac + bd r^2 + (ad + bc) r. */
    @Override
    public Surd multiply(Surd x, Surd y) {
        if ((long) x.parts().size() * y.parts().size() > MOST_PAIRS) {
            throw Fault.limit(
                    "these values have too many different roots in them to be multiplied out; lower the order");
        }
        int shared = x.roots().and(y.roots()).bitLength() - 1;
        if (shared < 0) {
            return withNoSharedRoot(x, y);
        }
        BigInteger bit = BigInteger.ZERO.setBit(shared);
        Surd a = x.where(radical -> !radical.roots().testBit(shared));
        Surd c = y.where(radical -> !radical.roots().testBit(shared));
        Surd b = cofactor(x, bit);
        Surd d = cofactor(y, bit);
        return add(
                add(multiply(a, c), multiply(multiply(b, d), roots.get(shared).radicand())),
                multiply(add(multiply(a, d), multiply(b, c)), term(Radical.ofRoots(bit), circuit.one())));
    }

    /** Returns the parts that have some roots, divided by them. */
    private static Surd cofactor(Surd a, BigInteger bits) {
        Map<Radical, Gate> parts = new LinkedHashMap<>();
        a.parts().forEach((radical, coefficient) -> {
            if (radical.roots().and(bits).equals(bits)) {
                parts.put(
                        new Radical(
                                radical.turn(),
                                radical.number(),
                                radical.roots().andNot(bits)),
                        coefficient);
            }
        });
        return new Surd(parts);
    }

    private Surd withNoSharedRoot(Surd a, Surd b) {
        Map<Radical, Gate> product = new LinkedHashMap<>();
        a.parts()
                .forEach((x, first) -> b.parts().forEach((y, second) -> {
                    Deadline.check();
                    BigInteger square = x.number().gcd(y.number());
                    accumulate(
                            product,
                            new Radical(
                                    x.turn().add(y.turn()),
                                    x.number().multiply(y.number()).divide(square.pow(2)),
                                    x.roots().or(y.roots())),
                            circuit.multiply(circuit.of(square), circuit.multiply(first, second)));
                }));
        return new Surd(product);
    }

    @Override
    public Surd pow(Surd base, BigInteger exponent) {
        return base.isRational()
                ? of(circuit.pow(part(base, Radical.ONE), exponent))
                : CommutativeRing.super.pow(base, exponent);
    }

    /** Multiplies by conjugates until no root is left. A value that is zero for some signs has no inverse. */
    @Override
    public Surd inverse(Surd a) {
        List<Surd> conjugates = new ArrayList<>();
        Gate norm = norm(a, conjugates::add);
        return multiply(conjugates.stream().reduce(one(), this::multiply), of(circuit.inverse(norm)));
    }

    /** Returns a product of a value's conjugates that has no root. It is zero exactly if one of them is. */
    public Gate norm(Surd a) {
        return norm(a, conjugates -> {});
    }

    private Gate norm(Surd a, Consumer<Surd> cofactors) {
        requireFewRoots(a);
        Surd rest = a;
        while (!rest.isRational()) {
            Descent step = descent(rest);
            cofactors.accept(step.conjugates());
            rest = multiply(rest, step.conjugates()).where(step.fixed());
        }
        return part(rest, Radical.ONE);
    }

    /** Each independent root doubles the length of a norm's cofactor. */
    private void requireFewRoots(Surd a) {
        if (a.parts().size() <= MOST_ROOTS_IN_A_NORM) {
            return;
        }
        List<BigInteger> members = new ArrayList<>();
        List<BigInteger> basis = new ArrayList<>();
        for (Radical part : a.parts().keySet()) {
            BigInteger bits = part.roots();
            for (BigInteger member :
                    numbers.factors(new BigFraction(part.number())).keySet()) {
                if (!members.contains(member)) {
                    members.add(member);
                }
                bits = bits.setBit(roots.size() + members.indexOf(member));
            }
            for (BigInteger earlier : basis) {
                bits = bits.min(bits.xor(earlier));
            }
            if (bits.signum() != 0) {
                basis.add(bits);
            }
        }
        if (basis.size() > MOST_ROOTS_IN_A_NORM) {
            throw Fault.limit(
                    "this divisor or radicand has " + basis.size()
                            + " independent square roots in it, too many to clear\nMultiply the claim by it, or use fewer roots.");
        }
    }

    /** Returns the product of a value over all the signs of those adjoined roots that are no branches. */
    public Surd productOverSigns(Surd a) {
        return productOverSigns(a, root -> !roots.get(root).branch());
    }

    Surd productOverSigns(Surd a, IntPredicate chosen) {
        Surd rest = a;
        for (int root = roots.size() - 1; root >= 0; root--) {
            int bit = root;
            if (rest.roots().testBit(bit) && chosen.test(bit)) {
                Descent step = flipping(rest, radical -> radical.roots().testBit(bit));
                rest = multiply(rest, step.conjugates()).where(step.fixed());
            }
        }
        return rest;
    }

    /** The product of a value's other conjugates over a subfield, and the radicals of that subfield. */
    private record Descent(Surd conjugates, Predicate<Radical> fixed) {}

    private Descent flipping(Surd a, Predicate<Radical> odd) {
        return new Descent(flipped(a, odd), odd.negate());
    }

    private Descent descent(Surd a) {
        int last = a.roots().bitLength() - 1;
        if (last >= 0) {
            return flipping(a, radical -> radical.roots().testBit(last));
        }
        long order = 1;
        for (Radical part : a.parts().keySet()) {
            for (BigInteger member :
                    numbers.factors(new BigFraction(part.number())).keySet()) {
                return flipping(a, radical -> radical.number().mod(member).signum() == 0);
            }
            order = ArithmeticUtils.lcm(order, part.turn().getDenominatorAsLong());
        }
        long p = Collections.max(Cyclotomy.primes(order));
        long q = Cyclotomy.power(order, p);
        // The automorphisms raise the q-th roots of unity to the power 1 + j q/p, and fix those of a lower order.
        Surd conjugates = one();
        for (long j = 1; j < (q == p ? p - 1 : p); j++) {
            Map<Radical, Gate> image = new LinkedHashMap<>();
            for (Map.Entry<Radical, Gate> part : a.parts().entrySet()) {
                BigFraction turn = part.getKey().turn();
                accumulate(
                        image,
                        part.getKey().turnedTo(turn.add(new BigFraction(j * Cyclotomy.part(turn, p, q), p))),
                        part.getValue());
            }
            conjugates = multiply(conjugates, new Surd(image));
        }
        return new Descent(conjugates, radical -> radical.turn().getDenominatorAsLong() % q != 0);
    }

    @Override
    public boolean isZero(Surd a) {
        return a.parts().isEmpty();
    }

    @Override
    public boolean isUnit(Surd a) {
        return a.isRational() && circuit.isUnit(part(a, Radical.ONE));
    }

    @Override
    public boolean comparesValues() {
        return false;
    }

    @Override
    public MinorMethod minorMethod() {
        return MinorMethod.DIVISION_FREE;
    }

    /** Returns a radical in the notation. */
    public Term spelling(Radical radical) {
        List<Term> factors = new ArrayList<>();
        if (radical.turn().signum() != 0) {
            factors.add(GateTerms.unity(radical.turn()));
        }
        if (radical.number().bitLength() > 1) {
            factors.add(Elementary.SQRT.of(Terms.number(new BigFraction(radical.number()))));
        }
        for (int root = 0; root < roots.size(); root++) {
            if (radical.roots().testBit(root)) {
                factors.add(roots.get(root).name());
            }
        }
        return Terms.product(factors);
    }

    /** Returns a value in the notation, given how to write a rational gate. */
    public Term spelling(Surd a, Function<Gate, Term> writer) {
        TermRing terms = new TermRing();
        Term sum = terms.zero();
        for (Radical radical : a.parts().keySet().stream()
                .sorted(Comparator.comparing(Radical::roots)
                        .thenComparing(Radical::turn)
                        .thenComparing(Radical::number))
                .toList()) {
            Term coefficient = writer.apply(part(a, radical));
            if (!radical.equals(Radical.ONE) && coefficient.toString().startsWith("-")) {
                coefficient = Terms.negated(writer.apply(circuit.negate(part(a, radical))));
            }
            sum = terms.add(sum, terms.multiply(coefficient, spelling(radical)));
        }
        return sum;
    }
}
