package org.taucheck.analysis.internal.unknowns;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.lines.Balance;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * The data of some residuals, as atoms of a field, sorted by what they rest on. The evaluator names a derivative, a root
 * or an exponential by its formula, which the file's resolver reads back.
 */
final class SiteAtoms {
    /** How the evaluator says which product of roots an equation is the coefficient of. */
    private static final String OF_RADICAL = "in the coefficient of ";

    final AtomField field;

    private final Program program;
    private final List<String> unknowns;
    private final Map<Gate, Term> terms = new LinkedHashMap<>();
    private final Set<Term> unreadable = new HashSet<>();

    SiteAtoms(Program program, List<String> unknowns, List<Gate> residuals, int maxTerms) {
        this.program = program;
        this.unknowns = unknowns;
        this.field = new AtomField(maxTerms, program.sizeLimits());
        unknowns.stream().map(new FileTerms(program)::named).forEach(field::of);
        for (Gate gate : Gate.below(residuals, gate -> false)) {
            if (gate.detail instanceof Gate.Datum datum) {
                terms.put(gate, termOf(datum));
            }
        }
        separateConstantExponentials();
    }

    private Term read(String text) {
        try {
            if (text.indexOf('#') < 0) {
                return program.query(text).terms().get(0);
            }
        } catch (Fault tooLongToSpell) {
            Deadline.check();
        }
        Term datum = Terms.datum(text, List.of());
        unreadable.add(datum);
        return datum;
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
        Residuals sum =
                Residuals.sumOf("exponentials", exponentials, Query.of(Terms.ZERO, Loops.NONE, program.sizeLimits()));
        Replay<RationalFunction> replay = new Replay<>(
                field.ring, (gate, again) -> gate.detail instanceof Gate.Datum datum ? field.of(termOf(datum)) : null);
        return replay.all(sum.over(circuit(program).draw()).at(0).get(0).terms());
    }

    static Circuit circuit(Program program) {
        return new Circuit(
                program.sizeLimits().integerBits(), program.sizeLimits().listSize(), Limit.LIST_SIZE);
    }

    private Term termOf(Gate.Datum datum) {
        return datum.arguments().isEmpty() && !datum.name().startsWith(Query.WEIGHT)
                ? read(datum.name())
                : Terms.datum(datum.name(), Terms.numbers(datum.indices()));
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
    static List<Object> placeOf(Balance<Gate> balance) {
        return List.of(
                balance.line(),
                balance.where().stream()
                        .filter(part -> !part.startsWith(OF_RADICAL))
                        .toList());
    }

    /** Returns the product of roots of which an equation is the coefficient. An unknown may have that in its value. */
    RationalFunction radicalOf(Balance<Gate> balance) {
        return balance.where().stream()
                .filter(part -> part.startsWith(OF_RADICAL))
                .map(part -> field.of(read(part.substring(OF_RADICAL.length()))))
                .reduce(field.ring.one(), field.ring::multiply);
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
