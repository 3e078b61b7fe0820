package org.taucheck.analysis.internal.formulae;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.notation.internal.program.Program;

/** Statements that are added to a file, in memory. What a command prints is confirmed this way, as text. */
public final class Additions {
    private Additions() {}

    /** Returns every name that a file has given to something. */
    public static Set<String> namesIn(Program program) {
        Set<String> names = new HashSet<>(program.equationNames());
        names.addAll(program.claimNames());
        for (Symbol symbol : program.symbols()) {
            names.add(symbol.name());
            symbol.flows().forEach(flow -> names.add(flow.time().name()));
        }
        return names;
    }

    /** Returns a file with some statements at its end. */
    public static Program appended(Program program, List<String> statements) {
        return edited(program, new HashMap<>(), statements);
    }

    /** Returns a file in which some of its params are defined by formulae instead. */
    public static Program defining(Program program, Map<String, String> values) {
        Set<String> taken = namesIn(program);
        List<Span> declarations = program.params().stream()
                .filter(param -> values.containsKey(param.name()))
                .map(param -> Objects.requireNonNull(param.span()))
                .sorted(Comparator.comparingInt(Span::start).reversed())
                .toList();
        Map<Source, String> texts = new HashMap<>();
        // A declaration may list several names, so the param is not removed from it, but renamed to one that is idle.
        for (Span name : declarations) {
            StringBuilder text = new StringBuilder(
                    texts.getOrDefault(name.source(), name.source().text()));
            text.replace(name.start(), name.end(), Printer.freshName("solved", taken));
            texts.put(name.source(), text.toString());
        }
        return edited(program, texts, definitions(values));
    }

    /** Returns {@code NAME = VALUE} for each entry. */
    public static List<String> definitions(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .toList();
    }

    private static Program edited(Program program, Map<Source, String> texts, List<String> statements) {
        Source main = program.sources().get(0);
        texts.put(main, texts.getOrDefault(main, main.text()) + "\n" + String.join("\n", statements) + "\n");
        return program.edited(texts);
    }

    /** Returns a comment that names a file's settings, on which derived statements rest; none if it has none. */
    public static List<String> settingsComment(Program program) {
        return program.settings().isEmpty()
                ? List.of()
                : List.of(program.settings().entrySet().stream()
                        .map(setting -> Remedy.setting(setting.getKey(), RationalField.format(setting.getValue())))
                        .collect(Collectors.joining(" ", "# This is with ", ".")));
    }
}
