package org.taucheck.notation.internal.reprint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.resolve.Spelled;

/** Writes a term as a manuscript does: in the words of the old formula where it can, and otherwise by the notations. */
final class AuthorsLatex {
    private final List<Spelled> notations;
    /** The parts of the old formula that have a text of their own, by what they say. */
    private final Map<String, Term> written = new LinkedHashMap<>();

    AuthorsLatex(List<Term> old, List<Spelled> notations) {
        this.notations = notations;
        old.forEach(this::collect);
    }

    private void collect(Term term) {
        if (!(term instanceof Term.Chain)
                && !term.is(Operator.NEGATE)
                && isBalanced(term.span().text())) {
            written.putIfAbsent(term.toString(), term);
        }
        if (!(term instanceof Term.Comprehension)) {
            term.parts().stream().filter(part -> standsApart(part, term)).forEach(this::collect);
        }
    }

    /** Whether a part has a text of its own, and does not just come from the meaning of a symbol. */
    static boolean standsApart(Term part, Term whole) {
        return part.origin().span() != null
                && !part.outerSpan().equals(whole.span())
                && !part.span().equals(whole.outerSpan());
    }

    private static boolean isBalanced(String latex) {
        return latex.chars().filter(c -> c == '{').count()
                == latex.chars().filter(c -> c == '}').count();
    }

    /** Whether the old formula has this very term. */
    boolean isWritten(Term term) {
        return written.containsKey(term.toString());
    }

    String of(Term term) {
        return of(term, " ");
    }

    /** Writes an index, without spaces. */
    String index(Term term) {
        return of(term, "");
    }

    private String of(Term term, String space) {
        Term same = written.get(term.toString());
        String symbol = same != null ? same.span().text() : symbol(term);
        if (symbol != null) {
            return symbol;
        } else if (term instanceof Term.Sum sum && commonPair(sum) != null) {
            String pair = " " + commonPair(sum);
            return "(" + sum(sum, space).replace(pair, "") + ")" + pair;
        } else if (term instanceof Term.Sum sum) {
            return sum(sum, space);
        } else if (term instanceof Term.Product product) {
            return product(PrintedFactors.of(product));
        } else if (term.is(Operator.NEGATE)) {
            return "-" + factor(term.part(0));
        } else if (term.is(Operator.POWER)) {
            String base = of(term.part(0));
            return (!term.part(0).isArithmetic() && !base.contains("^") && base.matches("[^ ]*_[^ ]*|\\\\?\\w+")
                            ? base
                            : "(" + base + ")")
                    + "^" + script(index(term.part(1)));
        } else if (term.is(Operator.RANGE) && term.parts().size() == 2) {
            return index(term.part(0)) + ",\\dots," + index(term.part(1));
        }
        return term instanceof Term.Operation operation && operation.operator().differentiated() > 0
                ? derivative(operation)
                : Printer.latex().print(term);
    }

    private String sum(Term.Sum sum, String space) {
        StringBuilder text = new StringBuilder(of(sum.part(0), space));
        for (int i = 1; i < sum.parts().size(); i++) {
            text.append(space + (sum.isInverted(i) ? "-" : "+") + space + factor(sum.part(i)));
        }
        return text.toString();
    }

    /** Returns the {@code f\cdot g} on which Hirota's D acts at the end of every summand, if there is one. */
    private @Nullable String commonPair(Term.Sum sum) {
        Set<String> pairs = new HashSet<>();
        for (Term summand : sum.parts()) {
            Term last = summand;
            while (last instanceof Term.Product || last.is(Operator.NEGATE)) {
                last = last.part(last.parts().size() - 1);
            }
            pairs.add(last.is(Operator.HIROTA) && !isWritten(last) ? operands((Term.Operation) last) : "");
        }
        return pairs.size() == 1 && !pairs.contains("") ? pairs.iterator().next() : null;
    }

    private String derivative(Term.Operation derivative) {
        String sign = derivative.is(Operator.DIFF) ? "\\partial_" : "D_";
        return derivative.parts().stream()
                        .skip(derivative.operator().differentiated())
                        .map(time -> sign
                                + (time.is(Operator.POWER)
                                        ? script(index(time.part(0))) + "^" + script(index(time.part(1)))
                                        : script(index(time))))
                        .collect(Collectors.joining(" ", "", " "))
                + operands(derivative);
    }

    private String operands(Term.Operation derivative) {
        return derivative.parts().stream()
                .limit(derivative.operator().differentiated())
                .map(part -> part.isArithmetic() ? "(" + of(part) + ")" : of(part))
                .collect(Collectors.joining("\\cdot "));
    }

    static String script(String latex) {
        return latex.length() == 1 ? latex : "{" + latex + "}";
    }

    /** Writes a term that follows a sign, or is multiplied. */
    String factor(Term term) {
        String text = of(term);
        return (term instanceof Term.Sum && symbol(term) == null) || text.startsWith("-") ? "(" + text + ")" : text;
    }

    /** Writes a product as a fraction, followed by the factors that come after its last divisor. */
    String product(List<PrintedFactors.Factor> factors) {
        int end = IntStream.range(0, factors.size())
                        .filter(i -> factors.get(i).divides())
                        .max()
                        .orElse(-1)
                + 1;
        List<String> texts = new ArrayList<>();
        if (end > 0) {
            texts.add("\\frac{" + side(factors.subList(0, end), false) + "}{" + side(factors.subList(0, end), true)
                    + "}");
        }
        for (PrintedFactors.Factor each : factors.subList(end, factors.size())) {
            String text = texts.isEmpty() && each.term().is(Operator.NEGATE) ? of(each.term()) : factor(each.term());
            texts.add(!texts.isEmpty() && Character.isDigit(text.charAt(0)) ? "\\cdot " + text : text);
        }
        return String.join(" ", texts);
    }

    private String side(List<PrintedFactors.Factor> factors, boolean below) {
        List<PrintedFactors.Factor> side = factors.stream()
                .filter(each -> each.divides() == below)
                .map(each -> new PrintedFactors.Factor(each.term(), false))
                .toList();
        return side.isEmpty() ? "1" : side.size() == 1 ? of(side.get(0).term()) : product(side);
    }

    /** Writes a term as one symbol, if it is a shifted copy of one in the old formula, or fits a notation. */
    private @Nullable String symbol(Term term) {
        for (Term model : written.values()) {
            if (term instanceof Term.Call call
                    && model instanceof Term.Call other
                    && call.symbol().name().equals(other.symbol().name())
                    && !call.parts().isEmpty()
                    && call.parts().size() == other.parts().size()
                    && hasOwnIndices(model)) {
                return copy(model, term);
            }
        }
        for (Spelled notation : notations) {
            Map<String, String> values = new HashMap<>();
            if (!(notation.meaning() instanceof Term.Variable
                            && !notation.variables().isEmpty())
                    && fits(notation.meaning(), term, notation.variables(), values)) {
                return notation.latex().apply(values);
            }
        }
        return null;
    }

    private static boolean hasOwnIndices(Term call) {
        return call.parts().stream()
                        .allMatch(part -> standsApart(part, call)
                                && isBalanced(part.span().text()))
                && call.parts().stream().map(Term::span).distinct().count()
                        == call.parts().size();
    }

    private String copy(Term model, Term term) {
        StringBuilder text = new StringBuilder(model.span().text());
        IntStream.range(0, model.parts().size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -model.part(i).span().start()))
                .forEach(i -> {
                    Span old = model.part(i).span();
                    text.replace(
                            old.start() - model.span().start(),
                            old.end() - model.span().start(),
                            LatexChanges.same(model.part(i), term.part(i))
                                    ? old.text()
                                    : LatexChanges.fittedIndex(old, index(term.part(i))));
                });
        return text.toString();
    }

    private boolean fits(Term pattern, Term term, List<Binder> variables, Map<String, String> values) {
        List<Binder> own = Terms.freeVariables(pattern).stream()
                .filter(variables::contains)
                .toList();
        if (own.isEmpty()) {
            return Affine.tidy(Terms.list(List.of(pattern)))
                    .toString()
                    .equals(Affine.tidy(Terms.list(List.of(term))).toString());
        } else if (pattern instanceof Term.Variable || (own.size() == 1 && Affine.of(pattern) != null)) {
            Term value = pattern instanceof Term.Variable
                    ? term
                    : solved(Objects.requireNonNull(Affine.of(pattern)), own.get(0), Affine.of(term));
            return value != null
                    && values.computeIfAbsent(own.get(0).name(), name -> index(value))
                            .equals(index(value));
        }
        return pattern instanceof Term.Call wanted
                && term instanceof Term.Call call
                && wanted.symbol().name().equals(call.symbol().name())
                && argumentsFit(wanted, call, variables, values);
    }

    private boolean argumentsFit(Term.Call wanted, Term.Call call, List<Binder> variables, Map<String, String> values) {
        if (wanted.calls(Symbol.Kind.FAMILY)
                && wanted.arguments().size() == 1
                && wanted.arguments().get(0) instanceof Term.Variable list) {
            values.put(
                    list.binder().name(),
                    call.arguments().stream().map(this::index).collect(Collectors.joining(",")));
            return IntStream.range(0, wanted.site().size())
                    .allMatch(i -> fits(wanted.part(i), call.part(i), variables, values));
        }
        return wanted.parts().size() == call.parts().size()
                && IntStream.range(0, call.parts().size())
                        .allMatch(i -> fits(wanted.part(i), call.part(i), variables, values));
    }

    /** Solves {@code a*variable + b = value} in integers. */
    private static @Nullable Term solved(Affine pattern, Binder variable, @Nullable Affine value) {
        long multiple = pattern.multiples().getOrDefault(variable.term(), 0L);
        if (value == null
                || multiple == 0
                || pattern.multiples().size() > 1
                || (value.constant() - pattern.constant()) % multiple != 0
                || value.multiples().values().stream().anyMatch(each -> each % multiple != 0)) {
            return null;
        }
        Map<Term, Long> multiples = new LinkedHashMap<>(value.multiples());
        multiples.replaceAll((name, each) -> each / multiple);
        return new Affine(multiples, (value.constant() - pattern.constant()) / multiple).term();
    }
}
