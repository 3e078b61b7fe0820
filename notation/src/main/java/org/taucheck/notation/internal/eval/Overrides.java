package org.taucheck.notation.internal.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces values of a file's definitions, for instance evolved elements by fresh variables. It does not reach inside
 * {@code diff} and {@code hirota}.
 *
 * @param <E> the type of the ring's elements
 */
@FunctionalInterface
public interface Overrides<E> {
    /**
     * Returns what to use in place of a call, or null to evaluate it. An element of a Pfaffian comes with its site and
     * then its two labels, in one of the two orders only.
     *
     * @param arguments a {@code Long} for each integer below 2^62, and the text of any other plain value; calls with
     *     generic arguments are not offered
     */
    @Nullable
    E replace(String name, List<Object> arguments);
}
