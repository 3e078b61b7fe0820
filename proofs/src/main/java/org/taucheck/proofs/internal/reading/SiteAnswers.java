package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.exact.partial.SiteQuestions;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** Answers the partial evaluator from the ranges of the counters, or throws {@link UndecidedIndex}. */
final class SiteAnswers implements SiteQuestions<Meaning, AffineIndex> {
    private final TermReader reader;

    SiteAnswers(TermReader reader) {
        this.reader = reader;
    }

    @Override
    public Meaning read(Term term, Map<Binder, Meaning> scope) {
        return reader.read(term, scope);
    }

    @Override
    public @Nullable LabelParts<Meaning> label(Meaning value) {
        return value instanceof Meaning.Tag tag
                ? new LabelParts<>(
                        tag.symbol(),
                        tag.coordinates().stream().map(Meaning::of).toList())
                : null;
    }

    @Override
    public boolean isNumber(Meaning value, Term pattern) {
        if (!(value instanceof Meaning.Scalar scalar)) {
            return false;
        }
        Value number = Value.of(Objects.requireNonNull(Terms.valueOf(pattern)));
        if (!scalar.exact()
                && Nonzero.isShown(scalar.value().minus(number))
                && scalar.value().asNumber() == null) {
            return false;
        }
        return (scalar.exact() && scalar.value().asNumber() != null)
                ? scalar.value().equals(number)
                : scalar.decideEqual(new Meaning.Scalar(number, true));
    }

    @Override
    public boolean areEqual(Meaning a, Meaning b) {
        return a.decideEqual(b);
    }

    @Override
    public AffineIndex integer(Meaning value) {
        return value.index();
    }

    @Override
    public boolean isNatural(AffineIndex integer) {
        return integer.decideNatural();
    }

    @Override
    public AffineIndex quotient(AffineIndex integer, long divisor) {
        return integer.decideQuotient(divisor);
    }

    @Override
    public boolean isAmong(Meaning sought, Term list, Map<Binder, Meaning> scope) {
        List<ListSegment> segments = reader.items(list, scope).segments();
        Refusal.unless(
                sought.isLabel()
                        && segments.stream().allMatch(segment -> segment.item().isLabel()),
                "membership is tested among values that are not integers or labels");
        return segments.stream().anyMatch(segment -> contains(segment, sought));
    }

    private static boolean contains(ListSegment segment, Meaning sought) {
        Counter counter = segment.counter();
        if (counter == null || segment.length().isConstant()) {
            return segment.writtenOut().stream()
                    .anyMatch(single -> single.item().decideEqual(sought));
        }
        long step = segment.item().index().multipleOf(counter);
        Refusal.unless(Math.abs(step) == 1, "membership is tested in a list that is no plain range");
        AffineIndex position =
                sought.index().minus(segment.at(AffineIndex.ZERO).index()).times(step);
        return position.decideNatural()
                && segment.length().plus(-1).minus(position).decideNatural();
    }
}
