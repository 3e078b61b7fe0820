package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.analysis.internal.text.Formulae;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.PrimeField;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.SeededData;

/** Recognises a line that is true by the way it is written, whatever its functions are. */
final class Tautology {
    private final Program program;
    private final SeededData data;
    private final PrimeField field;
    private boolean callsFunction;

    private Tautology(Program program, SeededData data) {
        this.program = program;
        this.data = data;
        this.field = data.field();
    }

    /**
     * Gives each call a random value by its text. A line is a tautology if its terms then cancel in pairs, or if they
     * sum to zero although it is about the file's functions; an identity in params alone is worth repairing.
     */
    static boolean is(Line line, Program program, SeededData data) {
        Tautology test = new Tautology(program, data);
        List<Long> terms = new ArrayList<>();
        try {
            for (boolean onLeft : new boolean[] {true, false}) {
                for (Syntax.Summand summand : (onLeft ? line.left() : line.right()).summands()) {
                    long value = test.value(Formulae.parse(line.inClaim().apply(summand.expression())));
                    terms.add(onLeft == summand.subtracted() ? test.field.negate(value) : value);
                }
            }
        } catch (DivisionByZeroException e) {
            return false;
        }
        return Profile.uncancelled(test.field, terms) == 0
                || (test.callsFunction && terms.stream().reduce(0L, test.field::add) == 0);
    }

    private long value(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return field.of(literal.value());
        } else if (syntax instanceof Syntax.Group group) {
            return value(group.inner());
        } else if (syntax instanceof Syntax.Negation negation) {
            return field.negate(value(negation.operand()));
        } else if (syntax instanceof Syntax.Binary binary && binary.operator() != Syntax.Operator.POWER) {
            long a = value(binary.left());
            long b = value(binary.right());
            return switch (binary.operator()) {
                case PLUS -> field.add(a, b);
                case MINUS -> field.subtract(a, b);
                case TIMES -> field.multiply(a, b);
                default -> field.divide(a, b);
            };
        } else if (syntax instanceof Syntax.Binary power) {
            Affine exponent = Affine.of(power.right());
            if (exponent != null) {
                long value = field.pow(value(power.left()), exponent.constant());
                for (Map.Entry<String, Long> part : exponent.multiples().entrySet()) {
                    long unit = data.value(value(power.left()) + "^" + part.getKey(), new long[0]);
                    value = field.multiply(value, field.pow(unit, part.getValue()));
                }
                return value;
            }
        }
        callsFunction |= syntax instanceof Syntax.Call call
                && program.isDefined(call.callee().text());
        return data.value(syntax.span().text().replace(" ", ""), new long[0]);
    }
}
