package org.taucheck.benchmarks;

import java.util.List;

/** How high the order can go: for a check within a heap, and for a proof within a minute. */
final class Reach {
    private static final int MOST_HEAP_MB = 2048;

    private Reach() {}

    static void printScaling() {
        Benchmarks.header("Claim, one trial", "N", "Time in a heap of 2 GB", "Least heap, as a power of 2");
        for (String[] claim : new String[][] {{"dkp.tau", "dodgson"}, {"glv.tau", "relaxed"}}) {
            for (int order : new int[] {100, 300, 1000}) {
                String[] command = Speed.check(claim[0], claim[1], order);
                Timed run = Timed.attempt("-Xmx" + MOST_HEAP_MB + "m", command);
                int heap = 8;
                while (heap <= MOST_HEAP_MB
                        && Timed.attempt("-Xmx" + heap + "m", command).exit() != 0) {
                    heap *= 2;
                }
                Benchmarks.row(
                        claim[0], order, run.exit() == 0 ? Benchmarks.seconds(run.seconds()) : "failed", heap + " MB");
            }
        }
    }

    static void printProofs() {
        Benchmarks.header("File", "Highest N proved in a minute", "Time");
        for (String name : List.of("dkp", "glv", "miwa", "dkp-toda", "dckp")) {
            int order = 1;
            double seconds = 0;
            while (true) {
                Timed run = Timed.attempt(
                        "", "./taucheck", "prove", "examples/" + name + ".tau", "--set", "N=" + (order + 1));
                if (run.exit() != 0) {
                    break;
                }
                order++;
                seconds = run.seconds();
            }
            Benchmarks.row(name + ".tau", order, Benchmarks.seconds(seconds));
        }
    }
}
