package org.taucheck.notation.internal.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Syntax;
import org.taucheck.verification.internal.Names;

/** Writes out loops that are the same at every site, using the file's own evaluator. */
public final class FixedLoops {
    private static final int MAX_CHOICES = 10_000;

    private FixedLoops() {}

    /**
     * Returns the integers that the loop variables take, choice by choice; or nothing if the loops mention a name that
     * varies, run over something else, or are very long.
     *
     * @param constants the variables around the loops whose values are known
     * @param varying the other variables around them
     */
    public static Optional<List<Map<String, Long>>> unroll(
            Program program, Syntax.Loops loops, Map<String, BigFraction> constants, Set<String> varying) {
        List<String> own = loops.variables();
        for (Syntax list : loops.parts()) {
            for (Syntax part : list.descendants()) {
                if (part instanceof Syntax.Name name && varying.contains(name.text()) && !own.contains(name.text())) {
                    return Optional.empty();
                }
            }
        }
        Span span = loops.loops().get(0).variable().span();
        List<Syntax.Loop> all = new ArrayList<>();
        constants.forEach((name, value) -> {
            if (!own.contains(name)) {
                Syntax only = new Syntax.Brackets(span, List.of(new Syntax.Literal(span, value)));
                all.add(new Syntax.Loop(new Syntax.Name(span, name), only));
            }
        });
        all.addAll(loops.loops());
        Query query =
                program.query(new Syntax.Literal(span, BigFraction.ONE), new Syntax.Loops(all, loops.condition()));
        if (query.siteCount() > MAX_CHOICES) {
            return Optional.empty();
        }
        List<Map<String, Long>> choices = new ArrayList<>();
        for (int i = 0; i < query.siteCount(); i++) {
            Map<String, Long> choice = new LinkedHashMap<>();
            for (String name : own) {
                Long value = Names.integer(Objects.requireNonNull(query.site(i).get(name)));
                if (value == null) {
                    return Optional.empty();
                }
                choice.put(name, value);
            }
            choices.add(choice);
        }
        return Optional.of(choices);
    }
}
