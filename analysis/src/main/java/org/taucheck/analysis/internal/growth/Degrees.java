package org.taucheck.analysis.internal.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Workers;

/**
 * The degrees of a sequence in its generic data, as one random line shows them.
 *
 * @param all for each term that was reached, the larger of its numerator's and its denominator's degree
 * @param firstNotLaurent the index of the first term that is no Laurent polynomial in the data, or -1
 * @param undefined why a term that was asked for has no value
 */
public record Degrees(
        List<Integer> all, int firstNotLaurent, @Nullable String undefined) {
    private static final int MOST_LINES = 6;

    /** The work for terms of our own choice: all of them for an equation, and otherwise a multiple of what was asked. */
    private static final long MOST_WORK = 8_000_000_000L;

    private static final long LEAST_FURTHER_WORK = 1_000_000_000L;
    private static final int FURTHER_MULTIPLE = 8;
    private static final long MOST_FURTHER_STEPS = 20_000_000;
    private static final int FURTHER_TERMS_WANTED = 2;

    /** Reads lines, two at a time, until two agree on the highest degrees seen. It needs a deep stack. */
    public static Degrees of(Sequence sequence, long seed, int maxDegree) {
        List<Degrees> readings = new ArrayList<>();
        Comparator<Degrees> generic = Comparator.<Degrees>comparingInt(reading -> reading.all.size())
                .thenComparingLong(
                        reading -> reading.all.stream().mapToLong(d -> d).sum());
        while (readings.size() < MOST_LINES) {
            int first = readings.size();
            readings.addAll(Workers.allCores()
                    .map(
                            2,
                            i -> read(
                                    sequence,
                                    new RandomLine(
                                            seed,
                                            first + i,
                                            maxDegree,
                                            sequence.stated() == 0 ? MOST_WORK : Long.MAX_VALUE))));
            Degrees best = Collections.max(readings, generic);
            if (Collections.frequency(readings, best) >= 2) {
                if (best.undefined != null) {
                    throw Fault.of("taucheck: the value " + best.undefined);
                }
                return best;
            }
        }
        throw Fault.of("taucheck: no two of " + MOST_LINES + " random lines give the same degrees; try another "
                + Remedy.SEED.words());
    }

    private static Degrees read(Sequence sequence, RandomLine line) {
        DrawnData<RandomLine.Value> draw = line.draw(sequence.isConstant());
        IntFunction<List<RandomLine.Value>> terms = sequence.terms().apply(draw);
        List<Integer> degrees = new ArrayList<>();
        int firstNotLaurent = -1;
        long lastStep = Long.MAX_VALUE;
        for (int i = 0; i < sequence.available() && draw.steps() < lastStep; i++) {
            boolean further = sequence.stated() > 0 && i >= sequence.stated();
            if (i >= sequence.stated() + FURTHER_TERMS_WANTED && isEnough(degrees)) {
                break;
            } else if (further && i == sequence.stated()) {
                line.allowMore(FURTHER_MULTIPLE, LEAST_FURTHER_WORK, MOST_WORK);
                lastStep = draw.steps() + MOST_FURTHER_STEPS;
            }
            try {
                List<RandomLine.Value> values = terms.apply(i);
                degrees.add(
                        values.stream().mapToInt(RandomLine.Value::degree).max().orElse(0));
                firstNotLaurent =
                        firstNotLaurent < 0 && !values.stream().allMatch(line::isLaurent) ? i : firstNotLaurent;
            } catch (RandomLine.TooLarge e) {
                break;
            } catch (ZeroDivisor e) {
                String label = sequence.label().apply(i);
                return new Degrees(
                        degrees,
                        firstNotLaurent,
                        further
                                ? null
                                : (label.isEmpty() ? "" : "at " + label + " ") + "is undefined: " + e.getMessage());
            } catch (Fault e) {
                if (!further) {
                    throw e;
                }
                break;
            }
        }
        return new Degrees(degrees, firstNotLaurent, null);
    }

    /** While terms are cheap, more are taken: Somos-7 begins with eight degrees that obey an exponential law. */
    private static boolean isEnough(List<Integer> degrees) {
        int last = degrees.isEmpty() ? 0 : degrees.get(degrees.size() - 1);
        return Law.of(degrees)
                .filter(law ->
                        last >= 1000 ? law.spare() >= 3 : law.entropy() == 0 && law.spare() >= (last >= 100 ? 6 : 20))
                .isPresent();
    }

    /** Returns the law that fits all the terms, if one does. */
    public Optional<Law> law() {
        return Law.of(all);
    }

    /** Whether the law has stood up to terms beyond so many stated ones, and to enough of them. */
    public boolean confirmsLaw(int stated) {
        int further = all.size() - stated;
        return further >= 1
                && (isEnough(all)
                        || (further >= 3
                                && law().filter(law -> law.entropy() == 0 && law.spare() >= 6)
                                        .isPresent()));
    }
}
