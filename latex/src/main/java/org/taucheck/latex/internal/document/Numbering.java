package org.taucheck.latex.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.tex.Counters;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.TexToken;
import org.taucheck.lattice.internal.term.Span;

/** Follows the commands that decide the numbers of equations, and notes when it no longer can. */
final class Numbering {
    private static final Set<String> WITH_CHAPTERS =
            Set.of("book", "report", "scrbook", "scrreprt", "memoir", "extbook", "extreport");
    private static final Set<String> PLAIN =
            Set.of("article", "amsart", "amsproc", "scrartcl", "extarticle", "minimal", "standalone", "subfiles");
    /** These count straight through, and have rules of their own for appendices. */
    private static final Set<String> JOURNALS =
            Set.of("revtex4", "revtex4-1", "revtex4-2", "elsarticle", "iopart", "llncs", "svjour3", "IEEEtran");

    private static final List<String> LEVELS = List.of("chapter", "section", "subsection", "subsubsection");

    private final Expander tex;
    private final Counters counters;
    private String documentClass = "article";
    private @Nullable String doubt;
    private boolean styleIsStated;
    private boolean inFrontMatter;
    private Display.Name group = Display.Name.NONE;

    Numbering(Expander tex) {
        this.tex = tex;
        this.counters = tex.counters();
        for (int i = 1; i < LEVELS.size(); i++) {
            counters.restart(LEVELS.get(i), LEVELS.get(i - 1), true);
        }
        tex.insert("\\def\\theequation{\\arabic{equation}}\\def\\thechapter{\\arabic{chapter}}"
                + "\\def\\thesection{\\arabic{section}}\\def\\thesubsection{\\thesection.\\arabic{subsection}}"
                + "\\def\\thesubsubsection{\\thesubsection.\\arabic{subsubsection}}");
    }

    /** Returns why the numbers from here on may not be LaTeX's. */
    @Nullable
    String doubt() {
        boolean known = WITH_CHAPTERS.contains(documentClass)
                || PLAIN.contains(documentClass)
                || JOURNALS.contains(documentClass);
        return doubt != null || known || styleIsStated
                ? doubt
                : "the class " + documentClass + " may number equations in a way of its own";
    }

    void distrust(String reason) {
        doubt = doubt == null ? reason : doubt;
    }

    /** Returns the number and the labels of the open {@code subequations}. */
    Display.Name group() {
        return group;
    }

    /** Steps the counter of equations, and returns the number. */
    String next() {
        distrustIfUndecided();
        for (String level : List.of("chapter", "section")) {
            if (tex.isReplaced(
                    level,
                    token -> token.isCommand()
                            && token.text().toLowerCase(Locale.ROOT).contains(level))) {
                distrust("the manuscript redefines \\" + level);
            }
        }
        counters.step("equation");
        String number = tex.spell("\\theequation");
        if (!number.matches("[\\p{Alnum}.:' -]+")) {
            distrust("\\theequation is defined with commands that only TeX can run");
        }
        return number;
    }

    private void distrustIfUndecided() {
        Span conditional = tex.undecided();
        if (conditional != null) {
            distrust("only TeX can decide the conditional at " + conditional.position());
        }
    }

    void openSubequations() {
        String number = next();
        group = new Display.Name(number, new ArrayList<>());
        counters.set("parentequation", counters.get("equation"));
        counters.set("equation", 0);
        tex.insert("\\edef\\theparentequation{" + number.replace("\\", "")
                + "}\\def\\theequation{\\theparentequation\\alph{equation}}");
    }

    void closeSubequations() {
        counters.set("equation", counters.get("parentequation"));
        group = Display.Name.NONE;
    }

    /** Returns whether the command is one that bears on the numbers. */
    boolean execute(TexToken command) {
        switch (command.text()) {
            case "documentclass", "documentstyle" -> useClass();
            case "chapter", "section", "subsection", "subsubsection" -> heading(command.text());
            case "@startsection" -> startSection();
            case "appendix", "appendices" -> appendix();
            case "frontmatter", "backmatter", "mainmatter" ->
                inFrontMatter = !command.text().equals("mainmatter");
            case "numberwithin", "counterwithin" -> within();
            case "counterwithout" -> without();
            case "@addtoreset" -> counters.restart(tex.word(), tex.word(), true);
            case "newcounter" -> counters.restart(tex.word(), tex.option(), true);
            case "stepcounter", "refstepcounter" -> counters.step(tex.word());
            case "setcounter", "addtocounter" ->
                set(tex.word(), tex.word(), command.text().equals("addtocounter"));
            case "c@equation", "c@section" ->
                distrust("a counter is changed directly at " + command.span().position());
            case "mathtoolsset" -> useOptions(tex.rawWord());
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Takes note of the options or the name of a package. */
    void useOptions(String options) {
        if (options.matches("(?s).*\\b(showonlyrefs(?!\\s*=\\s*false)|autonum)\\b.*")) {
            distrust("only the equations that are referred to get numbers");
        }
    }

    private void useClass() {
        String options = tex.option();
        String name = tex.word();
        documentClass = name.equals("subfiles") ? documentClass : name;
        if (options.matches("(?s).*(secnum|numbook|seceq|envcountsect).*")) {
            distrust("the options of the class change how equations are numbered");
        }
        if (WITH_CHAPTERS.contains(name)) {
            counters.restart("equation", "chapter", true);
            tex.insert(
                    "\\def\\theequation{\\thechapter.\\arabic{equation}}\\def\\thesection{\\thechapter.\\arabic{section}}");
        } else if (name.startsWith("revtex") || name.equals("IEEEtran")) {
            tex.insert("\\def\\thesection{\\Roman{section}}");
        } else if (name.equals("iopart")) {
            tex.insert(
                    "\\def\\numparts{\\subequations}\\def\\endnumparts{\\endsubequations}\\def\\fl{}\\def\\rmd{\\mathrm{d}}"
                            + "\\def\\rme{\\mathrm{e}}\\def\\rmi{\\mathrm{i}}\\def\\case{\\frac}\\def\\eqnobysec{\\numberwithin{equation}{section}}");
        }
    }

    private void startSection() {
        String level = tex.word();
        for (int i = 0; i < 5; i++) {
            tex.rawWord();
        }
        heading(level);
    }

    private void heading(String level) {
        if (!tex.accept('*') && !(inFrontMatter && level.equals("chapter"))) {
            distrustIfUndecided();
            counters.step(level);
        }
    }

    void appendix() {
        String level = WITH_CHAPTERS.contains(documentClass) ? "chapter" : "section";
        if (!WITH_CHAPTERS.contains(documentClass) && !PLAIN.contains(documentClass)) {
            distrust("the class " + documentClass + " may number the equations of an appendix in a way of its own");
        }
        counters.set(level, 0);
        tex.insert("\\gdef\\the" + level + "{\\Alph{" + level + "}}");
    }

    private void within() {
        boolean keepsStyle = tex.accept('*');
        String style = tex.option();
        String inner = tex.word();
        String outer = tex.word();
        counters.restart(inner, outer, true);
        styleIsStated |= inner.equals("equation") && !keepsStyle;
        if (!keepsStyle) {
            distrustIfUndecided();
            tex.insert("\\gdef\\the" + inner + "{\\the" + outer + "." + (style.isEmpty() ? "\\arabic" : style) + "{"
                    + inner + "}}");
        }
    }

    private void without() {
        boolean keepsStyle = tex.accept('*');
        String inner = tex.word();
        counters.restart(inner, tex.word(), false);
        if (!keepsStyle) {
            tex.insert("\\gdef\\the" + inner + "{\\arabic{" + inner + "}}");
        }
    }

    private void set(String counter, String value, boolean adding) {
        boolean matters = counter.equals("equation") || LEVELS.contains(counter);
        if (value.matches("[-+]?\\d{1,6}")) {
            counters.set(counter, Integer.parseInt(value) + (adding ? counters.get(counter) : 0));
        } else if (matters) {
            distrust("only TeX can work out the value given to the counter at "
                    + tex.last().position());
        }
        if (matters) {
            distrustIfUndecided();
        } else if (counter.equals("secnumdepth") && counters.get(counter) < 1) {
            distrust("sections are not numbered");
        }
    }
}
