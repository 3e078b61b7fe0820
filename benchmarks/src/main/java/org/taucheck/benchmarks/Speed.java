package org.taucheck.benchmarks;

import static org.taucheck.benchmarks.Benchmarks.ratio;
import static org.taucheck.benchmarks.Benchmarks.row;
import static org.taucheck.benchmarks.Benchmarks.seconds;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.taucheck.lattice.Rationals;
import org.taucheck.pfaffian.Matrix;

/** taucheck beside C on FLINT, and its own methods beside each other. */
final class Speed {
    static final String PEER = "benchmarks/target/peer";

    private static final int EXACT_ORDER = 800;

    private Speed() {}

    static String[] check(String file, String claim, int order) {
        return new String[] {
            "./taucheck", "check", "examples/" + file, "--claim", claim, "--set", "N=" + order, "--trials", "1"
        };
    }

    static void print() throws IOException, RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(Warm.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            // The least time, as the peer reports its own.
            times.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getMin());
        }
        Function<String, Double> warm = name -> Objects.requireNonNull(times.get(name));

        Benchmarks.header("Work", "taucheck", "Peer", "Ratio", "Target");
        double dkpInC = Timed.run(PEER, "dkp", "400").seconds();
        faster(
                "dKP at N = 400, one trial, whole process",
                Timed.median(7, check("dkp.tau", "dodgson", 400)).seconds(),
                dkpInC,
                20);
        faster(
                "glv at N = 400, one trial, whole process",
                Timed.median(7, check("glv.tau", "relaxed", 400)).seconds(),
                dkpInC,
                10);
        exactPfaffian();
        faster(
                "Pfaffian mod p of order 1024, one thread, warm",
                warm.apply("order1024"),
                Double.parseDouble(Timed.run(PEER, "time", "1024").output()),
                6);
        slower(
                "`check examples/glv.tau`, whole process",
                Timed.median(21, "./taucheck", "check", "examples/glv.tau").seconds(),
                Timed.median(21, "java", "-cp", "benchmarks/target/classes", PrintsALine.class.getName())
                        .seconds(),
                4);
        for (String name : List.of("dkp", "glv")) {
            slower(
                    "`" + name + ".tau` beside the Java family, N = " + Warm.CLAIM_ORDER + ", warm",
                    warm.apply(name + "InFile"),
                    warm.apply(name + "InJava"),
                    2);
        }

        Benchmarks.header("Pfaffian mod p of order " + Warm.CONDENSED_ORDER + ", warm", "Time", "Times elimination");
        for (String method : List.of("elimination", "glv", "toda")) {
            row(method, seconds(warm.apply(method)), ratio(warm.apply(method), warm.apply("elimination")));
        }
    }

    private static void exactPfaffian() throws IOException {
        Random random = new Random(1);
        Matrix<BigFraction> matrix =
                Matrix.skew(Rationals.FIELD, EXACT_ORDER, (i, j) -> new BigFraction(random.nextInt(201) - 100));
        Path file = Files.write(
                Path.of("benchmarks/target/matrix.txt"),
                IntStream.range(0, EXACT_ORDER)
                        .mapToObj(i -> IntStream.range(0, EXACT_ORDER)
                                .mapToObj(j -> Rationals.format(matrix.get(i, j)))
                                .collect(Collectors.joining(" ")))
                        .toList());
        Timed ours = Timed.median(5, "./taucheck", "pfaffian", file.toString());
        Timed theirs = Timed.run(PEER, "det", Integer.toString(EXACT_ORDER), file.toString());
        if (!new BigInteger(ours.output().strip())
                .pow(2)
                .equals(new BigInteger(theirs.output().strip()))) {
            throw new IllegalStateException("the Pfaffian squared is not FLINT's determinant");
        }
        faster("Exact Pfaffian of order " + EXACT_ORDER + ", whole process", ours.seconds(), theirs.seconds(), 4);
    }

    private static void faster(String work, double ours, double theirs, int target) {
        row(
                work,
                seconds(ours),
                seconds(theirs),
                ratio(theirs, ours) + " times faster",
                target + (theirs / ours >= target ? ", met" : ", missed"));
    }

    private static void slower(String work, double ours, double theirs, int target) {
        row(
                work,
                seconds(ours),
                seconds(theirs),
                ratio(ours, theirs) + " times the time",
                "at most " + target + (ours / theirs <= target ? ", met" : ", missed"));
    }
}
