package org.taucheck.latex.internal.document;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Counters;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tex.TexToken;

/** Follows the commands that decide the numbers of equations, and notes when it no longer can. */
final class Numbering {
    private static final Set<String> WITH_CHAPTERS =
            Set.of("book", "report", "scrbook", "scrreprt", "memoir", "extbook", "extreport", "amsbook");
    private static final Set<String> PLAIN =
            Set.of("article", "amsart", "amsproc", "scrartcl", "extarticle", "minimal", "standalone");
    /** These count straight through, and have rules of their own for appendices. */
    private static final Set<String> JOURNALS =
            Set.of("revtex4", "revtex4-1", "revtex4-2", "elsarticle", "iopart", "llncs", "svjour3", "IEEEtran");

    /** Whoever redefines one of these may change the numbers in any way. */
    private static final List<String> MACHINERY = List.of(
            "equation",
            "align",
            "eqnarray",
            "gather",
            "multline",
            "subequations",
            "stepcounter",
            "refstepcounter",
            "setcounter",
            "incr@eqnum",
            "print@eqnum",
            "cl@chapter",
            "cl@section",
            "cl@subsection");

    /** What may stand around a number without changing it. */
    private static final Pattern DRESS = Pattern.compile(
            "\\\\(?:maketag@@@|@@italiccorr|reset@font|normal(?:font|color|size)|text(?:up|bf|rm|sf|it|normal)|(?:up|it)shape"
                    + "|(?:bf|md)series|(?:rm|sf)(?:family)?|bf|small|footnotesize|[hm]box)|[\\s()\\[\\]]");

    private final Expander tex;
    private final Macros macros;
    private final Counters counters;
    private final Headings headings;
    private String documentClass = "article";
    private @Nullable String doubt;
    private boolean styleIsStated;
    private boolean hasAmsmath = true;
    private Set<String> shown = Set.of("equation");
    private Display.Name group = Display.Name.NONE;
    private Set<String> shownByGroup = Set.of();

    Numbering(Expander tex, Macros macros) {
        this.tex = tex;
        this.macros = macros;
        this.counters = tex.counters();
        this.headings = new Headings(tex, macros, this::step);
        counters.follow("equation");
        counters.follow("parentequation");
        tex.insert("\\def\\theequation{\\arabic{equation}}");
    }

    /** Whether the numbers of a class are known by its name. */
    static boolean knows(String name) {
        return WITH_CHAPTERS.contains(name) || PLAIN.contains(name) || JOURNALS.contains(name);
    }

    /** Returns why the latest number may not be LaTeX's. */
    @Nullable
    String doubt() {
        if (doubt == null && !knows(documentClass) && (!styleIsStated || counters.get("chapter") > 0)) {
            return "the class " + documentClass + " may number equations in a way of its own";
        }
        return doubt != null ? doubt : counters.doubt(Sets.union(shown, shownByGroup));
    }

    /** Returns why a tag that shows some counters may not be LaTeX's. */
    @Nullable
    String doubtOfTag(Set<String> names) {
        return names.isEmpty() ? null : doubt() != null ? doubt() : counters.doubt(names);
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
        headings.distrustReplaced();
        MACHINERY.stream().filter(tex::isDefined).forEach(name -> distrust("the manuscript redefines \\" + name));
        Stream.of("@sect", "@chapter")
                .filter(tex::isDefined)
                .forEach(name -> headings.distrustAll("the manuscript redefines \\" + name));

        counters.step("equation");
        counters.takeRead();
        String number = tex.spell("\\theequation");
        shown = counters.takeRead();
        if (!number.matches("[\\p{Alnum}.:' -]+")) {
            distrust("\\theequation is defined with commands that only TeX can run");
            return Integer.toString(counters.get("equation"));
        }
        if (changes("@eqnnum", "", number) || changes("tagform@", "{" + number + "}", number)) {
            distrust("the manuscript redefines how LaTeX prints a number");
        }
        return number;
    }

    /** Whether the manuscript has redefined a command that prints a number, so that more than its font changes. */
    private boolean changes(String command, String argument, String number) {
        return tex.isDefined(command)
                && !DRESS.matcher(tex.spell("\\" + command + argument))
                        .replaceAll("")
                        .equals(number);
    }

    /** Returns why the command just taken may not be run here. */
    private @Nullable String undecided() {
        Span conditional = tex.undecided();
        return conditional != null
                ? "only TeX can decide the conditional at " + conditional.position()
                : macros.isDeferred()
                        ? "only TeX can tell when the code at " + tex.last().position() + " is run"
                        : null;
    }

    void distrustIfUndecided() {
        Optional.ofNullable(undecided()).ifPresent(this::distrust);
    }

    /** Takes note that a counter is changed. */
    private void touch(String counter) {
        Optional.ofNullable(undecided()).ifPresent(reason -> counters.distrust(counter, reason));
        if (counter.equals("secnumdepth")) {
            Optional.ofNullable(undecided()).ifPresent(headings::distrustAll);
        }
    }

    private void step(String counter) {
        touch(counter);
        counters.step(counter);
    }

    /** Without amsmath, an {@code equation} has its number in spite of {@code \nonumber}. */
    void needAmsmath(Span display) {
        if (!hasAmsmath) {
            distrust("the equation at " + display.position() + " has a number unless some package loads amsmath");
        }
    }

    void openSubequations() {
        String number = next();
        shownByGroup = shown;
        group = new Display.Name(number, new ArrayList<>());
        counters.set("parentequation", counters.get("equation"));
        counters.set("equation", 0);
        tex.insert("\\edef\\theparentequation{" + number.replace("\\", "")
                + "}\\def\\theequation{\\theparentequation\\alph{equation}}");
    }

    void closeSubequations() {
        counters.set("equation", counters.get("parentequation"));
        group = Display.Name.NONE;
        shownByGroup = Set.of();
    }

    /** Returns whether the command is one that bears on the numbers. */
    boolean execute(TexToken command) {
        switch (command.text()) {
            case "appendix", "appendices" -> appendix();
            case "numberwithin", "counterwithin" -> within();
            case "counterwithout" -> without();
            case "@addtoreset", "@removefromreset" ->
                restart(tex.word(), tex.word(), command.text().equals("@addtoreset"));
            case "newcounter" -> newCounter(tex.word());
            case "newaliascnt" -> {
                String name = tex.word();
                counters.follow(name);
                counters.share(name, tex.word());
            }
            case "stepcounter", "refstepcounter" -> step(tex.word());
            case "setcounter", "addtocounter" -> {
                counters.takeRead();
                set(tex.word(), tex.word(), command.text().equals("addtocounter"));
            }
            case "mathtoolsset" -> useOptions(List.of(tex.rawWord()));
            case "g@addto@macro",
                    "patchcmd",
                    "pretocmd",
                    "apptocmd",
                    "xpatchcmd",
                    "xpretocmd",
                    "xapptocmd",
                    "preto",
                    "appto",
                    "gpreto",
                    "gappto" -> patch(command);
            default -> {
                if (headings.execute(command)) {
                    return true;
                } else if (!command.text().startsWith("c@")) {
                    return false;
                }
                counters.distrust(
                        command.text().substring(2),
                        "a counter is used directly at " + command.span().position());
            }
        }
        return true;
    }

    /** What a patch adds to another command is seen as it goes by. */
    private void patch(TexToken command) {
        tex.option();
        String target = tex.rawWord();
        if (target.matches("\\\\the(equation|chapter|(sub)*section)")) {
            counters.distrust(
                    target.substring("\\the".length()),
                    target + " is patched at " + command.span().position());
        }
    }

    private void newCounter(String name) {
        counters.follow(name);
        counters.restart(name, tex.option(), true);
        tex.insert("\\gdef\\the" + name + "{\\arabic{" + name + "}}");
    }

    private void restart(String inner, String outer, boolean restart) {
        touch(inner);
        counters.restart(inner, outer, restart);
    }

    /** Takes note of the options of a package. */
    void useOptions(List<String> options) {
        if (options.stream().anyMatch(option -> option.matches("(?s).*\\bshowonlyrefs(?!\\s*=\\s*false)\\b.*"))) {
            distrust("only the equations that are referred to get numbers");
        }
    }

    void usePackage(String name) {
        hasAmsmath |= name.matches("amsmath|mathtools|empheq|physics|nccmath|breqn|unicode-math|newtxmath|newpxmath");
        if (name.equals("autonum")) {
            distrust("only the equations that are referred to get numbers");
        }
    }

    /** Takes note that an environment begins, which is no display. */
    void begin(String environment) {
        if (environment.equals("appendices") || environment.equals("appendix")) {
            appendix();
        } else if (environment.equals("subappendices")) {
            endAppendices();
        }
        headings.begin(environment);
    }

    void endAppendices() {
        headings.distrustAll("the package appendix has its own rules for the headings after "
                + tex.last().position());
    }

    void useClass(String name, List<String> options) {
        documentClass = name;
        hasAmsmath = name.startsWith("ams") || options.contains("amsmath");
        useOptions(options);
        if (options.stream().anyMatch(option -> option.matches("(?s).*(secnum|numbook|seceq|envcountsect).*"))) {
            distrust("the options of the class change how equations are numbered");
        }
        if (name.matches("ams(art|proc|book)")) {
            tex.insert("\\def\\specialsection{\\@startsection{section}{1}{}{}{}{}}");
        }
        if (name.equals("amsbook")) {
            tex.insert("\\def\\frontmatter{}\\def\\backmatter{}");
        } else if (WITH_CHAPTERS.contains(name)) {
            counters.restart("equation", "chapter", true);
            counters.set("secnumdepth", name.equals("memoir") ? 1 : 2);
            if (name.startsWith("scr")) {
                headings.restartAtEveryChapter();
            }
            String prefix = name.startsWith("scr") ? "\\@matterprefix" : "\\thechapter.";
            tex.insert("\\def\\theequation{" + (name.startsWith("scr") ? prefix : "\\@chapterprefix")
                    + "\\arabic{equation}}\\def\\thesection{" + prefix + "\\arabic{section}}");
        } else if (name.startsWith("revtex") || name.equals("IEEEtran")) {
            tex.insert("\\def\\thesection{\\Roman{section}}");
        } else if (name.equals("iopart")) {
            tex.insert(
                    "\\def\\numparts{\\subequations}\\def\\endnumparts{\\endsubequations}\\def\\fl{}\\def\\rmd{\\mathrm{d}}"
                            + "\\def\\rme{\\mathrm{e}}\\def\\rmi{\\mathrm{i}}\\def\\case{\\frac}\\def\\eqnobysec{\\numberwithin{equation}{section}}");
        }
    }

    private void appendix() {
        String level = WITH_CHAPTERS.contains(documentClass) ? "chapter" : "section";
        if (!WITH_CHAPTERS.contains(documentClass) && !PLAIN.contains(documentClass)) {
            distrust("the class " + documentClass + " may number the equations of an appendix in a way of its own");
        }
        touch(level);
        counters.set(level, 0);
        counters.set(level.equals("chapter") ? "section" : "subsection", 0);
        tex.insert("\\gdef\\the" + level + "{\\Alph{" + level + "}}");
    }

    private void within() {
        boolean keepsStyle = tex.accept('*');
        String style = tex.option();
        String inner = tex.word();
        String outer = tex.word();
        restart(inner, outer, true);
        styleIsStated |= inner.equals("equation") && !keepsStyle;
        if (!keepsStyle) {
            tex.insert("\\gdef\\the" + inner + "{\\the" + outer + "." + (style.isEmpty() ? "\\arabic" : style) + "{"
                    + inner + "}}");
        }
    }

    private void without() {
        boolean keepsStyle = tex.accept('*');
        String inner = tex.word();
        restart(inner, tex.word(), false);
        if (!keepsStyle) {
            tex.insert("\\gdef\\the" + inner + "{\\arabic{" + inner + "}}");
        }
    }

    private void set(String counter, String value, boolean adding) {
        touch(counter);
        String reason = "only TeX can work out the value given to the counter at "
                + tex.last().position();
        if (value.matches("[-+]?\\d{1,6}")) {
            counters.set(counter, Integer.parseInt(value) + (adding ? counters.get(counter) : 0));
            reason = counters.doubt(counters.takeRead());
        }
        if (reason != null && counter.equals("secnumdepth")) {
            headings.distrustAll(reason);
        } else if (reason != null) {
            counters.distrust(counter, reason);
        }
    }
}
