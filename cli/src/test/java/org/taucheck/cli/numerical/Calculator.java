package org.taucheck.cli.numerical;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hashing;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Evaluates formulae at one point, for one choice of signs. A name without a clause is a generic datum. Beyond the
 * notation, {@code either(n)} is a sign for each n, and a clause {@code diff(w, x) = ...} makes w the solution of that
 * equation from generic initial data.
 */
final class Calculator {
    /** The values that enclosing forms have given to variables and params, and the definitions' values there. */
    record Place(int level, Map<String, Value> values, Map<String, Matrix> known) {
        Place with(String name, Value value) {
            Map<String, Value> changed = new HashMap<>(values);
            changed.put(name, value);
            return new Place(Math.max(level, value.level()), changed, new HashMap<>());
        }

        Place near(String name, Value point) {
            return with(name, Series.near(point, level + 1));
        }

        Place small(String name) {
            return with(name, Series.small(level + 1));
        }
    }

    /** An argument stays a function of the variables inside the definition that it is given to. */
    private interface Argument {
        Matrix at(Place place);
    }

    private record Germ(String point, IntFunction<Value> derivatives) {}

    private static final int MOST_CALLS = 40;

    private final int seed;
    private final List<Formula> clauses;
    private final Choices choices;
    private final Place origin;
    private final Map<String, Germ> germs = new HashMap<>();

    Calculator(int seed, List<Formula> clauses, Map<String, Value> params, Choices choices) {
        this.seed = seed;
        this.clauses = clauses;
        this.choices = choices;
        this.origin = new Place(0, params, new HashMap<>());
    }

    Place origin() {
        return origin;
    }

    Matrix value(Formula formula, Place place) {
        return new Reader(place, Map.of(), 0).value(formula);
    }

    private Scalar datum(String name) {
        return Scalar.generic(new Random(Hashing.murmur3_128(seed)
                .hashString(name, StandardCharsets.UTF_8)
                .asLong()));
    }

    private static Scalar start(Value value) {
        return value instanceof Scalar scalar ? scalar : start(value.coefficient(value.level(), 0));
    }

    private final class Reader {
        private final Place place;
        private final Map<String, Argument> locals;
        private final int calls;

        Reader(Place place, Map<String, Argument> locals, int calls) {
            // A family says nothing of the sites before its initial data.
            if (calls > MOST_CALLS) {
                throw new Value.Unsettled();
            }
            this.calls = calls;
            this.place = place;
            this.locals = locals;
        }

        private Reader at(Place other) {
            return new Reader(other, locals, calls);
        }

        private Value scalar(Formula formula) {
            return value(formula).scalar();
        }

        private int integer(Formula formula) {
            return start(scalar(formula)).integer();
        }

        Matrix value(Formula formula) {
            List<Formula> parts = formula.parts();
            int inner = place.level + 1;
            return switch (formula.head()) {
                case "+" -> value(parts.get(0)).plus(value(parts.get(1)));
                case "-", "=" -> value(parts.get(0)).minus(value(parts.get(1)));
                case "~" -> value(parts.get(0)).map(entry -> entry.times(-1));
                case "*" -> value(parts.get(0)).times(value(parts.get(1)));
                case "/" -> value(parts.get(0)).map(scalar(parts.get(1)).inverse()::times);
                case "^" -> {
                    Matrix base = value(parts.get(0));
                    yield base.size() > 1
                            ? base.power(integer(parts.get(1)))
                            : Matrix.of(base.scalar().power(scalar(parts.get(1)), choices));
                }
                case "matrix" ->
                    Matrix.of(parts.size(), (i, j) -> scalar(parts.get(i).part(j)));
                case "identity" -> Matrix.identity(integer(parts.get(0)));
                case "transpose" -> {
                    Matrix matrix = value(parts.get(0));
                    yield Matrix.of(matrix.size(), (i, j) -> matrix.at(j, i));
                }
                case "det" -> Matrix.of(value(parts.get(0)).determinant());
                case "trace" -> Matrix.of(value(parts.get(0)).trace());
                case "entry" -> Matrix.of(value(parts.get(0)).at(integer(parts.get(1)) - 1, integer(parts.get(2)) - 1));
                case "subs" ->
                    at(place.near(parts.get(1).head(), scalar(parts.get(2))))
                            .value(parts.get(0))
                            .map(entry -> entry.coefficient(inner, 0));
                case "coeff" ->
                    at(place.small(parts.get(1).head()))
                            .value(parts.get(0))
                            .map(entry -> entry.coefficient(inner, integer(parts.get(2))));
                case "diff" ->
                    parts.size() == 2
                            ? derivatives(parts.get(0), parts.get(1)).apply(order(parts.get(1)))
                            : value(Formula.of(
                                    "diff",
                                    new Formula("diff", parts.subList(0, parts.size() - 1)),
                                    parts.get(parts.size() - 1)));
                case "hirota" -> hirota(parts.get(0), parts.get(1), parts.get(2));
                case "exp",
                        "log",
                        "sqrt",
                        "arctan",
                        "sin",
                        "cos",
                        "tan",
                        "sinh",
                        "cosh",
                        "tanh",
                        "sech",
                        "root_of_unity" -> Matrix.of(elementary(formula.head(), scalar(parts.get(0))));
                case "mod" -> Matrix.of(Scalar.of(Math.floorMod(integer(parts.get(0)), integer(parts.get(1)))));
                case "either" -> Matrix.of(Scalar.of(choices.sign("either " + integer(parts.get(0)))));
                default -> formula.isNumber() ? Matrix.of(Scalar.of(new BigInteger(formula.head()))) : named(formula);
            };
        }

        private int order(Formula time) {
            return time.parts().isEmpty() ? 1 : integer(time.part(1));
        }

        private IntFunction<Matrix> derivatives(Formula formula, Formula time) {
            Formula variable = time.parts().isEmpty() ? time : time.part(0);
            Matrix moved = at(place.near(variable.head(), scalar(variable))).value(formula);
            return n -> moved.map(entry -> entry.coefficient(place.level + 1, n).times(LongMath.factorial(n)));
        }

        private Matrix hirota(Formula first, Formula second, Formula time) {
            int n = order(time);
            IntFunction<Matrix> left = derivatives(first, time);
            IntFunction<Matrix> right = derivatives(second, time);
            return IntStream.rangeClosed(0, n)
                    .mapToObj(k -> left.apply(n - k)
                            .times(right.apply(k))
                            .map(entry -> entry.times(LongMath.binomial(n, k) * (k % 2 == 0 ? 1 : -1))))
                    .reduce(Matrix::plus)
                    .orElseThrow();
        }

        private Value elementary(String name, Value z) {
            Value iz = z.times(Scalar.I);
            return switch (name) {
                case "exp" -> z.exp();
                case "log" -> z.log();
                case "sqrt" -> z.sqrt(choices);
                case "arctan" ->
                    Scalar.ONE.plus(iz).log().minus(Scalar.ONE.minus(iz).log()).over(Scalar.I.times(2));
                case "sinh", "cosh" -> {
                    Value exp = z.exp();
                    yield exp.plus(exp.inverse().times(name.equals("sinh") ? -1 : 1))
                            .over(2);
                }
                case "tanh" -> elementary("sinh", z).over(elementary("cosh", z));
                case "sech" -> elementary("cosh", z).inverse();
                case "sin", "tan" -> elementary(name + "h", iz).over(Scalar.I);
                case "cos" -> elementary("cosh", iz);
                default -> Scalar.of(-1).log().times(2).over(z).exp();
            };
        }

        private Matrix named(Formula call) {
            if (locals.containsKey(call.head())) {
                return locals.get(call.head()).at(place);
            } else if (place.values.containsKey(call.head())) {
                return Matrix.of(place.values.get(call.head()));
            }
            List<String> arguments = call.parts().stream()
                    .map(this::value)
                    .map(value -> value.size() == 1 && value.scalar() instanceof Scalar number && number.isInteger()
                            ? String.valueOf(number.integer())
                            : "?")
                    .toList();
            String name = call.head() + arguments;
            if (arguments.contains("?")) {
                return defined(call, arguments, name);
            } else if (!place.known.containsKey(name)) {
                place.known.put(name, defined(call, arguments, name));
            }
            return place.known.get(name);
        }

        private Matrix defined(Formula call, List<String> arguments, String name) {
            for (Formula clause : clauses) {
                Formula left = clause.part(0);
                Formula pattern = left.head().equals("diff") ? left.part(0) : left;
                if (pattern.head().equals(call.head()) && matches(pattern, arguments)) {
                    Reader body = new Reader(place, bound(pattern, call, arguments), calls + 1);
                    return pattern.equals(left)
                            ? body.value(clause.part(1))
                            : Matrix.of(body.integral(name, left.part(1), clause.part(1)));
                }
            }
            if (arguments.contains("?")) {
                throw new IllegalArgumentException("the oracle does not know " + call);
            }
            return Matrix.of(datum(name));
        }

        private boolean matches(Formula pattern, List<String> arguments) {
            return IntStream.range(0, arguments.size())
                    .allMatch(i -> pattern.part(i)
                            .toString()
                            .matches("[a-z]+|" + arguments.get(i).replace("?", "")));
        }

        private Map<String, Argument> bound(Formula pattern, Formula call, List<String> arguments) {
            Map<String, Argument> bound = new HashMap<>();
            for (int i = 0; i < arguments.size(); i++) {
                Formula given = call.part(i);
                String index = arguments.get(i);
                bound.put(
                        pattern.part(i).head(),
                        index.equals("?")
                                ? other -> at(other).value(given)
                                : other -> Matrix.of(Scalar.of(Long.parseLong(index))));
            }
            return bound;
        }

        /** Initial data are drawn at one point, so nothing is known about a second. */
        private Value integral(String name, Formula variable, Formula slope) {
            Value argument = scalar(variable);
            Scalar point = start(argument);
            Supplier<Value> series = Suppliers.memoize(
                    () -> at(origin.near(variable.head(), point)).scalar(slope));
            germs.putIfAbsent(
                    name,
                    new Germ(
                            point.key(),
                            n -> n == 0
                                    ? datum(name)
                                    : series.get().coefficient(1, n - 1).times(LongMath.factorial(n - 1))));
            if (germs.values().stream().anyMatch(germ -> !germ.point.equals(point.key()))) {
                throw new Value.Unsettled();
            }
            return Series.composed(germs.get(name).derivatives, argument);
        }
    }
}
