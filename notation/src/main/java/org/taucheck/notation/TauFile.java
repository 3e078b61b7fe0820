package org.taucheck.notation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;

/**
 * A compiled {@code .tau} file. Immutable; do not implement this interface. Every method that meets a fault in the
 * file throws an {@link InputException} that names the place and the cause.
 *
 * <pre>{@code
 * TauFile file = TauFile.read(Path.of("glv.tau")).with("N", 20);
 * List<Verdict> verdicts = Verifier.fresh().checkAll(file.claims());
 * }</pre>
 */
public interface TauFile {
    /** Reads a file and those it includes, in any common encoding. */
    static TauFile read(Path path) {
        return read(path, Limits.DEFAULT);
    }

    /** As {@link #read(Path)}, with other limits. */
    static TauFile read(Path path, Limits limits) {
        return Program.read(path, Map.of(), limits);
    }

    /** Compiles text, which messages will call {@code name}. It includes files relative to the working folder. */
    static TauFile parse(String name, String text) {
        return Program.compile(new Source(name, text, null), Map.of(), Limits.DEFAULT);
    }

    /** Returns this file with a number in place of a {@code param} or of a definition without arguments. */
    TauFile with(String name, BigFraction value);

    /** As {@link #with(String, BigFraction)}. */
    default TauFile with(String name, long value) {
        return with(name, new BigFraction(value));
    }

    /** Returns the claims and refutations in order. */
    List<Claim> claims();

    /** Returns the claim or refutation with this name. */
    Claim claim(String name);

    /** Returns the names of the file's own equations in order. */
    List<String> equationNames();

    /** Returns one of the file's own equations, which must read its unknowns at fixed shifts from the site. */
    Equation equation(String name);

    /** Returns what the file says within the rules, but is unlikely to mean. Each message starts with "warning". */
    List<Diagnostic> warnings();
}
