package org.taucheck.internal.evaluator.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.taucheck.internal.evaluator.definitions.CompiledClause;
import org.taucheck.internal.evaluator.definitions.Pattern;
import org.taucheck.internal.evaluator.node.Condition;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Compiles one clause: its patterns, its guard and its body. */
final class ClauseCompiler {
    private final TermCompiler compiler;
    private final List<Pattern> patterns = new ArrayList<>();
    private VariableSlots scope = VariableSlots.EMPTY;

    ClauseCompiler(TermCompiler compiler) {
        this.compiler = compiler;
    }

    CompiledClause compile(Clause clause) {
        List<Term> arguments = clause.head().parts();
        compiler.reserve(arguments.size());
        for (int slot = 0; slot < arguments.size(); slot++) {
            if (clause.wantsInteger(slot)) {
                patterns.add(Pattern.integer(slot, new Location(arguments.get(slot), VariableSlots.EMPTY)));
            }
            pattern(arguments.get(slot), slot);
        }
        Node body = compiler.value(clause.body(), scope);
        Condition guard = clause.guard() == null ? null : compiler.condition(clause.guard(), scope);
        return new CompiledClause(
                patterns,
                guard,
                new Location(Objects.requireNonNullElse(clause.guard(), Terms.ZERO), scope),
                body,
                compiler.frameSize(),
                EvidentSkewness.of(clause));
    }

    private void pattern(Term pattern, int slot) {
        Location place = new Location(pattern, VariableSlots.EMPTY);
        Interner constants = compiler.linker.constants;
        if (pattern instanceof Term.Variable variable) {
            int earlier = scope.slotOf(variable.binder());
            if (earlier >= 0) {
                patterns.add(Pattern.repeated(slot, earlier, place));
            } else if (!variable.binder().name().equals(Binder.BLANK)) {
                scope = scope.with(variable.binder(), slot);
            }
        } else if (pattern instanceof Term.Call label && label.parts().isEmpty()) {
            patterns.add(Pattern.equal(
                    slot, constants.of(new ExactValue.Label(label.symbol().name())), place));
        } else if (pattern instanceof Term.Call label) {
            int first = compiler.reserve(label.parts().size());
            patterns.add(Pattern.indexedLabel(slot, label.symbol().name(), first, place));
            for (int i = 0; i < label.parts().size(); i++) {
                pattern(label.part(i), first + i);
            }
        } else {
            patterns.add(Pattern.equal(
                    slot, constants.of(ExactValue.of(Objects.requireNonNull(Terms.valueOf(pattern)))), place));
        }
    }
}
