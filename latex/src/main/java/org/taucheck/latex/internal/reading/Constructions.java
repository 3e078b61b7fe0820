package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.symbols.Proposal;
import org.taucheck.latex.internal.symbols.Proposer;
import org.taucheck.latex.internal.symbols.UnknownSymbol;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads what needs no notation: numbers, brackets, fractions, roots, binomials and the named functions. */
final class Constructions {
    private static final Map<String, String> ROUNDING = Map.of("\\lfloor \\rfloor", "floor", "\\lceil \\rceil", "ceil");
    private static final Map<String, String> REFUSED = Map.of(
            "\\int", "an integral is not read",
            "\\oint", "an integral is not read",
            "\\infty", "infinity is not a value; check a finite case, or a series up to O(x^n)",
            "\\pm", "the sign \\pm makes two equations of one; write the one that you mean",
            "\\mp", "the sign \\mp makes two equations of one; write the one that you mean",
            ",", "a comma cannot stand here; a list of arguments needs a notation for its symbol",
            "-", "this sign follows another; add brackets",
            "+", "this sign follows another; add brackets");

    private final FormulaReader reader;

    Constructions(FormulaReader reader) {
        this.reader = reader;
    }

    Tree read(AtomCursor cursor) {
        MathAtom atom = cursor.peek();
        Derivatives derivatives = new Derivatives(reader);
        if (atom.is(MathAtom.Kind.SIGN, "\\partial")) {
            return derivatives.partial(cursor);
        } else if (derivatives.isQuotient(atom)) {
            return derivatives.quotient(cursor.next());
        } else if (Derivatives.isRestricted(atom)) {
            return derivatives.restricted(reader.expression(atom.inside(), atom.span()), cursor.next());
        } else if (DeterminantReader.starts(cursor.rest())) {
            return new DeterminantReader(reader).read(cursor);
        } else if (Functions.starts(cursor.rest(), reader.scope)) {
            return new Functions(reader).read(cursor);
        }
        Tree value =
                switch (atom.kind()) {
                    case NUMBER -> Tree.of(Tree.Kind.NUMBER, atom.text(), List.of(), atom.nucleus());
                    case FENCE -> fence(atom);
                    case STACK -> stack(atom);
                    case GROUP -> group(atom);
                    case ARRAY ->
                        throw atom.span()
                                .error(
                                        atom.text().contains("cases")
                                                ? "a choice between cases is not read; state each case as a claim with its own condition"
                                                : "this array is not read: a matrix stands in brackets, and a determinant between bars");
                    default -> constant(cursor.rest());
                };
        return reader.scripted(value, cursor.next());
    }

    /** An upright i is the imaginary unit, unless the file says otherwise. */
    private Tree constant(List<MathAtom> atoms) {
        MathAtom atom = atoms.get(0);
        if (!atom.is(MathAtom.Kind.WORD, "i") || !atom.below().isEmpty()) {
            throw unknown(atoms);
        }
        return Trees.builtIn("sqrt", atom.nucleus(), Trees.number(-1, atom.nucleus()));
    }

    private Fault unknown(List<MathAtom> atoms) {
        MathAtom atom = atoms.get(0);
        String text = atom.text();
        if (atom.kind() == MathAtom.Kind.PROSE || (atom.kind() == MathAtom.Kind.WORD && text.matches("mod|const"))) {
            return atom.span().error("words inside a formula are not read");
        } else if (atom.kind() == MathAtom.Kind.DOTS) {
            return atom.span()
                    .error(
                            "dots are read only between the first and last items of a list, a sum, a product or a matrix");
        } else if (atom.kind() == MathAtom.Kind.SIGN && REFUSED.containsKey(text)) {
            return atom.span().error(REFUSED.get(text));
        } else if (atom.kind() == MathAtom.Kind.SIGN
                && text.matches("[()\\[\\]|]|\\\\([{}|]|[lr](floor|ceil|angle|vert|Vert))")) {
            return atom.span().error("this bracket has no partner");
        } else if (atom.isRelation() || (atom.kind() == MathAtom.Kind.SIGN && !text.matches("\\\\\\p{L}+|\\*"))) {
            return atom.span().error("the sign " + text + " is not read here");
        }
        boolean called = atoms.size() > 1
                && (atoms.get(1).isRound() || (atom.isPfaffian() && atoms.get(1).kind() == MathAtom.Kind.FENCE))
                && (atom.kind() == MathAtom.Kind.WORD
                        || text.matches("f|\\\\Gamma")
                        || atoms.get(1).inside().size() == 1
                        || AtomLists.has(atoms.get(1).inside(), inner -> inner.isSign(",", ";")));
        List<MathAtom> symbol = new ArrayList<>(atoms.subList(0, called ? 2 : 1));
        if (!new Derivatives(reader).times(atom.below()).isEmpty()) {
            if (reader.scope.hasValue(atom)) {
                MathAtom lower = atom.withoutAbove();
                return UnknownSymbol.of(
                        atom,
                        lower.tex() + " has no meaning yet, and " + atom.bare().tex()
                                + " is constant, so it is no derivative",
                        new Proposal(
                                lower.tex(),
                                lower.tex().replaceAll("[^\\p{Alnum}_]", ""),
                                List.of(),
                                Proposal.Kind.VALUE));
            }
            symbol.set(0, atom.scripted(List.of(), atom.above()));
        }
        return UnknownSymbol.of(
                symbol,
                atom.kind() == MathAtom.Kind.SIGN && text.length() > 1
                        ? text + " is neither a macro of the manuscript nor a command that is read"
                        : Proposer.propose(symbol, false).left() + " has no meaning yet");
    }

    private Tree fence(MathAtom fence) {
        List<MathAtom> inside = fence.inside();
        boolean groups = groups(fence);
        if (AtomLists.isOne(inside, atom -> atom.is(MathAtom.Kind.ARRAY, "matrix"))
                && (groups || fence.text().equals("| |"))) {
            Matrices matrices = new Matrices(reader, inside.get(0));
            if (groups && matrices.isPairOf(reader.scope::isInteger)) {
                throw fence.span()
                        .error(
                                "this could be a column of two integers, or a binomial coefficient; write \\binom, or give it a notation");
            }
            return groups ? matrices.matrix(fence.nucleus()) : matrices.determinant("det", fence.nucleus());
        } else if (AtomLists.has(inside, atom -> atom.isSign(",", ";"))
                || !(groups || fence.text().equals("| |") || ROUNDING.containsKey(fence.text()))) {
            throw UnknownSymbol.of(List.of(fence), "these brackets have no meaning yet");
        }
        Tree inner = reader.expression(inside, fence.nucleus());
        if (fence.text().equals("| |")) {
            return Trees.builtIn(
                    reader.scope.dependence(inner).is(Ingredients.Trait.MATRIX) ? "det" : "abs",
                    fence.nucleus(),
                    inner);
        } else if (!groups) {
            return Trees.builtIn(Objects.requireNonNull(ROUNDING.get(fence.text())), fence.nucleus(), inner);
        } else if (!fence.isRound()
                && (inner.kind() == Tree.Kind.NAME
                        || (inner.is(Tree.Kind.BINARY, "/") && reader.scope.isInteger(inner)))) {
            throw UnknownSymbol.of(
                    List.of(fence),
                    "these brackets could merely group, or stand for a function such as the integer part");
        }
        return Trees.group(inner, fence.nucleus());
    }

    /** Whether some brackets are of a shape that is used to group. */
    static boolean groups(MathAtom fence) {
        return fence.kind() == MathAtom.Kind.FENCE
                && Set.of("( )", "[ ]", "\\{ \\}").contains(fence.text());
    }

    private Tree stack(MathAtom stack) {
        Span span = stack.nucleus();
        if (!Set.of("\\frac", "\\binom", "\\sqrt").contains(stack.text())) {
            throw UnknownSymbol.of(List.of(stack), "this symbol has no meaning yet");
        }
        List<Tree> parts = stack.fields().stream()
                .map(field -> reader.expression(field, span))
                .toList();
        if (stack.text().equals("\\frac")) {
            if (!stack.above().isEmpty()) {
                throw stack.span()
                        .error("this power could be of the whole fraction, or of its numerator; add brackets");
            }
            return Trees.binary(parts.get(0), "/", parts.get(1)).at(span);
        } else if (parts.size() == 2 && stack.text().equals("\\sqrt")) {
            return Trees.binary(parts.get(0), "^", Trees.binary(Trees.number(1, span), "/", parts.get(1)))
                    .at(span);
        }
        return Tree.of(Tree.Kind.BUILT_IN, stack.text().equals("\\sqrt") ? "sqrt" : "binomial", parts, span);
    }

    private Tree group(MathAtom group) {
        if (group.inside().isEmpty()) {
            throw group.span().error("this script stands on nothing; a symbol with scripts before it needs a notation");
        } else if (Proposer.isMarks(group.above())) {
            throw UnknownSymbol.of(group, "this mark has no meaning yet", Proposer.ofLabel(group.above()));
        } else if (group.inside().size() > 1) {
            throw group.span()
                    .error("braces do not print, so on the page this script is on the last symbol alone"
                            + "\nUse round brackets for the whole, or remove the braces.");
        }
        return reader.expression(group.inside(), group.span());
    }
}
