package org.taucheck.cli.generated;

import static org.taucheck.cli.generated.Tree.number;
import static org.taucheck.cli.generated.Tree.variable;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.taucheck.cli.generated.Tree.Kind;
import org.taucheck.cli.generated.Tree.Rule;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;

/**
 * A whole generated program. Its formula and its stencil are in n and k, and call {@code tau}, whose body is also given
 * with holes. The formula reads {@code tau} anywhere, and nests {@code step} in itself; the stencil reads it at shifts.
 */
public final class Sample {
    /** The sites of every claim, as {@link #LOOPS} lists them. */
    public static final Region REGION = Region.box(Site.of(-1, 0), Site.of(1, 1));

    public static final String LOOPS = " for n in -1..1, k in 0..1";

    private static final int CHOICES = 600;
    private static final Tree N = variable("n");
    private static final Tree K = variable("k");

    final List<Rule> definitions = new ArrayList<>();
    final List<Rule> elements = new ArrayList<>();
    final List<Rule> flows = new ArrayList<>();
    private final Tree tau;
    private final Tree formula;
    private final Tree stencil;

    private Sample(Grammar start) {
        define("N", List.of(), start.small());
        definitions.addAll(start.clauses("step", inside -> inside.integer(2)));
        addFlows(start);
        Grammar grammar = start.calling(Grammar::datum);
        definitions.addAll(grammar.clauses("f", inside -> inside.scalar(2)));
        grammar = grammar.calling(at -> Kind.CALL.named("f", at.integer(1), at.index()));
        addRecursion(grammar);
        grammar = grammar.calling(at -> Kind.CALL.named("r", at.index().mod(3), at.index()));
        if (!start.plain()) {
            addElements(start);
            grammar = grammar.calling(at -> at.family(at.index().mod(2)));
        }
        Tree i = variable("i");
        Tree shifted =
                Kind.CALL.named("f", variable("hole1").plus(i), grammar.small().times(variable("hole2")));
        tau = Kind.SUM.of(
                i,
                Kind.RANGE.of(number(0), number(1)),
                Tree.ALWAYS,
                shifted.plus(grammar.with("i").scalar(0)));
        define("tau", List.of(variable("hole1"), variable("hole2")), tau);
        Grammar atSite = grammar.with("n", "k");
        Tree nested = start.plain() ? N : Kind.CALL.named("step", N, Kind.CALL.named("step", K, atSite.index()));
        formula = atSite.calling(at -> tau(at.integer(1), at.index()))
                .scalar(3)
                .plus(tau(nested, K))
                .plus(Kind.CALL.named("f", atSite.index(), atSite.index()))
                .plus(Grammar.W);
        stencil = stencil(atSite);
    }

    /** Returns programs that use the whole grammar. */
    public static Arbitrary<Sample> whole() {
        return drawn(false);
    }

    /** Returns programs that {@link JavaFormulae} can translate. */
    public static Arbitrary<Sample> plain() {
        return drawn(true);
    }

    private static Arbitrary<Sample> drawn(boolean plain) {
        return Arbitraries.integers()
                .between(0, 9_999)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .list()
                .ofSize(CHOICES)
                .withoutEdgeCases()
                .map(choices -> new Sample(new Grammar(choices.iterator(), plain, List.of(), List.of())));
    }

    private void define(String name, List<Tree> patterns, Tree body) {
        definitions.add(new Rule(name, patterns, Tree.ALWAYS, body));
    }

    private void addFlows(Grammar grammar) {
        Tree i = variable("i");
        Tree j = variable("j");
        Tree skew = Kind.DATUM.named("a", i.plus(number(1)), j).plus(Kind.DATUM.named("a", i, j.plus(number(1))));
        flows.add(new Rule("x", List.of(), Tree.ALWAYS, grammar.scalar(0).plus(grammar.datum())));
        flows.add(
                new Rule("u", List.of(i), Tree.ALWAYS, grammar.with("i").datum().times(grammar.scalar(0))));
        flows.add(new Rule("a", List.of(i, j), Tree.ALWAYS, skew));
    }

    private void addRecursion(Grammar grammar) {
        Tree m = variable("m");
        Grammar inside = grammar.with("m", "i");
        Tree earlier = Kind.CALL.named("r", m.plus(number(-1)), inside.index());
        define("r", List.of(number(0), variable("i")), grammar.with("i").scalar(1));
        define("r", List.of(m, variable("i")), earlier.times(inside.datum()).plus(inside.scalar(1)));
    }

    private void addElements(Grammar grammar) {
        Tree m = variable("m");
        Tree i = variable("i");
        Tree j = variable("j");
        Grammar inside = grammar.with("i", "j");
        Tree upper = Kind.COMPARE.named("<", i, j);
        Tree earlier = Kind.FAMILY.of(m.plus(number(-1)), Kind.LIST.of(inside.index(), inside.index()));
        elements.add(new Rule(
                "P",
                List.of(m, Tree.LABEL, i),
                Tree.ALWAYS,
                grammar.with("m", "i").scalar(1)));
        elements.add(new Rule("P", List.of(number(0), i, j), upper, inside.scalar(1)));
        elements.add(new Rule("P", List.of(m, i, j), upper, earlier.plus(inside.datum())));
    }

    private static Tree tau(Tree first, Tree second) {
        return Kind.CALL.named("tau", first, second);
    }

    private static Tree stencil(Grammar grammar) {
        Tree i = variable("i");
        Tree j = variable("j");
        Tree pair = Kind.RANGE.of(number(0), number(1));
        Tree entry = tau(N.plus(i), K.plus(j)).plus(grammar.with("i", "j").scalar(0));
        Tree summand = grammar.with("i").scalar(2).times(tau(N.plus(grammar.small()), Kind.MINUS.of(K, i)));
        return Kind.DETERMINANT
                .of(i, pair, j, pair, entry)
                .plus(Kind.SUM.of(i, pair, Tree.ALWAYS, summand))
                .plus(Grammar.W);
    }

    public Tree formula() {
        return formula;
    }

    public Tree stencil() {
        return stencil;
    }

    /** Returns the body of {@code tau} as an argument for an equation. */
    public String tauWithHoles() {
        return tau.toString().replaceAll("hole\\d", "_");
    }

    /** Returns the declarations and the clauses, in which {@code value(n, k)} is the formula. */
    public String text() {
        StringBuilder text =
                new StringBuilder("param p\nparam x, w, z\nrandom u(i), a(i, j) skew, s(i, j) symmetric\nlabels d\n");
        definitions.forEach(rule -> text.append(line(rule.name() + patterns(rule.patterns()), rule)));
        flows.forEach(rule -> text.append(line("flow y: " + rule.name() + patterns(rule.patterns()), rule)));
        text.append(elements.isEmpty() ? "" : "pfaffian P\n");
        for (Rule rule : elements) {
            text.append(line(
                    "P[" + rule.patterns().get(0) + "]"
                            + patterns(rule.patterns().subList(1, 3)),
                    rule));
        }
        return text + "value(n, k) = " + formula + "\n";
    }

    private static String patterns(List<Tree> patterns) {
        return patterns.isEmpty() ? "" : "(" + Tree.commas(patterns).replace("(-1)", "-1") + ")";
    }

    private static String line(String head, Rule rule) {
        return head + " = " + rule.body() + rule.guard().asGuard() + "\n";
    }

    @Override
    public String toString() {
        return "\n" + text() + "# stencil: " + stencil + "\n";
    }
}
