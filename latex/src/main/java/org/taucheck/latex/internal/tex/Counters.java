package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** LaTeX's counters, and which of them restart with which. */
public final class Counters {
    private static final List<String> ROMAN_UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    private final Map<String, Integer> values = new HashMap<>();
    private final Map<String, Set<String>> restarts = new HashMap<>();

    Counters() {}

    /** Returns a counter's value. */
    public int get(String name) {
        return values.getOrDefault(name, 0);
    }

    /** Gives a counter a value. */
    public void set(String name, int value) {
        values.put(name, value);
    }

    /** Adds 1 to a counter, and restarts those within it. */
    public void step(String name) {
        set(name, get(name) + 1);
        Set<String> seen = new HashSet<>(Set.of(name));
        Deque<String> waiting = new ArrayDeque<>(restarts.getOrDefault(name, Set.of()));
        while (!waiting.isEmpty()) {
            String inner = waiting.pop();
            if (seen.add(inner)) {
                set(inner, 0);
                waiting.addAll(restarts.getOrDefault(inner, Set.of()));
            }
        }
    }

    /** Says whether one counter restarts with another. */
    public void restart(String inner, String outer, boolean restart) {
        Set<String> within = restarts.computeIfAbsent(outer, absent -> new HashSet<>());
        if (restart) {
            within.add(inner);
        } else {
            within.remove(inner);
        }
    }

    /** Writes a counter as the command {@code \arabic}, {@code \alph} or the like does. */
    String written(String style, String name) {
        int value = get(name);
        String text =
                switch (style.toLowerCase(Locale.ROOT)) {
                    case "alph" -> value >= 1 && value <= 26 ? Character.toString('a' + value - 1) : "";
                    case "roman" ->
                        value >= 0 && value < 40 ? "x".repeat(value / 10) + ROMAN_UNITS.get(value % 10) : "?";
                    default -> Integer.toString(value);
                };
        return Character.isUpperCase(style.charAt(0)) ? text.toUpperCase(Locale.ROOT) : text;
    }
}
