package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A document of theorems and proofs, each of which can be copied into a paper as it stands. */
public final class LatexDocument {
    private final StringBuilder body = new StringBuilder();
    private boolean empty = true;

    /** Notes in a comment that a claim has no theorem. */
    public void skip(String name, String verdict) {
        body.append("\n% " + Typesetting.escaped(name) + ": " + verdict + "\n");
    }

    /** Adds a theorem. Its first paragraph is the statement, and the others are the proof. */
    public void theorem(String name, Consumer<Exposition.Page> paragraphs) {
        List<String> written = new ArrayList<>();
        paragraphs.accept((text, formulae) -> written.add(text + "\n" + display(formulae)));
        body.append("\n\\begin{theorem}[{" + Typesetting.escaped(name) + "}]\n" + written.get(0)
                + "\\end{theorem}\n\n\\begin{proof}\n");
        for (String paragraph : written.subList(1, written.size())) {
            body.append(paragraph).append(paragraph.endsWith(".\n") ? "\n" : "");
        }
        body.setLength(body.toString().stripTrailing().length());
        body.append("\n\\end{proof}\n");
        empty = false;
    }

    private static String display(List<String> formulae) {
        if (formulae.isEmpty()) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        boolean full = true;
        for (int i = 0; i < formulae.size(); i++) {
            String mark = i + 1 < formulae.size() ? "," : ".";
            String formula = formulae.get(i);
            boolean broken = formula.endsWith("\n\\end{aligned}");
            String cell = "{"
                    + (broken ? formula.replace("\n\\end{aligned}", mark + "\n\\end{aligned}") : formula + mark) + "}";
            String joined = full || broken ? "" : lines.get(lines.size() - 1) + " \\qquad " + cell;
            if (!joined.isEmpty() && Typesetting.width(joined.replace("\\qquad", "xxxx")) <= Typesetting.WIDTH) {
                lines.set(lines.size() - 1, joined);
            } else {
                lines.add(cell);
            }
            full = broken;
        }
        return "\\begin{gather*}\n" + String.join(" \\\\\n", lines) + "\n\\end{gather*}\n";
    }

    public String text() {
        return """
                \\documentclass{article}
                \\usepackage[margin=2.5cm]{geometry}
                \\usepackage{amsmath,amssymb,amsthm}
                \\newtheorem{theorem}{Theorem}
                \\allowdisplaybreaks
                \\begin{document}
                """ + body + (empty ? "\nNo claim was proved.\n" : "") + "\n\\end{document}\n";
    }
}
