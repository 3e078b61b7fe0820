package org.taucheck.latex.internal.reading;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.Atom;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Decides whether the round brackets after a factor hold its argument or another factor, and refuses if both are possible. */
final class Applications {
    private static final Set<String> USUAL_ARGUMENTS = Set.of("x", "y", "z", "t");

    private final FormulaReader reader;
    private final Scope scope;
    private final List<Atom> printed;
    private final Tree value;

    /** The value without its power. */
    private final Tree base;

    private final Cursor cursor;

    /** The cursor stands after the atoms that print the value. */
    Applications(FormulaReader reader, List<Atom> printed, Tree value, Cursor cursor) {
        this.reader = reader;
        this.scope = reader.scope;
        this.printed = printed;
        this.value = value;
        this.base = value.is(Tree.Kind.BINARY, "^") ? value.part(0) : value;
        this.cursor = cursor;
    }

    /** Returns the value, taken at its argument if one follows. */
    Tree applied() {
        if (!cursor.sees(Atom::isRound)
                || value.has(part -> part.kind() == Tree.Kind.OPERATOR)
                || scope.notations.best(cursor.rest()) != null
                || Determinants.starts(cursor.rest())
                || AtomLists.isOne(cursor.peek().inside(), atom -> atom.kind() == Atom.Kind.ARRAY)) {
            return alone();
        }
        Atom brackets = cursor.peek();
        String letter = soleArgument();
        if (holdsOwnVariables(brackets)) {
            return value.at(Spans.covering(value.span(), cursor.next().span()));
        } else if (letter != null && !scope.isIndex(letter) && isArgumentFor(letter, brackets)) {
            Tree argument = reader.expression(cursor.next().inside(), brackets.span());
            Span span = Spans.covering(value.span(), brackets.span());
            return scope.alias(argument).equals(letter)
                    ? value.at(span)
                    : Trees.builtIn("subs", span, value, Trees.name(letter, brackets.span()), argument);
        } else if (isSymbol() ? mayBeArgumentOfSymbol(brackets) : mayBeArgumentOfFormula(brackets)) {
            throw refusal(brackets);
        }
        return alone();
    }

    /** A sum over k does not reach the k within a definition. */
    private Tree alone() {
        for (String letter : isSymbol() ? new TreeSet<>(hiddenLetters()) : Set.<String>of()) {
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

    private boolean isSymbol() {
        Atom first = printed.get(0);
        return printed.size() == 1
                && !Set.of(Atom.Kind.FENCE, Atom.Kind.STACK, Atom.Kind.NUMBER).contains(first.kind())
                && (base.kind() == Tree.Kind.NAME || base.kind() == Tree.Kind.NOTATION || isDerivative());
    }

    private boolean isDerivative() {
        return base.is(Tree.Kind.BUILT_IN, "diff");
    }

    /** Returns the letters that the value is a function of, though they are not printed with it. */
    private Set<String> hiddenLetters() {
        Set<String> letters = new HashSet<>(scope.dependence(base).letters());
        letters.remove(scope.alias(base));
        return letters;
    }

    /** Returns the letter that an argument would stand for: the only one of a known formula, or its only x. */
    private @Nullable String soleArgument() {
        if (!(isSymbol() || isDerivative())
                || !base.equals(value)
                || scope.dependence(value).isImplicit()) {
            return null;
        }
        Set<String> letters = hiddenLetters();
        List<String> likely = letters.stream()
                .filter(letter -> letters.size() == 1 || scope.isVariable(letter) || USUAL_ARGUMENTS.contains(letter))
                .toList();
        return likely.size() == 1
                        && (letters.size() == 1
                                || (scope.isVariable(likely.get(0)) && USUAL_ARGUMENTS.contains(likely.get(0))))
                ? likely.get(0)
                : null;
    }

    /** As a factor, a product of letters and numbers would have no brackets. */
    private boolean isArgumentFor(String letter, Atom brackets) {
        List<Atom> inside = brackets.inside();
        if (!brackets.isBare()
                || inside.isEmpty()
                || !inside.stream().allMatch(atom -> atom.kind() == Atom.Kind.NUMBER || atom.kind() == Atom.Kind.LETTER)
                || !isPlain(inside)) {
            return false;
        } else if (mentioned(inside).contains(letter)) {
            // The derivative at 2x is not the derivative of the function at 2x.
            return !isDerivative() || AtomLists.isOne(inside, Atom::isBareLetter);
        }
        return scope.isVariable(letter) && AtomLists.isOne(inside, atom -> atom.kind() == Atom.Kind.NUMBER);
    }

    private boolean mayBeArgumentOfSymbol(Atom brackets) {
        List<Atom> inside = brackets.inside();
        boolean lone = AtomLists.isOne(
                inside, atom -> atom.isBareLetter() || (atom.kind() == Atom.Kind.NUMBER && atom.isBare()));
        if ((lone && brackets.isBare())
                || AtomLists.has(inside, atom -> atom.isSign(",", ";"))
                || isShiftedSite(inside)) {
            return true;
        }
        String name = scope.alias(base);
        if (scope.isIndex(name) || scope.isVariable(name) || !brackets.below().isEmpty()) {
            return false;
        } else if (!hiddenLetters().isEmpty()) {
            return mayBeArgumentOfFunction(brackets);
        }
        return isOneTerm(inside)
                && isPlain(inside)
                && (brackets.isBare() || AtomLists.isOne(inside, Atom::isBareLetter));
    }

    private boolean mayBeArgumentOfFormula(Atom brackets) {
        Atom first = printed.get(0);
        boolean isFunction = first.kind() == Atom.Kind.FENCE
                ? first.isBare()
                        && printed.size() == 1
                        && isOneTerm(first.inside())
                        && holdsFunction(base)
                        && isPlain(brackets.inside())
                : isDerivative();
        if (isFunction) {
            return mayBeArgumentOfFunction(brackets);
        }
        return brackets.isBare() && isOneTerm(brackets.inside()) && isPlain(brackets.inside()) && holdsFunction(base);
    }

    /** Whether a formula is made of functions by arithmetic alone, as in {@code (f+g)(0)}. */
    private boolean holdsFunction(Tree tree) {
        if (tree.kind() == Tree.Kind.NAME || tree.kind() == Tree.Kind.NOTATION || tree.kind() == Tree.Kind.CALL) {
            Set<String> letters = new HashSet<>(scope.dependence(tree).letters());
            letters.remove(scope.alias(tree));
            tree.parts()
                    .forEach(argument ->
                            letters.removeAll(scope.dependence(argument).letters()));
            return !letters.isEmpty();
        }
        return tree.is(Tree.Kind.BUILT_IN, "diff") || tree.parts().stream().anyMatch(this::holdsFunction);
    }

    private boolean mayBeArgumentOfFunction(Atom brackets) {
        List<Atom> inside = brackets.inside();
        Set<String> hidden = hiddenLetters();
        Set<String> shared = new HashSet<>(hidden);
        shared.retainAll(mentioned(inside));
        if (scope.dependence(base).isMatrix() && AtomLists.has(inside, this::isMatrix)) {
            return false;
        } else if (isOneTerm(inside)) {
            // As a factor, one term needs brackets only to bound an operator, or to take a power.
            return brackets.isBare()
                    ? inside.stream().flatMap(Atom::descendants).noneMatch(this::isOperator)
                    : isPlain(inside) && !AtomLists.tex(inside).equals("-1");
        }
        boolean hasUsualArgument = hidden.stream()
                .anyMatch(letter -> scope.isVariable(letter)
                        || (USUAL_ARGUMENTS.contains(letter)
                                && scope.vocabulary.names().containsKey(letter)));
        return isPlain(inside) && !isSetApart(brackets) && (hasUsualArgument || shared.size() == 1);
    }

    private boolean isMatrix(Atom atom) {
        Vocabulary.Meaning meaning = scope.vocabulary.names().get(Objects.requireNonNullElse(nameOf(atom), ""));
        return meaning != null && meaning.dependence().isMatrix();
    }

    private boolean isOperator(Atom atom) {
        Derivatives derivatives = new Derivatives(reader);
        return BigOperators.isOne(atom)
                || atom.is(Atom.Kind.SIGN, "\\partial")
                || derivatives.isQuotient(atom)
                || !derivatives.times(atom.below()).isEmpty();
    }

    /** Whether brackets list just the variables of the function that is differentiated before them. */
    private boolean holdsOwnVariables(Atom brackets) {
        Vocabulary.Meaning meaning = isDerivative() ? scope.vocabulary.names().get(scope.alias(base.part(0))) : null;
        return meaning != null
                && brackets.isBare()
                && !meaning.variables().isEmpty()
                && scope.times(brackets).equals(meaning.variables());
    }

    /** Whether brackets hold a shift of the indices or the times that a notation silently reads. */
    private boolean isShiftedSite(List<Atom> inside) {
        Set<String> hidden = new HashSet<>();
        Tree symbol = isDerivative() ? base.part(0) : base;
        Notation notation = symbol.kind() == Tree.Kind.NOTATION ? scope.notations.of(symbol) : null;
        if (notation != null && !notation.isAlias() && !notation.callee().isEmpty()) {
            hidden.addAll(notation.names());
            symbol.parts().forEach(argument -> hidden.remove(argument.text()));
        }
        if (scope.vocabulary.is(notation == null ? symbol.text() : notation.callee(), Vocabulary.Role.FUNCTION)) {
            hidden.addAll(scope.vocabulary.times());
        }
        List<Atom> letters = inside.stream()
                .filter(atom -> atom.kind() != Atom.Kind.NUMBER && !atom.isSign("+", "-"))
                .toList();
        return letters.stream().allMatch(letter -> letter.isBareLetter() && !scope.is(letter, Vocabulary.Role.FUNCTION))
                && letters.stream().anyMatch(letter -> !Collections.disjoint(Scope.spellings(letter), hidden));
    }

    /** Whether a space is printed before the brackets, which no argument has. */
    private boolean isSetApart(Atom brackets) {
        Span before = AtomLists.last(printed).span();
        Span after = brackets.span();
        return before.source().equals(after.source())
                && before.end() < after.start()
                && new Span(after.source(), before.end(), after.start()).text().matches("(?s).*\\\\[,;:].*");
    }

    private static boolean isOneTerm(List<Atom> atoms) {
        return !atoms.isEmpty() && !AtomLists.has(atoms.subList(1, atoms.size()), atom -> atom.isSign("+", "-"));
    }

    /** Whether some atoms are arithmetic on numbers and on letters that are neither functions nor matrices. */
    private boolean isPlain(List<Atom> atoms) {
        for (Atom atom : atoms) {
            boolean plain =
                    switch (atom.kind()) {
                        case NUMBER, DOTS -> true;
                        case SIGN -> atom.isSign("+", "-", "/", "\\cdot", "!") || BigOperators.isOne(atom);
                        case FENCE, STACK, GROUP ->
                            atom.below().isEmpty() && atom.fields().stream().allMatch(this::isPlain);
                        case LETTER, ACCENT, WORD -> isPlain(atom);
                        default -> false;
                    };
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    private boolean isPlain(Atom symbol) {
        String name = nameOf(symbol);
        if (name == null) {
            return scope.bound(symbol) != null
                    || scope.time(symbol) != null
                    || Functions.starts(List.of(symbol), scope)
                    || symbol.is(Atom.Kind.WORD, "i");
        }
        Vocabulary.Meaning meaning = scope.vocabulary.names().get(name);
        return meaning == null
                || (meaning.role() != Vocabulary.Role.FUNCTION
                        && !meaning.dependence().isMatrix());
    }

    /** Returns the name that a symbol is or calls; an empty one if its notation is some other formula. */
    private @Nullable String nameOf(Atom symbol) {
        List<Match> matches = scope.notations.matches(List.of(symbol));
        return scope.bound(symbol) != null
                ? null
                : matches.isEmpty()
                        ? scope.name(symbol)
                        : matches.get(0).pattern().notation.callee();
    }

    private Set<String> mentioned(List<Atom> atoms) {
        return atoms.stream()
                .flatMap(Atom::descendants)
                .map(atom -> Objects.requireNonNullElse(nameOf(atom), atom.text()))
                .collect(Collectors.toSet());
    }

    private Fault refusal(Atom brackets) {
        String factor = "; for a factor put \\cdot before them";
        if (!isSymbol()) {
            return brackets.span()
                    .error("these brackets could hold a factor, or the point at which " + AtomLists.tex(printed)
                            + " is taken" + factor + "\nFor a value at a point write \\left. ... \\right|_{x=0}.");
        }
        Atom atom = printed.get(0);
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
