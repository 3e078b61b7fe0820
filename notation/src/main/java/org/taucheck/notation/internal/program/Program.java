package org.taucheck.notation.internal.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.source.Spelling;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.statements.Question;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.bridge.PublicFaults;
import org.taucheck.lattice.internal.equations.Equations;
import org.taucheck.notation.Limits;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.files.TauFiles;
import org.taucheck.notation.internal.files.TextFile;
import org.taucheck.notation.internal.resolve.PrintedClaims;
import org.taucheck.notation.internal.resolve.ResolvedFile;
import org.taucheck.notation.internal.resolve.Spelled;
import org.taucheck.notation.internal.resolve.Surprises;
import org.taucheck.verification.Claim;

/** A resolved file, with the files that it includes. Immutable, and safe to share between threads. */
public final class Program implements TauFile {
    private final ProgramText text;
    private final PrintedClaims printed;
    private final ResolvedFile resolved;
    private final Map<String, BigFraction> settings;
    private final Limits limits;
    private final List<FileClaim> claims = new ArrayList<>();
    private final List<FaultyClaim> faulty = new ArrayList<>();
    private final Set<String> leftOut;
    private final boolean strict;

    /** The claims that are {@code leftOut} are not read. Unless it is {@code strict}, an error in another spares the rest. */
    private Program(
            ProgramText text, Map<String, BigFraction> wanted, Limits limits, Set<String> leftOut, boolean strict) {
        this.text = text;
        this.leftOut = leftOut;
        this.strict = strict;
        this.printed = text.printedClaims();
        this.resolved = new ResolvedFile(text.includes().statementsWithout(leftOut), wanted, printed, this::refuse);
        this.limits = limits;
        this.settings = new LinkedHashMap<>(wanted);
        settings.keySet().retainAll(settable());
        for (Assertion assertion : resolved.assertions()) {
            try {
                claims.add(new FileClaim(assertion, sizeLimits(), printed.equations(assertion.name())));
            } catch (Fault fault) {
                refuse(assertion.name(), assertion.refutation(), Objects.requireNonNull(assertion.span()), fault);
            }
        }
    }

    private void refuse(String claim, boolean refutation, Span place, Fault fault) {
        if (strict) {
            throw fault;
        }
        faulty.add(new FaultyClaim(claim, refutation, place, fault));
    }

    /** Reads a file; see {@link #compile}. */
    public static Program read(Path path, Map<String, BigFraction> settings, Limits limits) {
        return compile(sourceAt(path), settings, limits, true);
    }

    /** As {@link #read}, but a claim that has an error is left out, and is among the {@link #faultyClaims}. */
    public static Program readSparingClaims(Path path, Map<String, BigFraction> settings, Limits limits) {
        return compile(sourceAt(path), settings, limits, false);
    }

    private static Source sourceAt(Path path) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".tex")) {
            throw Fault.of(path + ": this is a manuscript, and its claims stand in a .tau file; 'taucheck import "
                    + path + "' prints a first one");
        }
        return TextFile.source(path);
    }

    /**
     * Resolves a source.
     *
     * @param settings numbers for params and for definitions without arguments; other names are passed over
     * @throws Fault at the first error
     */
    public static Program compile(Source source, Map<String, BigFraction> settings, Limits limits) {
        return compile(source, settings, limits, true);
    }

    private static Program compile(Source source, Map<String, BigFraction> settings, Limits limits, boolean strict) {
        return Workers.deep(
                () -> new Program(ProgramText.of(source, limits.nesting()), settings, limits, Set.of(), strict));
    }

    /** What is made from a file lacks its faulty claims, and tolerates no other error. */
    private Program again(
            ProgramText newText, Map<String, BigFraction> newSettings, Limits newLimits, String... dropped) {
        Set<String> names = new LinkedHashSet<>(leftOut);
        faulty.forEach(claim -> names.add(claim.name()));
        Collections.addAll(names, dropped);
        return Workers.deep(() -> new Program(newText, newSettings, newLimits, names, true));
    }

    /** Returns what lies behind a file. */
    public static Program of(TauFile file) {
        return (Program) file;
    }

    /** Returns this file with other settings and limits, without reading anything again. */
    public Program with(Map<String, BigFraction> newSettings, Limits newLimits) {
        return again(text, newSettings, newLimits);
    }

    /** Returns this file without its {@link #faultyClaims}, and without some others. Its text stays whole. */
    public Program without(String... names) {
        return again(text, settings, limits, names);
    }

    @Override
    public Program with(String name, BigFraction value) {
        if (!settable().contains(name)) {
            throw cannotSet(name, settable());
        }
        Map<String, BigFraction> more = new LinkedHashMap<>(settings);
        more.put(name, value);
        return with(more, limits);
    }

    /** Returns the error for a name that is not among those that can be set. */
    public static Fault cannotSet(String name, Set<String> settable) {
        return Fault.of("cannot set '" + name + "': it is not a param or a definition without arguments"
                + Spelling.advice(
                        name,
                        settable,
                        settable.isEmpty() ? "there are none" : "those are " + String.join(", ", settable)));
    }

    /** Returns this file with new text for some of its sources. */
    public Program edited(Map<Source, String> texts) {
        return Workers.deep(() -> again(text.edited(texts), settings, limits));
    }

    /** Returns this file with text in its own notation in place of the equations of the claims that are in LaTeX. */
    Program retyped(Map<String, List<Source>> texts) {
        return again(text.retyped(texts), settings, limits);
    }

    List<Spelled> spellings(String claim) {
        return printed.spellings(claim);
    }

    /** Returns the file and then the {@code .tau} files that it includes. */
    public List<Source> ownSources() {
        return text.ownSources();
    }

    /** Returns the {@link #ownSources}, and then the files of the manuscript. */
    public List<Source> sources() {
        return text.sources();
    }

    /** Returns the claims and refutations in order. */
    public List<FileClaim> fileClaims() {
        return Collections.unmodifiableList(claims);
    }

    /** Returns the claims that {@link #readSparingClaims} left out. */
    public List<FaultyClaim> faultyClaims() {
        return Collections.unmodifiableList(faulty);
    }

    /** Returns the names of the claims in order, with those that were left out. */
    public List<String> claimNames() {
        List<String> names = new ArrayList<>(resolved.claimNames());
        names.addAll(leftOut);
        return names;
    }

    /** Returns what messages call the file. */
    public String name() {
        return sources().get(0).name();
    }

    @Override
    public List<Claim> claims() {
        return List.copyOf(claims);
    }

    @Override
    public Claim claim(String name) {
        for (FileClaim claim : claims) {
            if (claim.name().equals(name)) {
                return claim;
            }
        }
        throw noSuchClaim(name, claimNames());
    }

    /** Returns a further claim in the file's names and under its limits, which is not added to the file. */
    public FileClaim claim(Assertion assertion) {
        return new FileClaim(assertion, sizeLimits(), List.of());
    }

    /** Returns the error for a name that none of some claims has. */
    public static Fault noSuchClaim(String name, List<String> names) {
        return Fault.of("there is no claim '" + name + "'"
                + Spelling.advice(
                        name,
                        names,
                        names.isEmpty() ? "there are none" : "the claims are " + String.join(", ", names)));
    }

    /** Whether this has no claim, and is not there for another of some files to include. */
    public boolean isIdleAmong(List<Program> files) {
        Path path = Objects.requireNonNull(sources().get(0).path());
        return claimNames().isEmpty()
                && files.stream()
                        .flatMap(file -> file.sources().stream().skip(1))
                        .noneMatch(source -> TauFiles.isSame(path, Objects.requireNonNull(source.path())));
    }

    /** Returns the error for a file that has nothing to check. */
    public Fault noClaim() {
        return Fault.of(
                name() + ":1:1: this file has no claim; add one, such as 'claim NAME: LEFT = RIGHT for n in 0..5'");
    }

    /** Returns the {@code discover} statements. */
    public List<Question> questions() {
        return Workers.deep(resolved::questions);
    }

    /** Returns the file's names: those declared, and then those defined. */
    public Collection<Symbol> symbols() {
        return resolved.symbols();
    }

    /** Returns the settings that apply to this file. */
    public Map<String, BigFraction> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** Returns the limits. */
    public Limits limits() {
        return limits;
    }

    /** Returns those of the limits that an evaluation needs. */
    public SizeLimits sizeLimits() {
        return new SizeLimits(
                limits.sites(), limits.recursion(), limits.listSize(), limits.integerBits(), limits.loopSteps());
    }

    /** Returns the names that can be set: the generic scalars, and the definitions without arguments. */
    public Set<String> settable() {
        Set<String> names = new LinkedHashSet<>();
        for (Symbol symbol : symbols()) {
            if (symbol.arity() == 0
                    && symbol.kind() != Symbol.Kind.LABEL
                    && symbol.variables().isEmpty()
                    && symbol.constraint() == null) {
                names.add(symbol.name());
            }
        }
        return names;
    }

    /** Returns the {@code param}s that are still generic, in order. A draw is asked for them by their names. */
    public List<Symbol> params() {
        return symbols().stream()
                .filter(symbol -> symbol.isParam() && symbol.setting() == null)
                .toList();
    }

    /** Returns those of the {@link #params} that have no flow. */
    public List<Symbol> constantParams() {
        return params().stream().filter(param -> param.flows().isEmpty()).toList();
    }

    /** Returns the lines of the file's own equations, by name. */
    public Map<String, List<Equality>> equations() {
        return resolved.equations();
    }

    @Override
    public List<String> equationNames() {
        return List.copyOf(equations().keySet());
    }

    @Override
    public Equation equation(String name) {
        List<Equality> lines = equations().get(name);
        if (lines == null) {
            throw Fault.of(name() + ": there is no equation '" + name + "'"
                    + Spelling.advice(name, equationNames(), "'taucheck equations FILE' lists them"));
        }
        return Workers.deep(() -> Equations.of(name, lines, sizeLimits()));
    }

    /**
     * Resolves {@code EXPR [for LOOPS]} in the file's names.
     *
     * @throws Fault at the first error
     */
    public Query query(String expression) {
        return Workers.deep(
                () -> resolved.query(new Source("expression", expression, null), limits.nesting(), sizeLimits()));
    }

    /** Returns every formula of the file's clauses, equations and claims. */
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (Symbol symbol : symbols()) {
            for (Clause clause : symbol.allClauses()) {
                terms.addAll(clause.terms());
            }
        }
        for (List<Equality> lines : equations().values()) {
            for (Equality line : lines) {
                terms.addAll(line.sides());
            }
        }
        for (FileClaim claim : claims) {
            terms.addAll(Terms.join(
                    claim.assertion().written(), claim.assertion().loops().terms()));
        }
        return terms;
    }

    @Override
    public List<Diagnostic> warnings() {
        return warningsOn(terms());
    }

    /** Returns the warnings on an expression in the file's names. */
    public List<Diagnostic> warnings(Query query) {
        return warningsOn(query.terms());
    }

    private List<Diagnostic> warningsOn(List<Term> terms) {
        return Surprises.in(terms, symbols()).stream()
                .map(PublicFaults::diagnostic)
                .toList();
    }
}
