package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** Reads sums, products and lists over loops. A range is cut where a condition on its variable changes. */
final class FoldReader {
    private static final int MOST_CUTS = 4;

    private final TermReader reader;
    private final Term.Comprehension loop;

    FoldReader(TermReader reader, Term.Comprehension loop) {
        this.reader = reader;
        this.loop = loop;
    }

    /** Reads the loops from one level inwards. */
    Meaning read(int level, Map<Binder, Meaning> scope) {
        Loops loops = loop.loops();
        if (level == loops.variables().size()) {
            return reader.decide(loops.guard(), scope) ? reader.read(loop.body(), scope) : joined(List.of());
        }
        Function<Meaning, Meaning> inner =
                item -> read(level + 1, TermReader.with(scope, loops.variables().get(level), item));
        return over(reader.items(loops.lists().get(level), scope).segments(), inner, 0);
    }

    private Meaning over(List<ListSegment> segments, Function<Meaning, Meaning> inner, int cuts) {
        return joined(
                segments.stream().map(segment -> over(segment, inner, cuts)).toList());
    }

    private Meaning over(ListSegment segment, Function<Meaning, Meaning> inner, int cuts) {
        Counter counter = segment.counter();
        boolean fixed = segment.length().isConstant();
        if (counter == null) {
            return inner.apply(segment.item());
        } else if (fixed && loop.form() != Term.Comprehension.Form.LIST) {
            return over(segment.writtenOut(), inner, cuts);
        }
        // A fresh counter is newer than every other in scope, so a test can be solved for it.
        Counter position = Counter.below(segment.length());
        try {
            return folded(segment.length(), position, inner.apply(segment.at(position.index())));
        } catch (Refusal refusal) {
            if (fixed) {
                return over(segment.writtenOut(), inner, cuts);
            } else if (refusal instanceof UndecidedIndex test && cuts < MOST_CUTS) {
                return over(segment.cutFor(test, position).orElseThrow(() -> test), inner, cuts + 1);
            }
            throw refusal;
        }
    }

    private Meaning folded(AffineIndex length, Counter position, Meaning body) {
        if (loop.form() != Term.Comprehension.Form.LIST) {
            Value general = Nonzero.defined(BlockPfaffian.expandedIn(body.value()));
            Function<AffineIndex, Value> at = t -> general.at(position, t);
            return new Meaning.Scalar(
                    loop.form() == Term.Comprehension.Form.SUM
                            ? SumAtom.over(length, at)
                            : ProductAtom.over(length, at),
                    TermReader.isExact(body));
        }
        List<ListSegment> items = body.segments();
        Refusal.unless(
                items.size() <= 1
                        && items.stream()
                                .allMatch(each -> each.counter() == null && !(each.item() instanceof LazyMatrix)),
                "a list of growing length holds matrices, or interleaves several items");
        return new Meaning.Items(items.stream()
                .map(each -> new ListSegment(length, position, each.item()))
                .toList());
    }

    private Meaning joined(List<Meaning> parts) {
        if (loop.form() == Term.Comprehension.Form.LIST) {
            return Meaning.Items.spliced(parts);
        }
        List<Value> values = parts.stream().map(Meaning::value).toList();
        return new Meaning.Scalar(
                loop.form() == Term.Comprehension.Form.SUM ? Value.sum(values) : Value.product(values),
                parts.stream().allMatch(TermReader::isExact));
    }
}
