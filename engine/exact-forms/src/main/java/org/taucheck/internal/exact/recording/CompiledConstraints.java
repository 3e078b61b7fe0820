package org.taucheck.internal.exact.recording;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.compile.Linker;
import org.taucheck.internal.evaluator.compile.TermCompiler;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.RecordedFunctions;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.solving.LineSource;
import org.taucheck.internal.exact.solving.SolvedSystem;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** The equations that the data of some terms solve, compiled. Those that share an unknown form one system. */
public final class CompiledConstraints {
    private record CompiledLine(Node residual, int frameSize) {}

    private final List<List<Constraint>> groups = new ArrayList<>();
    private final IdentityHashMap<Constraint.Line, CompiledLine> lines = new IdentityHashMap<>();

    /** Compiles with a linker that has not finished. */
    public CompiledConstraints(List<Term> terms, Linker linker) {
        List<Constraint> all = Terms.reachedFrom(terms).stream()
                .flatMap(symbol -> Stream.ofNullable(symbol.constraint()))
                .distinct()
                .sorted((a, b) -> Integer.compare(used(a).size(), used(b).size()))
                .toList();
        for (Constraint constraint : all) {
            List<Constraint> group = new ArrayList<>();
            for (List<Constraint> earlier : List.copyOf(groups)) {
                if (!Collections.disjoint(earlier, used(constraint))) {
                    group.addAll(earlier);
                    groups.remove(earlier);
                }
            }
            group.add(constraint);
            groups.add(group);
            for (Constraint.Line line : constraint.lines()) {
                TermCompiler compiler = linker.compilerFor(List.of(line.residual()));
                Node residual = compiler.value(
                        line.residual(), compiler.declare(line.written().axes()));
                lines.put(line, new CompiledLine(residual, compiler.frameSize()));
            }
        }
    }

    /** Returns a constraint and those on the data that it uses. */
    private static Set<Constraint> used(Constraint constraint) {
        return Terms.reachedFrom(constraint.terms()).stream()
                .flatMap(symbol -> Stream.ofNullable(symbol.constraint()))
                .collect(Collectors.toSet());
    }

    /** Returns the systems that the data of some terms solve, in a circuit of their own. */
    public static List<SolvedSystem> systemsIn(List<Term> terms, SizeLimits limits) {
        Linker linker = new Linker();
        CompiledConstraints constraints = new CompiledConstraints(terms, linker);
        linker.finish();
        ExactRecording recording = new ExactRecording(limits);
        Evaluation evaluation =
                new Evaluation(recording.draw(), new Interner(linker.constants), linker.times(), limits, null);
        return constraints.systems(evaluation, recording);
    }

    List<SolvedSystem> systems(Evaluation evaluation, ExactRecording recording) {
        LineSource source = new LineSource() {
            @Override
            public List<Gate> residuals(Constraint.Line line, List<Long> site) {
                CompiledLine compiled = Objects.requireNonNull(lines.get(line));
                long[] frame = Arrays.copyOf(Longs.toArray(site), compiled.frameSize);
                return evaluation.run(
                        () -> line.title() + (site.isEmpty() ? "" : " at the site " + site),
                        line.written().span(),
                        s -> {
                            Object value = recording.freely(() -> compiled.residual.eval(s, frame));
                            return (value instanceof MatrixValue matrix ? matrix.entries() : List.of(value))
                                    .stream()
                                            .map(entry -> (Gate) compiled.residual.place.element(s, frame, entry))
                                            .toList();
                        });
            }

            @Override
            public Gate derivative(Gate gate, Map<Symbol, Integer> orders) {
                int[] counts = evaluation.times.stream()
                        .mapToInt(time -> orders.getOrDefault(time, 0))
                        .toArray();
                return (Gate) evaluation.run(
                        () -> "",
                        null,
                        s -> s.jetWorkspaces.derivative(
                                s,
                                counts,
                                above -> RecordedFunctions.in(above, Location.of(null))
                                        .lifted(gate)));
            }

            @Override
            public Gate atSettings(Gate gate) {
                return new Settings(recording).of(gate);
            }

            @Override
            public Gate weight(String name) {
                return recording.circuit.datum(Terms.datum(RecordedSite.WEIGHT + name, List.of()));
            }
        };
        return groups.stream()
                .map(group -> new SolvedSystem(group, source, recording.circuit, recording.probes))
                .toList();
    }
}
