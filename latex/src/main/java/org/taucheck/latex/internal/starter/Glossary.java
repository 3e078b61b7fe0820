package org.taucheck.latex.internal.starter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.latex.internal.layout.DisplayedEquation;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.reading.FormulaReader;
import org.taucheck.latex.internal.symbols.Notations;
import org.taucheck.latex.internal.symbols.Proposal;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.TauLanguage;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Reads equations, and makes up a notation or a loop for each symbol that stops it. */
final class Glossary {
    private static final int MOST_SYMBOLS_IN_AN_EQUATION = 200;

    /** The proposals, by their left sides. */
    final Map<String, Proposal> proposals = new LinkedHashMap<>();

    final Set<String> times;
    final Map<String, Vocabulary.Meaning> names = new LinkedHashMap<>();
    private final List<Notation> notations = new ArrayList<>();
    private final Survey survey;
    private final Macros macros;
    private final TauLanguage language;
    private Notations patterns;

    Glossary(Survey survey, Macros macros, TauLanguage language) {
        this.language = language;
        this.survey = survey;
        this.macros = macros;
        this.times = survey.times;
        this.patterns = new Notations(notations, macros, vocabulary(Set.of()));
    }

    /**
     * Reads an equation, and adds its loop variables to those given.
     *
     * @throws Fault if no notation would make it readable
     */
    void read(DisplayedEquation equation, Set<String> loops) {
        for (int attempt = 0; ; attempt++) {
            try {
                FormulaReader.read(equation, vocabulary(loops), patterns);
                return;
            } catch (UnknownSymbol unknown) {
                if (attempt > MOST_SYMBOLS_IN_AN_EQUATION || !settle(unknown, equation, loops)) {
                    throw unknown;
                }
            }
        }
    }

    private Vocabulary vocabulary(Set<String> loops) {
        Map<String, Vocabulary.Meaning> all = new HashMap<>(names);
        times.forEach(time -> all.put(time, Vocabulary.Meaning.of(Vocabulary.Role.CONSTANT)));
        loops.forEach(loop -> all.put(loop, Vocabulary.Meaning.of(Vocabulary.Role.LOOP_VARIABLE)));
        return new Vocabulary(all, times);
    }

    private boolean settle(UnknownSymbol unknown, DisplayedEquation equation, Set<String> loops) {
        Proposal proposal = unknown.proposal();
        MathAtom symbol = unknown.symbol();
        if (proposal.kind() == Proposal.Kind.TIME) {
            return times.add(proposal.right());
        } else if (proposal.kind() == Proposal.Kind.COMMAND) {
            return false;
        }
        boolean isLetter =
                proposal.kind() == Proposal.Kind.VALUE && proposal.left().equals(symbol.text());
        boolean isLabel = Survey.isLabel(symbol, equation);
        if (isLetter
                && (Survey.counts(symbol.text(), equation)
                        || (isLabel && symbol.text().equals("i")))) {
            return loops.add(proposal.right());
        }
        Proposal indexed = unknown.withUpperIndex();
        return add(indexed != null && survey.hasUpperIndex(symbol) ? indexed : proposal, isLabel);
    }

    private boolean add(Proposal wanted, boolean isLabel) {
        if (proposals.containsKey(wanted.left())) {
            return false;
        }
        Set<String> taken = new HashSet<>(names.keySet());
        taken.addAll(times);
        taken.addAll(language.reserved());
        taken.addAll(language.keywords());
        taken.addAll(wanted.variables());
        boolean isDelta = wanted.name().equals("delta") && wanted.variables().size() == 2;
        String name = isDelta ? wanted.name() : Printer.freshName(wanted.name(), taken);
        Proposal proposal = wanted.named(name);
        Span left = new Span(
                new Source("the proposal $" + proposal.left() + "$", proposal.left(), null),
                0,
                proposal.left().length());
        Set<String> used = proposal.variables().isEmpty() ? Set.of(name) : Set.copyOf(proposal.variables());
        Vocabulary.Role role = proposal.kind() == Proposal.Kind.PFAFFIAN
                ? Vocabulary.Role.PFAFFIAN
                : isLabel || proposal.kind() == Proposal.Kind.LABEL ? Vocabulary.Role.LABEL : Vocabulary.Role.CONSTANT;
        // Its arity keeps a Pfaffian without a site from being called by its name alone.
        names.put(name, new Vocabulary.Meaning(role, proposal.variables().size(), List.of(), true, Ingredients.NONE));
        notations.add(new Notation(left, name, proposal.variables().isEmpty(), used, given -> Ingredients.NONE, null));
        try {
            patterns = new Notations(notations, macros, vocabulary(Set.of()));
        } catch (Fault notASymbol) {
            notations.remove(notations.size() - 1);
            names.remove(name);
            return false;
        }
        proposals.put(proposal.left(), proposal);
        return true;
    }

    /** Whether a proposal's symbol is seen with a derivative for a subscript. */
    boolean isDifferentiated(Proposal proposal) {
        return survey.differentiated.contains(proposal.left());
    }
}
