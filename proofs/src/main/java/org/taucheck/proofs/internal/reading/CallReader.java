package org.taucheck.proofs.internal.reading;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** Unfolds calls while their clauses are decided, and then turns to induction or to cases on the order of two indices. */
final class CallReader {
    private static final int DEEPEST = 300;

    /** As papers have them: plain labels, then integers, and then labels with indices. */
    private static final Comparator<Meaning> ORDER = Comparator.<Meaning, Integer>comparing(
                    label -> label instanceof Meaning.Tag
                            ? Integer.signum(label.coordinates().size()) * 2
                            : 1)
            .thenComparing(Meaning::kind);

    private final TermReader reader;
    private final ReadingHints hints;
    private final Inductions inductions;
    private final Map<SymbolicCall, FlowTrail.Traced<Meaning>> known = new HashMap<>();
    /** What the inductions have read, which their closed forms need not show. */
    private final Set<DataAtom> behindLemmas = new LinkedHashSet<>();

    private final Map<SymbolicCall, DataArray> arrays = new HashMap<>();
    private int depth;

    CallReader(TermReader reader, ReadingHints hints) {
        this.reader = reader;
        this.hints = hints;
        this.inductions = new Inductions(this, hints);
    }

    List<Lemma> lemmas() {
        return inductions.lemmas();
    }

    /** Returns a family's element, with its labels in one order of their kinds. */
    Value element(Symbol family, List<Meaning> site, Meaning x, Meaning y) {
        Refusal.unless(x.isLabel() && y.isLabel(), "a Pfaffian's label is neither an integer nor a declared label");
        if (x.equals(y)) {
            return Value.ZERO;
        } else if (ORDER.compare(x, y) > 0) {
            return element(family, site, y, x).negated();
        }
        return call(new SymbolicCall(
                        family, Stream.concat(site.stream(), Stream.of(x, y)).toList()))
                .value();
    }

    Meaning call(SymbolicCall call) {
        FlowTrail.Traced<Meaning> traced = inductions
                .knownValue(call)
                .map(value -> new FlowTrail.Traced<>(Meaning.generic(value), behindLemmas))
                .orElse(known.get(call));
        if (traced == null) {
            Refusal.unless(
                    depth < DEEPEST, "the recursion of " + call.symbol() + " does not reach a base case at every site");
            depth++;
            try {
                traced = reader.trail().apart(() -> compute(call));
            } finally {
                depth--;
            }
            known.put(call, traced);
        }
        reader.trail().add(traced.entries());
        Meaning meaning = traced.result();
        return hints.forgets(call.symbol()) && call.hasOnlyLabels() && meaning instanceof Meaning.Scalar
                ? Meaning.generic(unknown(call))
                : meaning;
    }

    private Meaning compute(SymbolicCall call) {
        Optional<ClauseChoice> choice;
        try {
            choice = choose(call);
        } catch (UndecidedIndex test) {
            FlowTrail.Traced<Optional<Value>> solved = reader.trail().apart(() -> inductions.solve(call));
            if (solved.result().isPresent()) {
                behindLemmas.addAll(solved.entries());
                reader.trail().add(behindLemmas);
            }
            return Meaning.generic(solved.result()
                    .or(() -> test.isAboutTheSite()
                            ? Optional.empty()
                            : MatrixByCases.formula(call, each -> unfold(each).value()))
                    .orElseThrow(() -> test));
        }
        return read(call, choice);
    }

    /** Takes one clause, which must be decided. */
    Meaning unfold(SymbolicCall call) {
        List<Meaning> labels = call.arguments()
                .subList(call.symbol().siteLength(), call.arguments().size());
        boolean repeated =
                call.symbol().kind() == Symbol.Kind.FAMILY && labels.get(0).equals(labels.get(1));
        return repeated ? Meaning.generic(Value.ZERO) : read(call, choose(call));
    }

    Optional<ClauseChoice> choose(SymbolicCall call) {
        Symbol symbol = call.symbol();
        return ClauseChoice.of(
                reader,
                symbol.clauses(),
                call.arguments(),
                symbol.kind() == Symbol.Kind.FAMILY ? Symmetry.SKEW : Symmetry.NONE,
                symbol.siteLength());
    }

    private Meaning read(SymbolicCall call, Optional<ClauseChoice> choice) {
        choice.ifPresent(each -> reader.divisors().taken(each.clause(), call.arguments()));
        return choice.map(each -> each.read(reader)).orElseGet(() -> Meaning.generic(withoutClause(call)));
    }

    private Value withoutClause(SymbolicCall call) {
        Refusal.unless(call.symbol().isRandom(), "no clause of " + call.symbol() + " matches");
        List<Meaning> labels = call.arguments()
                .subList(call.symbol().siteLength(), call.arguments().size());
        Refusal.unless(
                call.hasOnlyLabels()
                        && call.arguments().subList(0, call.symbol().siteLength()).stream()
                                .allMatch(Meaning.Scalar.class::isInstance)
                        && (call.isSkew()
                                || !labels.get(0).kind().equals(labels.get(1).kind())),
                "a random Pfaffian has labels with several indices, or a site that is not made of integers");
        return entry(call, DataArray.Kind.GENERIC);
    }

    /** Returns a call, which must be known to have a value, as an entry of an array of which nothing is known. */
    Value unknown(SymbolicCall call) {
        Refusal.unless(call.hasOnlyLabels(), "the recursion of " + call.symbol() + " has no closed form");
        return entry(call, DataArray.Kind.UNKNOWN);
    }

    private Value entry(SymbolicCall call, DataArray.Kind kind) {
        DataArray numbered = arrays.computeIfAbsent(call.shape(), shape -> shape.array(arrays.size() + 1, kind));
        return call.array(numbered.variant(), kind).at(call.coordinates());
    }
}
