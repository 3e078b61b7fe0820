package org.taucheck.analysis.internal.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.internal.eval.Program;
import org.taucheck.notation.internal.eval.Query;
import org.taucheck.verification.internal.Names;

/**
 * The degrees of a sequence in its generic data.
 *
 * @param labels what each term is called, such as "n = 4"
 * @param degrees the larger of its numerator's and its denominator's degree
 * @param firstNotLaurent the index of the first term that is no Laurent polynomial in the data, or -1
 * @param complete whether every term asked for was within the limit on degrees
 * @param law the growth law, if the terms settle it
 */
public record Growth(
        List<String> labels, List<Integer> degrees, int firstNotLaurent, boolean complete, Optional<Law> law) {
    /** The usual limit on the degree of any value on the way. */
    public static final int MAX_DEGREE = 100_000;

    private static final int MOST_LINES = 6;

    /** When the number of terms is ours to choose, we stop at this many, or at this much work. */
    private static final int MOST_TERMS = 80;

    private static final long MOST_WORK = 8_000_000_000L;

    /** Terms over any draw, each of one or more values, and which of their data are held constant. */
    private record Sequence(
            Function<Draw<Line.Value>, IntFunction<List<Line.Value>>> terms,
            IntFunction<String> label,
            Predicate<String> isConstant) {}

    /** What one line shows. */
    private record Reading(
            List<Integer> degrees,
            int firstNotLaurent,
            @Nullable String undefined) {}

    /** Measures an expression at each site of its loops. It needs a deep stack. */
    public static Growth of(Program program, Query query, long seed, int maxDegree) {
        List<String> params = program.params();
        Sequence sequence = new Sequence(
                draw -> query.over(draw)::itemsAt, site -> Names.assignments(query.site(site)), params::contains);
        return measure(sequence, query.siteCount(), false, seed, maxDegree);
    }

    /** Measures an equation's evolution from generic initial data, for as many steps as it takes or can afford. */
    public static Growth of(Staircase staircase, long seed, int maxDegree) {
        Sequence sequence = new Sequence(staircase::terms, staircase::label, name -> !Staircase.isInitialDatum(name));
        return measure(sequence, MOST_TERMS, true, seed, maxDegree);
    }

    /** Reads lines, two at a time, until two agree on the highest degrees seen. */
    private static Growth measure(Sequence sequence, int count, boolean openEnded, long seed, int maxDegree) {
        List<Reading> readings = new ArrayList<>();
        Comparator<Reading> generic = Comparator.<Reading>comparingInt(reading -> reading.degrees.size())
                .thenComparingLong(
                        reading -> reading.degrees.stream().mapToLong(d -> d).sum());
        while (readings.size() < MOST_LINES) {
            int first = readings.size();
            readings.addAll(Workers.allCores()
                    .map(
                            2,
                            i -> read(
                                    sequence,
                                    count,
                                    openEnded,
                                    new Line(seed, first + i, maxDegree, openEnded ? MOST_WORK : Long.MAX_VALUE))));
            Reading best = Collections.max(readings, generic);
            if (Collections.frequency(readings, best) >= 2) {
                if (best.undefined != null) {
                    throw new InputException("taucheck: the value " + best.undefined);
                }
                List<String> labels = IntStream.range(0, best.degrees.size())
                        .mapToObj(sequence.label)
                        .toList();
                boolean complete = openEnded || best.degrees.size() == count;
                return new Growth(labels, best.degrees, best.firstNotLaurent, complete, Law.of(best.degrees));
            }
        }
        throw new InputException(
                "taucheck: no two of " + MOST_LINES + " random lines give the same degrees; try another --seed");
    }

    private static Reading read(Sequence sequence, int count, boolean openEnded, Line line) {
        IntFunction<List<Line.Value>> terms = sequence.terms.apply(line.draw(sequence.isConstant));
        List<Integer> degrees = new ArrayList<>();
        int firstNotLaurent = -1;
        for (int i = 0; i < count && !(openEnded && isEnough(degrees)); i++) {
            try {
                List<Line.Value> values = terms.apply(i);
                degrees.add(values.stream().mapToInt(Line.Value::degree).max().orElse(0));
                firstNotLaurent =
                        firstNotLaurent < 0 && !values.stream().allMatch(line::isLaurent) ? i : firstNotLaurent;
            } catch (Line.TooLarge e) {
                break;
            } catch (DivisionByZeroException e) {
                String label = sequence.label.apply(i);
                return new Reading(
                        degrees,
                        firstNotLaurent,
                        (label.isEmpty() ? "" : "at " + label + " ") + "is undefined: " + e.getMessage());
            }
        }
        return new Reading(degrees, firstNotLaurent, null);
    }

    /** While terms are cheap, more are taken: Somos-7 begins with eight degrees that obey an exponential law. */
    private static boolean isEnough(List<Integer> degrees) {
        int last = degrees.isEmpty() ? 0 : degrees.get(degrees.size() - 1);
        return Law.of(degrees)
                .filter(law ->
                        last >= 1000 ? law.spare() >= 3 : law.entropy() == 0 && law.spare() >= (last >= 100 ? 6 : 20))
                .isPresent();
    }
}
