package org.taucheck.internal.evaluator.builtins;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.node.Lists;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.ValueList;

/** One call of a built-in function: its arguments, evaluated when they are asked for, and its errors. */
final class BuiltinCall {
    final Workspace s;
    final long[] frame;
    final Node[] arguments;
    final Location place;
    private final String role;

    BuiltinCall(Workspace s, long[] frame, Node[] arguments, Location place, String role) {
        this.s = s;
        this.frame = frame;
        this.arguments = arguments;
        this.place = place;
        this.role = role;
    }

    Object value(int argument) {
        return arguments[argument].eval(s, frame);
    }

    BigInteger integer(int argument) {
        return asInteger(argument, value(argument));
    }

    /** Returns an argument's value, or an item of it, as an integer. */
    BigInteger asInteger(int argument, Object value) {
        return arguments[argument].place.integer(s, frame, value, role);
    }

    /** Returns an argument that is a number or an element of the ring. */
    Object scalar(int argument) {
        return arguments[argument].place.scalar(s, frame, value(argument));
    }

    MatrixValue matrix(int argument) {
        return arguments[argument].place.matrix(s, frame, value(argument));
    }

    /** Returns an integer argument that says how many steps to take, and may be negative. */
    int count(int argument) {
        BigInteger count = integer(argument);
        place.checkListSize(s, frame, count.abs().doubleValue());
        return count.intValueExact();
    }

    /** Returns the result of an operation on two values, with this call as its place. */
    Object apply(Object a, BinaryOperation.Kind kind, Object b) {
        return new BinaryOperation(kind, place).apply(s, frame, a, b);
    }

    ValueList list(int argument) {
        return arguments[argument].list(s, frame);
    }

    /** Returns the items of an argument's value; a single value counts as a list of one. */
    List<Object> items(int argument, Object value) {
        List<Object> items = new ArrayList<>();
        Lists.splice(s, frame, value, items, arguments[argument].place);
        return items;
    }

    /** Returns an integer that may be huge as a value. */
    Object result(BigInteger integer) {
        return BinaryOperation.settle(s, frame, new BigFraction(integer), place);
    }

    Fault fault(String cause, String advice) {
        return place.fault(s, frame, cause, advice);
    }
}
