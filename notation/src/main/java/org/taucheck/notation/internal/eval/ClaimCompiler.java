package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.internal.EquationCatalog;
import org.taucheck.notation.internal.syntax.Spelling;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.Names;
import org.taucheck.verification.internal.Residuals;

/** Compiles a claim. A file's own equation is expanded in place; any other reads its arguments as lattice functions. */
final class ClaimCompiler {
    private final Compiler compiler;
    private final Statement.Assertion claim;
    private final Loops loops;
    private final List<List<Residuals.Term>> terms = new ArrayList<>();
    private final List<List<Summand>> summands = new ArrayList<>();

    private record Summand(Node node, Place place) {}

    private ClaimCompiler(Compiler compiler, Statement.Assertion claim) {
        this.compiler = compiler;
        this.claim = claim;
        this.loops = compiler.loops(claim.loops(), Scope.EMPTY, true);
    }

    static FileClaim compile(Compiler compiler, Statement.Assertion claim) {
        return new ClaimCompiler(compiler, claim).run();
    }

    /** Finds the errors in an equation that do not depend on what is passed to it. */
    static void checkAlone(Compiler compiler, Statement.EquationLine line) {
        Syntax one = new Syntax.Literal(line.span(), BigFraction.ONE);
        Scope axes = Scope.EMPTY;
        for (Syntax.Name axis : line.axes()) {
            axes = compiler.declare(axis, compiler.reserve(1), axes);
        }
        Scope scope = withParameters(line, Collections.nCopies(line.parameters().size(), one), Scope.EMPTY, axes);
        compiler.value(line.left(), scope);
        compiler.value(line.right(), scope);
    }

    private FileClaim run() {
        if (claim.right() != null) {
            addLine(claim.left(), claim.right(), loops.scope());
            return finish(terms, this::evaluate, null);
        }
        Syntax.Call call = (Syntax.Call) claim.left();
        String name = call.callee().text();
        List<Statement.EquationLine> own = compiler.symbols.equations().get(name);
        if (own != null) {
            return expand(call, own);
        }
        Equation equation = EquationCatalog.equations().get(name);
        if (equation == null) {
            List<String> names = new ArrayList<>(compiler.symbols.equations().keySet());
            names.addAll(EquationCatalog.equations().keySet());
            throw call.callee()
                    .span()
                    .error("there is no equation '" + name + "'"
                            + Spelling.advice(
                                    name, names, "write LEFT = RIGHT, or use one of " + String.join(", ", names)));
        }
        return apply(call, equation);
    }

    private FileClaim finish(List<List<Residuals.Term>> lines, FileClaim.Body body, @Nullable Equation equation) {
        return new FileClaim(
                claim, Sites.lazily(compiler, loops, claim.loops().spanOr(claim.span())), lines, body, equation);
    }

    private void addLine(Syntax left, Syntax right, Scope scope) {
        List<Residuals.Term> written = new ArrayList<>();
        List<Summand> compiled = new ArrayList<>();
        for (boolean onLeft : new boolean[] {true, false}) {
            for (Syntax.Summand summand : (onLeft ? left : right).summands()) {
                Place place = Compiler.place(summand.expression(), scope);
                Node node = compiler.value(summand.expression(), scope);
                written.add(new Residuals.Term(summand.text(), onLeft));
                compiled.add(new Summand(summand.subtracted() ? new Arithmetic.Negation(node, place) : node, place));
            }
        }
        terms.add(written);
        summands.add(compiled);
    }

    private List<List<Object>> evaluate(Workspace s, long[] frame) {
        List<List<Object>> lines = new ArrayList<>(summands.size());
        for (List<Summand> line : summands) {
            List<Object> values = new ArrayList<>(line.size());
            for (Summand summand : line) {
                values.add(summand.place.element(s, frame, summand.node.eval(s, frame)));
            }
            lines.add(values);
        }
        return lines;
    }

    private FileClaim expand(Syntax.Call call, List<Statement.EquationLine> lines) {
        Statement.EquationLine first = lines.get(0);
        checkFit(call, texts(first.parameters()), texts(first.axes()));
        for (Statement.EquationLine line : lines) {
            for (Syntax part : Dependencies.partsOf(line)) {
                int index = part instanceof Syntax.Call use
                        ? texts(line.parameters()).indexOf(use.callee().text())
                        : -1;
                if (index >= 0) {
                    checkShiftable(call.arguments().get(index), line.axes().size());
                }
            }
            int firstAxis = loops.levels().size() - line.axes().size();
            Scope scope = Scope.EMPTY;
            for (int axis = 0; axis < line.axes().size(); axis++) {
                scope = compiler.declare(
                        line.axes().get(axis),
                        loops.levels().get(firstAxis + axis).slot(),
                        scope);
            }
            addLine(line.left(), line.right(), withParameters(line, call.arguments(), loops.scope(), scope));
        }
        for (Syntax argument : call.arguments()) {
            if (!compiler.calls().isFunction(argument, loops.scope())) {
                compiler.value(argument, loops.scope());
            }
        }
        return finish(terms, this::evaluate, null);
    }

    private static Scope withParameters(Statement.EquationLine line, List<Syntax> arguments, Scope outer, Scope axes) {
        Scope scope = axes;
        for (int i = 0; i < arguments.size(); i++) {
            scope = scope.with(
                    line.parameters().get(i).text(), new Scope.Argument(arguments.get(i), outer, line.axes(), axes));
        }
        return scope;
    }

    private FileClaim apply(Syntax.Call call, Equation equation) {
        List<String> fields = new ArrayList<>();
        for (Field field : equation.fields()) {
            fields.add(field.name());
        }
        checkFit(call, fields, equation.axes());
        Set<String> shifted = equation.stencil().offsets().keySet();
        for (int i = 0; i < fields.size(); i++) {
            if (shifted.contains(fields.get(i))) {
                checkShiftable(call.arguments().get(i), equation.axes().size());
            }
        }
        AppliedEquation applied = new AppliedEquation(compiler, equation, call, loops);
        return finish(applied.lines(), applied, equation);
    }

    private void checkFit(Syntax.Call call, List<String> parameters, List<String> axes) {
        String name = call.callee().text();
        if (call.arguments().size() != parameters.size() || !call.site().isEmpty()) {
            throw call.span()
                    .error(name + " takes " + Names.count(parameters.size(), "argument") + ", but has "
                            + call.arguments().size() + " here; write " + name + "(" + String.join(", ", parameters)
                            + ")");
        } else if (loops.levels().size() < axes.size()) {
            throw call.span()
                    .error(name + " is at " + String.join(", ", axes) + ", so the claim needs at least "
                            + Names.count(axes.size(), "loop") + "; write 'for " + String.join(" in 0..2, ", axes)
                            + " in 0..2'");
        }
    }

    /** In dkp(tau(n, k, l)) the equation's shifts would all give one value, and many equations would then hold. */
    private void checkShiftable(Syntax argument, int dimension) {
        if (compiler.calls().isFunction(argument, loops.scope())) {
            return;
        }
        int[] read = compiler.tracked(argument, loops.scope(), compiler.frameSize()).slots;
        for (int level = loops.levels().size() - dimension;
                level < loops.levels().size();
                level++) {
            if (Arrays.binarySearch(read, loops.levels().get(level).slot()) >= 0) {
                throw argument.span()
                        .error("the equation shifts this argument, but it is one value that depends on the site"
                                + "\nPass a function's name, such as tau, or a call with holes, such as tau(_, _, _).");
            }
        }
    }

    private static List<String> texts(List<Syntax.Name> names) {
        List<String> texts = new ArrayList<>();
        for (Syntax.Name name : names) {
            texts.add(name.text());
        }
        return texts;
    }
}
