package org.taucheck.proofs.internal.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.Value;

/**
 * A soliton sum as a determinant. By Cauchy's formula, the principal minors of eta(i)(p(i) - q(i))/(p(i) - q(j)) are the
 * products of eta(i), and of A(i, j) = (p(i) - p(j))(q(i) - q(j))/((p(i) - q(j))(q(i) - p(j))) for i &lt; j. Their sum over
 * all subsets is the determinant of that matrix plus the identity.
 */
final class SubsetSums {
    private static final String CAUSE = "a sum over subsets is not one of products over their members and their pairs";

    private final TermReader reader;
    private final Binder subset;
    private final Meaning.Items all;
    private Value single = Value.ONE;
    private Value pair = Value.ONE;

    private SubsetSums(TermReader reader, Binder subset, Meaning.Items all) {
        this.reader = reader;
        this.subset = subset;
        this.all = all;
    }

    /** Whether a loop is a sum over all the subsets of a list. */
    static boolean isOne(Term.Comprehension loop) {
        return loop.form() == Term.Comprehension.Form.SUM
                && loop.loops().lists().size() == 1
                && calls(loop.loops().lists().get(0), "subsets");
    }

    private static boolean calls(Term term, String builtIn) {
        return term instanceof Term.Call call
                && call.calls(Symbol.Kind.BUILT_IN)
                && call.symbol().name().equals(builtIn)
                && call.parts().size() == 1;
    }

    static Value read(TermReader reader, ReadingHints hints, Term.Comprehension sum, Map<Binder, Meaning> scope) {
        Term range = sum.loops().lists().get(0).part(0);
        Refusal.unless(
                range.is(Operator.RANGE) && range.parts().size() == 2, "the subsets are not those of a plain range");
        SubsetSums factors = new SubsetSums(reader, sum.loops().variables().get(0), reader.items(range, scope));
        AffineIndex size = factors.all.length();
        factors.requireEverySubset(sum.loops().guard(), scope);
        List<Term.Comprehension> products = factors.factorsOf(sum.body());
        if (size.equals(AffineIndex.ZERO)) {
            return Value.ONE;
        }
        products.forEach(factor -> factors.multiplyBy(factor, scope));
        ReadingHints.CauchyKernel kernel = hints.cauchyKernels(factors.pair).stream()
                .filter(each -> factors.pair.isSameAs(interaction(each)))
                .findFirst()
                .orElseThrow(() -> new Refusal("the interaction of two solitons is not of Cauchy's form"));
        Value entry = factors.single
                .times(kernel.row().minus(kernel.column()))
                .times(Nonzero.inverse(kernel.row().minus(BlockPfaffian.transposed(kernel.column()))));
        return new LazyMatrix(size, size, (i, j) -> DeltaAtom.of(j.minus(i)).plus(entry.at(i, j))).minor(false);
    }

    private static Value interaction(ReadingHints.CauchyKernel kernel) {
        Value p = Nonzero.defined(kernel.row());
        Value q = Nonzero.defined(kernel.column());
        Refusal.unless(!p.mentions(Counter.COLUMN) && !q.mentions(Counter.COLUMN), CAUSE);
        Value otherP = BlockPfaffian.transposed(p);
        Value otherQ = BlockPfaffian.transposed(q);
        return p.minus(otherP).times(q.minus(otherQ)).over(p.minus(otherQ)).over(q.minus(otherP));
    }

    /** A condition may only bound the size, and must hold for every size. */
    private void requireEverySubset(@Nullable Term guard, Map<Binder, Meaning> scope) {
        if (guard != null) {
            Refusal.unless(
                    Terms.within(guard).stream()
                            .allMatch(term -> Divisors.of(term).isEmpty()),
                    "a condition on the subsets has a divisor");
            Binder size = Binder.integer("size");
            Term bySize = Terms.rewritten(
                    guard, term -> calls(term, "len") && term.part(0).equals(subset.term()) ? size.term() : term);
            Refusal.unless(
                    reader.decide(
                            bySize,
                            TermReader.with(
                                    scope,
                                    size,
                                    Meaning.of(
                                            Counter.below(all.length().plus(1)).index()))),
                    "a sum leaves out some subsets");
        }
    }

    private List<Term.Comprehension> factorsOf(Term body) {
        if (body instanceof Term.Product product
                && IntStream.range(0, product.parts().size()).noneMatch(product::isInverted)) {
            return product.parts().stream()
                    .flatMap(part -> factorsOf(part).stream())
                    .toList();
        } else if (body instanceof Term.Comprehension product
                && product.form() == Term.Comprehension.Form.PRODUCT
                && product.loops().lists().stream().allMatch(subset.term()::equals)
                && (product.loops().lists().size() == 1
                        ? product.loops().guard() == null
                        : isOverPairs(product.loops()))) {
            return List.of(product);
        }
        throw new Refusal(CAUSE);
    }

    private static boolean isOverPairs(Loops loops) {
        List<Term> variables = Terms.uses(loops.variables());
        return variables.size() == 2
                && (Operator.LESS.of(variables.get(0), variables.get(1)).equals(loops.guard())
                        || Operator.GREATER
                                .of(variables.get(1), variables.get(0))
                                .equals(loops.guard()));
    }

    /** The subset is not in scope, so a factor that depends on it is refused. */
    private void multiplyBy(Term.Comprehension product, Map<Binder, Meaning> scope) {
        List<Binder> variables = product.loops().variables();
        Map<Binder, Meaning> inner = new HashMap<>(scope);
        Map<Counter, AffineIndex> positions = new HashMap<>();
        for (Binder variable : variables) {
            Counter position = Counter.below(all.length());
            inner.put(variable, all.segments().get(0).at(position.index()));
            positions.put(position, (positions.isEmpty() ? Counter.ROW : Counter.COLUMN).index());
        }
        Value read = BlockPfaffian.expandedIn(reader.read(product.body(), inner).value());
        Refusal.unless(!read.mentions(Counter.ROW) && !read.mentions(Counter.COLUMN), CAUSE);
        Value factor = Nonzero.defined(Rewrite.of(positions).in(read));
        single = variables.size() == 1 ? single.times(factor) : single;
        pair = variables.size() == 2 ? pair.times(factor) : pair;
    }
}
