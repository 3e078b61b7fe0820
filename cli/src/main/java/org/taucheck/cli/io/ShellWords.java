package org.taucheck.cli.io;

import java.util.List;
import java.util.StringJoiner;

/** Writes a command so that it can be pasted into a shell. */
public final class ShellWords {
    private ShellWords() {}

    /** Returns {@code taucheck COMMAND FILE OPTIONS...}. */
    public static String command(String command, String file, List<String> options) {
        StringJoiner line = new StringJoiner(" ");
        line.add("taucheck").add(command).add(quoted(file.startsWith("-") ? "./" + file : file));
        for (String option : options) {
            line.add(quoted(option));
        }
        return line.toString();
    }

    public static String quoted(String word) {
        boolean plain = !word.isEmpty();
        for (int i = 0; i < word.length(); i++) {
            plain &= Character.isLetterOrDigit(word.charAt(i)) || "_-./=:+,@".indexOf(word.charAt(i)) >= 0;
        }
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
