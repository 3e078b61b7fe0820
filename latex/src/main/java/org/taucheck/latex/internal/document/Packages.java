package org.taucheck.latex.internal.document;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.tex.Expander;
import org.taucheck.latex.internal.tex.TexToken;

/** Loads the class and the packages. Those of the author's own are read, with the options that they are given. */
final class Packages {
    /** What comes of reading a class or a package. */
    enum Outcome {
        FOLLOWED,
        /** Displays are still found, but only TeX could tell their numbers. */
        IN_DOUBT,
        /** It redefines so much of LaTeX that displays are not found. */
        BROKEN
    }

    /** A class or a package that is being read. */
    private record Loading(int depth, List<String> options, boolean isClass, Map<String, List<TexToken>> declared) {}

    private final Expander tex;
    private final Numbering numbering;
    private final IncludedFiles files;
    private final Function<String, Outcome> trial;
    private final Set<String> loaded = new HashSet<>();
    private final ListMultimap<String, String> passed = ArrayListMultimap.create();
    private final Deque<Loading> loading = new ArrayDeque<>();
    private List<String> global = List.of();

    /** The function tries a preamble that loads a file of the author's own. */
    Packages(Expander tex, Numbering numbering, IncludedFiles files, Function<String, Outcome> trial) {
        this.tex = tex;
        this.numbering = numbering;
        this.files = files;
        this.trial = trial;
    }

    /** Loads the class of the document. */
    void documentClass(String options, String name) {
        global = list(options);
        loadClass(global, name, true);
    }

    /** Returns whether the command is one of these. */
    boolean execute(TexToken command) {
        while (!loading.isEmpty() && loading.element().depth > tex.openFiles()) {
            loading.pop();
        }
        Loading current = loading.isEmpty() ? new Loading(0, List.of(), false, new HashMap<>()) : loading.element();
        switch (command.text()) {
            case "usepackage", "RequirePackage" -> usePackages(list(tex.option()), list(tex.word()));
            case "RequirePackageWithOptions" -> usePackages(current.options, list(tex.word()));
            case "LoadClass" -> loadClass(list(tex.option()), tex.word(), false);
            case "LoadClassWithOptions" -> loadClass(current.options, tex.word(), false);
            case "PassOptionsToPackage", "PassOptionsToClass" -> {
                List<String> options = list(tex.word());
                numbering.useOptions(options);
                list(tex.word())
                        .forEach(name ->
                                passed.putAll(name + (command.text().endsWith("Class") ? ".cls" : ".sty"), options));
            }
            case "DeclareOption" ->
                current.declared.put(tex.accept('*') ? "*" : tex.word(), tex.forLater(tex.argument()));
            case "ExecuteOptions" -> run(list(tex.word()), current);
            case "ProcessOptions" -> process(current, tex.accept('*'));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static List<String> list(String text) {
        return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(text);
    }

    private void process(Loading current, boolean inOrderGiven) {
        List<String> given = Stream.concat(
                        global.stream().filter(option -> !current.isClass && current.declared.containsKey(option)),
                        current.options.stream())
                .toList();
        run(
                inOrderGiven
                        ? given
                        : Stream.concat(current.declared.keySet().stream().filter(given::contains), given.stream())
                                .distinct()
                                .toList(),
                current);
    }

    private void run(List<String> options, Loading current) {
        for (String option : Lists.reverse(options)) {
            tex.insert(current.declared.getOrDefault(option, current.declared.getOrDefault("*", List.of())));
            tex.insert("\\def\\CurrentOption{" + option + "}");
        }
    }

    private void loadClass(List<String> options, String name, boolean isOutermost) {
        List<String> all = withPassed(name + ".cls", options);
        Path path = Numbering.knows(name) ? null : files.own(name + ".cls");
        Source source = path == null || !loaded.add(name + ".cls") ? null : files.read(path);
        if (!isOutermost) {
            numbering.distrustIfUndecided();
        }
        numbering.useClass(name, all);
        if (source != null && (!isOutermost || tried("\\documentclass", options, name) == Outcome.FOLLOWED)) {
            open(source, all, true);
        } else if (path != null) {
            numbering.distrust("only TeX can tell how the class in " + path + " numbers equations");
        }
    }

    private void usePackages(List<String> options, List<String> names) {
        if (names.isEmpty()) {
            return;
        } else if (names.size() > 1) {
            tex.insert("\\RequirePackage[" + String.join(",", options) + "]{"
                    + String.join(",", names.subList(1, names.size())) + "}");
        }
        String name = names.get(0);
        numbering.useOptions(options);
        numbering.usePackage(name);
        Path path = loaded.add(name + ".sty") ? files.own(name + ".sty") : null;
        Source source = path == null ? null : files.read(path);
        if (source != null && tried("\\documentclass{article}\\usepackage", options, name) != Outcome.BROKEN) {
            open(source, withPassed(name + ".sty", options), false);
        } else if (path != null || (name.contains("/") && files.own(name + ".sty") == null)) {
            numbering.distrust("only TeX can read the package " + name);
        }
    }

    private Outcome tried(String command, List<String> options, String name) {
        return trial.apply(command + "[" + String.join(",", options) + "]{" + name + "}");
    }

    private List<String> withPassed(String file, List<String> options) {
        return Stream.concat(passed.get(file).stream(), options.stream()).toList();
    }

    private void open(Source source, List<String> options, boolean isClass) {
        files.openPackage(source);
        loading.removeIf(other -> other.depth >= tex.openFiles());
        loading.push(new Loading(tex.openFiles(), options, isClass, new LinkedHashMap<>()));
    }
}
