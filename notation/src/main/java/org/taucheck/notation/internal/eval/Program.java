package org.taucheck.notation.internal.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.Limits;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.syntax.Parser;
import org.taucheck.notation.internal.syntax.Source;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** A compiled file, with the files that it includes. Immutable, and safe to share between threads. */
public final class Program {
    private final List<Source> sources;
    private final List<Statement> statements;
    private final Map<String, BigFraction> settings;
    private final Symbols symbols;
    private final Dependencies dependencies;
    private final Codes codes = new Codes(null);
    private final List<FileClaim> claims = new ArrayList<>();

    private Program(Includes includes, Map<String, BigFraction> wanted, Limits limits) {
        sources = List.copyOf(includes.sources());
        statements = List.copyOf(includes.statements());
        settings = new LinkedHashMap<>(wanted);
        settings.keySet().retainAll(settable());
        symbols = new Symbols(statements, settings, limits);
        dependencies = new Dependencies(statements);
        for (Statement statement : statements) {
            compile(statement);
        }
        for (String name : symbols.names()) {
            if (symbols.meaning(name) instanceof Definition definition
                    && !(definition instanceof Family)
                    && dependencies.isCheap(name, symbols)) {
                definition.skipMemo();
            }
        }
    }

    /**
     * Compiles a source.
     *
     * @param reader reads included files
     * @param settings numbers for params and for definitions without arguments; other names are passed over
     * @throws InputException at the first error
     */
    public static Program compile(
            Source source, Function<Path, Source> reader, Map<String, BigFraction> settings, Limits limits) {
        return Workers.deep(() -> new Program(new Includes(source, reader, limits.nesting()), settings, limits));
    }

    /** Returns what lies behind a file. */
    public static Program of(TauFile file) {
        return ((Compiled) file).program();
    }

    /** Returns this file with other settings and limits, without reading anything again. */
    public Program with(Map<String, BigFraction> newSettings, Limits limits) {
        return compile(sources.get(0), this::included, newSettings, limits);
    }

    /** Returns this file with new text for some of its sources. */
    public Program edited(Map<Source, String> texts) {
        UnaryOperator<Source> edit =
                old -> texts.containsKey(old) ? new Source(old.name(), texts.get(old), old.path()) : old;
        return compile(edit.apply(sources.get(0)), path -> edit.apply(included(path)), settings, limits());
    }

    private Source included(Path path) {
        for (Source source : sources) {
            if (path.equals(source.path())) {
                return source;
            }
        }
        return Source.read(path);
    }

    private void compile(Statement statement) {
        Compiler compiler = compiler(codes, Dependencies.partsOf(statement));
        if (statement instanceof Statement.Clause clause) {
            Definition definition = (Definition) Objects.requireNonNull(symbols.meaning(clause.name()));
            definition.add(ClauseCompiler.compile(compiler, clause, definition instanceof Family));
        } else if (statement instanceof Statement.Flow flow) {
            GenericArray array = (GenericArray)
                    Objects.requireNonNull(symbols.meaning(flow.clause().name()));
            Definition rate = Objects.requireNonNull(
                    array.flows().get(symbols.times().indexOf(flow.time().text())));
            rate.add(ClauseCompiler.compile(compiler, flow.clause(), false));
        } else if (statement instanceof Statement.EquationLine line) {
            ClaimCompiler.checkAlone(compiler, line);
        } else if (statement instanceof Statement.Assertion claim) {
            checkNameIsFree(claim);
            claims.add(ClaimCompiler.compile(compiler, claim));
        }
    }

    private void checkNameIsFree(Statement.Assertion claim) {
        for (FileClaim earlier : claims) {
            if (earlier.name().equals(claim.name().text())) {
                throw claim.name()
                        .span()
                        .error("there is already a claim '" + earlier.name() + "' at "
                                + earlier.statement().span().position() + "; choose another name");
            }
        }
    }

    private Compiler compiler(Codes table, List<Syntax> parts) {
        return new Compiler(symbols, table, settings, !symbols.times().isEmpty() && dependencies.differentiates(parts));
    }

    /** Returns the file and then those it includes. */
    public List<Source> sources() {
        return sources;
    }

    /** Returns the statements, with each {@code include} replaced by those of its file. */
    public List<Statement> statements() {
        return statements;
    }

    /** Returns the claims and refutations in order. */
    public List<FileClaim> claims() {
        return Collections.unmodifiableList(claims);
    }

    /** Returns which names depend on which. */
    public Dependencies dependencies() {
        return dependencies;
    }

    /** Returns the settings that apply to this file. */
    public Map<String, BigFraction> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** Returns the limits. */
    public Limits limits() {
        return symbols.limits();
    }

    /** Returns the names that can be set: the generic scalars, and the definitions without arguments. */
    public Set<String> settable() {
        Set<String> names = new LinkedHashSet<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Declaration declaration
                    && declaration.arity() == 0
                    && (declaration.kind() == Statement.Kind.PARAM || declaration.kind() == Statement.Kind.RANDOM)) {
                names.add(declaration.name().text());
            } else if (statement instanceof Statement.Clause clause
                    && clause.head().arguments().isEmpty()) {
                names.add(clause.name());
            }
        }
        return names;
    }

    /** Returns the {@code param}s that are still generic, in order. A draw is asked for them by these names. */
    public List<String> params() {
        List<String> names = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Declaration declaration
                    && declaration.kind() == Statement.Kind.PARAM
                    && !settings.containsKey(declaration.name().text())) {
                names.add(declaration.name().text());
            }
        }
        return names;
    }

    /** Returns those of the {@link #params} that have no flow. */
    public List<String> constantParams() {
        return params().stream()
                .filter(name -> symbols.meaning(name) instanceof GenericArray array
                        && array.flows().isEmpty())
                .toList();
    }

    /** Whether a name is a {@code param} or a {@code random}. */
    public boolean isGeneric(String name) {
        return symbols.meaning(name) instanceof GenericArray;
    }

    /** Whether a name is given by clauses. */
    public boolean isDefined(String name) {
        return symbols.meaning(name) instanceof Definition;
    }

    /** Whether a name is a function or a generic array, and so stands for no value by itself. */
    public boolean takesArguments(String name) {
        return symbols.arity(name) > 0;
    }

    /** Returns the definition of a name if it is a single clause that always applies. */
    public Optional<Statement.Clause> onlyClause(String name) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Clause clause && clause.name().equals(name)) {
                return Optional.of(clause)
                        .filter(first -> first.condition() == null
                                && first.head().arguments().stream().allMatch(Syntax.Name.class::isInstance));
            }
        }
        return Optional.empty();
    }

    /** Returns the lines of the file's own equations, by name. */
    public Map<String, List<Statement.EquationLine>> equations() {
        return Collections.unmodifiableMap(symbols.equations());
    }

    /**
     * Compiles an expression in the file's names.
     *
     * @throws InputException at the first error
     */
    public Query query(Syntax expression, Syntax.Loops loops) {
        return Workers.deep(() -> {
            List<Syntax> parts = new Syntax.Generator(expression.span(), expression, loops).descendants();
            return new Query(compiler(new Codes(codes), parts), expression, loops);
        });
    }

    /** Compiles {@code EXPR [for LOOPS]}, given as text. */
    public Query query(String text) {
        Syntax.Generator parsed =
                Workers.deep(() -> Parser.query(new Source("expression", text, null), limits().nesting()));
        return query(parsed.body(), parsed.loops());
    }

    /** Compiles a further claim in the file's names, which is not added to the file. */
    public FileClaim claim(Statement.Assertion claim) {
        return Workers.deep(
                () -> ClaimCompiler.compile(compiler(new Codes(codes), Dependencies.partsOf(claim)), claim));
    }
}
