package org.taucheck.benchmarks;

import java.util.List;
import org.taucheck.equations.dkp.Dkp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.equations.miwa.Miwa;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.Verifier;

/** Checks solutions that are written in Java, through what every release has of the API. */
final class JavaFamilies {
    static final int ORDER = 100;

    private JavaFamilies() {}

    public static void main(String[] args) {
        for (Solution solution : List.of(Dkp.solution(ORDER), Glv.relaxedSolution(ORDER), Miwa.solution(ORDER))) {
            if (!Verifier.seeded(1).withTrials(1).check(solution).isAsStated()) {
                throw new IllegalStateException("a family does not solve its equation");
            }
        }
    }
}
