package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taucheck.cli.numerical.Oracle;
import org.taucheck.cli.numerical.Oracle.Finding;
import org.taucheck.cli.numerical.Program;
import org.taucheck.cli.numerical.RandomPrograms;
import org.taucheck.cli.numerical.Shrinker;

/**
 * On generated claims that nest roots, exponentials, series, substitutions, matrices and general solutions, no command
 * contradicts the numerical oracle. For a long sweep, set {@code forms.runs}, and {@code forms.first} for other seeds.
 */
class FormsAgreeTest {
    private static final int RUNS = Integer.getInteger("forms.runs", 60);
    private static final int FIRST = Integer.getInteger("forms.first", 0);
    private static final List<String> COMMANDS = List.of("check", "prove", "eval");

    @TempDir
    Path folder;

    /** What a command said, and what the oracle finds of that claim or value. */
    private record Answer(String verdict, Set<Finding> findings, String output) {
        boolean isWrong() {
            boolean settled = !findings.contains(Finding.UNSETTLED);
            boolean untrue = !Collections.disjoint(findings, Set.of(Finding.FALSE, Finding.NO_VALUE));
            return switch (verdict) {
                case "holds", "proved", "agrees", "value" -> untrue || findings.equals(Set.of(Finding.EMPTY));
                case "fails" -> settled && !findings.contains(Finding.FALSE);
                case "undefined" -> settled && !findings.contains(Finding.NO_VALUE);
                case "vacuous" -> untrue || findings.contains(Finding.TRUE);
                case "refused", "unfinished" -> false;
                default -> true;
            };
        }
    }

    private final Multiset<String> verdicts = TreeMultiset.create();
    private final Multiset<Finding> found = TreeMultiset.create();

    private void assertNoContradiction(int runs) {
        List<String> faults = new ArrayList<>();
        for (int seed = FIRST; seed < FIRST + runs; seed++) {
            List<Program> twins = new RandomPrograms(seed).twins();
            twins:
            for (Program program : twins) {
                Set<Finding> findings = Oracle.findings(program);
                found.addAll(findings);
                // The twins share the side that eval is given.
                for (String command : program.equals(twins.get(0)) ? COMMANDS : COMMANDS.subList(0, 2)) {
                    Answer answer = answer(command, program, findings);
                    verdicts.add(command + " " + answer.verdict);
                    if (answer.isWrong()) {
                        faults.add("seed " + seed + ": " + described(command, program, answer));
                        System.out.println(faults.get(faults.size() - 1));
                        break twins;
                    }
                }
            }
        }
        System.out.println(verdicts + "\n" + found);
        assertThat(faults.size()).as("the faults printed above").isZero();
    }

    @Test
    void noCommandContradictsTheOracleOnAFewPrograms() {
        assertNoContradiction(8);
        assertThat(verdicts).contains("check holds", "check fails", "prove proved", "prove fails", "eval value");
    }

    @Tag("sweep")
    @Test
    void noCommandContradictsTheOracle() {
        assertNoContradiction(RUNS);
        int claims = 2 * RUNS;
        assertThat(found.count(Finding.UNSETTLED)).isLessThan(claims / 6);
        assertThat(verdicts.count("check refused")).isLessThan(claims / 3);
        assertThat(verdicts.count("prove refused") + verdicts.count("prove unfinished"))
                .isLessThan(claims / 3);
        assertThat(verdicts.count("eval value")).isGreaterThan(RUNS / 3);
        assertThat(verdicts.count("check holds")).isGreaterThan(claims / 6);
        assertThat(verdicts.count("check fails")).isGreaterThan(claims / 6);
        assertThat(verdicts.count("check undefined")).isGreaterThan(claims / 30);
    }

    private String described(String command, Program program, Answer answer) {
        Program small = Shrinker.shrunk(program, variant -> {
            try {
                Answer other = answer(command, variant, Oracle.findings(variant));
                return other.isWrong()
                        && other.verdict.equals(answer.verdict)
                        && other.findings.equals(answer.findings);
            } catch (IllegalArgumentException | IndexOutOfBoundsException illFormed) {
                return false;
            }
        });
        return command + " says " + answer.verdict + ", and the oracle " + answer.findings + "\n" + small
                + answer(command, small, Oracle.findings(small)).output + "\n";
    }

    private Answer answer(String command, Program program, Set<Finding> findings) {
        try {
            List<Object> arguments = new ArrayList<>(List.of(command, "--seed", 1, "--time", 5));
            arguments.addAll(program.options());
            arguments.addAll(command.equals("check") ? List.of("--threads", 1) : List.of("--max-terms", 20_000));
            arguments.add(Files.writeString(folder.resolve("t.tau"), program.toString()));
            arguments.add(command.equals("eval") ? "(" + program.firstSide() + ")" : "--json");
            Run run = Run.of(arguments.toArray());
            if (run.err().contains("fault in taucheck") || run.out().contains("fault in taucheck")) {
                return new Answer("crash", findings, run.err());
            } else if (!command.equals("eval")) {
                String verdict = Json.flattened(run.out()).getOrDefault("/claims/0/verdict", "refused");
                return new Answer(verdict.replace("\"", ""), findings, run.err());
            } else if (run.out().startsWith("undefined")) {
                return new Answer("undefined", Oracle.findings(program.equating("0")), run.err());
            } else if (run.exit() != 0 || !program.hasOneSolution()) {
                return new Answer("refused", findings, run.err());
            }
            return new Answer("value", Oracle.findings(program.equating(run.out())), run.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
