package org.taucheck.proofs.internal.reading;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AnalyticAtom;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.ShiftOperators;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;

/** Differentiates normal forms along the flows, by the chain rule. */
final class ChainRule {
    private static final int HIGHEST_ORDER = 16;

    private record Along(FormAtom atom, Symbol time) {}

    private final TermReader reader;
    private final ReadingHints hints;
    private final Map<Along, Value> known = new HashMap<>();
    private final Set<FormAtom> commuting = new HashSet<>();
    private boolean testingFlows;

    ChainRule(TermReader reader, ReadingHints hints) {
        this.reader = reader;
        this.hints = hints;
    }

    /** Reads {@code diff} or {@code hirota}. */
    Value read(Term.Operation derivative, Map<Binder, Meaning> scope) {
        List<Term> functions =
                derivative.parts().subList(0, derivative.operator().differentiated());
        FlowTrail.Traced<List<Value>> operands = reader.trail()
                .apart(() -> reader.readAll(functions, scope).stream()
                        .map(Meaning::value)
                        .toList());
        if (functions.stream()
                .flatMap(function -> Terms.freeVariables(function).stream())
                .map(scope::get)
                .anyMatch(
                        passed -> passed != null && !TermReader.isExact(passed) && !(passed instanceof Meaning.Tag))) {
            reader.trail().passed();
        }
        List<AffineIndex> counts = derivative.orders().stream()
                .map(order -> reader.read(order.count(), scope).index())
                .toList();
        Value value = reader.trail()
                .apart(() -> derivative(operands.result(), derivative.orders(), counts))
                .result();
        readFlows(operands.entries(), derivative.orders(), counts);
        return value;
    }

    private Value derivative(List<Value> operands, List<Term.Operation.Order> orders, List<AffineIndex> counts) {
        Value f = operands.get(0);
        if (operands.size() > 1) {
            return hirota(
                    f,
                    operands.get(1),
                    steps(orders, counts, "the order of a Hirota derivative is not a small fixed number"));
        }
        for (int i = 0; i < orders.size(); i++) {
            f = along(f, orders.get(i).time(), counts.get(i));
        }
        return f;
    }

    /** Returns each time as often as its order says. */
    private static List<Symbol> steps(List<Term.Operation.Order> orders, List<AffineIndex> counts, String otherwise) {
        List<Symbol> times = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            AffineIndex count = counts.get(i);
            Refusal.unless(count.isConstant() && count.isAtLeast(0) && count.constant() <= HIGHEST_ORDER, otherwise);
            times.addAll(
                    Collections.nCopies((int) count.constant(), orders.get(i).time()));
        }
        return times;
    }

    /** Reads the flows of some entries, and of those that they lead to, whether or not the derivative depends on them. */
    private void readFlows(Set<DataAtom> entries, List<Term.Operation.Order> orders, List<AffineIndex> counts) {
        if (entries.isEmpty()) {
            return;
        }
        List<Symbol> times = steps(
                orders,
                counts,
                "the order of a derivative grows, and some flow does not evidently have a value at all indices");
        for (List<Symbol> sequence : new LinkedHashSet<>(List.of(times, Lists.reverse(times)))) {
            Set<DataAtom> reached = new LinkedHashSet<>(entries);
            for (Symbol time : sequence) {
                for (DataAtom entry : List.copyOf(reached)) {
                    reader.trail().apart(() -> along(entry, time));
                    reached.addAll(reader.trail()
                            .apart(() -> rateOf(entry.array(), entry.indices(), time))
                            .entries());
                }
            }
            reader.trail().add(reached);
        }
    }

    /** Returns the rates of a datum along its own flows, at indices that run over all the integers. */
    List<Value> ratesAtAllIndices(Symbol datum) {
        Value entry = DataArray.of(datum)
                .at(IntStream.range(0, datum.arity() + datum.variables().size())
                        .mapToObj(i -> i < datum.arity() ? Counter.integer().index() : AffineIndex.ZERO)
                        .toList());
        return datum.flows().stream().map(flow -> along(entry, flow.time())).toList();
    }

    /** A derivative of a symbolic order is guessed, and checked by induction on the order. */
    private Value along(Value value, Symbol time, AffineIndex count) {
        Refusal.unless(count.decideNatural(), "a derivative has a negative order");
        if (count.isConstant() && count.constant() <= HIGHEST_ORDER) {
            return along(value, Collections.nCopies((int) count.constant(), time));
        }
        Counter n = Counter.natural();
        Value general = Nonzero.defined(hints.repeated(value, each -> along(each, time), n.index()));
        Refusal.unless(
                general.at(n, AffineIndex.ZERO).isSameAs(value)
                        && along(general, time).isSameAs(general.shifted(n, 1)),
                "a derivative of growing order has no closed form");
        return general.at(n, count);
    }

    private Value along(Value value, List<Symbol> times) {
        return times.isEmpty() ? value : along(along(value, times.get(0)), times.subList(1, times.size()));
    }

    private Value hirota(Value f, Value g, List<Symbol> times) {
        if (times.isEmpty()) {
            return f.times(g);
        }
        List<Symbol> rest = times.subList(1, times.size());
        return hirota(along(f, times.get(0)), g, rest).minus(hirota(f, along(g, times.get(0)), rest));
    }

    private Value along(Value value, Symbol time) {
        List<Value> summands = new ArrayList<>();
        summands.add(along(value.numerator(), time).times(value.reciprocalOfDenominator()));
        value.divisors()
                .forEach((divisor, exponent) -> summands.add(along(divisor, time)
                        .times(new Value(AtomPolynomial.ONE, new TreeMap<>(Map.of(divisor, 1))))
                        .times(value)
                        .times(Value.of(-exponent))));
        return Value.sum(summands);
    }

    private Value along(AtomPolynomial polynomial, Symbol time) {
        List<Value> summands = new ArrayList<>();
        for (FormAtom atom : polynomial.atoms()) {
            Value rate = along(atom, time);
            if (!rate.isZero()) {
                polynomial
                        .collected(atom::equals)
                        .tailMap(PowerProduct.ONE, false)
                        .forEach((power, coefficient) -> summands.add(coefficient
                                .value()
                                .times(Value.of(power.degree()))
                                .times(atom.value().pow(power.degree() - 1L))
                                .times(rate)));
            }
        }
        return Value.sum(summands);
    }

    private Value along(FormAtom atom, Symbol time) {
        if (atom instanceof DataAtom entry) {
            requireCommuting(entry, time);
        }
        Value rate = known.get(new Along(atom, time));
        if (rate == null) {
            rate = compute(atom, time);
            known.put(new Along(atom, time), rate);
        }
        return rate;
    }

    private Value compute(FormAtom atom, Symbol time) {
        if (atom instanceof DataAtom entry) {
            return ofEntry(entry, time);
        } else if (atom instanceof PowerAtom power) {
            return atom.value().times(power.exponent()).times(logarithmic(power.base(), time));
        } else if (atom instanceof ProductAtom product) {
            return atom.value()
                    .times(SumAtom.over(
                            product.count(), t -> logarithmic(product.body().at(product.counter(), t), time)));
        } else if (atom instanceof SumAtom sum) {
            return SumAtom.over(sum.count(), t -> along(sum.body().at(sum.counter(), t), time));
        } else if (atom instanceof AnalyticAtom function) {
            return along(function.argument(), time)
                    .times(
                            function.isExponential()
                                    ? atom.value()
                                    : function.argument().inverse());
        } else if (atom instanceof BlockPfaffian pfaffian) {
            return PfaffianRates.of(pfaffian, value -> along(value, time), hints);
        }
        return Value.ZERO;
    }

    private Value logarithmic(Value value, Symbol time) {
        Value rate = along(value, time);
        return rate.isZero() ? rate : rate.times(Nonzero.inverse(value));
    }

    private Value ofEntry(DataAtom entry, Symbol time) {
        Symbol symbol = entry.array().symbol();
        if (entry.array().kind() != DataArray.Kind.GENERIC) {
            Refusal.unless(
                    entry.array().variant() >= 0
                            && Terms.reachedFrom(List.of(symbol.call())).stream()
                                    .allMatch(each -> each.flows().isEmpty()
                                            && each.variables().isEmpty()),
                    "the derivative of " + symbol + " has no closed form");
        }
        Refusal.unless(
                entry.inner().stream().allMatch(weight -> along(weight, time).isZero()),
                "a step's coefficients change along " + time);
        List<Counter> offsets = offsets(entry);
        Value rate = rateOf(entry.array(), moved(entry, offsets), time);
        for (int i = 0; i < offsets.size(); i++) {
            rate = ShiftOperators.apply(entry.inner().get(i), offsets.get(i), rate)
                    .at(offsets.get(i), AffineIndex.ZERO);
        }
        return rate;
    }

    /** The last indices of a function of variables are the orders of its derivatives, which commute with its flows. */
    private Value rateOf(DataArray array, List<AffineIndex> indices, Symbol time) {
        Symbol symbol = array.symbol();
        int arity = indices.size() - symbol.variables().size();
        int variable = symbol.variables().indexOf(time);
        if (variable >= 0) {
            return array.at(IntStream.range(0, indices.size())
                    .mapToObj(i -> indices.get(i).plus(i == arity + variable ? 1 : 0))
                    .toList());
        }
        List<Clause> clauses = symbol.flows().stream()
                .filter(flow -> flow.time().equals(time))
                .flatMap(flow -> flow.clauses().stream())
                .toList();
        Value rate = ClauseChoice.of(
                        reader,
                        clauses,
                        indices.subList(0, arity).stream().map(Meaning::of).toList(),
                        symbol.symmetry(),
                        0)
                .map(choice -> Nonzero.defined(
                        BlockPfaffian.expandedIn(choice.read(reader).value())))
                .orElse(Value.ZERO);
        for (int i = arity; i < indices.size() && !rate.isZero(); i++) {
            rate = along(rate, symbol.variables().get(i - arity), indices.get(i));
        }
        return rate;
    }

    private static List<Counter> offsets(DataAtom entry) {
        return entry.indices().stream().map(index -> Counter.natural()).toList();
    }

    /** Returns the indices of the plain entries that a weighted one is a sum of. */
    private static List<AffineIndex> moved(DataAtom entry, List<Counter> offsets) {
        return IntStream.range(0, offsets.size())
                .mapToObj(i -> entry.indices()
                        .get(i)
                        .plus(
                                entry.inner().get(i).equals(Value.ONE)
                                        ? AffineIndex.ZERO
                                        : offsets.get(i).index()))
                .toList();
    }

    /** The evaluator refuses flows that do not commute on a datum that is differentiated, and so does a proof. */
    private void requireCommuting(DataAtom entry, Symbol time) {
        if (testingFlows || entry.array().symbol().flows().isEmpty() || commuting.contains(entry)) {
            return;
        }
        testingFlows = true;
        try {
            Value plain = entry.array().at(moved(entry, offsets(entry)));
            for (Symbol.Flow flow : entry.array().symbol().flows()) {
                for (Symbol other : time.times()) {
                    Refusal.unless(
                            along(plain, List.of(flow.time(), other))
                                    .isSameAs(along(plain, List.of(other, flow.time()))),
                            "the flows " + flow.time() + " and " + other + " do not evidently commute on "
                                    + entry.array().name());
                }
            }
            commuting.add(entry);
        } finally {
            testingFlows = false;
        }
    }
}
