package org.taucheck.analysis.internal.cube;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Field;

/** Writes a Lax pair as statements, in names that its file does not have. */
final class LaxText {
    private final LaxMatrices pair;
    private final QuadSystem system;
    private final String equation;
    private final String claim;
    private final List<String> matrices;
    private final List<String> fields;
    private final List<String> parameters;
    private final List<String> axes;
    private final List<String> products;

    LaxText(LaxMatrices pair, Set<String> namesInFile) {
        this.pair = pair;
        system = pair.system();
        equation = system.equation.name().replaceAll("[^\\p{L}\\p{N}_]", "_");
        Set<String> taken = new HashSet<>(namesInFile);
        UnaryOperator<String> fresh = name -> Printer.freshName(equation + "_" + name, taken);
        fields = system.unknowns.stream().map(fresh).toList();
        parameters = Stream.concat(system.parameters.stream(), Stream.of("k"))
                .map(fresh)
                .toList();
        matrices = Stream.of("L", "M").map(fresh).toList();
        products = Stream.of("LM", "ML").map(fresh).toList();
        claim = fresh.apply("lax");
        axes = system.equation.axes();
    }

    List<String> statements() {
        String site = "(" + String.join(", ", axes) + ")";
        List<String> statements = new ArrayList<>();
        statements.add("param " + String.join(", ", parameters));
        statements.add("random " + fields.stream().map(field -> field + site).collect(Collectors.joining(", "))
                + " solving " + application());
        statements.add(definition(0));
        statements.add(definition(1));
        String left = step(0, 2) + "*" + step(1, 0);
        String right = step(1, 1) + "*" + step(0, 0);
        if (pair.form() == LaxMatrices.Form.PROPORTIONAL) {
            statements.add(products.get(0) + site + " = " + left);
            statements.add(products.get(1) + site + " = " + right);
            left = products.get(0) + site + "*trace(" + products.get(1) + site + ")";
            right = products.get(1) + site + "*trace(" + products.get(0) + site + ")";
        }
        statements.add("claim " + claim + (pair.form() == LaxMatrices.Form.UP_TO_SIGNS ? " up to signs" : "")
                + ":\n    " + left + "\n    = " + right + "\n    for " + axes.get(0) + " in [0], " + axes.get(1)
                + " in [0]");
        return statements;
    }

    private String application() {
        return system.equation.fields().stream()
                .map(Field::name)
                .map(name -> system.unknowns.contains(name)
                        ? fields.get(system.unknowns.indexOf(name))
                        : parameters.get(system.parameters.indexOf(name)))
                .collect(Collectors.joining(", ", equation + "(", ")"));
    }

    /** A matrix has a line for each row. */
    private String definition(int direction) {
        StepMatrix step = pair.steps().get(direction);
        Term scalar = pair.scalar(direction);
        String rows = step.term().parts().stream()
                .map(Term::toString)
                .collect(Collectors.joining(",\n    ", "matrix(\n    ", ")"));
        return Terms.datum(matrices.get(direction), step.arguments()) + " = "
                + Terms.quotient(
                        List.of(Terms.datum(rows, List.of())), scalar.equals(Terms.ONE) ? List.of() : List.of(scalar));
    }

    /** Returns the call of a matrix on the edge that starts at a corner of the square. */
    private String step(int direction, int corner) {
        StringJoiner call = new StringJoiner(", ", matrices.get(direction) + "(", ")");
        for (int end : new int[] {corner, corner | 1 << direction}) {
            String site =
                    "(" + axes.get(0) + ((end & 1) == 0 ? "" : "+1") + ", " + axes.get(1) + (end < 2 ? "" : "+1") + ")";
            fields.forEach(field -> call.add(field + site));
        }
        return call.add(parameters.get(direction)).add(parameters.get(2)).toString();
    }

    List<String> remarks(boolean failsOffTheEquation) {
        List<String> remarks = new ArrayList<>();
        remarks.add(
                failsOffTheEquation
                        ? "A Lax pair, with the spectral parameter " + parameters.get(2)
                                + ". Its claim holds on every solution, and fails for a generic field."
                        : "The cube gives this pair, but its claim holds for a generic field too: it is a fake Lax pair.");
        if (pair.form() == LaxMatrices.Form.UP_TO_SIGNS) {
            remarks.add("No factor of the determinants normalises the matrices, so they are divided by square roots.");
        } else if (pair.form() == LaxMatrices.Form.PROPORTIONAL) {
            remarks.add("No normalisation was found, so the claim is that the two products are proportional.");
        }
        return remarks;
    }
}
