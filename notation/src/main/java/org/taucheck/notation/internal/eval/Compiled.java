package org.taucheck.notation.internal.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.syntax.Spelling;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.verification.Claim;

/**
 * The public face of a program.
 *
 * @param program the compiled file
 */
public record Compiled(Program program) implements TauFile {
    @Override
    public TauFile with(String name, BigFraction value) {
        if (!program.settable().contains(name)) {
            throw cannotSet(name, program.settable());
        }
        Map<String, BigFraction> settings = new LinkedHashMap<>(program.settings());
        settings.put(name, value);
        return new Compiled(program.with(settings, program.limits()));
    }

    /** Returns the error for a name that is not among those that can be set. */
    public static InputException cannotSet(String name, Set<String> settable) {
        return new InputException("cannot set '" + name + "': it is not a param or a definition without arguments"
                + Spelling.advice(
                        name,
                        settable,
                        settable.isEmpty() ? "there are none" : "those are " + String.join(", ", settable)));
    }

    @Override
    public List<Claim> claims() {
        return List.copyOf(program.claims());
    }

    @Override
    public Claim claim(String name) {
        for (FileClaim claim : program.claims()) {
            if (claim.name().equals(name)) {
                return claim;
            }
        }
        throw noSuchClaim(name, program.claims());
    }

    /** Returns the error for a name that none of some claims has. */
    public static InputException noSuchClaim(String name, List<? extends Claim> claims) {
        List<String> names = claims.stream().map(Claim::name).distinct().toList();
        return new InputException("there is no claim '" + name + "'"
                + Spelling.advice(
                        name,
                        names,
                        names.isEmpty() ? "there are none" : "the claims are " + String.join(", ", names)));
    }

    @Override
    public List<String> equationNames() {
        return List.copyOf(program.equations().keySet());
    }

    @Override
    public Equation equation(String name) {
        List<Statement.EquationLine> lines = program.equations().get(name);
        if (lines == null) {
            throw new InputException(program.sources().get(0).name() + ": there is no equation '" + name + "'"
                    + Spelling.advice(name, equationNames(), "'taucheck equations FILE' lists them"));
        }
        return Workers.deep(() -> EquationReader.read(program, lines));
    }
}
