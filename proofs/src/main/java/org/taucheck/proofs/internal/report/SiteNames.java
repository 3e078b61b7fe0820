package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.reading.Meaning;

/** Names the counters of a case: by the loop variable that one of them is, up to a shift, and otherwise afresh. */
public final class SiteNames {
    private static final int SAMPLES = 2;

    private final Map<Counter, AffineIndex> shown = new LinkedHashMap<>();
    private final Map<Counter, Binder> binders = new LinkedHashMap<>();
    private final Map<Binder, Meaning> site;
    private final Set<String> taken = new HashSet<>();

    /** For the site of a case, or for the arguments of a lemma under the names that they should have. */
    SiteNames(Map<Binder, Meaning> site, Collection<Counter> others) {
        this.site = site;
        site.keySet().forEach(variable -> taken.add(variable.name()));
        site.forEach((variable, meaning) -> {
            AffineIndex index = integerOrZero(meaning);
            if (index.multiples().size() == 1
                    && index.stride() == 1
                    && !shown.containsKey(index.multiples().firstKey())) {
                Counter counter = index.multiples().firstKey();
                name(counter, variable, own -> own.plus(-index.constant()).times(index.multipleOf(counter)));
            }
        });
        Stream.concat(site.values().stream().flatMap(SiteNames::countersOf), others.stream())
                .forEach(counter -> {
                    if (!shown.containsKey(counter)) {
                        name(counter, Binder.integer(fresh("m", "r", "s", "h")), own -> own);
                    }
                });
    }

    private static AffineIndex integerOrZero(Meaning meaning) {
        return meaning instanceof Meaning.Scalar && meaning.isLabel() ? meaning.index() : AffineIndex.ZERO;
    }

    private static Stream<Counter> countersOf(Meaning meaning) {
        return meaning instanceof Meaning.Scalar scalar
                ? scalar.value().atoms().stream().flatMap(atom -> atom.counters().stream())
                : meaning.coordinates().stream().flatMap(index -> index.multiples().keySet().stream());
    }

    private void name(Counter counter, Binder variable, UnaryOperator<AffineIndex> inTheVariable) {
        Counter standIn = Counter.integer();
        binders.put(standIn, variable);
        shown.put(counter, inTheVariable.apply(standIn.index()));
    }

    /** Returns the first of some names that is not in use, and takes it. */
    String fresh(String... wanted) {
        return Printer.freshName(
                Arrays.stream(wanted)
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElse(wanted[0]),
                taken);
    }

    /** Returns a writer that knows these names, and shows weights as operators. */
    FormWriter writer() {
        return writer(FormWriter::withOperators);
    }

    /** Returns a writer that knows these names. */
    FormWriter writer(Function<DataAtom, FormWriter.Spelling> data) {
        Map<Counter, Term> terms = new HashMap<>();
        binders.forEach((standIn, variable) -> terms.put(standIn, variable.term()));
        return new FormWriter(shown, terms, Map.of(), data);
    }

    List<Binder> variables() {
        return List.copyOf(binders.values());
    }

    /** Returns the loop variables in these names. */
    Substitution substitution() {
        Map<Binder, Term> terms = new HashMap<>();
        site.forEach((variable, meaning) -> terms.put(variable, writer().term(meaning)));
        return Substitution.of(terms);
    }

    /** Returns loops over the first values of each counter. */
    Loops samples() {
        return samples(0, 0, SAMPLES);
    }

    /** Returns loops that start further on, by {@code skip} and for each counter {@code spread} more, with few values. */
    Loops samples(long skip, long spread, int more) {
        List<Term> lists = new ArrayList<>();
        shown.values().forEach(index -> {
            long direction = index.multiples().firstEntry().getValue();
            long first = (skip + spread * lists.size() - index.constant()) * direction;
            long last = first + direction * (lists.isEmpty() ? more : Math.max(0, more - 1));
            lists.add(Operator.RANGE.of(
                    FormWriter.number(Math.min(first, last)), FormWriter.number(Math.max(first, last))));
        });
        return new Loops(variables(), lists, null);
    }

    /** Returns the case as conditions, such as {@code n = 2*m+1}, {@code k >= 0} and {@code m >= 0}. */
    List<Term> conditions() {
        FormWriter writer = writer();
        List<Term> conditions = new ArrayList<>();
        site.forEach((variable, meaning) -> {
            if (!binders.containsValue(variable)) {
                conditions.add(Operator.EQUAL.of(variable.term(), writer.term(meaning)));
            }
        });
        shown.forEach((counter, index) -> {
            long direction = index.multiples().firstEntry().getValue();
            if (counter.isNatural()) {
                conditions.add((direction > 0 ? Operator.AT_LEAST : Operator.AT_MOST)
                        .of(
                                Objects.requireNonNull(
                                                binders.get(index.multiples().firstKey()))
                                        .term(),
                                FormWriter.number(-index.constant() * direction)));
            }
        });
        return conditions;
    }

    /** Returns a part of a region in words, leaving out what the whole region says too. */
    public static String describe(Map<Binder, Meaning> site, Theorem theorem) {
        Set<String> everywhere =
                Regions.conditions(theorem).stream().map(Regions::plain).collect(Collectors.toSet());
        SiteNames names = new SiteNames(site, List.of());
        List<Term> conditions = names.conditions();
        site.forEach((variable, meaning) -> {
            AffineIndex index = integerOrZero(meaning);
            if (index.stride() == 2
                    && index.multiples().size() == 1
                    && index.least().isPresent()
                    && site.values().stream()
                                    .flatMap(SiteNames::countersOf)
                                    .filter(index.multiples().firstKey()::equals)
                                    .count()
                            == 1) {
                everywhere.add(Regions.plain(
                        Operator.EQUAL.of(variable.term(), names.writer().term(index))));
                everywhere.add(Regions.plain(Operator.AT_LEAST.of(
                        names.writer().term(index.multiples().firstKey().index()), Terms.ZERO)));
                conditions.add(
                        0,
                        Terms.datum(
                                (index.constant() % 2 == 0 ? "even " : "odd ") + variable + " >= " + index.constant(),
                                List.of()));
            }
        });
        return conditions.stream()
                .map(Regions::plain)
                .filter(text -> !everywhere.contains(text))
                .collect(Collectors.joining(", "));
    }
}
