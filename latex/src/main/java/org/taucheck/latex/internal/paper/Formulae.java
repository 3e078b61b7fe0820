package org.taucheck.latex.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.document.Display;
import org.taucheck.latex.internal.index.DisplayIndex;
import org.taucheck.latex.internal.layout.DisplaySplitter;
import org.taucheck.latex.internal.layout.DisplayedEquation;
import org.taucheck.latex.internal.reading.FormulaReader;
import org.taucheck.latex.internal.symbols.Notations;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Reads the formulae of a manuscript under some notations. Every method refuses by an {@link Fault}. */
public final class Formulae {
    private final DisplayIndex index;
    private final Macros macros;
    private final Notations notations;

    Formulae(DisplayIndex index, Macros macros, Notations notations) {
        this.index = index;
        this.macros = macros;
        this.notations = notations;
    }

    /**
     * Reads the equations under a label, a number in brackets, or {@code line N}.
     *
     * @param pick which of them, from 1; or 0 for all
     * @param where the place of the reference
     */
    public List<Reading> printed(String reference, int pick, Span where, Vocabulary vocabulary) {
        return withoutSettings(
                index.find(reference, pick, where).stream()
                        .map(found -> read(found.equation(), found.number(), vocabulary))
                        .toList(),
                vocabulary);
    }

    /** Reads a formula that is typed outside the manuscript. */
    public List<Reading> typed(Span latex, Vocabulary vocabulary) {
        Display.Name nameless = new Display.Name(null, List.of());
        Display display = new Display(
                "displaymath",
                List.of(new Display.Row(Expander.tokens(latex, macros), latex, nameless, nameless, null)),
                latex);
        List<DisplayedEquation> equations = DisplaySplitter.equations(display);
        DisplaySplitter.refuseImplication(display);
        if (equations.isEmpty()) {
            throw latex.error("there is no equation between these dollars");
        }
        return withoutSettings(
                equations.stream()
                        .map(equation -> read(equation, null, vocabulary))
                        .toList(),
                vocabulary);
    }

    /** After an equation, {@code n = 0} for a loop variable says where it holds, and is a side condition. */
    private static List<Reading> withoutSettings(List<Reading> readings, Vocabulary vocabulary) {
        List<Reading> kept = new ArrayList<>();
        for (Reading reading : readings) {
            List<Tree> sides = reading.sides();
            if (!kept.isEmpty()
                    && sides.get(0).kind() == Tree.Kind.NAME
                    && vocabulary.times().contains(sides.get(0).text())
                    && !vocabulary.is(sides.get(0).text(), Vocabulary.Role.LOOP_VARIABLE)) {
                throw reading.span()
                        .error("this could say where the equation before it holds, and a variable has no one value"
                                + "\nWrite the value at a point as \\left. ... \\right|_{x=0}.");
            } else if (kept.isEmpty() || !isSetting(reading.sides(), vocabulary)) {
                kept.add(reading);
                continue;
            }
            Reading last = kept.remove(kept.size() - 1);
            List<String> asides = Stream.of(last.asides(), List.of(Spans.oneLine(reading.span())), reading.asides())
                    .flatMap(List::stream)
                    .toList();
            kept.add(new Reading(last.sides(), last.span(), last.number(), asides));
        }
        return kept;
    }

    private static boolean isSetting(List<Tree> sides, Vocabulary vocabulary) {
        Predicate<Tree> isLoopVariable =
                tree -> tree.kind() == Tree.Kind.NAME && vocabulary.is(tree.text(), Vocabulary.Role.LOOP_VARIABLE);
        Set<Tree.Kind> arithmetic = Set.of(Tree.Kind.NUMBER, Tree.Kind.BINARY, Tree.Kind.NEGATION);
        return sides.size() == 2
                && isLoopVariable.test(sides.get(0))
                && !sides.get(1)
                        .has(part -> part.is(Tree.Kind.NAME, sides.get(0).text())
                                || !(isLoopVariable.test(part) || arithmetic.contains(part.kind())));
    }

    private Reading read(DisplayedEquation equation, @Nullable String number, Vocabulary vocabulary) {
        return new Reading(
                FormulaReader.read(equation, vocabulary, notations),
                equation.span(),
                number,
                equation.asides().stream().map(Spans::oneLine).toList());
    }

    /** Returns the names of the variables of a notation. */
    public Set<String> variables(int notation) {
        return notations.variables(notation).keySet();
    }

    /** Returns the left side of a notation as it is typed, with some LaTeX for each of its variables. */
    public String written(int notation, Map<String, String> values) {
        return notations.written(notation, values);
    }
}
