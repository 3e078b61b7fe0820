package org.taucheck.lattice.internal.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Solution;

/** The equations that the providers on the class path supply. */
public final class EquationCatalog {
    private static final List<ServiceLoader.Provider<EquationProvider>> PROVIDERS =
            ServiceLoader.load(EquationProvider.class).stream().toList();
    private static final Map<Class<?>, EquationProvider> STARTED = new ConcurrentHashMap<>();

    private EquationCatalog() {}

    private static EquationProvider started(ServiceLoader.Provider<EquationProvider> provider) {
        return STARTED.computeIfAbsent(provider.type(), absent -> provider.get());
    }

    private static boolean isBuiltIn(ServiceLoader.Provider<EquationProvider> provider) {
        return provider.type().getName().startsWith("org.taucheck.equations.");
    }

    private static Stream<Equation> supplied(Predicate<ServiceLoader.Provider<EquationProvider>> which) {
        return PROVIDERS.stream().filter(which).flatMap(provider -> started(provider).equations().stream());
    }

    /** Returns the equation of a name, or null. A user's equation hides a built-in one, so a new built-in breaks nothing. */
    public static @Nullable Equation find(String name) {
        Predicate<Equation> named = equation -> equation.name().equals(name);
        return supplied(provider -> !isBuiltIn(provider))
                .filter(named)
                .reduce((earlier, later) -> later)
                .or(() -> supplied(EquationCatalog::isBuiltIn).filter(named).findFirst())
                .orElse(null);
    }

    /** Returns every equation by name. */
    public static Map<String, Equation> equations() {
        Map<String, Equation> equations = new LinkedHashMap<>();
        supplied(provider -> true)
                .forEach(equation -> equations.computeIfAbsent(equation.name(), EquationCatalog::find));
        return equations;
    }

    /** Returns every solution family. */
    public static List<Solution> solutions() {
        return PROVIDERS.stream()
                .flatMap(provider -> started(provider).solutions().stream())
                .toList();
    }
}
