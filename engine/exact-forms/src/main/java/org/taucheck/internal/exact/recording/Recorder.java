package org.taucheck.internal.exact.recording;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.exact.roots.Radical;
import org.taucheck.internal.exact.roots.Surd;
import org.taucheck.internal.exact.solving.Solutions;
import org.taucheck.internal.exact.solving.SolvedSystem;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Evaluates the sites of one query into a circuit, solves for the unknowns in it and removes its roots and exponentials.
 * Each site is recorded once, for all trials and rings. Safe to share between threads.
 */
public final class Recorder {
    private static final int MOST_SHOWN = 12;

    /** Runs a task on the frame of a site, in an evaluation. */
    public interface Runner {
        <T> T run(Evaluation evaluation, int site, BiFunction<Workspace, long[], T> task);
    }

    private final Circuit circuit;
    private final Evaluation evaluation;
    private final ExactRecording recording;
    private final Probes probes;
    private final Runner runner;
    private final Node[] nodes;
    private final List<SolvedSystem> systems;
    private final Map<Integer, RecordedSite> sites = new ConcurrentHashMap<>();
    private final Map<Integer, ZeroDivisor> undefined = new HashMap<>();

    /** The function starts an evaluation of the query over a draw. */
    public Recorder(
            SizeLimits limits,
            Function<DrawnData<?>, Evaluation> start,
            Runner runner,
            Node[] nodes,
            CompiledConstraints constraints) {
        this.recording = new ExactRecording(limits);
        this.circuit = recording.circuit;
        this.evaluation = start.apply(recording.draw());
        this.probes = recording.probes;
        this.runner = runner;
        this.nodes = nodes;
        List<SolvedSystem> all = constraints.systems(evaluation, recording);
        this.systems = all;
        recording.solveBy(gate -> Solutions.forZeroTest(circuit, all, gate));
    }

    /** Does some work on the circuit at the expense of a draw. */
    private <T> T chargedTo(DrawnData<?> payer, int site, Supplier<T> work) {
        if (undefined.containsKey(site)) {
            throw undefined.get(site);
        }
        circuit.listen(gate -> payer.spend(1));
        try {
            return work.get();
        } catch (ZeroDivisor e) {
            undefined.put(site, e);
            throw e;
        }
    }

    /** Returns a site of a claim if it has been recorded, or null. */
    public @Nullable RecordedSite known(int site) {
        return sites.get(site);
    }

    /** Returns a site of a claim. The work, if it is still to do, counts as steps of the draw. */
    public synchronized RecordedSite site(int site, ClaimLayout layout, DrawnData<?> payer) {
        RecordedSite known = sites.get(site);
        if (known == null) {
            known = chargedTo(payer, site, () -> record(site, layout));
            sites.put(site, known);
        }
        return known;
    }

    private RecordedSite record(int site, ClaimLayout layout) {
        Domain.Defined<List<ScalarEquation<Object>>> evaluated =
                evaluate(site, (s, frame) -> ScalarLines.of(s, frame, nodes, layout));
        List<ScalarEquation<Gate>> free = evaluated.value().stream()
                .map(scalar -> scalar.map(Gate.class::cast))
                .toList();
        List<Gate> outputs = termsOf(free);
        FinalValues last = new FinalValues(recording, systems, outputs, evaluated.domain());
        Solutions solutions = last.solutions;
        if (layout.purpose() == ClaimLayout.Purpose.SAMPLE) {
            solutions.deepen();
        } else {
            solutions.deepenFor(
                    free.stream().map(ScalarEquation::residual).toList(),
                    layout.purpose() == ClaimLayout.Purpose.HOLD_UP_TO_SIGNS);
        }
        UnaryOperator<Gate> finalValue = last.values();
        List<ScalarEquation<Gate>> recorded =
                free.stream().map(scalar -> scalar.map(finalValue)).toList();
        solutions.keepNames(outputs);
        Map<String, Gate> shown =
                new TreeMap<>(Maps.transformValues(solutions.solvedValues(MOST_SHOWN), last.settings::of));
        Lowering lowering = new Lowering(circuit, probes);
        RecordedSite result = lowering.run(values -> new RecordedSite(circuit, values, recorded, shown, layout));
        result.droppedDivisors.addAll(last.confirm(takenByTrials(lowering, termsOf(recorded), result)));
        return result;
    }

    private <T> Domain.Defined<T> evaluate(int site, BiFunction<Workspace, long[], T> task) {
        return circuit.withDomain(() -> runner.run(evaluation, site, task));
    }

    private static List<Gate> termsOf(List<ScalarEquation<Gate>> scalars) {
        return scalars.stream().flatMap(scalar -> scalar.terms().stream()).toList();
    }

    /** Returns the test whether a quotient or a logarithm is still in a site, so that a trial would find it undefined. */
    private static Predicate<Gate> takenByTrials(Lowering lowering, List<Gate> terms, RecordedSite site) {
        Supplier<Set<Gate>> lowered = Suppliers.memoize(() -> new HashSet<>(Gate.below(terms, gate -> false)));
        Supplier<Set<Gate>> replayed = Suppliers.memoize(() -> new HashSet<>(site.replayed()));
        return step -> step.detail != Elementary.ARCTAN
                && lowered.get().contains(step)
                && (step.kind != Gate.Kind.INVERSE
                        || lowering.run(values -> values.of(step)).parts().values().stream()
                                .anyMatch(replayed.get()::contains));
    }

    private Domain.Defined<List<Gate>> gatesAt(int site) {
        List<Gate> gates = new ArrayList<>();
        Domain.Defined<Term> written = evaluate(
                site,
                (s, frame) -> ValueTerms.of(s, frame, nodes[0].place, nodes[0].eval(s, frame), gate -> {
                    gates.add((Gate) gate);
                    return Terms.ZERO;
                }));
        return new Domain.Defined<>(gates, written.domain());
    }

    /** A run of values reads best in one set of free data, so every window reaches back to the first site. */
    private List<Gate> gatesAtFirstSite() {
        try {
            return systems.isEmpty() ? List.of() : gatesAt(0).value();
        } catch (ZeroDivisor undefined) {
            return List.of();
        }
    }

    /** Returns what the first node gives at a site as a term, given how to write a rational gate. */
    public synchronized Term term(int site, DrawnData<?> payer, Function<Gate, Term> writer) {
        return chargedTo(payer, site, () -> {
            Domain.Defined<List<Gate>> gates = gatesAt(site);
            FinalValues last = new FinalValues(
                    recording,
                    systems,
                    Stream.concat(gates.value().stream(), gatesAtFirstSite().stream())
                            .toList(),
                    gates.domain());
            last.solutions.deepenSingleLines();
            last.confirm(step -> false);
            return written(site, last.values(), writer);
        });
    }

    private Term written(int site, UnaryOperator<Gate> finalValue, Function<Gate, Term> writer) {
        return runner.run(evaluation, site, (s, frame) -> {
            Object value = nodes[0].eval(s, frame);
            Term written = Lowering.forReading(circuit, probes)
                    .run(values -> ValueTerms.of(s, frame, nodes[0].place, value, gate -> {
                        Surd surd = values.of(finalValue.apply((Gate) gate));
                        values.requireNoBranch(surd);
                        return values.ring.spelling(surd, writer);
                    }));
            return ValueTerms.withExponentsJoined(ValueTerms.respelt(written, circuit::spelling));
        });
    }

    /** Returns the values of a task at a site as rational gates in the declared data, if they are such. */
    public synchronized Optional<List<Gate>> rational(
            int site, DrawnData<?> payer, BiFunction<Workspace, long[], List<Object>> task) {
        return chargedTo(payer, site, () -> {
            Domain.Defined<List<Object>> evaluated = evaluate(site, task);
            List<Gate> outputs =
                    evaluated.value().stream().map(Gate.class::cast).toList();
            FinalValues last = new FinalValues(recording, systems, outputs, evaluated.domain());
            last.confirm(step -> false);
            return new Lowering(circuit, probes).run(values -> {
                List<Surd> surds =
                        outputs.stream().map(last.values()).map(values::of).toList();
                return !values.transcendentals().isEmpty() || !surds.stream().allMatch(Surd::isRational)
                        ? Optional.empty()
                        : Optional.of(surds.stream()
                                .map(surd -> values.ring.part(surd, Radical.ONE))
                                .toList());
            });
        });
    }

    /** Returns the term that a recorded datum of some name stands for, or null. */
    public synchronized @Nullable Term spelling(String name) {
        return circuit.spelling(name);
    }

    /** Returns what the sites so far have taken as non-zero. */
    public synchronized List<Term> conditions() {
        return systems.stream().flatMap(system -> system.conditions().stream()).toList();
    }

    /** Says what was solved for at the sites so far, and what was taken as non-zero. */
    public synchronized List<String> notes() {
        return systems.stream().flatMap(system -> system.notes().stream()).toList();
    }
}
