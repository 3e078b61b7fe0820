package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.analysis.ExactValues;
import org.taucheck.analysis.Proof;
import org.taucheck.analysis.Prover;
import org.taucheck.cli.generated.Interpreter;
import org.taucheck.cli.generated.JavaFormulae;
import org.taucheck.cli.generated.Sample;
import org.taucheck.cli.generated.Tree;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.exact.query.Unfolding;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.bridge.Draws;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Every way to read a generated program gives what the tests' own interpreter gives. */
class RoutesAgreeTest {
    private static final String LOOPS = Sample.LOOPS;

    /** Added to a true claim, this makes it false at the one site {@link #SPOILT}. */
    private static final String SLIP = " + z*delta(n, 0)*delta(k, 1)";

    private static final Map<String, String> SPOILT = Map.of("n", "0", "k", "1");
    private static final Verifier VERIFIER = Verifier.seeded(1).withTrials(1).withThreads(1);

    @Provide
    Arbitrary<Sample> programs() {
        return Sample.whole();
    }

    @Provide
    Arbitrary<Sample> plainPrograms() {
        return Sample.plain();
    }

    private static Program load(String text) {
        return Program.of(TauFile.parse("generated.tau", text));
    }

    private static List<Long> values(Query query) {
        return Workers.deep(() -> {
            Query.Values<Long> values = query.over(Draws.forEngine(Interpreter.draw()));
            return IntStream.range(0, query.siteCount())
                    .mapToObj(site -> values.at(site).get(0))
                    .toList();
        });
    }

    private static List<Long> values(LatticeFunction function) {
        return Sample.REGION.sites().stream()
                .map(function.over(Interpreter.draw())::at)
                .toList();
    }

    private static List<Long> expected(Sample sample, Tree formula) {
        return Interpreter.of(sample, Map.of()).values(formula);
    }

    /** Returns a formula as the equation {@code law(t, g, right)}, in which t and g stand for tau and step. */
    private static String law(Tree formula) {
        return "equation law(t, g, right) at n, k: "
                + formula.toString().replace("tau(", "t(").replace("step(", "g(") + " = right\n";
    }

    private static String stencilLaw(Sample sample) {
        return "equation law(t, right) at n, k: " + sample.stencil().toString().replace("tau(", "t(") + " = right\n";
    }

    private static void assertFailsOnlyAtTheSlip(Verdict verdict) {
        assertThat(verdict.counterexample().orElseThrow().site()).isEqualTo(SPOILT);
        assertThat(verdict.sites()).containsOnlyOnce(Verdict.SiteResult.FAILS);
    }

    @Tag("sweep")
    @Property(seed = "1", tries = 100)
    void manyFormulaeKeepTheirValues(@ForAll("programs") Sample sample) {
        aFormulaItsPrintedFormAndItsUnfoldingHaveTheSameValues(sample);
    }

    @Property(seed = "7", tries = 20)
    void aFormulaItsPrintedFormAndItsUnfoldingHaveTheSameValues(@ForAll("programs") Sample sample) {
        Program program = load(sample.text());
        List<Long> expected = expected(sample, sample.formula());
        Query query = program.query(sample.formula() + LOOPS);
        assertThat(values(query)).isEqualTo(expected);
        assertThat(values(program.query("value(n, k)" + SLIP + LOOPS))).isNotEqualTo(expected);

        String printed = Printer.tau().print(query.terms().get(0));
        Query reread = program.query(printed + LOOPS);
        assertThat(values(reread)).as(printed).isEqualTo(expected);
        assertThat(Printer.tau().print(reread.terms().get(0))).isEqualTo(printed);

        Term unfolded = Workers.deep(() -> Unfolding.of(query.terms().get(0), program.sizeLimits()));
        assertThat(values(query.with(List.of(unfolded)))).isEqualTo(expected);
        assertThat(values(program.query(Printer.tau().print(unfolded) + LOOPS))).isEqualTo(expected);
    }

    @Tag("sweep")
    @Property(seed = "2", tries = 30)
    void anEquationMeansTheSameByNameAndByHoles(@ForAll("programs") Sample sample) {
        for (String arguments : List.of("tau, step", sample.tauWithHoles() + ", step(_, _)")) {
            Program program = load(sample.text() + law(sample.formula())
                    + "slipped(n, k) = value(n, k)" + SLIP
                    + "\nclaim right: law(" + arguments + ", value)" + LOOPS
                    + "\nclaim slip: law(" + arguments + ", slipped(_, _))" + LOOPS
                    + "\nclaim zero: law(" + arguments + ", 0)" + LOOPS);
            List<Verdict> verdicts = VERIFIER.checkAll(program.claims());
            assertThat(verdicts.get(0).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
            assertFailsOnlyAtTheSlip(verdicts.get(1));
            assertIsACounterexample(sample, verdicts.get(2).counterexample().orElseThrow());
        }
    }

    private static void assertIsACounterexample(Sample sample, Counterexample example) {
        Statistics.label("exact counterexample")
                .collect(example.prime().isEmpty())
                .coverage(cases -> cases.check(true).percentage(share -> share > 90));
        if (example.prime().isEmpty()) {
            Site site = Site.of(
                    example.site().values().stream().mapToInt(Integer::parseInt).toArray());
            assertThat(Interpreter.on(sample, example).value(sample.formula(), site))
                    .isEqualTo(Interpreter.residue(example.residual()))
                    .isNotZero();
        }
    }

    /** The claim's right side is the formula as eval expands it, so the two sides are computed in different ways. */
    @Tag("sweep")
    @Property(seed = "3", tries = 30)
    void checkProveAndEvalAgree(@ForAll("programs") Sample sample) {
        Optional<List<String>> expanded = expansions(sample);
        Statistics.label("expanded")
                .collect(expanded.isPresent())
                .coverage(cases -> cases.check(true).percentage(share -> share > 60));
        if (expanded.isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder(sample.text());
        for (int i = 0; i < expanded.get().size(); i++) {
            text.append("expanded" + Sample.REGION.sites().get(i) + " = "
                    + expanded.get().get(i) + "\n");
        }
        Program program = load(text + "claim right: value(n, k) = expanded(n, k)" + LOOPS
                + "\nclaim slip: value(n, k) = expanded(n, k)" + SLIP + LOOPS);
        assertThat(values(program.query("expanded(n, k)" + LOOPS))).isEqualTo(expected(sample, sample.formula()));
        assertThat(VERIFIER.check(program.claim("right")).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertFailsOnlyAtTheSlip(VERIFIER.check(program.claim("slip")));

        List<Proof> proofs = Prover.within(Duration.ofMinutes(5)).proveAll(program.claims());
        assertThat(proofs.get(0).outcome()).isEqualTo(Proof.Outcome.PROVED);
        assertThat(proofs.get(1).failingSite()).hasValue(SPOILT);
        assertThat(proofs.get(1).residual()).hasValue("-z");
    }

    private static Optional<List<String>> expansions(Sample sample) {
        try {
            return Optional.of(ExactValues.of(load(sample.text()), "value(n, k)" + LOOPS)
                    .withMaxTerms(200)
                    .texts());
        } catch (LimitException tooLong) {
            return Optional.empty();
        }
    }

    @Property(seed = "4", tries = 40)
    void settingAParamIsSubstitutingForIt(
            @ForAll("programs") Sample sample,
            @ForAll @IntRange(min = -2, max = 2) int halves,
            @ForAll @IntRange(max = 1) int x) {
        BigFraction p = new BigFraction(halves, 2);
        Program set = load(sample.text()).with("p", p).with("x", new BigFraction(x));
        Program substituted = load(sample.text().replace("param p\n", "").replaceAll("\\bp\\b", "(" + halves + "/2)"))
                .with("x", new BigFraction(x));
        List<Long> expected =
                Interpreter.of(sample, Map.of("p", p, "x", new BigFraction(x))).values(sample.formula());
        assertThat(values(set.query("value(n, k)" + LOOPS))).isEqualTo(expected);
        assertThat(values(substituted.query("value(n, k)" + LOOPS))).isEqualTo(expected);
        Statistics.label("the setting matters")
                .collect(!expected.equals(expected(sample, sample.formula())))
                .coverage(cases -> cases.check(true).percentage(share -> share > 50));
    }

    @Property(seed = "5", tries = 30)
    void javaSaysWhatTheFileSays(@ForAll("plainPrograms") Sample sample) {
        JavaFormulae java = new JavaFormulae(sample);
        Program program = load(sample.text() + stencilLaw(sample));
        assertThat(values(java.of(sample.formula())))
                .isEqualTo(values(program.query("value(n, k)" + LOOPS)))
                .isEqualTo(expected(sample, sample.formula()));

        Expr right = java.of(sample.stencil());
        Expr slip = Expr.function("delta", Expr.coordinate(0), Expr.of(0)).times(Expr.coordinate(1));
        Function<Expr, Verdict> check =
                side -> VERIFIER.check(Solution.of(program.equation("law"), Sample.REGION, java.function("tau"), side));
        assertThat(check.apply(right).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertFailsOnlyAtTheSlip(check.apply(right.plus(slip)));
    }

    @Tag("sweep")
    @Property(seed = "6", tries = 15)
    void anEquationIsWhatShowPrintsAndWhatJavaGets(@ForAll("programs") Sample sample) throws IOException {
        String text = sample.text() + stencilLaw(sample);
        String claims = "\nstencil(n, k) = " + sample.stencil() + "\nslipped(n, k) = stencil(n, k)" + SLIP
                + "\nclaim right: law(tau, stencil)" + LOOPS + "\nclaim slip: law(tau, slipped)" + LOOPS;
        for (String printed : List.of(shown(text), load(text).equation("law").toString())) {
            Program program = load(sample.text() + printed + claims);
            assertThat(values(program.query("stencil(n, k)" + LOOPS))).isEqualTo(expected(sample, sample.stencil()));
            assertThat(VERIFIER.check(program.claim("right")).outcome())
                    .as(printed)
                    .isEqualTo(Verdict.Outcome.HOLDS);
            assertFailsOnlyAtTheSlip(VERIFIER.check(program.claim("slip")));
        }
    }

    private static String shown(String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile("generated", ".tau"), text);
        try {
            Run run = Run.of("show", "law", file);
            assertThat(run.exit()).as(run.err()).isZero();
            return run.out();
        } finally {
            Files.delete(file);
        }
    }
}
