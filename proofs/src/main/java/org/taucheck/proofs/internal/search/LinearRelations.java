package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import org.taucheck.internal.algebra.linear.LinearSpan;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.PowerProduct;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.forms.ValueVectors;

/** Finds linear relations among vectors of values. */
final class LinearRelations {
    private LinearRelations() {}

    /**
     * Returns the coefficients, one for each vector, of the first relation that ends at or after a position. Its last
     * coefficient that is not 0 is 1.
     */
    static <K> Optional<List<Value>> first(List<Map<K, Value>> vectors, int from) {
        if (!mayBeDependent(vectors, from)) {
            return Optional.empty();
        }
        List<Optional<List<Value>>> all = each(vectors, index -> index >= from);
        return all.get(all.size() - 1).filter(relation -> all.size() > from);
    }

    /** Returns, for each vector up to a dependent one that stops the search, the relation to those before it. */
    static <K> List<Optional<List<Value>>> each(List<Map<K, Value>> vectors, IntPredicate stops) {
        LinearSpan<K, Value> span = ValueVectors.span();
        List<Integer> basis = new ArrayList<>();
        List<Optional<List<Value>>> relations = new ArrayList<>();
        for (int index = 0; index < vectors.size(); index++) {
            Map<Integer, Value> coordinates = span.add(vectors.get(index));
            if (span.dimension() > basis.size()) {
                basis.add(index);
                relations.add(Optional.empty());
                continue;
            }
            List<Value> relation = new ArrayList<>(Collections.nCopies(vectors.size(), Value.ZERO));
            coordinates.forEach((i, coordinate) -> relation.set(basis.get(i), coordinate.negated()));
            relation.set(index, Value.ONE);
            relations.add(Optional.of(relation));
            if (stops.test(index)) {
                break;
            }
        }
        return relations;
    }

    /** Elimination on numbers in place of the atoms is far quicker, and shows that most searches are in vain. */
    private static <K> boolean mayBeDependent(List<Map<K, Value>> vectors, int from) {
        Random random = new Random(vectors.size());
        Map<FormAtom, Value> numbers = new HashMap<>();
        LinearSpan<K, Value> span = ValueVectors.span();
        for (int index = 0; index < vectors.size(); index++) {
            Map<K, Value> sample = new LinkedHashMap<>();
            vectors.get(index).forEach((key, value) -> {
                value.atoms()
                        .forEach(atom -> numbers.computeIfAbsent(
                                atom, each -> Value.of(each.isSign() ? -1 : 2 + random.nextInt(1 << 15))));
                sample.put(key, value.replaced(numbers));
            });
            sample.values().removeIf(Value::isZero);
            int before = span.dimension();
            span.add(sample);
            if (index >= from && span.dimension() == before) {
                return true;
            }
        }
        return false;
    }

    /** Joins functions of the row and the column, given block by block, into one vector for each position in the lists. */
    static List<Map<List<Object>, Value>> stacked(List<List<Value>> blocks) {
        List<Map<List<Object>, Value>> vectors = new ArrayList<>();
        blocks.get(0).forEach(function -> vectors.add(new LinkedHashMap<>()));
        for (int block = 0; block < blocks.size(); block++) {
            List<Map<PowerProduct, Value>> components = ValueVectors.components(blocks.get(block), LowRank::varies);
            for (int i = 0; i < components.size(); i++) {
                for (Map.Entry<PowerProduct, Value> component :
                        components.get(i).entrySet()) {
                    vectors.get(i).put(List.of(block, component.getKey()), component.getValue());
                }
            }
        }
        return vectors;
    }
}
