package org.taucheck.latex.internal.document;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.taucheck.latex.internal.tex.Counters;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tex.TexToken;

/** Follows the headings and the theorems, whose counters may be part of an equation's number. */
final class Headings {
    static final List<String> LEVELS = List.of("part", "chapter", "section", "subsection", "subsubsection");

    private final Expander tex;
    private final Macros macros;
    private final Counters counters;
    private final Consumer<String> stepper;

    /** The counter of each environment for theorems. */
    private final Map<String, String> theorems = new HashMap<>();

    private boolean inFrontMatter;
    private boolean restartsAtEveryChapter;

    /** The consumer steps a counter. */
    Headings(Expander tex, Macros macros, Consumer<String> stepper) {
        this.tex = tex;
        this.macros = macros;
        this.counters = tex.counters();
        this.stepper = stepper;
        LEVELS.forEach(counters::follow);
        for (int i = 2; i < LEVELS.size(); i++) {
            counters.restart(LEVELS.get(i), LEVELS.get(i - 1), true);
        }
        counters.set("secnumdepth", 3);
        tex.insert(
                "\\def\\thepart{\\Roman{part}}\\def\\thechapter{\\arabic{chapter}}\\def\\@matterprefix{\\thechapter.}"
                        + "\\def\\thesection{\\arabic{section}}\\def\\thesubsection{\\thesection.\\arabic{subsection}}"
                        + "\\def\\thesubsubsection{\\thesubsection.\\arabic{subsubsection}}");
    }

    /** Returns whether the command is one of these. */
    boolean execute(TexToken command) {
        String name = command.text();
        switch (name) {
            case "part", "chapter", "section", "subsection", "subsubsection" -> heading(name, LEVELS.indexOf(name) - 1);
            case "@startsection" -> startSection();
            case "titleformat", "titlespacing" -> {
                tex.accept('*');
                tex.rawWord();
            }
            case "frontmatter", "backmatter", "mainmatter" -> {
                inFrontMatter = !name.equals("mainmatter");
                tex.insert("\\gdef\\@matterprefix{" + (inFrontMatter ? "" : "\\thechapter.") + "}");
            }
            case "secdef", "setsecnumdepth", "maxsecnumdepth", "c@secnumdepth" ->
                distrustAll("only TeX can tell which headings have numbers after "
                        + command.span().position());
            case "newtheorem" -> newTheorem();
            case "declaretheorem", "spnewtheorem", "newtcbtheorem", "newmdtheoremenv" -> otherTheorem(command);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Says that a chapter of the front or back matter restarts the counters within it, though it has no number. */
    void restartAtEveryChapter() {
        restartsAtEveryChapter = true;
    }

    void distrustAll(String reason) {
        LEVELS.forEach(level -> counters.distrust(level, reason));
    }

    /** Takes note of a heading that is redefined with no use of its counter or its old meaning. */
    void distrustReplaced() {
        for (String level : LEVELS) {
            if (tex.isReplaced(
                    level,
                    token -> token.isCommand()
                            && token.text().toLowerCase(Locale.ROOT).matches(".*(" + level + "|@startsection).*"))) {
                counters.distrust(level, "the manuscript redefines \\" + level);
            }
        }
    }

    private void startSection() {
        String level = tex.word();
        String depth = tex.word();
        for (int i = 0; i < 4; i++) {
            tex.rawWord();
        }
        heading(level, depth.matches("\\d") ? Integer.parseInt(depth) : LEVELS.indexOf(level) - 1);
    }

    /** A command that only names a heading, as in a format for it, is followed by no title. */
    private void heading(String level, int depth) {
        if (tex.accept('*') || tex.sees('}') || macros.isDeferred()) {
            return;
        }
        if (!(inFrontMatter && level.equals("chapter")) && depth <= counters.get("secnumdepth")) {
            stepper.accept(level);
        } else if (restartsAtEveryChapter && level.equals("chapter")) {
            stepper.accept(level);
            counters.set(level, counters.get(level) - 1);
        }
    }

    private void newTheorem() {
        boolean numbered = !tex.accept('*');
        String name = tex.word();
        String shared = tex.option();
        tex.rawWord();
        String outer = shared.isEmpty() ? tex.option() : "";
        if (!numbered) {
            return;
        }
        String counter = shared.isEmpty() ? name : shared;
        if (theorems.put(name, counter) != null || tex.undecided() != null || macros.isDeferred()) {
            counters.distrust(counter, "only TeX can tell how the environment " + name + " is counted");
        }
        if (shared.isEmpty()) {
            counters.follow(name);
            counters.restart(name, outer, true);
        }
        tex.insert("\\gdef\\the" + name + "{"
                + (shared.isEmpty()
                        ? (outer.isEmpty() ? "" : "\\the" + outer + ".") + "\\arabic{" + name + "}"
                        : "\\the" + shared)
                + "}");
    }

    /** These may share a counter by an option, which stands before the name or after it. */
    private void otherTheorem(TexToken command) {
        tex.accept('*');
        String options = tex.option();
        tex.rawWord();
        options += "," + tex.option();
        for (String option : Splitter.on(',').trimResults().split(options)) {
            if (!option.matches("(parent|within|number ?within)\\s*=.*")) {
                counters.distrust(
                        option.replaceFirst(".*=\\s*", ""),
                        "the environment declared at " + command.span().position() + " shares their counter");
            }
        }
    }

    /** Takes note that an environment begins. */
    void begin(String environment) {
        if (theorems.containsKey(environment)) {
            stepper.accept(theorems.get(environment));
        }
    }
}
