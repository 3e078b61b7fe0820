package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.FoldAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.UndecidedIndex;
import org.taucheck.proofs.internal.forms.Value;

/** Proposes inductions for a goal made of sums and products: one more term comes off each. */
final class Telescoping {
    private Telescoping() {}

    static List<Supplier<Argument>> arguments(AtomPolynomial goal) {
        List<Supplier<Argument>> arguments = new ArrayList<>();
        for (FormAtom atom : goal.atoms()) {
            if (atom instanceof DeltaAtom) {
                arguments.add(() -> {
                    throw new UndecidedIndex(atom.indices().get(0), 0);
                });
            }
        }
        Set<Counter> counters = new TreeSet<>();
        goal.atoms().stream()
                .filter(FoldAtom.class::isInstance)
                .forEach(atom ->
                        counters.addAll(atom.indices().get(0).multiples().keySet()));
        for (Counter counter : counters) {
            Predicate<FormAtom> growing =
                    atom -> atom.mentions(counter) && (atom instanceof FoldAtom || atom instanceof PowerAtom);
            Map.Entry<PowerProduct, AtomPolynomial> longest = goal.collected(growing).entrySet().stream()
                    .max(Comparator.comparingLong(each -> each.getKey()
                            .value()
                            .deep()
                            .filter(FoldAtom.class::isInstance)
                            .count()))
                    .orElseThrow();
            Value term = longest.getKey()
                    .where(atom -> !(atom instanceof SumAtom))
                    .value()
                    .times(longest.getValue().value());
            arguments.add(() -> new Argument.Induction(
                    counter, ProductAtom.fromZero(term.shifted(counter, 1)).over(ProductAtom.fromZero(term))));
        }
        return arguments;
    }
}
