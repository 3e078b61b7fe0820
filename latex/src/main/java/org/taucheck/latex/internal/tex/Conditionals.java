package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.internal.term.Span;

/** Follows the conditionals whose outcome is plain. Both branches of any other are read, and known to be in doubt. */
final class Conditionals {
    /** How many arguments come before the two branches, in the tests that LaTeX and its packages offer. */
    private static final Map<String, Integer> WITH_BRANCHES = Map.of(
            "ifthenelse",
            1,
            "iftoggle",
            1,
            "ifbool",
            1,
            "ifdef",
            1,
            "ifundef",
            1,
            "ifstrequal",
            2,
            "ifstrempty",
            1,
            "@ifundefined",
            1,
            "@ifpackageloaded",
            1,
            "IfFileExists",
            1);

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
                .orElse(null);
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

    private void skipOperands(String name) {
        for (int i = name.equals("ifx") ? 2 : name.equals("ifdefined") ? 1 : 0; i > 0; i--) {
            input.nextSolid();
        }
    }

    private void bothBranches(TexToken command, int tests) {
        for (int i = 0; i < tests; i++) {
            input.argument();
        }
        List<TexToken> tokens =
                new ArrayList<>(List.of(new TexToken(TexToken.Kind.PRIMITIVE, "if...", command.span())));
        tokens.addAll(input.argument());
        tokens.addAll(input.argument());
        tokens.add(new TexToken(TexToken.Kind.PRIMITIVE, "fi", command.span()));
        input.push(tokens);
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
