package org.taucheck.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.taucheck.equations.Condensations;
import org.taucheck.equations.dkp.Dkp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.lattice.PrimeField;
import org.taucheck.notation.TauFile;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.Pfaffians;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** What is measured in a warm virtual machine, on one thread. JMH needs it to be public. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Warm {
    static final int CONDENSED_ORDER = 128;
    static final int CLAIM_ORDER = 200;

    private final SeededData data = new SeededData(1, 0, 0);
    private final PrimeField field = PrimeField.modulo(data.field().modulus());
    private final Matrix<Long> large = matrix(1024);
    private final Matrix<Long> small = matrix(CONDENSED_ORDER);
    private final Verifier verifier = Verifier.seeded(1).withTrials(1).withThreads(1);

    private Matrix<Long> matrix(int order) {
        return Matrix.skew(field, order, (i, j) -> data.value("a", new long[] {i, j}));
    }

    @Benchmark
    public long order1024() {
        return Pfaffians.of(field, large);
    }

    @Benchmark
    public long elimination() {
        return Pfaffians.of(field, small);
    }

    @Benchmark
    public long glv() {
        return Condensations.over(field).glv(small);
    }

    @Benchmark
    public long toda() {
        return Condensations.over(field).toda(small);
    }

    @Benchmark
    public Verdict dkpInJava() {
        return verifier.check(Dkp.solution(CLAIM_ORDER));
    }

    @Benchmark
    public Verdict dkpInFile() {
        return verifier.check(
                TauFile.read(Path.of("examples/dkp.tau")).with("N", CLAIM_ORDER).claim("dodgson"));
    }

    @Benchmark
    public Verdict glvInJava() {
        return verifier.check(Glv.relaxedSolution(CLAIM_ORDER));
    }

    @Benchmark
    public Verdict glvInFile() {
        return verifier.check(
                TauFile.read(Path.of("examples/glv.tau")).with("N", CLAIM_ORDER).claim("relaxed"));
    }
}
