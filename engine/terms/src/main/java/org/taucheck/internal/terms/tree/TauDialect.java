package org.taucheck.internal.terms.tree;

import java.util.List;
import java.util.StringJoiner;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.terms.tree.Printer.Level;
import org.taucheck.internal.terms.tree.Printer.Text;

/** The spelling of {@code .tau} files. Sums are tight inside a call's arguments, as in {@code tau(n+1, k)}. */
final class TauDialect implements Dialect {
    @Override
    public Text number(Term.Literal literal) {
        BigFraction value = literal.value();
        return new Text(
                RationalField.format(value),
                value.signum() < 0 ? Level.SIGNED : value.isInteger() ? Level.ATOM : Level.PRODUCT);
    }

    @Override
    public String name(String name) {
        return name;
    }

    @Override
    public String comma() {
        return ", ";
    }

    @Override
    public String sign(Printer printer, boolean minus) {
        return printer.isTight() ? (minus ? "-" : "+") : minus ? " - " : " + ";
    }

    @Override
    public String word(Operator operator) {
        return " " + operator.spelling() + " ";
    }

    @Override
    public String round(String inside) {
        return "(" + inside + ")";
    }

    @Override
    public String square(String inside) {
        return "[" + inside + "]";
    }

    @Override
    public String set(String range) {
        return range;
    }

    @Override
    public String range(List<String> parts) {
        return parts.get(0) + ".." + parts.get(1) + (parts.size() > 2 ? " by " + parts.get(2) : "");
    }

    @Override
    public Text product(Printer printer, Term.Product product) {
        StringBuilder text =
                new StringBuilder(printer.operand(product.part(0), Level.SIGNED).text());
        for (int i = 1; i < product.parts().size(); i++) {
            boolean divides = product.isInverted(i);
            text.append(divides ? '/' : '*')
                    .append(printer.trailing(product.part(i), divides ? Level.POWER : Level.PRODUCT)
                            .text());
        }
        return new Text(text.toString(), Level.PRODUCT);
    }

    @Override
    public Text power(Printer printer, Term base, Term exponent) {
        return new Text(
                printer.operand(base, Level.ATOM).text() + "^"
                        + printer.operand(exponent, Level.ATOM).text(),
                Level.POWER);
    }

    @Override
    public Text call(Printer printer, Term.Call call) {
        Printer tight = printer.inIndex();
        String site = call.site().isEmpty() ? "" : square(tight.list(call.site()));
        return new Text(printer.nameOf(call.symbol()) + site + round(tight.list(call.arguments())), Level.ATOM);
    }

    @Override
    public Text derivative(Printer printer, Term.Operation derivative) {
        return new Text(derivative.operator().spelling() + round(printer.list(derivative.parts())), Level.ATOM);
    }

    @Override
    public Text comprehension(Printer printer, Term.Comprehension loop) {
        String inside = printer.text(loop.body()).text() + " for " + loops(printer, loop.loops(), false);
        return new Text(
                loop.form() == Term.Comprehension.Form.LIST
                        ? square(inside)
                        : loop.form().spelling() + round(inside),
                Level.ATOM);
    }

    @Override
    public String loops(Printer printer, Loops loops, boolean stacked) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < loops.lists().size(); i++) {
            text.add(printer.nameOf(loops.variables().get(i)) + " in "
                    + printer.text(loops.lists().get(i)).text());
        }
        return text
                + (loops.guard() == null
                        ? ""
                        : " if " + printer.text(loops.guard()).text());
    }
}
