package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Compiles one clause: its patterns, its condition and its body. */
final class ClauseCompiler {
    private final Compiler compiler;
    private final List<Pattern> patterns = new ArrayList<>();
    private Scope scope = Scope.EMPTY;

    private ClauseCompiler(Compiler compiler) {
        this.compiler = compiler;
    }

    static Clause compile(Compiler compiler, Statement.Clause clause, boolean element) {
        return new ClauseCompiler(compiler).run(clause, element);
    }

    private Clause run(Statement.Clause clause, boolean element) {
        List<Syntax> arguments = clause.head().children();
        compiler.reserve(arguments.size());
        for (int slot = 0; slot < arguments.size(); slot++) {
            pattern(arguments.get(slot), slot, element && slot >= arguments.size() - 2);
        }
        Node body = compiler.value(clause.body(), scope);
        Condition condition = clause.condition() == null ? null : compiler.condition(clause.condition(), scope);
        return new Clause(
                patterns,
                condition,
                body,
                new Place(clause.body().span(), scope),
                compiler.frameSize(),
                element && EvidentSkewness.of(clause, compiler.symbols));
    }

    private void pattern(Syntax syntax, int slot, boolean labelPosition) {
        Place place = new Place(syntax.span(), Scope.EMPTY);
        BigFraction number = integerLiteral(syntax);
        if (number != null) {
            patterns.add(Pattern.equal(slot, compiler.codes.of(Plain.of(number)), place));
        } else if (syntax instanceof Syntax.Name name) {
            named(name, slot, labelPosition, place);
        } else if (syntax instanceof Syntax.Call call
                && call.site().isEmpty()
                && compiler.symbols.meaning(call.callee().text()) instanceof Symbols.LabelKind label) {
            String name = call.callee().text();
            compiler.symbols.checkArity(name, label.arity(), call.arguments().size(), call.span());
            int first = compiler.reserve(label.arity());
            patterns.add(Pattern.indexedLabel(slot, name, first, place));
            for (int i = 0; i < label.arity(); i++) {
                pattern(call.arguments().get(i), first + i, false);
            }
        } else if (!(syntax instanceof Syntax.Hole)) {
            throw syntax.span()
                    .error("a pattern is an integer, a name, a declared label or _"
                            + "\nShift the other side: f(n+1) = 2*f(n) is written f(n) = 2*f(n-1)."
                            + " For other cases add a condition with 'if'.");
        }
    }

    private void named(Syntax.Name name, int slot, boolean labelPosition, Place place) {
        if (compiler.symbols.meaning(name.text()) instanceof Symbols.LabelKind label) {
            if (label.arity() == 0) {
                patterns.add(Pattern.equal(slot, compiler.codes.of(new Plain.Label(name.text())), place));
                return;
            } else if (labelPosition) {
                compiler.symbols.checkArity(name.text(), label.arity(), 0, name.span());
            }
        }
        if (labelPosition) {
            patterns.add(Pattern.integer(slot, place));
        }
        Scope earlier = scope.find(name.text());
        if (earlier != null) {
            patterns.add(Pattern.repeated(slot, earlier.slot(), place));
        } else {
            scope = scope.with(name.text(), slot);
        }
    }

    private static @Nullable BigFraction integerLiteral(Syntax syntax) {
        if (syntax instanceof Syntax.Negation negation) {
            BigFraction size = integerLiteral(negation.operand());
            return size == null ? null : size.negate();
        }
        return syntax instanceof Syntax.Literal literal
                        && literal.value().getDenominator().equals(BigInteger.ONE)
                ? literal.value()
                : null;
    }
}
