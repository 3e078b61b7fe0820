package org.taucheck.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.analysis.internal.growth.Degrees;
import org.taucheck.analysis.internal.growth.GrowthText;
import org.taucheck.analysis.internal.growth.Law;
import org.taucheck.analysis.internal.growth.Sequence;
import org.taucheck.analysis.internal.growth.Staircase;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;

/**
 * How the degrees of a sequence grow in its generic data: polynomial growth is evidence for integrability, and
 * exponential growth against it. {@link #toString} is the report of {@code taucheck growth}.
 *
 * <p>A law counts only once it has stood up to terms that the caller did not ask for. Until then the methods that
 * describe it return nothing.
 */
public final class Growth {
    /** The usual limit on the degree of any value on the way. */
    public static final int MAX_DEGREE = 100_000;

    private final String subject;
    private final Sequence sequence;
    private final long seed;
    private final Degrees measured;
    private final int count;

    private Growth(String subject, Sequence sequence, long seed, int maxDegree) {
        this.subject = subject;
        this.sequence = sequence;
        this.seed = seed;
        this.measured = Workers.deep(() -> Degrees.of(sequence, seed, maxDegree));
        this.count = sequence.stated() == 0
                ? measured.all().size()
                : Math.min(sequence.stated(), measured.all().size());
    }

    /**
     * Evolves an equation from generic initial data, with its coefficients constant, until a law is confirmed or a
     * fixed amount of work is spent.
     *
     * @throws InputException if it cannot be solved for a corner
     */
    public static Growth of(Equation equation, long seed) {
        return of(equation, seed, MAX_DEGREE);
    }

    /** As {@link #of(Equation, long)}, with another limit on degrees. */
    public static Growth of(Equation equation, long seed, int maxDegree) {
        Staircase staircase = Staircase.of(equation);
        return new Growth(staircase.toString(), Sequence.of(staircase), seed, maxDegree);
    }

    /**
     * Measures {@code EXPR for n in A..B} in the names of a file. Degrees are counted in the {@code random} data.
     *
     * @throws InputException if a value cannot be computed
     */
    public static Growth of(TauFile file, String expression, long seed) {
        return of(file, expression, seed, MAX_DEGREE);
    }

    /** As {@link #of(TauFile, String, long)}, with another limit on degrees. */
    public static Growth of(TauFile file, String expression, long seed, int maxDegree) {
        Program program = Program.of(file);
        Set<String> params = program.params().stream().map(Symbol::name).collect(Collectors.toSet());
        return new Growth(expression, Sequence.of(program.query(expression), params), seed, maxDegree);
    }

    /**
     * Measures a function at the sites of a region, in order. Degrees are counted in the generic arrays; generic
     * scalars are held constant.
     *
     * @throws InputException if a value cannot be computed
     */
    public static Growth of(LatticeFunction function, Region region, long seed) {
        return new Growth("a lattice function on " + region, Sequence.of(function, region), seed, MAX_DEGREE);
    }

    /** Returns for each term the larger of its numerator's and its denominator's degree. */
    public List<Integer> degrees() {
        return List.copyOf(measured.all().subList(0, count));
    }

    /** Returns the degrees of the terms after those, which were computed to test a law. */
    public List<Integer> furtherDegrees() {
        return List.copyOf(measured.all().subList(count, measured.all().size()));
    }

    /** Whether every term asked for was within the limit on degrees. */
    public boolean isComplete() {
        return count >= sequence.stated();
    }

    /** Names the first of the terms that is no Laurent polynomial in the data, if there is one. */
    public Optional<String> firstNotLaurent() {
        int first = measured.firstNotLaurent();
        return first < 0 || first >= count
                ? Optional.empty()
                : Optional.of(sequence.label().apply(first));
    }

    private Optional<Law> law() {
        return measured.law().filter(law -> measured.confirmsLaw(sequence.stated()));
    }

    /** Returns the algebraic entropy, which is 0 unless growth is exponential. */
    public Optional<Double> entropy() {
        return law().map(Law::entropy);
    }

    /** Returns the degree of polynomial growth, which is 0 if the degrees are bounded. */
    public Optional<Integer> polynomialDegree() {
        return law().filter(law -> law.entropy() == 0).map(Law::degree);
    }

    /** Returns the generating function of the degrees in x, with the first as its constant term. */
    public Optional<String> generatingFunction() {
        return law().map(Law::generatingFunction);
    }

    @Override
    public String toString() {
        return new GrowthText(sequence, measured, count).report(subject, seed);
    }
}
