package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.taucheck.proofs.internal.forms.Value;

/** Relations among the pairings [f, g] = f K^-1 g^T of a symmetric matrix K that has a structure of its own. */
interface CoreRelations {
    /** Returns the vectors, other than those of a pair and their images, that the relations mention. */
    List<Value> fixedVectors();

    /** Returns vectors that count as borders, whether or not a Pfaffian has them. */
    List<Value> ownBorders();

    /** Returns what the structure's operator makes of a vector. */
    Value image(Value vector);

    /** Returns values that are 0, given some independent vectors. */
    List<Value> relations(List<Value> vectors, BinaryOperator<Value> pairing);

    /** Returns the values of an expression that is symmetric in two vectors, less those with the two exchanged. */
    static List<Value> symmetries(List<Value> vectors, BinaryOperator<Value> symmetric) {
        List<Value> relations = new ArrayList<>();
        for (int i = 0; i < vectors.size(); i++) {
            for (Value g : vectors.subList(i + 1, vectors.size())) {
                relations.add(symmetric.apply(vectors.get(i), g).minus(symmetric.apply(g, vectors.get(i))));
            }
        }
        return relations;
    }
}
