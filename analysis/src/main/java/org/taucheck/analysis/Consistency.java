package org.taucheck.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.cube.Cube;
import org.taucheck.analysis.internal.cube.LaxPair;
import org.taucheck.analysis.internal.cube.QuadSystem;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;

/**
 * Whether an equation on a square is consistent around the cube, and if so its Lax pair. Consistency and the tetrahedron
 * property are decided exactly, where {@link #isExact} says so. {@link #toString} is what {@code taucheck consistency} prints: comments and statements
 * that can be added to the equation's file.
 *
 * <pre>{@code
 * Consistency h1 = Consistency.of(TauFile.read(Path.of("abs.tau")), "h1", seed);
 * }</pre>
 */
public final class Consistency {
    private final List<String> comments = new ArrayList<>();
    private final List<String> settings;
    private final Equation equation;
    private @Nullable Boolean tetrahedron;
    private @Nullable LaxPair pair;
    private boolean exact = true;

    private Consistency(QuadSystem system, Set<String> names, List<String> settings, SizeLimits limits, long seed) {
        this.settings = settings;
        this.equation = system.equation;
        String name = equation.name();
        Cube ordered = new Cube(system, Cube.Placement.ORDERED, limits);
        OptionalInt disagreeing = ordered.disagreeing();
        Optional<Cube> consistent =
                disagreeing.isEmpty() ? Optional.of(ordered) : ifConsistent(limits, system, Cube.Placement.CYCLIC);
        if (consistent.isEmpty()) {
            comments.add(name + " is not consistent around the cube.");
            comments.addAll(ordered.disagreement(disagreeing.getAsInt()));
            if (ordered.hasRootOfBothParameters()) {
                comments.add(
                        "Each root has a sign of its own. Write a root of both parameters as a product of roots of each.");
            }
            if (ifConsistent(limits, system, Cube.Placement.EXCHANGED).isPresent()) {
                comments.add(
                        "It is consistent with its two parameters exchanged: list the one for the first axis first.");
            }
            return;
        }
        tetrahedron = consistent.get().hasTetrahedronProperty();
        comments.add(name + " is consistent around the cube, " + (tetrahedron ? "and has" : "but does not have")
                + " the tetrahedron property.");
        exact = consistent.get().isExact();
        if (!exact) {
            comments.add("The identities were too long to expand, so they were checked on random data, as a claim is.");
        }
        if (disagreeing.isPresent()) {
            comments.add("It is not symmetric: its axes must lie along the directions 12, 23 and 31, and not 13.");
        }
        pair = LaxPair.of(consistent.get(), names, limits, seed);
        comments.addAll(pair.remarks);
    }

    private static Optional<Cube> ifConsistent(SizeLimits limits, QuadSystem system, Cube.Placement placement) {
        try {
            return Optional.of(new Cube(system, placement, limits))
                    .filter(cube -> cube.disagreeing().isEmpty());
        } catch (LimitException e) {
            throw e;
        } catch (InputException doesNotFitThatWay) {
            return Optional.empty();
        }
    }

    /**
     * Tests a file's equation {@code NAME(u, p, q)}, or a system such as {@code NAME(x, y, z, p, q)}, whose parameters
     * belong to its first and its second axis. The seed serves only to confirm the Lax pair.
     *
     * @throws InputException if it does not lie on one square, or cannot be solved for the last corner
     */
    public static Consistency of(TauFile file, String equation, long seed) {
        Program program = Program.of(file);
        List<String> labels = program.symbols().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.LABEL)
                .map(Symbol::name)
                .toList();
        return Workers.deep(() -> new Consistency(
                new QuadSystem(
                        program.equation(equation),
                        Objects.requireNonNull(program.equations().get(equation))
                                .get(0)
                                .span(),
                        labels),
                Additions.namesIn(program),
                Additions.settingsComment(program),
                program.sizeLimits(),
                seed));
    }

    /** As {@link #of(TauFile, String, long)}, for an equation that is written in Java. */
    public static Consistency of(Equation equation, long seed) {
        Set<String> names = Terms.reachedFrom(
                        equation.relations().stream().map(Equations::residual).toList())
                .stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
        return Workers.deep(() ->
                new Consistency(new QuadSystem(equation, null, List.of()), names, List.of(), SizeLimits.DEFAULT, seed));
    }

    /** Whether the three faces at the far vertex of the cube give it the same values. */
    public boolean isConsistent() {
        return tetrahedron != null;
    }

    /** Whether the answers owe nothing to chance. Otherwise an identity was too long to expand, and was checked. */
    public boolean isExact() {
        return exact;
    }

    /** For a consistent equation, returns whether those values are free of the ones at the opposite vertex. */
    public Optional<Boolean> tetrahedron() {
        return Optional.ofNullable(tetrahedron);
    }

    /** Returns the statements of a Lax pair, if one was found whose claim holds on the equation and fails off it. */
    public Optional<String> laxPair() {
        return Optional.ofNullable(pair).filter(LaxPair::isTrue).map(found -> String.join("\n", found.statements));
    }

    /**
     * Returns the matrices L and M of that pair as formulae in the site (n, m), or none if there is no pair. On a solution
     * L(n, m+1) M(n, m) = M(n+1, m) L(n, m): up to signs or up to a scalar, where the statements say so.
     *
     * @param spectral the spectral parameter
     * @param arguments a function for each argument of the equation, in order
     * @throws IllegalArgumentException if their number is wrong
     */
    public List<Expr> laxMatrices(Expr spectral, LatticeFunction... arguments) {
        Equations.requireArguments(equation, arguments.length);
        List<SiteFunction> functions = IntStream.range(0, arguments.length)
                .mapToObj(i -> LatticeFunctions.asTerms(
                        arguments[i], equation.fields().get(i).name()))
                .toList();
        return pair == null
                ? List.of()
                : pair.matrices(functions, Formula.termOf(spectral)).stream()
                        .map(Formula::of)
                        .toList();
    }

    @Override
    public String toString() {
        List<String> lines =
                new ArrayList<>(comments.stream().map(comment -> "# " + comment).toList());
        lines.addAll(settings);
        lines.addAll(pair == null ? List.of() : pair.statements);
        return String.join("\n", lines);
    }
}
