package org.taucheck.analysis.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Stencil;
import org.taucheck.notation.internal.eval.FileClaim;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Latex;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * A claim as a reader sees it.
 *
 * @param latex its lines, typeset
 * @param axes the loop variables along which it shifts its functions; none if it has no stencil
 * @param stencil the shifts
 */
public record ClaimShape(List<String> latex, List<String> axes, Stencil stencil) {
    /** Describes a claim, by the equation that it names or by its own two sides. */
    public static ClaimShape of(Program program, FileClaim claim) {
        Statement.Assertion statement = claim.statement();
        if (statement.right() != null) {
            List<Syntax.Name> variables = statement.loops().loops().stream()
                    .map(Syntax.Loop::variable)
                    .toList();
            return of(
                    List.of(Latex.of(statement.left()) + " = " + Latex.of(statement.right())),
                    List.of(statement.left(), statement.right()),
                    variables);
        } else if (claim.javaEquation().isPresent()) {
            Equation equation = claim.javaEquation().get();
            return new ClaimShape(Latex.equations(equation.toString()), equation.axes(), equation.stencil());
        }
        return of(Objects.requireNonNull(program.equations()
                .get(((Syntax.Call) statement.left()).callee().text())));
    }

    /** Describes a file's own equation. */
    public static ClaimShape of(List<Statement.EquationLine> lines) {
        return of(
                lines.stream()
                        .map(line -> Latex.of(line.left()) + " = " + Latex.of(line.right()))
                        .toList(),
                lines.stream()
                        .flatMap(line -> Stream.of(line.left(), line.right()))
                        .toList(),
                lines.get(0).axes());
    }

    /** Calls are grouped by the variables that their arguments follow, and the largest group is the stencil. */
    private static ClaimShape of(List<String> latex, List<Syntax> sides, List<Syntax.Name> variables) {
        List<String> names = variables.stream().map(Syntax.Name::text).toList();
        Map<List<String>, Map<String, List<Site>>> groups = new LinkedHashMap<>();
        for (Syntax side : sides) {
            collect(side, names, groups);
        }
        return groups.entrySet().stream()
                .map(group -> new ClaimShape(latex, group.getKey(), new Stencil(group.getValue())))
                .filter(shape -> shape.stencil.size() > 1)
                .max(Comparator.comparingInt(shape -> shape.stencil.size()))
                .orElse(new ClaimShape(latex, List.of(), new Stencil(Map.of())));
    }

    private static void collect(
            Syntax syntax, List<String> variables, Map<List<String>, Map<String, List<Site>>> groups) {
        if (syntax instanceof Syntax.Call call) {
            List<String> axes = new ArrayList<>();
            List<Integer> shifts = new ArrayList<>();
            for (Syntax argument : call.site().isEmpty() ? call.arguments() : call.site()) {
                Affine index = Affine.of(argument);
                for (String variable : variables) {
                    if (index != null && index.multiples().equals(Map.of(variable, 1L)) && !axes.contains(variable)) {
                        axes.add(variable);
                        shifts.add((int) index.constant());
                    }
                }
            }
            if (!axes.isEmpty()) {
                groups.computeIfAbsent(axes, absent -> new LinkedHashMap<>())
                        .computeIfAbsent(call.callee().text(), absent -> new ArrayList<>())
                        .add(Site.of(shifts.stream().mapToInt(shift -> shift).toArray()));
            }
        }
        if (!(syntax instanceof Syntax.Generator)) {
            syntax.children().forEach(child -> collect(child, variables, groups));
        }
    }
}
