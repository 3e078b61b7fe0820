package org.taucheck.proofs.internal.search;

import java.util.List;
import java.util.stream.Stream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.checker.Commutator;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ReadingHints;

/** Looks for a diagonal matrix that nearly commutes with a Cauchy matrix: p^2 for 1/(p + p'), p + 1/p for 1/(1 - pp'). */
final class Commutators {
    private Commutators() {}

    static List<Commutator> of(BlockPfaffian core) {
        if (core.runs().size() != 2) {
            return List.of();
        }
        Value element = core.element(0, 1);
        return CauchyKernels.poles(element).stream()
                .flatMap(pole ->
                        Stream.of(pole.row().times(pole.column()), pole.row().plus(pole.column())))
                .filter(diagonal -> diagonal.mentions(Counter.ROW))
                .flatMap(diagonal -> Refusal.orNothing(() -> withRankTwo(diagonal, element)).stream())
                .limit(1)
                .toList();
    }

    private static Commutator withRankTwo(Value diagonal, Value element) {
        Value commutator = Commutator.of(diagonal, element);
        Refusal.unless(!commutator.isZero() && LowRank.hasFixedRank(commutator), "no low rank");
        ReadingHints.Wedge wedge = LowRank.throughAPivot(commutator, 0, 0, 1);
        return new Commutator(diagonal, wedge.u().get(0), wedge.v().get(0));
    }
}
