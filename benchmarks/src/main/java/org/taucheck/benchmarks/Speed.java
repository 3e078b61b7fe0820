package org.taucheck.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Rationals;
import org.taucheck.pfaffian.Matrix;

/** Whole processes of taucheck beside C on FLINT. */
final class Speed {
    static final String PEER = "benchmarks/target/peer";
    static final String TAUCHECK = "./taucheck";
    private static final int EXACT_ORDER = 800;
    private static final int ROUNDS = 3;

    private Speed() {}

    /** One row of the table: a command, the peer's, and the most that the first may take over the second. */
    private record Race(String work, Invocation ours, String peerWork, Invocation peer, double target) {}

    static String[] check(String file, String claim, int order) {
        return new String[] {
            TAUCHECK, "check", "examples/" + file, "--claim", claim, "--set", "N=" + order, "--trials", "1"
        };
    }

    static void print() throws IOException {
        Invocation large = Invocation.of(PEER, "dkp", "1000");
        List<Race> races = new ArrayList<>();
        races.add(new Race(
                "dKP, N = 1000, one trial, in a heap of 192 MB",
                Invocation.of(check("dkp.tau", "dodgson", 1000)).withJavaOptions("-Xmx192m"),
                "dKP, N = 1000",
                large,
                0.5));
        races.add(new Race(
                "dKP, N = 400, one trial",
                Invocation.of(check("dkp.tau", "dodgson", 400)),
                "dKP, N = 400",
                Invocation.of(PEER, "dkp", "400"),
                1.5));
        for (String name : List.of("dckp", "dkp-toda", "literature/hirota-miwa-casorati")) {
            races.add(new Race(
                    "All of `" + Path.of(name).getFileName() + ".tau`, N = 200",
                    Invocation.of(TAUCHECK, "check", "examples/" + name + ".tau", "--set", "N=200"),
                    "dKP, N = 1000",
                    large,
                    1));
        }
        races.add(new Race(
                "`prove` Cauchy's determinant, N = 5",
                Invocation.of(TAUCHECK, "prove", "benchmarks/cauchy.tau", "--set", "N=5"),
                "dKP, N = 1000",
                large,
                1));
        Invocation pfaffian = Invocation.of(TAUCHECK, "pfaffian", skewMatrix());
        Invocation determinant = Invocation.of(PEER, "det", Integer.toString(EXACT_ORDER), skewMatrix());
        races.add(new Race("Exact Pfaffian of order " + EXACT_ORDER, pfaffian, "its determinant", determinant, 0.25));
        races.add(new Race(
                "`check examples/glv.tau`",
                Invocation.of(TAUCHECK, "check", "examples/glv.tau"),
                "Java prints a line",
                Invocation.of("java", "-cp", "benchmarks/target/classes", PrintsALine.class.getName()),
                4));

        Map<Invocation, Timed> medians = Timed.inTurn(
                ROUNDS,
                races.stream()
                        .flatMap(race -> Stream.of(race.peer, race.ours))
                        .distinct()
                        .toList());
        Function<Invocation, Timed> timed = command -> Objects.requireNonNull(medians.get(command));
        if (!integer(timed.apply(pfaffian)).pow(2).equals(integer(timed.apply(determinant)))) {
            throw new IllegalStateException("the Pfaffian squared is not FLINT's determinant");
        }
        Benchmarks.header("Work", "taucheck", "Peer's work", "Peer", "Ratio", "Target");
        for (Race race : races) {
            double ours = timed.apply(race.ours).seconds();
            double theirs = timed.apply(race.peer).seconds();
            Benchmarks.row(
                    race.work,
                    Benchmarks.seconds(ours),
                    race.peerWork,
                    Benchmarks.seconds(theirs),
                    Benchmarks.ratio(ours, theirs),
                    race.target + (ours / theirs <= race.target ? ", met" : ", missed"));
        }
    }

    private static BigInteger integer(Timed run) {
        return new BigInteger(run.output().strip());
    }

    /** Writes a skew matrix of integers from -100 to 100, always the same, and returns the name of its file. */
    static String skewMatrix() throws IOException {
        Random random = new Random(1);
        Matrix<BigFraction> matrix =
                Matrix.skew(Rationals.FIELD, EXACT_ORDER, (i, j) -> new BigFraction(random.nextInt(201) - 100));
        List<String> rows = IntStream.range(0, EXACT_ORDER)
                .mapToObj(i -> IntStream.range(0, EXACT_ORDER)
                        .mapToObj(j -> Rationals.format(matrix.get(i, j)))
                        .collect(Collectors.joining(" ")))
                .toList();
        return Files.write(Path.of("benchmarks/target/matrix.txt"), rows).toString();
    }
}
