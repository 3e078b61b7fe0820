package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.latex.internal.paper.Formulae;
import org.taucheck.latex.internal.paper.Paper;
import org.taucheck.latex.internal.paper.Reading;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Vocabulary;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves the claims that are written in LaTeX: those that are {@code printed}, and those between dollars. */
public final class PrintedClaims {
    private final @Nullable Paper paper;
    private final Map<String, List<Source>> retyped;
    private final int maxNesting;
    private final List<Statement.Notation> notations = new ArrayList<>();
    private final Map<String, List<ReadEquation>> equations = new HashMap<>();
    private final Map<String, Supplier<List<Spelled>>> spellings = new HashMap<>();
    private @Nullable Vocabulary names;
    private @Nullable Formulae formulae;

    /**
     * Prepares to read from a manuscript.
     *
     * @param retyped for some claims, text in the {@code .tau} notation to take in place of each equation
     */
    public PrintedClaims(@Nullable Paper paper, Map<String, List<Source>> retyped, int maxNesting) {
        this.paper = paper;
        this.retyped = retyped;
        this.maxNesting = maxNesting;
    }

    /** Returns the equations that a claim read from LaTeX; none if it is typed in the file's own notation. */
    public List<ReadEquation> equations(String claim) {
        return equations.getOrDefault(claim, List.of());
    }

    /** Returns the notations as terms in the variables of a claim. */
    public List<Spelled> spellings(String claim) {
        return spellings.getOrDefault(claim, List::of).get();
    }

    /** Reads the notations, before any claim is resolved. */
    void prepare(List<Statement> statements, SymbolTable table) {
        statements.stream()
                .filter(Statement.Notation.class::isInstance)
                .map(Statement.Notation.class::cast)
                .forEach(notations::add);
        if (!notations.isEmpty()
                || statements.stream()
                        .anyMatch(statement -> statement instanceof Statement.Assertion claim
                                && claim.sides().get(0) instanceof Syntax.Printed)) {
            Dependences dependences = new Dependences(statements, table);
            names = FileVocabulary.of(statements, table, dependences);
            formulae = retyped.isEmpty()
                    ? (paper == null ? Paper.NONE : paper)
                            .under(
                                    notations.stream()
                                            .map(notation -> described(notation, dependences))
                                            .toList(),
                                    names)
                    : null;
        }
    }

    private Notation described(Statement.Notation notation, Dependences dependences) {
        Syntax right = notation.right();
        return new Notation(
                notation.left(),
                FileVocabulary.nameOf(right),
                right instanceof Syntax.Name,
                Instantiation.freeNames(right),
                given -> dependences.of(right, given),
                TreeSyntax.plainTree(right, Objects.requireNonNull(names)));
    }

    /**
     * Returns the lines of a claim.
     *
     * @param chain resolves the sides of one equation
     */
    List<Equality> lines(
            Statement.Assertion claim,
            SymbolTable table,
            Locals locals,
            BiFunction<List<Syntax>, Span, List<Equality>> chain) {
        String name = claim.name().text();
        List<Equality> lines = new ArrayList<>();
        if (retyped.containsKey(name)) {
            for (Source text : retyped.get(name)) {
                lines.addAll(chain.apply(
                        Parser.sides(text, maxNesting),
                        new Span(text, 0, text.text().length())));
            }
            return lines;
        }
        Vocabulary inside = FileVocabulary.inside(Objects.requireNonNull(names), locals);
        List<ReadEquation> read = new ArrayList<>();
        for (Reading reading : readings(claim, inside)) {
            read.add(new ReadEquation(reading, resolved(reading, inside, chain)));
            lines.addAll(read.get(read.size() - 1).lines());
        }
        equations.put(name, read);
        spellings.put(name, () -> spelled(table, locals));
        return lines;
    }

    private List<Reading> readings(Statement.Assertion claim, Vocabulary inside) {
        Syntax.Printed printed = (Syntax.Printed) claim.sides().get(0);
        Formulae reader = Objects.requireNonNull(formulae);
        if (printed.reference() == null) {
            return reader.typed(printed.span(), inside);
        } else if (paper == null) {
            throw printed.span().error("no manuscript is named; add a line such as: paper \"draft.tex\"");
        }
        try {
            return reader.printed(printed.reference(), printed.pick(), printed.span(), inside);
        } catch (Fault e) {
            throw e.notice()
                            .filter(fault ->
                                    !fault.file().equals(claim.span().source().name()))
                            .isEmpty()
                    ? e
                    : withContext(
                            e,
                            "This is read for the claim " + claim.name().text() + " at "
                                    + claim.span().position() + ".");
        }
    }

    private static Fault withContext(Fault fault, String context) {
        Notice old = fault.notice().orElseThrow();
        String[] shown = old.toString().split("\n", 4);
        String excerpt = shown[1].substring(4) + "\n" + shown[2].substring(4);
        return Fault.of(new Notice(
                old.file(),
                old.line(),
                old.column(),
                excerpt,
                old.cause(),
                (old.hint().isEmpty() ? "" : old.hint() + "\n") + context));
    }

    private List<Equality> resolved(
            Reading reading, Vocabulary inside, BiFunction<List<Syntax>, Span, List<Equality>> chain) {
        Function<Boolean, List<Equality>> attempt = blamesNotations -> chain.apply(
                reading.sides().stream()
                        .map(new TreeSyntax(notations, inside, blamesNotations)::of)
                        .toList(),
                reading.span());
        try {
            return attempt.apply(false);
        } catch (Fault e) {
            // The same fault again, but at the notation's own line if it lies there.
            return attempt.apply(true);
        }
    }

    private List<Spelled> spelled(SymbolTable table, Locals outer) {
        Formulae reader = Objects.requireNonNull(formulae);
        List<Spelled> all = new ArrayList<>();
        for (int i = 0; i < notations.size(); i++) {
            int index = i;
            List<Binder> variables =
                    reader.variables(i).stream().map(Binder::integer).toList();
            Locals locals = outer;
            for (Binder variable : variables) {
                locals = locals.with(variable);
            }
            try {
                all.add(new Spelled(
                        new TermResolver(table, null).value(notations.get(i).right(), locals),
                        variables,
                        values -> reader.written(index, values)));
            } catch (Fault e) {
                // This notation needs loop variables that only other claims have.
                Deadline.check();
            }
        }
        return all;
    }
}
