package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * One {@code LEFT = RIGHT} that a claim asserts: its own, or a line of the file's equation that it names.
 *
 * @param index its place in the system
 * @param left the left side as written
 * @param right the right side as written
 * @param ownNames what this line calls the claim's loop variables and the params, where it can name them at all
 */
record ClaimLine(int index, Term left, Term right, Map<String, Term> ownNames) {
    /** Returns the lines of a claim: none if it names an equation written in Java. */
    static List<ClaimLine> of(Program program, FileClaim claim) {
        Assertion assertion = claim.assertion();
        List<ClaimLine> lines = new ArrayList<>();
        for (Equality line : claim.javaEquation().isPresent() ? List.<Equality>of() : assertion.lines()) {
            lines.add(new ClaimLine(lines.size(), line.left(), line.right(), ownNames(program, assertion, line)));
        }
        return lines;
    }

    private static Map<String, Term> ownNames(Program program, Assertion assertion, Equality line) {
        Map<String, Term> names = new LinkedHashMap<>();
        program.params().forEach(param -> names.put(param.name(), param.call()));
        assertion.loops().names().forEach(names::remove);
        Assertion.Application application = assertion.application();
        if (application == null) {
            assertion.loops().variables().forEach(variable -> names.put(variable.name(), variable.term()));
            return names;
        }
        line.axes().forEach(axis -> names.remove(axis.name()));
        line.fields().forEach(field -> names.remove(field.name()));
        for (int axis = 0; axis < line.axes().size(); axis++) {
            names.put(assertion.site().get(axis).name(), line.axes().get(axis).term());
        }
        for (int i = 0; i < line.fields().size(); i++) {
            if (application.arguments().get(i).body() instanceof Term.Call call
                    && program.params().contains(call.symbol())) {
                names.put(call.symbol().name(), line.fields().get(i).call());
            }
        }
        return names;
    }

    /** Returns the summands in the order of {@link Residuals#lines}. */
    List<WrittenSummand> summands() {
        return Stream.concat(WrittenSummand.of(left).stream(), WrittenSummand.of(right).stream())
                .toList();
    }

    /** Returns what the line's arithmetic works on, apart from numbers. */
    List<Term> leaves() {
        return leavesOf(List.of(left, right));
    }

    static List<Term> leavesOf(List<Term> terms) {
        List<Term> leaves = new ArrayList<>();
        for (Term term : terms) {
            leaves.addAll(term.isArithmetic() || term instanceof Term.Literal ? leavesOf(term.parts()) : List.of(term));
        }
        return leaves;
    }
}
