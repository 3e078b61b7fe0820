package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** LaTeX's counters, and which of them restart with which. */
public final class Counters {
    private static final List<String> ROMAN_UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    private final Map<String, Integer> values = new HashMap<>();
    private final Map<String, Set<String>> restarts = new HashMap<>();

    /** The counter whose value another uses as its own. */
    private final Map<String, String> shared = new HashMap<>();

    /** Those whose steps are all seen. */
    private final Set<String> followed = new HashSet<>();

    private final Map<String, String> doubts = new HashMap<>();
    private final Set<String> read = new HashSet<>();

    Counters() {}

    /** Says that every step of a counter will be seen. */
    public void follow(String name) {
        followed.add(name);
    }

    /** Makes one counter use the value of another. */
    public void share(String name, String other) {
        if (!holder(other).equals(name)) {
            shared.put(name, holder(other));
        }
    }

    private String holder(String name) {
        return shared.getOrDefault(name, name);
    }

    /** Says why a counter may not have the value that LaTeX gives it, from here on. */
    public void distrust(String name, String reason) {
        doubts.putIfAbsent(name, reason);
    }

    /** Returns the counters that were written out since this was last asked. */
    public Set<String> takeRead() {
        Set<String> names = Set.copyOf(read);
        read.clear();
        return names;
    }

    /** Returns why one of some counters, or of those that restart them or share their values, may be wrong. */
    public @Nullable String doubt(Set<String> names) {
        Set<String> bearing = new TreeSet<>(names);
        for (int before = -1; before < bearing.size(); ) {
            before = bearing.size();
            restarts.forEach((outer, within) -> {
                if (!Collections.disjoint(within, bearing)) {
                    bearing.add(outer);
                }
            });
            shared.forEach((name, other) -> {
                if (bearing.contains(name) || bearing.contains(other)) {
                    bearing.addAll(List.of(name, other));
                }
            });
        }
        for (String name : bearing) {
            if (doubts.containsKey(name) || !followed.contains(name)) {
                return doubts.getOrDefault(name, "they depend on the counter " + name + ", which only TeX can follow");
            }
        }
        return null;
    }

    /** Returns a counter's value. */
    public int get(String name) {
        return values.getOrDefault(holder(name), 0);
    }

    /** Gives a counter a value. */
    public void set(String name, int value) {
        values.put(holder(name), value);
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
        if (outer.isEmpty()) {
            return;
        }
        Set<String> within = restarts.computeIfAbsent(outer, absent -> new HashSet<>());
        if (restart) {
            within.add(inner);
        } else {
            within.remove(inner);
        }
    }

    /** Writes a counter as the command {@code \arabic}, {@code \alph} or the like does. */
    String written(String style, String name) {
        read.add(name);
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
