package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.FoldAtom;
import org.taucheck.proofs.internal.forms.Value;

/** States the steps of a proof as claims at a few sites, for {@code check}. */
public final class StepClaims {
    /**
     * One step.
     *
     * @param claim the step
     * @param comment what it is for, or an empty text if the one before says so
     */
    public record StepClaim(Assertion claim, String comment) {}

    private final String name;
    private final Rereading rereading;
    private final DerivedArrays arrays = new DerivedArrays();
    private final List<StepClaim> claims = new ArrayList<>();

    private StepClaims(String name, Rereading rereading) {
        this.name = name;
        this.rereading = rereading;
    }

    public static List<StepClaim> of(String name, Derivation derivation, Rereading rereading) {
        StepClaims steps = new StepClaims(name, rereading);
        for (LemmaStory lemma : LemmaStory.of(derivation)) {
            FormWriter writer = lemma.names().writer(steps.arrays::spelling);
            steps.add(
                    "closed_form",
                    lemma.call(writer),
                    writer.term(lemma.lemma().value()),
                    lemma.names(),
                    steps.claims.isEmpty() ? "Closed forms, by induction along the recursions." : "");
        }
        derivation
                .cases()
                .forEach(proved -> steps.addCase(
                        new CaseStory(proved, derivation.theorem()),
                        CaseSummaries.where(derivation.theorem(), proved.line(), proved.site())));
        return steps.claims;
    }

    private void add(String role, Term left, Term right, SiteNames names, String comment) {
        claims.add(new StepClaim(
                Assertion.of(name + "_" + (claims.size() + 1) + "_" + role, left, right, names.samples()), comment));
    }

    private void addCase(CaseStory story, String where) {
        FormWriter writer = story.names.writer(arrays::spelling);
        add(
                "case",
                story.instance().left(),
                story.instance().right(),
                story.names,
                "The claim" + (where.isEmpty() ? "." : ", for " + where + "."));
        Map<BlockPfaffian, Value> products = story.products();
        story.values(rereading.exact(), writer, products.keySet())
                .forEach((term, value) -> add(
                        "product",
                        term,
                        writer.term(value.replaced(products)),
                        story.names,
                        "Elimination gives a product."));
        addInductions(story.proved.inference(), writer, story.names);
        if (story.cores().isEmpty()) {
            return;
        }
        LabelTable table = story.table();
        CoreClaims families = new CoreClaims(story, table, writer);
        FormWriter bordered = writer.with(families.borderedCores(new ShortForms(story, rereading)));
        int first = claims.size();
        story.values(rereading.exact(), writer, story.originals())
                .forEach((term, value) -> add(
                        "value",
                        term,
                        bordered.term(table.inBorders(value)),
                        story.names,
                        claims.size() == first
                                ? "One family holds the stencil: each value is a border on the common core."
                                : ""));
        add(
                "identity",
                writer.with(families.complements())
                        .sum(table.inBorders(story.proved.inference().goal().value())
                                .numerator()),
                Terms.ZERO,
                story.names,
                "By the Schur complement, with generic values for the core and the new elements, the claim is "
                        + CaseSummaries.identity(story) + ".");
    }

    private void addInductions(Derivation.Inference inference, FormWriter writer, SiteNames names) {
        if (inference.argument() instanceof Argument.Induction induction) {
            Counter n = induction.counter();
            inference.goal().collected(atom -> atom instanceof FoldAtom && atom.mentions(n)).keySet().stream()
                    .flatMap(product -> product.atoms().stream())
                    .distinct()
                    .forEach(fold -> add(
                            "induction",
                            writer.with(n, writer.term(n.index().plus(1))).term(fold.value()),
                            writer.term(fold.value().shifted(n, 1)),
                            names,
                            "One step of the induction."));
        }
        inference.subgoals().forEach(subgoal -> addInductions(subgoal, writer, names));
    }
}
