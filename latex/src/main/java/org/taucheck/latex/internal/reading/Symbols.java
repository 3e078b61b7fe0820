package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.symbols.JoinedIndices;
import org.taucheck.latex.internal.symbols.Match;
import org.taucheck.latex.internal.symbols.NotationPattern;
import org.taucheck.latex.internal.symbols.Proposer;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Reads the symbol at a cursor: by a notation, as a name of the file, or as a construction of mathematics. */
final class Symbols {
    private final FormulaReader reader;
    private final FormulaScope scope;
    private final Ambiguities ambiguities;

    Symbols(FormulaReader reader) {
        this.reader = reader;
        this.scope = reader.scope;
        this.ambiguities = new Ambiguities(scope);
    }

    Tree read(AtomCursor cursor) {
        MathAtom atom = cursor.peek();
        Derivatives derivatives = new Derivatives(reader);
        if (atom.kind() == MathAtom.Kind.FAULT) {
            throw atom.span().error(atom.text());
        } else if (derivatives.isHirota(cursor.rest())) {
            return derivatives.operator(cursor.next());
        }
        Tree coefficient = new CoefficientReader(reader).read(cursor);
        Tree symbol = coefficient != null ? coefficient : named(cursor);
        return symbol != null ? symbol : new Constructions(reader).read(cursor);
    }

    /** Reads a symbol that has a name or a notation, with any subscript of derivatives. Takes nothing otherwise. */
    private @Nullable Tree named(AtomCursor cursor) {
        List<MathAtom> atoms = cursor.rest();
        MathAtom atom = atoms.get(0);
        Match direct = direct(atoms);
        List<List<MathAtom>> slots = AtomLists.split(atom.below(), ",");
        List<Tree> times = new ArrayList<>();
        for (int kept = slots.size() - 1, end = atom.below().size(); kept >= 0; kept--) {
            List<Tree> more = new Derivatives(reader).times(slots.get(kept));
            if (more.isEmpty()) {
                break;
            }
            times.addAll(0, more);
            end -= slots.get(kept).size() + 1;
            List<MathAtom> stripped = new ArrayList<>(atoms);
            stripped.set(0, atom.scripted(atom.below().subList(0, Math.max(0, end)), atom.above()));
            Match match = scope.notations.best(stripped);
            if ((match != null || mayVary(stripped.get(0))) && !ambiguities.prevails(direct, atom)) {
                return derivative(cursor, stripped, match, times);
            }
        }
        if (direct != null) {
            return byNotation(direct, cursor);
        }
        return isValue(atom) ? value(cursor) : call(cursor);
    }

    /** A letter that the formula binds has a notation only with arguments, and for its own sake, as in {@code \sigma(i)}. */
    private @Nullable Match direct(List<MathAtom> atoms) {
        MathAtom atom = atoms.get(0);
        if (scope.bound(atom) == null) {
            return isPfaffianOfMatrix(atoms)
                    ? null
                    : new JoinedIndices(scope).settled(scope.notations.best(atoms), atoms);
        }
        return scope.notations.matches(atoms).stream()
                .filter(match -> match.length() > 1
                        && !Collections.disjoint(match.pattern().notation.names(), FormulaScope.spellings(atom)))
                .findFirst()
                .orElse(null);
    }

    private Tree byNotation(Match match, AtomCursor cursor) {
        List<MathAtom> symbol = cursor.take(match.length());
        MathAtom first = symbol.get(0);
        List<MathAtom> power = match.power();
        ambiguities.refuseRunOnDerivative(match, first);
        if (symbol.size() > 1 && Proposer.isIndex(power)) {
            throw UnknownSymbol.of(symbol, FormulaReader.UNCLAIMED);
        }
        Tree use = use(match, AtomLists.span(symbol));
        ambiguities.refuseGrouping(match, use);

        return power.isEmpty()
                ? use
                : reader.power(
                        use.at(Spans.withoutExponent(use.span(), AtomLists.span(power))),
                        power.equals(first.above()) ? first : AtomLists.last(symbol),
                        power);
    }

    /** Nobody writes the derivative of a constant, so {@code k_x} is a symbol of its own. */
    private boolean mayVary(MathAtom atom) {
        return isValue(atom)
                && scope.bound(atom) == null
                && !scope.is(atom, Vocabulary.Role.CONSTANT)
                && !scope.is(atom, Vocabulary.Role.LOOP_VARIABLE);
    }

    private boolean isPfaffianOfMatrix(List<MathAtom> atoms) {
        return atoms.size() > 1
                && atoms.get(0).isPfaffian()
                && atoms.get(1).isRound()
                && AtomLists.isOne(atoms.get(1).inside(), inner -> scope.is(inner, Vocabulary.Role.MATRIX));
    }

    private Tree derivative(AtomCursor cursor, List<MathAtom> stripped, @Nullable Match match, List<Tree> times) {
        MathAtom atom = cursor.peek();
        if (match == null) {
            cursor.next();
            Tree name = Trees.name(nameOf(stripped.get(0)), atom.nucleus());
            return afterOwnVariables(Derivatives.of(name, times, atom.span()), stripped.get(0), cursor);
        }
        List<MathAtom> taken = cursor.take(match.length());
        if (taken.stream()
                .skip(1)
                .flatMap(fence -> fence.fields().stream())
                .flatMap(List::stream)
                .anyMatch(inner -> !inner.isBareLetter() && !inner.isSign(",", ";"))) {
            throw AtomLists.span(taken)
                    .error(
                            "this could be the derivative at these arguments, or the derivative of the whole; write it with \\partial");
        }

        Tree value = Derivatives.of(use(match, AtomLists.span(taken)), times, AtomLists.span(taken));
        return reader.power(value, atom, match.power());
    }

    /** Returns the right side of a notation, with the values of its variables. */
    Tree use(Match match, Span span) {
        NotationPattern pattern = match.pattern();
        List<Tree> arguments = new ArrayList<>();
        match.values().forEach((variable, atoms) -> {
            boolean isList = pattern.takesLabels
                    && pattern.atoms.stream()
                            .anyMatch(atom -> atom.kind() == MathAtom.Kind.FENCE
                                    && variable.equals(pattern.variable(atom.inside())));
            Tree value = isList
                    ? Tree.of(Tree.Kind.LIST, "", new DottedItems(reader).labels(atoms, span), span)
                    : reader.argument(atoms, span);
            arguments.add(Tree.of(Tree.Kind.ARGUMENT, variable, List.of(value), value.span()));
        });
        for (String name : new TreeSet<>(pattern.notation.names())) {
            String bound =
                    match.values().containsKey(name) || pattern.notation.isAlias() ? null : scope.boundSpelled(name);
            if (bound != null && scope.vocabulary.names().containsKey(name)) {
                throw span.error("the " + name + " in the notation at "
                        + pattern.notation.left().position() + " could be this formula's index, or the one outside"
                        + "\nRename the claim's loop variable, or the file's name.");
            } else if (bound != null) {
                arguments.add(Tree.of(Tree.Kind.ARGUMENT, name, List.of(Trees.name(bound, span)), span));
            }
        }
        return Tree.of(Tree.Kind.NOTATION, Integer.toString(pattern.index), arguments, span);
    }

    private boolean isValue(MathAtom atom) {
        Vocabulary.Meaning meaning = scope.bound(atom) != null ? null : scope.meaning(atom);
        boolean uprightE = atom.is(MathAtom.Kind.WORD, "e") && !atom.above().isEmpty();
        return scope.bound(atom) != null || (meaning != null && meaning.isValue() && !uprightE);
    }

    private String nameOf(MathAtom atom) {
        String bound = scope.bound(atom);
        return bound != null ? bound : Objects.requireNonNull(scope.name(atom));
    }

    private Tree value(AtomCursor cursor) {
        MathAtom atom = cursor.next();
        return afterOwnVariables(
                Trees.name(nameOf(atom), atom.below().isEmpty() ? atom.nucleus() : atom.span()), atom, cursor);
    }

    /** Takes the {@code (x, t)} after a function of just those, and gives it its power. */
    private Tree afterOwnVariables(Tree value, MathAtom atom, AtomCursor cursor) {
        Vocabulary.Meaning meaning = scope.bound(atom) != null ? null : scope.meaning(atom);
        if (meaning != null
                && !meaning.variables().isEmpty()
                && cursor.sees(MathAtom::isRound)
                && scope.times(cursor.peek()).equals(meaning.variables())) {
            MathAtom fence = cursor.next();
            return reader.scripted(
                    reader.power(value.at(Spans.covering(value.span(), fence.nucleus())), atom, atom.above()), fence);
        }

        return reader.power(value, atom, atom.above());
    }

    /** A function of the file has no value without its arguments, so the brackets after it can only hold those. */
    private @Nullable Tree call(AtomCursor cursor) {
        List<MathAtom> atoms = cursor.rest();
        MathAtom atom = atoms.get(0);
        Vocabulary.Meaning meaning = scope.meaning(atom);
        if (meaning == null
                || atoms.size() < 2
                || !atoms.get(1).isRound()
                || !atom.above().isEmpty()) {
            return null;
        }
        MathAtom fence = atoms.get(1);
        Span span = Spans.covering(atom.span(), fence.nucleus());
        List<List<MathAtom>> slots = AtomLists.split(fence.inside(), ",", ";");
        boolean pfaffian = meaning.role() == Vocabulary.Role.PFAFFIAN;
        if (pfaffian ? meaning.arity() > 0 || slots.size() == 1 : slots.size() != meaning.arity()) {
            return null;
        }
        cursor.take(2);
        List<Tree> arguments = pfaffian
                ? new DottedItems(reader).labels(fence.inside(), span)
                : slots.stream().map(slot -> reader.argument(slot, span)).toList();
        return reader.scripted(Tree.of(Tree.Kind.CALL, nameOf(atom), arguments, span), fence);
    }
}
