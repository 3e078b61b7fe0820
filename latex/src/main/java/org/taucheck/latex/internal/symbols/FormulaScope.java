package org.taucheck.latex.internal.symbols;

import java.util.Collection;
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
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.Glyphs;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** The names and notations in sight at some point of a formula. Immutable, but for the spellings that it notes. */
public final class FormulaScope {
    private static final List<String> INDICES = List.of("i", "j", "r", "s");

    public final Vocabulary vocabulary;
    public final Notations notations;
    /** The names of the variables that the formula itself binds, by their LaTeX. */
    private final Map<String, String> bound;
    /** Those names, with any that an inner variable hides. */
    private final Set<String> taken;
    /** Which letter of the formula each of the file's names stands for. */
    private final Map<String, String> letters;

    public FormulaScope(Vocabulary vocabulary, Notations notations) {
        this(vocabulary, notations, Map.of(), Set.of(), new HashMap<>());
    }

    private FormulaScope(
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
    public FormulaScope binding(MathAtom letter) {
        List<String> spellings = spellings(letter);
        Set<String> inner = new HashSet<>(taken);
        inner.addAll(vocabulary.names().keySet());
        inner.addAll(vocabulary.times());
        String name = Printer.freshName(spellings.isEmpty() ? "i" : spellings.get(0), inner);
        Map<String, String> more = new HashMap<>(bound);
        more.put(letter.tex(), name);
        return new FormulaScope(vocabulary, notations, more, inner, letters);
    }

    /** Returns the name of the variable that the formula binds to a letter, if it does. */
    public @Nullable String bound(MathAtom letter) {
        return bound.isEmpty() || letter.kind() != MathAtom.Kind.LETTER
                ? null
                : bound.get(letter.withoutAbove().tex());
    }

    /** Returns the name of the variable that the formula binds to the letter of some name, if it does. */
    public @Nullable String boundSpelled(String name) {
        String greek = Greek.letter(name);
        return bound.get(greek != null && Glyphs.names("\\" + greek).contains(name) ? "\\" + greek : name);
    }

    /** Returns a name for a loop that the formula implies, and that some nodes will stand inside. */
    public String freshIndex(List<Tree> inside) {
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
    public static List<String> spellings(MathAtom symbol) {
        List<String> stems = symbol.kind() == MathAtom.Kind.WORD
                ? List.of(symbol.text())
                : symbol.kind() == MathAtom.Kind.LETTER ? Glyphs.names(symbol.text()) : List.of();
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
    public @Nullable String name(MathAtom symbol) {
        List<String> known = spellings(symbol).stream()
                .filter(vocabulary.names()::containsKey)
                .filter(name -> symbol.kind() != MathAtom.Kind.WORD || name.length() > 1 || !isIndex(name))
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
        String other = symbol.kind() == MathAtom.Kind.WORD
                ? null
                : letters.putIfAbsent(known.get(0), symbol.withoutAbove().tex());
        if (other != null && !other.equals(symbol.withoutAbove().tex())) {
            throw UnknownSymbol.of(
                    List.of(symbol),
                    "both " + other + " and " + symbol.withoutAbove().tex() + " would be the file's " + known.get(0));
        }
        return known.get(0);
    }

    public Vocabulary.@Nullable Meaning meaning(MathAtom symbol) {
        String name = name(symbol);
        return name == null ? null : vocabulary.names().get(name);
    }

    /** Whether a symbol alone, without its scripts, has a value. */
    public boolean hasValue(MathAtom symbol) {
        Vocabulary.Meaning meaning = meaning(symbol.bare());
        return bound(symbol.bare()) != null
                || (meaning != null && meaning.isValue())
                || !notations.matches(List.of(symbol.bare())).isEmpty();
    }

    /** Whether a name is a loop variable of the claim or of the formula. */
    public boolean isIndex(String name) {
        return bound.containsValue(name) || vocabulary.is(name, Vocabulary.Role.LOOP_VARIABLE);
    }

    /** Whether a tree has no name but loop variables. */
    public boolean isInteger(Tree tree) {
        return !tree.has(part -> part.kind() == Tree.Kind.NAME
                ? !isIndex(part.text())
                : part.kind() == Tree.Kind.NOTATION
                        || part.kind() == Tree.Kind.CALL
                        || part.is(Tree.Kind.BUILT_IN, "matrix"));
    }

    /** Returns what a tree is made of, through the notations and the file's definitions. */
    public Ingredients dependence(Tree tree) {
        Ingredients parts = Ingredients.of(
                tree.kind() == Tree.Kind.BUILT_IN ? tree.text() : "",
                tree.parts().stream().map(this::dependence).toList());
        Vocabulary.Meaning meaning = vocabulary.names().get(tree.text());
        if (tree.kind() == Tree.Kind.NOTATION) {
            return parts.and(dependence(
                    notations.of(tree), tree.parts().stream().map(Tree::text).toList()));
        }
        return meaning != null && (tree.kind() == Tree.Kind.NAME || tree.kind() == Tree.Kind.CALL)
                ? parts.and(meaning.dependence())
                : parts;
    }

    /** Returns what the right side of a notation is made of, apart from its variables. */
    public Ingredients dependence(Notation notation, Collection<String> variables) {
        Set<String> given = new HashSet<>(variables);
        notation.names().stream().filter(this::isIndex).forEach(given::add);
        return notation.dependence().apply(given);
    }

    /** Returns the variables and params that a tree depends on, though they are not printed in it. */
    public Set<String> hiddenLetters(Tree tree) {
        return dependence(tree).without(printedLetters(tree)).letters();
    }

    /** A derivative names its variable, and is a function of it all the same. */
    private Set<String> printedLetters(Tree tree) {
        Set<String> printed = new HashSet<>(Set.of(alias(tree)));
        if (!tree.is(Tree.Kind.BUILT_IN, "diff") && !tree.is(Tree.Kind.BUILT_IN, "hirota")) {
            tree.parts().forEach(part -> printed.addAll(printedLetters(part)));
        }
        return printed;
    }

    /** Returns the name that a tree is, by itself or by a notation; an empty one if it is any other formula. */
    public String alias(Tree tree) {
        return tree.kind() == Tree.Kind.NAME
                ? tree.text()
                : tree.kind() == Tree.Kind.NOTATION && notations.of(tree).isAlias()
                        ? notations.of(tree).callee()
                        : "";
    }

    /** Whether a name has a value of its own, and is one along which a derivative can be taken. */
    public boolean isVariable(String name) {
        return vocabulary.times().contains(name) && vocabulary.is(name, Vocabulary.Role.CONSTANT);
    }

    /** Returns the time that a letter stands for, if it does. */
    public @Nullable String time(MathAtom letter) {
        if (letter.kind() != MathAtom.Kind.LETTER || bound(letter) != null) {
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
    public List<String> times(MathAtom brackets) {
        return AtomLists.split(brackets.inside(), ",").stream()
                .map(slot -> slot.size() == 1 && slot.get(0).above().isEmpty()
                        ? Objects.requireNonNullElse(time(slot.get(0)), "")
                        : "")
                .toList();
    }

    /** Whether a symbol, by its notation or its name, stands for a name that is used for this. */
    public boolean is(MathAtom symbol, Vocabulary.Role role) {
        Match match = notations.best(List.of(symbol));
        String name = match != null ? match.pattern().notation.callee() : name(symbol);
        return name != null && vocabulary.is(name, role);
    }
}
