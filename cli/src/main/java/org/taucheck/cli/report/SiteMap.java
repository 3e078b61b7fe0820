package org.taucheck.cli.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;

/** A table of a claim's sites: a column for each value of the first loop variable, and a row for the rest. */
final class SiteMap {
    private static final int MOST_COLUMNS = 120;
    private static final int MOST_ROWS = 40;

    private SiteMap() {}

    /** Returns the HTML, or nothing for a claim without loops. */
    static String of(Residuals claim, List<Verdict.SiteResult> results) {
        if (results.isEmpty() || claim.site(0).isEmpty()) {
            return "";
        }
        List<String> variables = List.copyOf(claim.site(0).keySet());
        Set<String> columns = new LinkedHashSet<>();
        Map<String, Map<String, Verdict.SiteResult>> rows = new LinkedHashMap<>();
        int shown = 0;
        for (int site = 0; site < results.size(); site++) {
            List<String> values = List.copyOf(claim.site(site).values());
            String row = String.join(", ", values.subList(1, values.size()));
            if ((columns.size() < MOST_COLUMNS || columns.contains(values.get(0)))
                    && (rows.size() < MOST_ROWS || rows.containsKey(row))) {
                columns.add(values.get(0));
                rows.computeIfAbsent(row, absent -> new HashMap<>()).put(values.get(0), results.get(site));
                shown++;
            }
        }
        String corner = (variables.size() > 1 ? String.join(", ", variables.subList(1, variables.size())) + " \\ " : "")
                + variables.get(0);
        StringBuilder html = new StringBuilder(
                "<figure><div class=\"scroll\"><table class=\"map\"><tr><th>" + Markup.escaped(corner) + "</th>");
        columns.forEach(column -> html.append("<th>" + Markup.escaped(column) + "</th>"));
        rows.forEach((row, cells) -> {
            html.append("</tr>\n<tr><th>" + Markup.escaped(row) + "</th>");
            columns.forEach(column -> html.append(cell(cells.get(column))));
        });
        return html + "</tr></table></div><figcaption>"
                + (shown < results.size() ? "The first " + shown + " of " + results.size() + " sites" : "Sites")
                + ": ✓ holds, ✗ fails" + (results.contains(Verdict.SiteResult.UNDEFINED) ? ", ? undefined" : "")
                + "</figcaption></figure>\n";
    }

    private static String cell(Verdict.@Nullable SiteResult result) {
        if (result == null) {
            return "<td></td>";
        }
        return switch (result) {
            case HOLDS -> "<td class=\"holds\">✓</td>";
            case FAILS -> "<td class=\"fails\">✗</td>";
            case UNDEFINED -> "<td class=\"undefined\">?</td>";
            case UNCHECKED -> "<td>·</td>";
        };
    }
}
