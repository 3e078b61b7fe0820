package org.taucheck.internal.exact.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.builtins.Builtin;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.evaluator.compile.Linker;
import org.taucheck.internal.evaluator.compile.Sites;
import org.taucheck.internal.evaluator.compile.TermCompiler;
import org.taucheck.internal.evaluator.node.Lists;
import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.CallObserver;
import org.taucheck.internal.evaluator.state.Evaluation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.RecordingNeeded;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.recording.CompiledConstraints;
import org.taucheck.internal.exact.recording.ExactRecording;
import org.taucheck.internal.exact.recording.RecordedSite;
import org.taucheck.internal.exact.recording.Recorder;
import org.taucheck.internal.exact.recording.ScalarLines;
import org.taucheck.internal.exact.recording.ValueTerms;
import org.taucheck.internal.exact.recording.WorkedExample;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Terms at the sites of some loops or of a region, to be evaluated over any ring. They are compiled, and the sites
 * listed, when first needed. Safe to share between threads.
 */
public final class Query {
    /** The start of the names of the data that only serve to combine equations. */
    public static final String WEIGHT = RecordedSite.WEIGHT;

    private static final ClaimLayout NO_LINES = new ClaimLayout(List.of(), ClaimLayout.Purpose.SAMPLE);

    private final String subject;
    private final @Nullable Span span;
    private final List<Term> terms;
    private final Loops loops;
    private final @Nullable List<long[]> region;
    private final SizeLimits limits;
    private final ClaimLayout layout;
    private volatile @Nullable Compiled compiled;

    /** Watches an evaluation. */
    @FunctionalInterface
    public interface Observer extends CallObserver {}

    private static final class Compiled {
        final Linker linker = new Linker();
        final Node[] nodes;
        final int frameSize;
        final Sites sites;
        final CompiledConstraints constraints;
        /** Whether a variable is set beside an O term. A divisor might then be zero before that is met. */
        final boolean setsLast;

        volatile @Nullable Recorder recorder;

        Compiled(Query query) {
            Loops loops = query.loops;
            TermCompiler compiler = linker.compilerFor(Terms.join(query.terms, loops.terms()));
            LoopNest nest = query.region == null
                    ? compiler.loops(loops, VariableSlots.EMPTY, true)
                    : new LoopNest(List.of(), null, compiler.declare(loops.variables()));
            nodes = compiler.values(query.terms, nest.scope());
            frameSize = compiler.frameSize();
            setsLast = !linker.times().isEmpty() && setsAVariableBesideASeries(Terms.reachedFrom(query.terms));
            constraints = new CompiledConstraints(query.terms, linker);
            linker.finish();
            sites = query.region != null
                    ? Sites.of(loops.variables(), nest.scope(), linker, query.region)
                    : Sites.of(
                            loops.variables(),
                            nest,
                            frameSize,
                            linker,
                            query.limits,
                            loops.span() != null ? loops.span() : query.span,
                            ExactRecording::new);
        }
    }

    private static boolean setsAVariableBesideASeries(Set<Symbol> reached) {
        return reached.stream().anyMatch(symbol -> symbol.host() == Builtin.O)
                && reached.stream().anyMatch(Symbol::isSetLast);
    }

    private Query(
            String subject,
            @Nullable Span span,
            List<Term> terms,
            Loops loops,
            @Nullable List<long[]> region,
            SizeLimits limits,
            ClaimLayout layout) {
        this.layout = layout;
        this.subject = subject;
        this.span = span;
        this.terms = terms;
        this.loops = loops;
        this.region = region;
        this.limits = limits;
    }

    /** Returns a term at the choices of some loops. */
    public static Query of(Term term, Loops loops, SizeLimits limits) {
        return new Query("the expression", term.origin().span(), List.of(term), loops, null, limits, NO_LINES);
    }
    /** Returns a term at the sites of a region, whose coordinates the variables name. */
    public static Query of(Term term, List<Binder> axes, List<long[]> region) {
        return new Query(
                "the expression",
                null,
                List.of(term),
                new Loops(axes, List.of(), null),
                region,
                SizeLimits.DEFAULT,
                NO_LINES);
    }

    /** Returns other terms at the same sites. */
    public Query with(List<Term> others) {
        return new Query(subject, span, others, loops, region, limits, NO_LINES);
    }

    /** Returns the summands of some lines at the same sites. */
    public Query with(List<Term> summands, ClaimLayout lines) {
        return new Query(subject, span, summands, loops, region, limits, lines);
    }

    /** Returns the same terms on other loops with the same variables. */
    public Query over(Loops others) {
        return new Query(subject, span, terms, others, null, limits, layout);
    }

    /** Returns this query under the name and the place that messages give it. */
    public Query called(String name, @Nullable Span place) {
        return new Query(name, place, terms, loops, region, limits, layout);
    }

    /** Returns the terms. */
    public List<Term> terms() {
        return terms;
    }

    /** Returns the loops. Those of a region have variables, and no lists. */
    public Loops loops() {
        return loops;
    }

    /** Returns the limits. */
    public SizeLimits limits() {
        return limits;
    }

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            synchronized (this) {
                known = compiled;
                if (known == null) {
                    known = Workers.deep(() -> new Compiled(this));
                    compiled = known;
                }
            }
        }
        return known;
    }

    /** Returns the number of sites: 1 if there are no loops. */
    public int siteCount() {
        return compiled().sites.count();
    }

    /** Returns the variables and their values at a site, in order. */
    public Map<String, String> site(int index) {
        return compiled().sites.describe(index);
    }

    /** Starts an evaluation, which belongs to one thread and needs a deep stack ({@link Workers#deep}). */
    public <E> Values<E> over(DrawnData<E> draw) {
        return over(draw, null);
    }

    /** As {@link #over(DrawnData)}, with someone watching. */
    public <E> Values<E> over(DrawnData<E> draw, @Nullable Observer observer) {
        return new Values<>(draw, observer);
    }

    private Evaluation start(DrawnData<?> draw, @Nullable CallObserver observer) {
        Compiled code = compiled();
        return new Evaluation(draw, code.sites.interner(), code.linker.times(), limits, observer);
    }

    private <T> T run(Evaluation evaluation, int site, BiFunction<Workspace, long[], T> task) {
        Compiled code = compiled();
        return evaluation.run(
                () -> subject + (site(site).isEmpty() ? "" : " at " + Names.assignments(site(site))), span, s -> {
                    evaluation.draw.spend(1);
                    return task.apply(s, code.sites.frame(site, code.frameSize));
                });
    }

    private Recorder newRecorder(@Nullable Observer observer) {
        return new Recorder(limits, draw -> start(draw, observer), this::run, compiled().nodes, compiled().constraints);
    }

    private synchronized Recorder recorder() {
        Recorder recorder = compiled().recorder;
        if (recorder == null) {
            recorder = newRecorder(null);
            compiled().recorder = recorder;
        }
        return recorder;
    }

    /** Says what has been solved for at the sites evaluated so far, and what was taken as non-zero. */
    public List<String> notes() {
        Recorder recorder = compiled().recorder;
        return recorder == null ? List.of() : recorder.notes();
    }

    /** Returns what the sites evaluated so far have taken as non-zero. */
    public List<Term> conditions() {
        Recorder recorder = compiled().recorder;
        return recorder == null ? List.of() : recorder.conditions();
    }

    /** Whether some site so far has had to be recorded. */
    public boolean isRecorded() {
        return compiled().recorder != null;
    }

    /** What a site has in it besides rational functions of the data. */
    public record Ingredients(boolean signs, boolean transcendentals) {}

    /** Returns what a site of a claim has in it, once it has been evaluated. */
    public Ingredients ingredients(int site) {
        return recordedAt(site)
                .map(recorded -> new Ingredients(recorded.hasSigns(), recorded.hasTranscendentals()))
                .orElse(new Ingredients(false, false));
    }

    /** For a site that has been recorded, returns the data on which all else in it depends. */
    public List<Gate.Datum> freeData(int site) {
        return recordedAt(site).map(RecordedSite::freeData).orElse(List.of());
    }

    /** Whether the divisors that have dropped out of a site, which no evaluation meets, are not zero on some data. */
    public boolean isInDomain(int site, DrawnData<BigFraction> data) {
        return recordedAt(site)
                .map(recorded -> WorkedExample.isInDomain(recorded, data, limits))
                .orElse(true);
    }

    private Optional<RecordedSite> recordedAt(int site) {
        return Optional.ofNullable(compiled().recorder).map(recorder -> recorder.known(site));
    }

    /** For a site of a claim that has roots or unknowns, writes out a failing equation on some data. */
    public Optional<ScalarEquation<String>> workedExample(int site, DrawnData<BigFraction> data) {
        return recordedAt(site).flatMap(recorded -> WorkedExample.of(recorded, data, limits));
    }

    /**
     * The values in one ring. Each method throws {@link ZeroDivisor} if a divisor is zero, after which other
     * sites may still be asked for.
     *
     * @param <E> the type of the ring's elements
     */
    @SuppressWarnings("unchecked") // What is not an exact value is an element of the draw's ring.
    public final class Values<E> {
        private final Compiled code = compiled();
        private final DrawnData<E> draw;
        private final @Nullable Observer observer;
        private final Evaluation evaluation;
        private final Replay<E> replay;

        private Values(DrawnData<E> draw, @Nullable Observer observer) {
            this.draw = draw;
            this.observer = observer;
            this.evaluation = start(draw, observer);
            this.replay = Replay.over(draw);
        }

        /** Keeps every number exact, however large, and returns this. */
        public Values<E> withExactNumbers() {
            evaluation.keepNumbersExact();
            return this;
        }

        private <T> T run(int site, BiFunction<Workspace, long[], T> task) {
            if (code.setsLast) {
                evaluation.recording(Location.of(span));
            }
            return Query.this.run(evaluation, site, task);
        }

        /** Returns the scalar equations that the lines come to at a site. */
        public List<ScalarEquation<E>> equationsAt(int site) {
            Optional<RecordedSite> known = observer == null ? recordedAt(site) : Optional.empty();
            if (known.isPresent()) {
                return known.get().in(draw.ring(), replay);
            }
            try {
                return (List<ScalarEquation<E>>)
                        (List<?>) run(site, (s, frame) -> ScalarLines.of(s, frame, code.nodes, layout));
            } catch (RecordingNeeded e) {
                return (observer == null ? recorder() : newRecorder(observer))
                        .site(site, layout, draw)
                        .in(draw.ring(), replay);
            }
        }

        /** Returns the derivative, exponential or weight that a datum drawn so far stands for; or null, for a plain one. */
        public @Nullable Term spelling(String name) {
            Recorder recorder = code.recorder;
            return evaluation.spellings.getOrDefault(name, recorder == null ? null : recorder.spelling(name));
        }

        /** Returns the value of each term at a site. None may be a list, a label or a matrix, or have a root. */
        public List<E> at(int site) {
            return inRing(site, this::elements);
        }

        /** Runs a task in the ring, or records it and replays the record where the ring cannot do it. */
        private List<E> inRing(int site, BiFunction<Workspace, long[], List<Object>> task) {
            try {
                return (List<E>) run(site, task);
            } catch (RecordingNeeded e) {
                return replay.all(recorder().rational(site, draw, task).orElseThrow(e::refusal));
            }
        }

        /** Runs a task whose result has no element of the ring in it, and so needs no replay if it is recorded. */
        private <T> T inAnyRing(int site, BiFunction<Workspace, long[], T> task) {
            try {
                return run(site, task);
            } catch (RecordingNeeded e) {
                return Query.this.run(start(new ExactRecording(limits).draw(), null), site, task);
            }
        }

        private List<Object> elements(Workspace s, long[] frame) {
            List<Object> values = new ArrayList<>(code.nodes.length);
            for (Node node : code.nodes) {
                values.add(node.element(s, frame));
            }
            return values;
        }

        /** Returns the items of the first term at a site; a single value counts as a list of one. None may have a root. */
        public List<E> itemsAt(int site) {
            return inRing(site, this::items);
        }

        /** Returns how many {@link #itemsAt} there are, whatever is in them. */
        public int countAt(int site) {
            return inAnyRing(site, this::items).size();
        }

        private List<Object> items(Workspace s, long[] frame) {
            Node node = code.nodes[0];
            List<Object> items = new ArrayList<>();
            Lists.splice(s, frame, node.eval(s, frame), items, node.place);
            items.replaceAll(item -> node.place.element(s, frame, item));
            return items;
        }

        /** Returns the first term's integer at a site; {@code role} names it in the error if it is something else. */
        public BigInteger integerAt(int site, String role) {
            return inAnyRing(site, (s, frame) -> code.nodes[0].integer(s, frame, role));
        }

        /** Returns whatever the first term gives at a site, leaving elements of the ring to the given writer. */
        public Term termAt(int site, Function<E, Term> writer) {
            Node node = code.nodes[0];
            try {
                Term written = run(
                        site,
                        (s, frame) -> ValueTerms.of(
                                s, frame, node.place, node.eval(s, frame), element -> writer.apply((E) element)));
                return evaluation.spellings.isEmpty()
                        ? written
                        : ValueTerms.respelt(written, evaluation.spellings::get);
            } catch (RecordingNeeded e) {
                return recorder().term(site, draw, gate -> writer.apply(replay.of(gate)));
            }
        }
    }
}
