package org.taucheck.notation.internal.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.syntax.Syntax;

/** Turns an expression or a condition into a term. */
final class TermResolver {
    final SymbolTable table;
    private final CallResolver calls = new CallResolver(this);

    /** Collects the holes of an equation's argument; null where a hole has no meaning. */
    private final @Nullable List<Binder> holes;

    /** Loops, and what is in sight inside them. */
    record Inside(Loops loops, Locals locals) {}

    TermResolver(SymbolTable table, @Nullable List<Binder> holes) {
        this.table = table;
        this.holes = holes;
    }

    Term value(Syntax syntax, Locals locals) {
        Origin origin = Origin.of(syntax.span(), List.of());
        if (syntax instanceof Syntax.Literal literal) {
            return new Term.Literal(origin, literal.value());
        } else if (syntax instanceof Syntax.Name name) {
            return calls.name(name, locals);
        } else if (syntax instanceof Syntax.Call call) {
            return calls.call(call, locals);
        } else if (syntax instanceof Syntax.Group group) {
            return bracketed(value(group.inner(), locals), group);
        } else if (syntax instanceof Syntax.Negation negation) {
            return new Term.Operation(origin, Operator.NEGATE, List.of(value(negation.operand(), locals)));
        } else if (syntax instanceof Syntax.Binary binary && binary.operator().isArithmetic()) {
            return binary.operator() == Syntax.Infix.POWER
                    ? operation(binary, Operator.POWER, values(binary.children(), locals))
                    : chain(binary, locals);
        } else if (syntax instanceof Syntax.Range range) {
            return new Term.Operation(origin, Operator.RANGE, values(range.children(), locals));
        } else if (syntax instanceof Syntax.Between between) {
            return Operator.RANGE.of(
                    Terms.shifted(value(between.from(), locals), between.raised()),
                    Terms.shifted(value(between.to(), locals), -between.lowered()));
        } else if (syntax instanceof Syntax.Brackets brackets) {
            return brackets.items().size() == 1 && brackets.items().get(0) instanceof Syntax.Generator generator
                    ? comprehension(origin, Term.Comprehension.Form.LIST, generator, locals)
                    : new Term.Operation(origin, Operator.LIST, values(brackets.items(), locals));
        } else if (syntax instanceof Syntax.Hole) {
            if (holes == null) {
                throw syntax.span()
                        .error("_ stands only in a pattern, or for the site in an equation's argument; give a value");
            }
            holes.add(new Binder(Binder.BLANK, Sort.ANY, syntax.span()));
            return new Term.Variable(origin, holes.get(holes.size() - 1));
        } else if (syntax instanceof Syntax.Generator) {
            throw syntax.span().error("'for' belongs in sum, prod, det, pf, matrix or a list; put [ ] around this");
        }
        throw notAValue(syntax);
    }

    static Fault notAValue(Syntax condition) {
        return condition.span().error("a condition has no value; put it after 'if', or use delta(i, j) for 1 or 0");
    }

    List<Term> values(List<Syntax> items, Locals locals) {
        List<Term> terms = new ArrayList<>();
        for (Syntax item : items) {
            terms.add(value(item, locals));
        }
        return terms;
    }

    private static Term bracketed(Term inner, Syntax.Group group) {
        return inner.withOrigin(inner.origin().bracketed(group.span()));
    }

    private static Term operation(Syntax.Binary binary, Operator operator, List<Term> operands) {
        return new Term.Operation(Origin.of(binary.span(), List.of(binary.sign())), operator, operands);
    }

    private Term chain(Syntax.Binary whole, Locals locals) {
        boolean sum = isAdditive(whole);
        Deque<Syntax.Binary> links = new ArrayDeque<>();
        Syntax first = whole;
        while (first instanceof Syntax.Binary link && (sum ? isAdditive(link) : isMultiplicative(link))) {
            links.push(link);
            first = link.left();
        }
        List<Term> operands = new ArrayList<>(List.of(value(first, locals)));
        List<Span> signs = new ArrayList<>();
        BitSet inverted = new BitSet();
        for (Syntax.Binary link : links) {
            inverted.set(
                    operands.size(), link.operator() == Syntax.Infix.MINUS || link.operator() == Syntax.Infix.DIVIDE);
            signs.add(link.sign());
            operands.add(value(link.right(), locals));
        }
        Origin origin = Origin.of(whole.span(), signs);
        return sum ? new Term.Sum(origin, operands, inverted) : new Term.Product(origin, operands, inverted);
    }

    private static boolean isAdditive(Syntax.Binary binary) {
        return binary.operator() == Syntax.Infix.PLUS || binary.operator() == Syntax.Infix.MINUS;
    }

    private static boolean isMultiplicative(Syntax.Binary binary) {
        return binary.operator() == Syntax.Infix.TIMES || binary.operator() == Syntax.Infix.DIVIDE;
    }

    Term comprehension(Origin origin, Term.Comprehension.Form form, Syntax.Generator generator, Locals locals) {
        Inside inside = loops(generator.loops(), locals);
        return new Term.Comprehension(origin, form, value(generator.body(), inside.locals), inside.loops);
    }

    Inside loops(Syntax.Loops syntax, Locals outer) {
        Locals locals = outer;
        List<Binder> variables = new ArrayList<>();
        List<Term> lists = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Syntax.Loop loop : syntax.loops()) {
            Syntax.Name name = loop.variable();
            if (!names.add(name.text())) {
                throw name.span().error("'" + name.text() + "' is already a variable of these loops; rename one");
            }
            Term list = value(loop.list(), locals);
            Binder variable = variable(name, sortOfItems(list));
            lists.add(list);
            variables.add(variable);
            locals = locals.with(variable);
        }
        return new Inside(
                new Loops(variables, lists, syntax.condition() == null ? null : condition(syntax.condition(), locals)),
                locals);
    }

    private static Sort sortOfItems(Term list) {
        if (list.is(Operator.RANGE)) {
            return Sort.INTEGER;
        } else if (!list.is(Operator.LIST) || list.parts().isEmpty()) {
            return Sort.ANY;
        }
        Sort joined = null;
        for (Term item : list.parts()) {
            Sort sort = item.sort() == Sort.LIST ? sortOfItems(item) : item.sort();
            joined = joined == null ? sort : joined.or(sort);
        }
        return Objects.requireNonNull(joined);
    }

    Binder variable(Syntax.Name name, Sort sort) {
        Symbol label = table.label(name.text());
        if (label != null && label.arity() == 0) {
            throw name.span().error("'" + name.text() + "' is a label, and a variable cannot hide a label; rename one");
        }
        return new Binder(name.text(), sort, name.span());
    }

    Term condition(Syntax syntax, Locals locals) {
        if (syntax instanceof Syntax.Group group) {
            return bracketed(condition(group.inner(), locals), group);
        } else if (syntax instanceof Syntax.Not not) {
            return new Term.Operation(
                    Origin.of(not.span(), List.of()), Operator.NOT, List.of(condition(not.operand(), locals)));
        } else if (syntax instanceof Syntax.Binary binary && !binary.operator().isArithmetic()) {
            Operator operator = Operator.valueOf(binary.operator().name());
            return operation(
                    binary,
                    operator,
                    operator == Operator.AND || operator == Operator.OR
                            ? List.of(condition(binary.left(), locals), condition(binary.right(), locals))
                            : values(binary.children(), locals));
        } else if (syntax instanceof Syntax.Call call && calls.isParity(call, locals)) {
            String name = call.callee().text();
            if (call.arguments().size() != 1) {
                throw call.span().error("write " + name + "(n), with one argument");
            }
            return new Term.Operation(
                    CallResolver.originOf(call),
                    name.equals("odd") ? Operator.ODD : Operator.EVEN,
                    values(call.arguments(), locals));
        }
        value(syntax, locals);
        throw syntax.span().error("expected a condition, such as i < j, n == 0, even(n) or i in LIST");
    }
}
