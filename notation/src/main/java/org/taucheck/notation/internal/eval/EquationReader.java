package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.Tree;
import org.taucheck.lattice.internal.Tree.Operator;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * Turns a file's equation into an {@link Equation}, for the commands that work on its shape. Sums and determinants are
 * written out and simple definitions are put in; any other function stays, as a generic coefficient.
 */
final class EquationReader {
    private static final int MAX_DEPTH = 10;
    private static final int MAX_ORDER = 6;

    private final Program program;
    private final List<String> parameters;
    private final List<String> names;
    private final int dimension;
    private int depth;

    /** What the names in sight stand for; the equation's parameters are in sight only in its own text. */
    private record Context(Map<String, Tree> variables, boolean seesParameters) {
        Context with(String name, Tree value) {
            Map<String, Tree> more = new HashMap<>(variables);
            more.put(name, value);
            return new Context(more, seesParameters);
        }
    }

    private EquationReader(Program program, Statement.EquationLine line, List<String> names) {
        this.program = program;
        this.parameters = line.parameters().stream().map(Syntax.Name::text).toList();
        this.names = names;
        this.dimension = line.axes().size();
    }

    static Equation read(Program program, List<Statement.EquationLine> lines) {
        Statement.EquationLine first = lines.get(0);
        List<String> names = first.parameters().stream().map(Syntax.Name::text).toList();
        Equation equation = Equation.named(
                        first.name().text(), names.stream().map(Field::new).toArray(Field[]::new))
                .at(first.axes().stream().map(Syntax.Name::text).toArray(String[]::new));
        for (Statement.EquationLine line : lines) {
            Context context = new Context(Map.of(), true);
            for (int axis = 0; axis < line.axes().size(); axis++) {
                context = context.with(line.axes().get(axis).text(), new Tree.Coordinate(axis));
            }
            EquationReader reader = new EquationReader(program, line, names);
            equation = equation.equating(reader.tree(line.left(), context), reader.tree(line.right(), context));
        }
        return equation;
    }

    private Tree tree(Syntax syntax, Context context) {
        if (syntax instanceof Syntax.Literal literal) {
            return new Tree.Constant(literal.value());
        } else if (syntax instanceof Syntax.Group group) {
            return tree(group.inner(), context);
        } else if (syntax instanceof Syntax.Negation negation) {
            return tree(negation.operand(), context).negated();
        } else if (syntax instanceof Syntax.Binary binary && binary.operator().isArithmetic()) {
            return new Tree.Binary(
                    Operator.valueOf(binary.operator().name()),
                    tree(binary.left(), context),
                    tree(binary.right(), context));
        } else if (syntax instanceof Syntax.Name name) {
            Tree variable = context.variables.get(name.text());
            return variable != null ? variable : named(name.text(), List.of(), syntax, context);
        } else if (syntax instanceof Syntax.Call call && call.site().isEmpty()) {
            if (call.arguments().size() == 1 && call.arguments().get(0) instanceof Syntax.Generator generator) {
                return writtenOut(call.callee().text(), generator, context);
            }
            List<Tree> arguments = call.arguments().stream()
                    .map(argument -> tree(argument, context))
                    .toList();
            return named(call.callee().text(), arguments, syntax, context);
        }
        throw unsupported(syntax, "is not arithmetic in shifted values");
    }

    private Tree named(String name, List<Tree> arguments, Syntax syntax, Context context) {
        if (context.seesParameters && parameters.contains(name)) {
            return field(names.get(parameters.indexOf(name)), arguments, syntax);
        } else if (program.settings().containsKey(name)) {
            return new Tree.Constant(program.settings().get(name));
        } else if (name.equals("diff") || name.equals("hirota")) {
            throw unsupported(syntax, "is a continuous derivative");
        }
        Statement.Clause clause = program.onlyClause(name).orElse(null);
        boolean ofUnknown = arguments.stream().anyMatch(EquationReader::readsField);
        if (clause != null && depth < MAX_DEPTH) {
            Context inner = new Context(Map.of(), false);
            for (int i = 0; i < arguments.size(); i++) {
                inner = inner.with(((Syntax.Name) clause.head().arguments().get(i)).text(), arguments.get(i));
            }
            depth++;
            try {
                return tree(clause.body(), inner);
            } catch (InputException e) {
                if (ofUnknown) {
                    throw e;
                }
            } finally {
                depth--;
            }
        } else if (ofUnknown) {
            throw unsupported(syntax, "applies a function with cases to an unknown");
        }
        return new Tree.Generic(name, arguments);
    }

    private Tree field(String name, List<Tree> arguments, Syntax syntax) {
        if (arguments.isEmpty()) {
            return new Tree.Coefficient(name);
        } else if (arguments.size() != dimension) {
            return new Tree.Generic(name, arguments);
        }
        int[] offset = new int[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            Integer shift = shift(arguments.get(axis), axis);
            if (shift == null) {
                throw unsupported(syntax, "is not read at a fixed shift from the site");
            }
            offset[axis] = shift;
        }
        return new Tree.Value(name, Site.of(offset));
    }

    /** Returns c if the formula is the coordinate plus an integer c, judged at scattered sites. */
    private @Nullable Integer shift(Tree argument, int axis) {
        Set<@Nullable Integer> shifts = new HashSet<>();
        for (int probe = 0; probe < 6; probe++) {
            int[] site = new int[dimension];
            for (int a = 0; a < dimension; a++) {
                site[a] = probe * probe * (a + 2) + (probe >> (a % 2)) - 7 * a;
            }
            shifts.add(integerAt(argument.minus(new Tree.Coordinate(axis)), Site.of(site)));
        }
        return shifts.size() == 1 ? shifts.iterator().next() : null;
    }

    private static @Nullable Integer integerAt(Tree tree, Site site) {
        try {
            BigFraction value = tree.over(Draw.of(Rationals.limitedTo(30), (name, indices) -> {
                        throw new InputException(name);
                    }))
                    .at(site);
            return value.getDenominator().equals(BigInteger.ONE)
                    ? value.getNumerator().intValue()
                    : null;
        } catch (InputException | DivisionByZeroException e) {
            return null;
        }
    }

    private static boolean readsField(Tree tree) {
        List<Tree> leaves = new ArrayList<>();
        tree.collectLeaves(leaves);
        return leaves.stream().anyMatch(leaf -> leaf instanceof Tree.Value || leaf instanceof Tree.Coefficient);
    }

    private Tree writtenOut(String form, Syntax.Generator generator, Context context) {
        List<Tree> items = new ArrayList<>();
        for (Context choice : choices(generator, context)) {
            items.add(tree(generator.body(), choice));
        }
        int order = (int) Math.round(Math.sqrt(items.size()));
        if (form.equals("sum") || form.equals("prod")) {
            return items.stream()
                    .reduce((a, b) -> form.equals("sum") ? a.plus(b) : a.times(b))
                    .orElse(Tree.of(Expr.of(form.equals("sum") ? 0 : 1)));
        } else if (order > MAX_ORDER || order * order != items.size() || (form.equals("pf") && order % 2 == 1)) {
            throw unsupported(generator, "is not a square matrix of order at most " + MAX_ORDER);
        }
        List<Integer> all = IntStream.range(0, order).boxed().toList();
        return expansion(items, order, all, all, form.equals("pf"));
    }

    /** Expands along the first row. A Pfaffian's rows are its columns, and lose two at a time. */
    private static Tree expansion(
            List<Tree> entries, int order, List<Integer> rows, List<Integer> columns, boolean pf) {
        Tree sum = null;
        for (int j = pf ? 1 : 0; j < columns.size(); j++) {
            List<Integer> rest = new ArrayList<>(columns);
            rest.remove(j);
            rest = pf ? rest.subList(1, rest.size()) : rest;
            Tree term = entries.get(rows.get(0) * order + columns.get(j));
            if (!rest.isEmpty()) {
                term = term.times(expansion(entries, order, pf ? rest : rows.subList(1, rows.size()), rest, pf));
            }
            sum = sum == null ? term : (j % 2 == 0) != pf ? sum.plus(term) : sum.minus(term);
        }
        return sum == null ? Tree.of(Expr.of(1)) : sum;
    }

    private List<Context> choices(Syntax.Generator generator, Context context) {
        Map<String, BigFraction> constants = new HashMap<>();
        Set<String> varying = new HashSet<>(context.seesParameters ? parameters : List.of());
        context.variables.forEach((name, value) -> {
            if (value instanceof Tree.Constant constant) {
                constants.put(name, constant.value());
            } else {
                varying.add(name);
            }
        });
        List<Map<String, Long>> unrolled = FixedLoops.unroll(program, generator.loops(), constants, varying)
                .orElseThrow(() -> unsupported(generator, "has loops that are not a fixed, short list of integers"));
        List<Context> choices = new ArrayList<>();
        for (Map<String, Long> values : unrolled) {
            Context choice = context;
            for (Map.Entry<String, Long> value : values.entrySet()) {
                choice = choice.with(value.getKey(), Tree.of(Expr.of(value.getValue())));
            }
            choices.add(choice);
        }
        return choices;
    }

    private static InputException unsupported(Syntax syntax, String reason) {
        return syntax.span()
                .error("this equation has no fixed stencil, because this part " + reason
                        + "\nClaims about it can still be checked, but it cannot be shown, reduced or evolved.");
    }
}
