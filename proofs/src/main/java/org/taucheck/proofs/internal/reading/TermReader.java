package org.taucheck.proofs.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.exact.partial.PartialEvaluator;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.exact.partial.SymbolicRange;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** Gives a term its meaning at a symbolic site, as the evaluator would at each of the sites that it stands for. */
public final class TermReader {
    private final CallReader calls;
    private final ChainRule derivatives;
    private final ReadingHints hints;

    private final Divisors divisors = new Divisors();
    private final FlowTrail trail;
    private final PartialEvaluator<Meaning, AffineIndex> evaluator = new PartialEvaluator<>(new SiteAnswers(this));

    public TermReader(ReadingHints hints) {
        this(hints, datum -> new TermReader(hints, any -> true).flowsEverywhere(datum));
    }

    private TermReader(ReadingHints hints, Predicate<Symbol> alwaysFlows) {
        this.hints = hints;
        this.trail = new FlowTrail(alwaysFlows);
        this.calls = new CallReader(this, hints);
        this.derivatives = new ChainRule(this, hints);
    }

    /** Returns the closed forms that have been proved by induction so far. */
    public List<Lemma> lemmas() {
        return calls.lemmas();
    }

    /** Returns what is known of the divisors that have been read so far. */
    public Divisors divisors() {
        return divisors;
    }

    /** Returns what chooses its clauses, decides its guards and counts its ranges. */
    public PartialEvaluator<Meaning, AffineIndex> evaluator() {
        return evaluator;
    }

    FlowTrail trail() {
        return trail;
    }

    /** Refuses unless the flows of all the data under the derivatives so far have been read. */
    public void requireAllFlows() {
        trail.requireComplete();
    }

    private boolean flowsEverywhere(Symbol datum) {
        return Refusal.orNothing(() -> derivatives.ratesAtAllIndices(datum)).isPresent() && !divisors.hasDoubts();
    }

    /** Returns the clause that a call of a function takes. */
    public ClauseChoice choiceOf(Term.Call call, Map<Binder, Meaning> scope) {
        return ClauseChoice.of(this, call.symbol().clauses(), readAll(call.parts(), scope), Symmetry.NONE, 0)
                .orElseThrow(() -> new Refusal("no clause matches"));
    }

    public Meaning read(Term term, Map<Binder, Meaning> scope) {
        Deadline.check();
        divisors.before(term);
        Meaning meaning = meaningOf(term, scope);
        divisors.after(term, meaning);
        return meaning;
    }

    private Meaning meaningOf(Term term, Map<Binder, Meaning> scope) {
        try {
            if (term instanceof Term.Literal literal) {
                return new Meaning.Scalar(Value.of(literal.value()), true);
            } else if (term instanceof Term.Variable variable) {
                Meaning bound = scope.get(variable.binder());
                if (bound == null) {
                    throw new Refusal(variable + " has no value here");
                }
                return bound;
            } else if (term instanceof Term.Call call) {
                return call(call, scope);
            } else if (term instanceof Term.Chain chain) {
                return chain(chain, scope);
            } else if (term instanceof Term.Comprehension loop) {
                return comprehension(loop, scope);
            }
            return operation((Term.Operation) term, scope);
        } catch (Refusal refusal) {
            throw refusal.in(term);
        }
    }

    List<Meaning> readAll(List<Term> terms, Map<Binder, Meaning> scope) {
        return terms.stream().map(term -> read(term, scope)).toList();
    }

    /** Reads the list of a loop. */
    public Meaning.Items items(Term term, Map<Binder, Meaning> scope) {
        if (read(term, scope) instanceof Meaning.Items items) {
            return items;
        }
        throw new Refusal("a loop runs over something that is no list").in(term);
    }

    /** Returns whether a condition holds, or throws {@link UndecidedIndex} if that varies. A missing one holds. */
    public boolean decide(@Nullable Term condition, Map<Binder, Meaning> scope) {
        return evaluator.holds(condition, scope);
    }

    /** Returns a scope with one more variable. */
    public static Map<Binder, Meaning> with(Map<Binder, Meaning> scope, Binder variable, Meaning meaning) {
        Map<Binder, Meaning> wider = new HashMap<>(scope);
        wider.put(variable, meaning);
        return wider;
    }

    static boolean isExact(Meaning meaning) {
        return meaning instanceof Meaning.Scalar scalar && scalar.exact();
    }

    private Meaning call(Term.Call call, Map<Binder, Meaning> scope) {
        Symbol symbol = call.symbol();
        BigFraction constant = symbol.constant();
        if (constant != null) {
            return new Meaning.Scalar(Value.of(constant), true);
        }
        if (symbol.kind() == Symbol.Kind.BUILT_IN) {
            return BuiltinRules.apply(symbol.name(), () -> readAll(call.parts(), scope));
        }
        List<Meaning> arguments = readAll(call.parts(), scope);
        return switch (symbol.kind()) {
            case DATUM -> {
                Value entry = DataArray.of(symbol)
                        .at(Stream.concat(
                                        indices(arguments).stream(),
                                        symbol.variables().stream().map(time -> AffineIndex.ZERO))
                                .toList());
                trail.read(symbol, entry);
                yield Meaning.generic(entry);
            }
            case LABEL -> new Meaning.Tag(symbol, indices(arguments));
            case FUNCTION -> calls.call(new SymbolicCall(symbol, arguments));
            case FAMILY -> {
                List<Meaning> site = arguments.subList(0, symbol.siteLength());
                yield Meaning.generic(BlockReader.pfaffian(
                        Meaning.Items.spliced(arguments.subList(site.size(), arguments.size())),
                        (x, y) -> calls.element(symbol, site, x, y)));
            }

            default -> throw new Refusal(symbol + " has no formula to reason about");
        };
    }

    private static List<AffineIndex> indices(List<Meaning> arguments) {
        return arguments.stream().map(Meaning::index).toList();
    }

    private Meaning chain(Term.Chain chain, Map<Binder, Meaning> scope) {
        List<Meaning> operands = readAll(chain.parts(), scope);
        if (operands.stream().anyMatch(LazyMatrix.class::isInstance)) {
            return LazyMatrix.of(chain, operands);
        }
        List<Value> values = new ArrayList<>();
        for (Meaning operand : operands) {
            Value value = operand.value();
            values.add(
                    !chain.isInverted(values.size())
                            ? value
                            : chain instanceof Term.Sum ? value.negated() : value.inverse());
        }
        return new Meaning.Scalar(
                chain instanceof Term.Sum ? Value.sum(values) : Value.product(values),
                operands.stream().allMatch(TermReader::isExact));
    }

    private Meaning comprehension(Term.Comprehension loop, Map<Binder, Meaning> scope) {
        return switch (loop.form()) {
            case DETERMINANT, PFAFFIAN -> Meaning.generic(BlockReader.read(this, loop, scope));
            case SUM, PRODUCT, LIST ->
                SubsetSums.isOne(loop)
                        ? Meaning.generic(SubsetSums.read(this, hints, loop, scope))
                        : new FoldReader(this, loop).read(0, scope);
            case MATRIX -> LazyMatrix.of(this, loop, scope);
        };
    }

    private Meaning operation(Term.Operation operation, Map<Binder, Meaning> scope) {
        return switch (operation.operator()) {
            case NEGATE -> {
                Meaning operand = read(operation.part(0), scope);
                yield operand instanceof LazyMatrix matrix
                        ? matrix.times(Value.of(-1))
                        : new Meaning.Scalar(operand.value().negated(), isExact(operand));
            }
            case POWER -> {
                Meaning base = read(operation.part(0), scope);
                Meaning exponent = read(operation.part(1), scope);
                divisors.raised(operation, base, exponent.value());
                yield power(base, exponent);
            }
            case RANGE -> {
                SymbolicRange<AffineIndex> range = evaluator.range(operation, scope);
                yield new Meaning.Items(ListSegment.of(evaluator.count(range), t -> Meaning.of(range.item(t))));
            }
            case LIST -> Meaning.Items.spliced(readAll(operation.parts(), scope));
            case DIFF, HIROTA -> Meaning.generic(derivatives.read(operation, scope));
            default ->
                throw new Refusal(
                        "there is no rule for '" + operation.operator().spelling() + "'");
        };
    }

    private static Meaning power(Meaning base, Meaning exponent) {
        Refusal.unless(isExact(exponent), "an exponent is not a plain integer");
        return new Meaning.Scalar(
                exponent.value().asNumber() != null
                        ? base.value().pow(exponent.index().constant())
                        : PowerAtom.of(base.value(), exponent.value()),
                isExact(base));
    }
}
