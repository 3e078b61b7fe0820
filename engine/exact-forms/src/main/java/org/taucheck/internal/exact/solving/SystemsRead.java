package org.taucheck.internal.exact.solving;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.exact.solving.WindowProblem.Depth;

/** The systems whose unknowns some gates read, each with those values. */
final class SystemsRead {
    private static final int MOST_CASES = 16 * WindowProblem.MOST_CASES;

    /** One system, with its general solution on the least window around the values. */
    record Part(SolvedSystem system, List<Indeterminate> read, WindowChoice windows, CaseSearch narrow) {}

    final List<Part> parts = new ArrayList<>();

    SystemsRead(List<SolvedSystem> systems, List<Gate> gates) {
        for (SolvedSystem system : systems) {
            List<Indeterminate> read = system.unknowns.in(gates);
            if (!read.isEmpty()) {
                WindowChoice windows = system.windows(read);
                parts.add(new Part(system, read, windows, windows.narrow(read, Depth.LINES)));
            }
        }
    }

    boolean areIn(Gate gate) {
        return parts.stream().anyMatch(part -> part.system.unknowns.areIn.test(gate));
    }

    /** Returns each choice of one case for every system. */
    List<JointCase> joint(Function<Part, List<Triangulation>> cases) {
        List<JointCase> all = List.of(JointCase.NONE);
        for (Part part : parts) {
            List<Triangulation> own = cases.apply(part);
            all = gathered(part, all, start -> Lists.transform(own, start::with));
        }
        return all;
    }

    /** Joins some lists of cases, or refuses at a system if there are too many. */
    static <T> List<JointCase> gathered(Part part, List<T> starts, Function<T, List<JointCase>> cases) {
        List<JointCase> all = new ArrayList<>();
        for (T start : starts) {
            all.addAll(cases.apply(start));
            if (all.size() > MOST_CASES) {
                throw part.system.error("with the other equations that the claim reads, these give more than "
                        + MOST_CASES + " cases, which is out of reach\nKeep only the factors that you mean.");
            }
        }
        return all;
    }

    /**
     * Returns the cases on windows that show whatever makes some gates zero. Where those are out of reach, the narrow
     * ones serve, and the report says so.
     *
     * @throws Fault if they show that there is no solution
     */
    List<JointCase> widestAround(List<Gate> gates) {
        return joint(part -> {
            List<Indeterminate> read = part.system.unknowns.in(gates);
            try {
                return (read.isEmpty() ? part.narrow : part.windows.widest(read).orElse(part.narrow)).all();
            } catch (Fault outOfReach) {
                outOfReach.rethrowUnlessLimit();
                part.system.note(
                        "every divisor is taken as non-zero: whether the lines further off make one zero is out of reach");
                return part.narrow.all();
            }
        });
    }

    /** Returns an error at the first system whose unknowns a gate reads. */
    Fault errorAt(Gate gate, String message) {
        return parts.stream()
                .filter(part -> part.system.unknowns.areIn.test(gate))
                .findFirst()
                .orElseThrow()
                .system
                .error(message);
    }

    /** Returns an error that names a case by what is zero in it, between two pieces of text. */
    Fault error(String before, JointCase solution, String after) {
        Part first = null;
        List<String> zeros = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (!solution.cases().get(i).choices.isEmpty()) {
                first = first == null ? part : first;
                zeros.add(part.system.describe(solution.cases().get(i), part.read));
            }
        }
        return (first == null ? parts.get(0) : first).system.error(before + String.join(" and ", zeros) + after);
    }
}
