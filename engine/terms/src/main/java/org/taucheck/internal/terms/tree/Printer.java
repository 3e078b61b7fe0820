package org.taucheck.internal.terms.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Writes terms with no more brackets than they need. It knows precedence and keeps names apart; a {@link Dialect}
 * spells. Immutable.
 */
public final class Printer {
    /** How tightly a text binds, the loosest first. */
    enum Level {
        OR,
        AND,
        NOT,
        COMPARISON,
        RANGE,
        SUM,
        SIGNED,
        PRODUCT,
        POWER,
        ATOM
    }

    /** Printed text. It is open if it ends in a sign such as a big sigma, which would swallow a factor after it. */
    record Text(String text, Level level, boolean open) {
        Text(String text, Level level) {
            this(text, level, false);
        }
    }

    private final Dialect dialect;
    private final Map<Object, String> names;
    private final boolean tight;

    private Printer(Dialect dialect, Map<Object, String> names, boolean tight) {
        this.dialect = dialect;
        this.names = names;
        this.tight = tight;
    }

    /** Returns the printer of the {@code .tau} notation. What it prints reads back as the same formula. */
    public static Printer tau() {
        return new Printer(new TauDialect(), Map.of(), false);
    }

    /** As {@link #tau}, with no spaces in sums: {@code a+b}. */
    public static Printer tight() {
        return tau().inIndex();
    }

    /** Returns the printer that typesets as a paper would. */
    public static Printer latex() {
        return new Printer(new LatexDialect(), Map.of(), false);
    }

    /** Returns this printer with other names for some variables or symbols. */
    public Printer calling(List<?> things, List<String> newNames) {
        Map<Object, String> more = new HashMap<>(names);
        for (int i = 0; i < things.size(); i++) {
            more.put(things.get(i), newNames.get(i));
        }
        return new Printer(dialect, more, tight);
    }

    /** Returns a name that is not among those taken, and takes it. */
    public static String freshName(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 1; !taken.add(name); number++) {
            name = wanted + number;
        }
        return name;
    }

    /** Writes a term. */
    public String print(Term term) {
        return Terms.deeply(term, () -> text(term).text());
    }

    /** Writes {@code LEFT = RIGHT}. */
    public String print(Equality line) {
        return print(line.left()) + " = " + print(line.right());
    }

    /** Writes loops, without the word {@code for}. */
    public String print(Loops loops) {
        return dialect.loops(this, loops, false);
    }

    Printer inIndex() {
        return new Printer(dialect, names, true);
    }

    boolean isTight() {
        return tight;
    }

    String nameOf(Symbol symbol) {
        return names.getOrDefault(symbol, symbol.name());
    }

    String nameOf(Binder variable) {
        return names.getOrDefault(variable, variable.name());
    }

    Text text(Term term) {
        return term.accept(new Writer());
    }

    /** Writes a term, in brackets unless it binds at least so tightly. */
    Text operand(Term term, Level least) {
        Text text = text(term);
        return text.level().compareTo(least) < 0 ? bracketed(text) : text;
    }

    /** As {@link #operand}, after an operator, where a leading minus needs brackets too. */
    Text trailing(Term term, Level least) {
        Text text = operand(term, least);
        return text.text().startsWith("-") ? bracketed(text) : text;
    }

    Text bracketed(Text text) {
        return new Text(dialect.round(text.text()), Level.ATOM);
    }

    String list(List<Term> items) {
        StringJoiner text = new StringJoiner(dialect.comma());
        for (Term item : items) {
            text.add(text(item).text());
        }
        return text.toString();
    }

    /** Names a loop's variables so that they hide nothing that is used inside it. */
    private Printer inside(Term.Comprehension loop) {
        Set<String> taken = new HashSet<>();
        Terms.freeVariables(loop).forEach(variable -> taken.add(nameOf(variable)));
        Terms.callsIn(List.of(loop)).forEach(call -> taken.add(nameOf(call.symbol())));
        List<Binder> variables = loop.loops().variables();
        return calling(
                variables,
                variables.stream()
                        .map(variable -> freshName(variable.name(), taken))
                        .toList());
    }

    private final class Writer implements Term.Visitor<Text> {
        @Override
        public Text literal(Term.Literal literal) {
            return dialect.number(literal);
        }

        @Override
        public Text variable(Term.Variable variable) {
            return new Text(dialect.name(nameOf(variable.binder())), Level.ATOM);
        }

        @Override
        public Text call(Term.Call call) {
            return call.parts().isEmpty() && !call.calls(Symbol.Kind.FAMILY)
                    ? new Text(dialect.name(nameOf(call.symbol())), Level.ATOM)
                    : dialect.call(Printer.this, call);
        }

        @Override
        public Text sum(Term.Sum sum) {
            StringBuilder text =
                    new StringBuilder(operand(sum.part(0), Level.SIGNED).text());
            for (int i = 1; i < sum.parts().size(); i++) {
                text.append(dialect.sign(Printer.this, sum.isInverted(i)))
                        .append(trailing(sum.part(i), Level.PRODUCT).text());
            }
            return new Text(text.toString(), Level.SUM);
        }

        @Override
        public Text product(Term.Product product) {
            return dialect.product(Printer.this, product);
        }

        @Override
        public Text comprehension(Term.Comprehension loop) {
            return dialect.comprehension(inside(loop), loop);
        }

        @Override
        public Text operation(Term.Operation operation) {
            return switch (operation.operator()) {
                case NEGATE -> {
                    Text size = trailing(operation.part(0), Level.PRODUCT);
                    yield new Text("-" + size.text(), Level.SIGNED, size.open());
                }
                case POWER -> dialect.power(Printer.this, operation.part(0), operation.part(1));
                case RANGE ->
                    new Text(
                            dialect.range(operation.parts().stream()
                                    .map(end ->
                                            inIndex().operand(end, Level.SUM).text())
                                    .toList()),
                            Level.RANGE);
                case LIST -> new Text(dialect.square(list(operation.parts())), Level.ATOM);
                case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN ->
                    infix(operation, Level.COMPARISON, Level.RANGE);
                case AND -> infix(operation, Level.AND, Level.AND);
                case OR -> infix(operation, Level.OR, Level.OR);
                case NOT ->
                    new Text(
                            dialect.word(Operator.NOT).stripLeading()
                                    + operand(operation.part(0), Level.NOT).text(),
                            Level.NOT);
                case EVEN, ODD ->
                    new Text(
                            dialect.name(operation.operator().spelling()) + dialect.round(list(operation.parts())),
                            Level.ATOM);
                case DIFF, HIROTA -> dialect.derivative(Printer.this, operation);
            };
        }

        private Text infix(Term.Operation operation, Level level, Level operands) {
            Text right = operand(operation.part(1), operands);
            return new Text(
                    operand(operation.part(0), operands).text()
                            + dialect.word(operation.operator())
                            + (right.level() == Level.RANGE ? dialect.set(right.text()) : right.text()),
                    level);
        }
    }
}
