package org.taucheck.notation.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.reprint.LatexChanges;
import org.taucheck.notation.internal.resolve.ReadEquation;

/**
 * A file whose claims in LaTeX have been retyped in the {@code .tau} notation, so that whatever edits such text can edit
 * them too; and the way back from those edits to the LaTeX.
 */
public final class Retyping {
    private final Program original;
    private final Program retyped;
    private final Map<String, List<Source>> texts = new LinkedHashMap<>();

    /** Retypes the claims of a file. */
    public Retyping(Program original) {
        this.original = original;
        Map<List<Object>, Source> shared = new HashMap<>();
        for (FileClaim claim : original.fileClaims()) {
            for (ReadEquation equation : claim.equations()) {
                refuseHidden(equation);
                texts.computeIfAbsent(claim.name(), name -> new ArrayList<>())
                        .add(shared.computeIfAbsent(
                                List.of(equation.reading().span(), equation.text()),
                                key -> new Source(equation.citation() + " as read", equation.text(), null)));
            }
        }
        this.retyped = texts.isEmpty() ? original : original.retyped(texts);
    }

    /** Retyped, a printed sum or binomial would call the file's own function of that name. */
    private void refuseHidden(ReadEquation equation) {
        for (Term term : Terms.within(equation.sides())) {
            String name = term instanceof Term.Comprehension loop
                    ? loop.form().spelling()
                    : term instanceof Term.Operation operation
                            ? operation.operator().spelling()
                            : term.calls(Symbol.Kind.BUILT_IN)
                                    ? ((Term.Call) term).symbol().name()
                                    : "";
            if (original.symbols().stream().anyMatch(symbol -> symbol.name().equals(name))) {
                throw term.span()
                        .error("this formula cannot be repaired while the file's own '" + name
                                + "' hides the built-in one; rename it");
            }
        }
    }

    /** Returns the retyped file; the file itself, if it has no claim in LaTeX. */
    public Program program() {
        return retyped;
    }

    /** Whether a source holds a retyped equation. */
    public boolean isRetyped(Source source) {
        return texts.values().stream().anyMatch(sources -> sources.contains(source));
    }

    /** Returns the meanings of the symbols without indices that a claim could have printed, one in place of another. */
    public List<String> plainSymbols(FileClaim claim) {
        return Workers.deep(() -> original.spellings(claim.name()).stream()
                .filter(notation -> notation.variables().isEmpty()
                        && notation.meaning() instanceof Term.Call
                        && !notation.meaning().parts().isEmpty())
                .map(notation -> notation.meaning().toString())
                .toList());
    }

    /**
     * Returns ways to edit the LaTeX so that it may say what some new texts of the retyped equations do, the smallest
     * first. None has been read back.
     */
    public List<Map<Span, String>> reprinted(Map<Source, String> edited) {
        Program changed = retyped.edited(edited);
        return Workers.deep(() -> Arrays.stream(LatexChanges.Grain.values())
                .map(grain -> reprinted(edited.keySet(), changed, grain))
                .distinct()
                .toList());
    }

    private Map<Span, String> reprinted(Set<Source> touched, Program changed, LatexChanges.Grain grain) {
        Map<Span, String> edits = new LinkedHashMap<>();
        for (int index = 0; index < original.fileClaims().size(); index++) {
            FileClaim claim = original.fileClaims().get(index);
            Iterator<Source> sources =
                    texts.getOrDefault(claim.name(), List.of()).iterator();
            int line = 0;
            for (ReadEquation equation : claim.equations()) {
                List<Equality> lines = changed.fileClaims()
                        .get(index)
                        .assertion()
                        .lines()
                        .subList(line, line + equation.lines().size());
                line += lines.size();
                if (touched.contains(sources.next())) {
                    edits.putAll(LatexChanges.between(
                            equation.sides(),
                            new ReadEquation(equation.reading(), lines).sides(),
                            original.spellings(claim.name()),
                            grain));
                }
            }
        }
        return edits;
    }
}
