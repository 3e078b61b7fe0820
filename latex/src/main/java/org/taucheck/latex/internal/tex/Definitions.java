package org.taucheck.latex.internal.tex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.source.Span;

/** Carries out the commands that define macros and environments. */
final class Definitions {
    private static final Pattern ARGUMENT_LETTER = Pattern.compile("m|O\\{([^{}]*)}");

    private static final Pattern SWITCH_OF_KEY = Pattern.compile("\\.(?:if(?:not)?|legacy_if\\w*:n)\\s*=\\s*([\\w@]+)");

    private final TokenInput input;
    private final Macros macros;
    private final Conditionals conditionals;
    private final UnaryOperator<List<TexToken>> expansion;
    private final Counters counters;
    private boolean global;

    Definitions(
            TokenInput input,
            Macros macros,
            Conditionals conditionals,
            Counters counters,
            UnaryOperator<List<TexToken>> expansion) {
        this.counters = counters;
        this.input = input;
        this.macros = macros;
        this.conditionals = conditionals;
        this.expansion = expansion;
    }

    /** Returns the name of the macro that ends an environment; it cannot be typed as a command. */
    static String endOf(String environment) {
        return "end " + environment;
    }

    /** Returns whether the command is one of these. */
    boolean execute(TexToken command) {
        switch (command.text()) {
            case "global" -> global = true;
            case "def", "gdef", "edef", "xdef" -> def(command.text());
            case "let" -> let();
            case "@namedef", "csdef", "csgdef" -> {
                input.push(List.of(new TexToken(
                        TexToken.Kind.COMMAND, TexToken.spelling(expansion.apply(input.argument())), command.span())));
                def(command.text().equals("csgdef") ? "gdef" : "def");
            }
            case "newcommand", "renewcommand", "DeclareRobustCommand", "newrobustcmd", "renewrobustcmd" ->
                define(name(), latexMacro());
            case "providecommand" -> provide(name(), latexMacro());
            case "newenvironment", "renewenvironment" -> environment();
            case "DeclareMathOperator" -> define(name(), Macro.of(around("\\operatorname{", input.argument(), "}")));
            case "DeclarePairedDelimiter" -> pairedDelimiter();
            case "NewDocumentCommand", "RenewDocumentCommand", "DeclareDocumentCommand" -> documentCommand();
            case "newif" -> newIf(name());
            case "newboolean", "newbool" -> newIf("if" + word());
            case "booltrue", "boolfalse" -> set(word(), command.text().substring("bool".length()));
            case "setboolean", "setbool" -> set(word(), word().toLowerCase(Locale.ROOT));
            case "DeclareKeys" -> keys();
            default -> {
                return false;
            }
        }
        return true;
    }

    private String name() {
        input.accept('*');
        return input.argument().stream()
                .filter(TexToken::isCommand)
                .map(TexToken::text)
                .findFirst()
                .orElse("");
    }

    private void define(String name, Macro macro) {
        Macro old = macros.get(name);
        boolean isSwitch = name.startsWith("if")
                && macro.body().size() == 1
                && macro.body().get(0).kind() == TexToken.Kind.PRIMITIVE;
        boolean deferred = macros.isDeferred() && (isSwitch || name.startsWith("the"));
        Span undecided = deferred ? input.last() : conditionals.undecided();
        if (undecided == null || old == null || old.means(macro)) {
            macros.define(name, macro, global, input.last());
        } else {
            macros.define(
                    name,
                    isSwitch
                            ? Macro.of(List.of(Conditionals.undecidable(undecided)))
                            : Macro.refusing(
                                    "the meaning of \\" + name + " depends on the conditional at "
                                            + undecided.position() + ", which only TeX can decide",
                                    undecided),
                    global || deferred,
                    input.last());
        }
        global = false;
    }

    private void provide(String name, Macro macro) {
        if (macros.get(name) == null) {
            define(name, macro);
        }
    }

    private void def(String command) {
        TexToken name = input.nextSolid();
        if (name != null && name.isCommand("expandafter")) {
            return;
        }
        List<List<TexToken>> delimiters = new ArrayList<>(List.of(new ArrayList<>()));
        TexToken token = input.next();
        for (; token != null && token.braces() == 0 && token.kind() != TexToken.Kind.PARAGRAPH; token = input.next()) {
            if (token.is('#')) {
                input.next();
                delimiters.add(new ArrayList<>());
            } else if (token.kind() != TexToken.Kind.SPACE || delimiters.size() > 1) {
                delimiters.get(delimiters.size() - 1).add(token);
            }
        }
        if (token == null || name == null) {
            return;
        }
        input.push(List.of(token));
        if (token.is('{')) {
            List<TexToken> body = input.argument();
            global |= command.equals("gdef") || command.equals("xdef");
            List<Macro.Parameter> parameters = delimiters.stream()
                    .skip(1)
                    .map(end -> new Macro.Parameter(end, null))
                    .toList();
            boolean expanded = command.equals("edef") || command.equals("xdef");
            define(
                    name.isCommand() ? name.text() : "",
                    new Macro(delimiters.get(0), parameters, expanded ? expansion.apply(body) : body));
        }
    }

    private void let() {
        TexToken name = input.nextSolid();
        input.accept('=');
        TexToken value = input.nextSolid();
        if (name == null || value == null || !name.isCommand()) {
            return;
        }
        if (name.text().startsWith("c@") && value.text().startsWith("c@")) {
            counters.share(name.text().substring(2), value.text().substring(2));
            if (macros.isDeferred() || conditionals.undecided() != null) {
                counters.distrust(
                        value.text().substring(2),
                        "only TeX can tell whether it joins the counters at "
                                + name.span().position());
            }
            global = false;
            return;
        }
        Macro macro = value.kind() == TexToken.Kind.COMMAND ? macros.get(value.text()) : null;
        TexToken kept = value.isCommand() ? new TexToken(TexToken.Kind.PRIMITIVE, value.text(), value.span()) : value;
        define(name.text(), macro != null ? macro : Macro.of(List.of(kept)));
    }

    private Macro latexMacro() {
        List<TexToken> count = input.optional();
        List<TexToken> fallback = count == null ? null : input.optional();
        String digits = count == null ? "" : TexToken.spelling(count);
        List<Macro.Parameter> parameters = new ArrayList<>(
                Collections.nCopies(digits.matches("\\d") ? Integer.parseInt(digits) : 0, Macro.Parameter.PLAIN));
        if (fallback != null && !parameters.isEmpty()) {
            parameters.set(0, new Macro.Parameter(List.of(), fallback));
        }
        return new Macro(List.of(), parameters, input.argument());
    }

    private void environment() {
        input.accept('*');
        String name = input.word();
        define(name, latexMacro());
        define(endOf(name), Macro.of(input.argument()));
    }

    private void pairedDelimiter() {
        String name = name();
        List<TexToken> body = around("\\left", input.argument(), "#2\\right");
        body.addAll(input.argument());
        define(
                name,
                new Macro(List.of(), List.of(new Macro.Parameter(List.of(), List.of()), Macro.Parameter.PLAIN), body));
        define(name + "*", Macro.of(List.of()));
    }

    private void documentCommand() {
        String name = name();
        String letters = input.argument().stream()
                .filter(token -> !token.isBlank())
                .map(token -> token.isCommand() ? "\\" + token.text() + " " : token.text())
                .collect(Collectors.joining());
        List<TexToken> body = input.argument();
        List<Macro.Parameter> parameters = ARGUMENT_LETTER
                .matcher(letters)
                .results()
                .map(letter -> letter.group(1) == null
                        ? Macro.Parameter.PLAIN
                        : new Macro.Parameter(List.of(), Tokenizer.of(letter.group(1))))
                .toList();
        define(
                name,
                ARGUMENT_LETTER.matcher(letters).replaceAll("").isEmpty()
                        ? new Macro(List.of(), parameters, body)
                        : Macro.refusing(
                                "\\" + name + " takes arguments other than m and O{...}, which are not read",
                                input.last()));
    }

    private void newIf(String name) {
        if (name.startsWith("if")) {
            for (String value : List.of("true", "false")) {
                define(
                        name.substring(2) + value,
                        Macro.of(around(
                                "\\let",
                                List.of(new TexToken(TexToken.Kind.COMMAND, name, input.last())),
                                "\\if" + value)));
            }
            define(name, Macro.of(List.of(new TexToken(TexToken.Kind.PRIMITIVE, "iffalse", input.last()))));
        }
    }

    private String word() {
        return TexToken.spelling(expansion.apply(input.argument()));
    }

    /** Sets a switch to true or false; any other value leaves it to TeX. */
    private void set(String name, String value) {
        define(
                "if" + name,
                Macro.of(List.of(
                        value.equals("true") || value.equals("false")
                                ? new TexToken(TexToken.Kind.PRIMITIVE, "if" + value, input.last())
                                : Conditionals.undecidable(input.last()))));
    }

    /** The options that set the switches of {@code \DeclareKeys} are not followed. */
    private void keys() {
        input.optional();
        List<TexToken> keys = input.argument();
        SWITCH_OF_KEY.matcher(TexToken.spelling(keys)).results().forEach(key -> set(key.group(1), "unknown"));
        input.push(Conditionals.inDoubt(keys, input.last()));
    }

    private static List<TexToken> around(String before, List<TexToken> middle, String after) {
        List<TexToken> tokens = Tokenizer.of(before);
        tokens.addAll(middle);
        tokens.addAll(Tokenizer.of(after));
        return tokens;
    }
}
