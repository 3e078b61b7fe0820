package org.taucheck.latex.internal.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.AffineTree;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Reads the limits of a sum, a product or a determinant. */
final class IndexRanges {
    private static final Map<String, String> COMPARISONS =
            Map.of("<", "<", ">", ">", "\\le", "<=", "\\ge", ">=", "\\ne", "!=", "=", "==");

    /** The loops, the first changing slowest. */
    final List<Tree> loops = new ArrayList<>();

    final List<Tree> conditions = new ArrayList<>();
    private final Set<String> letters = new HashSet<>();
    private final FormulaReader outer;
    private final MathAtom carrier;
    private final Deque<List<MathAtom>> parts;
    private FormulaReader inner;
    private boolean usedUpper;

    /** Reads the scripts of an atom. */
    IndexRanges(FormulaReader outer, MathAtom carrier) {
        this.outer = outer;
        this.inner = outer;
        this.carrier = carrier;
        this.parts = new ArrayDeque<>(lines(carrier.below()));
        while (!parts.isEmpty()) {
            range();
        }
        if (loops.isEmpty() || (!usedUpper && !carrier.above().isEmpty())) {
            throw unread(carrier.span());
        }
    }

    private static List<List<MathAtom>> lines(List<MathAtom> limits) {
        return AtomLists.isOne(limits, atom -> atom.is(MathAtom.Kind.STACK, "\\atop"))
                ? limits.get(0).fields().stream()
                        .flatMap(line -> lines(line).stream())
                        .toList()
                : AtomLists.split(limits, ",", ";");
    }

    /** Returns the reader for what stands inside the loops. */
    FormulaReader inside() {
        return inner;
    }

    List<String> variables() {
        return loops.stream().map(Tree::text).toList();
    }

    private static Fault unread(Span span) {
        return span.error(
                "these limits do not give each index a first and a last value"
                        + "\nThe forms that are read: _{i=1}^n, _{i,j=1}^n, _{1\\le i<j\\le n}, _{0\\le i,j<n}, _{i=0,\\dots,n} and _{i\\in L}.");
    }

    private boolean isIndex(List<MathAtom> atoms) {
        return AtomLists.isOne(
                atoms,
                atom -> atom.kind() == MathAtom.Kind.LETTER
                        && atom.above().isEmpty()
                        && AtomLists.tex(atom.below()).matches("\\d*")
                        && !letters.contains(atom.tex()));
    }

    private void range() {
        List<MathAtom> indices = new ArrayList<>();
        while (parts.size() > 1 && isIndex(parts.element())) {
            indices.add(parts.pop().get(0));
        }
        List<MathAtom> part = parts.pop();
        if (part.size() > 2 && isIndex(part.subList(0, 1)) && part.get(1).isSign("=", "\\in")) {
            indices.add(part.get(0));
            Tree list =
                    part.get(1).isSign("=") ? values(part.subList(2, part.size())) : set(part.subList(2, part.size()));
            indices.forEach(index -> bind(index, list));
        } else if (!indices.isEmpty() || part.isEmpty()) {
            throw unread(carrier.span());
        } else {
            chain(part);
        }
    }

    private void bind(MathAtom index, Tree list) {
        if (!letters.add(index.tex())) {
            throw index.span().error("this index stands twice in these limits");
        }
        inner = new FormulaReader(inner.scope.binding(index));
        loops.add(
                Tree.of(Tree.Kind.LOOP, Objects.requireNonNull(inner.scope.bound(index)), List.of(list), index.span()));
    }

    private Tree values(List<MathAtom> first) {
        List<List<MathAtom>> items = new ArrayList<>(List.of(first));
        while (!parts.isEmpty()
                && !AtomLists.has(parts.element(), MathAtom::isRelation)
                && !isIndexOfNextRange(items)) {
            items.add(parts.pop());
        }
        if (items.size() > 1) {
            List<Tree> values = new DottedItems(inner).items(items, carrier.span());
            return values.size() == 1 && values.get(0).kind() == Tree.Kind.RANGE
                    ? values.get(0)
                    : Tree.of(Tree.Kind.LIST, "", values, carrier.span());
        } else if (carrier.above().isEmpty()) {
            throw unread(carrier.span());
        }
        usedUpper = true;
        return Trees.range(
                inner.expression(first, carrier.span()), outer.expression(carrier.above(), carrier.span()), 1);
    }

    private boolean isIndexOfNextRange(List<List<MathAtom>> items) {
        return parts.size() > 1
                && isIndex(parts.element())
                && !AtomLists.has(items.get(items.size() - 1), atom -> atom.kind() == MathAtom.Kind.DOTS);
    }

    private Tree set(List<MathAtom> atoms) {
        return AtomLists.isOne(atoms, atom -> atom.is(MathAtom.Kind.FENCE, "\\{ \\}") && atom.isBare())
                ? Tree.of(
                        Tree.Kind.LIST,
                        "",
                        new DottedItems(inner).labels(atoms.get(0).inside(), carrier.span()),
                        carrier.span())
                : inner.expression(atoms, carrier.span());
    }

    /** Reads {@code 1 \le i < j \le n}, in which commas may join indices; or a condition on those that are bound. */
    private void chain(List<MathAtom> start) {
        List<MathAtom> chain = new ArrayList<>(start);
        while (!parts.isEmpty()
                && chain.size() > 2
                && isIndex(chain.subList(chain.size() - 1, chain.size()))
                && (chain.get(chain.size() - 2).isSign(",")
                        || (relations(chain).size() == 1
                                && !letters.contains(chain.get(0).tex())))
                && !parts.element().isEmpty()
                && isIndex(parts.element().subList(0, 1))) {
            chain.add(MathAtom.of(MathAtom.Kind.SIGN, ",", List.of(), carrier.span()));
            chain.addAll(parts.pop());
        }
        List<String> signs = relations(chain);
        List<List<MathAtom>> links = AtomLists.split(chain, signs.toArray(String[]::new));
        boolean binds = signs.size() > 1
                && links.subList(1, links.size() - 1).stream()
                        .allMatch(link -> !link.isEmpty()
                                && AtomLists.split(link, ",").stream().allMatch(this::isIndex));
        if (binds && signs.stream().allMatch(sign -> sign.equals(">") || sign.equals("\\ge"))) {
            Collections.reverse(links);
            Collections.reverse(signs);
        } else if (binds && !signs.stream().allMatch(sign -> sign.equals("<") || sign.equals("\\le"))) {
            throw unread(AtomLists.span(chain));
        }
        if (binds) {
            ordered(
                    links,
                    signs.stream()
                            .map(sign -> sign.equals("<") || sign.equals(">"))
                            .toList());
        } else if (signs.isEmpty() || loops.isEmpty() || !COMPARISONS.keySet().containsAll(signs)) {
            throw unread(AtomLists.span(chain));
        } else {
            condition(links, signs);
        }
    }

    private static List<String> relations(List<MathAtom> atoms) {
        return atoms.stream()
                .filter(MathAtom::isRelation)
                .map(MathAtom::text)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void ordered(List<List<MathAtom>> links, List<Boolean> strict) {
        Span span = carrier.span();
        Tree lowest = inner.expression(links.get(0), span);
        Tree highest = inner.expression(links.get(links.size() - 1), span);
        Tree top = strict.get(strict.size() - 1) ? AffineTree.shifted(highest, -1) : highest;
        for (int i = 1; i < links.size() - 1; i++) {
            List<List<MathAtom>> indices = AtomLists.split(links.get(i), ",");
            if (indices.size() > 1 && links.size() > 3) {
                throw unread(span);
            }
            Tree range = Trees.range(strict.get(i - 1) ? AffineTree.shifted(lowest, 1) : lowest, top, 1);
            indices.forEach(index -> bind(index.get(0), range));
            lowest = Trees.name(
                    loops.get(loops.size() - 1).text(), indices.get(0).get(0).span());
        }
    }

    private void condition(List<List<MathAtom>> links, List<String> signs) {
        for (int i = 0; i < signs.size(); i++) {
            conditions.add(Trees.binary(
                    inner.expression(links.get(i), carrier.span()),
                    Objects.requireNonNull(COMPARISONS.get(signs.get(i))),
                    inner.expression(links.get(i + 1), carrier.span())));
        }
    }
}
