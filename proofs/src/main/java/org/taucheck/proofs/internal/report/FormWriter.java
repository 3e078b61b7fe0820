package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.AnalyticAtom;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.FactoredValue;
import org.taucheck.proofs.internal.forms.FoldAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.PowerAtom;
import org.taucheck.proofs.internal.forms.ProductAtom;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.ListSegment;
import org.taucheck.proofs.internal.reading.Meaning;

/**
 * Turns normal forms back into terms.
 *
 * @param shown what some counters are shown as
 * @param counters the term for each counter that is shown
 * @param atoms terms for some atoms
 * @param data how an entry of an array is written
 */
record FormWriter(
        Map<Counter, AffineIndex> shown,
        Map<Counter, Term> counters,
        Map<FormAtom, Term> atoms,
        Function<DataAtom, Spelling> data) {
    private static final int MOST_TERMS_FACTORED = 30;

    /** Writes one entry, given a writer for what is inside it. */
    @FunctionalInterface
    interface Spelling {
        Term with(FormWriter writer);
    }

    /** Writes a weight as a polynomial in E, or in E1, E2, ..., in front of its entry. */
    static Spelling withOperators(DataAtom entry) {
        return writer -> {
            List<Term> factors = new ArrayList<>();
            for (int i = 0; i < entry.inner().size(); i++) {
                Term shift = Terms.datum(entry.inner().size() == 1 ? "E" : "E" + (i + 1), List.of());
                factors.add(writer.with(Map.of(NameAtom.SHIFT, shift))
                        .term(entry.inner().get(i)));
            }
            factors.add(entry.array().spelling().apply(writer.terms(entry.indices())));
            Term product = product(factors, List.of());
            return entry.isPlain() ? product : Terms.list(List.of(product));
        };
    }

    static Term number(long integer) {
        return integer < 0 ? Operator.NEGATE.of(Terms.number(-integer)) : Terms.number(integer);
    }

    FormWriter with(Counter counter, Term term) {
        Map<Counter, Term> more = new HashMap<>(counters);
        Map<Counter, AffineIndex> fewer = new HashMap<>(shown);
        more.put(counter, term);
        fewer.remove(counter);
        return new FormWriter(fewer, more, atoms, data);
    }

    FormWriter with(Map<? extends FormAtom, Term> names) {
        Map<FormAtom, Term> more = new HashMap<>(atoms);
        more.putAll(names);
        return new FormWriter(shown, counters, more, data);
    }

    List<Term> terms(List<AffineIndex> indices) {
        return indices.stream().map(this::term).toList();
    }

    Term term(Meaning meaning) {
        if (meaning instanceof Meaning.Tag tag) {
            return tag.symbol().call(terms(tag.coordinates()));
        } else if (meaning instanceof Meaning.Items items) {
            return Terms.list(items.segments().stream().map(this::term).toList());
        }
        return meaning.isLabel() ? term(meaning.index()) : term(meaning.value());
    }

    private Term term(ListSegment segment) {
        Counter counter = segment.counter();
        return counter == null
                ? term(segment.item())
                : loop(
                        Term.Comprehension.Form.LIST,
                        segment.length(),
                        t -> with(counter, t).term(segment.item()));
    }

    /** Returns a sum, a product or a list from 0 to {@code count - 1}. */
    Term loop(Term.Comprehension.Form form, AffineIndex count, UnaryOperator<Term> body) {
        Binder t = Binder.integer("t");
        return loop(form, t, count, body.apply(t.term()));
    }

    Term loop(Term.Comprehension.Form form, Binder variable, AffineIndex count, Term body) {
        return new Term.Comprehension(
                Origin.NONE,
                form,
                body,
                new Loops(List.of(variable), List.of(Operator.RANGE.of(Terms.ZERO, term(count.plus(-1)))), null));
    }

    Term term(AffineIndex given) {
        AffineIndex index = Rewrite.of(shown).in(given);
        Map<Term, Long> multiples = new LinkedHashMap<>();
        index.multiples().entrySet().stream()
                .sorted(Comparator.comparing(part -> part.getValue() < 0))
                .forEach(part -> multiples.put(nameOf(part.getKey()), part.getValue()));
        return new Affine(multiples, index.constant()).term();
    }

    private Term nameOf(Counter counter) {
        return Objects.requireNonNull(counters.get(counter), "a counter has no name");
    }

    /** Writes a short value as a product of its factors, and a long one as a sum over its denominator. */
    Term term(Value given) {
        Map<FormAtom, Value> moved = new HashMap<>();
        shown.forEach((counter, index) -> moved.put(counter, index.value()));
        Value value = given.replaced(moved);
        if (value.isZero()) {
            return Terms.ZERO;
        }
        if (value.numerator().size() > 1
                && value.atoms().stream().anyMatch(DeltaAtom.class::isInstance)
                && value.collected(DeltaAtom.class::isInstance).size() > 1) {
            return grouped(value, DeltaAtom.class::isInstance);
        }
        boolean factoring = value.numerator().size() <= MOST_TERMS_FACTORED;
        FactoredValue factors = FactoredValue.of(factoring ? value : value.reciprocalOfDenominator());
        List<Term> above = new ArrayList<>(List.of(
                Terms.number(new BigFraction(factors.number().getNumerator().abs()))));
        List<Term> below = new ArrayList<>(
                List.of(Terms.number(new BigFraction(factors.number().getDenominator()))));
        above.addAll(powers(factors.powers(), 1));
        below.addAll(powers(factors.powers(), -1));
        if (!factoring) {
            above.add(sum(value.numerator()));
        }
        Term size = product(above, below);
        if (factors.number().signum() > 0) {
            return size;
        }
        return size instanceof Term.Sum ? sum(value.numerator()) : Operator.NEGATE.of(size);
    }

    /** Writes a value as a polynomial in some atoms, with each coefficient factored and the positive ones first. */
    Term grouped(Value value, Predicate<FormAtom> chosen) {
        return Terms.sum(value.collected(chosen).descendingMap().entrySet().stream()
                .map(part -> term(part.getValue().times(part.getKey().value()).times(value.reciprocalWith(chosen))))
                .sorted(Comparator.comparing(summand -> summand.is(Operator.NEGATE)))
                .toList());
    }

    /** Writes the factors whose exponents have a sign. Powers of one base are joined. */
    private List<Term> powers(Map<AtomPolynomial, Integer> factors, int sign) {
        Map<Value, Value> exponents = new LinkedHashMap<>();
        factors.entrySet().stream()
                .sorted(Comparator.comparingInt(each -> rank(each.getKey())))
                .forEach(factor -> {
                    Value times = Value.of((long) sign * factor.getValue());
                    if (sign * factor.getValue() > 0) {
                        PowerAtom power = factor.getKey().asAtom() instanceof PowerAtom atom ? atom : null;
                        exponents.merge(
                                power == null ? factor.getKey().value() : power.base(),
                                power == null ? times : times.times(power.exponent()),
                                Value::plus);
                    }
                });
        List<Term> terms = new ArrayList<>();
        exponents.forEach((base, exponent) -> {
            FormAtom atom = base.numerator().asAtom();
            Term written = atom != null ? term(atom) : sum(base.numerator());
            terms.add(
                    exponent.equals(Value.ONE)
                            ? written
                            : Operator.POWER.of(
                                    written,
                                    AffineIndex.from(exponent).map(this::term).orElseGet(() -> term(exponent))));
        });
        return terms;
    }

    /** Signs and constants come first, and Pfaffians last. */
    private static int rank(AtomPolynomial factor) {
        FormAtom atom = factor.asAtom();
        if (atom == null) {
            return 2;
        }
        return atom.isSign()
                ? 0
                : atom instanceof BlockPfaffian || atom instanceof NameAtom
                        ? 5
                        : atom instanceof FoldAtom ? 4 : atom.indices().isEmpty() ? 1 : 3;
    }

    /** Writes a polynomial with its positive terms first. */
    Term sum(AtomPolynomial polynomial) {
        List<Term> summands = new ArrayList<>();
        polynomial.terms().descendingMap().entrySet().stream()
                .sorted(Comparator.comparing(each -> each.getValue().signum() < 0))
                .forEach(each -> {
                    Map<AtomPolynomial, Integer> factors = new LinkedHashMap<>();
                    each.getKey()
                            .atoms()
                            .forEach(atom -> factors.put(
                                    AtomPolynomial.of(atom), each.getKey().exponent(atom)));
                    Term size = product(
                            Terms.join(List.of(Terms.number(each.getValue().abs())), powers(factors, 1)), List.of());
                    summands.add(each.getValue().signum() < 0 ? Operator.NEGATE.of(size) : size);
                });
        return Terms.sum(summands);
    }

    /** Returns a quotient of products, without factors 1 and without products inside it. */
    static Term product(List<Term> above, List<Term> below) {
        UnaryOperator<List<Term>> flat = factors -> factors.stream()
                .flatMap(factor -> factor instanceof Term.Product chain
                                && IntStream.range(0, chain.parts().size()).noneMatch(chain::isInverted)
                        ? chain.parts().stream()
                        : Stream.of(factor))
                .filter(factor -> !factor.equals(Terms.ONE))
                .toList();
        return Terms.quotient(
                flat.apply(above), flat.apply(below).isEmpty() ? List.of() : List.of(Terms.product(flat.apply(below))));
    }

    private Term term(FormAtom atom) {
        Term named = atoms.get(atom);
        if (named != null) {
            return named;
        } else if (atom instanceof Counter counter) {
            return term(counter.index());
        } else if (atom instanceof DataAtom entry) {
            return data.apply(entry).with(this);
        } else if (atom instanceof DeltaAtom) {
            AffineIndex index = atom.indices().get(0);
            Counter newest = index.multiples().lastKey();
            return Builtins.call(
                    "delta", term(index.without(newest).times(-1)), term(index.minus(index.without(newest))));
        } else if (atom instanceof ProductAtom product
                && product.body().equals(product.counter().index().plus(1).value())) {
            return Builtins.call("factorial", term(product.count()));
        } else if (atom instanceof FoldAtom fold) {
            return loop(
                    fold instanceof SumAtom ? Term.Comprehension.Form.SUM : Term.Comprehension.Form.PRODUCT,
                    fold.count(),
                    t -> with(fold.counter(), t).term(fold.body()));
        } else if (atom instanceof AnalyticAtom function) {
            return Builtins.call(function.isExponential() ? "exp" : "log", term(function.argument()));
        } else if (atom instanceof NameAtom symbol) {
            return Terms.datum(symbol.letter(), Terms.numbers(symbol.number()));
        }
        throw new Refusal("a matrix inside another formula cannot be written out");
    }
}
