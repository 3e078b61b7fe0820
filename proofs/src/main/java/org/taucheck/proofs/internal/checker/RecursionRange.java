package org.taucheck.proofs.internal.checker;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The calls that a recursion can make, if it moves one argument one way by fixed steps, and keeps the others.
 *
 * @param position the argument that moves
 * @param direction 1 if it falls from call to call, and -1 if it rises
 * @param stride divides every step
 * @param nearest for each definition of the recursion, the least distance from the first call at which it is called
 */
record RecursionRange(int position, int direction, long stride, Map<Symbol, Long> nearest) {
    private record Move(Symbol from, Symbol to, long shift) {}

    /** Returns the symbols that a symbol's clauses and flows lead to. */
    static Set<Symbol> below(Symbol symbol) {
        return Terms.reachedFrom(symbol.allClauses().stream()
                .flatMap(clause -> clause.terms().stream())
                .toList());
    }

    /**
     * Returns the range of the calls that a recursive definition leads to.
     *
     * @throws Refusal if its calls are of any other kind
     */
    static RecursionRange from(Symbol first) {
        List<Symbol> circle = below(first).stream()
                .filter(symbol -> below(symbol).contains(first))
                .toList();
        Set<Integer> positions = new HashSet<>();
        List<Move> moves = new ArrayList<>();
        for (Symbol symbol : circle) {
            require(symbol.kind() == first.kind() && symbol.arity() == first.arity());
            for (Clause clause : symbol.clauses()) {
                for (Term.Call call : Terms.callsIn(clause.terms())) {
                    if (circle.contains(call.symbol())) {
                        moves.add(new Move(symbol, call.symbol(), shift(clause.head(), call, positions)));
                    }
                }
            }
        }
        int direction = moves.stream().anyMatch(move -> move.shift < 0) ? 1 : -1;
        require(positions.size() == 1 && moves.stream().allMatch(move -> move.shift * direction <= 0));
        int position = positions.iterator().next();
        require(first.kind() != Symbol.Kind.FAMILY || position < first.siteLength());
        Map<Symbol, Long> nearest = new LinkedHashMap<>(Map.of(first, 0L));
        for (int round = 0; round < circle.size(); round++) {
            for (Move move : moves) {
                Long before = nearest.get(move.from);
                if (before != null) {
                    nearest.merge(move.to, before + Math.abs(move.shift), Math::min);
                }
            }
        }
        long stride = moves.stream().mapToLong(move -> Math.abs(move.shift)).reduce(0, LongMath::gcd);
        return new RecursionRange(position, direction, stride, nearest);
    }

    private static long shift(Term head, Term call, Set<Integer> positions) {
        require(call.parts().size() == head.parts().size());
        long shift = 0;
        for (int i = 0; i < head.parts().size(); i++) {
            if (!call.part(i).equals(head.part(i))) {
                Long distance = Affine.distance(call.part(i), head.part(i));
                require(distance != null);
                shift = Objects.requireNonNull(distance);
                positions.add(i);
            }
        }
        return shift;
    }

    private static void require(boolean condition) {
        Refusal.unless(condition, "a recursion does not simply step along one argument");
    }

    /** Returns a range that holds the moving argument of every call of a definition, given its bound and the first. */
    Term range(Symbol symbol, Term first, long least) {
        Term near = Terms.shifted(first, -direction * Objects.requireNonNull(nearest.get(symbol)));
        Term far = Terms.number(least * direction);
        if (stride > 1) {
            return Operator.RANGE.of(near, far, Terms.number(-direction * stride));
        }
        return direction > 0 ? Operator.RANGE.of(far, near) : Operator.RANGE.of(near, far);
    }
}
