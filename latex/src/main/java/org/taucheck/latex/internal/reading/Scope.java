package org.taucheck.latex.internal.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Greek;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.Glyphs;
import org.taucheck.latex.internal.tree.Dependence;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** The names and notations in sight at some point of a formula. Immutable, but for the spellings that it notes. */
final class Scope {
    private static final List<String> INDICES = List.of("i", "j", "r", "s");

    final Vocabulary vocabulary;
    final Notations notations;
    /** The names of the variables that the formula itself binds, by their LaTeX. */
    private final Map<String, String> bound;
    /** Those names, with any that an inner variable hides. */
    private final Set<String> taken;
    /** Which letter of the formula each of the file's names stands for. */
    private final Map<String, String> letters;

    Scope(Vocabulary vocabulary, Notations notations) {
        this(vocabulary, notations, Map.of(), Set.of(), new HashMap<>());
    }

    private Scope(
            Vocabulary vocabulary,
            Notations notations,
            Map<String, String> bound,
            Set<String> taken,
            Map<String, String> letters) {
        this.vocabulary = vocabulary;
        this.notations = notations;
        this.bound = bound;
        this.taken = taken;
        this.letters = letters;
    }

    /** Returns the scope inside a sum over a letter. Its variable gets a name that hides nothing. */
    Scope binding(Atom letter) {
        List<String> spellings = spellings(letter);
        Set<String> inner = new HashSet<>(taken);
        inner.addAll(vocabulary.names().keySet());
        inner.addAll(vocabulary.times());
        String name = Printer.freshName(spellings.isEmpty() ? "i" : spellings.get(0), inner);
        Map<String, String> more = new HashMap<>(bound);
        more.put(letter.tex(), name);
        return new Scope(vocabulary, notations, more, inner, letters);
    }

    /** Returns the name of the variable that the formula binds to a letter, if it does. */
    @Nullable
    String bound(Atom letter) {
        return bound.isEmpty() || letter.kind() != Atom.Kind.LETTER
                ? null
                : bound.get(letter.withoutAbove().tex());
    }

    /** Returns the name of the variable that the formula binds to the letter of some name, if it does. */
    @Nullable
    String boundSpelled(String name) {
        String greek = Greek.letter(name);
        return bound.get(greek != null && Glyphs.names("\\" + greek).contains(name) ? "\\" + greek : name);
    }

    /** Returns a name for a loop that the formula implies, and that some nodes will stand inside. */
    String freshIndex(List<Tree> inside) {
        return Stream.concat(INDICES.stream(), IntStream.iterate(1, n -> n + 1).mapToObj(n -> "i" + n))
                .filter(name -> !taken.contains(name)
                        && !vocabulary.names().containsKey(name)
                        && !vocabulary.times().contains(name))
                .filter(name -> inside.stream()
                        .noneMatch(node ->
                                node.has(part -> part.is(Tree.Kind.NAME, name) || part.is(Tree.Kind.LOOP, name))))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the names that are spelled as a symbol is, apart from its superscript: {@code d0} for {@code d_0}. */
    static List<String> spellings(Atom symbol) {
        List<String> stems = symbol.kind() == Atom.Kind.WORD
                ? List.of(symbol.text())
                : symbol.kind() == Atom.Kind.LETTER ? Glyphs.names(symbol.text()) : List.of();
        if (symbol.below().isEmpty()) {
            return stems;
        }
        String digits = AtomLists.tex(symbol.below());
        if (!digits.matches("\\d+")) {
            return List.of();
        }
        String lowered = digits.chars()
                .mapToObj(digit -> Character.toString(digit - '0' + '₀'))
                .collect(Collectors.joining());
        return stems.stream()
                .flatMap(stem -> Stream.of(stem + digits, stem + "_" + digits, stem + lowered))
                .toList();
    }

    /** Returns the loop variable or the file's name that is spelled as a symbol is, if there is one. */
    @Nullable
    String name(Atom symbol) {
        List<String> known = spellings(symbol).stream()
                .filter(vocabulary.names()::containsKey)
                .filter(name -> symbol.kind() != Atom.Kind.WORD || name.length() > 1 || !isIndex(name))
                .toList();
        if (known.size() > 1) {
            String letter = symbol.withoutAbove().tex();
            throw UnknownSymbol.of(
                    symbol,
                    letter + " could be " + String.join(" or ", known),
                    new Proposal(letter, known.get(0), List.of(), Proposal.Kind.VALUE));
        } else if (known.isEmpty()) {
            return null;
        }
        String other = symbol.kind() == Atom.Kind.WORD
                ? null
                : letters.putIfAbsent(known.get(0), symbol.withoutAbove().tex());
        if (other != null && !other.equals(symbol.withoutAbove().tex())) {
            throw UnknownSymbol.of(
                    List.of(symbol),
                    "both " + other + " and " + symbol.withoutAbove().tex() + " would be the file's " + known.get(0));
        }
        return known.get(0);
    }

    Vocabulary.@Nullable Meaning meaning(Atom symbol) {
        String name = name(symbol);
        return name == null ? null : vocabulary.names().get(name);
    }

    /** Whether a symbol alone, without its scripts, has a value. */
    boolean hasValue(Atom symbol) {
        Vocabulary.Meaning meaning = meaning(symbol.bare());
        return bound(symbol.bare()) != null
                || (meaning != null && meaning.isValue())
                || !notations.matches(List.of(symbol.bare())).isEmpty();
    }

    /** Whether a name is a loop variable of the claim or of the formula. */
    boolean isIndex(String name) {
        return bound.containsValue(name) || vocabulary.is(name, Vocabulary.Role.LOOP_VARIABLE);
    }

    /** Whether a tree has no name but loop variables. */
    boolean isInteger(Tree tree) {
        return !tree.has(part -> part.kind() == Tree.Kind.NAME
                ? !isIndex(part.text())
                : part.kind() == Tree.Kind.NOTATION
                        || part.kind() == Tree.Kind.CALL
                        || part.is(Tree.Kind.BUILT_IN, "matrix"));
    }

    /** Returns what a tree is made of, through the notations and the file's definitions. */
    Dependence dependence(Tree tree) {
        Dependence parts = Dependence.NONE;
        for (Tree part : tree.parts()) {
            parts = parts.and(dependence(part));
        }
        Vocabulary.Meaning meaning = vocabulary.names().get(tree.text());
        if (tree.kind() == Tree.Kind.NOTATION) {
            Notation notation = notations.of(tree);
            Set<String> given =
                    notation.names().stream().filter(this::isIndex).collect(Collectors.toCollection(HashSet::new));
            tree.parts().forEach(argument -> given.add(argument.text()));
            return parts.and(notation.dependence().apply(given));
        } else if (tree.kind() == Tree.Kind.BUILT_IN) {
            return parts.under(tree.text());
        }
        return meaning != null && (tree.kind() == Tree.Kind.NAME || tree.kind() == Tree.Kind.CALL)
                ? parts.and(meaning.dependence())
                : parts;
    }

    /** Returns the name that a tree is, by itself or by a notation; an empty one if it is any other formula. */
    String alias(Tree tree) {
        return tree.kind() == Tree.Kind.NAME
                ? tree.text()
                : tree.kind() == Tree.Kind.NOTATION && notations.of(tree).isAlias()
                        ? notations.of(tree).callee()
                        : "";
    }

    /** Whether a name has a value of its own, and is one along which a derivative can be taken. */
    boolean isVariable(String name) {
        return vocabulary.times().contains(name) && vocabulary.is(name, Vocabulary.Role.CONSTANT);
    }

    /** Returns the time that a letter stands for, if it does. */
    @Nullable
    String time(Atom letter) {
        if (letter.kind() != Atom.Kind.LETTER || bound(letter) != null) {
            return null;
        }
        List<Match> matches = notations.matches(List.of(letter.withoutAbove()));
        if (!matches.isEmpty()) {
            Notation notation = matches.get(0).pattern().notation;
            return notation.isAlias() && vocabulary.times().contains(notation.callee()) ? notation.callee() : null;
        }
        return spellings(letter).stream()
                .filter(name -> vocabulary.times().contains(name) && !isIndex(name))
                .findFirst()
                .orElse(null);
    }

    /** Returns the time that each argument in some brackets is; an empty name for one that is none. */
    List<String> times(Atom brackets) {
        return AtomLists.split(brackets.inside(), ",").stream()
                .map(slot -> slot.size() == 1 && slot.get(0).above().isEmpty()
                        ? Objects.requireNonNullElse(time(slot.get(0)), "")
                        : "")
                .toList();
    }

    /** Whether a symbol, by its notation or its name, stands for a name that is used for this. */
    boolean is(Atom symbol, Vocabulary.Role role) {
        Match match = notations.best(List.of(symbol));
        String name = match != null ? match.pattern().notation.callee() : name(symbol);
        return name != null && vocabulary.is(name, role);
    }
}
