package org.taucheck.proofs.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Substitution;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.proofs.internal.checker.Argument;
import org.taucheck.proofs.internal.checker.Core;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.SmallIdentity;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.reading.TermReader;

/** One case of a proof, with what each kind of report needs to tell it. */
final class CaseStory {
    final Derivation.Case proved;
    final Equality line;
    final SiteNames names;

    CaseStory(Derivation.Case proved, Theorem theorem) {
        this.proved = proved;
        this.line = theorem.lines().get(proved.line());
        this.names = new SiteNames(proved.site(), List.of());
    }

    List<SmallIdentity.Member> members() {
        SmallIdentity identity = proved.inference().identity();
        return identity == null ? List.of() : identity.members();
    }

    List<Core> cores() {
        return members().stream()
                .map(SmallIdentity.Member::core)
                .filter(core -> !core.matrix().blocks().isEmpty())
                .distinct()
                .toList();
    }

    boolean hasOnlyDeterminants() {
        return cores().stream().allMatch(core -> Core.sidesOf(core.matrix()) > 0);
    }

    /** Returns the products that elimination gave for the Pfaffians. */
    Map<BlockPfaffian, Value> products() {
        Map<BlockPfaffian, Value> products = new LinkedHashMap<>();
        if (proved.inference().argument() instanceof Argument.Products argument) {
            argument.eliminations()
                    .forEach((pfaffian, elimination) -> products.put(pfaffian, elimination.valueOf(pfaffian)));
        }
        return products;
    }

    /** Returns the user's formulae whose Pfaffians are all among some, with their values. */
    Map<Term, Value> values(TermReader reader, FormWriter writer, Set<BlockPfaffian> among) {
        Map<Term, Value> values = NamedValues.of(line, proved.site(), reader, writer);
        values.values().removeIf(value -> !among.containsAll(BlockPfaffian.in(value)));
        return values;
    }

    /** Returns the one family that holds the Pfaffians of a case with a core. */
    LabelTable table() {
        return new LabelTable(Objects.requireNonNull(proved.inference().identity()));
    }

    Set<BlockPfaffian> originals() {
        return members().stream().map(SmallIdentity.Member::original).collect(Collectors.toSet());
    }

    /** Returns the line at the sites of this case. */
    Equality instance() {
        Substitution site = names.substitution();
        return new Equality(
                List.of(), List.of(), Affine.tidy(site.in(line.left())), Affine.tidy(site.in(line.right())), null);
    }
}
