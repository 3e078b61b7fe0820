package org.taucheck.latex.internal.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.latex.internal.tree.Notation;
import org.taucheck.latex.internal.tree.Tree;

/** Writes a tree as a {@code .tau} file would, with its notations put in and only the brackets that it needs. */
record TreeText(List<Notation> notations) {
    private static final List<String> LOOSEST_FIRST = List.of("and", "== != < <= > >=", "+ -", "* /", "neg", "^");

    String of(Tree tree) {
        return text(plain(tree, Map.of()));
    }

    private Tree plain(Tree tree, Map<String, Tree> values) {
        Tree inner =
                tree.with(tree.parts().stream().map(part -> plain(part, values)).toList());
        return switch (tree.kind()) {
            case NAME -> values.getOrDefault(tree.text(), tree);
            case GROUP -> inner.part(0);
            case NOTATION ->
                plain(
                        notations.get(Integer.parseInt(tree.text())).right(),
                        inner.parts().stream().collect(Collectors.toMap(Tree::text, argument -> argument.part(0))));
            default -> inner;
        };
    }

    private static int level(Tree tree) {
        String sign = tree.kind() == Tree.Kind.NEGATION ? "neg" : tree.kind() == Tree.Kind.BINARY ? tree.text() : "";
        return (int) LOOSEST_FIRST.stream()
                .takeWhile(signs -> !List.of(signs.split(" ")).contains(sign))
                .count();
    }

    private static String operand(Tree tree, int least) {
        return level(tree) < least ? "(" + text(tree) + ")" : text(tree);
    }

    private static String list(List<Tree> trees) {
        return trees.stream().map(TreeText::text).collect(Collectors.joining(", "));
    }

    private static String text(Tree tree) {
        List<Tree> parts = tree.parts();
        int level = level(tree);
        return switch (tree.kind()) {
            case CALL ->
                tree.text() + "("
                        + list(parts.stream().flatMap(TreeText::spliced).toList()) + ")";
            case BUILT_IN -> tree.text() + "(" + list(parts) + ")";
            case NEGATION -> "-" + operand(tree.part(0), level);
            case BINARY ->
                operand(tree.part(0), tree.text().equals("^") ? level + 1 : level) + " " + tree.text() + " "
                        + operand(
                                tree.part(1),
                                tree.text().equals("*") && tree.part(1).is(Tree.Kind.BINARY, "*") ? level : level + 1);
            case RANGE ->
                text(tree.part(0)) + ".." + text(tree.part(1)) + (parts.size() > 2 ? " by " + text(tree.part(2)) : "");
            case LIST -> "[" + list(parts) + "]";
            case LOOP -> tree.text() + " in " + text(tree.part(0));
            case GENERATOR -> {
                int loops = (int) parts.stream()
                        .filter(part -> part.kind() == Tree.Kind.LOOP)
                        .count();
                yield text(tree.part(0)) + " for " + list(parts.subList(1, loops + 1))
                        + (loops + 1 < parts.size() ? " if " + text(tree.part(loops + 1)) : "");
            }
            default -> tree.text();
        };
    }

    private static Stream<Tree> spliced(Tree argument) {
        boolean isPlainList = argument.kind() == Tree.Kind.LIST
                && argument.parts().stream().noneMatch(part -> part.kind() == Tree.Kind.GENERATOR);
        return isPlainList ? argument.parts().stream() : Stream.of(argument);
    }
}
