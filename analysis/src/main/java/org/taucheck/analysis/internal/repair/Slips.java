package org.taucheck.analysis.internal.repair;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;

/** Lists every single slip that could be undone in one statement. */
final class Slips {
    private static final double SIGN = 1;
    private static final double OFF_BY_ONE = 1.02;
    static final double INVERTED = 1.04;
    static final double EXCHANGED = 1.06;
    private static final double RENAMED = 1.08;
    static final double TERM = 1.5;

    /** Added for a slip that needs text put in: a wrong mark is likelier than a forgotten one. */
    static final double INSERTED = 0.01;

    private static final int LARGEST_SMALL_INTEGER = 1000;

    private final Confusables confusables;
    private final List<Change> changes = new ArrayList<>();
    private final FactorSlips factors = new FactorSlips(changes);

    private Slips(Program program, List<Term> terms) {
        this.confusables = new Confusables(program, terms);
    }

    /** A claim's own loops are left alone: changing those is a matter for {@link Weakenings}. */
    static List<Change> in(Assertion claim, Program program) {
        Slips slips = new Slips(program, List.of());
        if (claim.application() == null) {
            Lists.reverse(claim.written())
                    .forEach(side -> slips.expression(side, claim.loops().variables(), false));
        } else {
            slips.exchange(claim.written());
            claim.written()
                    .forEach(
                            argument -> slips.expression(argument, claim.loops().variables(), true));
        }
        return slips.changes;
    }

    /** One printed symbol for another, such as a hat for a tilde, which may move several indices at once. */
    static List<Change> ofSymbols(Assertion claim, List<String> meanings) {
        List<Change> changes = new ArrayList<>();
        for (Term.Call call : Terms.callsIn(
                claim.lines().stream().flatMap(line -> line.sides().stream()).toList())) {
            for (String other : meanings.contains(call.toString()) ? meanings : List.<String>of()) {
                changes.add(
                        Change.of("replace " + call + " by " + other, SIGN + INSERTED, new Edit(call.span(), other)));
            }
        }
        return changes;
    }

    static List<Change> in(Equality line, Program program) {
        Slips slips = new Slips(program, line.sides());
        slips.sides(line, line.axes());
        return slips.changes;
    }

    /** Those in a symbol's declaration, its clauses and its flows. */
    static List<Change> in(Symbol symbol, Program program) {
        Slips slips = new Slips(program, List.of());
        slips.symmetry(symbol);
        if (!symbol.isVariable()) {
            symbol.allClauses().forEach(slips::clause);
        }
        return slips.changes;
    }

    private void add(String description, double cost, Edit... edits) {
        changes.add(Change.of(description, cost, edits));
    }

    private void replace(Span old, String text, double cost) {
        add("replace " + old.oneLine() + " by " + text, cost, new Edit(old, text));
    }

    private void symmetry(Symbol symbol) {
        Span span = symbol.span();
        if (symbol.kind() == Symbol.Kind.DATUM && symbol.arity() >= 2 && span != null) {
            for (String word : List.of("symmetric", "skew")) {
                add(
                        "make " + symbol + " " + word,
                        2 * TERM,
                        new Edit(span, span.text().substring(0, span.text().lastIndexOf(')') + 1) + " " + word));
            }
        }
    }

    private void sides(Equality line, List<Binder> variables) {
        expression(line.right(), variables, false);
        expression(line.left(), variables, false);
    }

    private void clause(Clause clause) {
        for (Term pattern : clause.head().parts()) {
            Affine number = Affine.of(pattern);
            if (number != null && number.isConstant()) {
                shift(pattern, number, false);
                replace(pattern.span(), Long.toString(-number.constant()), SIGN + INSERTED);
            }
        }
        List<Binder> variables = Terms.freeVariables(clause.head()).stream()
                .filter(variable -> !variable.name().equals(Binder.BLANK))
                .toList();
        exchange(clause.head().site());
        exchange(clause.head().arguments());
        expression(clause.body(), variables, false);
        if (clause.guard() != null) {
            visit(clause.guard(), variables, false);
        }
    }

    /** An expression that stands by itself: a side, a body, an argument, or the inside of brackets. */
    private void expression(Term term, List<Binder> variables, boolean isIndex) {
        boolean isValue = !term.is(Operator.RANGE)
                && !term.is(Operator.LIST)
                && !(term instanceof Term.Comprehension && term.sort() == Sort.LIST)
                && term.sort() != Sort.CONDITION;
        if (isValue) {
            List<WrittenSummand> summands = WrittenSummand.of(term);
            summands.forEach(summand -> summand(summand, summands.size(), isIndex));
            if (summands.size() > 1) {
                add(
                        "change the sign of " + term.span().oneLine(),
                        SIGN + 2 * INSERTED,
                        summands.stream().map(WrittenSummand::negated).toArray(Edit[]::new));
            }
            if (isIndex || summands.isEmpty()) {
                shift(term, Affine.of(term), false);
            }
        }
        visit(term, variables, isIndex);
    }

    private void summand(WrittenSummand summand, int summands, boolean isIndex) {
        String text = summand.body().outerSpan().oneLine();
        Edit negated = summand.negated();
        add("change the sign of " + text, SIGN + (negated.span().text().isEmpty() ? INSERTED : 0), negated);
        if (summands > 1) {
            add("remove the term " + text, TERM, summand.removed());
        }
        Span start = summand.factors().get(0).term().outerSpan();
        add("double the term " + text, OFF_BY_ONE + 20 * INSERTED, Edit.before(start, "2*"));
        if (Terms.mentions(summand.body(), Symbol.Kind.DATUM) || !isIndex) {
            add(
                    "halve the term " + text,
                    OFF_BY_ONE + 22 * INSERTED,
                    Edit.after(summand.body().outerSpan(), "/2"));
        }
        for (String param : isIndex ? Set.<String>of() : confusables.params()) {
            add("multiply " + text + " by " + param, TERM + 10 * INSERTED, Edit.before(start, param + "*"));
        }
    }

    /** Moves an integer expression up and down by one. */
    private void shift(Term term, @Nullable Affine affine, boolean needsBrackets) {
        String old = term.outerSpan().text();
        for (int by : new int[] {1, -1}) {
            Term moved = affine == null
                    ? null
                    : affine.withConstant(affine.constant() + by).term();
            String text = moved != null ? Printer.tight().print(moved) : old + (by > 0 ? "+1" : "-1");
            boolean bare = !needsBrackets || (moved != null && moved.parts().isEmpty() && !text.startsWith("-"));
            replace(
                    term.outerSpan(),
                    bare ? text : "(" + text + ")",
                    OFF_BY_ONE + (text.length() > old.length() ? INSERTED : 0));
        }
    }

    private void visit(Term term, List<Binder> variables, boolean isIndex) {
        if (term.origin().span() == null) {
            // The ranges of 1 <= i < j <= n stand in no text, but the bounds do.
            term.parts().forEach(part -> visit(part, variables, isIndex));
        } else if (term.isBracketed()) {
            expression(term.withOrigin(Origin.of(term.span(), term.origin().marks())), variables, isIndex);
        } else if (term instanceof Term.Literal) {
            Affine number = Affine.of(term);
            if (number != null && number.constant() <= LARGEST_SMALL_INTEGER) {
                shift(term, number, true);
            }
        } else if (term instanceof Term.Variable variable) {
            variable(variable, variables, isIndex);
        } else if (term instanceof Term.Call call) {
            call(call, variables, isIndex);
        } else if (term instanceof Term.Chain chain) {
            if (chain instanceof Term.Product product) {
                factors.in(product);
                exchange(confusables.areMatrices(product.parts()) ? product.parts() : List.of());
            }
            chain.parts().forEach(part -> visit(part, variables, isIndex));
        } else if (term instanceof Term.Comprehension loop) {
            comprehension(loop, variables);
        } else {
            operation((Term.Operation) term, variables, isIndex);
        }
    }

    private void variable(Term.Variable variable, List<Binder> variables, boolean isIndex) {
        if (!variable.binder().name().equals(Binder.BLANK)) {
            variables.stream()
                    .filter(other -> !other.equals(variable.binder()))
                    .forEach(other -> replace(variable.span(), other.name(), RENAMED));
            shift(variable, isIndex ? null : Affine.of(variable), true);
        }
    }

    private void call(Term.Call call, List<Binder> variables, boolean isIndex) {
        Span name = call.origin().marks().get(0);
        confusables.of(call).forEach(other -> replace(name, other, RENAMED));
        if (Builtins.isRemainder(call)) {
            int from = changes.size();
            visit(call.part(0), variables, true);
            changes.subList(from, changes.size())
                    .replaceAll(change -> Change.of(
                                    "in " + call.span().oneLine() + ", " + change.description(),
                                    change.cost(),
                                    change.edits().toArray(new Edit[0]))
                            .weakening());
        } else if (name.end() < call.span().end()) {
            exchange(call.site());
            exchange(call.arguments());
            boolean takesValues = call.calls(Symbol.Kind.BUILT_IN)
                    && (call.sort() == Sort.MATRIX
                            || call.parts().stream()
                                    .anyMatch(part ->
                                            Affine.of(part) == null || Terms.mentions(part, Symbol.Kind.DATUM)));
            call.parts().forEach(argument -> expression(argument, variables, !takesValues));
        } else if (call.calls(Symbol.Kind.TIME)) {
            replace(name, name.text() + "^2", OFF_BY_ONE + 10 * INSERTED);
        } else if (call.parts().isEmpty() && call.calls(Symbol.Kind.FUNCTION)) {
            shift(call, isIndex ? null : Affine.of(call), true);
        } else if (call.parts().isEmpty() && (call.calls(Symbol.Kind.DATUM) || call.calls(Symbol.Kind.FIELD))) {
            factors.invert(name);
            replace(name, name.text() + "^2", OFF_BY_ONE + 10 * INSERTED);
        }
    }

    private void comprehension(Term.Comprehension loop, List<Binder> variables) {
        Confusables.ofBuiltIn(loop.form().spelling())
                .forEach(other -> replace(loop.origin().marks().get(0), other, RENAMED));
        List<Binder> inner = Stream.concat(variables.stream(), loop.loops().variables().stream())
                .toList();
        Span body = loop.body().outerSpan();
        boolean loose = (loop.body() instanceof Term.Sum && !loop.body().isBracketed())
                || body.text().startsWith("-");
        for (String variable : loop.loops().names()) {
            for (String sign : List.of("(-1)^" + variable, "(-1)^(" + variable + "+1)")) {
                add(
                        "multiply the summand by " + sign,
                        TERM,
                        new Edit(body, sign + "*" + (loose ? "(" + body.text() + ")" : body.text())));
            }
        }
        expression(loop.body(), inner, false);
        loop.loops().terms().forEach(part -> visit(part, inner, true));
    }

    private void operation(Term.Operation operation, List<Binder> variables, boolean isIndex) {
        Operator operator = operation.operator();
        if (operator == Operator.NEGATE) {
            Span operand = operation.part(0).outerSpan();
            add("change the sign of " + operand.oneLine(), SIGN, new Edit(operation.span(), operand.text()));
            visit(operation.part(0), variables, isIndex);
        } else if (operator == Operator.POWER) {
            exponent(operation);
            visit(operation.part(0), variables, false);
            visit(operation.part(1), variables, true);
        } else if (operator.isComparison()) {
            for (String other : List.of("<", "<=", ">", ">=", "==", "!=")) {
                add(
                        "compare with " + other,
                        other.charAt(0) == operator.spelling().charAt(0) ? OFF_BY_ONE : TERM,
                        new Edit(operation.origin().marks().get(0), other));
            }
            operation.parts().forEach(part -> visit(part, variables, isIndex));
        } else {
            Confusables.ofBuiltIn(operator.spelling())
                    .forEach(other -> replace(operation.origin().marks().get(0), other, RENAMED));
            exchange(operator == Operator.LIST || operator == Operator.HIROTA ? operation.parts() : List.of());
            operation.parts().forEach(part -> expression(part, variables, isIndex || operator != Operator.LIST));
        }
    }

    private void exponent(Term power) {
        Term exponent = power.part(1);
        Affine index = Affine.of(exponent);
        if (index != null && index.isConstant() && index.constant() == 2) {
            replace(power.span(), power.part(0).outerSpan().text(), OFF_BY_ONE - INSERTED);
        }
        if (!exponent.isBracketed()) {
            shift(exponent, index, true);
            if (!exponent.is(Operator.NEGATE)) {
                add(
                        "change the sign of the exponent " + exponent.span().oneLine(),
                        SIGN + INSERTED,
                        Edit.before(exponent.span(), "-"));
            }
        }
    }

    private void exchange(List<Term> items) {
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                Span a = items.get(i).outerSpan();
                Span b = items.get(j).outerSpan();
                add(
                        "exchange " + a.oneLine() + " and " + b.oneLine(),
                        EXCHANGED,
                        new Edit(a, b.text()),
                        new Edit(b, a.text()));
            }
        }
    }
}
