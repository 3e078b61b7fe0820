package org.taucheck.notation.internal.resolve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.statements.Lambda;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.syntax.LoweredIndices;
import org.taucheck.notation.internal.syntax.Statement;
import org.taucheck.notation.internal.syntax.Syntax;

/** Resolves a claim: a chain of sides, equations in LaTeX, or a named equation on its arguments. */
final class ClaimResolver {
    private final SymbolTable table;
    private final Statement.Assertion claim;
    private final TermResolver.Inside sites;

    private ClaimResolver(SymbolTable table, Statement.Assertion claim) {
        this.table = table;
        this.claim = claim;
        this.sites = new TermResolver(table, null).loops(claim.loops(), Locals.NONE);
    }

    /** The function gives the lines of one of the file's own equations. */
    static Assertion resolve(
            Statement.Assertion claim, SymbolTable table, Function<String, List<Equality>> own, PrintedClaims printed) {
        LoweredIndices.refuse(claim);
        ClaimResolver resolver = new ClaimResolver(table, claim);
        if (claim.sides().get(0) instanceof Syntax.Printed) {
            return resolver.finish(printed.lines(claim, table, resolver.sites.locals(), resolver::links), null);
        }
        return claim.sides().size() > 1
                ? resolver.finish(resolver.links(claim.sides(), claim.span()), null)
                : resolver.application((Syntax.Call) claim.sides().get(0), own);
    }

    private List<Equality> links(List<Syntax> written, Span span) {
        List<Term> sides = new TermResolver(table, null).values(written, sites.locals());
        return IntStream.range(1, sides.size())
                .mapToObj(i -> new Equality(List.of(), List.of(), sides.get(i - 1), sides.get(i), span))
                .toList();
    }

    private Assertion application(Syntax.Call call, Function<String, List<Equality>> own) {
        EquationCall applied = new EquationCall(table, call, own);
        String name = call.callee().text();
        List<String> axes =
                applied.lines.get(0).axes().stream().map(Binder::name).toList();
        List<Binder> variables = sites.loops().variables();
        if (variables.size() < axes.size()) {
            throw call.span()
                    .error(name + " is at " + String.join(", ", axes) + ", so the claim needs at least "
                            + Names.count(axes.size(), "loop") + "; write 'for " + String.join(" in 0..2, ", axes)
                            + " in 0..2'");
        }
        List<Lambda> arguments =
                applied.arguments(sites.locals(), variables.subList(variables.size() - axes.size(), variables.size()));
        return finish(applied.lines, new Assertion.Application(name, arguments, CallResolver.originOf(call)));
    }

    private Assertion finish(List<Equality> lines, Assertion.@Nullable Application application) {
        return new Assertion(
                claim.name().text(),
                claim.refutation(),
                claim.upToSigns(),
                lines,
                application,
                sites.loops(),
                claim.span());
    }
}
