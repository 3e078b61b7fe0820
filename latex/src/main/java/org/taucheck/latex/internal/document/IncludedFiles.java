package org.taucheck.latex.internal.document;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.TexToken;

/** Seeks the files that a manuscript includes where LaTeX seeks them, and opens them. */
final class IncludedFiles {
    private static final int DEEPEST = 50;
    private static final int MOST_REPEATS = 2_000;
    private static final int MOST_REPEATED_CHARACTERS = 2_000_000;

    /** Files of TeX's own that a preamble may include. They hold no equation, and change no number. */
    private static final Pattern OF_TEX = Pattern.compile(
            "(xy|xypic|epsf|psfig|amssym|mssymb|cyracc|glyphtounicode|(pre|post)?pictex|diagrams|colordvi|insbox|texdraw|binhex|random|miniltx|\\w*hyph\\w*)(\\.\\w+)?"
                    + "|[\\w-]+\\.(sty|def|cfg|code\\.tex)");

    /**
     * An open file.
     *
     * @param folder that to which {@code \subimport} adds
     * @param imported the folders of the imports around it, the innermost first
     */
    private record Open(Source source, String folder, List<String> imported) {}

    final Map<Path, Source> included = new LinkedHashMap<>();
    final Map<Path, String> missing = new LinkedHashMap<>();

    private final Source main;
    private final Function<Path, Source> reader;
    private final Expander tex;
    private final Numbering numbering;
    private final List<Open> open = new ArrayList<>();
    private final Set<Source> opened = new HashSet<>();
    private @Nullable Set<String> only;
    private int repeats;
    private long repeatedCharacters;

    IncludedFiles(Source main, Function<Path, Source> reader, Expander tex, Numbering numbering) {
        this.main = main;
        this.reader = reader;
        this.tex = tex;
        this.numbering = numbering;
        open.add(new Open(main, "", List.of()));
    }

    /**
     * Returns whether the command is one that includes a file.
     *
     * @throws Fault if files include one another without end
     */
    boolean execute(TexToken command) {
        Open here = innermost();
        String name = command.text();
        switch (name) {
            case "input", "@input", "@@input", "includestandalone" -> input(here, command);
            case "include" -> chapter(tex.word(), here, command);
            case "includeonly" ->
                only = Arrays.stream(tex.word().split(",", -1))
                        .map(IncludedFiles::stem)
                        .collect(Collectors.toSet());
            case "InputIfFileExists" -> inputIfThere(here, command);
            case "import", "inputfrom", "includefrom", "subimport", "subinputfrom", "subincludefrom" -> {
                tex.accept('*');
                imported(here, (name.startsWith("sub") ? here.folder : "") + tex.word(), tex.word(), command);
            }
            case "subfile", "subfileinclude" -> {
                String file = tex.word();
                tex.insert("\\endgroup");
                subfile(file, command);
                tex.insert("\\begingroup");
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Opens a file by its path from the innermost import, and seeks what it includes in its own folder first. */
    void subfile(String file, TexToken command) {
        Open here = innermost();
        int slash = file.lastIndexOf('/') + 1;
        imported(here, here.folder + file.substring(0, slash), file.substring(slash), command);
    }

    private Open innermost() {
        open.subList(Math.min(open.size(), tex.openFiles()), open.size()).clear();
        return open.get(open.size() - 1);
    }

    private void input(Open here, TexToken command) {
        if (command.text().equals("includestandalone")) {
            tex.option();
        }
        // Without braces it is TeX's own command, which knows of no other folder.
        boolean braced = tex.sees('{');
        String name = tex.fileName();
        include(name, braced ? folders(here) : List.of(""), here, command);
    }

    private void inputIfThere(Open here, TexToken command) {
        String name = tex.word();
        List<TexToken> before = tex.argument();
        List<TexToken> otherwise = tex.argument();
        boolean found = find(name, folders(here)) != null;
        if (found) {
            include(name, folders(here), here, command);
        }
        tex.insert(found ? before : otherwise);
    }

    private void imported(Open here, String path, String name, TexToken command) {
        String folder = path.isEmpty() || path.endsWith("/") ? path : path + "/";
        Open inside = new Open(
                here.source,
                folder,
                Stream.concat(Stream.of(folder), here.imported.stream()).toList());
        if (command.text().contains("include")) {
            chapter(folder + name, inside, command);
        } else {
            include(folder + name, folders(inside), inside, command);
        }
    }

    private void chapter(String name, Open here, TexToken command) {
        if (only != null && !only.contains(stem(name))) {
            numbering.distrust("\\includeonly leaves out " + name + ", so they depend on earlier runs of LaTeX");
        }
        include(stem(name) + ".tex", folders(here), here, command);
    }

    private static String stem(String name) {
        return name.strip().replaceFirst("\\.tex$", "");
    }

    /** The folder of the main file comes first, except inside an import, where it comes last. */
    private List<String> folders(Open here) {
        List<String> folders = new ArrayList<>(here.imported);
        folders.addAll(tex.groupsOf("input@path"));
        folders.add(here.imported.isEmpty() ? 0 : folders.size(), "");
        return folders;
    }

    private @Nullable Path find(String name, List<String> folders) {
        return folders.stream()
                .flatMap(folder -> name.endsWith(".tex")
                        ? Stream.of(folder + name)
                        : Stream.of(folder + name + ".tex", folder + name))
                .map(this::beside)
                .filter(path -> path != null && Files.isRegularFile(path))
                .findFirst()
                .orElse(null);
    }

    /** Returns a class or a package of the author's own, if there is one with this file name. */
    @Nullable
    Path own(String name) {
        return find(name, folders(innermost()));
    }

    private void include(String name, List<String> folders, Open context, TexToken command) {
        Path path = find(name, folders);
        Path wanted = beside(name.endsWith(".tex") ? name : name + ".tex");
        if (path == null && wanted != null) {
            missing.put(wanted, "there is no such file");
        }
        Source source = path == null ? null : read(path);
        if (source == null) {
            if (!OF_TEX.matcher(name).matches()) {
                numbering.distrust(
                        "the file " + name + ", included at " + command.span().position() + ", could not be read");
            }
        } else if (mayOpen(source, command.span())) {
            innermost();
            open.add(new Open(source, context.folder, context.imported));
            tex.open(source, false);
        }
    }

    /** Opens a class or a package. */
    void openPackage(Source source) {
        Open here = innermost();
        open.add(new Open(source, here.folder, here.imported));
        tex.open(source, true);
    }

    /** A file may come round to itself once, since a switch that it has set may then stop it. */
    private boolean mayOpen(Source source, Span where) {
        List<Source> chain = open.stream().map(Open::source).toList();
        int times = Collections.frequency(chain, source);
        if (times > 0) {
            String cycle = "files include one another in a cycle: "
                    + Stream.concat(chain.stream().skip(chain.lastIndexOf(source)), Stream.of(source))
                            .map(Source::name)
                            .collect(Collectors.joining(" -> "));
            if (tex.undecided() != null) {
                numbering.distrust(cycle);
                return false;
            } else if (times > 1) {
                throw where.error(cycle + "; remove one of these inclusions");
            }
        }
        if (chain.size() > DEEPEST) {
            throw Span.limitAt(
                    where, "files include one another more than " + DEEPEST + " deep here, which LaTeX refuses too");
        } else if (!opened.add(source)) {
            repeatedCharacters += source.text().length();
            if (++repeats > MOST_REPEATS || repeatedCharacters > MOST_REPEATED_CHARACTERS) {
                throw Span.limitAt(
                        where,
                        "the same files are included again and again, " + repeats
                                + " times so far; look for files that each include the next more than once");
            }
        }
        return true;
    }

    /** Returns the text of a file, or null if it has none. */
    @Nullable
    Source read(Path path) {
        try {
            return main.path() != null && path.equals(main.path().normalize())
                    ? main
                    : included.computeIfAbsent(path, reader);
        } catch (Fault e) {
            missing.put(path, "it is not text that can be read");
            return null;
        }
    }

    /** LaTeX runs in the folder of the main file. */
    private @Nullable Path beside(String name) {
        try {
            String plain = name.replace("\"", "");
            return (main.path() == null ? Path.of(plain) : main.path().resolveSibling(plain)).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
