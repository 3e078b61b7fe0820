package org.taucheck.latex.internal.reading;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Refuses a symbol that has a meaning, where what stands on it or after it could give it another. */
final class Ambiguities {
    private final Scope scope;

    Ambiguities(Scope scope) {
        this.scope = scope;
    }

    /** Whether a notation settles a subscript that could also be a derivative. */
    boolean prevails(@Nullable Match direct, Atom atom) {
        if (direct == null) {
            return false;
        }
        List<Atom> wanted = direct.pattern().atoms.get(0).below();
        Atom last = AtomLists.last(wanted);
        if (direct.pattern().variable(List.of(last)) == null
                || AtomLists.tex(wanted).equals(AtomLists.tex(atom.below()))) {
            return true;
        } else if (scope.time(last) != null) {
            return wanted.size() == atom.below().size();
        }
        throw atom.span()
                .error("this subscript could be a derivative, or an index of the notation at "
                        + direct.pattern().notation.left().position()
                        + "\nGive it a line of its own, such as: notation $"
                        + atom.withoutAbove().tex() + "$ = diff(..., " + scope.time(AtomLists.last(atom.below()))
                        + ")");
    }

    /** Some authors write {@code u_{nx}} for the derivative of {@code u_n}. */
    void refuseRunOnDerivative(Match match, Atom atom) {
        List<Atom> below = atom.below();
        int size = below.size();
        if (size > 1
                && scope.time(below.get(size - 1)) != null
                && below.get(size - 2).kind() != Atom.Kind.SIGN
                && match.values().values().stream()
                        .anyMatch(value ->
                                value.size() > 1 && AtomLists.last(value).equals(AtomLists.last(below)))) {
            throw atom.span()
                    .error(
                            "the last letter of this subscript could be a factor of the index, or a derivative; put a comma before a derivative");
        }
    }

    /** A notation such as {@code [n]} must not take the brackets that merely group a sum of other things. */
    void refuseGrouping(Match match, Tree use) {
        Atom brackets = match.pattern().atoms.get(0);
        boolean couldGroup = match.length() == 1
                && Constructions.groups(brackets)
                && brackets.isBare()
                && !match.pattern().takesLabels
                && match.pattern().variable(brackets.inside()) != null;
        if (couldGroup && use.part(0).part(0).kind() == Tree.Kind.BINARY && !scope.isInteger(use.part(0))) {
            throw use.span()
                    .error("these brackets could merely group, or be those of the notation at "
                            + match.pattern().notation.left().position()
                            + "\nGroup with other brackets, or give this one a notation of its own.");
        }
    }

    void refuseArguments(Atom atom, Match match, Cursor cursor) {
        Notation notation = match.pattern().notation;
        if (match.length() == 1 && atom.kind() != Atom.Kind.FENCE && atom.kind() != Atom.Kind.STACK) {
            Set<String> hidden =
                    new HashSet<>(notation.isAlias() || notation.callee().isEmpty() ? Set.of() : notation.names());
            hidden.removeAll(match.values().keySet());
            if (scope.vocabulary.is(notation.callee(), Vocabulary.Role.FUNCTION)) {
                hidden.addAll(scope.vocabulary.times());
            }
            refuseArguments(atom, hidden, cursor);
        }
    }

    /** Brackets after a value are a factor, unless they look like the arguments on which it silently depends. */
    void refuseArguments(Atom atom, Set<String> hidden, Cursor cursor) {
        if (!cursor.sees(Atom::isRound) || scope.notations.best(cursor.rest()) != null) {
            return;
        }
        List<Atom> inside = cursor.peek().inside();
        List<Atom> letters = inside.stream()
                .filter(inner -> inner.kind() != Atom.Kind.NUMBER && !inner.isSign("+", "-"))
                .toList();
        boolean shifted = letters.stream()
                        .allMatch(letter -> letter.isBareLetter() && !scope.is(letter, Vocabulary.Role.FUNCTION))
                && letters.stream().anyMatch(letter -> !Collections.disjoint(Scope.spellings(letter), hidden));
        boolean lone = cursor.peek().isBare()
                && AtomLists.isOne(
                        inside, inner -> inner.isBareLetter() || (inner.kind() == Atom.Kind.NUMBER && inner.isBare()));
        if (lone || shifted || AtomLists.has(inside, inner -> inner.isSign(",", ";"))) {
            String cause = "these brackets could hold a factor, or the arguments of " + atom.tex()
                    + "; for a factor put \\cdot before them";
            if (inside.stream().allMatch(inner -> inner.isSign(",") || (inner.isBare() && scope.time(inner) != null))) {
                Proposal plain = Proposer.propose(List.of(atom), false);
                throw UnknownSymbol.of(
                        atom,
                        cause,
                        new Proposal(
                                plain.left() + cursor.peek().bare().tex(),
                                plain.name(),
                                plain.variables(),
                                plain.kind()));
            }
            throw UnknownSymbol.of(List.of(atom, cursor.peek()), cause);
        }
    }
}
