package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;
import org.taucheck.lattice.internal.term.Span;

/** Reads the symbol at a cursor: by a notation, as a name of the file, or as a construction of mathematics. */
final class Symbols {
    private final FormulaReader reader;
    private final Scope scope;

    Symbols(FormulaReader reader) {
        this.reader = reader;
        this.scope = reader.scope;
    }

    Tree read(Cursor cursor) {
        Atom atom = cursor.peek();
        Derivatives derivatives = new Derivatives(reader);
        if (atom.kind() == Atom.Kind.FAULT) {
            throw atom.span().error(atom.text());
        } else if (derivatives.isHirota(cursor.rest())) {
            return derivatives.operator(cursor.next());
        }
        Tree symbol = named(cursor);
        return symbol != null ? symbol : new Constructions(reader).read(cursor);
    }

    /** Reads a symbol that has a name or a notation, with any subscript of derivatives. Takes nothing otherwise. */
    private @Nullable Tree named(Cursor cursor) {
        List<Atom> atoms = cursor.rest();
        Atom atom = atoms.get(0);
        Match direct = scope.bound(atom) == null && !isPfaffianOfMatrix(atoms) ? scope.notations.best(atoms) : null;
        List<List<Atom>> slots = AtomLists.split(atom.below(), ",");
        List<Tree> times = new ArrayList<>();
        for (int kept = slots.size() - 1, end = atom.below().size(); kept >= 0; kept--) {
            List<Tree> more = new Derivatives(reader).times(slots.get(kept));
            if (more.isEmpty()) {
                break;
            }
            times.addAll(0, more);
            end -= slots.get(kept).size() + 1;
            List<Atom> stripped = new ArrayList<>(atoms);
            stripped.set(0, atom.scripted(atom.below().subList(0, Math.max(0, end)), atom.above()));
            Match match = scope.notations.best(stripped);
            if ((match != null || isValue(stripped.get(0))) && !prevails(direct, atom)) {
                return derivative(cursor, stripped, match, times);
            }
        }
        if (direct != null) {
            refuseRunOnDerivative(direct, atom);
            Atom last = atoms.get(direct.length() - 1);
            List<Atom> symbol = cursor.take(direct.length());
            if (symbol.size() > 1 && Proposer.isIndex(direct.power())) {
                throw UnknownSymbol.of(symbol, FormulaReader.UNCLAIMED);
            }
            Tree use = use(direct, AtomLists.span(symbol));
            refuseGrouping(direct, use);
            refuseArguments(atom, direct, cursor);
            return reader.power(
                    use.at(beforePower(use.span(), direct.power())),
                    direct.power().equals(atom.above()) ? atom : last,
                    direct.power());
        }
        return isValue(atom) ? value(cursor) : call(cursor);
    }

    /** Some authors write {@code u_{nx}} for the derivative of {@code u_n}. */
    private void refuseRunOnDerivative(Match match, Atom atom) {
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
    private void refuseGrouping(Match match, Tree use) {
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

    private boolean isPfaffianOfMatrix(List<Atom> atoms) {
        return atoms.size() > 1
                && Determinants.isPfaffian(atoms.get(0))
                && atoms.get(1).isRound()
                && AtomLists.isOne(atoms.get(1).inside(), inner -> is(inner, Vocabulary.Role.MATRIX));
    }

    /** Returns where a symbol stands without its power, if that is typed last and outside any macro. */
    private static Span beforePower(Span whole, List<Atom> power) {
        Span exponent = power.isEmpty() ? whole : AtomLists.span(power);
        if (!exponent.source().equals(whole.source())
                || exponent.start() <= whole.start()
                || exponent.end() > whole.end()) {
            return whole;
        }
        String before = new Span(whole.source(), whole.start(), exponent.start()).text();
        String base = before.replaceFirst("\\s*\\^[\\s{]*$", "");
        boolean isLast =
                new Span(whole.source(), exponent.end(), whole.end()).text().matches("[\\s}]*");
        return isLast && !base.equals(before)
                ? new Span(whole.source(), whole.start(), whole.start() + base.length())
                : whole;
    }

    /** Whether a notation settles a subscript that could also be a derivative. */
    private boolean prevails(@Nullable Match direct, Atom atom) {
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

    private Tree derivative(Cursor cursor, List<Atom> stripped, @Nullable Match match, List<Tree> times) {
        Atom atom = cursor.peek();
        if (match == null) {
            cursor.next();
            Tree name = Trees.name(nameOf(stripped.get(0)), atom.nucleus());
            return afterOwnVariables(Derivatives.of(name, times, atom.span()), stripped.get(0), cursor);
        }
        List<Atom> taken = cursor.take(match.length());
        if (taken.stream()
                .skip(1)
                .flatMap(fence -> fence.fields().stream())
                .flatMap(List::stream)
                .anyMatch(inner -> !inner.isBareLetter() && !inner.isSign(",", ";"))) {
            throw AtomLists.span(taken)
                    .error(
                            "this could be the derivative at these arguments, or the derivative of the whole; write it with \\partial");
        }
        refuseArguments(atom, match, cursor);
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
                            .anyMatch(atom ->
                                    atom.kind() == Atom.Kind.FENCE && variable.equals(pattern.variable(atom.inside())));
            Tree value = isList
                    ? Tree.of(Tree.Kind.LIST, "", new Progressions(reader).labels(atoms, span), span)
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

    private boolean isValue(Atom atom) {
        Vocabulary.Meaning meaning = scope.bound(atom) != null ? null : scope.meaning(atom);
        boolean uprightE = atom.is(Atom.Kind.WORD, "e") && !atom.above().isEmpty();
        return scope.bound(atom) != null || (meaning != null && meaning.isValue() && !uprightE);
    }

    private String nameOf(Atom atom) {
        String bound = scope.bound(atom);
        return bound != null ? bound : Objects.requireNonNull(scope.name(atom));
    }

    private Tree value(Cursor cursor) {
        Atom atom = cursor.next();
        return afterOwnVariables(
                Trees.name(nameOf(atom), atom.below().isEmpty() ? atom.nucleus() : atom.span()), atom, cursor);
    }

    /** Takes the {@code (x, t)} after a function of just those, and gives it its power. */
    private Tree afterOwnVariables(Tree value, Atom atom, Cursor cursor) {
        Vocabulary.Meaning meaning = scope.bound(atom) != null ? null : scope.meaning(atom);
        if (meaning != null
                && !meaning.variables().isEmpty()
                && cursor.sees(Atom::isRound)
                && AtomLists.split(cursor.peek().inside(), ",").stream()
                        .map(slot -> slot.size() == 1 && slot.get(0).above().isEmpty() ? scope.time(slot.get(0)) : "")
                        .toList()
                        .equals(meaning.variables())) {
            Atom fence = cursor.next();
            return reader.scripted(
                    reader.power(value.at(Spans.covering(value.span(), fence.nucleus())), atom, atom.above()), fence);
        }
        boolean varies = meaning != null && meaning.role() == Vocabulary.Role.FUNCTION;
        refuseArguments(atom, varies ? scope.vocabulary.times() : Set.of(), cursor);
        return reader.power(value, atom, atom.above());
    }

    private void refuseArguments(Atom atom, Match match, Cursor cursor) {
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
    private void refuseArguments(Atom atom, Set<String> hidden, Cursor cursor) {
        if (!cursor.sees(Atom::isRound) || scope.notations.best(cursor.rest()) != null) {
            return;
        }
        List<Atom> inside = cursor.peek().inside();
        List<Atom> letters = inside.stream()
                .filter(inner -> inner.kind() != Atom.Kind.NUMBER && !inner.isSign("+", "-"))
                .toList();
        boolean shifted =
                letters.stream().allMatch(letter -> letter.isBareLetter() && !is(letter, Vocabulary.Role.FUNCTION))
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

    private boolean is(Atom symbol, Vocabulary.Role role) {
        Match match = scope.notations.best(List.of(symbol));
        String name = match != null ? match.pattern().notation.callee() : scope.name(symbol);
        return name != null && scope.vocabulary.is(name, role);
    }

    /** A function of the file has no value without its arguments, so the brackets after it can only hold those. */
    private @Nullable Tree call(Cursor cursor) {
        List<Atom> atoms = cursor.rest();
        Atom atom = atoms.get(0);
        Vocabulary.Meaning meaning = scope.meaning(atom);
        if (meaning == null
                || atoms.size() < 2
                || !atoms.get(1).isRound()
                || !atom.above().isEmpty()) {
            return null;
        }
        Atom fence = atoms.get(1);
        Span span = Spans.covering(atom.span(), fence.nucleus());
        List<List<Atom>> slots = AtomLists.split(fence.inside(), ",", ";");
        boolean pfaffian = meaning.role() == Vocabulary.Role.PFAFFIAN;
        if (pfaffian ? meaning.arity() > 0 || slots.size() == 1 : slots.size() != meaning.arity()) {
            return null;
        }
        cursor.take(2);
        List<Tree> arguments = pfaffian
                ? new Progressions(reader).labels(fence.inside(), span)
                : slots.stream().map(slot -> reader.argument(slot, span)).toList();
        return reader.scripted(Tree.of(Tree.Kind.CALL, nameOf(atom), arguments, span), fence);
    }
}
