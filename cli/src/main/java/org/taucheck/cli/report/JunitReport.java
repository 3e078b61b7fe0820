package org.taucheck.cli.report;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.notation.internal.shared.FileClaim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.shared.VerdictText;

/** JUnit XML, as CI servers read it: a suite for each file, and a case for each claim. */
public final class JunitReport {
    private JunitReport() {}

    public static String of(CheckReport report) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"taucheck\"" + counts(report) + ">\n");
        Set<String> files = new LinkedHashSet<>(report.byFile().keySet());
        report.unfinished().forEach(open -> files.add(open.file()));
        for (String file : files) {
            CheckReport suite = report.of(file);
            xml.append("  <testsuite name=\"" + Markup.escaped(file) + "\"" + counts(suite) + ">\n");
            xml.append("    <properties><property name=\"seed\" value=\"" + report.seed() + "\"/></properties>\n");
            suite.entries().forEach(entry -> xml.append(testCase(file, entry.claim(), result(entry))));
            String error = "<error type=\"unfinished\" message=\"" + CheckReport.Unfinished.CAUSE + "\"/>";
            suite.unfinished().forEach(open -> xml.append(testCase(file, open.claim(), error)));
            xml.append("  </testsuite>\n");
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static String counts(CheckReport report) {
        return " tests=\"" + (report.entries().size() + report.unfinished().size()) + "\" failures=\""
                + report.notAsStated() + "\" errors=\"" + report.unfinished().size() + "\"";
    }

    private static String testCase(String file, FileClaim claim, String result) {
        return "    <testcase classname=\"" + Markup.escaped(className(file)) + "\" name=\""
                + Markup.escaped(claim.name()) + "\">\n      " + result + "\n    </testcase>\n";
    }

    /** Servers split the name at its last dot, so the folders become the package, and the file's own name the class. */
    static String className(String file) {
        return Arrays.stream(file.replaceFirst("(?i)(?<=[^/\\\\])\\.tau$", "").split("[/\\\\]"))
                .filter(part -> !List.of("", ".", "..").contains(part))
                .map(part -> part.replace('.', '_'))
                .collect(Collectors.joining("."));
    }

    private static String result(CheckReport.Entry entry) {
        Verdict verdict = entry.verdict();
        String headline = Markup.escaped(entry.kind() + " " + verdict.outcome() + ": " + VerdictText.headline(verdict));
        String details = entry.details().stream().map(Markup::escaped).collect(Collectors.joining("\n"));
        return verdict.isAsStated()
                ? "<system-out>" + headline + "\n" + details + "</system-out>"
                : "<failure type=\"" + verdict.outcome() + "\" message=\"" + headline + "\">" + details + "</failure>";
    }
}
