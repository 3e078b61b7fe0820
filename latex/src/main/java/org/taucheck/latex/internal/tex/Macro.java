package org.taucheck.latex.internal.tex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * What a command expands to.
 *
 * @param prefix what must follow the command, before its first argument
 * @param parameters how each argument is taken
 * @param body the replacement, with {@code #1} for an argument
 */
record Macro(List<TexToken> prefix, List<Parameter> parameters, List<TexToken> body) {
    /**
     * How an argument is taken.
     *
     * @param delimiter what ends it; none for one token or group
     * @param fallback its value when it is left out, if it is optional
     */
    record Parameter(List<TexToken> delimiter, @Nullable List<TexToken> fallback) {
        static final Parameter PLAIN = new Parameter(List.of(), null);
    }

    static Macro of(List<TexToken> body) {
        return new Macro(List.of(), List.of(), body);
    }

    static Macro of(int arguments, List<TexToken> body) {
        return new Macro(List.of(), Collections.nCopies(arguments, Parameter.PLAIN), body);
    }

    /** Returns a macro that stops any formula that uses it. */
    static Macro refusing(String reason, Span where) {
        return of(List.of(new TexToken(TexToken.Kind.FAULT, reason, where)));
    }

    static boolean alike(List<TexToken> some, List<TexToken> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(i -> some.get(i).kind() == others.get(i).kind()
                                && some.get(i).text().equals(others.get(i).text()));
    }

    boolean means(Macro other) {
        return parameters.size() == other.parameters.size() && alike(body, other.body);
    }

    /** Takes the arguments of a call, and returns its replacement. */
    List<TexToken> expand(TexToken call, TokenInput input) {
        if (!prefix.isEmpty() && !input.until(prefix).isEmpty()) {
            return List.of(new TexToken(
                    TexToken.Kind.FAULT,
                    "this use of \\" + call.text() + " does not match its definition",
                    call.span()));
        }
        List<List<TexToken>> arguments = new ArrayList<>();
        for (Parameter parameter : parameters) {
            arguments.add(take(parameter, call, input));
        }
        Span whole = prefix.isEmpty() && parameters.isEmpty() ? call.span() : Spans.covering(call.span(), input.last());
        List<TexToken> replacement = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            boolean marked = body.get(i).is('#') && i + 1 < body.size();
            TexToken token = body.get(marked ? ++i : i);
            int number = marked && token.text().length() == 1 ? token.text().charAt(0) - '1' : -1;
            if (number >= 0 && number < arguments.size()) {
                replacement.addAll(arguments.get(number));
            } else {
                replacement.add(token.at(whole));
            }
        }
        return replacement;
    }

    private static List<TexToken> take(Parameter parameter, TexToken call, TokenInput input) {
        if (parameter.fallback != null) {
            List<TexToken> given = input.optional();
            return given != null
                    ? given
                    : parameter.fallback.stream()
                            .map(token -> token.at(call.span()))
                            .toList();
        }
        return parameter.delimiter.isEmpty() ? input.argument() : input.until(parameter.delimiter);
    }
}
