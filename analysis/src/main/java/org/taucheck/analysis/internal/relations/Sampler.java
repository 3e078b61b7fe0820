package org.taucheck.analysis.internal.relations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/** Samples the summands of one line at every site of many draws, and finds the linear relations among columns made from them. */
public final class Sampler {
    private static final int ROWS_PER_BATCH = 32;

    /** Makes a row of the linear system from the values at a site. */
    public interface Columns {
        /** Returns the row. */
        long[] row(Point point, int site, List<Long> values);
    }

    /** The highest degree of a coefficient, and the most monomials that may be candidates for it. */
    public record Effort(int degree, int monomials) {}

    private final Residuals claim;
    private final int line;
    private final long maxSteps;
    private final int sites;
    private final List<String> params;
    private final long seed;
    private final Point base;

    /** Many systems are solved at the base point, so its samples are kept. */
    private final List<IntFunction<List<List<Long>>>> baseDraws = new ArrayList<>();

    /** The sampler belongs to one thread with a deep stack. */
    public Sampler(Residuals claim, int line, List<String> params, long seed, long maxSteps) {
        this.claim = claim;
        this.line = line;
        this.maxSteps = maxSteps;
        this.sites = claim.siteCount();
        this.params = params;
        this.seed = seed;
        this.base = Point.random(seed, 0, params);
    }

    /** Returns the point at which relations are first looked for. */
    public Point base() {
        return base;
    }

    /** Returns the summands of the line's equations at a site of one of the base point's draws: none if it is undefined. */
    public List<List<Long>> sample(int draw, int site) {
        return drawAt(base, draw).apply(site);
    }

    private IntFunction<List<List<Long>>> sweep(DrawnData<Long> draw) {
        Sweep<Long> sweep = new Sweep<>(claim, draw.limitedTo(maxSteps));
        return site -> sweep.at(site).stream()
                .filter(scalar -> scalar.line() == line && !scalar.terms().isEmpty())
                .map(ScalarEquation::terms)
                .toList();
    }

    private IntFunction<List<List<Long>>> drawAt(Point point, int number) {
        if (!point.equals(base)) {
            return sweep(point.draw(number));
        }
        while (baseDraws.size() <= number) {
            IntFunction<List<List<Long>>> fresh = sweep(base.draw(baseDraws.size()));
            Map<Integer, List<List<Long>>> known = new HashMap<>();
            baseDraws.add(site -> known.computeIfAbsent(site, fresh::apply));
        }
        return baseDraws.get(number);
    }

    /** Returns a basis of the relations at the base point, as {@link Echelon#kernel} does. */
    public List<long[]> relations(int count, Columns columns) {
        return span(base, count, columns, count).kernel();
    }

    /** A draw that adds nothing has met every relation that is left, on fresh data and at every site. */
    private Echelon span(Point point, int count, Columns columns, int enough) {
        Echelon span = new Echelon(point.field(), count);
        int before = -1;
        for (int number = 0; span.rank() > before && span.rank() < enough; number++) {
            before = span.rank();
            IntFunction<List<List<Long>>> draw = drawAt(point, number);
            List<long[]> batch = new ArrayList<>();
            for (int site = 0; site < sites && span.rank() < enough; site++) {
                for (List<Long> sample : draw.apply(site)) {
                    batch.add(columns.row(point, site, sample));
                }
                if (site == sites - 1 || batch.size() >= Math.min(ROWS_PER_BATCH, enough - span.rank())) {
                    span.addAll(batch);
                    batch.clear();
                }
            }
        }
        return span;
    }

    /**
     * Returns the coefficients of the one relation among some columns, divided by that of the last, as rational
     * functions of the params; or nothing if they are too complicated to reconstruct.
     */
    public Optional<List<RationalFunction>> coefficients(int count, Columns columns, Effort effort) {
        Function<Point, long[]> relation = point -> {
            List<long[]> kernel = span(point, count, columns, count - 1).kernel();
            return kernel.size() == 1 && kernel.get(0)[count - 1] == 1 ? kernel.get(0) : new long[0];
        };
        return new Interpolation(relation, params, seed, effort).functions(count);
    }
}
