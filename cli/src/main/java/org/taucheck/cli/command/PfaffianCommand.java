package org.taucheck.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.ProgressDisplay;
import org.taucheck.equations.Condensations;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.lattice.Ring;
import org.taucheck.notation.MatrixFile;
import org.taucheck.pfaffian.Matrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pfaffian",
        description = "Prints the exact Pfaffian of a skew-symmetric matrix.",
        footer = {"", "Example:  echo '[[0, 1/2], [-1/2, 0]]' | taucheck pfaffian -"})
final class PfaffianCommand implements Subcommand {
    enum Method {
        AUTO,
        EXPANSION,
        ELIMINATION,
        GLV,
        TODA
    }

    @Mixin
    private MatrixOptions options = new MatrixOptions();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (the default), expansion, elimination, or the condensation glv or toda.")
    private Method method = Method.AUTO;

    @Option(names = "--relax", paramLabel = "Q", description = "The relaxation factor of glv or toda; not 0.")
    private @Nullable String relaxation;

    @Option(
            names = "--alpha",
            paramLabel = "Q,Q,...",
            description = "The free parameters of glv, one for each row (default: all 1).")
    private @Nullable String alpha;

    @Option(names = "--upper", description = "Use the entries above the diagonal, and ignore the others.")
    private boolean upper;

    @Override
    public int run(Console console) {
        if (method != Method.GLV && method != Method.TODA && (relaxation != null || options.traced())) {
            throw Fault.of((options.traced() ? "--trace" : "--relax")
                    + " belongs to a condensation; add --method glv or --method toda");
        } else if (alpha != null && method != Method.GLV) {
            throw Fault.of("--alpha belongs to the glv condensation; add --method glv");
        }
        console.out().println(options.format(pfaffian(options.ring(), console)));
        return OK;
    }

    private <E> E pfaffian(Ring<E> ring, Console console) {
        MatrixFile file = options.read(console);
        Matrix<E> matrix = upper ? file.upperTriangle(ring) : file.skew(ring);
        try (ProgressDisplay progress = new ProgressDisplay(console, "pfaffian")) {
            Minors<E> kernels = Minors.inParallel(ring, progress);
            return switch (method) {
                case AUTO -> kernels.pfaffian(matrix.order(), matrix::get);
                case EXPANSION -> kernels.pfaffianByExpansion(matrix.order(), matrix::get);
                case ELIMINATION -> kernels.pfaffianByElimination(matrix.order(), matrix::get);
                case GLV -> condensations(ring, matrix.order(), console).glv(matrix);
                case TODA -> condensations(ring, matrix.order(), console).toda(matrix);
            };
        }
    }

    private <E> Condensations<E> condensations(Ring<E> ring, int order, Console console) {
        Condensations<E> condensations = options.condensations(ring, console);
        if (relaxation != null) {
            condensations = condensations.relaxedBy(MatrixOptions.number(ring, "--relax", relaxation));
        }
        if (alpha == null) {
            return condensations;
        }
        List<E> values = new ArrayList<>();
        for (String value : alpha.split(",", -1)) {
            values.add(MatrixOptions.number(ring, "--alpha", value));
        }
        if (values.size() != order) {
            throw Fault.of("--alpha needs " + order + " values, one for each row, but has " + values.size());
        }
        return condensations.withAlpha(values);
    }
}
