package org.taucheck.internal.evaluator.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.evaluator.builtins.Builtin;
import org.taucheck.internal.evaluator.builtins.SeriesFunctions;
import org.taucheck.internal.evaluator.definitions.Calls;
import org.taucheck.internal.evaluator.definitions.Family;
import org.taucheck.internal.evaluator.matrices.MatrixRule;
import org.taucheck.internal.evaluator.matrices.MinorNode;
import org.taucheck.internal.evaluator.matrices.PfaffianCall;
import org.taucheck.internal.evaluator.node.ArithmeticNodes;
import org.taucheck.internal.evaluator.node.Condition;
import org.taucheck.internal.evaluator.node.Conditions;
import org.taucheck.internal.evaluator.node.DeferringNode;
import org.taucheck.internal.evaluator.node.Derivative;
import org.taucheck.internal.evaluator.node.Fold;
import org.taucheck.internal.evaluator.node.IntegerNode;
import org.taucheck.internal.evaluator.node.JavaCall;
import org.taucheck.internal.evaluator.node.Leaves;
import org.taucheck.internal.evaluator.node.Lists;
import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Deferred;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Compiles terms that are evaluated in one frame, and lays that frame out. */
public final class TermCompiler {
    /** Up to this many operands nest as pairs, which have a fast path for indices. */
    private static final int MOST_NESTED = 8;

    final Linker linker;

    /** Whether variables hold generic values as formulae; see {@link Deferred}. */
    private final boolean defers;

    private int slots;
    private BitSet slotsRead = new BitSet();

    /** A node, and the slots of the variables around it that it reads. */
    private record Tracked(Node node, BitSet slots) {
        int[] slotArray() {
            int[] array = new int[slots.cardinality()];
            for (int i = 0; i < array.length; i++) {
                array[i] = slots.nextSetBit(i == 0 ? 0 : array[i - 1] + 1);
            }
            return array;
        }
    }

    TermCompiler(Linker linker, boolean defers) {
        this.linker = linker;
        this.defers = defers;
    }

    /** Reserves slots, and returns the first of them. */
    int reserve(int count) {
        slots += count;
        return slots - count;
    }

    /** Returns the number of slots that the terms compiled so far need. */
    public int frameSize() {
        return slots;
    }

    /** Gives variables the next slots, and returns the scope of those alone. */
    public VariableSlots declare(List<Binder> variables) {
        VariableSlots scope = VariableSlots.EMPTY;
        for (Binder variable : variables) {
            scope = scope.with(variable, reserve(1));
        }
        return scope;
    }

    /** Compiles a term that gives a value. */
    public Node value(Term term, VariableSlots scope) {
        return term.accept(new InScope(scope, new Location(term, scope)));
    }

    /** Compiles some terms that give values. */
    public Node[] values(List<Term> terms, VariableSlots scope) {
        Node[] nodes = new Node[terms.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = value(terms.get(i), scope);
        }
        return nodes;
    }

    private Tracked tracked(Term term, VariableSlots scope, int slotsAround) {
        BitSet outer = slotsRead;
        slotsRead = new BitSet();
        Tracked tracked = new Tracked(value(term, scope), slotsRead.get(0, slotsAround));
        slotsRead.or(outer);
        return tracked;
    }

    /** Compiles terms whose values variables are to hold. */
    private Node[] bound(List<Term> terms, VariableSlots scope) {
        Node[] nodes = new Node[terms.size()];
        for (int i = 0; i < nodes.length; i++) {
            Term term = terms.get(i);
            if (defers && !(term instanceof Term.Variable) && term.sort() != Sort.LABEL) {
                Tracked tracked = tracked(term, scope, slots);
                nodes[i] = new DeferringNode(tracked.node, tracked.slotArray());
            } else {
                nodes[i] = value(term, scope);
            }
        }
        return nodes;
    }

    private IntegerNode integer(Term term, VariableSlots scope, String role) {
        return new IntegerNode(value(term, scope), role);
    }

    /** Compiles loops. A claim's own loops always defer generic values, because its sites serve every ring. */
    public LoopNest loops(Loops loops, VariableSlots outer, boolean areSites) {
        VariableSlots scope = outer;
        List<LoopNest.Level> levels = new ArrayList<>();
        for (int i = 0; i < loops.lists().size(); i++) {
            Tracked list = tracked(loops.lists().get(i), scope, slots);
            int slot = reserve(1);
            levels.add(new LoopNest.Level(
                    slot, defers || areSites ? new DeferringNode(list.node, list.slotArray()) : list.node, list.slots));
            scope = scope.with(loops.variables().get(i), slot);
        }
        return new LoopNest(levels, loops.guard() == null ? null : condition(loops.guard(), scope), scope);
    }

    Condition condition(Term term, VariableSlots scope) {
        Operator operator = ((Term.Operation) term).operator();
        if (operator == Operator.EVEN || operator == Operator.ODD) {
            return Conditions.parity(
                    integer(term.part(0), scope, "the argument of " + operator.spelling()), operator == Operator.ODD);
        } else if (operator == Operator.IN) {
            return Conditions.member(value(term.part(0), scope), value(term.part(1), scope));
        } else if (operator.isComparison()) {
            return Conditions.comparison(operator, value(term.part(0), scope), value(term.part(1), scope));
        }
        Condition first = condition(term.part(0), scope);
        if (operator == Operator.NOT) {
            return (s, frame) -> !first.test(s, frame);
        }
        Condition second = condition(term.part(1), scope);
        return operator == Operator.AND
                ? (s, frame) -> first.test(s, frame) && second.test(s, frame)
                : (s, frame) -> first.test(s, frame) || second.test(s, frame);
    }

    private final class InScope implements Term.Visitor<Node> {
        private final VariableSlots scope;
        private final Location place;

        InScope(VariableSlots scope, Location place) {
            this.scope = scope;
            this.place = place;
        }

        @Override
        public Node literal(Term.Literal literal) {
            return constant(ExactValue.of(literal.value()));
        }

        private Node constant(ExactValue value) {
            return new Leaves.Constant(value, linker.constants, place);
        }

        @Override
        public Node variable(Term.Variable variable) {
            int slot = scope.slotOf(variable.binder());
            if (slot < 0) {
                Integer axis = variable.binder().axis();
                throw place.error(
                        axis != null
                                ? "the site has no axis " + axis + "; axes are counted from 0"
                                : "the variable " + variable
                                        + " is used outside the sum, product or rule that gives it");
            }
            slotsRead.set(slot);
            return new Leaves.Variable(slot, place);
        }

        @Override
        public Node call(Term.Call call) {
            Symbol symbol = call.symbol();
            BigFraction constant = symbol.constant();
            if (constant != null) {
                return constant(ExactValue.of(constant));
            }
            return switch (symbol.kind()) {
                case DATUM -> new Calls.OfDatum(linker.array(symbol), indices(call), place);
                case LABEL ->
                    call.parts().isEmpty()
                            ? constant(new ExactValue.Label(symbol.name()))
                            : new Calls.OfLabel(symbol.name(), indices(call), place);
                case FUNCTION -> new Calls.OfProcedure(linker.procedure(symbol), bound(call.parts(), scope), place);
                case FAMILY ->
                    new PfaffianCall(
                            (Family) linker.procedure(symbol),
                            bound(call.site(), scope),
                            values(call.arguments(), scope),
                            place);
                case BUILT_IN ->
                    ((Builtin) Objects.requireNonNull(symbol.host()))
                            .call(
                                    values(
                                            symbol.host() == Builtin.O
                                                    ? SeriesFunctions.variableAndOrder(call.part(0))
                                                    : call.parts(),
                                            scope),
                                    place);
                case OPAQUE, FIELD -> new JavaCall(symbol, linker.indexOf(symbol), indices(call), place);
                case TIME -> throw new IllegalArgumentException("the time " + symbol + " is no value");
            };
        }

        private Node[] indices(Term.Call call) {
            Node[] nodes = new Node[call.parts().size()];
            for (int i = 0; i < nodes.length; i++) {
                nodes[i] = integer(
                        call.part(i), scope, "an argument of " + call.symbol().name());
            }
            return nodes;
        }

        @Override
        public Node operation(Term.Operation operation) {
            List<Term> parts = operation.parts();
            return switch (operation.operator()) {
                case NEGATE -> new ArithmeticNodes.Negation(value(parts.get(0), scope), place);
                case POWER ->
                    new ArithmeticNodes.Binary(
                            BinaryOperation.Kind.POWER, value(parts.get(0), scope), value(parts.get(1), scope), place);
                case RANGE ->
                    new Lists.Range(
                            integer(parts.get(0), scope, "the end of a range"),
                            integer(parts.get(1), scope, "the end of a range"),
                            parts.size() > 2 ? integer(parts.get(2), scope, "the step of a range") : null,
                            place);
                case LIST -> new Lists.Brackets(loops(Loops.NONE, scope, false), values(parts, scope), place);
                case DIFF, HIROTA -> derivative(operation);
                case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN, AND, OR, NOT, EVEN, ODD ->
                    throw new IllegalArgumentException("the condition " + operation + " is no value");
            };
        }

        private Node derivative(Term.Operation derivative) {
            List<Derivative.Order> orders = new ArrayList<>();
            for (Term.Operation.Order order : derivative.orders()) {
                orders.add(new Derivative.Order(linker.timeIndex(order.time()), value(order.count(), scope)));
            }
            return new Derivative(
                    values(derivative.parts().subList(0, derivative.operator().differentiated()), scope),
                    orders,
                    place);
        }

        @Override
        public Node sum(Term.Sum sum) {
            return chain(sum, BinaryOperation.Kind.PLUS, BinaryOperation.Kind.MINUS);
        }

        @Override
        public Node product(Term.Product product) {
            return chain(product, BinaryOperation.Kind.TIMES, BinaryOperation.Kind.DIVIDE);
        }

        private Node chain(Term.Chain chain, BinaryOperation.Kind direct, BinaryOperation.Kind inverted) {
            Node[] operands = values(chain.parts(), scope);
            List<BinaryOperation.Kind> kinds = new ArrayList<>();
            for (int i = 1; i < operands.length; i++) {
                kinds.add(chain.isInverted(i) ? inverted : direct);
            }
            if (operands.length > MOST_NESTED) {
                return new ArithmeticNodes.Sequence(operands, kinds, place);
            }
            Node nested = operands[0];
            for (int i = 1; i < operands.length; i++) {
                nested = new ArithmeticNodes.Binary(kinds.get(i - 1), nested, operands[i], place);
            }
            return nested;
        }

        @Override
        public Node comprehension(Term.Comprehension loop) {
            int slotsAround = slots;
            LoopNest loops = loops(loop.loops(), scope, false);
            Tracked body = tracked(loop.body(), loops.scope(), slotsAround);
            return switch (loop.form()) {
                case SUM -> new Fold(BinaryOperation.Kind.PLUS, loops, body.node, place);
                case PRODUCT -> new Fold(BinaryOperation.Kind.TIMES, loops, body.node, place);
                case DETERMINANT -> new MinorNode(false, loops, body.node, body.slotArray(), place);
                case PFAFFIAN -> new MinorNode(true, loops, body.node, body.slotArray(), place);
                case MATRIX -> new MatrixRule(loops, body.node, place);
                case LIST -> new Lists.Brackets(loops, new Node[] {body.node}, place);
            };
        }
    }
}
