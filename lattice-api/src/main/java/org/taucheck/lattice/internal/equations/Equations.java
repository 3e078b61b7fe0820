package org.taucheck.lattice.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Unfolding;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.internal.bridge.Draws;
import org.taucheck.lattice.internal.formulae.DistinctNames;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.lattice.internal.formulae.SiteEvaluator;

/** Between {@link Equation}s and the lines that claims and files hold. */
public final class Equations {
    private Equations() {}

    /** Returns an equation's lines, with variables that bear the names of its axes. */
    public static List<Equality> lines(Equation equation) {
        List<Symbol> fields = new ArrayList<>();
        for (Field field : equation.fields()) {
            fields.add(FieldValue.symbol(field.name()));
        }
        List<Binder> axes = new ArrayList<>();
        for (String axis : equation.axes()) {
            axes.add(Binder.integer(axis));
        }
        Substitution named = Substitution.of(Binder.coordinates(axes.size()), Terms.uses(axes));
        List<Equality> lines = new ArrayList<>();
        for (Equation.Relation relation : equation.relations()) {
            Term left = Formula.termOf(relation.left());
            Term right = Formula.termOf(relation.right());
            lines.add(new Equality(
                    fields,
                    axes,
                    Terms.deeply(left, () -> named.in(left)),
                    Terms.deeply(right, () -> named.in(right)),
                    null));
        }
        return lines;
    }

    /**
     * Returns a file's equation as an {@link Equation}.
     *
     * @throws Fault if it has no fixed stencil
     */
    public static Equation of(String name, List<Equality> lines, SizeLimits limits) {
        Equality first = lines.get(0);
        if (first.axes().isEmpty()) {
            throw Span.errorAt(
                    first.span(),
                    "this equation has no lattice, and so no stencil"
                            + "\nClaims and 'solving' can use it, but it cannot be reduced or evolved.");
        }
        Equation equation = Equation.named(
                        name,
                        first.fields().stream()
                                .map(field -> new Field(field.name()))
                                .toArray(Field[]::new))
                .at(first.axes().stream().map(Binder::name).toArray(String[]::new));
        List<Term> site = Terms.uses(Binder.coordinates(first.axes().size()));
        Set<Integer> unknowns = new HashSet<>();
        for (Equality line : lines) {
            Terms.callsIn(line.sides()).stream()
                    .filter(call -> call.parts().size() == site.size())
                    .forEach(call -> unknowns.add(line.fields().indexOf(call.symbol())));
        }
        for (Equality line : lines) {
            List<Expr> sides = new ArrayList<>();
            for (Term side : line.sides()) {
                Term renamed = Terms.rewritten(side, part -> {
                    int field = part instanceof Term.Call call ? line.fields().indexOf(call.symbol()) : -1;
                    // An unknown that is written without arguments is its value at the site.
                    return field < 0
                            ? part
                            : new Term.Call(
                                    part.origin(),
                                    FieldValue.symbol(first.fields().get(field).name()),
                                    part.parts().isEmpty() && unknowns.contains(field) ? site : part.parts());
                });
                Term unfolded =
                        withFixedStencil(Substitution.of(line.axes(), site).in(renamed), site.size(), limits);
                sides.add(Formula.of(Terms.rewritten(unfolded, part -> part.withOrigin(Origin.NONE))));
            }
            equation = equation.equating(sides.get(0), sides.get(1));
        }
        return equation;
    }

    /**
     * Returns a side as arithmetic in unknowns at fixed shifts, and in coefficients.
     *
     * @throws Fault if it cannot be written so
     */
    public static Term withFixedStencil(Term side, int dimension, SizeLimits limits) {
        try {
            return withPlainShifts(Unfolding.of(side, limits), dimension);
        } catch (ZeroDivisor e) {
            throw Span.errorAt(side.origin().span(), "this equation is undefined: " + e.getMessage());
        }
    }

    private static Term withPlainShifts(Term term, int dimension) {
        if (term.isArithmetic() && !(term.is(Operator.POWER) && readsUnknown(term.part(1), dimension))) {
            return Terms.mapParts(term, part -> withPlainShifts(part, dimension));
        } else if (!readsUnknown(term, dimension) && term.sort() != Sort.MATRIX && !Builtins.isRemainder(term)) {
            return term;
        }
        FieldValue value = FieldValue.of(term, dimension);
        if (value == null) {
            throw Span.errorAt(
                    term.origin().span(),
                    "this equation has no fixed stencil, because "
                            + (term.origin().span() == null ? term + " " : "this part ") + obstacle(term, dimension)
                            + "\nClaims about it can still be checked in a file, but it cannot be shown, reduced or evolved.");
        }
        return value.term();
    }

    private static boolean readsUnknown(Term term, int dimension) {
        for (Term part : Terms.within(term)) {
            if (part.calls(Symbol.Kind.FIELD) && part.parts().size() == dimension) {
                return true;
            }
        }
        return false;
    }

    private static String obstacle(Term term, int dimension) {
        if (term.calls(Symbol.Kind.FIELD) && term.parts().size() == dimension) {
            return "is not read at a fixed shift from the site";
        } else if (term.sort() == Sort.MATRIX) {
            return "is a matrix";
        } else if (term.is(Operator.DIFF) || term.is(Operator.HIROTA)) {
            return "is a continuous derivative";
        } else if (term instanceof Term.Comprehension) {
            return "has loops that are not a fixed, short list, or is not a small square matrix";
        }
        return term.calls(Symbol.Kind.FUNCTION)
                ? "applies a function with cases to an unknown"
                : "is not arithmetic in shifted values";
    }

    /** Returns a printer that calls an equation's fields and axes by their names, or by others where those are taken. */
    public static Printer printer(Equation equation, Printer base) {
        List<Term> others = Terms.callsIn(
                        equation.relations().stream().map(Equations::residual).toList())
                .stream()
                .filter(call -> !call.calls(Symbol.Kind.FIELD))
                .<Term>map(call -> call.symbol().call())
                .toList();
        Set<String> taken = new HashSet<>();
        Terms.callsIn(others).forEach(call -> taken.add(call.symbol().name()));
        List<String> fields = equation.fields().stream().map(Field::name).toList();
        return DistinctNames.in(others, base)
                .calling(
                        fields.stream().map(FieldValue::symbol).toList(),
                        fields.stream()
                                .map(name -> Printer.freshName(name, taken))
                                .toList())
                .calling(
                        Binder.coordinates(equation.axes().size()),
                        equation.axes().stream()
                                .map(name -> Printer.freshName(name, taken))
                                .toList());
    }

    /** Returns the statements that define an equation in a file under some name. */
    public static List<String> statements(Equation equation, String name) {
        Printer printer = printer(equation, Printer.tau());
        String head = "equation " + name
                + equation.fields().stream()
                        .map(field ->
                                printer.print(FieldValue.symbol(field.name()).call()))
                        .collect(Collectors.joining(", ", "(", ")"))
                + " at "
                + Terms.uses(Binder.coordinates(equation.axes().size())).stream()
                        .map(printer::print)
                        .collect(Collectors.joining(", "));
        return equation.relations().stream()
                .map(line -> head + ": " + printer.print(Formula.termOf(line.left())) + " = "
                        + printer.print(Formula.termOf(line.right())))
                .toList();
    }

    /** Returns a line's left side less its right. */
    public static Term residual(Equation.Relation line) {
        return Terms.minus(Formula.termOf(line.left()), Formula.termOf(line.right()));
    }

    /** Throws {@link IllegalArgumentException} unless an equation takes so many arguments. */
    public static void requireArguments(Equation equation, int count) {
        if (count != equation.fields().size()) {
            throw new IllegalArgumentException(
                    equation.name() + " takes " + equation.fields().size() + " arguments, not " + count);
        }
    }

    /** Returns an evaluator in which an equation's fields have the given values, in order. */
    public static <E> SiteEvaluator<E> evaluator(
            Equation equation, Draw<E> draw, List<? extends LatticeValues<E>> arguments) {
        requireArguments(equation, arguments.size());
        Map<Symbol, LatticeValues<E>> fields = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            fields.put(FieldValue.symbol(equation.fields().get(i).name()), arguments.get(i));
        }
        return new SiteEvaluator<>(Draws.forEngine(draw), fields);
    }

    /** Returns an equation's unknowns as data that solve it, given its other arguments and a name for each unknown. */
    public static List<LatticeFunction> generalSolution(
            Equation equation, List<LatticeFunction> coefficients, UnaryOperator<String> naming) {
        Set<String> names = equation.stencil().offsets().keySet();
        if (names.size() + coefficients.size() != equation.fields().size()) {
            throw new IllegalArgumentException(
                    equation.name() + " has " + Names.count(equation.fields().size() - names.size(), "coefficient")
                            + ", not " + coefficients.size());
        }
        List<Symbol> unknowns = new ArrayList<>();
        List<SiteFunction> arguments = new ArrayList<>();
        for (Field field : equation.fields()) {
            if (names.contains(field.name())) {
                Symbol unknown = Symbol.of(
                                Symbol.Kind.DATUM,
                                naming.apply(field.name()),
                                equation.axes().size())
                        .solved(true)
                        .build();
                unknowns.add(unknown);
                arguments.add(unknown::call);
            } else {
                arguments.add(
                        LatticeFunctions.asTerms(coefficients.get(arguments.size() - unknowns.size()), field.name()));
            }
        }
        Constraint constraint =
                new Constraint(unknowns, Constraint.lines(equation.name(), lines(equation), arguments), null);
        unknowns.forEach(unknown -> unknown.constrain(constraint));
        return unknowns.stream()
                .map(unknown -> LatticeFunctions.of(unknown::call, unknown.name()))
                .toList();
    }
}
