package org.taucheck.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** This checkout beside one of an earlier release, on that release's own examples. */
final class EarlierRelease {
    private static final int ROUNDS = 3;

    private EarlierRelease() {}

    static void print(Path earlier) throws IOException {
        String launcher = earlier.resolve("taucheck").toString();
        Benchmarks.header(
                "Work",
                "Now",
                Invocation.of(launcher, "--version").run().output().strip(),
                "Ratio");
        for (String example : List.of("examples/glv.tau", "examples/paper")) {
            String path = earlier.resolve(example).toString();
            row(
                    "`check " + example + "`",
                    Invocation.of(Speed.TAUCHECK, "check", path),
                    Invocation.of(launcher, "check", path));
        }
        String matrix = Speed.skewMatrix();
        row(
                "Exact Pfaffian",
                Invocation.of(Speed.TAUCHECK, "pfaffian", matrix),
                Invocation.of(launcher, "pfaffian", matrix));
        row("The Java families, N = " + JavaFamilies.ORDER, families(Path.of(".")), families(earlier));
    }

    private static Invocation families(Path checkout) {
        String classes = "benchmarks/target/classes:" + checkout.resolve("cli/target/taucheck/lib") + "/*";
        return Invocation.of("java", "-XX:+UseSerialGC", "-cp", classes, JavaFamilies.class.getName());
    }

    private static void row(String work, Invocation now, Invocation before) {
        double[] seconds = Timed.inTurn(ROUNDS, List.of(now, before)).values().stream()
                .mapToDouble(Timed::seconds)
                .toArray();
        Benchmarks.row(
                work,
                Benchmarks.seconds(seconds[0]),
                Benchmarks.seconds(seconds[1]),
                Benchmarks.ratio(seconds[0], seconds[1]));
    }
}
