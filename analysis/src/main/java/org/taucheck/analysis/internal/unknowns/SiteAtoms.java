package org.taucheck.analysis.internal.unknowns;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Residuals;

/** The data of some residuals, as atoms of a field, sorted by what they rest on. */
final class SiteAtoms {
    final AtomField field;

    private final Program program;
    private final FileTerms inFile;
    private final List<String> unknowns;
    private final Map<Gate, Term> terms = new LinkedHashMap<>();
    private final Set<Term> unreadable = new HashSet<>();

    SiteAtoms(
            Program program, List<String> unknowns, List<Gate> residuals, Collection<Query.Values<Gate>> evaluations) {
        this.program = program;
        this.inFile = new FileTerms(program);
        this.unknowns = unknowns;
        this.field = new AtomField(SiteProver.MAX_TERMS, program.sizeLimits());
        unknowns.stream().map(inFile::named).forEach(field::of);
        for (Gate gate : Gate.below(residuals, gate -> false)) {
            if (gate.detail instanceof Gate.Datum datum) {
                terms.put(gate, termOf(datum, evaluations));
            }
        }
        separateConstantExponentials();
    }

    /** What is too long to have a formula stays an atom, which may have anything in it. */
    private Term read(Term written) {
        return inFile.of(written).orElseGet(() -> {
            Term datum = Terms.datum(written.toString(), List.of());
            unreadable.add(datum);
            return datum;
        });
    }

    static boolean calls(Term term, String function) {
        return term instanceof Term.Call call
                && call.calls(Symbol.Kind.BUILT_IN)
                && call.symbol().name().equals(function);
    }

    /**
     * The evaluator may have chosen exp(w*t) and exp(k + w*t) as independent, but their ratio is a constant on which an
     * unknown may depend. And each site has a basis of its own. So it is asked for all of them at once, with their constant parts first.
     */
    private void separateConstantExponentials() {
        List<Gate> gates = terms.keySet().stream()
                .filter(gate -> calls(termOf(gate), "exp"))
                .toList();
        Set<Term> constants = new LinkedHashSet<>();
        for (Gate gate : gates) {
            Term exponential = termOf(gate);
            RationalFunction exponent = field.of(exponential.part(0));
            RationalFunction divisors = field.ring.divisors(exponent);
            Polynomial fixed = AtomField.coefficients(field.ring.numerator(exponent), generic())
                    .getOrDefault(Polynomial.ONE, Polynomial.ZERO);
            for (int i = 0; i < fixed.size() && !divisors.variables().intersects(generic()); i++) {
                int index = i;
                RationalFunction part =
                        field.ring.multiply(RationalFunction.of(fixed.where(term -> term == index)), divisors);
                part = part.coefficient().signum() < 0 ? field.ring.negate(part) : part;
                constants.add(exponential.withParts(List.of(field.term(part))));
            }
        }
        if (!gates.isEmpty()) {
            List<RationalFunction> values = onOneBasis(Terms.join(
                    List.copyOf(constants), gates.stream().map(this::termOf).toList()));
            for (int i = 0; i < gates.size(); i++) {
                terms.put(gates.get(i), field.quotient(values.get(constants.size() + i)));
            }
        }
    }

    private List<RationalFunction> onOneBasis(List<Term> exponentials) {
        Query.Values<Gate> sum = Residuals.sumOf(
                        "exponentials", exponentials, Query.of(Terms.ZERO, Loops.NONE, program.sizeLimits()))
                .query()
                .over(circuit(program).draw());
        Replay<RationalFunction> replay = new Replay<>(
                field.ring,
                (gate, again) ->
                        gate.detail instanceof Gate.Datum datum ? field.of(termOf(datum, List.of(sum))) : null);
        return replay.all(sum.equationsAt(0).get(0).terms());
    }

    static Circuit circuit(Program program) {
        return new Circuit(
                program.sizeLimits().integerBits(), program.sizeLimits().listSize(), Limit.LIST_SIZE);
    }

    private Term termOf(Gate.Datum datum, Collection<Query.Values<Gate>> evaluations) {
        Term plain = Terms.datum(datum.name(), Terms.numbers(datum.indices()));
        if (!datum.arguments().isEmpty() || datum.name().startsWith(Query.WEIGHT)) {
            return plain;
        }
        // What has no spelling and is not declared is an element of a random Pfaffian.
        return evaluations.stream()
                .flatMap(evaluation -> Stream.ofNullable(evaluation.spelling(datum.name())))
                .findFirst()
                .map(this::read)
                .orElseGet(() -> inFile.of(plain).orElse(plain));
    }

    private Term termOf(Gate datum) {
        return Objects.requireNonNull(terms.get(datum));
    }

    /** Returns the value of a gate that is a datum, and null for any other. */
    @Nullable
    RationalFunction valueOf(Gate gate) {
        return gate.kind == Gate.Kind.DATUM ? field.of(termOf(gate)) : null;
    }

    /** Returns which entry and order of its line an equation belongs to, whatever its radical. */
    static List<Object> placeOf(ScalarEquation<Gate> scalar) {
        List<String> where = scalar.where();
        return List.of(scalar.line(), scalar.radical() == null ? where : where.subList(0, where.size() - 1));
    }

    /** Returns the product of roots of which an equation is the coefficient. An unknown may have that in its value. */
    RationalFunction radicalOf(ScalarEquation<Gate> scalar) {
        Term radical = scalar.radical();
        return radical == null ? field.ring.one() : field.of(read(radical));
    }

    private BitSet atomsWhere(Predicate<Term> condition) {
        BitSet variables = new BitSet();
        for (int variable = 0; variable < field.atoms().size(); variable++) {
            variables.set(variable, condition.test(field.atoms().get(variable)));
        }
        return variables;
    }

    private static boolean restsOn(Term atom, Predicate<Symbol> condition) {
        return Terms.callsIn(List.of(atom)).stream().map(Term.Call::symbol).anyMatch(condition);
    }

    /** Returns the atoms that are not constants: the claims must hold identically in them. */
    BitSet generic() {
        List<Symbol> constants = program.constantParams().stream()
                .filter(param -> param.variables().isEmpty())
                .toList();
        return atomsWhere(
                atom -> restsOn(atom, symbol -> symbol.kind() == Symbol.Kind.DATUM && !constants.contains(symbol)));
    }

    /** Returns the unknowns, which are the first atoms. */
    BitSet unknowns() {
        BitSet variables = new BitSet();
        variables.set(0, unknowns.size());
        return variables;
    }

    /** Returns the atoms that have an unknown inside them, or may have. */
    BitSet hidingUnknowns() {
        BitSet variables = atomsWhere(atom -> unreadable.contains(atom)
                || restsOn(atom, symbol -> symbol.kind() == Symbol.Kind.DATUM && unknowns.contains(symbol.name())));
        variables.andNot(unknowns());
        return variables;
    }

    BitSet exponentials() {
        return atomsWhere(atom -> calls(atom, "exp"));
    }

    /** Whether some constants are roots or generic powers, whose relations only the evaluator knows. */
    boolean hasDependentConstants() {
        BitSet roots = atomsWhere(atom -> !atom.calls(Symbol.Kind.DATUM) && !calls(atom, "exp"));
        roots.andNot(generic());
        return !roots.isEmpty();
    }
}
