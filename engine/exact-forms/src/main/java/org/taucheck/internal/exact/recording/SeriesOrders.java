package org.taucheck.internal.exact.recording;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.HiddenDependence;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.Remainder;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.series.JointSeries;
import org.taucheck.internal.exact.series.Laurent;
import org.taucheck.internal.exact.series.Variation;
import org.taucheck.internal.terms.tree.Term;

/** Splits the equations of a line that has O terms into one for each order below them. */
final class SeriesOrders {
    private final Workspace s;
    private final long[] frame;
    /** For each variable the O term that says least. */
    private final Map<Gate, Remainder> remainders = new LinkedHashMap<>();

    private final Location place;
    private final ExactRecording recording;
    private final Circuit circuit;

    /** Takes one or more O terms, each with its place. */
    SeriesOrders(Workspace s, long[] frame, Map<Remainder, Location> written) {
        this.s = s;
        this.frame = frame;
        this.place = List.copyOf(written.values()).get(written.size() - 1);
        this.recording = (ExactRecording) s.evaluation.recording(place);
        this.circuit = recording.circuit;
        written.keySet()
                .forEach(remainder -> remainders.merge(remainder.variable, remainder, (a, b) -> {
                    if (a.atInfinity != b.atInfinity) {
                        throw place.fault(
                                s,
                                frame,
                                a + " and " + b + " take one variable as both small and large",
                                "Make a claim of each.");
                    }
                    return a.order <= b.order ? a : b;
                }));
    }

    /** Returns the equations of the orders, and assumes their domain. */
    List<ScalarEquation<Gate>> of(List<ScalarEquation<Gate>> whole, Domain domain) {
        try {
            Domain.Defined<List<ScalarEquation<Gate>>> orders = circuit.aside(() -> expanded(whole, domain));
            circuit.assume(orders.domain());
            return orders.value();
        } catch (HiddenDependence e) {
            throw place.fault(s, frame, e.getMessage() + ", so this line has no known series", HiddenDependence.ADVICE);
        }
    }

    private Domain.Defined<List<ScalarEquation<Gate>>> expanded(List<ScalarEquation<Gate>> whole, Domain ofWhole) {
        List<ScalarEquation<Gate>> parts = whole;
        Domain domain = ofWhole;
        for (Remainder remainder : remainders.values()) {
            if (remainder.atInfinity) {
                Variation variation = recording.variation(remainder.variable);
                Gate reciprocal = circuit.at(place.term()).inverse(remainder.variable);
                UnaryOperator<Gate> inverted = variation.at(reciprocal);
                parts = parts.stream().map(part -> part.map(inverted)).toList();
                domain = variation.at(reciprocal, domain);
            }
        }
        if (remainders.size() > 1) {
            JointSeries joint = new JointSeries(
                    circuit,
                    remainders.keySet().stream().map(recording::variation).toList());
            parts.forEach(part -> joint.require(part.residual()));
        }
        for (Remainder remainder : remainders.values()) {
            parts = orders(parts, remainder);
            domain = recording.variation(remainder.variable).ofCoefficients(domain);
        }
        return new Domain.Defined<>(parts, domain);
    }

    /**
     * The lowest order comes first, so that the first failure is the first order that differs. A negative order itself
     * is listed too, with nothing asked of it: its terms show whether there is a pole to speak of.
     */
    private List<ScalarEquation<Gate>> orders(List<ScalarEquation<Gate>> parts, Remainder remainder) {
        Variation variation = recording.variation(remainder.variable);
        List<ScalarEquation<Laurent>> series =
                parts.stream().map(part -> part.map(variation::series)).toList();
        List<Laurent> terms =
                series.stream().flatMap(part -> part.terms().stream()).toList();
        long last = remainder.order < 0 ? remainder.order : remainder.order - 1L;
        long first = terms.stream().mapToLong(term -> term.start).reduce(last, Math::min);
        place.checkListSize(s, frame, (last - first + 1.0) * parts.size());
        recording.expand(s, frame, place, remainder.variable, terms, last);
        Term name = GateTerms.datum(circuit, remainder.variable);
        List<ScalarEquation<Gate>> orders = new ArrayList<>();
        for (long order = first; order <= last; order++) {
            long n = order;
            for (ScalarEquation<Laurent> part : series) {
                orders.add(new ScalarEquation<>(
                        part.line(),
                        ImmutableList.<String>builder()
                                .addAll(part.where())
                                .add("at the order " + name + "^" + (remainder.atInfinity ? -n : n))
                                .build(),
                        part.terms().stream().map(term -> term.at(n)).toList(),
                        n == remainder.order ? circuit.zero() : part.residual().at(n),
                        remainder.order < 0 || part.cut() == ScalarEquation.Cut.POLES
                                ? ScalarEquation.Cut.POLES
                                : ScalarEquation.Cut.SERIES));
            }
        }
        return orders;
    }
}
