package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * What a name stands for. A symbol holds its own clauses, so a term can be evaluated with nothing else to hand.
 * Definitions may be recursive, so the clauses are given after the symbol is made: once, and before it is shared.
 */
public final class Symbol {
    /** The kinds of thing that a name can stand for. */
    public enum Kind {
        /** Generic data: a {@code param} or a {@code random}. */
        DATUM,
        /** A Pfaffian's label other than an integer. */
        LABEL,
        /** Something given by clauses. */
        FUNCTION,
        /** A family of Pfaffians. Its clauses give the elements, at a site and two labels. */
        FAMILY,
        /** What a flow goes along. */
        TIME,
        /** A parameter of an equation. Called with no argument, it is read at the site. */
        FIELD,
        /** A row of the table of built-in functions. */
        BUILT_IN,
        /** Code written in Java. */
        OPAQUE
    }

    /** The code behind a built-in or an opaque symbol. */
    public interface Host {
        /** Returns what a call gives. */
        Sort sort();

        /** Returns how a call is typeset, with #1, #2, ... for the arguments; or null for the usual way. */
        default @Nullable String latex() {
            return null;
        }
    }

    /**
     * The derivative of a datum along a time, which is 0 where no clause gives it.
     *
     * @param time the time
     * @param clauses tried from the top
     * @param span where the first stands
     */
    public record Flow(
            Symbol time, List<Clause> clauses, @Nullable Span span) {}

    /** The arity of a symbol that takes any number of arguments. */
    public static final int ANY_ARITY = -1;

    private final Kind kind;
    private final String name;
    private final int arity;
    private Symmetry symmetry = Symmetry.NONE;
    private boolean param;
    private boolean random;
    private @Nullable Span span;
    private @Nullable BigFraction setting;
    private @Nullable Host host;
    private String advice = "";
    private List<Clause> clauses = List.of();
    private List<Flow> flows = List.of();
    private List<Symbol> times = List.of();
    private List<Symbol> variables = List.of();
    private boolean solved;
    private boolean variable;
    private @Nullable Constraint constraint;
    private Sort sort = Sort.ANY;
    private boolean defined;

    private Symbol(Kind kind, String name, int arity) {
        this.kind = kind;
        this.name = name;
        this.arity = arity;
    }

    /** Starts a symbol. A family's arity counts its site and two labels. */
    public static Builder of(Kind kind, String name, int arity) {
        return new Builder(new Symbol(kind, name, arity));
    }

    /** Gives a symbol the facts of its declaration. */
    public static final class Builder {
        private final Symbol symbol;

        private Builder(Symbol symbol) {
            this.symbol = symbol;
        }

        /** Says where it is declared. */
        public Builder at(Span span) {
            symbol.span = span;
            return this;
        }

        /** Gives a datum a symmetry in its first two arguments. */
        public Builder symmetry(Symmetry symmetry) {
            symbol.symmetry = symmetry;
            return this;
        }

        /** Says whether a datum is a {@code param}: a constant of the problem, on which coefficients may depend. */
        public Builder param(boolean param) {
            symbol.param = param;
            return this;
        }

        /** Says whether a family's elements are generic where no clause gives them. */
        public Builder random(boolean random) {
            symbol.random = random;
            return this;
        }

        /** Puts a number in place of a generic scalar or of a definition without arguments. */
        public Builder setTo(@Nullable BigFraction number) {
            symbol.setting = number;
            return this;
        }

        /** Makes a datum an arbitrary function of some times. */
        public Builder dependingOn(List<Symbol> times) {
            symbol.variables = List.copyOf(times);
            return this;
        }

        /** Says whether a datum is to be given a {@link Constraint}. */
        public Builder solved(boolean solved) {
            symbol.solved = solved;
            return this;
        }

        /** Names the code behind it. */
        public Builder host(Host host) {
            symbol.host = host;
            return this;
        }

        /** Gives the advice for a call that no clause matches, with %s for what is being computed. */
        public Builder advice(String advice) {
            symbol.advice = advice;
            return this;
        }

        /** Returns the symbol. */
        public Symbol build() {
            return symbol;
        }
    }

    /** Gives a function or a family its clauses. */
    public Symbol define(List<Clause> all) {
        defineOnce();
        clauses = List.copyOf(all);
        Sort joined = null;
        for (Clause clause : all) {
            joined = joined == null
                    ? clause.body().sort()
                    : joined.or(clause.body().sort());
        }
        sort = joined == null ? Sort.ANY : joined;
        return this;
    }

    /** Gives a datum its flows. */
    public void defineFlows(List<Flow> all) {
        defineOnce();
        flows = List.copyOf(all);
    }

    /** Tells a time all the times of its file, in order. */
    public void defineTimes(List<Symbol> all) {
        defineOnce();
        times = List.copyOf(all);
    }

    /** Gives a datum the equations that it solves. */
    public void constrain(Constraint equations) {
        if (!solved || constraint != null) {
            throw new IllegalStateException(name + " awaits no equations");
        }
        constraint = equations;
    }

    private void defineOnce() {
        if (defined) {
            throw new IllegalStateException(name + " is already defined");
        }
        defined = true;
    }

    /** Returns its kind. */
    public Kind kind() {
        return kind;
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns the number of its arguments. */
    public int arity() {
        return arity;
    }

    /** Returns how many of a call's arguments stand in square brackets. */
    public int siteLength() {
        return kind == Kind.FAMILY ? arity - 2 : 0;
    }

    /** Returns a datum's symmetry. */
    public Symmetry symmetry() {
        return symmetry;
    }

    /** Whether it is a {@code param}. */
    public boolean isParam() {
        return param;
    }

    /** Whether it is a {@code random pfaffian}. */
    public boolean isRandom() {
        return random;
    }

    /** Returns where it is declared, or first defined. */
    public @Nullable Span span() {
        return span;
    }

    /** Returns the number that it is set to. A datum with flows still follows them from there. */
    public @Nullable BigFraction setting() {
        return setting;
    }

    /** Returns the number that stands for it everywhere, if there is one. */
    public @Nullable BigFraction constant() {
        return flows.isEmpty() ? setting : null;
    }

    /** Whether it is set to a number but moves, so that the number takes its place last of all. */
    public boolean isSetLast() {
        return setting != null && !flows.isEmpty();
    }

    /** Returns the code behind a built-in or an opaque symbol. */
    public @Nullable Host host() {
        return host;
    }

    /** Returns the advice for a call that no clause matches, or an empty string. */
    public String advice() {
        return advice;
    }

    /** Returns the clauses, which are tried from the top. */
    public List<Clause> clauses() {
        return clauses;
    }

    /** Returns a datum's flows. */
    public List<Flow> flows() {
        return flows;
    }

    /** Whether it is declared as a {@code variable}: its one flow is 1, along the time of its own name. */
    public boolean isVariable() {
        return variable;
    }

    /** Makes a datum a variable along a time. */
    public void defineAsVariable(Symbol time) {
        defineFlows(List.of(new Flow(time, List.of(new Clause(call(), null, Terms.ONE, span)), span)));
        variable = true;
    }

    /** Returns the times of which a datum is an arbitrary function. */
    public List<Symbol> variables() {
        return variables;
    }

    /** Returns the equations that a datum solves, or null if it is wholly generic. */
    public @Nullable Constraint constraint() {
        return constraint;
    }

    /** Whether a datum changes along a time: by a flow, or as an arbitrary function. */
    public boolean movesAlong(Symbol time) {
        return variables.contains(time)
                || flows.stream().anyMatch(flow -> flow.time().equals(time));
    }

    /** Returns a time and the others of its file, in order. */
    public List<Symbol> times() {
        return times;
    }

    /** Returns its own clauses and those of its flows. */
    public List<Clause> allClauses() {
        List<Clause> all = new ArrayList<>(clauses);
        for (Flow flow : flows) {
            all.addAll(flow.clauses());
        }
        return all;
    }

    /** Returns what a call gives. */
    public Sort sort() {
        if (setting != null && kind == Kind.FUNCTION) {
            return setting.isInteger() ? Sort.INTEGER : Sort.SCALAR;
        }
        return switch (kind) {
            case DATUM, FAMILY -> Sort.SCALAR;
            case LABEL -> Sort.LABEL;
            case FUNCTION, TIME, FIELD -> sort;
            case BUILT_IN, OPAQUE -> Objects.requireNonNull(host).sort();
        };
    }

    /** Returns a call. */
    public Term.Call call(List<? extends Term> arguments) {
        return new Term.Call(Origin.NONE, this, List.copyOf(arguments));
    }

    /** Returns a call. */
    public Term.Call call(Term... arguments) {
        return call(List.of(arguments));
    }

    /** Fields, labels and plain data are nothing but their names; any other symbol equals only itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        return other instanceof Symbol that
                && kind == that.kind
                && name.equals(that.name)
                && (kind == Kind.FIELD || (arity == that.arity && isJustAName() && that.isJustAName()));
    }

    private boolean isJustAName() {
        return kind == Kind.LABEL
                || (kind == Kind.DATUM
                        && flows.isEmpty()
                        && variables.isEmpty()
                        && !solved
                        && setting == null
                        && symmetry == Symmetry.NONE);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
