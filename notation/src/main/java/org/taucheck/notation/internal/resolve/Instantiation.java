package org.taucheck.notation.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.latex.internal.tree.Vocabulary;
import org.taucheck.notation.internal.syntax.Syntax;

/** Puts values for the variables of a notation's right side. Its own loops never capture a name of theirs. */
final class Instantiation {
    private final @Nullable Span place;
    private final Vocabulary names;

    /** All that is not a value is moved to the place, if one is given. */
    Instantiation(@Nullable Span place, Vocabulary names) {
        this.place = place;
        this.names = names;
    }

    /** Returns the names that some syntax uses as values, and does not bind. */
    static Set<String> freeNames(Syntax syntax) {
        Set<String> free = new LinkedHashSet<>();
        if (syntax instanceof Syntax.Name name) {
            free.add(name.text());
        } else if (syntax instanceof Syntax.Generator generator) {
            Set<String> bound = new HashSet<>();
            Consumer<Syntax> inside = part -> freeNames(part).stream()
                    .filter(name -> !bound.contains(name))
                    .forEach(free::add);
            for (Syntax.Loop loop : generator.loops().loops()) {
                inside.accept(loop.list());
                bound.add(loop.variable().text());
            }
            Stream.of(generator.body(), generator.loops().condition())
                    .filter(Objects::nonNull)
                    .forEach(inside);
        } else {
            syntax.children().forEach(child -> free.addAll(freeNames(child)));
        }
        return free;
    }

    Syntax of(Syntax syntax, Map<String, Syntax> values) {
        Span span = at(syntax.span());
        if (syntax instanceof Syntax.Literal literal) {
            return new Syntax.Literal(span, literal.value());
        } else if (syntax instanceof Syntax.Name name) {
            return values.getOrDefault(name.text(), new Syntax.Name(span, name.text()));
        } else if (syntax instanceof Syntax.Call call) {
            return new Syntax.Call(
                    span,
                    new Syntax.Name(at(call.callee().span()), call.callee().text()),
                    all(call.site(), values),
                    arguments(call, values));
        } else if (syntax instanceof Syntax.Negation negation) {
            return new Syntax.Negation(span, of(negation.operand(), values));
        } else if (syntax instanceof Syntax.Not not) {
            return new Syntax.Not(span, of(not.operand(), values));
        } else if (syntax instanceof Syntax.Binary binary) {
            return new Syntax.Binary(
                    span, binary.operator(), at(binary.sign()), of(binary.left(), values), of(binary.right(), values));
        } else if (syntax instanceof Syntax.Group group) {
            return new Syntax.Group(span, of(group.inner(), values));
        } else if (syntax instanceof Syntax.Range range) {
            return new Syntax.Range(
                    span,
                    of(range.from(), values),
                    of(range.to(), values),
                    range.step() == null ? null : of(range.step(), values));
        } else if (syntax instanceof Syntax.Between between) {
            return new Syntax.Between(
                    span, of(between.from(), values), between.raised(), of(between.to(), values), between.lowered());
        } else if (syntax instanceof Syntax.Brackets brackets) {
            return new Syntax.Brackets(span, all(brackets.items(), values));
        } else if (syntax instanceof Syntax.Generator generator) {
            return generator(generator, values);
        }
        throw syntax.span()
                .error("this has no place in a notation; for a variable use the letter that stands on the left");
    }

    private Span at(Span own) {
        return place == null ? own : place;
    }

    private List<Syntax> all(List<Syntax> items, Map<String, Syntax> values) {
        return items.stream().map(item -> of(item, values)).toList();
    }

    /** A list of labels is spliced at once, as if it had been typed there. */
    private List<Syntax> arguments(Syntax.Call call, Map<String, Syntax> values) {
        List<Syntax> arguments = all(call.arguments(), values);
        return names.is(call.callee().text(), Vocabulary.Role.PFAFFIAN)
                ? arguments.stream()
                        .flatMap(label -> isPlainList(label) ? label.children().stream() : Stream.of(label))
                        .toList()
                : arguments;
    }

    private static boolean isPlainList(Syntax syntax) {
        return syntax instanceof Syntax.Brackets
                && syntax.children().stream().noneMatch(Syntax.Generator.class::isInstance);
    }

    private Syntax generator(Syntax.Generator generator, Map<String, Syntax> values) {
        Set<String> taken = freeNames(generator);
        values.values().forEach(value -> taken.addAll(freeNames(value)));
        Map<String, Syntax> inner = new HashMap<>(values);
        List<Syntax.Loop> loops = new ArrayList<>();
        for (Syntax.Loop loop : generator.loops().loops()) {
            Syntax.Name variable = new Syntax.Name(
                    at(loop.variable().span()),
                    Printer.freshName(loop.variable().text(), taken));
            loops.add(new Syntax.Loop(variable, of(loop.list(), inner)));
            inner.put(loop.variable().text(), variable);
        }
        Syntax condition = generator.loops().condition();
        return new Syntax.Generator(
                at(generator.span()),
                of(generator.body(), inner),
                new Syntax.Loops(loops, condition == null ? null : of(condition, inner)));
    }
}
