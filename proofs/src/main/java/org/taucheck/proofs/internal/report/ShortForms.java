package org.taucheck.proofs.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.checker.SmallIdentity;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Value;

/**
 * Writes the elements of a bordered matrix in the user's own terms. The steps are taken again on a Pfaffian whose
 * elements are the user's calls, left as they are; where that is shorter than the closed form, it is shown.
 */
final class ShortForms {
    private final Map<Value, Value> shorter = new HashMap<>();

    ShortForms(CaseStory story, Rereading rereading) {
        FormWriter writer = story.names.writer();
        Map<Term, Value> exact = story.values(rereading.exact(), writer, story.originals());
        try {
            NamedValues.of(story.line, story.proved.site(), rereading.verbatim(), writer)
                    .forEach((term, verbatim) -> {
                        for (SmallIdentity.Member member : story.members()) {
                            if (BlockPfaffian.in(exact.getOrDefault(term, Value.ZERO))
                                            .equals(List.of(member.original()))
                                    && BlockPfaffian.in(verbatim).size() == 1) {
                                replay(member, BlockPfaffian.in(verbatim).get(0));
                            }
                        }
                    });
        } catch (Refusal theClosedFormsAreNeeded) {
            shorter.clear();
        }
    }

    private void replay(SmallIdentity.Member member, BlockPfaffian verbatim) {
        BlockPfaffian exact = member.original();
        if (!verbatim.blocks().equals(exact.blocks())) {
            return;
        }
        BlockPfaffian unbordered = exact;
        BlockPfaffian spelled = BlockPfaffian.of(
                exact.blocks(), (x, y) -> exact.element(x, y).isZero() ? Value.ZERO : verbatim.element(x, y));
        for (Step step : member.steps().stream()
                .takeWhile(each -> !(each instanceof Step.Border))
                .toList()) {
            unbordered = step.apply(unbordered).pfaffian();
            spelled = step.apply(spelled).pfaffian();
        }
        for (int x = 0; x < spelled.blocks().size(); x++) {
            for (int y = 0; y < spelled.blocks().size(); y++) {
                offer(unbordered.element(x, y), spelled.element(x, y));
                offer(unbordered.element(x, y).negated(), spelled.element(x, y).negated());
            }
        }
    }

    private void offer(Value exact, Value spelled) {
        if (length(spelled) < length(of(exact))) {
            shorter.put(exact, spelled);
        }
    }

    private static long length(Value value) {
        return value.numerator().terms().keySet().stream()
                        .flatMap(term -> term.atoms().stream())
                        .flatMap(FormAtom::deep)
                        .count()
                + value.numerator().size();
    }

    /** Returns a value that is equal to the given one, and no longer. */
    Value of(Value exact) {
        return shorter.getOrDefault(exact, exact);
    }
}
