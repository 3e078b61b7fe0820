package org.taucheck.analysis.internal.relations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.algebra.Fraction;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;

/** Samples some values at every site of many draws, and finds the linear relations among columns made from them. */
public final class Sampler {
    private static final int ROWS_PER_BATCH = 32;

    /** Gives the values at each site of a draw. */
    public interface Values {
        /** The function throws {@link DivisionByZeroException} at a site that is undefined. */
        IntFunction<List<Long>> over(Draw<Long> draw);
    }

    /** Makes a row of the linear system from the values at a site. */
    public interface Columns {
        /** Returns the row. */
        long[] row(Point point, int site, List<Long> values);
    }

    /** The highest degree of a coefficient, and the most monomials that may be candidates for it. */
    public record Effort(int degree, int monomials) {}

    private final Values values;
    private final int sites;
    private final List<String> params;
    private final long seed;
    private final Point base;

    /** Many systems are solved at the base point, so its samples are kept. */
    private final List<IntFunction<List<Long>>> baseDraws = new ArrayList<>();

    /** The sampler belongs to one thread with a deep stack. */
    public Sampler(Values values, int sites, List<String> params, long seed) {
        this.values = values;
        this.sites = sites;
        this.params = params;
        this.seed = seed;
        this.base = Point.random(seed, 0, params);
    }

    /** Returns the point at which relations are first looked for. */
    public Point base() {
        return base;
    }

    /** Returns the values at a site of one of the base point's draws, or null if they are undefined. */
    public @Nullable List<Long> sample(int draw, int site) {
        return orNull(drawAt(base, draw), site);
    }

    private IntFunction<List<Long>> drawAt(Point point, int number) {
        if (!point.equals(base)) {
            return values.over(point.draw(number));
        }
        while (baseDraws.size() <= number) {
            IntFunction<List<Long>> fresh = values.over(base.draw(baseDraws.size()));
            Map<Integer, List<Long>> known = new HashMap<>();
            baseDraws.add(site -> known.computeIfAbsent(site, fresh::apply));
        }
        return baseDraws.get(number);
    }

    private static @Nullable List<Long> orNull(IntFunction<List<Long>> draw, int site) {
        try {
            return draw.apply(site);
        } catch (DivisionByZeroException e) {
            return null;
        }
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
            IntFunction<List<Long>> draw = drawAt(point, number);
            List<long[]> batch = new ArrayList<>();
            for (int site = 0; site < sites && span.rank() < enough; site++) {
                List<Long> sample = orNull(draw, site);
                if (sample != null) {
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
    public Optional<List<Fraction>> coefficients(int count, Columns columns, Effort effort) {
        Function<Point, long[]> relation = point -> {
            List<long[]> kernel = span(point, count, columns, count - 1).kernel();
            return kernel.size() == 1 && kernel.get(0)[count - 1] == 1 ? kernel.get(0) : new long[0];
        };
        return new Interpolation(relation, params, seed, effort).functions(count);
    }
}
