package org.taucheck.latex.internal.reading;

import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.BracketContents;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.symbols.Proposal;
import org.taucheck.latex.internal.symbols.Proposer;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;
import org.taucheck.latex.internal.tree.Vocabulary;

/**
 * Settles what the brackets after a value hold. They hold a factor, unless the value depends on letters that are not
 * printed and the brackets could give one of those a value. Then they are refused, or in the plainest case so read.
 */
final class Applications {
    private static final Set<String> COORDINATES = Set.of("x", "y", "z", "t");
    private static final Set<String> SPECTRAL = Set.of("λ", "lambda");

    private final FormulaReader reader;
    private final FormulaScope scope;
    private final List<MathAtom> printed;
    private final Tree value;

    /** The value without its power. */
    private final Tree base;

    private final AtomCursor cursor;

    /** The letters that the value depends on, though they are not printed with it. */
    private final Set<String> hidden;

    /** Those of them that are arguments by custom: the variables, and x, y, z, t and λ. */
    private final Set<String> arguments;

    /** The cursor stands after the atoms that print the value. */
    Applications(FormulaReader reader, List<MathAtom> printed, Tree value, AtomCursor cursor) {
        this.reader = reader;
        this.scope = reader.scope;
        this.printed = printed;
        this.value = value;
        this.base = value.is(Tree.Kind.BINARY, "^") ? value.part(0) : value;
        this.cursor = cursor;
        this.hidden = isSymbol() || cursor.sees(Constructions::groups) ? scope.hiddenLetters(base) : Set.of();
        this.arguments = hidden.stream()
                .filter(letter -> isCoordinate(letter) || SPECTRAL.contains(letter))
                .collect(Collectors.toSet());
    }

    /** Returns the value, taken at its argument if one follows. */
    Tree applied() {
        if (!cursor.sees(Constructions::groups)
                || value.has(part -> part.kind() == Tree.Kind.OPERATOR)
                || scope.notations.best(cursor.rest()) != null
                || DeterminantReader.starts(cursor.rest())
                || AtomLists.isOne(cursor.peek().inside(), atom -> atom.kind() == MathAtom.Kind.ARRAY)) {
            return alone();
        }
        MathAtom brackets = cursor.peek();
        Span span = Spans.covering(value.span(), brackets.span());
        if (!brackets.isRound()) {
            // A monomial in square brackets is a coefficient, or is refused in its own right.
            if (!(brackets.is(MathAtom.Kind.FENCE, "[ ]") && isMonomial(brackets.inside()))
                    && couldHoldPoint(brackets)) {
                throw refusal(brackets);
            }
            return alone();
        } else if (holdsOwnVariables(brackets)) {
            cursor.next();
            return value.at(span);
        }
        String letter = letterGivenBy(brackets);
        if (letter != null) {
            Tree argument = reader.expression(cursor.next().inside(), brackets.span());
            return scope.alias(argument).equals(letter)
                    ? value.at(span)
                    : Trees.builtIn("subs", span, value, Trees.name(letter, brackets.span()), argument);
        } else if (looksLikeArguments(brackets) || couldHoldPoint(brackets)) {
            throw refusal(brackets);
        }
        return alone();
    }

    /** A sum over k does not reach the k within a definition. */
    private Tree alone() {
        for (String letter :
                isSymbol() ? new TreeSet<>(isFormulaInOneLetter() ? hidden : arguments) : Set.<String>of()) {
            if (scope.boundSpelled(letter) != null) {
                throw value.span()
                        .error("this depends on the file's " + letter
                                + ", which could be this formula's index or another " + letter
                                + "\nMake the index an argument of its definition, or rename the file's " + letter
                                + ".");
            }
        }
        return value;
    }

    private boolean isCoordinate(String letter) {
        return scope.vocabulary.times().contains(letter) || COORDINATES.contains(letter);
    }

    private boolean isSymbol() {
        return printed.size() == 1
                && !Set.of(MathAtom.Kind.FENCE, MathAtom.Kind.STACK, MathAtom.Kind.NUMBER)
                        .contains(printed.get(0).kind())
                && (base.kind() == Tree.Kind.NAME || base.kind() == Tree.Kind.NOTATION || isDerivative());
    }

    private boolean isDerivative() {
        return base.is(Tree.Kind.BUILT_IN, "diff");
    }

    /** A formula in functions stands before its argument only so: {@code (f+g)(x)}, {@code \frac{f}{g}(x)}. */
    private boolean isBracketOrFraction() {
        return AtomLists.isOne(
                printed, atom -> atom.kind() == MathAtom.Kind.FENCE || atom.kind() == MathAtom.Kind.STACK);
    }

    private boolean has(Ingredients.Trait trait) {
        return scope.dependence(base).is(trait);
    }

    private boolean isFormulaInOneLetter() {
        return hidden.size() == 1 && !has(Ingredients.Trait.DATA) && !has(Ingredients.Trait.IMPLICIT);
    }

    /** Returns the letter to which the brackets plainly give a value, as in {@code P(x)}, {@code P(qx)} and {@code P(0)}. */
    private @Nullable String letterGivenBy(MathAtom brackets) {
        Set<String> candidates = hidden.size() == 1 ? hidden : arguments;
        List<MathAtom> inside = brackets.inside();
        if (!(isSymbol() || isDerivative())
                || !base.equals(value)
                || has(Ingredients.Trait.IMPLICIT)
                || candidates.size() != 1
                || !brackets.isBare()
                || isSetApart(brackets)
                || !isMonomial(inside)) {
            return null;
        }
        String letter = candidates.iterator().next();
        BracketContents contents = new BracketContents(inside, scope);
        boolean isItself = AtomLists.isOne(
                inside,
                atom -> atom.isBareLetter()
                        && (contents.letters.contains(letter)
                                || FormulaScope.spellings(atom).contains(letter)));
        // The derivative at 2x is not the derivative of the function at 2x.
        boolean isMultiple = contents.letters.contains(letter)
                && !contents.hasFunctionOf(Set.of(letter))
                && !isDerivative()
                && (hidden.size() == 1
                        ? isCoordinate(letter)
                        : scope.isVariable(letter) && COORDINATES.contains(letter));
        boolean isNumber =
                scope.isVariable(letter) && AtomLists.isOne(inside, atom -> atom.kind() == MathAtom.Kind.NUMBER);
        return !scope.isIndex(letter) && (isItself || isMultiple || isNumber) ? letter : null;
    }

    /** No factor is printed as a list, or as one letter or number in brackets. */
    private boolean looksLikeArguments(MathAtom brackets) {
        List<MathAtom> inside = brackets.inside();
        boolean isLone = brackets.isBare()
                && AtomLists.isOne(
                        inside, atom -> atom.isBareLetter() || (atom.kind() == MathAtom.Kind.NUMBER && atom.isBare()));
        return isSymbol()
                ? isLone || AtomLists.has(inside, atom -> atom.isSign(",", ";")) || isShiftedSite(inside)
                : isLone && !arguments.isEmpty() && !new BracketContents(inside, scope).hasFunctionOf(arguments);
    }

    /** Whether the brackets could give a value to one of the hidden letters. */
    private boolean couldHoldPoint(MathAtom brackets) {
        boolean isFunction = arguments.isEmpty()
                ? isSymbol() && !hidden.isEmpty() && !has(Ingredients.Trait.DATA)
                : isSymbol()
                        || isDerivative()
                        || (isBracketOrFraction() && isFunctionInEachTerm(Trees.ungrouped(base)));
        if (!isFunction || !brackets.below().isEmpty() || isSetApart(brackets)) {
            return false;
        }
        List<MathAtom> inside = brackets.inside();
        BracketContents contents = new BracketContents(inside, scope);
        boolean isFormulaInOneArgument = arguments.size() == 1 && !has(Ingredients.Trait.IMPLICIT);
        boolean isNeedless = isOneTerm(inside)
                && inside.stream().flatMap(MathAtom::descendants).noneMatch(this::isOperator);
        if ((has(Ingredients.Trait.MATRIX) && contents.hasMatrix()) || takesDerivative(inside)) {
            return false;
        } else if (contents.hasFunctionOf(arguments.isEmpty() ? hidden : arguments)) {
            // Two polynomials may be composed.
            return isNeedless && isFormulaInOneArgument && isSymbol();
        } else if (isNeedless) {
            return brackets.isBare() || !AtomLists.tex(inside).equals("-1");
        } else if (arguments.isEmpty()) {
            Set<String> first = firstLetters(inside);
            Set<String> shared = Sets.intersection(hidden, contents.letters);
            return isFormulaInOneLetter()
                    ? !hidden.contains("q") && !first.isEmpty()
                    : shared.size() == 1 && !shared.contains("q") && first.containsAll(shared);
        } else if (isReciprocal()) {
            return false;
        }
        return !Collections.disjoint(contents.letters, arguments)
                || (isFormulaInOneArgument && Collections.disjoint(contents.letters, hidden));
    }

    /** Whether the value is a fraction with a number above, which stands before a sum as a factor. */
    private boolean isReciprocal() {
        return AtomLists.isOne(printed, atom -> atom.kind() == MathAtom.Kind.STACK)
                && base.is(Tree.Kind.BINARY, "/")
                && base.part(0).kind() == Tree.Kind.NUMBER;
    }

    /** This is so of {@code af+bg}, and not of {@code 1+f}. */
    private boolean isFunctionInEachTerm(Tree sum) {
        return (sum.is(Tree.Kind.BINARY, "+") || sum.is(Tree.Kind.BINARY, "-"))
                ? sum.parts().stream().allMatch(this::isFunctionInEachTerm)
                : !Collections.disjoint(scope.dependence(sum).letters(), arguments);
    }

    private boolean takesDerivative(List<MathAtom> atoms) {
        return IntStream.range(1, atoms.size())
                .anyMatch(i -> isOperator(atoms.get(i - 1))
                        && !BigOperators.isOne(atoms.get(i - 1))
                        && atoms.get(i).kind() != MathAtom.Kind.SIGN);
    }

    /** Returns the variables and params that are printed in the first term of a sum. */
    private Set<String> firstLetters(List<MathAtom> sum) {
        return AtomLists.split(sum, "+", "-").stream()
                .filter(term -> !term.isEmpty())
                .findFirst()
                .map(term -> new BracketContents(term, scope).letters)
                .orElse(Set.of());
    }

    private boolean isOperator(MathAtom atom) {
        Derivatives derivatives = new Derivatives(reader);
        return BigOperators.isOne(atom)
                || atom.is(MathAtom.Kind.SIGN, "\\partial")
                || derivatives.isQuotient(atom)
                || !derivatives.times(atom.below()).isEmpty();
    }

    /** Whether brackets list just the variables of the function that is differentiated before them. */
    private boolean holdsOwnVariables(MathAtom brackets) {
        Vocabulary.Meaning meaning = isDerivative() ? scope.vocabulary.names().get(scope.alias(base.part(0))) : null;
        return meaning != null
                && brackets.isBare()
                && !meaning.variables().isEmpty()
                && scope.times(brackets).equals(meaning.variables());
    }

    /** Whether brackets hold a shift of the indices or the times that a notation silently reads. */
    private boolean isShiftedSite(List<MathAtom> inside) {
        Set<String> site = new HashSet<>();
        Tree symbol = isDerivative() ? base.part(0) : base;
        Notation notation = symbol.kind() == Tree.Kind.NOTATION ? scope.notations.of(symbol) : null;
        if (notation != null && !notation.isAlias() && !notation.callee().isEmpty()) {
            site.addAll(notation.names());
            symbol.parts().forEach(argument -> site.remove(argument.text()));
        }
        if (scope.vocabulary.is(notation == null ? symbol.text() : notation.callee(), Vocabulary.Role.FUNCTION)) {
            site.addAll(scope.vocabulary.times());
        }
        List<MathAtom> letters = inside.stream()
                .filter(atom -> atom.kind() != MathAtom.Kind.NUMBER && !atom.isSign("+", "-"))
                .toList();
        return letters.stream().allMatch(letter -> letter.isBareLetter() && !scope.is(letter, Vocabulary.Role.FUNCTION))
                && letters.stream().anyMatch(letter -> !Collections.disjoint(FormulaScope.spellings(letter), site));
    }

    /** Whether a space is printed before the brackets, which no argument has. */
    private boolean isSetApart(MathAtom brackets) {
        Span before = AtomLists.last(printed).span();
        Span after = brackets.span();
        return before.source().equals(after.source())
                && before.end() < after.start()
                && new Span(after.source(), before.end(), after.start()).text().matches("(?s).*\\\\[,;:].*");
    }

    private static boolean isMonomial(List<MathAtom> atoms) {
        return atoms.stream()
                .allMatch(atom -> atom.kind() == MathAtom.Kind.NUMBER || atom.kind() == MathAtom.Kind.LETTER);
    }

    private static boolean isOneTerm(List<MathAtom> atoms) {
        return !atoms.isEmpty() && !AtomLists.has(atoms.subList(1, atoms.size()), atom -> atom.isSign("+", "-"));
    }

    private Fault refusal(MathAtom brackets) {
        String factor = "; for a factor put \\cdot before them";
        if (!isSymbol()) {
            return brackets.span()
                    .error("these brackets could hold a factor, or the point at which " + AtomLists.tex(printed)
                            + " is taken" + factor + "\nFor a value at a point write \\left. ... \\right|_{x=0}.");
        }
        MathAtom atom = printed.get(0);
        String cause = "these brackets could hold a factor, or the arguments of " + atom.tex() + factor;
        if (isDerivative() && base.part(0).kind() == Tree.Kind.NAME) {
            return Spans.covering(atom.span(), brackets.span())
                    .error(cause + "\nFor a value at a point write " + atom.tex() + "|_{x=0}.");
        } else if (brackets.inside().stream()
                .allMatch(inner -> inner.isSign(",") || (inner.isBare() && scope.time(inner) != null))) {
            Proposal plain = Proposer.propose(List.of(atom), false);
            return UnknownSymbol.of(
                    atom,
                    cause,
                    new Proposal(plain.left() + brackets.bare().tex(), plain.name(), plain.variables(), plain.kind()));
        }
        return UnknownSymbol.of(List.of(atom, brackets), cause);
    }
}
