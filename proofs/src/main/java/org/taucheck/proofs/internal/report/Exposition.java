package org.taucheck.proofs.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.NonzeroCondition;
import org.taucheck.proofs.internal.checker.ProductByElimination;
import org.taucheck.proofs.internal.checker.ScaledPfaffian;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataArray;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.Value;

/** Tells a proof as a paper would: the statement, the closed forms, and then each case. */
public final class Exposition {
    /** Receives a paragraph of LaTeX prose, and the displayed formulae that follow it. */
    @FunctionalInterface
    public interface Page {
        void add(String text, List<String> formulae);
    }

    private final Derivation derivation;
    private final Rereading rereading;
    private final Page page;

    private Exposition(Derivation derivation, Rereading rereading, Page page) {
        this.derivation = derivation;
        this.rereading = rereading;
        this.page = page;
    }

    public static void state(Theorem theorem, List<NonzeroCondition> conditions, Page page) {
        List<Term> region = Regions.conditions(theorem);
        page.add(
                StatedConditions.assumed(conditions)
                        + (region.isEmpty() ? "Wherever" : "For " + Typesetting.inline(region) + ", and wherever")
                        + (conditions.isEmpty() ? " no divisor vanishes," : " no other divisor vanishes,"),
                theorem.lines().stream()
                        .map(line -> Typesetting.equation(Affine.tidy(line.left()), Affine.tidy(line.right())))
                        .toList());
    }

    public static void prove(Derivation derivation, Rereading rereading, Page page) {
        Exposition exposition = new Exposition(derivation, rereading, page);
        exposition.tellLemmas();
        derivation.cases().forEach(proved -> exposition.tell(new CaseStory(proved, derivation.theorem())));
    }

    private void tellLemmas() {
        List<LemmaStory> lemmas = LemmaStory.of(derivation);
        if (lemmas.isEmpty()) {
            return;
        }
        List<DataAtom> entries = lemmas.stream()
                .flatMap(each -> each.lemma().value().deep())
                .filter(DataAtom.class::isInstance)
                .map(DataAtom.class::cast)
                .toList();
        StringBuilder text = new StringBuilder();
        if (entries.stream().anyMatch(entry -> !entry.isPlain())) {
            text.append(
                    "Within square brackets, let $E$ raise the index of the last factor by $1$, and $E_r$ its $r$-th index. ");
        }
        entries.stream()
                .map(DataAtom::array)
                .filter(array -> array.kind() == DataArray.Kind.MIRRORED)
                .map(array -> "Continue " + Typesetting.inline(Terms.datum(array.name(), List.of()))
                        + " from its upper triangle to a " + (array.symmetry() == Symmetry.SKEW ? "skew-" : "")
                        + "symmetric array. ")
                .distinct()
                .forEach(text::append);
        page.add(
                text + "Induction along the recursions gives",
                lemmas.stream()
                        .map(story -> {
                            FormWriter writer = story.names().writer();
                            return Typesetting.equation(
                                    story.call(writer),
                                    writer.term(story.lemma().value()));
                        })
                        .toList());
    }

    private void tell(CaseStory story) {
        List<Term> conditions = story.names.conditions();
        String start =
                (derivation.theorem().lines().size() > 1 ? "Take equation " + (story.proved.line() + 1) + ". " : "")
                        + (conditions.isEmpty()
                                        || derivation.cases().size()
                                                == derivation.theorem().lines().size()
                                ? ""
                                : "Let " + Typesetting.inline(conditions) + ". ");
        FormWriter writer = story.names.writer();
        if (!story.cores().isEmpty()) {
            new CoreExposition(story, rereading, page).tell(start);
        } else if (story.proved.inference().argument() instanceof Argument.Products products) {
            tellProducts(story, products, start, writer);
        } else {
            tell(story.proved.inference(), start, writer);
        }
    }

    private void tellProducts(CaseStory story, Argument.Products products, String start, FormWriter writer) {
        Term.Variable r = Binder.integer(story.names.fresh("r", "s")).term();
        Term.Variable i = Binder.integer(story.names.fresh("i", "p")).term();
        Term j = Binder.integer(story.names.fresh("j", "q")).term();
        String opening = start;
        Map<BlockPfaffian, Value> values = new HashMap<>();
        Map<FormAtom, Term> nested = new HashMap<>();
        for (Map.Entry<BlockPfaffian, ProductByElimination> each :
                products.eliminations().entrySet()) {
            ProductByElimination elimination = each.getValue();
            FormWriter staged =
                    writer.with(elimination.stage(), r).with(Counter.ROW, i).with(Counter.COLUMN, j);
            boolean skew = BlockPfaffian.isSkew(elimination.family());
            Value factors = elimination
                    .rowFactor()
                    .times(BlockPfaffian.transposed(skew ? elimination.rowFactor() : elimination.columnFactor()));
            page.add(
                    opening
                            + "Count rows and columns from $0$. Up to factors of its rows and columns, the matrix is the member "
                            + Typesetting.inline(Operator.EQUAL.of(r, Terms.ZERO)) + " of the family",
                    List.of(Typesetting.equation(
                            "K^{(" + Printer.latex().print(r) + ")}_{"
                                    + Printer.latex().print(i) + ","
                                    + Printer.latex().print(j) + "}",
                            staged.term(elimination.family()))));
            page.add(
                    (skew
                                    ? "Eliminate the first two labels."
                                    : "Clear the first row, by subtracting from each column a multiple of "
                                            + (elimination.byNeighbours() ? "the one before it." : "the first."))
                            + " What is left is the next member, with its elements multiplied by",
                    List.of(Printer.latex().print(staged.term(factors))));
            opening = "";
            AffineIndex size = each.getKey().size().decideQuotient(2);
            Value pivot = elimination.family().at(AffineIndex.ZERO, AffineIndex.of(skew ? 1 : 0));
            Value perRow =
                    skew ? elimination.rowFactor() : elimination.rowFactor().times(elimination.columnFactor());
            AffineIndex remaining =
                    size.plus(-1).minus(elimination.stage().index()).times(skew ? 2 : 1);
            NameAtom symbol = new NameAtom("product", nested.size());
            nested.put(
                    symbol,
                    staged.loop(
                            Term.Comprehension.Form.PRODUCT,
                            r.binder(),
                            size,
                            FormWriter.product(
                                    List.of(
                                            staged.term(pivot),
                                            perRow.equals(Value.ONE)
                                                    ? Terms.ONE
                                                    : staged.loop(
                                                            Term.Comprehension.Form.PRODUCT,
                                                            i.binder(),
                                                            remaining,
                                                            staged.term(perRow))),
                                    List.of())));
            values.put(
                    each.getKey(),
                    ScaledPfaffian.after(each.getKey(), elimination.steps())
                            .factor()
                            .times(skew ? Value.ONE : PowerAtom.reversal(size))
                            .times(symbol.value()));
        }
        page.add(
                "Repeating this gives",
                story.values(rereading.exact(), writer, values.keySet()).entrySet().stream()
                        .map(each -> Typesetting.equation(
                                each.getKey(),
                                writer.with(nested).term(each.getValue().replaced(values))))
                        .toList());
        tell(story.proved.inference().subgoals().get(0), "", writer);
    }

    private void tell(Derivation.Inference inference, String start, FormWriter writer) {
        if (inference.argument() instanceof Argument.Induction induction) {
            Term variable = Terms.freeVariables(writer.term(induction.counter().index()))
                    .iterator()
                    .next()
                    .term();
            boolean nested = inference.subgoals().stream().anyMatch(subgoal -> subgoal.argument() != null);
            page.add(
                    start + "The two sides now agree by induction on " + Typesetting.inline(variable)
                            + ". They do so at its first value, and at each step "
                            + (induction.multiple().equals(Value.ONE)
                                    ? "they gain the same terms"
                                    : "their difference, cleared of denominators and common factors, becomes a multiple of itself")
                            + (nested ? ", as a further induction of the same kind shows." : "."),
                    List.of());
        } else {
            page.add(
                    start
                            + (inference.argument() == null
                                    ? "With the definitions put in and like factors collected, the two sides are the same."
                                    : "The matrices have a fixed size, and expanding them makes the two sides the same."),
                    List.of());
        }
    }
}
