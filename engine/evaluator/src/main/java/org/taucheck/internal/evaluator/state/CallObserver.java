package org.taucheck.internal.evaluator.state;

import java.util.List;

/** Watches an evaluation. */
@FunctionalInterface
public interface CallObserver {
    /**
     * Is told each value that a definition gives, in an order that is the same for all data.
     *
     * @param arguments a {@code Long} for each integer below 2^62, and text for anything else
     * @param value good only for comparing with another
     */
    void computed(String name, List<Object> arguments, Object value);
}
