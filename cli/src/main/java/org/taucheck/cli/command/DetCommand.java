package org.taucheck.cli.command;

import org.jspecify.annotations.Nullable;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.ProgressDisplay;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.lattice.Ring;
import org.taucheck.pfaffian.Matrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "det",
        description = "Prints the exact determinant of a matrix, or its lambda-determinant.",
        footer = {"", "Example:  echo '[1 2; 3 4]' | taucheck det - --lambda 2"})
final class DetCommand implements Subcommand {
    enum Method {
        AUTO,
        DODGSON
    }

    @Mixin
    private MatrixOptions options = new MatrixOptions();

    @Option(names = "--method", paramLabel = "METHOD", description = "auto (the default), or the condensation dodgson.")
    private Method method = Method.AUTO;

    @Option(
            names = "--lambda",
            paramLabel = "Q",
            description = "Print the lambda-determinant, by condensation; -1 gives the determinant.")
    private @Nullable String lambda;

    @Override
    public int run(Console console) {
        if (options.traced() && method == Method.AUTO && lambda == null) {
            throw Fault.of("--trace belongs to a condensation; add --method dodgson");
        }
        console.out().println(options.format(determinant(options.ring(), console)));
        return OK;
    }

    private <E> E determinant(Ring<E> ring, Console console) {
        Matrix<E> matrix = options.read(console).square(ring);
        if (lambda != null) {
            E factor = MatrixOptions.number(ring, "--lambda", lambda);
            return options.condensations(ring, console).lambdaDeterminant(matrix, factor);
        } else if (method == Method.DODGSON) {
            return options.condensations(ring, console).dodgson(matrix);
        }
        try (ProgressDisplay progress = new ProgressDisplay(console, "det")) {
            return Minors.inParallel(ring, progress).determinant(matrix.order(), matrix::get);
        }
    }
}
