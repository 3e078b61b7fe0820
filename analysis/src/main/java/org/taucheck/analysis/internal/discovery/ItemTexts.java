package org.taucheck.analysis.internal.discovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.text.Formulae;
import org.taucheck.notation.internal.eval.FixedLoops;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Writes out the items of a list one by one, looking through comprehensions and through functions that give lists. */
final class ItemTexts {
    private static final int MAX_DEPTH = 20;

    private final Program program;
    private final Set<String> siteVariables;
    private final List<String> texts = new ArrayList<>();

    private ItemTexts(Program program, Set<String> siteVariables) {
        this.program = program;
        this.siteVariables = siteVariables;
    }

    /** Returns the texts as far as they can be told from the writing; the caller compares them with the values. */
    static List<String> of(Program program, Statement.Discover request) {
        ItemTexts items = new ItemTexts(program, Set.copyOf(request.loops().variables()));
        items.add(request.list().span().oneLine(), 0);
        return items.texts;
    }

    private void add(String text, int depth) {
        Syntax syntax = Formulae.parse(text);
        if (syntax instanceof Syntax.Group group) {
            add(group.inner().span().text(), depth);
        } else if (syntax instanceof Syntax.Brackets brackets) {
            for (Syntax item : brackets.items()) {
                if (item instanceof Syntax.Generator generator) {
                    unroll(generator, depth);
                } else {
                    add(item.span().text(), depth);
                }
            }
        } else {
            String body = depth < MAX_DEPTH ? listBehind(syntax) : null;
            if (body != null) {
                add(body, depth + 1);
            } else {
                texts.add(Formulae.tidy(text));
            }
        }
    }

    private void unroll(Syntax.Generator generator, int depth) {
        for (Map<String, Long> choice : FixedLoops.unroll(program, generator.loops(), Map.of(), siteVariables)
                .orElse(List.of())) {
            Map<String, String> values = new HashMap<>();
            choice.forEach((name, value) -> values.put(name, value.toString()));
            add(Formulae.substituted(generator.body(), values), depth);
        }
    }

    /** Returns the body of the function called, with its arguments put in, if that body is a list in brackets. */
    private @Nullable String listBehind(Syntax syntax) {
        String name = syntax instanceof Syntax.Call call
                ? call.callee().text()
                : syntax instanceof Syntax.Name plain ? plain.text() : "";
        Optional<Statement.Clause> clause = program.onlyClause(name);
        if (clause.isEmpty() || !(clause.get().body() instanceof Syntax.Brackets)) {
            return null;
        }
        Map<String, String> values = new HashMap<>();
        List<Syntax> patterns = clause.get().head().arguments();
        for (int i = 0; i < Math.min(patterns.size(), syntax.children().size()); i++) {
            values.put(
                    ((Syntax.Name) patterns.get(i)).text(),
                    syntax.children().get(i).span().text());
        }
        return Formulae.substituted(clause.get().body(), values);
    }
}
