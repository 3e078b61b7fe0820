package org.taucheck.lattice.internal.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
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

    /** Returns the equation of a name, or null. Building one takes time, so a built-in one is first sought by its class. */
    public static @Nullable Equation find(String name) {
        Equation found = null;
        for (ServiceLoader.Provider<EquationProvider> provider : PROVIDERS) {
            if (!isBuiltIn(provider)
                    || name.replace("_", "")
                            .startsWith(provider.type().getSimpleName().toLowerCase(Locale.ROOT))) {
                for (Equation equation : started(provider).equations()) {
                    found = equation.name().equals(name) && (found == null || !isBuiltIn(provider)) ? equation : found;
                }
            }
        }
        return found != null ? found : equations().get(name);
    }

    /** Returns every equation by name. A user's equation hides a built-in one, so a new built-in breaks nothing. */
    public static Map<String, Equation> equations() {
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (ServiceLoader.Provider<EquationProvider> provider : PROVIDERS) {
            for (Equation equation : started(provider).equations()) {
                if (!isBuiltIn(provider) || !equations.containsKey(equation.name())) {
                    equations.put(equation.name(), equation);
                }
            }
        }
        return equations;
    }

    /** Returns every solution family. */
    public static List<Solution> solutions() {
        return PROVIDERS.stream()
                .flatMap(provider -> started(provider).solutions().stream())
                .toList();
    }
}
