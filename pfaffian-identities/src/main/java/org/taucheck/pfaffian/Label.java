package org.taucheck.pfaffian;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.formulae.Formula;

/** A row and column of a Pfaffian: an integer, a name such as d, or a member of a {@link Series}. */
public final class Label extends Labels {
    private final Series series;
    private final Term index;

    Label(Series series, Term index) {
        this.series = series;
        this.index = index;
    }

    /** Returns an integer label. */
    public static Label of(int integer) {
        return Series.INTEGERS.at(integer);
    }

    /** Returns the integer label that a formula gives. */
    public static Label of(Expr integer) {
        return Series.INTEGERS.at(integer);
    }

    /** Returns a label without an index. */
    public static Label named(String name) {
        return new Label(new Series(name, false), Terms.ZERO);
    }

    /** Returns some labels followed by a list of others. */
    public static List<Label> join(List<Label> first, List<Label> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }

    /** Whether it is a member of a series. */
    public boolean isIn(Series wanted) {
        return series.equals(wanted);
    }

    /** Returns its index in its series; 0 for a label without one. */
    public Expr index() {
        return Formula.of(index);
    }

    /** Returns the next label of its series. A label without an index stays as it is. */
    public Label next() {
        if (!series.isIndexed()) {
            return this;
        }
        return new Label(
                series,
                index instanceof Term.Literal number
                        ? Terms.number(number.value().add(1))
                        : Terms.shifted(index, 1));
    }

    Series series() {
        return series;
    }

    boolean isFixed() {
        return index instanceof Term.Literal;
    }

    /** Whether the two are written alike. */
    boolean isSame(Label other) {
        return series.equals(other.series) && index.equals(other.index);
    }

    @Override
    Term term() {
        return series.term(index);
    }

    /**
     * Whether the two are the same label.
     *
     * @throws InputException if they are of one series and that depends on an index which is still open, as it is in an
     *     {@link Evolution.Rule}
     */
    @Override
    public boolean equals(@Nullable Object other) {
        if (other instanceof Label label
                && series.equals(label.series)
                && !isSame(label)
                && !(isFixed() && label.isFixed())) {
            throw new InputException(
                    "whether " + this + " is " + label + " depends on an index, so Java cannot branch on it"
                            + "\nExempt a label with Evolution.keeping, or use Expr.function(\"delta\", ...) on the indices.");
        }
        return other instanceof Label label && isSame(label);
    }

    @Override
    public int hashCode() {
        return 1021 * series.hashCode() + index.hashCode();
    }

    @Override
    public String toString() {
        return series.describe(Printer.tight().print(index));
    }
}
