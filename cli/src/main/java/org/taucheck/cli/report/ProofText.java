package org.taucheck.cli.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taucheck.proofs.OrderProof;

/** A theorem and its proof, from LaTeX prose to HTML. */
final class ProofText {
    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$((?:\\\\.|[^$\\\\])++)\\$");

    private ProofText() {}

    /** Takes the theorem and then the paragraphs of its proof, and returns the proof alone. */
    static String of(List<OrderProof.Passage> passages) {
        StringBuilder html = new StringBuilder("<details open><summary><b>Proof</b></summary>\n");
        passages.subList(1, passages.size()).forEach(passage -> html.append(passage(passage)));
        return html + "</details>\n";
    }

    static String passage(OrderProof.Passage passage) {
        StringBuilder html = new StringBuilder("<p class=\"prose\">");
        int done = 0;
        for (Matcher formula = FORMULA.matcher(passage.text()); formula.find(); done = formula.end()) {
            html.append(words(passage.text().substring(done, formula.start())))
                    .append(Typeset.inline(formula.group(1), formula.group()));
        }
        html.append(words(passage.text().substring(done))).append("</p>\n");
        passage.formulae().forEach(formula -> html.append(Typeset.line(Typeset.inline(formula, formula))));
        return html.toString();
    }

    private static String words(String latex) {
        return Markup.escaped(latex.replace("--", "–").replace('~', '\u00a0').replaceAll("\\\\([_$&#%{}])", "$1"));
    }
}
