package org.taucheck.benchmarks;

/** The peer for start-up. */
final class PrintsALine {
    private PrintsALine() {}

    public static void main(String[] args) {
        System.out.println("a line");
    }
}
