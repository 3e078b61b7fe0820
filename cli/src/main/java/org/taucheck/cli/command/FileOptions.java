package org.taucheck.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.notation.Limits;
import org.taucheck.notation.internal.matrix.Numerals;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verifier;
import picocli.CommandLine.Option;

/** The options that every command on a {@code .tau} file takes. */
final class FileOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=NUMBER",
            description = "Replace a param, or a definition without arguments. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "Replay a run. Without it a fresh seed is drawn.")
    @Nullable
    Long seed;

    @Option(names = "--max-sites", paramLabel = "N", order = 90, description = "Sites of a claim (${DEFAULT-VALUE}).")
    int maxSites = Limits.DEFAULT.sites();

    @Option(names = "--max-nesting", paramLabel = "N", order = 91, description = "Nested brackets (${DEFAULT-VALUE}).")
    int maxNesting = Limits.DEFAULT.nesting();

    @Option(names = "--max-recursion", paramLabel = "N", order = 92, description = "Nested calls (${DEFAULT-VALUE}).")
    int maxRecursion = Limits.DEFAULT.recursion();

    @Option(names = "--max-list", paramLabel = "N", order = 93, description = "Items of a list (${DEFAULT-VALUE}).")
    int maxList = Limits.DEFAULT.listSize();

    @Option(
            names = "--max-integer-bits",
            paramLabel = "N",
            order = 94,
            description = "Bits of an exact number (${DEFAULT-VALUE}).")
    int maxIntegerBits = Limits.DEFAULT.integerBits();

    @Option(names = "--max-steps", paramLabel = "N", order = 95, description = "Steps of a loop (${DEFAULT-VALUE}).")
    long maxSteps = Limits.DEFAULT.loopSteps();

    /** Returns the seed that was given, or the one drawn for this run. */
    long seed() {
        if (seed == null) {
            seed = Verifier.fresh().seed();
        }
        return seed;
    }

    /** Compiles one file for its definitions and equations, which an error in a claim does not concern. */
    Program load(Path path, Console console) {
        return accepted(compile(path), console);
    }

    /** Compiles one file, all of whose claims are needed. */
    Program loadWhole(Path path, Console console) {
        return accepted(Program.read(path, numbers(), limits()), console);
    }

    /** Every setting must apply. The warnings are passed on. */
    private Program accepted(Program program, Console console) {
        checkSettings(List.of(program));
        console.warn(program.warnings());
        return program;
    }

    /** Compiles a file, passing over the settings that do not apply to it, and the claims that have errors. */
    Program compile(Path path) {
        return Program.readSparingClaims(path, numbers(), limits());
    }

    /** Refuses a setting that applies to none of the files. */
    void checkSettings(List<Program> programs) {
        Set<String> settable = new LinkedHashSet<>();
        for (Program program : programs) {
            settable.addAll(program.settable());
        }
        for (String name : numbers().keySet()) {
            if (!settable.contains(name)) {
                throw Program.cannotSet(name, settable);
            }
        }
    }

    /** Returns the words that give another command the same limits, and the settings that apply to a file. */
    List<String> words(Program program) {
        List<String> words = new ArrayList<>();
        for (String setting : settings) {
            if (program.settings().containsKey(nameIn(setting))) {
                Collections.addAll(words, "--set", setting);
            }
        }
        addLimit(words, "--max-sites", maxSites, Limits.DEFAULT.sites());
        addLimit(words, "--max-nesting", maxNesting, Limits.DEFAULT.nesting());
        addLimit(words, "--max-recursion", maxRecursion, Limits.DEFAULT.recursion());
        addLimit(words, "--max-list", maxList, Limits.DEFAULT.listSize());
        addLimit(words, "--max-integer-bits", maxIntegerBits, Limits.DEFAULT.integerBits());
        addLimit(words, "--max-steps", maxSteps, Limits.DEFAULT.loopSteps());
        return words;
    }

    private static void addLimit(List<String> words, String flag, long value, long usual) {
        if (value != usual) {
            Collections.addAll(words, flag, Long.toString(value));
        }
    }

    private Limits limits() {
        return Limits.DEFAULT
                .withSites(positive("--max-sites", maxSites))
                .withNesting(positive("--max-nesting", maxNesting))
                .withRecursion(positive("--max-recursion", maxRecursion))
                .withListSize(positive("--max-list", maxList))
                .withIntegerBits(positive("--max-integer-bits", maxIntegerBits))
                .withLoopSteps(positive("--max-steps", maxSteps));
    }

    static int positive(String flag, int value) {
        return (int) positive(flag, (long) value);
    }

    private static long positive(String flag, long value) {
        if (value < 1) {
            throw Fault.of("taucheck: " + flag + " must be at least 1, not " + value);
        }
        return value;
    }

    private Map<String, BigFraction> numbers() {
        Map<String, BigFraction> numbers = new LinkedHashMap<>();
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw badSetting(setting);
            }
            try {
                numbers.put(nameIn(setting), Numerals.parse("--set", setting.substring(sign + 1)));
            } catch (Fault noNumber) {
                throw badSetting(setting);
            }
        }
        return numbers;
    }

    private static String nameIn(String setting) {
        return setting.substring(0, setting.indexOf('=')).strip();
    }

    private static Fault badSetting(String setting) {
        return Fault.of("taucheck: --set " + setting + ": write NAME=NUMBER, such as N=8, lam=-1/2 or lam=0.25");
    }
}
