package org.taucheck.proofs.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Refusal;

/** Decides conditions at a symbolic site. */
final class Guards {
    private Guards() {}

    static boolean decide(TermReader reader, Term condition, Map<Binder, Meaning> scope) {
        if (!(condition instanceof Term.Operation test)) {
            throw new Refusal("there is no rule for this condition").in(condition);
        }
        IntFunction<Meaning> side = i -> reader.read(test.part(i), scope);
        Supplier<AffineIndex> gap =
                () -> side.apply(1).index().minus(side.apply(0).index());
        try {
            return switch (test.operator()) {
                case AND -> test.parts().stream().allMatch(part -> decide(reader, part, scope));
                case OR -> test.parts().stream().anyMatch(part -> decide(reader, part, scope));
                case NOT -> !decide(reader, test.part(0), scope);
                case EVEN -> side.apply(0).index().decideRemainder(2) == 0;
                case ODD -> side.apply(0).index().decideRemainder(2) == 1;
                case EQUAL -> side.apply(0).decideEqual(side.apply(1));
                case UNEQUAL -> !side.apply(0).decideEqual(side.apply(1));
                case AT_MOST -> gap.get().decideNatural();
                case GREATER -> !gap.get().decideNatural();
                case LESS -> gap.get().plus(-1).decideNatural();
                case AT_LEAST -> !gap.get().plus(-1).decideNatural();
                case IN -> {
                    Meaning sought = side.apply(0);
                    List<ListSegment> list = reader.items(test.part(1), scope).stretches();
                    Refusal.unless(
                            sought.isLabel()
                                    && list.stream()
                                            .allMatch(stretch -> stretch.item().isLabel()),
                            "membership is tested among values that are not integers or labels");
                    yield list.stream().anyMatch(stretch -> contains(stretch, sought));
                }
                default ->
                    throw new Refusal("there is no rule for '" + test.operator().spelling() + "'");
            };
        } catch (Refusal refusal) {
            throw refusal.in(test);
        }
    }

    private static boolean contains(ListSegment stretch, Meaning sought) {
        Counter counter = stretch.counter();
        if (counter == null || stretch.length().isConstant()) {
            return stretch.writtenOut().stream()
                    .anyMatch(single -> single.item().decideEqual(sought));
        }
        long step = stretch.item().index().multipleOf(counter);
        Refusal.unless(Math.abs(step) == 1, "membership is tested in a list that is no plain range");
        AffineIndex position =
                sought.index().minus(stretch.at(AffineIndex.ZERO).index()).times(step);
        return position.decideNatural()
                && stretch.length().plus(-1).minus(position).decideNatural();
    }
}
