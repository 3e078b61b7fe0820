package org.taucheck.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.VerdictText;

/** JUnit XML, as CI servers read it: a suite for each file, and a case for each claim. */
public final class JunitReport {
    private JunitReport() {}

    public static String of(CheckReport report) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"taucheck\"" + counts(report) + ">\n");
        for (String file : report.files()) {
            CheckReport suite = report.of(file);
            xml.append("  <testsuite name=\"" + Markup.escaped(file) + "\"" + counts(suite) + ">\n");
            xml.append("    <properties><property name=\"seed\" value=\"" + report.seed() + "\"/></properties>\n");
            suite.entries()
                    .forEach(entry -> xml.append(testCase(file, entry.claim().name(), result(entry))));
            String late = problem("error", "unfinished", CheckReport.Unfinished.CAUSE, CheckReport.Unfinished.CAUSE);
            suite.unfinished()
                    .forEach(open -> xml.append(testCase(file, open.claim().name(), late)));
            for (Refused one : suite.refused()) {
                xml.append(testCase(
                        file,
                        Objects.requireNonNullElse(one.name(), file),
                        problem("error", "refused", one.cause(), one.message())));
            }
            xml.append("  </testsuite>\n");
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static String counts(CheckReport report) {
        int errors = report.unfinished().size() + report.refused().size();
        return " tests=\"" + (report.entries().size() + errors) + "\" failures=\"" + report.notAsStated()
                + "\" errors=\"" + errors + "\"";
    }

    private static String testCase(String file, String name, String result) {
        return "    <testcase classname=\"" + Markup.escaped(className(file)) + "\" name=\"" + Markup.escaped(name)
                + "\">\n      " + result + "\n    </testcase>\n";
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
        String headline = entry.kind() + " " + verdict.outcome() + ": " + VerdictText.headline(verdict);
        String body = headline + "\n" + String.join("\n", entry.details());
        return verdict.isAsStated()
                ? "<system-out>" + lines(body) + "</system-out>"
                : problem("failure", verdict.outcome().toString(), headline, body);
    }

    /** Some servers show the message and others only the body, so the body says everything. */
    private static String problem(String element, String type, String message, String body) {
        return "<" + element + " type=\"" + type + "\" message=\"" + Markup.escaped(message) + "\">" + lines(body)
                + "</" + element + ">";
    }

    private static String lines(String text) {
        return text.lines().map(Markup::escaped).collect(Collectors.joining("\n"));
    }
}
