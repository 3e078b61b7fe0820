package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.text.Formulae;
import org.taucheck.notation.internal.eval.FileClaim;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * One {@code LEFT = RIGHT} that a claim asserts: its own, or a line of the file's equation that it names.
 *
 * @param index its place in the system
 * @param left the left side as written
 * @param right the right side as written
 * @param inClaim respells a formula of this line in the claim's own names
 * @param ownNames what this line calls the claim's loop variables and the params, where it can name them at all
 */
record Line(int index, Syntax left, Syntax right, Function<Syntax, String> inClaim, Map<String, String> ownNames) {
    /** Returns the lines of a claim: none if it names an equation written in Java. */
    static List<Line> of(Program program, FileClaim claim) {
        Statement.Assertion statement = claim.statement();
        List<String> variables = variables(claim);
        Map<String, String> names = new LinkedHashMap<>();
        program.params().stream().filter(param -> !variables.contains(param)).forEach(param -> names.put(param, param));
        if (statement.right() != null) {
            variables.forEach(variable -> names.put(variable, variable));
            return List.of(new Line(
                    0, statement.left(), statement.right(), syntax -> Formulae.substituted(syntax, Map.of()), names));
        }
        Syntax.Call call = (Syntax.Call) statement.left();
        List<Line> lines = new ArrayList<>();
        for (Statement.EquationLine line :
                program.equations().getOrDefault(call.callee().text(), List.of())) {
            List<String> site = variables.subList(variables.size() - line.axes().size(), variables.size());
            lines.add(of(lines.size(), line, call.arguments(), site, new LinkedHashMap<>(names), program));
        }
        return lines;
    }

    private static Line of(
            int index,
            Statement.EquationLine line,
            List<Syntax> arguments,
            List<String> site,
            Map<String, String> names,
            Program program) {
        Stream.concat(line.axes().stream(), line.parameters().stream()).forEach(name -> names.remove(name.text()));
        Map<String, String> values = new HashMap<>();
        Map<String, Function<List<String>, String>> functions = new HashMap<>();
        for (int axis = 0; axis < site.size(); axis++) {
            values.put(line.axes().get(axis).text(), site.get(axis));
            names.put(site.get(axis), line.axes().get(axis).text());
        }
        for (int i = 0; i < arguments.size(); i++) {
            Syntax argument = arguments.get(i);
            String parameter = line.parameters().get(i).text();
            String text = argument.span().oneLine();
            boolean named = argument instanceof Syntax.Name && program.takesArguments(text);
            Function<List<String>, String> use =
                    at -> named ? text + "(" + String.join(", ", at) + ")" : Formulae.filled(argument, at);
            functions.put(parameter, use);
            if (argument.descendants().stream()
                            .filter(Syntax.Hole.class::isInstance)
                            .count()
                    <= site.size()) {
                values.put(parameter, use.apply(site));
            }
            if (program.params().contains(text)) {
                names.put(text, parameter);
            }
        }
        return new Line(
                index, line.left(), line.right(), syntax -> Formulae.substituted(syntax, values, functions), names);
    }

    static List<String> variables(FileClaim claim) {
        return claim.statement().loops().variables();
    }

    /** Returns the terms in the order of {@link Residuals#lines}. */
    List<Term> terms() {
        return Stream.concat(Term.of(left).stream(), Term.of(right).stream()).toList();
    }
}
