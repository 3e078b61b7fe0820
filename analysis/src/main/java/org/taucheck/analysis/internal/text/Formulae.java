package org.taucheck.analysis.internal.text;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Source;
import org.taucheck.notation.internal.syntax.Syntax;

/** Parses, tidies and substitutes in formulae. */
public final class Formulae {
    private Formulae() {}

    /** Parses text that this module has put together. */
    public static Syntax parse(String text) {
        return Parser.query(new Source("formula", text, null), Integer.MAX_VALUE)
                .body();
    }

    /** Returns the text with its indices collected, {@code f(n+(-1))} as {@code f(n-1)}, and no idle brackets. */
    public static String tidy(String text) {
        return tidy(parse(text), false);
    }

    private static String tidy(Syntax syntax, boolean isIndex) {
        Affine affine = isIndex ? Affine.of(syntax) : null;
        if (affine != null) {
            return affine.toString();
        } else if (syntax instanceof Syntax.Group group && (isIndex || isAtom(group.inner()))) {
            return tidy(group.inner(), isIndex);
        }
        boolean holdsIndices = syntax instanceof Syntax.Call || syntax instanceof Syntax.Range;
        return withChildren(syntax, child -> tidy(child, holdsIndices));
    }

    /** Whether an expression can stand anywhere without brackets. */
    public static boolean isAtom(Syntax syntax) {
        return syntax instanceof Syntax.Name
                || syntax instanceof Syntax.Literal
                || syntax instanceof Syntax.Call
                || syntax instanceof Syntax.Group
                || syntax instanceof Syntax.Brackets;
    }

    /** Returns an expression on one line, with text in place of some names. */
    public static String substituted(Syntax syntax, Map<String, String> values) {
        return substituted(syntax, values, Map.of());
    }

    /** As above; a call of one of the given functions is replaced by what that makes of its arguments. */
    public static String substituted(
            Syntax syntax, Map<String, String> values, Map<String, Function<List<String>, String>> functions) {
        return tidy(replace(parse(syntax.span().oneLine()), values, functions));
    }

    private static String replace(
            Syntax syntax, Map<String, String> values, Map<String, Function<List<String>, String>> functions) {
        if (syntax instanceof Syntax.Name name && values.containsKey(name.text())) {
            return "(" + values.get(name.text()) + ")";
        } else if (syntax instanceof Syntax.Call call
                && functions.containsKey(call.callee().text())) {
            List<String> arguments = call.arguments().stream()
                    .map(argument -> replace(argument, values, functions))
                    .toList();
            return "(" + functions.get(call.callee().text()).apply(arguments) + ")";
        }
        Map<String, String> visible = new HashMap<>(values);
        if (syntax instanceof Syntax.Generator generator) {
            generator
                    .loops()
                    .loops()
                    .forEach(loop -> visible.remove(loop.variable().text()));
        }
        return withChildren(syntax, child -> replace(child, visible, functions));
    }

    /** Returns an expression with its holes filled in order. */
    public static String filled(Syntax template, List<String> arguments) {
        return fill(parse(template.span().oneLine()), arguments.iterator());
    }

    private static String fill(Syntax syntax, Iterator<String> arguments) {
        return syntax instanceof Syntax.Hole
                ? "(" + arguments.next() + ")"
                : withChildren(syntax, child -> fill(child, arguments));
    }

    private static String withChildren(Syntax syntax, Function<Syntax, String> rewrite) {
        String source = syntax.span().source().text();
        StringBuilder text = new StringBuilder();
        int at = syntax.span().start();
        for (Syntax child : syntax.children()) {
            text.append(source, at, child.span().start()).append(rewrite.apply(child));
            at = child.span().end();
        }
        return text.append(source, at, syntax.span().end()).toString();
    }

    /** Returns a product, with repeated factors as powers; 1 if there is no factor. */
    public static String product(List<String> factors) {
        Map<String, Integer> powers = new LinkedHashMap<>();
        factors.stream()
                .filter(factor -> !factor.equals("1"))
                .forEach(factor -> powers.merge(isAtom(parse(factor)) ? factor : "(" + factor + ")", 1, Integer::sum));
        StringJoiner text = new StringJoiner("*").setEmptyValue("1");
        powers.forEach((factor, power) -> text.add(power == 1 ? factor : factor + "^" + power));
        return text.toString();
    }
}
