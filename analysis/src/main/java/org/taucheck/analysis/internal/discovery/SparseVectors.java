package org.taucheck.analysis.internal.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.taucheck.analysis.internal.relations.Echelon;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * Looks for the vectors of a space that have the fewest entries. The sparsest basis is hard to find in general, so this
 * walks at random among the reduced bases, each of whose vectors has a minimal support.
 */
final class SparseVectors {
    private static final int STEPS_PER_VECTOR = 60;
    private static final long WORK_PER_PART = 20_000_000;

    private SparseVectors() {}

    /** Given a basis as {@link Echelon#kernel} returns it, returns vectors that span the same space, sparsest first. */
    static List<long[]> of(SmallPrimeField field, List<long[]> basis) {
        Map<List<Integer>, long[]> found = new LinkedHashMap<>();
        for (List<long[]> part : independentParts(basis)) {
            walk(field, part, found);
        }
        List<List<Integer>> supports = new ArrayList<>(found.keySet());
        supports.sort(Comparator.<List<Integer>>comparingInt(List::size).thenComparing(support -> support.get(0)));
        return supports.stream().map(found::get).toList();
    }

    /** Vectors that share no column, even through others, cannot make each other sparser. */
    private static Collection<List<long[]>> independentParts(List<long[]> basis) {
        Map<BitSet, List<long[]>> parts = new LinkedHashMap<>();
        for (long[] vector : basis) {
            BitSet columns = new BitSet();
            Arrays.stream(Echelon.support(vector)).forEach(columns::set);
            List<long[]> members = new ArrayList<>();
            for (BitSet other :
                    parts.keySet().stream().filter(columns::intersects).toList()) {
                members.addAll(Objects.requireNonNull(parts.remove(other)));
                columns.or(other);
            }
            members.add(vector);
            parts.put(columns, members);
        }
        return parts.values();
    }

    private static void walk(SmallPrimeField field, List<long[]> part, Map<List<Integer>, long[]> found) {
        List<long[]> basis = new ArrayList<>(part);
        basis.forEach(vector -> note(vector, found));
        int densest = basis.stream()
                .mapToInt(vector -> Echelon.support(vector).length)
                .max()
                .orElseThrow();
        Random random = new Random(0);
        long work = 0;
        for (int step = 0; basis.size() > 1 && step < STEPS_PER_VECTOR * basis.size() && work < WORK_PER_PART; step++) {
            Deadline.check();
            int chosen = random.nextInt(basis.size());
            long[] pivot = basis.get(chosen);
            int[] support = Echelon.support(pivot);
            int column = support[random.nextInt(support.length)];
            long inverse = field.inverse(pivot[column]);
            for (int other = 0; other < basis.size(); other++) {
                if (other != chosen && basis.get(other)[column] != 0) {
                    long[] reduced = basis.get(other).clone();
                    long factor = field.multiply(reduced[column], inverse);
                    for (int j : support) {
                        reduced[j] = field.subtract(reduced[j], field.multiply(factor, pivot[j]));
                    }
                    basis.set(other, reduced);
                    work += reduced.length;
                    if (Echelon.support(reduced).length < densest) {
                        note(reduced, found);
                    }
                }
            }
        }
    }

    private static void note(long[] vector, Map<List<Integer>, long[]> found) {
        found.putIfAbsent(Arrays.stream(Echelon.support(vector)).boxed().toList(), vector);
    }
}
