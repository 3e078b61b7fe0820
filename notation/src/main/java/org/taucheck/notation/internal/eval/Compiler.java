package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.notation.internal.syntax.Syntax.Operator;

/** Compiles the expressions of one statement, and lays out its frame. */
final class Compiler {
    final Symbols symbols;
    final Codes codes;
    private final Map<String, BigFraction> settings;
    private final CallCompiler calls = new CallCompiler(this);
    private final IdentityHashMap<Syntax, Supplier<Node>> holes = new IdentityHashMap<>();

    /** Whether variables hold generic values as formulae; see {@link Deferred}. */
    private final boolean defers;

    private int slots;
    private BitSet slotsRead = new BitSet();

    /** A compiled expression, and the slots of the variables around it that it reads. */
    static final class Tracked {
        final Node node;
        final int[] slots;

        Tracked(Node node, int[] slots) {
            this.node = node;
            this.slots = slots;
        }
    }

    Compiler(Symbols symbols, Codes codes, Map<String, BigFraction> settings, boolean defers) {
        this.symbols = symbols;
        this.codes = codes;
        this.settings = settings;
        this.defers = defers;
    }

    /** Reserves slots, and returns the first of them. */
    int reserve(int count) {
        slots += count;
        return slots - count;
    }

    int frameSize() {
        return slots;
    }

    @Nullable
    BigFraction setting(String name) {
        return settings.get(name);
    }

    CallCompiler calls() {
        return calls;
    }

    Node variable(int slot) {
        slotsRead.set(slot);
        return new Node.Variable(slot);
    }

    /** Says what a hole stands for, until it is filled again. */
    void fill(Syntax hole, Supplier<Node> argument) {
        holes.put(hole, argument);
    }

    Node value(Syntax syntax, Scope scope) {
        Place place = new Place(syntax.span(), scope);
        if (syntax instanceof Syntax.Literal literal) {
            return new Node.Constant(Plain.of(literal.value()), codes);
        } else if (syntax instanceof Syntax.Name name) {
            return calls.name(name, scope);
        } else if (syntax instanceof Syntax.Call call) {
            return calls.call(call, scope);
        } else if (syntax instanceof Syntax.Group group) {
            return value(group.inner(), scope);
        } else if (syntax instanceof Syntax.Negation negation) {
            return new Arithmetic.Negation(value(negation.operand(), scope), place(negation.operand(), scope));
        } else if (syntax instanceof Syntax.Binary binary && binary.operator().isArithmetic()) {
            return new Arithmetic.Binary(
                    new Arithmetic(binary.operator(), place, place(binary.left(), scope), place(binary.right(), scope)),
                    value(binary.left(), scope),
                    value(binary.right(), scope));
        } else if (syntax instanceof Syntax.Range range) {
            String role = "the end of a range";
            return new Lists.Range(
                    integer(range.from(), scope, role),
                    integer(range.to(), scope, role),
                    range.step() == null ? null : integer(range.step(), scope, "the step of a range"),
                    place);
        } else if (syntax instanceof Syntax.Brackets brackets) {
            return brackets(brackets.items(), scope, place);
        } else if (syntax instanceof Syntax.Hole) {
            Supplier<Node> argument = holes.get(syntax);
            if (argument == null) {
                throw syntax.span()
                        .error("_ stands only in a pattern, or for the site in an equation's argument; give a value");
            }
            return argument.get();
        } else if (syntax instanceof Syntax.Generator) {
            throw syntax.span().error("'for' belongs in sum, prod, det, pf or a list; put [ ] around this");
        }
        throw notAValue(syntax);
    }

    static InputException notAValue(Syntax condition) {
        return condition.span().error("a condition has no value; put it after 'if', or use delta(i, j) for 1 or 0");
    }

    private Node brackets(List<Syntax> items, Scope scope, Place place) {
        if (items.size() == 1 && items.get(0) instanceof Syntax.Generator generator) {
            Loops loops = loops(generator.loops(), scope, false);
            return new Lists.Brackets(loops, new Node[] {value(generator.body(), loops.scope())}, place);
        }
        return new Lists.Brackets(loops(Syntax.Loops.NONE, scope, false), values(items, scope), place);
    }

    Node[] values(List<Syntax> items, Scope scope) {
        Node[] nodes = new Node[items.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = value(items.get(i), scope);
        }
        return nodes;
    }

    static Place place(Syntax syntax, Scope scope) {
        return new Place((syntax instanceof Syntax.Group group ? group.inner() : syntax).span(), scope);
    }

    IntegerNode integer(Syntax syntax, Scope scope, String role) {
        return new IntegerNode(value(syntax, scope), place(syntax, scope), role);
    }

    /** Compiles an expression, noting which of the slots below a limit it reads. */
    Tracked tracked(Syntax syntax, Scope scope, int limit) {
        BitSet outer = slotsRead;
        slotsRead = new BitSet();
        Node node = value(syntax, scope);
        int[] read = new int[slotsRead.get(0, limit).cardinality()];
        for (int i = 0; i < read.length; i++) {
            read[i] = slotsRead.nextSetBit(i == 0 ? 0 : read[i - 1] + 1);
        }
        slotsRead.or(outer);
        return new Tracked(node, read);
    }

    /** Compiles an expression whose value a variable is to hold. */
    Node bound(Syntax syntax, Scope scope) {
        Tracked tracked = defers ? tracked(syntax, scope, slots) : new Tracked(value(syntax, scope), new int[0]);
        return defers && !(tracked.node instanceof Node.Variable)
                ? new Deferred.Origin(tracked.node, place(syntax, scope), tracked.slots)
                : tracked.node;
    }

    /** Compiles loops. A claim's own loops always defer generic values, because its sites serve every ring. */
    Loops loops(Syntax.Loops syntax, Scope outer, boolean sites) {
        Scope scope = outer;
        List<Loops.Level> levels = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Syntax.Loop loop : syntax.loops()) {
            Syntax.Name variable = loop.variable();
            if (!names.add(variable.text())) {
                throw variable.span()
                        .error("'" + variable.text() + "' is already a variable of these loops; rename one");
            }
            Place place = place(loop.list(), scope);
            Tracked list = tracked(loop.list(), scope, slots);
            int slot = reserve(1);
            Node node = defers || sites ? new Deferred.Origin(list.node, place, list.slots) : list.node;
            levels.add(new Loops.Level(
                    slot, node, place, Arrays.stream(list.slots).boxed().toList()));
            scope = declare(variable, slot, scope);
        }
        return new Loops(levels, syntax.condition() == null ? null : condition(syntax.condition(), scope), scope);
    }

    Scope declare(Syntax.Name variable, int slot, Scope scope) {
        if (symbols.meaning(variable.text()) instanceof Symbols.LabelKind label && label.arity() == 0) {
            throw variable.span()
                    .error("'" + variable.text() + "' is a label, and a variable cannot hide a label; rename one");
        }
        return scope.with(variable.text(), slot);
    }

    Condition condition(Syntax syntax, Scope scope) {
        if (syntax instanceof Syntax.Group group) {
            return condition(group.inner(), scope);
        } else if (syntax instanceof Syntax.Not not) {
            Condition operand = condition(not.operand(), scope);
            return (s, frame) -> !operand.test(s, frame);
        } else if (syntax instanceof Syntax.Binary binary && !binary.operator().isArithmetic()) {
            return relation(binary, scope);
        } else if (syntax instanceof Syntax.Call call && calls.isParity(call, scope)) {
            String name = call.callee().text();
            if (call.arguments().size() != 1) {
                throw call.span().error("write " + name + "(n), with one argument");
            }
            return Condition.parity(
                    integer(call.arguments().get(0), scope, "the argument of " + name), name.equals("odd"));
        }
        value(syntax, scope);
        throw syntax.span().error("expected a condition, such as i < j, n == 0, even(n) or i in LIST");
    }

    private Condition relation(Syntax.Binary binary, Scope scope) {
        if (binary.operator() == Operator.AND || binary.operator() == Operator.OR) {
            Condition left = condition(binary.left(), scope);
            Condition right = condition(binary.right(), scope);
            return binary.operator() == Operator.AND
                    ? (s, frame) -> left.test(s, frame) && right.test(s, frame)
                    : (s, frame) -> left.test(s, frame) || right.test(s, frame);
        }
        Node left = value(binary.left(), scope);
        Node right = value(binary.right(), scope);
        Place leftPlace = place(binary.left(), scope);
        Place rightPlace = place(binary.right(), scope);
        return binary.operator() == Operator.IN
                ? Condition.member(left, leftPlace, right, rightPlace)
                : Condition.comparison(binary.operator(), left, leftPlace, right, rightPlace);
    }
}
