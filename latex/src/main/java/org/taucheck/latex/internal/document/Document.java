package org.taucheck.latex.internal.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tex.TexToken;

/** A manuscript, gone through once from top to bottom. Whatever is not a display or a definition is passed over. */
public final class Document {
    /** These take numbers by rules that are not followed here. */
    private static final Set<String> OTHER_DISPLAYS = Set.of(
            "numcases",
            "subnumcases",
            "subeqnarray",
            "empheq",
            "dgroup",
            "darray",
            "dseries",
            "IEEEeqnarray",
            "mathletters");

    /** Of these only the first arguments are taken. The others are code that is run later, or never. */
    private static final Pattern LEAVE_ARGUMENTS = Pattern.compile(
            "g@addto@macro|x?(patch|preto|appto)cmd|g?(pre|app)to|title(format|spacing)|secdef|(spnew|newtcb)theorem|part|chapter|(sub)*section|@startsection|appendix|\\w+matter");

    private final Source main;

    private final Macros macros = new Macros();
    private final Expander tex;
    private final Numbering numbering;
    private final List<Display> displays = new ArrayList<>();
    private final IncludedFiles files;
    private final Packages packages;

    /** How many files were open at each included document whose preamble was passed over. */
    private final Deque<Integer> innerDocuments = new ArrayDeque<>();

    private @Nullable Fault fault;
    private boolean borrowsPreamble;
    private boolean isOver;
    private boolean inFormula;
    private boolean awaitsGroupLabel;

    /** Reads a manuscript. The reader gives the files that it includes. */
    public Document(Source main, Function<Path, Source> reader) {
        this(main, reader, false);
    }

    /** A trial reads a class or a package of the author's own, to see whether it can be followed. */
    private Document(Source main, Function<Path, Source> reader, boolean isTrial) {
        this.main = main;
        this.tex = new Expander(main, macros);
        this.numbering = new Numbering(tex, macros);
        this.files = new IncludedFiles(main, reader, tex, numbering);
        this.packages = new Packages(
                tex, numbering, files, latex -> isTrial ? Packages.Outcome.FOLLOWED : trial(latex, reader));
        try {
            for (TexToken token = tex.next(); token != null; token = isOver ? null : tex.next()) {
                take(token);
            }
        } catch (Fault e) {
            fault = e;
        }
    }

    /** Reads one equation after a preamble, to see what that leaves of LaTeX. */
    private Packages.Outcome trial(String preamble, Function<Path, Source> reader) {
        String latex = preamble + "\\begin{document}\\begin{equation}\\label{it}\\frac ab\\end{equation}";
        Document trial = new Document(new Source(main.name(), latex, main.path()), reader, true);
        Display.Row row = trial.displays.isEmpty()
                ? null
                : trial.displays.get(trial.displays.size() - 1).rows().get(0);
        if (trial.fault != null
                || row == null
                || row.tokens().stream().anyMatch(token -> token.kind() == TexToken.Kind.FAULT)
                || !row.name().labels().equals(List.of("it"))) {
            return Packages.Outcome.BROKEN;
        }
        return row.doubt() == null && TexToken.spelling(row.tokens()).equals("\\fracab")
                ? Packages.Outcome.FOLLOWED
                : Packages.Outcome.IN_DOUBT;
    }

    /**
     * Makes sure that it was read to its end.
     *
     * @throws Fault if its files or its macros go on without end
     */
    public void requireWhole() {
        if (fault != null) {
            throw fault;
        }
    }

    /** Returns the displays in order. */
    public List<Display> displays() {
        return Collections.unmodifiableList(displays);
    }

    /** Returns the macros. */
    public Macros macros() {
        return macros;
    }

    /** Returns the manuscript, and then the files that it includes. */
    public List<Source> sources() {
        return Stream.concat(Stream.of(main), files.included.values().stream()).toList();
    }

    /** Returns the files that it includes and that could not be read, each with the reason. */
    public Map<Path, String> missing() {
        return Collections.unmodifiableMap(files.missing);
    }

    private void take(TexToken token) {
        switch (token.kind()) {
            case BEGIN -> begin(token);
            case END -> end(token);
            case PARAGRAPH -> inFormula = false;
            case COMMAND, PRIMITIVE -> command(token);
            case CHARACTER -> {
                if (token.is('$')) {
                    dollar(token);
                }
            }
            case SPACE, FAULT -> {}
        }
    }

    private void dollar(TexToken token) {
        TexToken second = inFormula ? null : tex.next();
        if (second != null && second.is('$')) {
            display(token);
            return;
        }
        inFormula = !inFormula;
        if (second != null) {
            take(second);
        }
    }

    private void display(TexToken opening) {
        displays.add(new DisplayScanner(tex, numbering, opening).scan());
        inFormula = false;
    }

    private void begin(TexToken token) {
        String name = token.text();
        if (OTHER_DISPLAYS.contains(name)) {
            numbering.distrust(
                    "the environment " + name + " at " + token.span().position() + " has its own rules for numbers");
        }
        if (DisplayScanner.isDisplay(name)) {
            display(token);
        } else if (name.equals("subequations")) {
            numbering.openSubequations();
            awaitsGroupLabel = true;
        } else if (name.equals("document") && borrowsPreamble) {
            borrowsPreamble = false;
            tex.closeFile();
            tex.insert("\\endgroup");
        } else if (name.equals("document")) {
            macros.enterBody();
        } else {
            numbering.begin(name);
        }
    }

    private void end(TexToken token) {
        if (token.text().equals("document")) {
            endDocument();
        } else if (token.text().equals("appendices")) {
            numbering.endAppendices();
        } else if (token.text().equals("subequations")) {
            numbering.closeSubequations();
            awaitsGroupLabel = false;
        } else if (DisplayScanner.isDisplay(token.text())) {
            numbering.distrust(
                    "the opening of the display that ends at " + token.span().position() + " was not found");
        }
    }

    private void endDocument() {
        if (!innerDocuments.isEmpty() && innerDocuments.element() == tex.openFiles()) {
            innerDocuments.pop();
            tex.closeFile();
        } else if (tex.undecided() != null && tex.openFiles() > 1) {
            numbering.distrustIfUndecided();
        } else {
            isOver = true;
        }
    }

    /** In the body, this starts a part that can be typeset alone too, as with subfiles, standalone and docmute. */
    private void documentClass(TexToken command) {
        if (macros.isInBody()) {
            innerDocuments.push(tex.openFiles());
            tex.skipPreamble();
            tex.insert("\\begingroup");
            return;
        }
        String options = tex.option();
        String name = tex.word();
        macros.enterPreamble();
        if (name.equals("subfiles")) {
            int before = tex.openFiles();
            files.subfile(options, command);
            borrowsPreamble = tex.openFiles() > before;
        } else {
            packages.documentClass(options, name);
        }
    }

    private void command(TexToken token) {
        switch (token.text()) {
            case "[" -> display(token);
            case "documentclass", "documentstyle" -> {
                documentClass(token);
                macros.awaitArguments(false);
            }
            case "label" -> {
                String label = tex.word();
                if (awaitsGroupLabel) {
                    numbering.group().labels().add(label);
                }
            }
            default -> {
                boolean isKnown = files.execute(token) || packages.execute(token) || numbering.execute(token);
                macros.awaitArguments(
                        !isKnown || LEAVE_ARGUMENTS.matcher(token.text()).matches());
            }
        }
    }
}
