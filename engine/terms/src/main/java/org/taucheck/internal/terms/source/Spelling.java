package org.taucheck.internal.terms.source;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses which name a misspelt one stands for. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** Returns "; did you mean 'tau'?", or the given advice if no candidate is near. */
    public static String advice(String name, Collection<String> candidates, String otherwise) {
        String near = nearest(name, candidates);
        return near == null ? "; " + otherwise : "; did you mean '" + near + "'?";
    }

    /** Returns the first of the candidates that are nearest to a name, or null if none is near. */
    public static @Nullable String nearest(String name, Collection<String> candidates) {
        String wanted = key(name);
        String best = null;
        int least = wanted.length() < 3 ? 1 : wanted.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            int distance = distance(wanted, key(candidate));
            if (distance < least && !candidate.equals(name)) {
                best = candidate;
                least = distance;
            }
        }
        return best;
    }

    /** Case makes no difference here, and neither does writing a Greek letter out. */
    private static String key(String name) {
        String greek = Greek.letter(name);
        return (greek != null ? greek : name.substring(0, Math.min(LONGEST, name.length()))).toLowerCase(Locale.ROOT);
    }

    /** The number of insertions, deletions, changes and exchanges of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
