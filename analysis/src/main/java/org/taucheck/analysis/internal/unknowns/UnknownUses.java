package org.taucheck.analysis.internal.unknowns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;

/** Finds where an unknown acts otherwise when it is a number: as a pattern's argument, or in an exponent. */
public final class UnknownUses {
    private final List<String> unknowns;

    /** The variables that may hold something made of an unknown. */
    private final Set<Binder> carriers = new HashSet<>();

    private final Set<Symbol> chosen = new LinkedHashSet<>();

    private boolean inExponent;

    private UnknownUses(List<String> unknowns) {
        this.unknowns = unknowns;
    }

    /** Returns the definitions that have a number for a pattern, where the claims may pass them an unknown. */
    public static Set<Symbol> chosenBy(List<String> unknowns, Program program) {
        return of(unknowns, program).chosen;
    }

    /** Whether an unknown may stand in an exponent. A generic power of zero has no value, but an integer one has. */
    static boolean areInExponent(List<String> unknowns, Program program) {
        return of(unknowns, program).inExponent;
    }

    private static UnknownUses of(List<String> unknowns, Program program) {
        UnknownUses cases = new UnknownUses(unknowns);
        List<Term> terms = new ArrayList<>(program.terms());
        program.fileClaims().forEach(claim -> terms.addAll(claim.query().terms()));
        program.symbols().stream()
                .flatMap(symbol -> Stream.ofNullable(symbol.constraint()))
                .forEach(constraint -> terms.addAll(constraint.terms()));
        for (int before = -1; cases.carriers.size() > before; ) {
            before = cases.carriers.size();
            program.fileClaims().forEach(claim -> cases.follow(claim.assertion().loops()));
            Terms.within(terms).forEach(cases::follow);
        }
        return cases;
    }

    private void follow(Loops loops) {
        IntStream.range(0, loops.lists().size())
                .filter(loop -> carries(loops.lists().get(loop)))
                .forEach(loop -> carriers.add(loops.variables().get(loop)));
    }

    private void follow(Term term) {
        if (term instanceof Term.Comprehension loop) {
            follow(loop.loops());
        } else if (term.is(Operator.POWER)) {
            inExponent = inExponent || carries(term.part(1));
        } else if (term instanceof Term.Call call && !call.symbol().clauses().isEmpty()) {
            int patterns = call.calls(Symbol.Kind.FAMILY)
                    ? call.site().size()
                    : call.parts().size();
            IntStream.range(0, patterns)
                    .filter(position -> carries(call.part(position)))
                    .forEach(position -> pass(call.symbol(), position));
        }
    }

    private void pass(Symbol function, int position) {
        for (Clause clause : function.clauses()) {
            Term pattern = clause.head().part(position);
            carriers.addAll(Terms.freeVariables(pattern));
            if (Terms.valueOf(pattern) != null) {
                chosen.add(function);
            }
        }
    }

    private boolean carries(Term term) {
        return !Collections.disjoint(Terms.freeVariables(term), carriers)
                || Terms.reachedFrom(List.of(term)).stream()
                        .anyMatch(symbol -> symbol.isParam() && unknowns.contains(symbol.name()));
    }
}
