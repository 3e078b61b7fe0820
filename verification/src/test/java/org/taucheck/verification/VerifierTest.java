package org.taucheck.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.internal.wording.VerdictText;

class VerifierTest {
    private static final Field F = new Field("f");
    private static final Expr X = Expr.generic("x");
    private static final Expr N = Expr.coordinate(0);
    private static final Expr A = Expr.generic("a", N);
    private static final Verifier VERIFIER = Verifier.seeded(1);

    /** The claim LEFT = RIGHT for n in 0..last, where f is the given function. */
    private static Solution claim(Expr left, Expr right, int last, LatticeFunction f) {
        return Solution.of(
                Equation.named("c", F).at("n").equating(left, right), Region.box(Site.of(0), Site.of(last)), f);
    }

    private static Verdict check(Expr left, Expr right, int last) {
        return VERIFIER.check(claim(left, right, last, X));
    }

    private static Expr big(int bits) {
        return Expr.of(new BigFraction(BigInteger.ONE.shiftLeft(bits)));
    }

    @Test
    void aTrueClaimHoldsWithABoundBelowTheTarget() {
        Verdict verdict = check(
                X.plus(A).pow(2), X.pow(2).plus(Expr.of(2).times(X).times(A)).plus(A.pow(2)), 3);
        assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(verdict.isAsStated()).isTrue();
        assertThat(verdict.sites()).hasSize(4).containsOnly(Verdict.SiteResult.HOLDS);
        assertThat(verdict.trials()).isEqualTo(3);
        // Degree 2 over 2^49 points, on any of four attempts: 2^-46 a trial.
        assertThat(verdict.errorBoundLog2().orElseThrow()).isCloseTo(-138, within(0.11));
        assertThat(verdict).hasToString("c holds: 4 sites, 3 trials, error < 2^-137");
    }

    @Test
    void aFalseClaimFailsOnSmallIntegers() {
        Verdict verdict = check(X.plus(A).pow(2), X.pow(2).plus(A.pow(2)), 3);
        Counterexample example = verdict.counterexample().orElseThrow();
        assertThat(verdict.isAsStated()).isFalse();
        assertThat(verdict.trials()).isEqualTo(1);
        assertThat(check(N.times(N), N, 3).counterexample().orElseThrow().site())
                .isEqualTo(Map.of("n", "2"));
        assertThat(example.site()).isEqualTo(Map.of("n", "0"));
        assertThat(example.values()).containsExactly(Map.entry("x", "1"), Map.entry("a(0)", "1"));
        assertThat(example.terms()).extracting(Counterexample.Term::value).containsExactly("4", "1", "1");
        assertThat(example.terms()).extracting(Counterexample.Term::onLeft).containsExactly(true, false, false);
        assertThat(example.residual()).isEqualTo("2");
        assertThat(example.prime()).isEmpty();
    }

    @Test
    void dataThatDoesNotMatterIsSetToZeroAndParamsAreNot() {
        Expr sum = IntStream.range(1, 60)
                .mapToObj(i -> Expr.generic("a", Expr.of(i)))
                .reduce(X, Expr::plus);
        Counterexample example = check(sum.plus(A), sum, 0).counterexample().orElseThrow();
        assertThat(example.values()).containsExactly(Map.entry("x", "1"), Map.entry("a(0)", "1"));
    }

    @Test
    void aResidualThatVanishesOnSmallIntegersGetsTheNextOnes() {
        Expr product = IntStream.rangeClosed(-12, 12)
                .mapToObj(i -> A.minus(Expr.of(i)))
                .reduce(Expr::times)
                .orElseThrow();
        Counterexample example = check(product, Expr.of(0), 0).counterexample().orElseThrow();
        assertThat(Math.abs(Long.parseLong(example.values().get("a(0)")))).isBetween(13L, 25L);
    }

    @Test
    void aCounterexampleAvoidsZeroDivisors() {
        Expr quotient = Expr.of(1).dividedBy(A.times(A.minus(Expr.of(1))).times(A.plus(Expr.of(1))));
        Counterexample example = check(quotient, Expr.of(0), 0).counterexample().orElseThrow();
        assertThat(example.values()).isEqualTo(Map.of("a(0)", "2"));
        assertThat(example.residual()).isEqualTo("1/6");
    }

    @Test
    void aCounterexampleTooLargeToWriteIsGivenModuloThePrime() {
        Verdict verdict = check(Expr.of(3).pow(1_000_000).times(X), Expr.of(0), 0);
        Counterexample example = verdict.counterexample().orElseThrow();
        SeededData data = new SeededData(1, 0, 0);
        PrimeField field = PrimeField.modulo(data.field().modulus());
        assertThat(example.prime()).hasValue(field.modulus());
        assertThat(example.values()).isEmpty();
        assertThat(example.residual())
                .isEqualTo(field.multiply(field.pow(3L, 1_000_000), data.value("x", new long[0]))
                        .toString());
        assertThat(verdict.toString()).contains("modulo the prime " + field.modulus());
    }

    @Test
    void aMultipleOfTheFirstPrimesDoesNotPass() {
        Expr primes = Expr.of(new SeededData(1, 0, 0).field().modulus())
                .times(Expr.of(new SeededData(1, 1, 0).field().modulus()));
        Verdict verdict = check(primes.times(X), Expr.of(0), 0);
        assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.FAILS);
        assertThat(verdict.trials()).isEqualTo(3);
        assertThat(VERIFIER.withTrials(1).check(claim(primes, Expr.of(0), 0, X)).outcome())
                .as("with no generic data, even one trial is backed by exact arithmetic")
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    @Test
    void anUnluckyDivisorIsDrawnAgain() {
        Expr prime = Expr.of(new SeededData(1, 0, 0).field().modulus());
        assertThat(check(X.dividedBy(prime).times(prime), X, 0).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
    }

    @Test
    void anUnluckyDivisorDoesNotHideTheTrueOne() {
        Expr prime = Expr.of(new SeededData(1, 0, 0).field().modulus());
        Verdict verdict =
                check(Expr.of(1).dividedBy(prime).times(Expr.of(0)).dividedBy(N.minus(Expr.of(2))), Expr.of(0), 3);
        assertThat(verdict.cause()).hasValue("at n = 2, the divisor n - 2 is zero");
    }

    @Test
    void theFirstSiteThatDoesNotHoldDecidesBetweenFailsAndUndefined() {
        Expr pole = X.dividedBy(N.minus(Expr.of(1)));
        Verdict undefined = check(pole.plus(N), pole, 2);
        assertThat(undefined.outcome()).isEqualTo(Verdict.Outcome.UNDEFINED);
        assertThat(undefined.sites())
                .containsExactly(Verdict.SiteResult.HOLDS, Verdict.SiteResult.UNDEFINED, Verdict.SiteResult.FAILS);
        assertThat(check(pole.plus(X), pole, 2).toString())
                .contains("c fails: first at n = 0", "undefined at 1 of 3 sites: only n = 1");
    }

    @Test
    void aZeroDivisorAtTheVeryFirstSiteIsUndefined() {
        Verdict verdict = check(X.dividedBy(N), X.dividedBy(N), 2);
        assertThat(verdict.cause()).hasValue("at n = 0, the divisor n is zero");
        assertThat(check(X.dividedBy(N), X, 2).outcome()).isEqualTo(Verdict.Outcome.UNDEFINED);
    }

    @Test
    void costlySitesAfterAnUndefinedOneGoUnchecked() {
        LatticeFunction costly = new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                return site -> {
                    draw.spend(200_000);
                    if (site.get(0) == 1) {
                        throw new DivisionByZeroException("a number is zero");
                    }
                    return draw.value("x");
                };
            }
        };
        Verdict verdict = VERIFIER.check(claim(F.at(0), X, 9, costly));
        assertThat(verdict.toString())
                .contains("at n = 1, a number is zero", "undefined at 1 of 4 sites", "last 6 sites went unchecked");
        assertThat(verdict.sites()).hasSize(10).endsWith(Verdict.SiteResult.UNCHECKED);
    }

    @Test
    void thousandsOfDataShrinkWithinTheBudgetAndMoreGetAResidue() {
        for (int count : new int[] {2_500, 3_500}) {
            LatticeFunction sum = new LatticeFunction() {
                @Override
                public <E> LatticeValues<E> over(Draw<E> draw) {
                    return site -> IntStream.range(0, count)
                            .mapToObj(i -> draw.value("a", i))
                            .reduce(draw.ring()::add)
                            .orElseThrow();
                }
            };
            Counterexample example = VERIFIER.check(claim(F.at(0), Expr.of(0), 0, sum))
                    .counterexample()
                    .orElseThrow();
            assertThat(example.values()).hasSize(count < 3_000 ? 1 : 0);
            assertThat(example.prime().isPresent()).isEqualTo(count > 3_000);
        }
    }

    @Test
    void longCounterexamplesAreWrappedAndCutShort() {
        Expr product = IntStream.range(0, 45)
                .mapToObj(i -> Expr.generic("a", Expr.of(i), Expr.of(0)))
                .reduce(Expr::times)
                .orElseThrow();
        Verdict verdict = check(product.times(Expr.of(-10).pow(71)).dividedBy(Expr.of(3)), Expr.of(0), 0);
        List<String> lines = VerdictText.details(verdict);
        assertThat(lines.subList(0, 5))
                .allMatch(line -> line.length() > 80 && line.length() <= 106 && line.endsWith(" = 1,"));
        assertThat(lines.get(0)).startsWith("with a(0, 0) = 1, ");
        assertThat(lines.get(1)).startsWith("     a(");
        assertThat(String.join(" ", lines))
                .contains("5 more values", "= -10000000000...000000000000 (72 digits)/3")
                .doesNotContain("in line");
        assertThat(VerdictText.brief(check(N.plus(Expr.of(2)), N, 0)))
                .containsExactly("with any generic data set to 0, left - right = 2");
    }

    @Test
    void zeroTermsAreVacuousOnlyIfThereAreSeveralAndAllAreZero() {
        Expr zero = X.minus(X).pow(2);
        assertThat(check(zero, zero, 2).cause()).hasValue("every term is zero at every site");
        assertThat(check(zero, Expr.of(0), 2).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(check(N.times(X), X.times(N), 1).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(check(X, A, -1).cause()).hasValue("the loops give no site");
    }

    @Test
    void theBoundCountsDegreeAndCoefficientSize() {
        Expr high = X.pow(big(30));
        assertThat(check(high, high, 0).errorBoundLog2().orElseThrow()).isCloseTo(6 * -17, within(0.11));
        // 2^4900 has room for 100 prime factors of 49 bits, out of 2^43 primes.
        Expr large = big(4900).times(X);
        Verdict verdict = VERIFIER.withTrials(1).check(claim(large, large, 0, X));
        assertThat(verdict.errorBoundLog2().orElseThrow()).isCloseTo(Math.log(400) / Math.log(2) - 43, within(0.11));
    }

    @Test
    void withNoUsefulBoundAFixedNumberOfTrialsRuns() {
        Expr huge = X.pow(big(44));
        Verdict verdict = check(huge, huge, 0);
        assertThat(verdict.errorBoundLog2()).isEmpty();
        assertThat(verdict)
                .hasToString("c holds: 1 site, 20 trials, no useful error bound (degree or coefficients too large)");
        assertThat(check(huge, huge.times(X), 0).outcome()).isEqualTo(Verdict.Outcome.FAILS);
    }

    @Test
    void aClaimWithoutGenericDataIsExactUnlessItsNumbersAreHuge() {
        assertThat(check(big(100).times(N), N.times(big(100)), 2)).hasToString("c holds: 3 sites, exact");
        Expr huge = Expr.of(3).pow(1_000_000);
        assertThat(check(huge, huge, 0).errorBoundLog2().orElseThrow()).isBetween(-200.0, -100.0);
    }

    @Test
    void manyTrialsAllRun() {
        Set<Long> primes = Collections.synchronizedSet(new HashSet<>());
        LatticeFunction spy = new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                if (draw.ring() instanceof PrimeField field) {
                    primes.add(field.modulus());
                }
                return X.over(draw);
            }
        };
        assertThat(VERIFIER.withTrials(150)
                        .check(claim(F.at(1), F.at(0), 0, spy))
                        .trials())
                .isEqualTo(150);
        assertThat(primes).hasSize(150);
    }

    @Test
    void aSystemNamesTheLineThatFails() {
        Equation system =
                Equation.named("s", F).at("n").equating(F.at(0), F.at(0)).equating(F.at(1), F.at(0));
        Verdict verdict = VERIFIER.check(Solution.of(system, Region.box(Site.of(0), Site.of(1)), A));
        assertThat(verdict.counterexample().orElseThrow().line()).isEqualTo(1);
        assertThat(verdict.toString()).contains("in line 2 of 2", "left   f(n+1)", "fails at all 2 sites");
    }

    @Test
    void threadsChangeNothingAndProgressReachesOne() {
        List<Claim> claims = IntStream.range(0, 12)
                .mapToObj(i -> Claim.of("c" + i, claim(A.pow(i), A.pow(6), 3, X)))
                .toList();
        List<Double> shares = Collections.synchronizedList(new ArrayList<>());
        assertThat(VERIFIER.withThreads(5)
                        .withProgress(shares::add)
                        .checkAll(claims)
                        .toString())
                .isEqualTo(VERIFIER.withThreads(1).checkAll(claims).toString());
        assertThat(shares)
                .hasSizeGreaterThan(24)
                .allMatch(share -> share > 0 && share <= 1)
                .contains(1.0);
    }

    @Test
    void nonsenseSettingsAreRefused() {
        assertThatThrownBy(() -> VERIFIER.withTrials(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> VERIFIER.withThreads(0)).hasMessageContaining("at least 1");
    }

    @Test
    void assertionsExplainThemselvesAndRefuseAVacuousClaim() {
        Solution constant = claim(F.at(1), F.at(0), 2, X);
        Solution varying = claim(F.at(1), F.at(0), 2, A);
        TauAssertions.assertHolds(constant);
        TauAssertions.assertFails(varying);
        assertThatThrownBy(() -> TauAssertions.assertHolds(varying, 7))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("c fails: first at n = 0", "left - right", "Verifier.seeded(7L)");
        assertThatThrownBy(() -> TauAssertions.assertHolds(varying)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> TauAssertions.assertFails(constant)).hasMessageContaining("c holds");
        assertThatThrownBy(() -> TauAssertions.assertFails(constant, 7)).hasMessageContaining("c holds");
        assertThatThrownBy(() -> TauAssertions.assertHolds(claim(F.at(1), F.at(0), 2, Expr.of(0)), 7))
                .hasMessageContaining("vacuous");
    }

    @Test
    void aFunctionWrittenInJavaSeesThePublicRings() {
        Set<Class<?>> rings = ConcurrentHashMap.newKeySet();
        LatticeFunction own = new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                rings.add(draw.ring().getClass());
                return site -> draw.value("a");
            }
        };
        assertThat(Verifier.seeded(1)
                        .check(Claim.equating("c", own.at(Expr.of(0)), Expr.of(0)))
                        .outcome())
                .isEqualTo(Verdict.Outcome.FAILS);
        assertThat(rings).contains(PrimeField.class, Rationals.class);
    }
}
