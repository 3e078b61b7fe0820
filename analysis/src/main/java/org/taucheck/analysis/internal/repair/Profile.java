package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.relations.Echelon;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Sweep;

/** What one evaluation of a claim looks like: where it holds, and how much it says there. */
final class Profile {
    final List<Verdict.SiteResult> sites;
    final BitSet failingLines = new BitSet();
    final long steps;
    private final boolean holds;
    private final int firstTrouble;

    private final SmallPrimeField field;

    /** The terms up to sign. A solution that has lost a direction or a rank has few. */
    private final Set<Long> distinct = new HashSet<>();

    /** For each line, the sites with a term other than 0, and with three that do not cancel in pairs. */
    private final int[] live;

    private final int[] rich;
    private final int[] terms;

    /** For each line, the span of its terms' values. It is a line if the terms only ever keep fixed ratios. */
    private final List<Echelon> spans = new ArrayList<>();

    /** Evaluates every site, or with {@code untilTrouble} stops at the first that does not hold. */
    Profile(FileClaim claim, SeededData data, long maxSteps, boolean untilTrouble) {
        field = data.field();
        terms = claim.lines().stream().mapToInt(List::size).toArray();
        live = new int[terms.length];
        rich = new int[terms.length];
        Arrays.stream(terms).forEach(count -> spans.add(new Echelon(data.field(), count)));
        DrawnData<Long> draw = data.draw().limitedTo(maxSteps);
        Sweep<Long> sweep = new Sweep<>(claim, draw)
                .run(untilTrouble ? Sweep.Reach.UNTIL_TROUBLE : Sweep.Reach.EVERY_SITE, lines -> note(claim, lines));
        sites = sweep.results();
        holds = sweep.holds();
        firstTrouble = sweep.firstTrouble();
        steps = draw.steps();
    }

    private void note(FileClaim claim, List<ScalarEquation<Long>> scalars) {
        BitSet alive = new BitSet();
        BitSet varied = new BitSet();
        for (ScalarEquation<Long> scalar : scalars) {
            int line = scalar.line();
            List<Long> signed = new ArrayList<>();
            for (int i = 0; i < scalar.terms().size(); i++) {
                long value = scalar.terms().get(i);
                signed.add(claim.lines().get(line).get(i).onLeft() ? value : field.negate(value));
                distinct.add(Math.min(value, field.negate(value)));
            }
            if (spans.get(line).rank() < 3 && !signed.isEmpty()) {
                spans.get(line).add(signed.stream().mapToLong(Long::longValue).toArray());
            }
            alive.set(line, alive.get(line) || signed.stream().anyMatch(value -> value != 0));
            varied.set(line, varied.get(line) || uncancelled(field, signed) >= 3);
            if (scalar.residual() != 0) {
                failingLines.set(line);
            }
        }
        alive.stream().forEach(line -> live[line]++);
        varied.stream().forEach(line -> rich[line]++);
    }

    /** Counts the values that are left when zeros go and opposite values cancel. */
    static <E> int uncancelled(CommutativeRing<E> ring, List<E> values) {
        List<E> left = new ArrayList<>();
        for (E value : values) {
            int opposite = IntStream.range(0, left.size())
                    .filter(i -> ring.isZero(ring.add(left.get(i), value)))
                    .findFirst()
                    .orElse(-1);
            if (opposite >= 0) {
                left.remove(opposite);
            } else if (!ring.isZero(value)) {
                left.add(value);
            }
        }
        return left.size();
    }

    /** Whether the claim holds and is not vacuous. */
    boolean holds() {
        return holds;
    }

    /** Returns the first site that fails or is undefined, or -1. */
    int firstTrouble() {
        return firstTrouble;
    }

    /** Changes that come to the same thing, such as a sign on the left or on the right, have equal digests. */
    long digest() {
        return distinct.stream().reduce(0L, field::add);
    }

    int variety() {
        return distinct.size();
    }

    /** Whether this holds for a trivial reason: site for site, it says far less than the claim did before a change. */
    boolean isTrivialBeside(Profile before) {
        if (terms.length != before.terms.length) {
            return true;
        }
        double scale = (double) sites.size() / Math.max(1, before.sites.size());
        for (int line = 0; line < terms.length; line++) {
            boolean vanished = before.terms[line] >= 2 && live[line] <= scale * before.live[line] / 2;
            boolean cancels = terms[line] >= 3 && before.rich[line] > 0 && rich[line] <= scale * before.rich[line] / 4;
            boolean proportional = isFlat(line) && before.spans.get(line).rank() >= 3;
            if (vanished || cancels || proportional) {
                return true;
            }
        }
        return false;
    }

    /** Whether three or more terms, which all vary, keep fixed ratios: a gauge factor does that, and a power. */
    private boolean isFlat(int line) {
        return terms[line] >= 3 && spans.get(line).rank() == 1 && distinct.size() > terms[line];
    }

    /** Whether some line has become flat. */
    boolean isFlatterThan(Profile before) {
        return IntStream.range(0, terms.length).anyMatch(line -> isFlat(line) && !before.isFlat(line));
    }
}
