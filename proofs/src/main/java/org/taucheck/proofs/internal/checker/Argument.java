package org.taucheck.proofs.internal.checker;

import java.util.List;
import java.util.Map;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Value;

/** A reason why a polynomial in atoms should be 0 at every site of a case. */
public sealed interface Argument {
    /**
     * After some steps the Pfaffians share their cores, and the Schur complement leaves an identity of fixed size.
     *
     * @param steps for each Pfaffian, what brings it to single labels followed by a core
     * @param linear whether the elements of Pfaffians of fixed size are taken as generic but for their linear relations
     * @param usesHankelStructure whether to use the Christoffel-Darboux relations
     * @param commutators relations to use for each core that they hold for
     */
    record CommonCore(
            Map<BlockPfaffian, List<Step>> steps,
            boolean linear,
            boolean usesHankelStructure,
            List<Commutator> commutators)
            implements Argument {}

    /**
     * Some Pfaffians are products, and what is left is a new goal.
     *
     * @param eliminations for each of them, why
     */
    record Products(Map<BlockPfaffian, ProductByElimination> eliminations) implements Argument {}

    /**
     * It is 0 where a counter is 0, and at the next value it is a multiple of itself. Both are new goals.
     *
     * @param counter of the site
     * @param multiple the factor
     */
    record Induction(Counter counter, Value multiple) implements Argument {}
}
