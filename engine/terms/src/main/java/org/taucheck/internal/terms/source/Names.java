package org.taucheck.internal.terms.source;

import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How data and sites are written in messages. */
public final class Names {
    private Names() {}

    /** Returns {@code lam} or {@code a(0, 1)}. */
    public static String datum(String name, long[] arguments) {
        if (arguments.length == 0) {
            return name;
        }
        StringJoiner text = new StringJoiner(", ", name + "(", ")");
        for (long argument : arguments) {
            text.add(Long.toString(argument));
        }
        return text.toString();
    }

    /** Returns {@code n = 1, k = 0}. */
    public static String assignments(Map<String, String> values) {
        StringJoiner text = new StringJoiner(", ");
        for (Map.Entry<String, String> entry : values.entrySet()) {
            text.add(entry.getKey() + " = " + entry.getValue());
        }
        return text.toString();
    }

    /** Returns {@code 1 site} or {@code 2 sites}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns a site's coordinate as an integer, or null if it is a label, a list or the like. */
    public static @Nullable Long integer(String coordinate) {
        char first = coordinate.charAt(0);
        if (first != '-' && (first < '0' || first > '9')) {
            return null;
        }
        try {
            return Long.valueOf(coordinate);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
