package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;

/** Gives the tokens of a text with its macros expanded and its definitions carried out. It runs and writes nothing. */
public final class Expander {
    private static final int LONGEST_EXPANSION = 100_000;
    private static final int DEEPEST_ARGUMENT = 50;
    private static final String END_OF_PACKAGE = "end of package";
    private static final Set<String> VERBATIM = Set.of(
            "verbatim", "verbatim*", "Verbatim", "comment", "lstlisting", "minted", "filecontents", "filecontents*");
    private static final Set<String> CALLED_BY_NAME =
            Set.of("equation", "align", "eqnarray", "gather", "multline", "subequations");

    private static final Pattern LENGTH =
            Pattern.compile("[-+]?[\\d.,]* *(pt|mm|cm|em|ex|in|bp|pc|mu|\\\\(jot|\\w*(skip|amount)\\w*))");

    private final TokenInput input;
    private final Macros macros;
    private final Counters counters;
    private final Conditionals conditionals;
    private final Definitions definitions;
    private final Set<String> skipped = new HashSet<>(VERBATIM);
    private final int depth;
    private final List<TexToken> atBeginning = new ArrayList<>();
    private int conditionalsAtFile;

    /** For each package that is being read, how many conditionals and braces were open before it. */
    private final Deque<Nesting> beforePackages = new ArrayDeque<>();

    private record Nesting(int conditionals, int braces) {}

    /** Starts at the top of a file. */
    public Expander(Source source, Macros macros) {
        this(new Span(source, 0, source.text().length()), macros, new Counters(), 0);
    }

    private Expander(Span text, Macros macros, Counters counters, int depth) {
        this.input = new TokenInput(text);
        this.macros = macros;
        this.counters = counters;
        this.depth = depth;
        this.conditionals = new Conditionals(input, macros);
        this.definitions = new Definitions(input, macros, conditionals, counters, this::expanded);
    }

    /** Expands a formula that stands outside the manuscript whose macros are given. */
    public static List<TexToken> tokens(Span formula, Macros macros) {
        return new Expander(formula, macros.lasting(), new Counters(), 0).rest();
    }

    private List<TexToken> rest() {
        List<TexToken> tokens = new ArrayList<>();
        for (TexToken token = next(); token != null; token = next()) {
            tokens.add(token);
        }
        return tokens;
    }

    private List<TexToken> expanded(List<TexToken> tokens) {
        Span here = input.last();
        if (depth > DEEPEST_ARGUMENT) {
            throw Fault.limit(
                    Limit.FIXED, here.notice("the macros here expand without end; look for one that calls itself"));
        }
        Expander inner = new Expander(new Span(here.source(), here.end(), here.end()), macros, counters, depth + 1);
        inner.input.push(tokens);
        return inner.rest();
    }

    /** Returns the counters. */
    public Counters counters() {
        return counters;
    }

    /** Returns the place of an open conditional whose outcome is not known. */
    public @Nullable Span undecided() {
        return conditionals.undecided();
    }

    /** Returns the place of the token last taken. */
    public Span last() {
        return input.last();
    }

    /** Reads some LaTeX of our own next. */
    public void insert(String latex) {
        input.push(Tokenizer.of(latex).stream()
                .map(token -> token.at(input.last()))
                .toList());
    }

    /** Puts back a token. */
    public void insert(TexToken token) {
        input.push(List.of(token));
    }

    /** Returns what some LaTeX of our own spells now. */
    public String spell(String latex) {
        return TexToken.spelling(expanded(Tokenizer.of(latex)));
    }

    /** Whether the manuscript has given a command a meaning of its own that uses none of some others. */
    public boolean isReplaced(String name, Predicate<TexToken> keepsMeaning) {
        Macro macro = macros.get(name);
        return macro != null && macro.body().stream().noneMatch(keepsMeaning);
    }

    /** Whether the manuscript has defined a command, other than as an environment. */
    public boolean isDefined(String name) {
        return macros.get(name) != null && macros.get(Definitions.endOf(name)) == null;
    }

    /** Returns what the groups in the body of a macro spell, as in a list of folders. */
    public List<String> groupsOf(String name) {
        Macro macro = macros.get(name);
        List<String> groups = new ArrayList<>();
        int start = 0;
        int level = 0;
        for (int i = 0; macro != null && i < macro.body().size(); i++) {
            level += macro.body().get(i).braces();
            if (level == 0) {
                if (macro.body().get(i).is('}')) {
                    groups.add(TexToken.spelling(expanded(macro.body().subList(start, i + 1))));
                }
                start = i + 1;
            }
        }
        return groups;
    }

    /** Reads a file next. */
    public void open(Source source, boolean isPackage) {
        if (isPackage) {
            beforePackages.push(new Nesting(conditionals.depth(), macros.braces()));
            insert(new TexToken(TexToken.Kind.PRIMITIVE, END_OF_PACKAGE, input.last()));
        }
        input.open(
                new Span(source, 0, source.text().length()),
                isPackage || input.file().treatsAtAsLetter());
    }

    /** Returns how many files are open. */
    public int openFiles() {
        return input.depth();
    }

    /** Leaves the rest of the innermost file unread. */
    public void closeFile() {
        input.dropPending();
        input.file().skipRest();
    }

    /** Passes over the tokens up to the next {@code \begin{document}}, without running them. */
    public void skipPreamble() {
        int files = input.depth();
        for (TexToken token = input.next(); token != null; token = input.next()) {
            if (input.depth() < files) {
                insert(token);
                return;
            } else if (token.isCommand("begin") && input.word().equals("document")) {
                return;
            }
        }
    }

    /** Takes an argument, without expanding it. */
    public List<TexToken> argument() {
        return input.argument();
    }

    /** Puts back some tokens. */
    public void insert(List<TexToken> tokens) {
        input.push(tokens);
    }

    /** Returns code that is to be run later, with any doubt that it is asked for now. */
    public List<TexToken> forLater(List<TexToken> code) {
        Span doubt = macros.isDeferred() ? input.last() : conditionals.undecided();
        return doubt == null ? code : Conditionals.inDoubt(code, doubt);
    }

    /** Whether a character comes next. */
    public boolean sees(char character) {
        TexToken next = input.nextSolid();
        input.push(next == null ? List.of() : List.of(next));
        return next != null && next.is(character);
    }

    /** Takes a character if it comes next. */
    public boolean accept(char character) {
        return input.accept(character);
    }

    /** Takes an argument, and returns what it spells once expanded. */
    public String word() {
        return TexToken.spelling(expanded(input.argument()));
    }

    /** Takes an argument, and returns it as it is typed. */
    public String rawWord() {
        return input.word();
    }

    /** Takes an argument in square brackets, and returns what it spells; nothing if there is none. */
    public String option() {
        List<TexToken> option = input.optional();
        return option == null ? "" : TexToken.spelling(option);
    }

    /** Takes a file's name, in braces or up to a space. */
    public String fileName() {
        List<TexToken> name = new ArrayList<>();
        TexToken token = input.nextSolid();
        if (token != null && token.is('{')) {
            insert(token);
            return word();
        }
        for (; token != null && token.kind() == TexToken.Kind.CHARACTER && token.braces() == 0; token = input.next()) {
            name.add(token);
        }
        input.push(token == null ? List.of() : List.of(token));
        return TexToken.spelling(name);
    }

    /** Returns the next token that is no macro, or null at the end. */
    public @Nullable TexToken next() {
        while (true) {
            conditionalsAtFile = input.isAtFile() ? conditionals.depth() : conditionalsAtFile;
            TexToken token = input.next();
            if (token == null) {
                return null;
            } else if (input.pushedSinceFile() > LONGEST_EXPANSION) {
                return runaway(token);
            }
            Macro macro = token.kind() == TexToken.Kind.COMMAND ? macros.get(token.text()) : null;
            if (macro != null) {
                if (macros.get(token.text() + "*") != null) {
                    input.accept('*');
                }
                input.push(macro.expand(token, input));
            } else if (token.isCommand() && definitions.execute(token)) {
                macros.awaitArguments(false);
            } else if (!token.isCommand() || !(conditionals.execute(token) || execute(token))) {
                group(token);
                if (token.isCommand("\\")) {
                    skipBreakOptions();
                }
                return token;
            }
        }
    }

    private TexToken runaway(TexToken token) {
        input.dropPending();
        conditionals.unwindTo(conditionalsAtFile);
        return new TexToken(
                TexToken.Kind.FAULT,
                "this macro expands without end, or to more than " + LONGEST_EXPANSION + " tokens",
                token.span());
    }

    private void group(TexToken token) {
        macros.pass(token);
        if (token.is('{') || token.kind() == TexToken.Kind.BEGIN) {
            macros.openGroup();
        } else if (token.is('}') || token.kind() == TexToken.Kind.END) {
            macros.closeGroup();
        }
    }

    private boolean execute(TexToken command) {
        String name = command.text();
        switch (name) {
            case "begin", "end" -> environment(command, word());
            case "AtBeginDocument", "AtEndPreamble" -> runAtBeginning();
            case "AddToHook" -> {
                boolean isBeginning = word().matches("begindocument(/before|/end)?");
                option();
                if (isBeginning) {
                    runAtBeginning();
                } else {
                    macros.awaitArguments(true);
                }
            }
            case "AtEndOfClass", "AtEndOfPackage" -> input.pushAfterFile(forLater(input.argument()));
            case END_OF_PACKAGE -> endPackage();
            case "AtEndDocument" -> input.argument();
            case "begingroup" -> macros.openGroup();
            case "endgroup" -> macros.closeGroup();
            case "makeatletter", "makeatother" -> input.file().treatAtAsLetter(name.equals("makeatletter"));
            case "endinput" -> {
                if (conditionals.undecided() == null) {
                    input.file().endAfterLine();
                } else {
                    input.file().doubtfulEnd = command.span();
                }
            }
            case "@arabic", "@alph", "@Alph", "@roman", "@Roman" -> {
                String counter = rawWord();
                insert(counter.startsWith("\\c@") ? counters.written(name.substring(1), counter.substring(3)) : "?");
            }
            case "verb", "url", "href", "lstinline" -> skipVerbatim();
            case "excludecomment" -> skipped.add(word());
            case "arabic", "alph", "Alph", "roman", "Roman" -> insert(counters.written(name, word()));
            case "@chapterprefix" ->
                insert(counters.written("arabic", "chapter").equals("0") ? "" : "\\thechapter.");
            case "value" -> insert(counters.written("arabic", word()));
            case "csname", "csuse", "@nameuse" ->
                input.push(List.of(new TexToken(
                        TexToken.Kind.COMMAND,
                        command.isCommand("csname")
                                ? TexToken.spelling(expanded(input.until(Tokenizer.of("\\endcsname"))))
                                : word(),
                        command.span())));
            case "expandafter" -> expandSecond();
            case "relax", "protect", "long", "xspace", "ignorespaces", "ignorespacesafterend", "unskip" -> {}
            default -> {
                return calledByName(command);
            }
        }
        return true;
    }

    private void runAtBeginning() {
        if (macros.isInPreamble()) {
            atBeginning.addAll(forLater(input.argument()));
        } else {
            input.push(input.argument());
        }
    }

    /** A package closes what it opens, even where it does so by means that are not followed here. */
    private void endPackage() {
        Nesting before = beforePackages.poll();
        if (before != null) {
            conditionals.unwindTo(before.conditionals);
            macros.unwindBraces(before.braces);
        }
    }

    private void skipVerbatim() {
        if (input.isAtFile()) {
            input.file().skipVerbatimArgument();
        }
    }

    /** The definition of an environment may say {@code \equation} for {@code \begin{equation}}. */
    private boolean calledByName(TexToken command) {
        boolean ends = command.text().startsWith("end");
        String name = command.text().substring(ends ? "end".length() : 0);
        boolean known = CALLED_BY_NAME.contains(name.replace("*", ""));
        if (known) {
            insert(new TexToken(ends ? TexToken.Kind.END : TexToken.Kind.BEGIN, name, command.span()));
        }
        return known;
    }

    private void expandSecond() {
        TexToken first = input.next();
        TexToken second = input.next();
        if (first == null || second == null) {
            return;
        }
        Macro macro = second.kind() == TexToken.Kind.COMMAND ? macros.get(second.text()) : null;
        if (macro != null) {
            input.push(macro.expand(second, input));
        } else if (!second.isCommand("csname") || !execute(second)) {
            insert(second);
        }
        insert(first);
    }

    private void environment(TexToken command, String name) {
        boolean begins = command.text().equals("begin");
        Span span = Spans.covering(command.span(), input.last());
        if (begins && skipped.contains(name) && input.isAtFile()) {
            input.file().skipPast("\\end{" + name + "}");
        } else if (macros.get(Definitions.endOf(name)) == null) {
            insert(new TexToken(begins ? TexToken.Kind.BEGIN : TexToken.Kind.END, name, span));
            if (begins && name.equals("document")) {
                input.push(atBeginning);
                atBeginning.clear();
            }
        } else if (begins) {
            input.push(List.of(
                    new TexToken(TexToken.Kind.PRIMITIVE, "begingroup", span),
                    new TexToken(TexToken.Kind.COMMAND, name, span)));
        } else {
            input.push(List.of(
                    new TexToken(TexToken.Kind.COMMAND, Definitions.endOf(name), span),
                    new TexToken(TexToken.Kind.PRIMITIVE, "endgroup", span)));
        }
    }

    /** Takes what may follow a line break: a star, and a length in square brackets. */
    private void skipBreakOptions() {
        input.accept('*');
        if (input.accept('[')) {
            TexToken bracket = new TexToken(TexToken.Kind.CHARACTER, "[", input.last());
            List<TexToken> length = input.until(Tokenizer.of("]"));
            if (!LENGTH.matcher(TexToken.spelling(length)).matches()) {
                // The next line starts with a bracket of its own.
                boolean closed = length.stream().noneMatch(token -> token.kind() == TexToken.Kind.FAULT);
                input.push(closed ? List.of(new TexToken(TexToken.Kind.CHARACTER, "]", input.last())) : List.of());
                input.push(closed ? length : List.of());
                insert(bracket);
            }
        }
    }
}
