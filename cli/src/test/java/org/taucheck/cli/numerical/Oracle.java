package org.taucheck.cli.numerical;

import com.google.common.collect.Collections2;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.cli.numerical.Calculator.Place;

/** Judges a claim by numbers alone, at two points, for every sign of each root and on every family of solutions. */
public final class Oracle {
    public enum Finding {
        TRUE,
        /** True, and each term is zero. */
        TRIVIAL,
        /** An O of negative order, and no term with such a pole. */
        EMPTY,
        FALSE,
        NO_VALUE,
        UNSETTLED
    }

    private static final int MOST_CHOICES = 32;

    /** Satisfies no equation that is short enough to be generated. */
    private static final Formula ARBITRARY =
            Formula.parse("f = f1*exp(f2*x) + f3*exp(-f4*x) + f5/(x + 5 + f6) + f7*x^2 + f8*x + f9");

    private final Program program;
    private final int seed;
    private final Set<String> radicands = new HashSet<>();
    private final Set<Finding> findings = EnumSet.noneOf(Finding.class);

    private Oracle(Program program, int seed, Set<String> constants) {
        this.program = program;
        this.seed = seed;
        for (List<Formula> family : program.unknowns.families()) {
            Choices choices = new Choices(constants);
            int tried = 0;
            do {
                judge(family, choices);
            } while (++tried < MOST_CHOICES && choices.advance());
            if (tried == MOST_CHOICES) {
                findings.add(Finding.UNSETTLED);
            }
            radicands.addAll(choices.radicands());
        }
    }

    /** Returns what is found for one choice or another. A radicand is a constant if it is met at both points. */
    public static Set<Finding> findings(Program program) {
        Set<String> constants = new HashSet<>();
        while (true) {
            Oracle first = new Oracle(program, 1, constants);
            Oracle second = new Oracle(program, 2, constants);
            if (!constants.addAll(Sets.intersection(first.radicands, second.radicands))) {
                return first.findings.equals(second.findings) && !first.findings.isEmpty()
                        ? first.findings
                        : EnumSet.of(Finding.UNSETTLED);
            }
        }
    }

    private void judge(List<Formula> family, Choices choices) {
        Calculator plain = new Calculator(seed, List.of(), Map.of(), choices);
        Map<String, Value> params = new HashMap<>();
        program.settings.forEach((name, value) -> params.put(
                name, plain.value(Formula.parse(value), plain.origin()).scalar()));
        List<Formula> clauses = Stream.of(List.of(ARBITRARY), family, program.definitions)
                .flatMap(List::stream)
                .toList();
        Calculator calculator = new Calculator(seed, clauses, params, choices);
        // A variable is set last: it is generic near its value, and the value is read off at the end.
        Place place = calculator.origin();
        for (String name : Sets.intersection(program.settings.keySet(), Program.VARIABLES)) {
            place = place.near(name, params.get(name));
        }
        try {
            if (!solves(new Calculator(seed, clauses, params, choices))) {
                return;
            }
        } catch (Value.Missing | Value.Unsettled e) {
            findings.add(Finding.UNSETTLED);
            return;
        }
        try {
            findings.add(finding(calculator, place));
        } catch (Value.Missing e) {
            findings.add(Finding.NO_VALUE);
        } catch (Value.Unsettled e) {
            findings.add(Finding.UNSETTLED);
        }
    }

    /** A family may exist only for some values of the params, so each is put into the lines. */
    private boolean solves(Calculator calculator) {
        Place generic = calculator.origin().with("x", Scalar.of(37).over(101));
        return program.unknowns
                .instances()
                .allMatch(line -> calculator.value(line, generic).scalar().isZero());
    }

    private Finding finding(Calculator calculator, Place place) {
        boolean equal = true;
        boolean trivial = true;
        // A series in two variables must not depend on which is the smaller.
        for (List<String> small : Collections2.permutations(program.orders.keySet())) {
            Place inner = place;
            for (String name : small) {
                inner = inner.small(name);
            }
            List<Matrix> sides = new ArrayList<>();
            for (Formula side : program.sides) {
                Matrix total = calculator.value(side, inner);
                sides.add(total);
                for (Formula term : side.terms().toList()) {
                    trivial = trivial && vanishes(calculator.value(term, inner), small, inner.level(), true);
                }
            }
            for (Matrix side : sides.subList(1, sides.size())) {
                equal &= vanishes(side.minus(sides.get(0)), small, inner.level(), false);
            }
        }
        if (!equal) {
            return Finding.FALSE;
        } else if (!trivial) {
            return Finding.TRUE;
        }
        return program.orders.values().stream().anyMatch(order -> order < 0) ? Finding.EMPTY : Finding.TRIVIAL;
    }

    /** For a term, a pole of just the order of a negative O counts too. */
    private boolean vanishes(Matrix matrix, List<String> small, int level, boolean term) {
        if (level == 0) {
            return matrix.entries().stream().allMatch(Value::isZero);
        }
        int order = small.isEmpty() ? 1 : program.orders.get(small.get(small.size() - 1));
        List<String> outer = small.subList(0, Math.max(0, small.size() - 1));
        return matrix.entries().stream()
                .allMatch(entry -> IntStream.range(entry.lowest(level), term && order < 0 ? order + 1 : order)
                        .allMatch(n -> vanishes(Matrix.of(entry.coefficient(level, n)), outer, level - 1, term)));
    }
}
