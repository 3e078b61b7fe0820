package org.taucheck.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.taucheck.cli.io.Resources;
import org.taucheck.cli.io.Version;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.notation.internal.program.Program;

/** One self-contained web page, for a co-author or a referee. Errors come first, and then whatever is not as stated. */
public final class HtmlReport {
    private static final String OF_CHECKS = "A failure is certain. A claim that holds has a zero residual at the listed"
            + " sites, on random data modulo random primes; the bound is the chance that a false claim would have done so.";

    private static final String REFUSED = "<span class=\"badge bad\">refused</span>";

    private final List<Finding> findings;
    private final List<Refused> refused;
    private final List<Program> programs;
    private final StringBuilder html = new StringBuilder();

    private HtmlReport(List<Finding> inOrder, List<Refused> refused) {
        this.refused = refused;
        findings =
                inOrder.stream().sorted(Comparator.comparing(Finding::standing)).toList();
        programs = inOrder.stream().map(Finding::program).distinct().toList();
    }

    /** Returns the page of a check. */
    public static String of(CheckReport report) {
        List<Finding> findings = Stream.concat(
                        report.entries().stream().map(Finding::of),
                        report.unfinished().stream().map(Finding::of))
                .toList();
        return new HtmlReport(findings, report.refused())
                .page(report.summary(), "Seed " + report.seed() + ". ", OF_CHECKS);
    }

    static String of(List<Finding> findings, List<Refused> refused, String title, String meaning) {
        return new HtmlReport(findings, refused).page(title, "", meaning);
    }

    private String page(String title, String lead, String meaning) {
        html.append("<h1>" + Markup.escaped(title) + "</h1>\n<p>" + lead
                + "A <i>claim</i> must hold; a <i>refute</i> records a false formula, and must fail.</p>\n");
        summary();
        errors();
        sections("Not as stated", finding -> finding.standing() == Finding.Standing.NOT_AS_STATED);
        sections("Unfinished", finding -> finding.standing() == Finding.Standing.UNFINISHED);
        programs.forEach(this::file);
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline';"
                + " script-src 'unsafe-inline'; font-src data:\">\n"
                + "<title>taucheck: " + Markup.escaped(title) + "</title>\n"
                + Katex.embedded()
                + "<style>\n" + Resources.text("report.css") + "</style>\n</head>\n<body>\n"
                + html
                + "<footer>By taucheck " + Version.NUMBER + ". " + meaning + "</footer>\n<script>\n"
                + Resources.text("report.js") + "</script>\n</body>\n</html>\n";
    }

    private void summary() {
        html.append("<table class=\"summary\"><tr><th>Statement</th><th>Verdict</th><th>Evidence</th></tr>\n");
        for (int i = 0; i < refused.size(); i++) {
            Refused one = refused.get(i);
            html.append("<tr><td>" + kind(one) + " <a href=\"#refused-" + (i + 1) + "\">" + name(one) + "</a>"
                    + (programs.size() > 1 && one.claim() != null
                            ? "<br><small>" + Markup.escaped(one.file()) + "</small>"
                            : "")
                    + "</td><td>"
                    + REFUSED + "</td><td>" + Markup.escaped(one.cause()) + "</td></tr>\n");
        }
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            html.append("<tr><td>" + finding.kind() + " <a href=\"#" + anchor(i) + "\">"
                    + Markup.escaped(finding.claim().name()) + "</a>"
                    + (programs.size() > 1 ? "<br><small>" + Markup.escaped(finding.file()) + "</small>" : "")
                    + "</td><td>" + finding.badge() + "</td><td>" + Markup.escaped(finding.headline())
                    + "</td></tr>\n");
        }
        html.append("</table>\n");
    }

    private void errors() {
        html.append(refused.isEmpty() ? "" : "<h2>Refused</h2>\n");
        for (int i = 0; i < refused.size(); i++) {
            Refused one = refused.get(i);
            html.append("<section id=\"refused-" + (i + 1) + "\">\n<h3>" + kind(one) + " " + name(one) + " " + REFUSED
                    + "</h3>\n<pre>" + Markup.escaped(one.message()) + "</pre>\n</section>\n");
        }
    }

    private static String kind(Refused one) {
        return one.claim() == null ? "file" : CheckReport.kind(one.claim().refutation());
    }

    private static String name(Refused one) {
        return Markup.escaped(Objects.requireNonNullElse(one.name(), one.file()));
    }

    private static String anchor(int finding) {
        return "claim-" + (finding + 1);
    }

    private String anchor(Program program) {
        return "file-" + (programs.indexOf(program) + 1);
    }

    /** These stand apart from their files, and so each leads to its definitions. */
    private void sections(String heading, Predicate<Finding> wanted) {
        if (findings.stream().anyMatch(wanted)) {
            html.append("<h2>" + heading + "</h2>\n");
            claims(
                    wanted,
                    finding -> " <small>in <a href=\"#" + anchor(finding.program()) + "\">"
                            + Markup.escaped(finding.file()) + "</a></small>");
        }
    }

    private void claims(Predicate<Finding> wanted, Function<Finding, String> origin) {
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            if (wanted.test(finding)) {
                html.append("<section id=\"" + anchor(i) + "\">\n<h3>" + finding.kind() + " "
                        + Markup.escaped(finding.claim().name()) + " " + finding.badge() + origin.apply(finding)
                        + "</h3>\n" + ClaimSection.of(finding) + "</section>\n");
            }
        }
    }

    private void file(Program program) {
        Predicate<Finding> own = finding -> finding.program() == program;
        html.append("<h2 id=\"" + anchor(program) + "\"><code>" + Markup.escaped(program.name()) + "</code></h2>\n");
        html.append(DefinitionsSection.of(
                program, findings.stream().filter(own).map(Finding::claim).toList()));
        claims(own.and(finding -> finding.standing() == Finding.Standing.AS_STATED), finding -> "");
        for (Source source : program.ownSources()) {
            html.append("<details><summary>The text of " + Markup.escaped(source.name()) + "</summary><pre>"
                    + Markup.escaped(source.text()) + "</pre></details>\n");
        }
    }
}
