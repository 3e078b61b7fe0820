package org.taucheck.pfaffian;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.internal.formulae.Formula;

/** A sequence of Pfaffian labels: the integers, or an indexed label such as star(j). */
public final class Series {
    /** The labels ..., 0, 1, 2, ... */
    public static final Series INTEGERS = new Series("", true);

    private final String name;
    private final boolean indexed;

    Series(String name, boolean indexed) {
        this.name = name;
        this.indexed = indexed;
    }

    /** Returns the labels name(j), for all integers j. */
    public static Series named(String name) {
        return new Series(name, true);
    }

    /** Returns one label. */
    public Label at(int index) {
        return new Label(this, Terms.number(index));
    }

    /** Returns the label whose index a formula gives. */
    public Label at(Expr index) {
        return new Label(this, Formula.termOf(index));
    }

    /** Returns the labels from {@code first} to {@code last}, both included; none if {@code last < first}. */
    public List<Label> range(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(this::at).toList();
    }

    /** Returns the labels from {@code first} to {@code last}, both included, where those may depend on the site. */
    public Labels range(Expr first, Expr last) {
        Term indices = Operator.RANGE.of(Formula.termOf(first), Formula.termOf(last));
        Binder j = Binder.integer("j");
        return new Labels.Range(
                equals(INTEGERS)
                        ? indices
                        : new Term.Comprehension(
                                Origin.NONE,
                                Term.Comprehension.Form.LIST,
                                term(j.term()),
                                new Loops(List.of(j), List.of(indices), null)));
    }

    /** As {@link #range(Expr, Expr)}. */
    public Labels range(int first, Expr last) {
        return range(Expr.of(first), last);
    }

    boolean isIndexed() {
        return indexed;
    }

    /** Returns the label with an index, as a term. */
    Term term(Term index) {
        return equals(INTEGERS)
                ? index
                : Symbol.of(Symbol.Kind.LABEL, name, indexed ? 1 : 0)
                        .build()
                        .call(indexed ? List.of(index) : List.of());
    }

    /** Writes the label whose index reads as given. */
    String describe(String index) {
        return !indexed ? name : name.isEmpty() ? index : name + "(" + index + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && indexed == series.indexed && name.equals(series.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return describe("i");
    }
}
