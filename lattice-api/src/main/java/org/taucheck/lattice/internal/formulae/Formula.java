package org.taucheck.lattice.internal.formulae;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeValues;

/** The one implementation of {@link Expr}: a term in the coordinates of a site. */
public final class Formula implements Expr, SiteFunction {
    /** A sum or a product is built an operand at a time, and is only copied into a flat term when that is asked for. */
    private record Link(Formula before, Term operand, boolean sum, boolean inverted) {}

    private static final int LARGE = 2_000;
    private static final int SHARING = 20;

    private final @Nullable Link link;
    private volatile @Nullable Term term;

    private Formula(@Nullable Term term, @Nullable Link link) {
        this.term = term;
        this.link = link;
    }

    /** Returns the formula of a term. */
    public static Expr of(Term term) {
        return new Formula(term, null);
    }

    /** Returns the term of a formula. */
    public static Term termOf(Expr expr) {
        if (expr instanceof Formula formula) {
            return formula.term();
        }
        throw new IllegalArgumentException("formulae come from Expr's factories and from Field: " + expr.getClass());
    }

    /** Returns the terms of some formulae. */
    public static List<Term> termsOf(List<? extends Expr> exprs) {
        List<Term> terms = new ArrayList<>();
        for (Expr expr : exprs) {
            terms.add(termOf(expr));
        }
        return terms;
    }

    /** Returns a sum, a product or a minor with one or two variables, which all run from one end to the other. */
    public static Expr loop(
            Term.Comprehension.Form form, Expr first, Expr last, int variables, Function<List<Expr>, Expr> body) {
        List<Binder> binders =
                Stream.of("i", "j").limit(variables).map(Binder::integer).toList();
        Term range = Operator.RANGE.of(termOf(first), termOf(last));
        Term inside = termOf(
                body.apply(binders.stream().map(binder -> of(binder.term())).toList()));
        return of(new Term.Comprehension(
                Origin.NONE, form, inside, new Loops(binders, Collections.nCopies(variables, range), null)));
    }

    private Term term() {
        Term known = term;
        if (known == null) {
            known = flattened(Objects.requireNonNull(link));
            term = known;
        }
        return known;
    }

    private static Term flattened(Link last) {
        Deque<Link> links = new ArrayDeque<>(List.of(last));
        for (Link link = last.before.link; link != null && link.sum == last.sum; link = link.before.link) {
            links.push(link);
        }
        Term start = links.getFirst().before.term();
        boolean extended = last.sum ? start instanceof Term.Sum : start instanceof Term.Product;
        List<Term> operands = new ArrayList<>(extended ? start.parts() : List.of(start));
        BitSet inverted = new BitSet();
        for (int i = 1; i < operands.size(); i++) {
            inverted.set(i, ((Term.Chain) start).isInverted(i));
        }
        for (Link link : links) {
            inverted.set(operands.size(), link.inverted);
            operands.add(link.operand);
        }
        return last.sum
                ? new Term.Sum(Origin.NONE, operands, inverted)
                : new Term.Product(Origin.NONE, operands, inverted);
    }

    private Expr joined(Expr other, boolean sum, boolean inverted) {
        return new Formula(
                null,
                new Link(
                        link != null && link.sum == sum ? this : new Formula(named(term()), null),
                        named(termOf(other)),
                        sum,
                        inverted));
    }

    /** Iterating a map doubles a formula's written size at each step. A definition in its place is computed once. */
    private static Term named(Term term) {
        if (term.size() < LARGE || term.size() < (double) term.depth() * term.depth()) {
            return term;
        }
        Set<Term> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Term> all = Terms.within(term);
        distinct.addAll(all);
        if (all.size() < SHARING * distinct.size() || all.stream().anyMatch(part -> part.calls(Symbol.Kind.FIELD))) {
            return term;
        }
        List<Term> variables = Terms.uses(List.copyOf(Terms.freeVariables(term)));
        Symbol part =
                Symbol.of(Symbol.Kind.FUNCTION, "shared_part", variables.size()).build();
        return part.define(List.of(new Clause(part.call(variables), null, term, null)))
                .call(variables);
    }

    @Override
    public Expr plus(Expr other) {
        return joined(other, true, false);
    }

    @Override
    public Expr minus(Expr other) {
        return joined(other, true, true);
    }

    @Override
    public Expr times(Expr other) {
        return joined(other, false, false);
    }

    @Override
    public Expr dividedBy(Expr other) {
        return joined(other, false, true);
    }

    @Override
    public Expr negated() {
        return of(Operator.NEGATE.of(term()));
    }

    @Override
    public Expr pow(Expr exponent) {
        return of(Operator.POWER.of(term(), termOf(exponent)));
    }

    @Override
    public Term at(List<Term> site) {
        List<Binder> axes = Binder.coordinates(site.size());
        for (Binder variable : Terms.freeVariables(term())) {
            if (variable.axis() != null && !axes.contains(variable)) {
                throw Fault.of(this + " reads axis " + variable.axis() + ", but the site " + site + " has only "
                        + site.size() + "; axes are counted from 0");
            }
        }
        if (site.equals(Terms.uses(axes))) {
            return term();
        }
        return Terms.deeply(
                term(),
                () -> Terms.rewritten(
                        Substitution.of(axes, site).in(term()),
                        part -> part.calls(Symbol.Kind.FIELD) && part.parts().isEmpty() ? part.withParts(site) : part));
    }

    @Override
    public <E> LatticeValues<E> over(Draw<E> draw) {
        return LatticeFunctions.values(this, draw);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && Terms.deeply(term(), () -> term().equals(that.term()));
    }

    @Override
    public int hashCode() {
        return term().hashCode();
    }

    @Override
    public String toString() {
        return DistinctNames.in(List.of(term()), Printer.tau()).print(term());
    }
}
