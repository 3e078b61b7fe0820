package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.TreeEvaluator;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.EquationTerms;
import org.taucheck.verification.internal.Residuals;

/** An equation written in Java, with expressions of a file as its lattice functions. */
final class AppliedEquation implements FileClaim.Body {
    private final Equation equation;
    private final EquationTerms terms;
    private final Node[] arguments;
    private final Place[] places;
    private final List<Loops.Level> axes;

    /** The slots from here on hold the site at which an argument is read. */
    private final int firstHole;

    AppliedEquation(Compiler compiler, Equation equation, Syntax.Call call, Loops loops) {
        this.equation = equation;
        this.terms = new EquationTerms(equation);
        int dimension = equation.axes().size();
        this.axes = loops.levels()
                .subList(loops.levels().size() - dimension, loops.levels().size());
        this.firstHole = compiler.reserve(dimension);
        List<CallCompiler.Operand> site = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            String name = equation.axes().get(axis);
            site.add(new CallCompiler.Operand(
                    new Syntax.Name(call.span(), name), Scope.EMPTY.with(name, firstHole + axis)));
        }
        this.places = CallCompiler.places(call.arguments(), loops.scope());
        this.arguments = new Node[places.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = compiler.calls()
                    .passed(
                            call.arguments().get(i),
                            loops.scope(),
                            site,
                            equation.fields().get(i).name());
        }
    }

    List<List<Residuals.Term>> lines() {
        return terms.lines();
    }

    @Override
    public List<List<Object>> terms(Workspace s, long[] frame) {
        List<LatticeValues<Object>> values = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            Node argument = arguments[i];
            Place place = places[i];
            values.add(site -> {
                for (int axis = 0; axis < site.dimension(); axis++) {
                    frame[firstHole + axis] = site.get(axis);
                }
                return place.element(s, frame, argument.eval(s, frame));
            });
        }
        return terms.valuesAt(new TreeEvaluator<>(s.draw, equation, values), site(s, frame));
    }

    private Site site(Workspace s, long[] frame) {
        int[] coordinates = new int[axes.size()];
        for (int axis = 0; axis < coordinates.length; axis++) {
            Loops.Level level = axes.get(axis);
            BigInteger coordinate = level.place()
                    .integer(s, frame, s.decode(frame[level.slot()]), "a coordinate of " + equation.name());
            if (coordinate.bitLength() > 30) {
                throw level.place().fault(s, frame, "a coordinate of " + equation.name() + " must be below 2^30", "");
            }
            coordinates[axis] = coordinate.intValue();
        }
        return Site.of(coordinates);
    }
}
