package org.taucheck.cli.report;

import java.util.stream.Collectors;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.shared.VerdictText;

/** JUnit XML, as CI servers read it: a suite for each file, and a case for each claim. */
public final class JunitReport {
    private JunitReport() {}

    public static String of(CheckReport report) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"taucheck\"" + counts(report) + ">\n");
        report.byFile().forEach((file, entries) -> {
            xml.append("  <testsuite name=\"" + Markup.escaped(file) + "\""
                    + counts(new CheckReport(report.seed(), entries)) + ">\n");
            xml.append("    <properties><property name=\"seed\" value=\"" + report.seed() + "\"/></properties>\n");
            entries.forEach(entry -> xml.append(testCase(entry)));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString();
    }

    private static String counts(CheckReport report) {
        return " tests=\"" + report.entries().size() + "\" failures=\"" + report.notAsStated() + "\" errors=\"0\"";
    }

    private static String testCase(CheckReport.Entry entry) {
        Verdict verdict = entry.verdict();
        String headline = Markup.escaped(entry.kind() + " " + verdict.outcome() + ": " + VerdictText.headline(verdict));
        String details = entry.details().stream().map(Markup::escaped).collect(Collectors.joining("\n"));
        return "    <testcase classname=\"" + Markup.escaped(entry.file()) + "\" name=\""
                + Markup.escaped(entry.claim().name()) + "\">\n      "
                + (verdict.isAsStated()
                        ? "<system-out>" + headline + "\n" + details + "</system-out>"
                        : "<failure type=\"" + verdict.outcome() + "\" message=\"" + headline + "\">" + details
                                + "</failure>")
                + "\n    </testcase>\n";
    }
}
