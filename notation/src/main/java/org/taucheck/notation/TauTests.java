package org.taucheck.notation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.program.FaultyClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/**
 * Turns {@code .tau} files into dynamic tests for JUnit 5, which must be on the class path.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; formulae() {
 *     return TauTests.in("src/test/tau");
 * }
 * </pre>
 */
public final class TauTests {
    private TauTests() {}

    /** As {@link #in(Path, Verifier)}, on a fresh seed, which a failure reports. */
    public static Stream<DynamicNode> in(String fileOrFolder) {
        return in(Path.of(fileOrFolder), Verifier.fresh());
    }

    /**
     * Returns a container for each file that {@code taucheck check} would read, with a test for each claim and each
     * refutation. A claim that has an error fails with it, and so does the one test of a file that cannot be read.
     *
     * @throws InputException if a folder has no {@code .tau} file
     */
    public static Stream<DynamicNode> in(Path fileOrFolder, Verifier verifier) {
        List<DynamicNode> nodes = new ArrayList<>();
        List<Program> programs = new ArrayList<>();
        for (Path file : TauFiles.find(List.of(fileOrFolder))) {
            try {
                programs.add(Program.readSparingClaims(file, Map.of(), Limits.DEFAULT));
            } catch (InputException fault) {
                nodes.add(failing(file.toString(), fault));
            }
        }
        for (Program program : programs) {
            Source source = program.sources().get(0);
            if (program.isIdleAmong(programs)) {
                nodes.add(failing(source.name(), program.noClaim()));
            } else if (!program.claimNames().isEmpty()) {
                nodes.add(DynamicContainer.dynamicContainer(
                        source.name(),
                        Objects.requireNonNull(source.path()).toUri(),
                        Stream.concat(
                                program.fileClaims().stream().map(claim -> test(claim, source, verifier)),
                                program.faultyClaims().stream().map(TauTests::failing))));
            }
        }
        return nodes.stream();
    }

    private static DynamicTest failing(FaultyClaim claim) {
        return failing(title(claim.refutation(), claim.name()), claim.fault());
    }

    private static String title(boolean refutation, String name) {
        return (refutation ? "refute " : "claim ") + name;
    }

    private static DynamicTest failing(String name, Throwable fault) {
        return DynamicTest.dynamicTest(name, () -> {
            throw fault;
        });
    }

    private static DynamicTest test(Claim claim, Source file, Verifier verifier) {
        return DynamicTest.dynamicTest(title(claim.isRefutation(), claim.name()), () -> {
            Verdict verdict = verifier.check(claim);
            if (!verdict.isAsStated()) {
                throw new AssertionError((claim.isRefutation() ? "a refute must fail, but " : "") + verdict
                        + "\n    replay: Verifier.seeded(" + verdict.seed() + "L), on " + file.name());
            }
        });
    }
}
