package org.taucheck.latex.internal.document;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.Macros;
import org.taucheck.latex.internal.tex.TexToken;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.term.Source;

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

    private final Source main;
    private final Function<Path, Source> reader;
    private final Macros macros = new Macros();
    private final Expander tex;
    private final Numbering numbering;
    private final List<Display> displays = new ArrayList<>();
    private final Map<Path, Source> included = new LinkedHashMap<>();
    private final Map<Path, String> missing = new LinkedHashMap<>();
    private boolean inFormula;
    private boolean awaitsGroupLabel;

    /** Reads a manuscript. The reader gives the files that it includes. */
    public Document(Source main, Function<Path, Source> reader) {
        this.main = main;
        this.reader = reader;
        this.tex = new Expander(main, macros);
        this.numbering = new Numbering(tex);
        for (TexToken token = tex.next(); token != null; token = tex.next()) {
            if (token.kind() == TexToken.Kind.END
                    && token.text().equals("document")
                    && token.span().source().equals(main)) {
                break;
            }
            take(token);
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
        return Stream.concat(Stream.of(main), included.values().stream()).toList();
    }

    /** Returns the files that it includes and that could not be read, each with the reason. */
    public Map<Path, String> missing() {
        return Collections.unmodifiableMap(missing);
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
        } else if (name.equals("document")) {
            macros.enterBody();
        } else if (name.equals("appendices") || name.equals("appendix")) {
            numbering.appendix();
        }
    }

    private void end(TexToken token) {
        if (token.text().equals("subequations")) {
            numbering.closeSubequations();
            awaitsGroupLabel = false;
        } else if (DisplayScanner.isDisplay(token.text())) {
            numbering.distrust(
                    "the opening of the display that ends at " + token.span().position() + " was not found");
        }
    }

    private void command(TexToken token) {
        switch (token.text()) {
            case "[" -> display(token);
            case "input", "include", "subfile" -> include(tex.fileName(), token);
            case "import", "subimport" -> include(tex.word() + "/" + tex.word(), token);
            case "usepackage", "RequirePackage" -> packages(tex.option(), tex.word());
            case "label" -> {
                String label = tex.word();
                if (awaitsGroupLabel) {
                    numbering.group().labels().add(label);
                }
            }
            default -> numbering.execute(token);
        }
    }

    private void packages(String options, String names) {
        numbering.useOptions(options + "," + names);
        List<String> inOrder = new ArrayList<>(List.of(names.split(",", -1)));
        // The file that is opened last is read first.
        Collections.reverse(inOrder);
        for (String name : inOrder) {
            Path path = beside(name.strip() + ".sty");
            if (path != null && Files.isRegularFile(path) && !included.containsKey(path)) {
                open(path, true);
            }
        }
    }

    private void include(String name, TexToken command) {
        Path bare = beside(name);
        Path path = beside(name.endsWith(".tex") ? name : name + ".tex");
        if (bare != null && path != null && !Files.isRegularFile(path) && Files.isRegularFile(bare)) {
            path = bare;
        }
        if (path != null && !Files.isRegularFile(path)) {
            missing.put(path, "there is no such file");
        }
        if (path == null || missing.containsKey(path) || !open(path, false)) {
            // What a preamble includes from TeX's own folders, such as xy or epsf, holds no equation.
            if (macros.isInBody()) {
                numbering.distrust(
                        "the file " + name + ", included at " + command.span().position() + ", could not be read");
            }
        }
    }

    private boolean open(Path path, boolean isPackage) {
        try {
            boolean isMain = main.path() != null && path.equals(main.path().normalize());
            return !isMain && tex.open(included.computeIfAbsent(path, reader), isPackage);
        } catch (InputException e) {
            missing.put(path, "it is not text that can be read");
            return false;
        }
    }

    /** LaTeX looks for every file from the folder of the main one. */
    private @Nullable Path beside(String name) {
        try {
            String plain = name.replace("\"", "");
            return (main.path() == null ? Path.of(plain) : main.path().resolveSibling(plain)).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
