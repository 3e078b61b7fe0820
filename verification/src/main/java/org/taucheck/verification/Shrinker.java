package org.taucheck.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.Rationals;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * Turns a failure on random residues into one on a few small integers. The search runs modulo the trial's prime, where
 * it is cheap; what it finds is evaluated again over the rationals.
 */
final class Shrinker {
    private static final int MAX_DATA = 3_000;
    private static final long MAX_STEPS_PER_EVALUATION = 1_000_000;
    private static final long STEP_BUDGET = 3_000_000;
    private static final long TRUE_VALUE_PRICE = 100;

    /** The rationals, as far as exact arithmetic stays quick. Users' own functions see them, and so they are the public class. */
    static final RationalField AFFORDABLE = Rationals.limitedTo(1 << 15, 1 << 12);

    /** The sizes of integer to start from. A residual of degree d has few zeros among integers far above d. */
    private static final int[] RANGES = {2, 2, 3, 3, 5, 9, 9, 30, 100, 1_000, 100_000, 10_000_000};

    private static final long[] SIMPLEST = {0, 1, -1, 2, -2, 3, -3};

    private final Residuals claim;
    private final int site;
    private final SeededData data;

    /** The data that the site reads, in the order of a report: scalars first, then arrays by name and arguments. */
    private final Map<Datum, Integer> positions = new TreeMap<>();

    /** The positions of the scalars. A paper's parameters are seldom allowed to be 0, so these never are. */
    private final BitSet params = new BitSet();

    /** Whether the site has exponentials. A trial gives them values of their own, and an example must give the true ones. */
    private final boolean transcendental;

    private long budget = STEP_BUDGET;

    /** What the site costs on the trial's own data. */
    private long usualSteps;

    private static final class Datum implements Comparable<Datum> {
        final String name;
        final long[] arguments;

        Datum(String name, long[] arguments) {
            this.name = name;
            this.arguments = arguments;
        }

        @Override
        public int compareTo(Datum other) {
            int order = Boolean.compare(arguments.length > 0, other.arguments.length > 0);
            order = order != 0 ? order : name.compareTo(other.name);
            return order != 0 ? order : Arrays.compare(arguments, other.arguments);
        }
    }

    Shrinker(Residuals claim, int site, SeededData data) {
        this.claim = claim;
        this.site = site;
        this.data = data;
        this.transcendental = claim.query().ingredients(site).transcendentals();
    }

    Counterexample counterexample() {
        DrawnData<Long> recording = DrawnData.of(data.field(), (name, arguments) -> {
                    if (positions.size() <= MAX_DATA) {
                        positions.putIfAbsent(new Datum(name, arguments.clone()), positions.size());
                    }
                    return data.value(name, arguments);
                })
                .limitedTo(MAX_STEPS_PER_EVALUATION);
        List<ScalarEquation<Long>> residues;
        try {
            residues = claim.over(recording).at(site);
            usualSteps = recording.steps();
        } catch (LimitException tooCostly) {
            return onResidues(claim.over(Bulk.allowedIn(data.draw())).at(site));
        }
        if (transcendental) {
            positions.clear();
        }
        for (Gate.Datum datum : claim.query().freeData(site)) {
            positions.putIfAbsent(new Datum(datum.name(), datum.indices()), positions.size());
        }
        for (Map.Entry<Datum, Integer> entry : positions.entrySet()) {
            params.set(
                    entry.getValue(),
                    entry.getKey().arguments.length == 0 && !entry.getKey().name.endsWith(")"));
        }
        if (positions.size() <= MAX_DATA) {
            long[] values = positions.isEmpty() ? new long[0] : smallStart();
            Counterexample exact = values == null ? null : confirm(shrink(values));
            if (exact != null) {
                return exact;
            }
        }
        return onResidues(residues);
    }

    private Counterexample onResidues(List<ScalarEquation<Long>> residues) {
        OptionalLong prime = OptionalLong.of(data.field().modulus());
        return describe(
                Objects.requireNonNull(Residuals.firstFailing(data.field(), residues))
                        .map(String::valueOf),
                Map.of(),
                prime);
    }

    private long @Nullable [] smallStart() {
        Random random = new Random(data.field().modulus());
        long[] values = new long[positions.size()];
        for (int range : RANGES) {
            if (transcendental && budget <= 0) {
                break;
            }
            for (int i = 0; i < values.length; i++) {
                values[i] = (1 + random.nextInt(range)) * (random.nextBoolean() ? 1L : -1L);
            }
            if (fails(values)) {
                return values;
            }
        }
        return null;
    }

    /** Sets ever shorter runs of the data to 0, then makes each remaining value as simple as it can be. */
    private long[] shrink(long[] start) {
        long[] values = start;
        for (int run = values.length; run >= 1; run = run == 1 ? 0 : (run + 1) / 2) {
            for (int from = 0; from < values.length && budget > 0; from += run) {
                long[] candidate = values.clone();
                for (int i = from; i < Math.min(values.length, from + run); i++) {
                    candidate[i] = params.get(i) ? values[i] : 0;
                }
                if (!Arrays.equals(candidate, values) && fails(candidate)) {
                    values = candidate;
                }
            }
        }
        for (boolean changed = true; changed && budget > 0; ) {
            changed = false;
            for (int i = 0; i < values.length && budget > 0; i++) {
                changed |= simplify(values, i);
            }
        }
        return values;
    }

    private boolean simplify(long[] values, int i) {
        long old = values[i];
        for (long simpler : SIMPLEST) {
            if (simpler == old) {
                values[i] = old;
                return false;
            }
            values[i] = simpler;
            if ((simpler != 0 || !params.get(i)) && fails(values)) {
                return true;
            }
        }
        values[i] = old / 2;
        if (fails(values)) {
            return true;
        }
        values[i] = old;
        return false;
    }

    /** The exact values of exponentials are far dearer than residues, and may be out of reach at some points. */
    private Optional<ScalarEquation<String>> withTrueValues(long[] values) {
        budget -= TRUE_VALUE_PRICE * (usualSteps + TRUE_VALUE_PRICE);
        try {
            return claim.query().workedExample(site, assign(AFFORDABLE, values).limitedTo(10 * STEP_BUDGET));
        } catch (ZeroDivisor | Fault e) {
            Deadline.check();
            return Optional.empty();
        }
    }

    private boolean fails(long[] values) {
        return differs(values) && claim.query().isInDomain(site, assign(AFFORDABLE, values));
    }

    private boolean differs(long[] values) {
        if (transcendental) {
            return withTrueValues(values).isPresent();
        }
        // Where the budget buys only a few evaluations, each goes the quick way and is charged the usual price.
        boolean heavy = usualSteps > STEP_BUDGET / 10;
        DrawnData<Long> draw = heavy ? Bulk.allowedIn(assign(data.field(), values)) : assign(data.field(), values);
        try {
            return Residuals.firstFailing(data.field(), claim.over(draw).at(site)) != null;
        } catch (ZeroDivisor e) {
            return false;
        } finally {
            budget -= (heavy ? usualSteps : draw.steps()) + values.length;
        }
    }

    private @Nullable Counterexample confirm(long[] values) {
        Map<String, String> listed = new LinkedHashMap<>();
        for (Map.Entry<Datum, Integer> entry : positions.entrySet()) {
            long value = values[entry.getValue()];
            if (value != 0 && !entry.getKey().name.startsWith(Query.WEIGHT)) {
                listed.put(Names.datum(entry.getKey().name, entry.getKey().arguments), Long.toString(value));
            }
        }
        if (transcendental) {
            return withTrueValues(values)
                    .map(failing -> describe(failing, listed, OptionalLong.empty()))
                    .orElse(null);
        }
        try {
            DrawnData<BigFraction> numbers = assign(AFFORDABLE, values).limitedTo(10 * STEP_BUDGET);
            ScalarEquation<BigFraction> failing =
                    Residuals.firstFailing(AFFORDABLE, claim.over(numbers).at(site));
            return failing == null
                    ? null
                    : describe(
                            claim.query()
                                    .workedExample(site, numbers)
                                    .orElseGet(() -> failing.map(RationalField::format)),
                            listed,
                            OptionalLong.empty());
        } catch (LimitException e) {
            return null;
        }
    }

    private <E> DrawnData<E> assign(CommutativeRing<E> ring, long[] values) {
        return DrawnData.of(ring, (name, arguments) -> {
            Integer position = positions.get(new Datum(name, arguments));
            return ring.of(position == null ? 0 : values[position]);
        });
    }

    private Counterexample describe(ScalarEquation<String> failing, Map<String, String> values, OptionalLong prime) {
        List<Residuals.Part> written = claim.lines().get(failing.line());
        List<Counterexample.Term> listed = new ArrayList<>();
        for (int i = 0; i < failing.terms().size(); i++) {
            listed.add(new Counterexample.Term(
                    written.get(i).text(),
                    written.get(i).onLeft(),
                    failing.terms().get(i)));
        }
        return new Counterexample(
                claim.site(site), failing.line(), values, listed, failing.residual(), prime, failing.where());
    }
}
