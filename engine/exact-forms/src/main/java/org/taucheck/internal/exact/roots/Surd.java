package org.taucheck.internal.exact.roots;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.taucheck.internal.evaluator.circuit.Gate;

/**
 * A sum of radicals with rational gates for coefficients. It is zero for every choice of signs exactly if they all are.
 *
 * @param parts the coefficients, leaving out those that are plainly 0
 */
public record Surd(Map<Radical, Gate> parts) {
    /** Whether it has no root. */
    public boolean isRational() {
        return parts.isEmpty() || (parts.size() == 1 && parts.containsKey(Radical.ONE));
    }

    /** Returns a bit for each adjoined root in it. */
    public BigInteger roots() {
        BigInteger roots = BigInteger.ZERO;
        for (Radical radical : parts.keySet()) {
            roots = roots.or(radical.roots());
        }
        return roots;
    }

    /** Whether a marked gate lies below some coefficient. */
    boolean restsOn(Predicate<Gate> marked) {
        return parts.values().stream().anyMatch(Gate.restingOn(marked));
    }

    /** Returns the parts whose radicals meet a condition. */
    Surd where(Predicate<Radical> kept) {
        return new Surd(new LinkedHashMap<>(Maps.filterKeys(parts, kept::test)));
    }
}
