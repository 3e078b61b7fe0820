package org.taucheck.latex.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tree.Ingredients;
import org.taucheck.latex.internal.tree.Ingredients.Trait;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;
import org.taucheck.latex.internal.tree.Vocabulary;
import org.taucheck.latex.internal.tree.Vocabulary.Meaning;
import org.taucheck.latex.internal.tree.Vocabulary.Role;

/** The names and notations that a test reads its formulae under. Names are given with blanks between them. */
public final class Sheet {
    private final Map<String, Meaning> names = new HashMap<>();
    private final Set<String> times = new HashSet<>();
    private final List<Notation> notations = new ArrayList<>();

    public Sheet() {
        define("n m", name -> Meaning.of(Role.LOOP_VARIABLE));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    private Sheet define(String list, Function<String, Meaning> meaning) {
        words(list).forEach(name -> names.put(name, meaning.apply(name)));
        return this;
    }

    public Sheet params(String list) {
        return define(
                list, name -> new Meaning(Role.CONSTANT, 0, List.of(), true, new Ingredients(Set.of(name), Set.of())));
    }

    public Sheet variables(String list) {
        times.addAll(words(list));
        return params(list);
    }

    /** Generic data: constant, or an arbitrary function of some variables. */
    public Sheet data(String list, int arity, String variables) {
        Ingredients made = new Ingredients(
                Set.copyOf(words(variables)), Set.of(variables.isEmpty() ? Trait.DATA : Trait.IMPLICIT));
        return define(
                list,
                name -> new Meaning(
                        variables.isEmpty() ? Role.CONSTANT : Role.FUNCTION, arity, words(variables), true, made));
    }

    /** Names that are defined by formulae in some letters. */
    public Sheet formulae(String list, int arity, String letters, Trait... traits) {
        Ingredients made = new Ingredients(Set.copyOf(words(letters)), Set.of(traits));
        Role role = made.is(Trait.MATRIX)
                ? Role.MATRIX
                : Collections.disjoint(made.letters(), times) ? Role.CONSTANT : Role.FUNCTION;
        return define(list, name -> new Meaning(role, arity, List.of(), false, made));
    }

    public Sheet others(String list, int arity, Role role) {
        return define(list, name -> new Meaning(role, arity, List.of(), false, Ingredients.NONE));
    }

    /** Takes lines {@code LEFT = RIGHT}, where the right side is made of names and calls, joined by signs from the left. */
    public Sheet notations(String lines) {
        lines.lines().map(line -> line.split(" = ", 2)).forEach(sides -> {
            Tree right = parse(new ArrayDeque<>(Pattern.compile("\\w+|\\S")
                    .matcher(sides[1])
                    .results()
                    .map(MatchResult::group)
                    .toList()));
            notations.add(new Notation(
                    span(sides[0]),
                    right.kind() == Tree.Kind.BINARY ? "" : right.text(),
                    right.kind() == Tree.Kind.NAME,
                    namesIn(right).collect(Collectors.toSet()),
                    given -> ingredients(right, given),
                    right));
        });
        return this;
    }

    private static Stream<String> namesIn(Tree tree) {
        return tree.kind() == Tree.Kind.NAME
                ? Stream.of(tree.text())
                : tree.parts().stream().flatMap(Sheet::namesIn);
    }

    private Tree parse(Deque<String> tokens) {
        Tree tree = operand(tokens);
        while (!tokens.isEmpty() && "+-*/^".contains(tokens.element())) {
            tree = Trees.binary(tree, tokens.pop(), operand(tokens));
        }
        return tree;
    }

    private Tree operand(Deque<String> tokens) {
        String word = tokens.pop();
        List<Tree> arguments = new ArrayList<>();
        if ("(".equals(tokens.peek())) {
            while (!tokens.pop().equals(")")) {
                arguments.add(parse(tokens));
            }
        }
        Tree.Kind kind = arguments.isEmpty()
                ? word.matches("\\d+") ? Tree.Kind.NUMBER : Tree.Kind.NAME
                : names.containsKey(word) ? Tree.Kind.CALL : Tree.Kind.BUILT_IN;
        return Tree.of(kind, word, arguments, span(word));
    }

    private Ingredients ingredients(Tree tree, Set<String> given) {
        Meaning meaning = given.contains(tree.text()) ? null : names.get(tree.text());
        return Ingredients.of(
                        tree.text(),
                        tree.parts().stream()
                                .map(part -> ingredients(part, given))
                                .toList())
                .and(meaning == null ? Ingredients.NONE : meaning.dependence());
    }

    public static Span span(String latex) {
        return new Span(new Source("t.tex", latex, null), 0, latex.length());
    }

    public Vocabulary vocabulary() {
        return new Vocabulary(names, times);
    }

    public Formulae formulae(Paper paper) {
        return paper.under(notations, vocabulary());
    }

    public String text(Reading reading) {
        return reading.sides().stream().map(new TreeText(notations)::of).collect(Collectors.joining(" = "));
    }

    /** Returns how a formula is read, as the right side of an equation. */
    public String read(String latex) {
        return text(formulae(Paper.NONE).typed(span("0=" + latex), vocabulary()).get(0))
                .substring("0 = ".length());
    }

    public void assertRead(String latex, String expected) {
        assertThat(read(latex)).isEqualToIgnoringWhitespace(expected);
    }

    /** Asserts it of several formulae, set apart by " @ ". */
    public void assertRefused(String formulae, String message) {
        for (String latex : formulae.split(" @ ", -1)) {
            assertThatThrownBy(() -> read(latex), latex)
                    .as(latex)
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining(message);
        }
    }

    /** The error must point at what follows the mark @. */
    public void assertRefusedAtMark(String marked, String message) {
        assertThatThrownBy(() -> read(marked.replace("@", ""))).isInstanceOfSatisfying(Fault.class, fault -> {
            assertThat(fault).hasMessageContaining(message);
            assertThat(fault.notice().orElseThrow().column())
                    .as(fault.getMessage())
                    .isEqualTo("0=".length() + marked.indexOf('@') + 1);
        });
    }
}
