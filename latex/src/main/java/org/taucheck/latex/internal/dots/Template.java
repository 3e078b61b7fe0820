package org.taucheck.latex.internal.dots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.symbols.FormulaScope;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** The form that the items around some dots share. Its holes are the largest parts that are {@link AffineTree}. */
final class Template {
    private final Tree model;
    private final FormulaScope scope;

    Template(Tree model, FormulaScope scope) {
        this.model = model;
        this.scope = scope;
    }

    /**
     * Returns what an item has in each hole, or null if it has another form. A power or a derivative may be left out, as
     * in {@code 1, x, x^2}; a hole that then does not show is empty.
     */
    @Nullable
    List<Optional<AffineTree>> holes(Tree item) {
        List<Optional<AffineTree>> holes = new ArrayList<>();
        return fits(model, item, holes) ? holes : null;
    }

    private boolean fits(Tree form, Tree item, List<Optional<AffineTree>> holes) {
        if (AffineTree.of(form) != null) {
            AffineTree value = AffineTree.of(item);
            return value != null && holes.add(Optional.of(value));
        } else if (form.kind() == Tree.Kind.GROUP) {
            return fits(form.part(0), Trees.ungrouped(item), holes);
        } else if (form.is(item.kind(), item.text())
                && form.parts().size() == item.parts().size()) {
            return IntStream.range(0, form.parts().size()).allMatch(i -> fits(form.part(i), item.part(i), holes));
        }
        Tree one = Trees.number(1, item.span());
        if (form.is(Tree.Kind.BINARY, "^") && !isPowerOfAnUnknown(form)) {
            return false;
        } else if (form.is(Tree.Kind.BINARY, "^") && item.is(Tree.Kind.NUMBER, "1")) {
            List<Optional<AffineTree>> unseen = new ArrayList<>();
            fits(form.part(0), form.part(0), unseen);
            holes.addAll(Collections.nCopies(unseen.size(), Optional.empty()));
            return fits(form.part(1), Trees.number(0, item.span()), holes);
        } else if (form.is(Tree.Kind.BINARY, "^") || form.is(Tree.Kind.BINARY, "/")) {
            return fits(form.part(0), item, holes) && fits(form.part(1), one, holes);
        } else if (form.is(Tree.Kind.BUILT_IN, "diff")
                && form.parts().size() == 2
                && form.part(1).is(Tree.Kind.BINARY, "^")) {
            Tree never = Trees.binary(form.part(1).part(0), "^", Trees.number(0, item.span()));
            return fits(form.part(0), item, holes) && fits(form.part(1), never, holes);
        }
        return false;
    }

    /** In {@code 1 + \dots + n^2} and {@code 1 + 2 + \dots + 2^n} the first terms need not be lower powers of the last. */
    private boolean isPowerOfAnUnknown(Tree power) {
        return !scope.isInteger(power.part(0))
                && power.part(1).has(part -> part.kind() == Tree.Kind.NAME || part.kind() == Tree.Kind.NOTATION);
    }

    /** Returns the form with values in its holes. */
    Tree filled(List<AffineTree> values) {
        return filled(model, values.iterator());
    }

    private static Tree filled(Tree form, Iterator<AffineTree> values) {
        AffineTree old = AffineTree.of(form);
        if (old != null) {
            AffineTree value = values.next();
            return value.minus(old).is(0) ? form : value.node(form.span());
        }
        List<Tree> parts = new ArrayList<>();
        form.parts().forEach(part -> parts.add(filled(part, values)));
        return form.with(parts);
    }
}
