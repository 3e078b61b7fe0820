package org.taucheck.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises an everyday {@code check} without picocli, which takes as long to start as the check does to run. It
 * refuses nothing itself: whatever it does not recognise goes to the full parser.
 */
public final class PlainCheck {
    private PlainCheck() {}

    /** Returns the check that the arguments ask for, or null. */
    public static @Nullable Subcommand parse(String... args) {
        if (args.length == 0 || !args[0].equals("check")) {
            return null;
        }
        CheckCommand check = new CheckCommand();
        Set<String> given = new HashSet<>();
        try {
            for (int i = 1; i < args.length; i++) {
                String word = args[i];
                if (!word.startsWith("-")) {
                    check.paths.add(Path.of(word));
                } else if (!given.add(word) && !word.equals("--set") && !word.equals("--claim")) {
                    return null;
                } else if (word.equals("--json")) {
                    check.json = true;
                } else if (++i == args.length || args[i].startsWith("-") || !set(check, word, args[i])) {
                    return null;
                }
            }
        } catch (NumberFormatException | InvalidPathException e) {
            return null;
        }
        return check.paths.isEmpty() ? null : check;
    }

    private static boolean set(CheckCommand check, String option, String value) {
        switch (option) {
            case "--set" -> check.options.settings.add(value);
            case "--claim" -> check.claims.add(value);
            case "--seed" -> check.options.seed = Long.valueOf(value);
            case "--trials" -> check.trials = Integer.valueOf(value);
            case "--threads" -> check.threads = Integer.parseInt(value);
            default -> {
                return false;
            }
        }
        return true;
    }
}
