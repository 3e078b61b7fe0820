package org.taucheck.proofs.internal.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Writes claims as a {@code .tau} file that stands alone, with every definition that they reach. */
public final class CertificateFile {
    private static final Set<String> WORDS =
            Set.of("for", "in", "if", "and", "or", "not", "sum", "prod", "det", "pf", "diff", "hirota", "even", "odd");

    private final List<Symbol> symbols;
    private final Map<Symbol, String> names = new LinkedHashMap<>();
    private final StringBuilder text = new StringBuilder();
    private final Set<String> taken = new HashSet<>(WORDS);
    private final Set<String> claimNames = new HashSet<>();
    private final Set<Symbol> written = new HashSet<>();

    private CertificateFile(List<StepClaims.StepClaim> steps) {
        symbols = needed(steps.stream()
                        .flatMap(step -> step.claim().terms().stream())
                        .toList())
                .stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.BUILT_IN && symbol.kind() != Symbol.Kind.TIME)
                .sorted(Comparator.comparing(symbol -> symbol.span() == null))
                .toList();
        taken.addAll(Builtins.names());
        symbols.forEach(symbol -> names.put(symbol, Printer.freshName(identifier(symbol.name()), taken)));
    }

    /** Returns the file, under a comment. Each definition stands before the first claim that needs it. */
    public static String of(List<String> heading, List<StepClaims.StepClaim> steps) {
        CertificateFile file = new CertificateFile(steps);
        heading.forEach(file::comment);
        steps.forEach(file::write);
        file.declareIdleTimes(steps);
        return file.text.toString();
    }

    /** Returns the symbols that some terms reach, with the labels in patterns and the variables of functions. */
    private static Set<Symbol> needed(List<Term> terms) {
        Set<Symbol> needed = new LinkedHashSet<>(Terms.reachedFrom(terms));
        for (Symbol symbol : List.copyOf(needed)) {
            symbol.allClauses()
                    .forEach(clause ->
                            Terms.callsIn(clause.head().parts()).forEach(label -> needed.add(label.symbol())));
            needed.addAll(symbol.variables());
        }
        return needed;
    }

    private static String identifier(String name) {
        String word = name.replaceAll("[^\\p{L}\\p{N}_]", "_");
        return !word.isEmpty() && Character.isLetter(word.codePointAt(0)) ? word : "x" + word;
    }

    private void comment(String line) {
        text.append("# ").append(line.replaceAll("\\R", " ")).append('\n');
    }

    private void write(StepClaims.StepClaim step) {
        if (!step.comment().isEmpty()) {
            text.append('\n');
            comment(step.comment());
        }
        Assertion claim = step.claim();
        Set<Symbol> reached = needed(claim.terms());
        symbols.stream()
                .filter(symbol -> reached.contains(symbol) && written.add(symbol))
                .sorted(Comparator.comparing(Symbol::kind))
                .forEach(this::define);
        Printer printer =
                printerFor(Terms.join(claim.terms(), Terms.uses(claim.loops().variables())));
        text.append("claim " + Printer.freshName(identifier(claim.name()), claimNames) + ": "
                        + printer.print(claim.lines().get(0)))
                .append(claim.loops().variables().isEmpty() ? "" : "\n    for " + printer.print(claim.loops()))
                .append('\n');
    }

    private void define(Symbol symbol) {
        String name = names.get(symbol);
        String head = name
                + (symbol.arity() == 0
                        ? ""
                        : IntStream.rangeClosed(1, symbol.arity())
                                .mapToObj(i -> "i" + i)
                                .collect(Collectors.joining(", ", "(", ")")));
        BigFraction constant = symbol.constant();
        if (constant != null) {
            text.append(name + " = " + RationalField.format(constant) + "\n");
            return;
        }
        if (symbol.isVariable()) {
            text.append("variable " + name + "\n");
            return;
        }
        text.append(
                switch (symbol.kind()) {
                    case DATUM ->
                        (symbol.arity() == 0 ? "param " : "random ") + head
                                + (symbol.symmetry() == Symmetry.NONE
                                        ? ""
                                        : " " + symbol.symmetry().name().toLowerCase(Locale.ROOT))
                                + (symbol.variables().isEmpty()
                                        ? ""
                                        : symbol.variables().stream()
                                                .map(Symbol::name)
                                                .collect(Collectors.joining(", ", " of ", "")))
                                + "\n";
                    case LABEL -> "labels " + head + "\n";
                    case FAMILY -> (symbol.isRandom() ? "random " : "") + "pfaffian " + name + "\n";
                    default -> "";
                });
        symbol.clauses().forEach(clause -> write("", clause));
        symbol.flows()
                .forEach(flow -> flow.clauses()
                        .forEach(clause -> write("flow " + flow.time().name() + ": ", clause)));
    }

    private void write(String prefix, Clause clause) {
        Printer printer = printerFor(Terms.join(List.of(clause.head()), clause.terms()));
        text.append(prefix + printer.print(clause.head()) + " = " + printer.print(clause.body()))
                .append(clause.guard() == null ? "" : " if " + printer.print(clause.guard()))
                .append('\n');
    }

    /** A time exists only by its flows or as a variable, so one along which nothing here moves is declared at the end. */
    private void declareIdleTimes(List<StepClaims.StepClaim> steps) {
        Set<Symbol> moving = symbols.stream()
                .flatMap(symbol -> symbol.flows().stream())
                .map(Symbol.Flow::time)
                .collect(Collectors.toSet());
        needed(steps.stream().flatMap(step -> step.claim().terms().stream()).toList()).stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.TIME && !moving.contains(symbol))
                .forEach(time -> {
                    String idle = Printer.freshName("idle", taken);
                    text.append(
                            taken.add(time.name())
                                    ? "variable " + time.name() + "\n"
                                    : "param " + idle + "\nflow " + time.name() + ": " + idle + " = 0\n");
                });
    }

    /** Renames the variables of a statement that would hide one another, a name that it uses, or any plain label. */
    private Printer printerFor(List<Term> statement) {
        Set<String> hidden = new HashSet<>();
        Terms.callsIn(statement)
                .forEach(call -> hidden.add(
                        names.getOrDefault(call.symbol(), call.symbol().name())));
        symbols.stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.LABEL)
                .forEach(label -> hidden.add(names.get(label)));
        List<Binder> variables = Terms.freeVariables(Terms.list(statement)).stream()
                .filter(variable -> !variable.name().equals(Binder.BLANK))
                .toList();
        return Printer.tau()
                .calling(List.copyOf(names.keySet()), List.copyOf(names.values()))
                .calling(
                        variables,
                        variables.stream()
                                .map(variable -> Printer.freshName(variable.name(), hidden))
                                .toList());
    }
}
