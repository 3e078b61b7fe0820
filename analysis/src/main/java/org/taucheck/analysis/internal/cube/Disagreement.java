package org.taucheck.analysis.internal.cube;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Small integers on a cube at which the three values of the far vertex are not the same. */
final class Disagreement {
    private static final int ATTEMPTS = 40;
    private static final int LARGEST_REWRITTEN = 20_000;
    private static final int LONGEST_SHOWN = 400;
    private static final List<String> FACES = List.of("1, 12, 13", "2, 12, 23", "3, 13, 23");

    private Disagreement() {}

    static List<String> of(Cube cube, int unknown) {
        List<Term> data = new ArrayList<>();
        for (int vertex : new int[] {0, 1, 2, 4}) {
            cube.variablesAt(vertex).stream()
                    .filter(variable -> !cube.isSolved(variable))
                    .forEach(variable -> data.add(cube.field.atoms().get(variable)));
        }
        IntStream.range(0, QuadSystem.DIRECTIONS).forEach(direction -> data.add(cube.system.parameter(direction)));
        data.addAll(constants(cube));
        Random random = new Random(0);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Map<Term, Term> numbers = new LinkedHashMap<>();
            for (Term datum : data) {
                numbers.put(datum, Terms.number(attempt == 0 ? numbers.size() + 1 : 1 + random.nextInt(9 + attempt)));
            }
            List<Term> formulae = cube.farValues(unknown).stream()
                    .map(value -> Terms.rewritten(
                            cube.field.writtenOut(cube.field.quotient(value)),
                            part -> numbers.getOrDefault(part, part)))
                    .toList();
            List<Term> values = evaluated(cube.field, formulae);
            if (Set.copyOf(values.stream().map(Term::toString).toList()).size() > 1) {
                return report(
                        cube.system.valuesAt(QuadSystem.FAR_VERTEX).get(unknown),
                        numbers,
                        IntStream.range(0, values.size())
                                .mapToObj(i -> shortest(cube.field, formulae.get(i), values.get(i)))
                                .toList());
            }
        }
        return List.of("The values at the far vertex differ as functions of the data.");
    }

    /** The values are evaluated together, so that equal ones are written alike. There are none if a divisor is zero. */
    private static List<Term> evaluated(AtomField field, List<Term> formulae) {
        try {
            return field.evaluated(Terms.list(formulae)).parts();
        } catch (ZeroDivisor singular) {
            return List.of();
        }
    }

    /** The evaluator writes sinh(11) through functions of 1, so a value may be shorter with its functions left alone. */
    private static String shortest(AtomField field, Term formula, Term value) {
        String plain = value.toString();
        if (plain.length() <= LONGEST_SHOWN || Terms.within(formula).size() > LARGEST_REWRITTEN) {
            return plain;
        }
        String unevaluated = field.term(field.of(formula)).toString();
        return unevaluated.length() < plain.length() ? unevaluated : plain;
    }

    private static List<String> report(Term far, Map<Term, Term> numbers, List<String> values) {
        List<String> lines = new ArrayList<>();
        lines.add(numbers.entrySet().stream()
                .map(number -> number.getKey() + " = " + number.getValue())
                .collect(Collectors.joining(", ", "With ", ", the three faces at the far vertex give")));
        for (int face = 0; face < values.size(); face++) {
            lines.add("  from the vertices " + FACES.get(face) + ":  " + far + " = "
                    + Ascii.truncate(values.get(face), LONGEST_SHOWN, " ..."));
        }
        return lines;
    }

    /** Returns the file's own params, unless a function hides some of their uses or an equation binds them. */
    private static List<Term> constants(Cube cube) {
        List<Term.Call> calls = Terms.callsIn(cube.system.residuals());
        return calls.stream()
                        .anyMatch(call -> !call.symbol().allClauses().isEmpty()
                                || call.symbol().constraint() != null)
                ? List.of()
                : calls.stream()
                        .filter(call -> call.symbol().isParam()
                                && call.symbol().setting() == null
                                && call.symbol().variables().isEmpty())
                        .distinct()
                        .map(Term.class::cast)
                        .toList();
    }
}
