package org.taucheck.internal.algebra.faults;

import com.google.common.base.Suppliers;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the engine's exceptions. Users catch public subclasses of them, which lie above the engine; so the module that
 * has those provides a subclass of this as a service. Translating at each public method instead would be easy to forget.
 */
public class FaultFactory {
    static final Supplier<FaultFactory> INSTALLED =
            Suppliers.memoize(() -> ServiceLoader.load(FaultFactory.class, FaultFactory.class.getClassLoader())
                    .findFirst()
                    .orElseGet(FaultFactory::new));

    protected Fault fault(String message, @Nullable Notice notice, @Nullable Limit limit) {
        return new Fault(message, notice, limit);
    }

    protected ZeroDivisor zeroDivisor(@Nullable String cause) {
        return new ZeroDivisor(cause);
    }
}
