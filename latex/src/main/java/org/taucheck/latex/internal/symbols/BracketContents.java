package org.taucheck.latex.internal.symbols;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Vocabulary;

/** What some brackets hold, as far as it shows before they are read. */
public final class BracketContents {
    /** The variables and params that are printed. */
    public final Set<String> letters = new HashSet<>();

    private final FormulaScope scope;

    /** What the other symbols are made of. */
    private Ingredients symbols = Ingredients.NONE;

    public BracketContents(List<MathAtom> atoms, FormulaScope scope) {
        this.scope = scope;
        add(atoms);
    }

    private void add(List<MathAtom> atoms) {
        for (int i = 0; i < atoms.size(); i++) {
            MathAtom atom = atoms.get(i);
            if (scope.bound(atom) == null && !addSymbol(atoms.subList(i, atoms.size()))) {
                // The subscript may be a derivative.
                List<List<MathAtom>> slots = AtomLists.split(atom.below(), ",");
                int last = slots.size() < 2
                        ? 0
                        : atom.below().size() - slots.get(slots.size() - 1).size() - 1;
                addSymbol(List.of(atom.scripted(atom.below().subList(0, last), atom.above())));
            }
            if (atom.kind() != MathAtom.Kind.ACCENT) {
                atom.fields().forEach(this::add);
            }
            add(atom.above());
        }
    }

    /** Returns whether the first of some atoms is a known symbol. */
    private boolean addSymbol(List<MathAtom> atoms) {
        List<Match> matches = scope.notations.matches(atoms);
        Notation notation = matches.isEmpty() ? null : matches.get(0).pattern().notation;
        String name = notation == null ? scope.name(atoms.get(0)) : notation.isAlias() ? notation.callee() : null;
        Vocabulary.Meaning meaning =
                name == null ? null : scope.vocabulary.names().get(name);
        if (meaning != null && meaning.dependence().letters().contains(name)) {
            letters.add(name);
        } else if (meaning != null) {
            symbols = symbols.and(meaning.dependence());
        } else if (notation != null) {
            symbols = symbols.and(
                    scope.dependence(notation, matches.get(0).values().keySet()));
            if (matches.get(0).length() > 1) {
                for (List<MathAtom> value : matches.get(0).values().values()) {
                    BracketContents argument = new BracketContents(value, scope);
                    symbols = symbols.and(new Ingredients(argument.letters, Set.of()));
                }
            }
        }
        return meaning != null || notation != null;
    }

    /** Whether a symbol among them is a function of one of some letters, by its definition or by the arguments beside it. */
    public boolean hasFunctionOf(Set<String> some) {
        return !Collections.disjoint(symbols.letters(), some);
    }

    public boolean hasMatrix() {
        return symbols.is(Ingredients.Trait.MATRIX);
    }
}
