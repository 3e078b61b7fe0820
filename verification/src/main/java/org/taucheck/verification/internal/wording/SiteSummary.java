package org.taucheck.verification.internal.wording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;

/** Says in a phrase which sites have some result: "only k = 1", "all odd n". Every phrase is exact. */
public final class SiteSummary {
    private static final int MOST_LISTED = 6;
    private static final int MOST_EXAMPLES = 3;

    private final List<String> variables;
    private final List<String[]> sites = new ArrayList<>();
    private final BitSet chosen = new BitSet();

    private SiteSummary(Residuals claim, IntPredicate counted, IntPredicate isChosen) {
        variables = List.copyOf(claim.site(0).keySet());
        for (int i = 0; i < claim.siteCount(); i++) {
            if (counted.test(i)) {
                chosen.set(sites.size(), isChosen.test(i));
                sites.add(claim.site(i).values().toArray(new String[0]));
            }
        }
    }

    /** Returns "9 of 63 sites: only k = 1" or the like, for a result that some site has. */
    public static String of(Verdict verdict, Verdict.SiteResult result) {
        List<Verdict.SiteResult> results = verdict.sites();
        return of(new SiteSummary(
                Residuals.of(verdict.claim()),
                i -> results.get(i) != Verdict.SiteResult.UNCHECKED,
                i -> results.get(i) == result));
    }

    /** Returns the same for the sites with some indices. */
    public static String of(Residuals claim, BitSet indices) {
        return indices.isEmpty() ? "no site" : of(new SiteSummary(claim, i -> true, indices::get));
    }

    private static String of(SiteSummary summary) {
        int count = summary.chosen.cardinality();
        String all = Names.count(summary.sites.size(), "site");
        return count == summary.sites.size() ? "all " + all : count + " of " + all + ": " + summary.phrase();
    }

    private String phrase() {
        String phrase = asBox();
        phrase = phrase != null ? phrase : asRelation();
        phrase = phrase != null ? phrase : asLayersAndMore();
        return phrase != null ? phrase : examples();
    }

    /** A condition on each variable alone, using no more variables than it needs. */
    private @Nullable String asBox() {
        Map<Integer, Set<String>> conditions = new TreeMap<>();
        for (int v = 0; v < variables.size(); v++) {
            conditions.put(v, valuesOf(v, true));
        }
        if (!selects(site -> meets(site, conditions))) {
            return null;
        }
        for (int v = variables.size() - 1; v >= 0; v--) {
            Set<String> dropped = conditions.remove(v);
            if (!selects(site -> meets(site, conditions))) {
                conditions.put(v, dropped);
            }
        }
        StringJoiner text = new StringJoiner(" and ");
        for (Map.Entry<Integer, Set<String>> condition : conditions.entrySet()) {
            int v = condition.getKey();
            String phrase = describe(variables.get(v), condition.getValue(), valuesOf(v, false));
            if (phrase == null) {
                return null;
            }
            text.add(phrase);
        }
        boolean single = conditions.values().stream().allMatch(values -> values.size() == 1);
        return (single ? "only " : "all ") + text;
    }

    /** Names the values of the first variable at which every site is chosen, and counts the rest. */
    private @Nullable String asLayersAndMore() {
        Set<String> full = valuesOf(0, true);
        for (int i = chosen.nextClearBit(0); i < sites.size(); i = chosen.nextClearBit(i + 1)) {
            full.remove(sites.get(i)[0]);
        }
        String phrase = full.isEmpty() ? null : describe(variables.get(0), full, valuesOf(0, false));
        long more = chosen.stream().filter(i -> !full.contains(sites.get(i)[0])).count();
        return phrase == null ? null : "all with " + phrase + ", and " + more + " more";
    }

    private static boolean meets(String[] site, Map<Integer, Set<String>> conditions) {
        for (Map.Entry<Integer, Set<String>> condition : conditions.entrySet()) {
            if (!condition.getValue().contains(site[condition.getKey()])) {
                return false;
            }
        }
        return true;
    }

    private Set<String> valuesOf(int variable, boolean onlyChosen) {
        Set<String> values = new LinkedHashSet<>();
        for (int i = 0; i < sites.size(); i++) {
            if (!onlyChosen || chosen.get(i)) {
                values.add(sites.get(i)[variable]);
            }
        }
        return values;
    }

    private static @Nullable String describe(String name, Set<String> some, Set<String> all) {
        if (some.size() == 1) {
            return name + " = " + some.iterator().next();
        }
        NavigableSet<Long> numbers = integers(some);
        NavigableSet<Long> range = integers(all);
        if (range.size() == all.size()) {
            String pattern = pattern(name, numbers, range);
            if (pattern != null) {
                return pattern;
            }
        }
        Set<String> others = new LinkedHashSet<>(all);
        others.removeAll(some);
        if (others.size() < some.size() && others.size() <= MOST_LISTED) {
            return name + " other than " + String.join(", ", others);
        }
        return some.size() <= MOST_LISTED ? name + " in [" + String.join(", ", some) + "]" : null;
    }

    private static @Nullable String pattern(String name, NavigableSet<Long> some, NavigableSet<Long> all) {
        long least = some.first();
        long most = some.last();
        if (all.subSet(least, true, most, true).size() == some.size()) {
            if (most == all.last()) {
                return name + " >= " + least;
            }
            return least == all.first() ? name + " <= " + most : name + " in " + least + ".." + most;
        }
        for (int modulus = 2; modulus <= 4; modulus++) {
            TreeSet<Long> congruent = new TreeSet<>();
            int residue = Math.floorMod(least, modulus);
            for (long value : all) {
                if (Math.floorMod(value, modulus) == residue) {
                    congruent.add(value);
                }
            }
            if (congruent.tailSet(least).equals(some)) {
                String kind = modulus > 2
                        ? name + " = " + residue + " mod " + modulus
                        : (residue == 0 ? "even " : "odd ") + name;
                return congruent.first() == least ? kind : kind + " from " + least + " on";
            }
        }
        return null;
    }

    private static NavigableSet<Long> integers(Set<String> values) {
        TreeSet<Long> integers = new TreeSet<>();
        for (String value : values) {
            Long integer = Names.integer(value);
            if (integer != null) {
                integers.add(integer);
            }
        }
        return integers;
    }

    private @Nullable String asRelation() {
        for (int a = 0; a < variables.size(); a++) {
            for (int b = a + 1; b < variables.size(); b++) {
                for (Relation relation : Relation.values()) {
                    if (selects(relation.on(a, b))) {
                        return "those with " + variables.get(a) + relation.between + variables.get(b) + relation.after;
                    }
                }
            }
        }
        return null;
    }

    private enum Relation {
        EQUAL(" = ", ""),
        UNEQUAL(" != ", ""),
        LESS(" < ", ""),
        GREATER(" > ", ""),
        AT_MOST(" <= ", ""),
        AT_LEAST(" >= ", ""),
        ODD_SUM(" + ", " odd"),
        EVEN_SUM(" + ", " even");

        private final String between;
        private final String after;

        Relation(String between, String after) {
            this.between = between;
            this.after = after;
        }

        Predicate<String[]> on(int a, int b) {
            return site -> {
                Long x = Names.integer(site[a]);
                Long y = Names.integer(site[b]);
                return x != null && y != null && holds(x, y);
            };
        }

        private boolean holds(long x, long y) {
            return switch (this) {
                case EQUAL -> x == y;
                case UNEQUAL -> x != y;
                case LESS -> x < y;
                case GREATER -> x > y;
                case AT_MOST -> x <= y;
                case AT_LEAST -> x >= y;
                case ODD_SUM -> ((x + y) & 1) == 1;
                case EVEN_SUM -> ((x + y) & 1) == 0;
            };
        }
    }

    private boolean selects(Predicate<String[]> condition) {
        for (int i = 0; i < sites.size(); i++) {
            if (condition.test(sites.get(i)) != chosen.get(i)) {
                return false;
            }
        }
        return true;
    }

    private String examples() {
        StringJoiner text = new StringJoiner(", ", tuple(variables) + " = ", "");
        chosen.stream().limit(MOST_EXAMPLES).forEach(i -> text.add(tuple(List.of(sites.get(i)))));
        return text + (chosen.cardinality() > MOST_EXAMPLES ? ", ..." : "");
    }

    private static String tuple(List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
    }
}
