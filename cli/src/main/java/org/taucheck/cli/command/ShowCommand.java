package org.taucheck.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.StencilDrawing;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.equations.LineShape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints one equation. */
@Command(
        description = "Print an equation with its stencil, its degree, and the corners it can be solved for.",
        sortOptions = false,
        footer = {"", "Example:  taucheck show glv --svg > glv.svg"})
final class ShowCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "The equation.")
    String name = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The .tau file that defines it.")
    @Nullable
    Path file;

    @Option(names = "--latex", description = "Print only its LaTeX, a line for each line of the system.")
    boolean latex;

    @Option(names = "--svg", description = "Print only a drawing of its stencil.")
    boolean svg;

    @Mixin
    FileOptions options = new FileOptions();

    @Override
    public int run(Console console) {
        if (latex && svg) {
            throw Fault.of("taucheck show: choose --latex or --svg");
        }
        EquationLookup lookup = new EquationLookup(file, options, console);
        List<Equality> written = lookup.written(name);
        PrintWriter out = console.out();
        if (latex) {
            List<String> lines = (written.isEmpty() ? Equations.lines(lookup.find(name)) : written)
                    .stream().map(Printer.latex()::print).toList();
            out.println(String.join(" \\\\\n", lines));
        } else if (svg) {
            Equation equation = lookup.find(name);
            out.println(StencilDrawing.of(equation.stencil(), equation.axes()));
        } else if (written.isEmpty()) {
            out.println(lookup.find(name));
            describe(lookup.find(name), out);
        } else {
            written.forEach(
                    line -> out.println(Objects.requireNonNull(line.span()).oneLine()));
            describeIfShaped(lookup, out);
        }
        return OK;
    }

    private void describeIfShaped(EquationLookup lookup, PrintWriter out) {
        try {
            describe(lookup.find(name), out);
        } catch (Fault e) {
            out.println(
                    "# " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** The facts are comments, so that the whole output can be pasted into a file. */
    private static void describe(Equation equation, PrintWriter out) {
        Printer printer = Equations.printer(equation, Printer.tau());
        List<LineShape> lines = LineShape.of(equation);
        out.println("# degree: " + degree(equation));
        out.println("# stencil: " + Names.count(equation.stencil().size(), "point"));
        equation.stencil()
                .offsets()
                .forEach((field, offsets) -> out.println("#   " + field + " at "
                        + offsets.stream().map(Site::toString).collect(Collectors.joining(" "))));
        for (int i = 0; i < equation.relations().size(); i++) {
            LineShape line = lines.get(i);
            List<String> corners = line.solvable().stream()
                    .map(value -> printer.print(value.term()))
                    .toList();
            out.println("# " + (equation.relations().size() > 1 ? "line " + (i + 1) + " " : "") + "can be solved for: "
                    + (corners.isEmpty() ? "no corner, since it is linear in none" : String.join(", ", corners)));
            line.doubtfulCoefficient()
                    .ifPresent(
                            coefficient -> out.println(
                                    "# The coefficient " + printer.print(coefficient)
                                            + " is 0 at every site tried. The lines above take it for one that is not; if it always is, remove its term."));
        }
    }

    /** Returns the degree in the unknowns, with denominators cleared. */
    static String degree(Equation equation) {
        return LineShape.of(equation).stream()
                .map(LineShape::degrees)
                .map(degrees -> degrees.isEmpty()
                        ? "not fixed"
                        : degrees.last() + (degrees.size() > 1 ? " (not homogeneous)" : ""))
                .distinct()
                .collect(Collectors.joining(" and "));
    }
}
