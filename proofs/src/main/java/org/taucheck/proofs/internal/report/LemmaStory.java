package org.taucheck.proofs.internal.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.reading.Lemma;
import org.taucheck.proofs.internal.reading.Meaning;

/**
 * A closed form, with names for its counters.
 *
 * @param lemma the closed form
 * @param names those of the definition's own variables, where they fit
 */
record LemmaStory(Lemma lemma, SiteNames names) {
    /** Returns those that stand on their own. Of those for one kind of call, the most general and then the shortest is kept. */
    static List<LemmaStory> of(Derivation derivation) {
        Map<List<Object>, Lemma> best = new LinkedHashMap<>();
        Comparator<Lemma> merit = Comparator.<Lemma>comparingLong(lemma -> lemma.call().coordinates().stream()
                        .filter(AffineIndex::isConstant)
                        .count())
                .thenComparingLong(lemma -> lemma.value().deep().count());
        for (Lemma lemma : derivation.lemmas()) {
            if (lemma.isClosedForm()
                    && lemma.call().arguments().stream()
                            .allMatch(argument -> argument.isLabel() || argument instanceof Meaning.Scalar)
                    && lemma.value()
                            .deep()
                            .noneMatch(atom -> atom instanceof DataAtom entry
                                    && entry.array().variant() < 0)) {
                best.merge(
                        List.of(
                                lemma.call().symbol(),
                                lemma.call().arguments().stream()
                                        .map(Meaning::kind)
                                        .toList()),
                        lemma,
                        BinaryOperator.minBy(merit));
            }
        }
        return best.values().stream()
                .map(lemma -> new LemmaStory(lemma, namesFor(lemma)))
                .toList();
    }

    private static SiteNames namesFor(Lemma lemma) {
        List<Meaning> arguments = lemma.call().arguments();
        Map<Binder, Meaning> site = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < arguments.size(); i++) {
            int position = i;
            String wanted = lemma.call().symbol().clauses().stream()
                    .flatMap(clause -> Terms.freeVariables(clause.head().part(position)).stream())
                    .map(Binder::name)
                    .filter(name -> !name.equals(Binder.BLANK) && !taken.contains(name))
                    .findFirst()
                    .orElse("j");
            Meaning argument = arguments.get(i);
            (argument instanceof Meaning.Tag ? argument.coordinates().stream().map(Meaning::of) : Stream.of(argument))
                    .filter(each -> !each.isLabel() || !each.index().isConstant())
                    .forEach(each -> site.put(Binder.integer(Printer.freshName(wanted, taken)), each));
        }
        return new SiteNames(
                site,
                lemma.value().atoms().stream()
                        .flatMap(atom -> atom.counters().stream())
                        .toList());
    }

    Term call(FormWriter writer) {
        return lemma.call()
                .symbol()
                .call(lemma.call().arguments().stream().map(writer::term).toList());
    }
}
