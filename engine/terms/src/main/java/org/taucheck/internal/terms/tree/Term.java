package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * What a formula means, whether it came from a file or from Java. Every name in it is resolved to a {@link Symbol} or
 * a {@link Binder}. Terms are equal if they are built alike, wherever they were written. Immutable.
 */
public abstract sealed class Term {
    private final Origin origin;
    private final List<Term> parts;
    private final int hash;
    private final int depth;
    private final float size;

    private Term(Origin origin, int headHash, List<Term> parts) {
        this.origin = origin;
        this.parts = List.copyOf(parts);
        int mixed = headHash;
        int deepest = 0;
        float count = 1;
        for (Term part : parts) {
            mixed = mixed * 0x9E3779B1 + part.hash;
            deepest = Math.max(deepest, part.depth);
            count += part.size;
        }
        this.hash = mixed;
        this.depth = deepest + 1;
        this.size = count;
    }

    /**
     * Does something for each kind of term, so that a new kind cannot be overlooked.
     *
     * @param <R> the type of the result
     */
    public interface Visitor<R> {
        R literal(Literal literal);

        R variable(Variable variable);

        R call(Call call);

        R operation(Operation operation);

        R sum(Sum sum);

        R product(Product product);

        R comprehension(Comprehension comprehension);
    }

    /** Calls the visitor's method for this kind of term. */
    public abstract <R> R accept(Visitor<R> visitor);

    /** Returns what it gives. */
    public abstract Sort sort();

    abstract Term rebuilt(Origin newOrigin, List<Term> newParts);

    /** Whether another term of the same class is equal to this one, given that they have as many parts. */
    abstract boolean matches(Term other);

    /** Returns where it was written. */
    public final Origin origin() {
        return origin;
    }

    /** Returns the text of a term that is known to come from one, without any brackets around it. */
    public final Span span() {
        return Objects.requireNonNull(origin.span(), "this term stands in no text");
    }

    /** As {@link #span}, with the brackets. */
    public final Span outerSpan() {
        return origin.outer() != null ? origin.outer() : span();
    }

    /** Whether it was written in round brackets. */
    public final boolean isBracketed() {
        return origin.outer() != null;
    }

    /** Returns the terms directly inside it, in the order written. */
    public final List<Term> parts() {
        return parts;
    }

    /** Returns one of the {@link #parts}. */
    public final Term part(int index) {
        return parts.get(index);
    }

    /** Returns the length of the longest path down to a leaf. Walking a deep term needs a deep stack. */
    public final int depth() {
        return depth;
    }

    /** Returns about how many terms a walk through it meets, counting a shared one each time. */
    public final double size() {
        return size;
    }

    /** Returns this with as many other parts. */
    public final Term withParts(List<Term> others) {
        return rebuilt(origin, others);
    }

    /** Returns this as if it were written elsewhere. */
    public final Term withOrigin(Origin other) {
        return rebuilt(other, parts);
    }

    /** Whether it applies this operator. */
    public final boolean is(Operator operator) {
        return this instanceof Operation operation && operation.operator == operator;
    }

    /** Whether it calls a symbol of this kind. */
    public final boolean calls(Symbol.Kind kind) {
        return this instanceof Call call && call.symbol.kind() == kind;
    }

    /** Whether it is one of {@code + - * / ^}. */
    public final boolean isArithmetic() {
        return this instanceof Chain || is(Operator.NEGATE) || is(Operator.POWER);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Term that
                        && hash == that.hash
                        && getClass() == that.getClass()
                        && parts.size() == that.parts.size()
                        && matches(that));
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    /** Returns it in the {@code .tau} notation. */
    @Override
    public final String toString() {
        return Printer.tau().print(this);
    }

    /** An exact number. */
    public static final class Literal extends Term {
        private final BigFraction value;

        public Literal(Origin origin, BigFraction value) {
            super(origin, value.hashCode(), List.of());
            this.value = value;
        }

        public BigFraction value() {
            return value;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }

        @Override
        public Sort sort() {
            return value.isInteger() ? Sort.INTEGER : Sort.SCALAR;
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Literal(newOrigin, value);
        }

        @Override
        boolean matches(Term other) {
            return value.equals(((Literal) other).value);
        }
    }

    /** A use of a variable. */
    public static final class Variable extends Term {
        private final Binder binder;

        public Variable(Origin origin, Binder binder) {
            super(origin, binder.hashCode(), List.of());
            this.binder = binder;
        }

        public Binder binder() {
            return binder;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }

        @Override
        public Sort sort() {
            return binder.sort();
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Variable(newOrigin, binder);
        }

        @Override
        boolean matches(Term other) {
            return binder.equals(((Variable) other).binder);
        }
    }

    /** A symbol on its arguments, of which there may be none. A Pfaffian's are its site and then its labels. */
    public static final class Call extends Term {
        private final Symbol symbol;

        public Call(Origin origin, Symbol symbol, List<Term> arguments) {
            super(origin, symbol.hashCode(), arguments);
            this.symbol = symbol;
        }

        public Symbol symbol() {
            return symbol;
        }

        /** Returns the arguments in square brackets. */
        public List<Term> site() {
            return parts().subList(0, symbol.siteLength());
        }

        /** Returns the arguments in round brackets. */
        public List<Term> arguments() {
            return parts().subList(symbol.siteLength(), parts().size());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }

        @Override
        public Sort sort() {
            return symbol.sort();
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Call(newOrigin, symbol, newParts);
        }

        @Override
        boolean matches(Term other) {
            return symbol.equals(((Call) other).symbol) && parts().equals(other.parts());
        }
    }

    /** An operator on its operands. */
    public static final class Operation extends Term {
        private final Operator operator;

        public Operation(Origin origin, Operator operator, List<Term> operands) {
            super(origin, operator.spelling().hashCode(), operands);
            this.operator = operator;
        }

        public Operator operator() {
            return operator;
        }

        /** A time, and how often a derivative is taken along it. */
        public record Order(Symbol time, Term count) {}

        /** For a derivative, returns its times with their orders, as they are written. */
        public List<Order> orders() {
            List<Order> orders = new ArrayList<>();
            for (Term part : parts().subList(operator.differentiated(), parts().size())) {
                boolean raised = part.is(Operator.POWER);
                orders.add(
                        new Order(((Call) (raised ? part.part(0) : part)).symbol(), raised ? part.part(1) : Terms.ONE));
            }
            return orders;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.operation(this);
        }

        @Override
        public Sort sort() {
            return switch (operator) {
                case NEGATE -> part(0).sort() == Sort.INTEGER ? Sort.INTEGER : Sort.SCALAR;
                case POWER, DIFF, HIROTA -> Sort.SCALAR;
                case RANGE, LIST -> Sort.LIST;
                case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN, AND, OR, NOT, EVEN, ODD -> Sort.CONDITION;
            };
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Operation(newOrigin, operator, newParts);
        }

        @Override
        boolean matches(Term other) {
            return other.is(operator) && parts().equals(other.parts());
        }
    }

    /** Two or more operands, combined from the left. It is flat, so a long sum is not a deep one. */
    public abstract static sealed class Chain extends Term {
        private final BitSet inverted;

        private Chain(Origin origin, int seed, List<Term> operands, BitSet inverted) {
            super(origin, seed + inverted.hashCode(), operands);
            this.inverted = (BitSet) inverted.clone();
        }

        /** Whether an operand is subtracted, or divides. The first never is. */
        public final boolean isInverted(int index) {
            return inverted.get(index);
        }

        final BitSet inverted() {
            return inverted;
        }

        final boolean hasOnlyIntegers() {
            for (Term part : parts()) {
                if (part.sort() != Sort.INTEGER) {
                    return false;
                }
            }
            return true;
        }

        @Override
        final boolean matches(Term other) {
            return inverted.equals(((Chain) other).inverted) && parts().equals(other.parts());
        }
    }

    /** Operands joined by {@code +} and {@code -}. */
    public static final class Sum extends Chain {
        public Sum(Origin origin, List<Term> operands, BitSet subtracted) {
            super(origin, '+', operands, subtracted);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sum(this);
        }

        @Override
        public Sort sort() {
            return hasOnlyIntegers() ? Sort.INTEGER : Sort.SCALAR;
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Sum(newOrigin, newParts, inverted());
        }
    }

    /** Operands joined by {@code *} and {@code /}. */
    public static final class Product extends Chain {
        public Product(Origin origin, List<Term> operands, BitSet dividing) {
            super(origin, '*', operands, dividing);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.product(this);
        }

        @Override
        public Sort sort() {
            return inverted().isEmpty() && hasOnlyIntegers() ? Sort.INTEGER : Sort.SCALAR;
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Product(newOrigin, newParts, inverted());
        }
    }

    /** {@code FORM(BODY for LOOPS)}. Its parts are the body and then the terms of the loops. */
    public static final class Comprehension extends Term {
        /** What is made of the body's values. */
        public enum Form {
            SUM("sum"),
            PRODUCT("prod"),
            DETERMINANT("det"),
            /** It reads only the entries above the diagonal. */
            PFAFFIAN("pf"),
            MATRIX("matrix"),
            LIST("");

            private final String spelling;

            Form(String spelling) {
                this.spelling = spelling;
            }

            /** Returns its name in the notation. */
            public String spelling() {
                return spelling;
            }
        }

        private final Form form;
        private final Loops loops;

        public Comprehension(Origin origin, Form form, Term body, Loops loops) {
            super(origin, form.spelling.hashCode(), Terms.join(List.of(body), loops.terms()));
            this.form = form;
            this.loops = loops;
        }

        public Form form() {
            return form;
        }

        public Term body() {
            return part(0);
        }

        public Loops loops() {
            return loops;
        }

        /** Returns the same term with other variables for its loops. */
        Comprehension renamed(List<Binder> variables) {
            List<Term> renamed = new ArrayList<>();
            for (Term part : parts()) {
                renamed.add(Substitution.of(loops.variables(), Terms.uses(variables))
                        .in(part));
            }
            Loops inner = loops.withTerms(renamed.subList(1, renamed.size()));
            return new Comprehension(
                    origin(), form, renamed.get(0), new Loops(variables, inner.lists(), inner.guard()));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.comprehension(this);
        }

        @Override
        public Sort sort() {
            return switch (form) {
                case LIST -> Sort.LIST;
                case MATRIX -> Sort.MATRIX;
                case SUM, PRODUCT, DETERMINANT, PFAFFIAN -> Sort.SCALAR;
            };
        }

        @Override
        Term rebuilt(Origin newOrigin, List<Term> newParts) {
            return new Comprehension(
                    newOrigin, form, newParts.get(0), loops.withTerms(newParts.subList(1, newParts.size())));
        }

        @Override
        boolean matches(Term other) {
            Comprehension that = (Comprehension) other;
            return form == that.form
                    && loops.names().equals(that.loops.names())
                    && parts().equals(that.renamed(loops.variables()).parts());
        }
    }
}
