package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.term.Affine;
import org.taucheck.lattice.internal.term.Assertion;
import org.taucheck.lattice.internal.term.Loops;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.term.Symbol;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.shared.Residuals;
import org.taucheck.verification.internal.shared.SiteSummary;
import org.taucheck.verification.internal.shared.VerdictText;

/** The body of one claim's part of the web page: the formula, the verdict, the figures and any counterexample. */
final class ClaimSection {
    private final Finding finding;
    private final Assertion statement;
    private final StringBuilder html = new StringBuilder();

    private ClaimSection(Finding finding) {
        this.finding = finding;
        this.statement = finding.claim().assertion();
    }

    static String of(Finding finding) {
        ClaimSection section = new ClaimSection(finding);
        section.statement();
        section.verdict();
        section.figures();
        finding.check().flatMap(Verdict::counterexample).ifPresent(section::counterexample);
        if (!finding.command().isEmpty()) {
            section.html.append("<pre class=\"replay\">" + Markup.escaped(finding.command()) + "</pre>\n");
        }
        return section.html.toString();
    }

    private void statement() {
        Assertion.Application application = statement.application();
        if (application != null) {
            html.append("<p><code>"
                    + Markup.escaped(
                            Objects.requireNonNull(application.origin().span()).oneLine()) + "</code></p>\n");
        }
        for (int line = 0; line < statement.lines().size(); line++) {
            Term left = inClaim(line, statement.lines().get(line).left());
            Term right = inClaim(line, statement.lines().get(line).right());
            html.append(Typeset.line(Typeset.inline(printer -> printer.print(left) + " = " + printer.print(right))));
        }
        Loops loops = statement.loops();
        if (!loops.variables().isEmpty()) {
            html.append(Typeset.line("for " + Typeset.inline(printer -> printer.print(loops)) + constants(loops)));
        }
    }

    /** An equation is written in its own variables and fields, which mean nothing beside the claim's loops. */
    private Term inClaim(int line, Term term) {
        return statement.application() == null ? term : Affine.tidy(statement.inClaim(line, term));
    }

    /** Gives the values of such as N, on which the ranges depend. */
    private String constants(Loops loops) {
        List<String> values = new ArrayList<>();
        for (Term.Call call : new LinkedHashSet<>(Terms.callsIn(loops.terms()))) {
            BigFraction value = call.parts().isEmpty() ? value(call.symbol()) : null;
            if (value != null) {
                values.add(Typeset.inline(printer -> printer.print(call) + " = " + printer.print(Terms.number(value))));
            }
        }
        return values.isEmpty() ? "" : Typeset.aside("with " + String.join(", ", values));
    }

    private static @Nullable BigFraction value(Symbol constant) {
        if (constant.setting() != null || constant.clauses().size() != 1) {
            return constant.setting();
        }
        return Terms.valueOf(constant.clauses().get(0).body());
    }

    private void verdict() {
        String where = finding.check()
                .filter(check -> check.outcome() == Verdict.Outcome.FAILS
                        && check.sites().size() > 1)
                .map(check -> " It fails at " + SiteSummary.of(check, Verdict.SiteResult.FAILS) + ".")
                .orElse("");
        html.append("<p>" + Markup.escaped(finding.verdict() + ": " + finding.headline() + "." + where) + "</p>\n");
        finding.details().forEach(line -> html.append("<p>" + Markup.escaped(line) + "</p>\n"));
    }

    private void figures() {
        html.append("<div class=\"figures\">\n");
        ClaimStencil.of(statement)
                .ifPresent(shape -> html.append("<figure>" + StencilDrawing.of(shape.stencil(), shape.axes())
                        + "<figcaption>Stencil</figcaption></figure>\n"));
        finding.check().ifPresent(check -> html.append(SiteMap.of(finding.claim(), check.sites())));
        html.append("</div>\n");
    }

    private void counterexample(Counterexample example) {
        List<Residuals.Part> parts = finding.claim().lines().get(example.line());
        html.append("<h4>Counterexample"
                + (example.site().isEmpty() ? "" : " at " + Markup.escaped(Names.assignments(example.site())))
                + "</h4>\n<p>" + Markup.escaped(VerdictText.data(example, Integer.MAX_VALUE))
                + ":</p>\n<div class=\"scroll\"><table class=\"terms\">\n");
        for (int i = 0; i < parts.size(); i++) {
            Counterexample.Term term = example.terms().get(i);
            row(
                    term.onLeft() ? "left" : "right",
                    Typeset.term(inClaim(example.line(), parts.get(i).written().signed())),
                    term.value());
        }
        row("", "<b>left − right</b>", example.residual());
        html.append("</table></div>\n");
    }

    private void row(String side, String term, String value) {
        html.append("<tr><th>" + side + "</th><td>" + term + "</td><td class=\"number\">" + Markup.escaped(value)
                + "</td></tr>\n");
    }
}
