package org.taucheck.lattice.internal.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.algebraic.Radical;
import org.taucheck.lattice.internal.algebraic.Surd;
import org.taucheck.lattice.internal.circuit.Balance;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Layout;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.runtime.Evaluation;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Recording;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.solving.Solutions;
import org.taucheck.lattice.internal.solving.SolvedSystem;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;

/**
 * Evaluates the sites of one query into a circuit, solves for the unknowns in it and removes its roots and exponentials.
 * Each site is recorded once, for all trials and rings. Safe to share between threads.
 */
public final class Recorder {
    private static final int MOST_SHOWN = 12;
    private static final Location NOWHERE = Location.of(null);

    /** Runs a task on the frame of a site, in an evaluation. */
    public interface Runner {
        <T> T run(Evaluation evaluation, int site, BiFunction<Workspace, long[], T> task);
    }

    private final Circuit circuit;
    private final Evaluation evaluation;
    private final Probes probes;
    private final Runner runner;
    private final Node[] nodes;
    private final List<SolvedSystem> systems;
    private final Map<Integer, RecordedSite> sites = new ConcurrentHashMap<>();
    private final Map<Integer, DivisionByZeroException> undefined = new HashMap<>();
    private final List<Gate> divisors = new ArrayList<>();

    /** The function starts an evaluation of the query over a draw. */
    public Recorder(
            SizeLimits limits,
            Function<Draw<?>, Evaluation> start,
            Runner runner,
            Node[] nodes,
            CompiledConstraints constraints) {
        this.circuit = Recording.circuit(limits);
        this.evaluation = start.apply(circuit.recordingDraw());
        this.probes = evaluation.recording(NOWHERE).probes;
        this.runner = runner;
        this.nodes = nodes;
        List<SolvedSystem> all = constraints.systems(evaluation, evaluation.recording(NOWHERE));
        this.systems = all;
        evaluation.recording(NOWHERE).solveBy(gate -> new Solutions(circuit, probes, all, List.of(gate)).of(gate));
    }

    /** Does some work on the circuit at the expense of a draw. */
    private <T> T chargedTo(Draw<?> payer, int site, Supplier<T> work) {
        // A second look at a site would find its gates made, and so would not meet a divisor that was dropped.
        if (undefined.containsKey(site)) {
            throw undefined.get(site);
        }
        divisors.clear();
        circuit.listen(gate -> {
            payer.spend(1);
            if (gate.kind == Gate.Kind.INVERSE) {
                divisors.add(gate);
            }
        });
        try {
            return work.get();
        } catch (DivisionByZeroException e) {
            undefined.put(site, e);
            throw e;
        }
    }

    /** Returns a site of a claim if it has been recorded, or null. */
    public @Nullable RecordedSite known(int site) {
        return sites.get(site);
    }

    /** Returns a site of a claim. The work, if it is still to do, counts as steps of the draw. */
    public synchronized RecordedSite site(int site, Layout layout, Draw<?> payer) {
        RecordedSite known = sites.get(site);
        if (known == null) {
            known = chargedTo(payer, site, () -> record(site, layout));
            sites.put(site, known);
        }
        return known;
    }

    private RecordedSite record(int site, Layout layout) {
        List<Balance<Object>> free =
                runner.run(evaluation, site, (s, frame) -> ScalarLines.of(s, frame, nodes, layout));
        List<Gate> outputs = new ArrayList<>();
        free.forEach(balance -> balance.terms().forEach(term -> outputs.add((Gate) term)));
        Solutions solutions = solved(outputs, List.of());
        if (layout.purpose() == Layout.Purpose.SAMPLE) {
            solutions.deepen();
        } else {
            solutions.deepenFor(
                    free.stream().map(balance -> (Gate) balance.residual()).toList(),
                    layout.purpose() == Layout.Purpose.HOLD_UP_TO_SIGNS);
        }
        List<Balance<Gate>> recorded = free.stream()
                .map(balance -> new Balance<>(
                        balance.line(),
                        balance.where(),
                        balance.terms().stream()
                                .map(term -> solutions.of((Gate) term))
                                .toList(),
                        solutions.of((Gate) balance.residual()),
                        balance.truncated()))
                .toList();
        solutions.keepNames(outputs);
        Map<String, Gate> shown = solutions.solvedValues(MOST_SHOWN);
        return new Lowering(circuit, probes).run(values -> new RecordedSite(circuit, values, recorded, shown, layout));
    }

    /**
     * Solves around the values that some gates read, and those of others. A factor 0 or a derivative may have dropped a
     * divisor from the circuit, and it still must not be zero.
     */
    private Solutions solved(List<Gate> outputs, List<Gate> others) {
        Set<Gate> dropped = new LinkedHashSet<>(divisors);
        if (!dropped.isEmpty()) {
            Gate.below(outputs, gate -> false).forEach(dropped::remove);
        }
        Solutions solutions = new Solutions(
                circuit,
                probes,
                systems,
                Stream.of(outputs, others, dropped).flatMap(Collection::stream).toList());
        for (Gate inverse : dropped) {
            if (Lowering.seemsZeroIfKnown(circuit, probes, solutions.of(inverse.inputs.get(0)))) {
                throw new DivisionByZeroException(GateTerms.zeroDivisor(inverse));
            }
        }
        return solutions;
    }

    private List<Gate> gatesAt(int site) {
        List<Gate> gates = new ArrayList<>();
        runner.run(
                evaluation,
                site,
                (s, frame) -> ValueTerms.of(s, frame, nodes[0].place, nodes[0].eval(s, frame), gate -> {
                    gates.add((Gate) gate);
                    return Terms.ZERO;
                }));
        return gates;
    }

    /** A run of values reads best in one set of free data, so every window reaches back to the first site. */
    private List<Gate> gatesAtFirstSite() {
        int known = divisors.size();
        try {
            return systems.isEmpty() ? List.of() : gatesAt(0);
        } catch (DivisionByZeroException undefined) {
            return List.of();
        } finally {
            divisors.subList(known, divisors.size()).clear();
        }
    }

    /** Returns what the first node gives at a site as a term, given how to write a rational gate. */
    public synchronized Term term(int site, Draw<?> payer, Function<Gate, Term> writer) {
        return chargedTo(payer, site, () -> {
            Solutions solutions = solved(gatesAt(site), gatesAtFirstSite());
            solutions.deepenSingleLines();
            return written(site, solutions, writer);
        });
    }

    private Term written(int site, Solutions solutions, Function<Gate, Term> writer) {
        return runner.run(evaluation, site, (s, frame) -> {
            Object value = nodes[0].eval(s, frame);
            Term written = Lowering.forReading(circuit, probes)
                    .run(values -> ValueTerms.of(s, frame, nodes[0].place, value, gate -> {
                        Surd surd = values.of(solutions.of((Gate) gate));
                        values.requireNoBranch(surd);
                        return values.ring.spelling(surd, writer);
                    }));
            return ValueTerms.withExponentsJoined(ValueTerms.respelt(written, circuit::spelling));
        });
    }

    /** Returns the values of a task at a site as rational gates in the declared data, if they are such. */
    public synchronized Optional<List<Gate>> rational(
            int site, Draw<?> payer, BiFunction<Workspace, long[], List<Object>> task) {
        return chargedTo(payer, site, () -> {
            List<Gate> outputs = runner.run(evaluation, site, task).stream()
                    .map(Gate.class::cast)
                    .toList();
            Solutions solutions = solved(outputs, List.of());
            return new Lowering(circuit, probes).run(values -> {
                List<Surd> surds = outputs.stream()
                        .map(gate -> values.of(solutions.of(gate)))
                        .toList();
                return values.hasTranscendentals() || !surds.stream().allMatch(Surd::isRational)
                        ? Optional.empty()
                        : Optional.of(surds.stream()
                                .map(surd -> values.ring.part(surd, Radical.ONE))
                                .toList());
            });
        });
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
