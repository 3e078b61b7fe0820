package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.linear.LinearSpan;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.SumAtom;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.forms.ValueVectors;

/**
 * The identity of fixed size that is left when every Pfaffian has lost its core. It is multiplied out, after two kinds of
 * substitution that change no value: an element gets a name, and a relation is solved for a symbol.
 */
public final class SmallIdentity {
    /**
     * One Pfaffian of the goal.
     *
     * @param original as the goal has it
     * @param steps what was done to it
     * @param bordered the result
     * @param core the runs of that
     */
    public record Member(BlockPfaffian original, List<Step> steps, ScaledPfaffian bordered, Core core) {}

    private record Place(int member, int x, int y) {}

    private final List<Member> members = new ArrayList<>();
    private final Map<Place, Value> elements = new LinkedHashMap<>();
    private final List<Value> relations = new ArrayList<>();
    private Value goal;
    private int names;

    /** Checks an argument, and refuses it unless the goal comes out as 0. */
    SmallIdentity(AtomPolynomial given, Argument.CommonCore argument) {
        Map<BlockPfaffian, Map<BlockPfaffian, ScaledPfaffian>> byCore = new LinkedHashMap<>();
        argument.steps().forEach((original, steps) -> {
            ScaledPfaffian scaled = ScaledPfaffian.after(original, steps);
            byCore.computeIfAbsent(Core.matrixOf(scaled.pfaffian()), core -> new LinkedHashMap<>())
                    .put(original, scaled);
        });
        Map<FormAtom, Value> images = new HashMap<>();
        byCore.forEach((matrix, group) -> {
            Core core = new Core(
                    matrix,
                    members.size(),
                    group.values().stream().map(ScaledPfaffian::pfaffian).toList(),
                    argument);
            relations.addAll(core.relations());
            group.forEach((original, scaled) -> {
                images.put(
                        original,
                        scaled.factor()
                                .times(core.value())
                                .times(complement(members.size()).value()));
                add(new Member(original, Objects.requireNonNull(argument.steps().get(original)), scaled, core));
            });
        });
        Refusal.unless(
                Stream.concat(
                                Stream.of(given.value()),
                                members.stream()
                                        .flatMap(member -> Stream.of(
                                                member.bordered.factor(),
                                                member.bordered.pfaffian().value())))
                        .flatMap(Value::deep)
                        .noneMatch(atom -> atom instanceof NameAtom && !atom.equals(NameAtom.SHIFT)),
                "a step uses a symbol that is kept for the Schur complement");
        goal = given.value().replaced(images);
        boolean cauchy = !relations.isEmpty() && members.stream().noneMatch(member -> member.core.isHankel());
        if (argument.linear()) {
            nameABasis();
        } else if (!cauchy) {
            nameElements();
        }
        solveRelations(cauchy ? SmallIdentity::isNonzeroFarOut : Nonzero::isShown);
        PackedIdentity packed = new PackedIdentity();
        for (int i = 0; i < members.size(); i++) {
            int member = i;
            packed.define(
                    complement(i), Core.singlesOf(members.get(i).bordered.pfaffian()), (x, y) -> element(member, x, y));
        }
        Refusal.unless(packed.isZero(goal.numerator()), causeOfFailure(byCore.keySet()));
    }

    private static String causeOfFailure(Set<BlockPfaffian> cores) {
        long count = cores.stream().filter(core -> !core.blocks().isEmpty()).count();
        return count == 0
                ? "the two sides do not have the same normal form"
                : count == 1
                        ? "the matrices have a common core, but what is left is no identity for a generic border: the claim needs more of their structure"
                        : "the matrices have no common core: they differ by more than steps of fixed degree and changes of fixed rank";
    }

    /** Returns the symbol for the Pfaffian of a member's Schur complement. */
    public static NameAtom complement(int member) {
        return new NameAtom("P", member);
    }

    private void add(Member member) {
        BlockPfaffian pfaffian = member.bordered.pfaffian();
        for (int x = 0; x < Core.singlesOf(pfaffian); x++) {
            for (int y = x + 1; y < Core.singlesOf(pfaffian); y++) {
                elements.put(new Place(members.size(), x, y), member.core.element(pfaffian, x, y));
            }
        }
        members.add(member);
    }

    public List<Member> members() {
        return members;
    }

    /** Returns an element of a member's Schur complement, in the final symbols. */
    public Value element(int member, int x, int y) {
        return elements.getOrDefault(new Place(member, x, y), Value.ZERO);
    }

    /** Returns what was shown to be 0, with a {@link #complement} for each member. */
    public Value goal() {
        return goal;
    }

    private static boolean isPairing(FormAtom atom) {
        return atom instanceof NameAtom symbol && symbol.letter().startsWith("s");
    }

    /** Where an element is c*x + r, it becomes a new symbol y, and x becomes (y - r)/c. This only shortens the expansion. */
    private void nameElements() {
        Set<FormAtom> kept = new HashSet<>();
        List<Place> places = new ArrayList<>(elements.keySet());
        places.sort(Comparator.comparingLong(place -> element(place.member, place.x, place.y).atoms().stream()
                .filter(SmallIdentity::isPairing)
                .count()));
        for (Place place : places) {
            Value element = element(place.member, place.x, place.y);
            boolean hasCore = !members.get(place.member).core.matrix().blocks().isEmpty();
            Predicate<FormAtom> nameable = atom -> !kept.contains(atom)
                    && (hasCore
                            ? isPairing(atom)
                            : (atom instanceof DataAtom || atom instanceof SumAtom)
                                    && !atom.indices().isEmpty()
                                    && dividesNothing(atom));
            if (element.numerator().size() == 1 && !hasCore) {
                kept.addAll(element.atoms());
                continue;
            }
            Value name = new NameAtom("y", ++names).value();
            element.numerator().atoms().stream()
                    .filter(nameable)
                    .sorted(Comparator.comparingLong(atom -> elements.values().stream()
                            .filter(each -> each.atoms().contains(atom))
                            .count()))
                    .flatMap(atom -> solved(element.minus(name), atom, Nonzero::isShown).stream())
                    .findFirst()
                    .ifPresent(this::substitute);
        }
    }

    /** Writes the elements through a basis of them, over the params and the site's own data, and names that basis. */
    private void nameABasis() {
        Predicate<FormAtom> isCoefficient = atom -> atom instanceof Counter
                || (atom instanceof DataAtom entry
                        && entry.isPlain()
                        && (entry.indices().isEmpty()
                                || (entry.indices().size() == 1
                                        && !entry.counters().isEmpty())));
        Iterator<Map<PowerProduct, Value>> components = ValueVectors.components(
                        List.copyOf(elements.values()), isCoefficient.negate())
                .iterator();
        LinearSpan<PowerProduct, Value> span = ValueVectors.span();
        elements.replaceAll((place, element) -> Value.sum(span.add(components.next()).entrySet().stream()
                .map(part -> Nonzero.defined(part.getValue()).times(new NameAtom("y", part.getKey() + 1).value()))
                .toList()));
    }

    private boolean dividesNothing(FormAtom atom) {
        return Stream.concat(Stream.of(goal), elements.values().stream())
                .allMatch(value -> !value.dividesBy(atom::equals));
    }

    /** Solves each relation for a symbol, if possible one that stands in no product of symbols. */
    private void solveRelations(Predicate<Value> isNonzero) {
        while (!relations.isEmpty()) {
            Set<FormAtom> multiplied = new HashSet<>();
            relations.forEach(relation -> relation.numerator().collected(NameAtom.class::isInstance).keySet().stream()
                    .filter(term -> term.degree() > 1)
                    .forEach(term -> multiplied.addAll(term.atoms())));
            Value relation = relations.remove(0);
            relation.numerator().atoms().stream()
                    .filter(NameAtom.class::isInstance)
                    .sorted(Comparator.<FormAtom, Boolean>comparing(multiplied::contains)
                            .thenComparing(atom ->
                                    relation.numerator().collected(atom::equals).lastEntry().getValue().atoms().stream()
                                            .anyMatch(NameAtom.class::isInstance)))
                    .flatMap(atom -> solved(relation, atom, isNonzero).stream())
                    .findFirst()
                    .ifPresent(this::substitute);
        }
    }

    /** Solves {@code zero = 0} for an atom in which it is linear, with a coefficient that is never 0. */
    private static Optional<Map<FormAtom, Value>> solved(Value zero, FormAtom atom, Predicate<Value> isNonzero) {
        NavigableMap<PowerProduct, AtomPolynomial> parts = zero.numerator().collected(atom::equals);
        Value coefficient = parts.lastEntry().getValue().value();
        return parts.lastKey().degree() == 1 && isNonzero.test(coefficient)
                ? Optional.of(Map.of(
                        atom,
                        parts.getOrDefault(PowerProduct.ONE, AtomPolynomial.ZERO)
                                .value()
                                .negated()
                                .over(coefficient)))
                : Optional.empty();
    }

    private void substitute(Map<FormAtom, Value> image) {
        UnaryOperator<Value> replace =
                value -> Collections.disjoint(value.atoms(), image.keySet()) ? value : value.replaced(image);
        elements.replaceAll((place, element) -> replace.apply(element));
        relations.replaceAll(replace);
        goal = replace.apply(goal);
    }

    /**
     * A {@link Commutator} holds for K + tI, whose pairings tend to 0 as t grows. So a coefficient that is not 0 without
     * them is not 0 for almost every t, and that is enough for a polynomial identity.
     */
    private static boolean isNonzeroFarOut(Value coefficient) {
        return Nonzero.isShown(
                coefficient.collected(SmallIdentity::isPairing).getOrDefault(PowerProduct.ONE, Value.ZERO));
    }
}
