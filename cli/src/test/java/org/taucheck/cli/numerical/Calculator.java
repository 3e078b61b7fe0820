package org.taucheck.cli.numerical;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.FDSFactory;
import org.hipparchus.analysis.differentiation.FieldDerivativeStructure;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.util.CombinatoricsUtils;

/** Evaluates a scalar formula in the variable x and the params a and b, in Hipparchus's complex Taylor polynomials. */
public final class Calculator {
    private static final int ORDER = 5;
    private static final FDSFactory<Complex> JETS = new FDSFactory<>(ComplexField.getInstance(), 1, ORDER);
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
    private static final Complex X = new Complex(0.43, 0.11);
    private static final Map<String, Complex> PARAMS =
            Map.of("a", new Complex(0.71, -0.17), "b", new Complex(0.59, 0.23));

    /** A formula, as its Taylor polynomial about a value of x. */
    private interface Germ {
        FieldDerivativeStructure<Complex> at(Complex x);
    }

    private final int negatedRoots;
    private final List<Complex> radicands = new ArrayList<>();
    private final Deque<String> tokens = new ArrayDeque<>();
    private int dataRead;

    /** Each bit is the sign of the root of one generic radicand, in the order in which they are met. */
    public Calculator(int negatedRoots) {
        this.negatedRoots = negatedRoots;
    }

    public static boolean agree(Complex first, Complex second) {
        assertThat(first.norm() + second.norm()).isFinite();
        return first.subtract(second).norm() < 1e-8 * (1 + first.norm());
    }

    /** Returns the number of choices of signs that the formulae so far allow. */
    public int choices() {
        return 1 << radicands.size();
    }

    public Complex value(String formula) {
        TOKEN.matcher(formula).results().forEach(token -> tokens.add(token.group()));
        Germ germ = sum();
        assertThat(tokens).as(formula).isEmpty();
        return germ.at(X).getValue();
    }

    private boolean takes(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private static Germ joined(Germ left, BinaryOperator<FieldDerivativeStructure<Complex>> operator, Germ right) {
        return x -> operator.apply(left.at(x), right.at(x));
    }

    private Germ sum() {
        Germ sum = product();
        while (true) {
            if (takes("+")) {
                sum = joined(sum, (u, v) -> u.add(v), product());
            } else if (takes("-")) {
                sum = joined(sum, (u, v) -> u.subtract(v), product());
            } else {
                return sum;
            }
        }
    }

    private Germ product() {
        Germ product = power();
        while (true) {
            if (takes("*")) {
                product = joined(product, (u, v) -> u.multiply(v), power());
            } else if (takes("/")) {
                product = joined(product, (u, v) -> u.divide(v), power());
            } else {
                return product;
            }
        }
    }

    private Germ power() {
        if (takes("-")) {
            Germ negated = power();
            return x -> negated.at(x).negate();
        }
        Germ base = atom();
        return takes("^") ? joined(base, Calculator::raised, power()) : base;
    }

    private static FieldDerivativeStructure<Complex> raised(
            FieldDerivativeStructure<Complex> base, FieldDerivativeStructure<Complex> exponent) {
        if (!exponent.getValue().isMathematicalInteger()
                || !Stream.of(exponent.getAllDerivatives()).skip(1).allMatch(Complex::isZero)) {
            return base.log().multiply(exponent).exp();
        }
        FieldDerivativeStructure<Complex> power = JETS.constant(1);
        for (int i = 0; i < Math.abs(exponent.getReal()); i++) {
            power = power.multiply(base);
        }
        return exponent.getReal() < 0 ? power.reciprocal() : power;
    }

    private Germ atom() {
        String word = tokens.pop();
        if (word.equals("(")) {
            return arguments().get(0);
        } else if (Character.isDigit(word.charAt(0))) {
            return x -> JETS.constant(Double.parseDouble(word));
        } else if (takes("(")) {
            int before = dataRead;
            List<Germ> arguments = arguments();
            boolean generic = dataRead > before;
            return x -> call(word, arguments, generic, x);
        }
        dataRead++;
        return x -> word.equals("x") ? JETS.variable(0, x) : JETS.constant(PARAMS.get(word));
    }

    private List<Germ> arguments() {
        List<Germ> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (takes(","));
        assertThat(tokens.pop()).isEqualTo(")");
        return arguments;
    }

    /** The variable of diff, subs and coeff is always x, and diff takes one derivative. */
    private FieldDerivativeStructure<Complex> call(String name, List<Germ> arguments, boolean generic, Complex x) {
        Germ first = arguments.get(0);
        return switch (name) {
            case "exp" -> first.at(x).exp();
            case "log" -> first.at(x).log();
            case "arctan" -> first.at(x).atan();
            case "sin" -> first.at(x).sin();
            case "cos" -> first.at(x).cos();
            case "tan" -> first.at(x).tan();
            case "sinh" -> first.at(x).sinh();
            case "cosh" -> first.at(x).cosh();
            case "tanh" -> first.at(x).tanh();
            case "sech" -> first.at(x).cosh().reciprocal();
            case "sqrt" ->
                generic
                        ? signedRoot(first.at(x))
                        : JETS.constant(new Complex(first.at(x).getReal()).sqrt());
            case "root_of_unity" ->
                JETS.constant(new Complex(0, 2 * Math.PI / first.at(x).getReal()).exp());
            case "diff" -> {
                Complex[] derivatives = first.at(x).getAllDerivatives();
                System.arraycopy(derivatives, 1, derivatives, 0, ORDER);
                yield JETS.build(derivatives);
            }
            case "subs" -> {
                FieldDerivativeStructure<Complex> value = arguments.get(2).at(x);
                yield value.compose(first.at(value.getValue()).getAllDerivatives());
            }
            case "coeff" -> {
                int order = (int) arguments.get(2).at(x).getReal();
                yield JETS.constant(first.at(Complex.ZERO)
                        .getPartialDerivative(order)
                        .divide(CombinatoricsUtils.factorialDouble(order)));
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    private FieldDerivativeStructure<Complex> signedRoot(FieldDerivativeStructure<Complex> radicand) {
        int index = Iterables.indexOf(radicands, known -> agree(known, radicand.getValue()));
        if (index < 0) {
            index = radicands.size();
            radicands.add(radicand.getValue());
        }
        return (negatedRoots >> index & 1) == 0
                ? radicand.sqrt()
                : radicand.sqrt().negate();
    }
}
