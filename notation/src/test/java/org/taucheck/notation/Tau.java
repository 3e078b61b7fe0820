package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Shorthand for tests of the notation. In their texts a semicolon ends a line. */
final class Tau {
    private Tau() {}

    static TauFile file(String text) {
        return TauFile.parse("t.tau", text.replace("; ", "\n").replace(';', '\n'));
    }

    static Verdict verdict(String text) {
        return Verifier.seeded(3).checkAll(file(text).claims()).get(0);
    }

    /** Asserts that LEFT = RIGHT holds, and that it fails once 1 is added to one side. */
    static void assertTrueAndSharp(String definitions, String equality) {
        String start = definitions + (definitions.isEmpty() ? "" : "\n") + "claim c: ";
        assertThat(verdict(start + "1 + " + equality.replaceFirst(" = ", " = 1 + "))
                        .outcome())
                .as(equality)
                .isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(verdict(start + "1 + " + equality).outcome())
                .as("1 + " + equality)
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    static String error(String text) {
        try {
            return "no error, but " + verdict(text);
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
