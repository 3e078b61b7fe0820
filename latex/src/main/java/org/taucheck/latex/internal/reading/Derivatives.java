package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.AffineTree;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.symbols.Proposal;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;
import org.taucheck.latex.internal.tree.Vocabulary;

/** Reads the ways of writing a derivative: {@code \partial_x}, {@code \frac{d}{dt}}, {@code u_{xx}} and Hirota's D. */
final class Derivatives {
    private final FormulaReader reader;
    private final FormulaScope scope;

    Derivatives(FormulaReader reader) {
        this.reader = reader;
        this.scope = reader.scope;
    }

    /** Returns {@code diff(value, times)}. */
    static Tree of(Tree value, List<Tree> times, Span span) {
        List<Tree> parts = new ArrayList<>(value.is(Tree.Kind.BUILT_IN, "diff") ? value.parts() : List.of(value));
        parts.addAll(times);
        return Tree.of(Tree.Kind.BUILT_IN, "diff", parts, span);
    }

    /** Reads a subscript such as {@code xxt}, {@code 3x} or {@code x,t}. Returns nothing if it is not one. */
    List<Tree> times(List<MathAtom> atoms) {
        List<Tree> times = new ArrayList<>();
        for (int i = 0; i < atoms.size(); i++) {
            if (i > 0 && atoms.get(i).isSign(",") && i + 1 < atoms.size()) {
                i++;
            }
            MathAtom count =
                    atoms.get(i).kind() == MathAtom.Kind.NUMBER && atoms.get(i).isBare() && i + 1 < atoms.size()
                            ? atoms.get(i++)
                            : null;
            MathAtom letter = atoms.get(i);
            String time = letter.above().isEmpty() ? scope.time(letter) : null;
            if (time == null) {
                return List.of();
            }
            Tree name = Trees.name(time, letter.span());
            Tree previous = times.isEmpty() ? name : times.get(times.size() - 1);
            AffineTree order = previous.kind() == Tree.Kind.NAME ? AffineTree.of(1) : AffineTree.of(previous.part(1));
            if (count == null && !times.isEmpty() && order != null && Trees.mentions(previous, Set.of(time))) {
                times.set(
                        times.size() - 1,
                        Trees.binary(name, "^", order.plus(AffineTree.of(1)).node(letter.span()))
                                .at(Spans.covering(previous.span(), letter.span())));
            } else {
                times.add(
                        count == null
                                ? name
                                : Trees.binary(name, "^", reader.expression(List.of(count), count.span())));
            }
        }
        return times;
    }

    /** A D with a time below it is Hirota's; so is one with an unknown letter there, if a dot follows. */
    boolean isHirota(List<MathAtom> atoms) {
        MathAtom atom = atoms.get(0);
        if (!Set.of("D", "\\mathcal{D}").contains(atom.text()) || atom.below().isEmpty()) {
            return false;
        }
        return !times(atom.below()).isEmpty()
                || (scope.notations.matches(atoms).isEmpty()
                        && AtomLists.isOne(
                                atom.below(), letter -> letter.isBareLetter() && "xyzts".contains(letter.text())));
    }

    Tree operator(MathAtom atom) {
        List<Tree> times = times(atom.below());
        if (times.isEmpty()) {
            throw notATime(atom.below().stream()
                    .filter(letter -> letter.kind() == MathAtom.Kind.LETTER && scope.time(letter) == null)
                    .findFirst()
                    .orElse(atom));
        } else if (!atom.above().isEmpty()) {
            Tree order = reader.expression(atom.above(), atom.span());
            if (times.size() > 1 || times.get(0).kind() != Tree.Kind.NAME) {
                throw atom.span()
                        .error(
                                "this order could count all the derivatives below it, or repeat them; give each variable its own");
            }
            times = List.of(Trees.binary(times.get(0), "^", order));
        }
        return Tree.of(
                Tree.Kind.OPERATOR,
                atom.kind() == MathAtom.Kind.SIGN ? Operators.PARTIAL : Operators.HIROTA,
                times,
                atom.span());
    }

    private static Fault notATime(MathAtom letter) {
        List<String> names = FormulaScope.spellings(letter);
        return names.isEmpty()
                ? letter.span().error("this is not a variable that a derivative can be taken along")
                : UnknownSymbol.of(
                        letter,
                        letter.withoutAbove().tex() + " is not a variable that a derivative can be taken along",
                        new Proposal(letter.withoutAbove().tex(), names.get(0), List.of(), Proposal.Kind.TIME));
    }

    /** Reads {@code \partial_x}, or {@code \partial f/\partial x}. */
    Tree partial(AtomCursor cursor) {
        List<MathAtom> rest = cursor.rest();
        if (!rest.get(0).below().isEmpty()) {
            return operator(cursor.next());
        }
        int slash = (int) rest.stream().takeWhile(atom -> !atom.isSign("/")).count();
        int end = slash + 1;
        while (end + 1 < rest.size() && rest.get(end).isSign("\\partial")) {
            end += 2;
        }
        if (end == slash + 1) {
            throw rest.get(0)
                    .span()
                    .error("this \\partial names no variable; write \\partial_x, or give it a notation");
        }
        return quotient(rest.subList(0, slash), rest.subList(slash + 1, end), AtomLists.span(cursor.take(end)));
    }

    private static boolean isDifferential(MathAtom atom) {
        return atom.below().isEmpty()
                && (atom.is(MathAtom.Kind.SIGN, "\\partial") || atom.text().equals("d"));
    }

    boolean isQuotient(MathAtom atom) {
        if (!atom.is(MathAtom.Kind.STACK, "\\frac")
                || atom.inside().isEmpty()
                || atom.fields().get(1).size() < 2) {
            return false;
        }
        MathAtom upper = atom.inside().get(0);
        List<MathAtom> lower = atom.fields().get(1);
        if (!isDifferential(upper)
                || !isDifferential(lower.get(0))
                || lower.get(1).kind() != MathAtom.Kind.LETTER) {
            return false;
        }
        Vocabulary.Meaning meaning = scope.meaning(upper.bare());
        boolean isFactor = upper.kind() == MathAtom.Kind.LETTER
                && scope.hasValue(upper)
                && (meaning == null || meaning.role() != Vocabulary.Role.LABEL);
        if (isFactor && scope.time(lower.get(1)) != null) {
            throw atom.span()
                    .error(
                            "this could be a derivative, or a quotient with the file's d; write \\mathrm{d}, or rename d");
        }
        return !isFactor;
    }

    Tree quotient(MathAtom fraction) {
        if (!fraction.isBare()) {
            throw fraction.span().error("a script on a derivative needs brackets around the derivative");
        }
        return quotient(fraction.inside(), fraction.fields().get(1), fraction.span());
    }

    private Tree quotient(List<MathAtom> upper, List<MathAtom> lower, Span span) {
        List<Tree> times = new ArrayList<>();
        AffineTree total = AffineTree.of(0);
        for (int i = 0; i < lower.size(); i += 2) {
            if (!isDifferential(lower.get(i)) || !lower.get(i).isBare() || i + 1 == lower.size()) {
                throw lower.get(i)
                        .span()
                        .error(
                                "below the line of a derivative stand only its variables, as in \\partial x^2\\partial t");
            }
            MathAtom letter = lower.get(i + 1);
            String time = scope.time(letter);
            if (time == null) {
                throw notATime(letter);
            }
            Tree name = Trees.name(time, letter.nucleus());
            times.add(
                    letter.above().isEmpty() ? name : Trees.binary(name, "^", reader.expression(letter.above(), span)));
            total = total.plus(order(letter));
        }
        if (!order(upper.get(0)).minus(total).is(0)) {
            throw span.error("the order above the line of this derivative is not the sum of those below");
        } else if (upper.size() == 1) {
            return Tree.of(Tree.Kind.OPERATOR, Operators.QUOTIENT, times, span);
        }
        List<MathAtom> operand = upper.subList(1, upper.size());
        if (AtomLists.has(operand, atom -> atom.isSign("+", "-"))) {
            throw span.error("this derivative could be of the whole numerator, or of its first term; add brackets");
        }
        return of(Trees.ungrouped(reader.expression(operand, span)), times, span);
    }

    private AffineTree order(MathAtom atom) {
        AffineTree order =
                atom.above().isEmpty() ? AffineTree.of(1) : AffineTree.of(reader.expression(atom.above(), atom.span()));
        if (order == null) {
            throw atom.span().error("the order of a derivative must be a sum of integers and their multiples");
        }
        return order;
    }

    /** Whether an atom is the bar of {@code f|_{x=0}}. */
    static boolean isRestriction(MathAtom atom) {
        return atom.kind() == MathAtom.Kind.SIGN
                && (atom.text().equals("|") || atom.text().equals("\\rvert"))
                && !atom.below().isEmpty();
    }

    /** Whether an atom is {@code \left. f \right|_{x=0}}. */
    static boolean isRestricted(MathAtom atom) {
        return atom.kind() == MathAtom.Kind.FENCE && atom.text().startsWith("\\left.");
    }

    Factor restricted(List<Factor> factors, MathAtom bar) {
        if (factors.size() > 1) {
            throw bar.span()
                    .error(
                            "this could apply to the last factor, or to the whole product; mark its reach with \\left. and \\right|");
        }
        return factors.get(0).holding(restricted(factors.get(0).node(), bar));
    }

    Tree restricted(Tree value, MathAtom bar) {
        Tree result = Trees.ungrouped(value);
        Span span = Spans.covering(value.span(), bar.span());
        List<Tree> settings = new ArrayList<>();
        for (List<MathAtom> setting : AtomLists.split(bar.below(), ",")) {
            if (setting.size() < 3
                    || !setting.get(1).isSign("=")
                    || !bar.above().isEmpty()) {
                throw bar.span().error("a bar with a subscript is read only in the form |_{x=0}");
            }
            Tree variable = reader.expression(setting.subList(0, 1), span);
            if (settings.stream()
                    .anyMatch(earlier -> earlier.has(part -> part.shape().equals(variable.shape())))) {
                throw variable.span()
                        .error("this variable is set, and also used in an earlier value; set one at a time");
            }
            settings.add(reader.expression(setting.subList(2, setting.size()), span));
            result = Trees.builtIn("subs", span, result, variable, settings.get(settings.size() - 1));
        }
        return result;
    }
}
