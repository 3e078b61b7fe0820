package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.linear.LinearSpan;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DeltaAtom;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.NameAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Rewrite;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.forms.ValueVectors;

/**
 * The Schur complement. Pfaffians that end in the same runs K are each Pf(K) times the Pfaffian of their single labels,
 * with the element c + f K^-1 g^T between two labels whose element is c and whose rows are f and g.
 *
 * <p>That pairing is bilinear, so it is given by a symbol for each pair from a basis of the rows. An identity in those
 * symbols holds for every invertible K, and by continuity for every K. If K is the matrix of a determinant, or of a
 * symmetric one, so are invertible matrices near it, and their inverses have the same zeros and symmetry.
 */
public final class Core {
    private record Pair(int run, int vector, int otherRun, int otherVector) {}

    private final BlockPfaffian matrix;
    private final int number;
    private final int sides;
    private final boolean symmetric;
    private final boolean hankel;
    private final Map<Pair, Value> symbols = new HashMap<>();
    private final List<Map<Value, Map<Integer, Value>>> coordinates = new ArrayList<>();
    private final List<Value> relations = new ArrayList<>();

    /** Prepares for some Pfaffians that have this core. */
    Core(BlockPfaffian matrix, int number, List<BlockPfaffian> members, Argument.CommonCore argument) {
        this.matrix = matrix;
        this.number = number;
        this.sides = sidesOf(matrix);
        this.symmetric = sides > 0 && matrix.runs().size() == 2 && isSymmetric(matrix.element(0, 1));
        Optional<CoreRelations> structure = symmetric ? structureOf(matrix, argument) : Optional.empty();
        List<Value> independent = new ArrayList<>();
        for (int run : matrix.runs()) {
            List<Value> rows = new ArrayList<>();
            for (BlockPfaffian member : members) {
                for (int single = 0; single < singlesOf(member); single++) {
                    for (int each : symmetric ? matrix.runs() : List.of(run)) {
                        rows.add(rowOf(member, single, each));
                    }
                }
            }
            coordinates.add(
                    symmetric && run > 0
                            ? coordinates.get(0)
                            : inABasis(structure
                                    .map(each -> withImages(rows, each, independent))
                                    .orElse(rows)));
        }
        if (argument.usesHankelStructure() || !argument.commutators().isEmpty()) {
            // Without relations the small identity holds as a formula, so a change of basis that is singular at some
            // site does no harm.
            coordinates.forEach(
                    basis -> basis.values().forEach(vector -> vector.values().forEach(Nonzero::defined)));
        }
        structure.ifPresent(each -> relations.addAll(each.relations(independent, (f, g) -> pairing(1, f, 0, g))));
        this.hankel = structure.filter(HankelRelations.class::isInstance).isPresent();
    }

    private static Optional<CoreRelations> structureOf(BlockPfaffian matrix, Argument.CommonCore argument) {
        if (argument.usesHankelStructure() && HankelRelations.applyTo(matrix)) {
            return Optional.of(new HankelRelations(matrix));
        }
        return argument.commutators().stream()
                .filter(each -> each.holdsFor(matrix.element(0, 1)))
                .map(CoreRelations.class::cast)
                .findFirst();
    }

    /** Picks independent borders, and returns the borders with every other vector that a structure's relations mention. */
    private static List<Value> withImages(List<Value> rows, CoreRelations structure, List<Value> independent) {
        List<Value> borders = Stream.concat(structure.ownBorders().stream(), rows.stream())
                .distinct()
                .toList();
        Map<Value, Map<Integer, Value>> inOrder = inABasis(borders);
        for (Value border : borders) {
            if (Objects.requireNonNull(inOrder.get(border)).containsKey(independent.size())) {
                independent.add(border);
            }
        }
        return Stream.of(
                        structure.fixedVectors(),
                        borders,
                        independent.stream().map(structure::image).toList())
                .flatMap(List::stream)
                .toList();
    }

    /** Whether its relations are those of Christoffel and Darboux. */
    public boolean isHankel() {
        return hankel;
    }

    /** Returns the runs of a Pfaffian, which must come after its singles. */
    public static BlockPfaffian matrixOf(BlockPfaffian member) {
        int singles = singlesOf(member);
        Refusal.unless(member.runs().stream().allMatch(run -> run >= singles), "a single label stands after a run");
        List<BlockPfaffian.Block> runs =
                member.blocks().subList(singles, member.blocks().size());
        return BlockPfaffian.of(
                runs,
                (x, y) -> withinRuns(
                        member.element(singles + x, singles + y),
                        runs.get(x).length(),
                        runs.get(y).length()));
    }

    /** Whether a formula is the same with its row and its column exchanged. */
    public static boolean isSymmetric(Value element) {
        return DeltaAtom.collapsed(element.minus(BlockPfaffian.transposed(element)))
                .isZero();
    }

    public static int singlesOf(BlockPfaffian member) {
        return member.blocks().size() - member.runs().size();
    }

    /** Returns the elements of a run with a single label, as a formula in the row. */
    public static Value rowOf(BlockPfaffian member, int single, int run) {
        int block = singlesOf(member) + run;
        return withinRuns(member.element(block, single), member.length(block), AffineIndex.of(1));
    }

    /** Drops the deltas that are 0 throughout the runs. */
    private static Value withinRuns(Value element, AffineIndex rows, AffineIndex columns) {
        if (element.atoms().stream().noneMatch(DeltaAtom.class::isInstance)) {
            return element;
        }
        Rewrite inRange = Rewrite.of(Map.of(
                Counter.ROW,
                Counter.below(rows).index(),
                Counter.COLUMN,
                Counter.below(columns).index()));
        Map<FormAtom, Value> vanishing = new HashMap<>();
        element.atoms().stream()
                .filter(atom ->
                        atom instanceof DeltaAtom && inRange.in(atom.value()).isZero())
                .forEach(atom -> vanishing.put(atom, Value.ZERO));
        return vanishing.isEmpty() ? element : Nonzero.defined(element.replaced(vanishing));
    }

    /** Returns, as bits, runs that hold half of the labels and have elements only with the others; or 0. */
    public static int sidesOf(BlockPfaffian core) {
        for (int sides : partitionsOf(core)) {
            AffineIndex half = core.runs().stream()
                    .filter(run -> (sides >> run & 1) == 1)
                    .map(run -> core.length(run))
                    .reduce(AffineIndex.ZERO, AffineIndex::plus);
            if (half.times(2).equals(core.size())) {
                return sides;
            }
        }
        return 0;
    }

    /** Returns, as bits, the sets of runs that have no elements among themselves, and leave none among the others. */
    public static List<Integer> partitionsOf(BlockPfaffian pfaffian) {
        List<Integer> runs = pfaffian.runs();
        Refusal.unless(runs.size() <= 10, "a matrix has too many blocks");
        return IntStream.range(1, (1 << runs.size()) - 1)
                .filter(sides -> IntStream.range(0, runs.size())
                        .allMatch(x -> IntStream.range(x, runs.size())
                                .allMatch(y -> (sides >> x & 1) != (sides >> y & 1)
                                        || pfaffian.element(runs.get(x), runs.get(y))
                                                .isZero())))
                .boxed()
                .toList();
    }

    private static Map<Value, Map<Integer, Value>> inABasis(List<Value> rows) {
        List<Value> distinct = rows.stream().distinct().toList();
        List<Map<PowerProduct, Value>> components =
                ValueVectors.components(distinct, atom -> atom.mentions(Counter.ROW));
        LinearSpan<PowerProduct, Value> span = ValueVectors.span();
        Map<Value, Map<Integer, Value>> all = new HashMap<>();
        for (int i = 0; i < distinct.size(); i++) {
            all.put(distinct.get(i), span.add(components.get(i)));
        }

        return all;
    }

    public BlockPfaffian matrix() {
        return matrix;
    }

    /** Returns the symbol for the core's Pfaffian, which is 1 if there is no core. */
    public Value value() {
        return matrix.blocks().isEmpty() ? Value.ONE : new NameAtom("C", number).value();
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    /** Returns what is known to be 0 among the symbols. */
    public List<Value> relations() {
        return relations;
    }

    /** Returns the element of the Schur complement between two single labels of a member. */
    Value element(BlockPfaffian member, int x, int y) {
        List<Value> summands = new ArrayList<>(List.of(member.element(x, y)));
        for (int run : matrix.runs()) {
            for (int other : matrix.runs()) {
                summands.add(pairing(run, rowOf(member, x, run), other, rowOf(member, y, other)));
            }
        }
        return Value.sum(summands);
    }

    private Value pairing(int run, Value f, int otherRun, Value g) {
        List<Value> summands = new ArrayList<>();
        Objects.requireNonNull(coordinates.get(run).get(f))
                .forEach((i, a) -> Objects.requireNonNull(
                                coordinates.get(otherRun).get(g))
                        .forEach((j, b) -> summands.add(a.times(b).times(symbol(run, i, otherRun, j)))));
        return Value.sum(summands);
    }

    private Value symbol(int run, int vector, int otherRun, int otherVector) {
        if ((run == otherRun && vector == otherVector)
                || (sides > 0 && (sides >> run & 1) == (sides >> otherRun & 1))) {
            return Value.ZERO;
        } else if (run > otherRun || (run == otherRun && vector > otherVector)) {
            return symbol(otherRun, otherVector, run, vector).negated();
        } else if (symmetric && vector > otherVector) {
            return symbol(run, otherVector, otherRun, vector);
        }
        return symbols.computeIfAbsent(
                new Pair(run, vector, otherRun, otherVector),
                pair -> new NameAtom("s" + number, symbols.size()).value());
    }
}
