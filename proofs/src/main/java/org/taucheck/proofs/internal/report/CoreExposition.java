package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.ScaledPfaffian;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;

/** Tells a case with a common core: one family of labels, each value as a bordered core, and the identity that is left. */
final class CoreExposition {
    private final CaseStory story;
    private final Rereading rereading;
    private final Exposition.Page page;
    private final LabelTable table;
    private final ShortForms forms;
    private final String i;
    private final String j;
    private final FormWriter writer;
    private final Map<String, String> letters = new HashMap<>();

    CoreExposition(CaseStory story, Rereading rereading, Exposition.Page page) {
        this.story = story;
        this.rereading = rereading;
        this.page = page;
        this.table = story.table();
        this.forms = new ShortForms(story, rereading);
        this.i = story.names.fresh("i", "p");
        this.j = story.names.fresh("j", "q");
        this.writer = story.names
                .writer()
                .with(Counter.ROW, Binder.integer(i).term())
                .with(Counter.COLUMN, Binder.integer(j).term());
        Set<String> used = Terms.reachedFrom(story.line.sides()).stream()
                .map(symbol -> symbol.name().replaceAll("\\d+$", ""))
                .collect(Collectors.toSet());
        story.names.variables().forEach(variable -> used.add(variable.name()));
        used.add("E");
        for (String wanted : List.of("Q", "S", "K", "e", "f", "y")) {
            String others = wanted.equals(wanted.toUpperCase(Locale.ROOT)) ? "LRTUVWXYZ" : "gwzuvbxo";
            letters.put(
                    wanted,
                    (wanted + others)
                            .chars()
                            .mapToObj(Character::toString)
                            .filter(used::add)
                            .findFirst()
                            .orElse(wanted));
        }
    }

    void tell(String start) {
        page.add(start + introduction(), elements());
        Map<Term, Value> values = story.values(rereading.exact(), writer, story.originals());
        String how = CaseSummaries.preparation(story);
        page.add(
                notation() + (how.isEmpty() ? "Sorting the labels gives" : "By " + how + ","),
                values.entrySet().stream()
                        .map(each -> equation(Printer.latex().print(each.getKey()), table.inBorders(each.getValue())))
                        .toList());
        Value goal = story.proved.inference().goal().value();
        page.add(
                "So the claim is",
                List.of(inBorders(Typesetting.equation(
                        writer.with(placeholders())
                                .grouped(withoutFactors(table.inBorders(goal)), NameAtom.class::isInstance),
                        Terms.ZERO))));
        conclude(goal);
    }

    /** Leaves out what is common to all the terms, which is a sign or a power of a coefficient. */
    private static Value withoutFactors(Value goal) {
        PowerProduct content = goal.numerator().commonFactor();
        return goal.numerator()
                .value()
                .over(content.where(atom -> !(atom instanceof NameAtom)).value());
    }

    private String letter(String wanted) {
        return Objects.requireNonNull(letters.get(wanted));
    }

    private String name(Core core) {
        return letter("K") + "'".repeat(Math.max(0, story.cores().indexOf(core)));
    }

    private String name(LabelTable.Border border) {
        return letter(border.side() == LabelTable.Side.COLUMN ? "f" : "e")
                + (border.side() == LabelTable.Side.ANY
                                && table.borders.stream().anyMatch(each -> each.side() == LabelTable.Side.ROW)
                        ? "'"
                        : "")
                + "_{" + border.number() + "}";
    }

    /** The labels of the first run of a core are plain integers, unless a determinant's columns need no telling apart. */
    private String label(Core core, int run, String position) {
        boolean plain = core.matrix().runs().size() == 1
                || (core.matrix().runs().size() == 2
                        && table.values.values().stream()
                                .allMatch(each -> each.matrix().isDeterminant()));
        return (plain ? position : position + "^{(" + (run + 1) + ")}")
                + "'".repeat(story.cores().indexOf(core));
    }

    private String introduction() {
        List<String> cores = new ArrayList<>();
        for (Core core : story.cores()) {
            String ranges = core.matrix().runs().stream()
                    .map(run -> label(core, run, "0") + ",\\dots,"
                            + label(
                                    core,
                                    run,
                                    "{"
                                            + Printer.latex()
                                                    .print(writer.term(core.matrix()
                                                            .length(run)
                                                            .plus(-1)))
                                            + "}"))
                    .distinct()
                    .collect(Collectors.joining(",\\ "));
            cores.add("the labels $" + ranges + "$, which form the core $" + name(core) + "$");
        }
        boolean skew =
                table.values.values().stream().noneMatch(each -> each.matrix().isDeterminant());
        return "Define a " + (skew ? "skew-symmetric " : "") + "matrix $" + letter("Q") + "$ on "
                + String.join(", on ", cores)
                + (table.borders.isEmpty()
                        ? ""
                        : ", and on the border labels "
                                + table.borders.stream()
                                        .sorted(Comparator.comparing(LabelTable.Border::side))
                                        .map(border -> "$" + name(border) + "$")
                                        .collect(Collectors.joining(", ")))
                + ". Its elements are $0$, apart from";
    }

    private List<String> elements() {
        List<String> formulae = new ArrayList<>();
        BiConsumer<String, Value> add = (labels, value) -> {
            if (!value.isZero()) {
                formulae.add(Typesetting.equation(letter("Q") + "(" + labels + ")", writer.term(forms.of(value))));
            }
        };
        for (Core core : story.cores()) {
            BorderedMatrix matrix = BorderedMatrix.of(new ScaledPfaffian(Value.ONE, core.matrix()));
            for (int x : matrix.rows()) {
                matrix.columns().stream()
                        .filter(y -> matrix.isDeterminant() || x <= y)
                        .forEach(y -> add.accept(
                                label(core, x, i) + "," + label(core, y, j),
                                core.matrix().element(x, y)));
            }
        }
        for (LabelTable.Border border : table.borders) {
            for (int run = 0; run < border.rows().size(); run++) {
                if (border.side() == LabelTable.Side.COLUMN) {
                    add.accept(
                            label(border.core(), run, i) + "," + name(border),
                            border.rows().get(run));
                } else {
                    add.accept(
                            name(border) + "," + label(border.core(), run, j),
                            BlockPfaffian.transposed(border.rows().get(run)).negated());
                }
            }
        }
        table.corners.forEach((pair, corner) -> add.accept(name(pair.first()) + "," + name(pair.second()), corner));
        return formulae;
    }

    private String notation() {
        Set<Boolean> kinds = table.values.values().stream()
                .map(each -> each.matrix().isDeterminant())
                .collect(Collectors.toSet());
        return (kinds.contains(true)
                        ? "Write $\\langle R \\mid C \\rangle$ for the minor of $" + letter("Q")
                                + "$ on the rows $R$ and the columns $C$. "
                        : "")
                + (kinds.contains(false)
                        ? "Write $\\langle L \\rangle$ for the Pfaffian of $" + letter("Q") + "$ on the labels $L$. "
                        : "");
    }

    private String typeset(LabelTable.Bordered bordered) {
        Function<LabelTable.Side, String> labels = side -> Stream.concat(
                        bordered.on(side).stream().map(this::name),
                        bordered.core().matrix().blocks().isEmpty() ? Stream.empty() : Stream.of(name(bordered.core())))
                .collect(Collectors.joining(","));
        return bordered.matrix().isDeterminant()
                ? "\\langle " + labels.apply(LabelTable.Side.ROW) + " \\mid " + labels.apply(LabelTable.Side.COLUMN)
                        + " \\rangle"
                : "\\langle " + labels.apply(LabelTable.Side.ANY) + " \\rangle";
    }

    /** The printer has no term for a bordered core, so each is printed as a name of about its width, and then replaced. */
    private Map<FormAtom, Term> placeholders() {
        Map<FormAtom, Term> names = new HashMap<>();
        table.values
                .values()
                .forEach(bordered -> names.put(
                        table.symbol(bordered),
                        Terms.datum(
                                "?" + "x".repeat(2 * bordered.borders().size() + 2)
                                        + table.symbol(bordered).number() + "?",
                                List.of())));
        return names;
    }

    private String inBorders(String latex) {
        String text = latex;
        Map<FormAtom, Term> names = placeholders();
        for (LabelTable.Bordered bordered : table.values.values()) {
            text = text.replace(
                    Printer.latex().print(Objects.requireNonNull(names.get(table.symbol(bordered)))),
                    typeset(bordered));
        }
        return text;
    }

    private String equation(String left, Value right) {
        return inBorders(
                Typesetting.equation(left, writer.with(placeholders()).grouped(right, NameAtom.class::isInstance)));
    }

    private void conclude(Value goal) {
        boolean hankel = story.cores().stream().anyMatch(Core::isHankel);
        boolean cauchy = !hankel
                && story.cores().stream().anyMatch(core -> !core.relations().isEmpty());
        String name =
                CaseSummaries.identity(story).replace("Pluecker", "Pl\\\"ucker").replace("l-D", "l--D");
        String schur = (hankel
                        ? "The core is a Hankel matrix of generic moments, and so is invertible. "
                        : "Both sides are polynomials in the elements, so the core may be taken to be invertible. ")
                + "Dividing each factor by the core's own value then leaves the same expression in the Schur complement $"
                + letter("S") + "$ of the core, whose size is fixed";
        if (table.isIdentityOfAnyMatrix(goal)) {
            page.add(
                    "This is " + name + ", which holds for every matrix. " + schur + ", and there it can be expanded.",
                    List.of());
            return;
        }
        Map<FormAtom, Term> symbols = new LinkedHashMap<>();
        List<String> formulae = new ArrayList<>();
        table.complement.forEach((pair, value) -> {
            value.atoms().stream()
                    .filter(NameAtom.class::isInstance)
                    .forEach(atom ->
                            symbols.putIfAbsent(atom, Terms.datum(letter("y"), Terms.numbers(symbols.size() + 1L))));
            formulae.add(Typesetting.equation(
                    letter("S") + "(" + name(pair.first()) + "," + name(pair.second()) + ")",
                    writer.with(symbols).term(value)));
        });
        page.add(
                schur + ". Its elements are bilinear in the rows of the border"
                        + (hankel
                                ? ", and are related by the Christoffel--Darboux formula"
                                : cauchy
                                        ? ", and are related because the core is symmetric and commutes with a diagonal matrix up to a matrix of rank two"
                                        : story.cores().stream().anyMatch(Core::isSymmetric)
                                                ? ", and the core is symmetric"
                                                : "")
                        + ". So there are quantities $" + letter("y") + "_{" + i + "}$ with",
                formulae);
        page.add("With these the claim holds identically: it is " + name + ".", List.of());
    }
}
