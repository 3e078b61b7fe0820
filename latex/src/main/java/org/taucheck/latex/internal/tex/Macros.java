package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/** The macros in force. A definition lasts until the end of its group, unless it is global. */
public final class Macros {
    private final Map<String, Macro> current = new HashMap<>();
    /** For each open group, what its definitions have hidden. */
    private final Deque<Map<String, Optional<Macro>>> hidden = new ArrayDeque<>();
    /** The meaning that each macro has throughout the body of the manuscript. */
    private final Map<String, Macro> lasting = new HashMap<>();

    private boolean inBody;
    private boolean hasClass;

    /** How many braces are open in the argument of a command that is not known. */
    private int braces;

    private boolean awaitsArguments;

    /** Starts with no macro. */
    public Macros() {}

    /** Returns the macros for a formula that stands at no one place of the manuscript. */
    Macros lasting() {
        Macros copy = new Macros();
        copy.current.putAll(lasting);
        return copy;
    }

    /** Starts the preamble. */
    public void enterPreamble() {
        hasClass = true;
    }

    /** Whether a class is loaded, and the body has not begun. */
    public boolean isInPreamble() {
        return hasClass && !inBody;
    }

    /** Whether this is in the preamble, in an argument that a command that is not known may run later or never. */
    public boolean isDeferred() {
        return isInPreamble() && braces > 0;
    }

    int braces() {
        return braces;
    }

    void unwindBraces(int count) {
        braces = count;
        awaitsArguments = false;
    }

    /** Takes note of a token that is not carried out. A brace that follows no command is a mere group. */
    void pass(TexToken token) {
        if (token.is('{') && (awaitsArguments || braces > 0)) {
            braces++;
        } else if (token.is('}')) {
            awaitsArguments = braces > 0;
            braces = Math.max(0, braces - 1);
        } else if (token.isCommand()
                || token.kind() == TexToken.Kind.BEGIN
                || token.kind() == TexToken.Kind.PARAGRAPH) {
            awaitsArguments = token.kind() != TexToken.Kind.PARAGRAPH;
        }
    }

    /** Says whether the last command may still take arguments. */
    public void awaitArguments(boolean awaits) {
        awaitsArguments = awaits;
    }

    /** Ends the preamble. */
    public void enterBody() {
        inBody = true;
    }

    @Nullable
    Macro get(String name) {
        return current.get(name);
    }

    void define(String name, Macro macro, boolean global, Span where) {
        Macro old = current.put(name, macro);
        if (global) {
            hidden.forEach(group -> group.remove(name));
        } else if (!hidden.isEmpty()) {
            hidden.element().putIfAbsent(name, Optional.ofNullable(old));
        }
        Macro first = lasting.get(name);
        if (first == null || (!inBody && (global || hidden.isEmpty()))) {
            lasting.put(name, macro);
        } else if (inBody && !first.means(macro)) {
            lasting.put(
                    name,
                    Macro.refusing(
                            "the manuscript gives \\" + name
                                    + " more than one meaning; write out the one that you mean",
                            where));
        }
    }

    void openGroup() {
        hidden.push(new HashMap<>());
    }

    void closeGroup() {
        if (!hidden.isEmpty()) {
            hidden.pop()
                    .forEach((name, old) ->
                            old.ifPresentOrElse(macro -> current.put(name, macro), () -> current.remove(name)));
        }
    }

    /** Whether the preamble is over. */
    public boolean isInBody() {
        return inBody;
    }
}
