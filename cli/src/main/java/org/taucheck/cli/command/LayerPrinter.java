package org.taucheck.cli.command;

import java.io.PrintWriter;
import java.util.Map;
import org.taucheck.equations.Condensations;
import org.taucheck.lattice.Site;

/** Prints the layers of a condensation, a value on each line and a blank line after each layer. */
final class LayerPrinter<E> implements Condensations.Listener<E> {
    private final PrintWriter out;

    LayerPrinter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void layer(String field, int n, Map<Site, E> values) {
        StringBuilder layer = new StringBuilder();
        values.forEach((site, value) -> layer.append(field)
                .append(site)
                .append(" = ")
                .append(MatrixOptions.exact(value))
                .append(System.lineSeparator()));
        if (!values.isEmpty()) {
            out.println(layer);
        }
    }

    @Override
    public void detour(String explanation) {
        out.println("# " + explanation);
    }
}
