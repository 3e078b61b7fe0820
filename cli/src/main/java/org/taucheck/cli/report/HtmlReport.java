package org.taucheck.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taucheck.cli.io.Resources;
import org.taucheck.cli.io.Version;
import org.taucheck.lattice.internal.term.Assertion;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.term.Printer;
import org.taucheck.lattice.internal.term.Source;
import org.taucheck.lattice.internal.term.Span;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.shared.Residuals;
import org.taucheck.verification.internal.shared.SiteSummary;
import org.taucheck.verification.internal.shared.VerdictText;

/** One self-contained web page, for a co-author or a referee. */
public final class HtmlReport {
    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    public static String of(CheckReport report) {
        HtmlReport page = new HtmlReport();
        page.summary(report);
        int number = 0;
        for (Map.Entry<String, List<CheckReport.Entry>> file : report.byFile().entrySet()) {
            page.html.append("<h2>" + Markup.escaped(file.getKey()) + "</h2>\n");
            for (CheckReport.Entry entry : file.getValue()) {
                page.claim(entry, ++number);
            }
            for (Source source : file.getValue().get(0).program().sources()) {
                page.html.append("<details><summary>The text of " + Markup.escaped(source.name()) + "</summary><pre>"
                        + Markup.escaped(source.text()) + "</pre></details>\n");
            }
        }
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline';"
                + " script-src 'unsafe-inline'; font-src data:\">\n"
                + "<title>taucheck: " + report.summary() + "</title>\n" + Katex.embedded()
                + "<style>\n" + Resources.text("report.css") + "</style>\n</head>\n<body>\n" + page.html
                + "<footer>Checked by taucheck " + Version.NUMBER
                + ". A failure is certain. A claim that holds has a zero"
                + " residual at the listed sites, on random data modulo random primes; the bound is the chance that a false"
                + " claim would have done so.</footer>\n<script>\n" + Resources.text("report.js")
                + "</script>\n</body>\n</html>\n";
    }

    private void summary(CheckReport report) {
        html.append("<h1>" + report.summary() + "</h1>\n<p>Seed " + report.seed()
                + ". A <i>claim</i> must hold; a <i>refute</i> records a false formula, and must fail.</p>\n"
                + "<table class=\"summary\"><tr><th>Statement</th><th>Verdict</th><th>Evidence</th></tr>\n");
        boolean severalFiles = report.byFile().size() > 1;
        int number = 0;
        for (CheckReport.Entry entry : report.entries()) {
            html.append("<tr><td>" + entry.kind() + " <a href=\"#claim-" + ++number + "\">"
                    + Markup.escaped(entry.claim().name())
                    + "</a>" + (severalFiles ? "<br><small>" + Markup.escaped(entry.file()) + "</small>" : "")
                    + "</td><td>"
                    + badge(entry.verdict()) + "</td><td>" + Markup.escaped(VerdictText.headline(entry.verdict()))
                    + "</td></tr>\n");
        }
        html.append("</table>\n");
    }

    private static String badge(Verdict verdict) {
        return "<span class=\"badge " + (verdict.isAsStated() ? "good" : "bad") + "\">" + verdict.outcome()
                + (verdict.claim().isRefutation() && verdict.isAsStated() ? ", as stated" : "") + "</span>";
    }

    private void claim(CheckReport.Entry entry, int number) {
        Verdict verdict = entry.verdict();
        Assertion statement = entry.claim().assertion();
        ClaimShape shape = ClaimShape.of(statement);
        Assertion.Application application = statement.application();
        html.append("<section id=\"claim-" + number + "\">\n<h3>" + entry.kind() + " "
                + Markup.escaped(entry.claim().name()) + " " + badge(verdict) + "</h3>\n");
        if (application != null) {
            html.append("<p><code>"
                    + Markup.escaped(
                            Objects.requireNonNull(application.origin().span()).oneLine()) + "</code></p>\n");
        }
        shape.latex().forEach(line -> html.append("<p class=\"formula\">" + formula(line, line) + "</p>\n"));
        Span loops = statement.loops().span();
        if (loops != null) {
            html.append("<p class=\"formula\">for " + formula(Printer.latex().print(statement.loops()), loops.oneLine())
                    + "</p>\n");
        }
        html.append("<p>" + verdict.outcome() + ": " + Markup.escaped(VerdictText.headline(verdict)));
        if (verdict.outcome() == Verdict.Outcome.FAILS && verdict.sites().size() > 1) {
            html.append(". It fails at " + Markup.escaped(SiteSummary.of(verdict, Verdict.SiteResult.FAILS)));
        }
        html.append(".</p>\n<div class=\"figures\">\n");
        if (!shape.axes().isEmpty()) {
            html.append("<figure>" + StencilDrawing.of(shape.stencil(), shape.axes())
                    + "<figcaption>Stencil</figcaption></figure>\n");
        }
        html.append(SiteMap.of(entry.claim(), verdict.sites()) + "</div>\n");
        verdict.counterexample()
                .ifPresent(
                        example -> counterexample(example, entry.claim().lines().get(example.line())));
        html.append("<pre class=\"replay\">" + Markup.escaped(entry.replayCommand()) + "</pre>\n</section>\n");
    }

    private void counterexample(Counterexample example, List<Residuals.Part> parts) {
        html.append("<h4>Counterexample"
                + (example.site().isEmpty() ? "" : " at " + Markup.escaped(Names.assignments(example.site())))
                + "</h4>\n<p>" + Markup.escaped(VerdictText.data(example, Integer.MAX_VALUE))
                + ":</p>\n<div class=\"scroll\"><table class=\"terms\">\n");
        for (int i = 0; i < parts.size(); i++) {
            Counterexample.Term term = example.terms().get(i);
            row(
                    term.onLeft() ? "left" : "right",
                    formula(Printer.latex().print(parts.get(i).written().signed()), term.text()),
                    term.value());
        }
        row("", "<b>left − right</b>", example.residual());
        html.append("</table></div>\n");
    }

    private void row(String side, String term, String value) {
        html.append("<tr><th>" + side + "</th><td>" + term + "</td><td class=\"number\">" + value + "</td></tr>\n");
    }

    /** The text shows wherever scripts do not run, as in a mail reader. */
    private static String formula(String latex, String text) {
        return "<span data-latex=\"" + Markup.escaped(latex) + "\">" + Markup.escaped(text) + "</span>";
    }
}
