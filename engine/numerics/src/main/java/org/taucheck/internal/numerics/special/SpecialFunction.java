package org.taucheck.internal.numerics.special;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.rings.Jets.Jet;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/**
 * The functions of balls, with mpmath's names, branches and order of arguments. Each argument is passed as a list, which
 * has one element unless the parameter {@link #isList is a list}. A result holds the true value at every point of the
 * arguments. Every method may throw {@link Undecided}; at a certain pole, {@link ZeroDivisor}; and where
 * there is certainly no value, {@link OutOfDomain}.
 */
public enum SpecialFunction {
    EXP(0, "z"),
    LOG(0, "z"),
    SQRT(0, "z"),
    SIN(0, "z"),
    COS(0, "z"),
    ARCTAN(0, "z"),
    POWER(0, "z", "w"),
    GAMMA(0, "z"),
    HYPER(2, "[a]", "[b]", "z"),
    QHYPER(3, "[a]", "[b]", "q", "z"),
    /** The infinite product. */
    QPOCHHAMMER(0, "a", "q"),
    ERF(0, "z"),
    AIRYAI(0, "z"),
    AIRYBI(0, "z"),
    BESSELJ(1, "nu", "z"),
    BESSELY(1, "nu", "z"),
    BESSELI(1, "nu", "z"),
    BESSELK(1, "nu", "z"),
    PCFD(1, "nu", "z"),
    JTHETA(1, "j", "z", "q"),
    ELLIPK(0, "m"),
    ELLIPE(0, "m"),
    SN(0, "u", "m"),
    CN(0, "u", "m"),
    DN(0, "u", "m"),
    WP(0, "z", "g2", "g3"),
    WZETA(0, "z", "g2", "g3"),
    WSIGMA(0, "z", "g2", "g3");

    private final int main;
    private final ImmutableList<String> parameters;

    SpecialFunction(int main, String... parameters) {
        this.main = main;
        this.parameters = ImmutableList.copyOf(parameters);
    }

    public static Optional<SpecialFunction> named(String name) {
        return Arrays.stream(values()).filter(f -> f.spelling().equals(name)).findFirst();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int arity() {
        return parameters.size();
    }

    public boolean isList(int argument) {
        return parameters.get(argument).startsWith("[");
    }

    /** Returns the position of the argument in which the function is usually expanded. */
    public int mainArgument() {
        return main;
    }

    public boolean isDifferentiable(int argument) {
        return argument == main || argument == second();
    }

    /** Returns the position of the other argument that has derivatives, or -1. */
    private int second() {
        return this == POWER || this == JTHETA ? main + 1 : -1;
    }

    public Ball value(Balls ring, List<List<Ball>> arguments) {
        return expand(ring, arguments, 0, 0)[0][0];
    }

    /**
     * Returns the Taylor coefficients in one argument, from 0 to the order: each derivative over its factorial.
     *
     * @throws NoDerivative if the argument has none
     */
    public List<Ball> taylor(Balls ring, List<List<Ball>> arguments, int argument, int order) {
        requireDifferentiable(argument);
        return argument == main
                ? List.of(expand(ring, arguments, order, 0)[0])
                : Arrays.stream(expand(ring, arguments, 0, order))
                        .map(row -> row[0])
                        .toList();
    }

    /**
     * Applies the function to jets over the ring.
     *
     * @throws NoDerivative if an argument varies in which the function has no derivative
     */
    public Jet<Ball> apply(Balls ring, Jets<Ball> jets, List<List<Jet<Ball>>> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).stream().anyMatch(jet -> !jets.isZero(increment(jets, jet)))) {
                requireDifferentiable(i);
            }
        }
        List<List<Ball>> values = arguments.stream()
                .map(list ->
                        list.stream().map(jet -> jets.coefficients(jet).get(0)).toList())
                .toList();
        List<Jet<Ball>> inner = powers(jets, arguments.get(main).get(0));
        List<Jet<Ball>> outer = second() < 0
                ? List.of(jets.one())
                : powers(jets, arguments.get(second()).get(0));
        Ball[][] series = expand(ring, values, inner.size() - 1, outer.size() - 1);
        Jet<Ball> sum = combination(ring, jets, series[0], inner);
        for (int j = 1; j < outer.size(); j++) {
            sum = jets.add(sum, jets.multiply(outer.get(j), combination(ring, jets, series[j], inner)));
        }
        return sum;
    }

    private static Jet<Ball> increment(Jets<Ball> jets, Jet<Ball> jet) {
        List<Ball> derivatives = new ArrayList<>(jets.coefficients(jet));
        derivatives.set(0, Ball.ZERO);
        return jets.split(derivatives).get(0);
    }

    /** Returns the powers of a jet less its value, until they vanish; exact zeros stay exact, so they do. */
    private static List<Jet<Ball>> powers(Jets<Ball> jets, Jet<Ball> jet) {
        Jet<Ball> increment = increment(jets, jet);
        List<Jet<Ball>> powers = new ArrayList<>(List.of(jets.one()));
        for (Jet<Ball> power = increment; !jets.isZero(power); power = jets.multiply(power, increment)) {
            powers.add(power);
        }
        return powers;
    }

    private static Jet<Ball> combination(Balls r, Jets<Ball> jets, Ball[] weights, List<Jet<Ball>> terms) {
        Ball[] sum = Taylor.of(jets.coefficients(terms.get(0)).size() - 1);
        for (int k = 0; k < weights.length; k++) {
            sum = Taylor.add(
                    r, sum, Taylor.scale(r, jets.coefficients(terms.get(k)).toArray(Ball[]::new), weights[k]));
        }
        return jets.split(List.of(sum)).get(0);
    }

    private void requireDifferentiable(int argument) {
        if (!isDifferentiable(argument)) {
            throw new NoDerivative(spelling(), parameters.get(argument));
        }
    }

    /** Row j is the series in the main argument of coefficient j in the second. */
    private Ball[][] expand(Balls ring, List<List<Ball>> arguments, int order, int secondOrder) {
        Preconditions.checkArgument(arguments.size() == arity(), "%s takes %s arguments", this, arity());
        double accuracy = Double.MAX_VALUE;
        for (int i = 0; i < arity(); i++) {
            Preconditions.checkArgument(isList(i) || arguments.get(i).size() == 1, "argument %s is no list", i);
            for (Ball ball : arguments.get(i)) {
                // What may be 0 is as accurate as it is small.
                accuracy = Math.min(
                        accuracy,
                        ball.excludesZero() ? ball.accuracy() : -ball.radius().log2());
            }
        }
        Ball[][] series = Refinement.of(ring, accuracy, r -> rows(r, arguments, order, secondOrder));
        return Arrays.stream(series).map(row -> Taylor.map(row, ring::round)).toArray(Ball[][]::new);
    }

    /** As {@link #expand}, at just the given precision. */
    Ball[][] rows(Balls r, List<List<Ball>> arguments, int n, int secondOrder) {
        Ball z = arguments.get(main).get(0);
        IntFunction<Ball> at = i -> arguments.get(i).get(0);
        return switch (this) {
            case EXP -> row(Taylor.exp(r, Taylor.of(n, z, Ball.ONE)));
            case LOG -> row(Taylor.log(r, n, z, ElementaryFunctions.log(r, z)));
            case SQRT -> row(Taylor.power(r, n, z, Ball.HALF));
            case SIN ->
                row(Taylor.wave(r, ElementaryFunctions.sin(r, z), n == 0 ? z : ElementaryFunctions.cos(r, z), 1, n));
            case COS ->
                row(Taylor.wave(
                        r,
                        ElementaryFunctions.cos(r, z),
                        n == 0 ? z : ElementaryFunctions.sin(r, z).negate(),
                        1,
                        n));
            case ARCTAN ->
                row(Taylor.integral(
                        r,
                        n,
                        ElementaryFunctions.arctan(r, z),
                        () -> Taylor.divide(r, Taylor.of(n, Ball.ONE), r.add(r.square(z), 1), z.shift(1), Ball.ONE)));
            case POWER -> power(r, z, at.apply(1), n, secondOrder);
            case GAMMA -> row(Gamma.series(r, z, n));
            case HYPER -> row(Hypergeometric.series(r, arguments.get(0), arguments.get(1), z, n));
            case QHYPER -> row(QSeries.hyper(r, arguments.get(0), arguments.get(1), at.apply(2), z, n));
            case QPOCHHAMMER -> row(QSeries.pochhammer(r, z, at.apply(1), n));
            case ERF -> row(ParabolicCylinder.erf(r, z, n));
            case AIRYAI -> row(Airy.AI.series(r, z, n));
            case AIRYBI -> row(Airy.BI.series(r, z, n));
            case BESSELJ -> row(Bessel.J.series(r, at.apply(0), z, n));
            case BESSELY -> row(Bessel.Y.series(r, at.apply(0), z, n));
            case BESSELI -> row(Bessel.I.series(r, at.apply(0), z, n));
            case BESSELK -> row(Bessel.K.series(r, at.apply(0), z, n));
            case PCFD -> row(ParabolicCylinder.series(r, at.apply(0), z, n));
            case JTHETA -> Theta.series(r, at.apply(0), z, at.apply(2), n, secondOrder);
            case ELLIPK, ELLIPE -> row(CompleteElliptic.series(r, this == ELLIPE, z, n));
            case SN -> row(JacobiElliptic.SN.series(r, z, at.apply(1), n));
            case CN -> row(JacobiElliptic.CN.series(r, z, at.apply(1), n));
            case DN -> row(JacobiElliptic.DN.series(r, z, at.apply(1), n));
            case WP -> row(Weierstrass.at(r, z, at.apply(1), at.apply(2)).wp(r, at.apply(1), n));
            case WZETA -> row(Weierstrass.at(r, z, at.apply(1), at.apply(2)).zeta(r, at.apply(1), n));
            case WSIGMA -> row(Weierstrass.at(r, z, at.apply(1), at.apply(2)).sigma(r, at.apply(1), at.apply(2), n));
        };
    }

    private static Ball[][] row(Ball[] series) {
        return new Ball[][] {series};
    }

    private static Ball[][] power(Balls r, Ball z, Ball w, int order, int orderInW) {
        Ball[][] rows = Arrays.copyOf(row(Taylor.power(r, order, z, w)), orderInW + 1);
        for (int j = 1; j <= orderInW; j++) {
            rows[j] = Taylor.scale(
                    r,
                    Taylor.multiply(r, rows[j - 1], Taylor.log(r, order, z, ElementaryFunctions.log(r, z))),
                    r.of(1, j));
        }
        return rows;
    }
}
