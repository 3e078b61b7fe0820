package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * Sees from its text that an element clause such as a Wronski step is skew, which spares evaluating every element in
 * both orders. The body is multiplied out, once as written and once with its two labels exchanged, and the two must
 * cancel. Anything it does not understand makes it say no, and the elements are then compared as they come.
 */
final class EvidentSkewness {
    private static final int MOST_TERMS = 500;

    private final Symbols symbols;
    private final String first;
    private final String second;
    private boolean exchanged;
    private boolean understood = true;

    private EvidentSkewness(Symbols symbols, String first, String second) {
        this.symbols = symbols;
        this.first = first;
        this.second = second;
    }

    static boolean of(Statement.Clause clause, Symbols symbols) {
        List<Syntax> labels = clause.head().arguments();
        if (clause.condition() != null
                || !(labels.get(0) instanceof Syntax.Name i && labels.get(1) instanceof Syntax.Name j)
                || symbols.meaning(i.text()) != null
                || symbols.meaning(j.text()) != null) {
            return false;
        }
        EvidentSkewness test = new EvidentSkewness(symbols, i.text(), j.text());
        Map<List<String>, BigInteger> sum = test.terms(clause.body());
        test.exchanged = true;
        add(sum, test.terms(clause.body()), BigInteger.ONE);
        return test.understood && sum.isEmpty();
    }

    /** Returns the coefficient of each product of atoms, the atoms in sorted order. */
    private Map<List<String>, BigInteger> terms(Syntax syntax) {
        Map<List<String>, BigInteger> terms = new HashMap<>();
        if (syntax instanceof Syntax.Group group) {
            return terms(group.inner());
        } else if (syntax instanceof Syntax.Negation negation) {
            add(terms, terms(negation.operand()), BigInteger.ONE.negate());
        } else if (syntax instanceof Syntax.Binary binary) {
            return combined(binary);
        } else if (syntax instanceof Syntax.Call call) {
            addCall(call, terms);
        } else if (syntax instanceof Syntax.Name name) {
            String text = name.text();
            String other = text.equals(first) ? second : text.equals(second) ? first : text;
            terms.put(List.of(exchanged ? other : text), BigInteger.ONE);
        } else if (syntax instanceof Syntax.Literal literal) {
            terms.put(List.of(Rationals.format(literal.value())), BigInteger.ONE);
        } else {
            understood = false;
        }
        return terms;
    }

    private Map<List<String>, BigInteger> combined(Syntax.Binary binary) {
        Map<List<String>, BigInteger> left = terms(binary.left());
        Map<List<String>, BigInteger> right = terms(binary.right());
        switch (binary.operator()) {
            case PLUS -> add(left, right, BigInteger.ONE);
            case MINUS -> add(left, right, BigInteger.ONE.negate());
            case TIMES -> left = product(left, right);
            case DIVIDE -> left = product(left, Map.of(List.of("1/" + text(right)), BigInteger.ONE));
            default -> left = new HashMap<>(Map.of(List.of(text(left) + "^" + text(right)), BigInteger.ONE));
        }
        return left;
    }

    private void addCall(Syntax.Call call, Map<List<String>, BigInteger> terms) {
        Object meaning = symbols.meaning(call.callee().text());
        List<String> site = texts(call.site());
        List<String> arguments = texts(call.arguments());
        int sorted = 0;
        boolean skew = meaning instanceof Family;
        if (skew) {
            // Exchanging two lists need not change the sign.
            for (Syntax label : call.arguments()) {
                understood &= isOneLabel(label);
            }
            sorted = arguments.size();
        } else if (meaning instanceof GenericArray array && array.symmetry() != Statement.Symmetry.NONE) {
            sorted = Math.min(2, arguments.size());
            skew = array.symmetry() == Statement.Symmetry.SKEW;
        }
        boolean negative = false;
        for (int i = 1; i < sorted; i++) {
            for (int j = i; j > 0 && arguments.get(j - 1).compareTo(arguments.get(j)) > 0; j--) {
                Collections.swap(arguments, j - 1, j);
                negative ^= skew;
            }
        }
        terms.put(
                List.of(call.callee().text() + site + arguments), negative ? BigInteger.ONE.negate() : BigInteger.ONE);
    }

    private boolean isOneLabel(Syntax syntax) {
        if (syntax instanceof Syntax.Name name) {
            return name.text().equals(first)
                    || name.text().equals(second)
                    || symbols.meaning(name.text()) instanceof Symbols.LabelKind;
        }
        return syntax instanceof Syntax.Literal || syntax instanceof Syntax.Binary;
    }

    private List<String> texts(List<Syntax> parts) {
        List<String> texts = new ArrayList<>();
        for (Syntax part : parts) {
            texts.add(text(terms(part)));
        }
        return texts;
    }

    private static String text(Map<List<String>, BigInteger> terms) {
        List<String> texts = new ArrayList<>();
        for (Map.Entry<List<String>, BigInteger> term : terms.entrySet()) {
            texts.add(term.getValue().toString() + term.getKey());
        }
        Collections.sort(texts);
        return texts.toString();
    }

    private Map<List<String>, BigInteger> product(Map<List<String>, BigInteger> a, Map<List<String>, BigInteger> b) {
        Map<List<String>, BigInteger> product = new HashMap<>();
        understood &= (long) a.size() * b.size() <= MOST_TERMS;
        for (Map.Entry<List<String>, BigInteger> x : understood ? a.entrySet() : product.entrySet()) {
            for (Map.Entry<List<String>, BigInteger> y : b.entrySet()) {
                List<String> atoms = new ArrayList<>(x.getKey());
                atoms.addAll(y.getKey());
                Collections.sort(atoms);
                add(product, Map.of(atoms, x.getValue()), y.getValue());
            }
        }
        return product;
    }

    private static void add(Map<List<String>, BigInteger> sum, Map<List<String>, BigInteger> more, BigInteger times) {
        for (Map.Entry<List<String>, BigInteger> term : more.entrySet()) {
            BigInteger total = sum.getOrDefault(term.getKey(), BigInteger.ZERO)
                    .add(term.getValue().multiply(times));
            if (total.signum() == 0) {
                sum.remove(term.getKey());
            } else {
                sum.put(term.getKey(), total);
            }
        }
    }
}
