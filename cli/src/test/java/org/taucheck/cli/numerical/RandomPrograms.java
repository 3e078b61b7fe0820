package org.taucheck.cli.numerical;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes claims from the patterns in forms.txt and systems.txt: an identity and its wrong twin, put inside other forms.
 * What is put around them may make either true, false or meaningless, so only the {@link Oracle} says which.
 */
public final class RandomPrograms {
    private static final Pattern HOLE = Pattern.compile("\\b[A-Z]\\b");
    private static final Pattern SETS_A_PARAM = Pattern.compile(", [ab], ");
    private static final Map<String, List<String>> FORMS = forms();
    static final List<String> SYSTEMS = paragraphs("systems.txt");

    private final SplittableRandom random;
    private final List<Formula> definitions = new ArrayList<>();
    private final List<String> variables;
    private Unknowns unknowns = Unknowns.NONE;

    public RandomPrograms(long seed) {
        random = new SplittableRandom(seed);
        variables = pick(List.of(List.of("x", "y"), List.of("x", "h"), List.of("y", "x"), List.of("h", "x")));
    }

    private static List<String> paragraphs(String file) {
        try {
            String text = Resources.toString(Resources.getResource(RandomPrograms.class, file), StandardCharsets.UTF_8);
            return Splitter.on("\n\n")
                    .trimResults()
                    .omitEmptyStrings()
                    .splitToList(
                            text.lines().filter(line -> !line.startsWith("#")).collect(Collectors.joining("\n")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, List<String>> forms() {
        Map<String, List<String>> forms = new HashMap<>();
        for (String paragraph : paragraphs("forms.txt")) {
            List<String> patterns = Splitter.onPattern("[;\n]").trimResults().splitToList(paragraph);
            for (String name : Splitter.on(' ').split(patterns.get(0))) {
                forms.put(name, patterns.subList(1, patterns.size()));
            }
        }
        return forms;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    /** Fills the capital letters of a pattern, each with the same formula wherever it stands. */
    public String filled(String pattern) {
        return filled(pattern, 1);
    }

    private String filled(String pattern, int depth) {
        int first = oneIn(4) ? 1 : 0;
        Map<String, String> chosen = new HashMap<>(Map.of("X", variables.get(first), "Y", variables.get(1 - first)));
        return HOLE.matcher(pattern)
                .replaceAll(hole -> chosen.computeIfAbsent(hole.group(), letter -> "(" + formula(letter, depth) + ")"));
    }

    private String formula(String letter, int depth) {
        if ("ABC".contains(letter) && (depth <= 0 || oneIn(3))) {
            return unknowns.facts().isEmpty() || oneIn(2)
                    ? filled(pick(FORMS.get("leaves")), 0)
                    : sides(filled(pick(unknowns.facts()), 0)).get(0);
        }
        return filled(pick(FORMS.get(letter)), depth - 1);
    }

    private static List<String> sides(String row) {
        return Splitter.on('|').trimResults().splitToList(row);
    }

    Unknowns system(String pattern) {
        return Unknowns.parse(filled(pattern));
    }

    /** Returns a claim and its twin. */
    public List<Program> twins() {
        boolean solving = oneIn(3);
        if (solving) {
            unknowns = system(pick(SYSTEMS));
        }
        boolean expansion = !solving && oneIn(4);
        List<String> rows = solving ? unknowns.facts() : FORMS.get(expansion ? "expansions" : "identities");
        List<String> row = sides(filled(pick(rows), random.nextInt(3)));
        List<String> sides = row.subList(0, 3);
        Map<String, Integer> orders = new HashMap<>();
        for (String order : row.subList(3, row.size())) {
            Formula power = Formula.parse(order);
            orders.put(power.part(0).head(), Integer.valueOf(power.part(1).toString()));
        }
        for (int wraps = random.nextInt(expansion || solving ? 2 : 3); wraps > 0; wraps--) {
            sides = wrapped(sides);
        }
        if (oneIn(8)) {
            sides = wrapped(sides, sides(filled(pick(FORMS.get("matrices")), 0)));
        }
        if (orders.isEmpty() && oneIn(8)) {
            variables.subList(0, 1 + random.nextInt(2)).forEach(name -> orders.put(name, 1 + random.nextInt(2)));
        }
        Map<String, String> settings = settings(String.join(" ", sides) + definitions + unknowns.lines());
        String shape = orders.isEmpty() ? pick(FORMS.get("claims")) : "@ | %";
        List<Program> twins = new ArrayList<>();
        for (String right : sides.subList(1, 3)) {
            String claim = shape.replace("@", "(" + sides.get(0) + ")").replace("%", "(" + right + ")");
            twins.add(new Program(
                    unknowns,
                    definitions,
                    sides(claim).stream().map(Formula::parse).toList(),
                    orders,
                    settings));
        }
        return twins;
    }

    private List<String> wrapped(List<String> sides) {
        List<String> pattern = sides(filled(pick(FORMS.get(oneIn(2) ? "contexts" : "traps")), random.nextInt(2)));
        // How a solution moves with a param of its equation is not defined.
        if (!unknowns.lines().isEmpty() && SETS_A_PARAM.matcher(pattern.get(0)).find()) {
            return sides;
        }
        return wrapped(sides, pattern);
    }

    /** The first pattern is for the left side and the last for the others. Some go through a definition. */
    private List<String> wrapped(List<String> sides, List<String> patterns) {
        String left = patterns.get(0).replace("@", "(" + sides.get(0) + ")");
        String name = "d" + definitions.size();
        if (oneIn(5)) {
            definitions.add(Formula.parse(name + "(z) = " + patterns.get(0).replace("@", "z")));
            left = name + "(" + sides.get(0) + ")";
        } else if (oneIn(5)) {
            definitions.add(Formula.parse(name + " = " + sides.get(0)));
            left = patterns.get(0).replace("@", name);
        }
        String other = patterns.get(patterns.size() - 1);
        return List.of(
                left, other.replace("@", "(" + sides.get(1) + ")"), other.replace("@", "(" + sides.get(2) + ")"));
    }

    private Map<String, String> settings(String text) {
        Map<String, String> settings = new HashMap<>();
        if (oneIn(2)) {
            for (String name : List.of("x", "y", "h", "a", "b", "k")) {
                if (Pattern.compile("\\b" + name + "\\b").matcher(text).find() && oneIn(2)) {
                    settings.put(name, pick(FORMS.get("settings")));
                }
            }
        }
        return settings;
    }
}
