package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/** Follows the conditionals whose outcome is plain. Both branches of any other are read, and known to be in doubt. */
final class Conditionals {
    /** How many arguments come before the two branches, in the tests that LaTeX and its packages offer. */
    private static final Map<String, Integer> WITH_BRANCHES = Stream.of(
                    "ifthenelse",
                    "iftoggle",
                    "ifbool",
                    "ifboolexpr",
                    "ifdef",
                    "ifundef",
                    "ifcsdef",
                    "ifcsundef",
                    "ifstrequal",
                    "ifdefstring",
                    "ifstrempty",
                    "@ifundefined",
                    "@ifpackageloaded",
                    "@ifclassloaded",
                    "IfPackageLoadedTF",
                    "IfClassLoadedTF",
                    "IfFileExists",
                    "IfStrEq")
            .collect(Collectors.toUnmodifiableMap(
                    name -> name, name -> name.matches("ifstrequal|ifdefstring|IfStrEq") ? 2 : 1));

    private record Open(Span span, boolean decided) {}

    private final TokenInput input;
    private final Macros macros;
    private final Deque<Open> open = new ArrayDeque<>();

    Conditionals(TokenInput input, Macros macros) {
        this.input = input;
        this.macros = macros;
    }

    /** Returns the place of an open conditional whose outcome is not known. */
    @Nullable
    Span undecided() {
        return open.stream()
                .filter(each -> !each.decided)
                .map(Open::span)
                .findFirst()
                .orElse(input.doubtfulEnd());
    }

    /** Returns some tokens as the branch of a conditional whose outcome is not known. */
    static List<TexToken> inDoubt(List<TexToken> branch, Span where) {
        List<TexToken> tokens = new ArrayList<>(List.of(undecidable(where)));
        tokens.addAll(branch);
        tokens.add(new TexToken(TexToken.Kind.PRIMITIVE, "fi", where));
        return tokens;
    }

    static TexToken undecidable(Span where) {
        return new TexToken(TexToken.Kind.PRIMITIVE, "if...", where);
    }

    int depth() {
        return open.size();
    }

    void unwindTo(int depth) {
        while (open.size() > depth) {
            open.pop();
        }
    }

    /** Returns whether the command belongs to a conditional. */
    boolean execute(TexToken command) {
        String name = command.text();
        if (name.equals("fi")) {
            open.poll();
        } else if (name.equals("else")) {
            if (!open.isEmpty() && open.element().decided) {
                skipBranch();
                open.pop();
            }
        } else if (WITH_BRANCHES.containsKey(name)) {
            bothBranches(command, WITH_BRANCHES.get(name));
        } else if (name.equals("ifSubfilesClassLoaded")) {
            bothBranches(command, 0);
        } else if (name.equals("@ifstar") || name.equals("@ifnextchar")) {
            lookAhead(name.equals("@ifstar"));
        } else if (!opens(command)) {
            return false;
        } else if (name.equals("iftrue") || name.equals("ifmmode")) {
            open.push(new Open(command.span(), true));
        } else if (name.equals("iffalse") || (name.equals("if") && input.accept('0'))) {
            if (skipBranch()) {
                open.push(new Open(command.span(), true));
            }
        } else {
            open.push(new Open(command.span(), false));
            skipOperands(name);
            input.push(List.of(new TexToken(
                    TexToken.Kind.FAULT,
                    "only TeX can decide the conditional \\" + name + "; write the formula without it",
                    command.span())));
        }
        return true;
    }

    private void lookAhead(boolean forStar) {
        List<TexToken> wanted = forStar ? Tokenizer.of("*") : input.argument();
        List<TexToken> ifFound = input.argument();
        List<TexToken> otherwise = input.argument();
        TexToken next = input.nextSolid();
        boolean found = next != null && Macro.alike(wanted, List.of(next));
        input.push(next == null || (found && forStar) ? List.of() : List.of(next));
        input.push(found ? ifFound : otherwise);
    }

    private void skipOperands(String name) {
        for (int i = name.equals("ifx") ? 2 : name.equals("ifdefined") ? 1 : 0; i > 0; i--) {
            input.nextSolid();
        }
    }

    private void bothBranches(TexToken command, int tests) {
        for (int i = 0; i < tests; i++) {
            input.argument();
        }
        List<TexToken> tokens = new ArrayList<>(input.argument());
        tokens.addAll(input.argument());
        input.push(inDoubt(tokens, command.span()));
    }

    private boolean opens(TexToken token) {
        String name = token.text();
        Macro macro = token.kind() == TexToken.Kind.COMMAND ? macros.get(name) : null;
        if (macro != null) {
            return macro.body().size() == 1
                    && macro.body().get(0).kind() == TexToken.Kind.PRIMITIVE
                    && opens(macro.body().get(0));
        }
        return token.isCommand() && name.startsWith("if") && !name.equals("iff") && !WITH_BRANCHES.containsKey(name);
    }

    /** Skips to the end of a branch, and returns whether another follows. */
    private boolean skipBranch() {
        int depth = 0;
        for (TexToken token = input.next(); token != null; token = input.next()) {
            if (depth == 0 && (token.isCommand("else") || token.isCommand("fi"))) {
                return token.isCommand("else");
            }
            depth += opens(token) ? 1 : token.isCommand("fi") ? -1 : 0;
        }
        return false;
    }
}
