package org.taucheck.cli.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.PrintedFormula;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.wording.SiteSummary;
import org.taucheck.verification.internal.wording.VerdictText;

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
        // A theorem states the claim itself, on the whole region.
        if (finding.proof().isEmpty()) {
            section.statement();
        } else {
            section.printed();
            section.html.append(ProofText.passage(finding.proof().get(0)));
        }
        section.verdict();
        section.figures();
        if (!finding.proof().isEmpty()) {
            section.html.append(ProofText.of(finding.proof()));
        }
        finding.check()
                .ifPresent(
                        check -> check.counterexample().ifPresent(example -> section.counterexample(check, example)));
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
        if (!PrintedFormula.of(finding.claim()).isEmpty()) {
            printed();
        } else if (statement.isChain()) {
            html.append(Typeset.line(Typeset.equal(statement.written())));
        } else {
            for (int line = 0; line < statement.lines().size(); line++) {
                Equality written = statement.lines().get(line);
                html.append(Typeset.line(
                        Typeset.equal(List.of(inClaim(line, written.left()), inClaim(line, written.right())))));
            }
        }
        if (statement.upToSigns()) {
            html.append("<p>for some choice of the signs of the roots</p>\n");
        }
        Loops loops = statement.loops();
        if (!loops.variables().isEmpty()) {
            html.append(Typeset.line("for " + Typeset.inline(printer -> printer.print(loops)) + constants(loops)));
        }
    }

    /** The author's macros are unknown here, so the source is shown as it is written. */
    private void printed() {
        Iterator<Equality> links = statement.lines().iterator();
        for (PrintedFormula formula : PrintedFormula.of(finding.claim())) {
            html.append("<p>Printed in " + Markup.escaped(formula.toString()) + " as</p>\n<pre class=\"source\">"
                    + Markup.escaped(formula.latex()) + "</pre>\n<p>and read as</p>\n");
            // The formula has a line of the claim for each of its equals signs.
            for (int link = 1; link < formula.reading().split(" = ", -1).length; link++) {
                html.append(Typeset.line(Typeset.equal(links.next().sides())));
            }
            for (String aside : formula.sideConditions()) {
                html.append("<p>Printed beside it, and not applied: <code>" + Markup.escaped(aside) + "</code></p>\n");
            }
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
                values.add(Typeset.equal(List.of(call, Terms.number(value))));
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
        List<String> notes = new ArrayList<>(finding.details());
        finding.check().ifPresent(check -> notes.addAll(check.assumptions()));
        if (finding.check().filter(Verdict::holdsUpToSigns).isPresent()) {
            notes.add("it holds for some signs of the roots");
        }
        notes(notes);
    }

    private void notes(List<String> lines) {
        if (!lines.isEmpty()) {
            html.append(lines.stream()
                    .map(line -> Markup.escaped(line.strip()))
                    .collect(Collectors.joining("<br>\n", "<p class=\"notes\">", "</p>\n")));
        }
    }

    private void figures() {
        html.append("<div class=\"figures\">\n");
        ClaimStencil.of(statement)
                .ifPresent(shape -> html.append("<figure>" + StencilDrawing.of(shape.stencil(), shape.axes())
                        + "<figcaption>Stencil</figcaption></figure>\n"));
        finding.check().ifPresent(check -> html.append(SiteMap.of(finding.claim(), check.sites())));
        html.append("</div>\n");
    }

    private void counterexample(Verdict check, Counterexample example) {
        List<Residuals.Part> parts = finding.claim().lines().get(example.line());
        html.append("<h4>Counterexample"
                + (example.site().isEmpty() ? "" : " at " + Markup.escaped(Names.assignments(example.site())))
                + "</h4>\n<p>" + Markup.escaped(VerdictText.data(example, Integer.MAX_VALUE))
                + ":</p>\n");
        List<String> where = new ArrayList<>();
        VerdictText.citation(check).ifPresent(place -> where.add("in " + place));
        if (statement.lines().size() > 1) {
            where.add("in " + finding.claim().describeLine(example.line()));
        }
        where.addAll(example.remarks());
        notes(where);
        html.append("<div class=\"scroll\"><table class=\"terms\">\n");
        for (Counterexample.Term term : example.terms()) {
            String shown = parts.stream()
                    .filter(part -> part.text().equals(term.text()))
                    .findFirst()
                    .map(part ->
                            Typeset.term(inClaim(example.line(), part.written().signed())))
                    .orElse(Markup.escaped(term.text()));
            row(term.onLeft() ? "left" : "right", shown, term.value());
        }
        row("", "<b>left − right</b>", example.residual());
        html.append("</table></div>\n");
    }

    private void row(String side, String term, String value) {
        html.append("<tr><th>" + side + "</th><td>" + term + "</td><td class=\"number\">" + Markup.escaped(value)
                + "</td></tr>\n");
    }
}
