package org.taucheck.internal.evaluator.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.builtins.Builtin;
import org.taucheck.internal.evaluator.definitions.Family;
import org.taucheck.internal.evaluator.definitions.FlowRate;
import org.taucheck.internal.evaluator.definitions.GenericArray;
import org.taucheck.internal.evaluator.definitions.Procedure;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Compiles each symbol that some terms reach, once. When it has finished, what it made is safe to share. */
public final class Linker {
    /** Knows the constants of everything compiled so far. */
    public final Interner constants = new Interner(null);

    private final Map<Symbol, Procedure> procedures = new HashMap<>();
    private final Map<Symbol, GenericArray> arrays = new HashMap<>();
    private final Map<Symbol, Integer> indices = new HashMap<>();
    private final List<Symbol> times = new ArrayList<>();
    private final Deque<Map.Entry<Procedure, Clause>> waiting = new ArrayDeque<>();
    private int indexCount;

    /** Returns the times of the files that the terms come from. */
    public List<Symbol> times() {
        return times;
    }

    /** Returns a compiler for terms that are evaluated in one frame. Call {@link #finish} before evaluating. */
    public TermCompiler compilerFor(List<Term> terms) {
        return new TermCompiler(this, differentiates(terms));
    }

    /** Compiles the clauses of the symbols met so far, and of those that they lead to. */
    public void finish() {
        while (!waiting.isEmpty()) {
            Map.Entry<Procedure, Clause> next = waiting.poll();
            Clause clause = next.getValue();
            next.getKey().add(new ClauseCompiler(compilerFor(clause.terms())).compile(clause));
        }
    }

    /** Whether some part is evaluated in another workspace than what stands around it. */
    private static boolean differentiates(List<Term> terms) {

        for (Symbol symbol : Terms.reachedFrom(terms)) {
            if (symbol.kind() == Symbol.Kind.TIME || symbol.host() == Builtin.SUBS || symbol.host() == Builtin.COEFF) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index under which a symbol keeps its values in a workspace. */
    int indexOf(Symbol symbol) {
        if (!indices.containsKey(symbol)) {
            indices.put(symbol, indexCount++);
        }
        return Objects.requireNonNull(indices.get(symbol));
    }

    int timeIndex(Symbol time) {
        if (!times.contains(time)) {
            times.addAll(time.times());
        }
        return times.indexOf(time);
    }

    Procedure procedure(Symbol symbol) {
        Procedure procedure = procedures.get(symbol);
        if (procedure == null) {
            procedure = symbol.kind() == Symbol.Kind.FAMILY
                    ? new Family(symbol, indexOf(symbol))
                    : new Procedure(symbol, symbol.name(), Cheapness.of(symbol) ? Procedure.NO_MEMO : indexOf(symbol));
            procedures.put(symbol, procedure);
            await(procedure, symbol.clauses());
        }
        return procedure;
    }

    GenericArray array(Symbol symbol) {
        GenericArray array = arrays.get(symbol);
        if (array == null) {
            for (Symbol other : arrays.keySet()) {
                boolean special = !symbol.variables().equals(other.variables())
                        || symbol.isVariable() != other.isVariable()
                        || symbol.constraint() != null
                        || other.constraint() != null;
                if (special && other.name().equals(symbol.name()) && other.arity() == symbol.arity()) {
                    throw Fault.of(
                            "the name " + symbol
                                    + " stands for two different things here: plain data, a variable, a function or a solution; rename one");
                }
            }
            array = new GenericArray(symbol, indexOf(symbol));
            arrays.put(symbol, array);
            symbol.variables().forEach(this::timeIndex);
            for (Symbol.Flow flow : symbol.flows()) {
                FlowRate rate = new FlowRate(symbol, flow, indexCount++);
                array.addFlow(timeIndex(flow.time()), rate);
                await(rate, flow.clauses());
            }
        }
        return array;
    }

    private void await(Procedure procedure, List<Clause> clauses) {
        for (Clause clause : clauses) {
            waiting.add(Map.entry(procedure, clause));
        }
    }
}
