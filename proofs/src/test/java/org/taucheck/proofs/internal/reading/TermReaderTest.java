package org.taucheck.proofs.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.Checks;
import org.taucheck.proofs.internal.attempt.OpenClaim;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.search.Strategist;

/** Generated definitions are read at a symbolic site, and the compiled evaluator is asked at the sites that it stands for. */
class TermReaderTest {
    private static final int SITES = 6;

    private final Random random = new Random(19);

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String integer(String... names) {
        return oneOf("%s", "%s + 1", "%s - 2", "2*%s", "3 - %s", "0", "1").formatted(oneOf(names));
    }

    private String range(String... names) {
        return integer(names) + ".." + integer(names) + oneOf("", "", " by 2", " by -1", " by -3");
    }

    private String guard(int depth, String... names) {
        return switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> oneOf("even(", "odd(") + integer(names) + ")";
            case 1 -> oneOf(names) + " in [" + integer(names) + ", " + range(names) + "]";
            case 2, 3, 4 -> integer(names) + oneOf(" == ", " != ", " < ", " <= ", " > ", " >= ") + integer(names);
            case 5 -> "not (" + guard(depth - 1, names) + ")";
            default -> "(" + guard(depth - 1, names) + oneOf(" and ", " or ") + guard(depth - 1, names) + ")";
        };
    }

    /** Returns a file whose claim has a call of a function, or an element of a family, on its left. */
    private String file() {
        boolean family = random.nextInt(3) == 0;
        StringBuilder text = new StringBuilder("labels d, star(j)\n" + (family ? "pfaffian f\n" : ""));
        for (int clause = 1; clause <= 3; clause++) {
            String head = family
                    ? oneOf("i, star(j)", "star(i), j", "d, i", "d, star(i)")
                    : oneOf("_, i, j", "d, i, j", "star(i), j, 1", "star(i), i, _", "0, i, i", "x, 0, i", "x, i, j");
            String[] names = head.contains("j") ? new String[] {"i", "j"} : new String[] {"i"};
            text.append("f(%s) = %d00 + %s + sum(r + 7 for r in %s) if %s\n"
                    .formatted(head, clause, integer(names), range(names), guard(2, names)));
        }
        Supplier<String> label = () -> oneOf("d", integer("n"), "star(" + integer("n") + ")");
        return text
                + (family
                        ? "f(_, _) = 0\nclaim c: f(%s, %s)".formatted(label.get(), label.get())
                        : "f(x, i, j) = 0\nclaim c: f(%s, %s, %s)".formatted(label.get(), integer("n"), integer("n")));
    }

    /** Returns, for each file that could be read, whether the evaluator agrees at sites that are moved on by an error. */
    private List<Boolean> agreements(int count, int error) {
        List<Boolean> agreements = new ArrayList<>();
        for (int trial = 0; trial < count; trial++) {
            int stride = 1 + random.nextInt(2) * 5;
            int first = random.nextInt(-1, 7);
            String text = file()
                    + " = 0 for n in %d..%d by %d".formatted(first + error, first + error + stride * SITES, stride);
            Theorem theorem = OpenClaim.of(Checks.claim(text), Set.of()).theorem();
            Term call = theorem.lines().get(0).left();
            Counter m = Counter.ofTheSite();
            Map<Binder, Meaning> site = Map.of(
                    theorem.loops().variables().get(0),
                    Meaning.of(m.index().times(stride).plus(first)));
            Refusal.orNothing(() -> new TermReader(new Strategist(List.of(), Set.of()))
                            .read(call, site)
                            .value())
                    .ifPresent(value -> {
                        Query.Values<BigFraction> compiled = Query.of(call, theorem.loops(), SizeLimits.DEFAULT)
                                .over(DrawnData.of(RationalField.FIELD, (name, indices) -> BigFraction.ONE));
                        agreements.add(IntStream.range(0, SITES)
                                .allMatch(i -> compiled.at(i)
                                        .get(0)
                                        .equals(value.at(m, AffineIndex.of(i)).asNumber())));
                    });
        }
        return agreements;
    }

    @Test
    void whatIsReadIsWhatTheEvaluatorFinds() {
        assertThat(agreements(300, 0)).hasSizeBetween(150, 299).containsOnly(true);
    }

    @Tag("sweep")
    @Test
    void soItIsInManyMoreFiles() {
        assertThat(agreements(6000, 0)).hasSizeGreaterThan(3000).containsOnly(true);
    }

    @Test
    void aReadingOfTheNeighbouringSiteIsFoundOut() {
        assertThat(agreements(60, 1)).contains(false);
    }
}
