package org.taucheck.lattice.internal.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Solution;

/** The equations that the providers on the class path supply. */
public final class EquationCatalog {
    private static final List<EquationProvider> PROVIDERS = load();

    private EquationCatalog() {}

    private static List<EquationProvider> load() {
        List<EquationProvider> providers = new ArrayList<>();
        for (EquationProvider provider : ServiceLoader.load(EquationProvider.class)) {
            providers.add(provider);
        }
        return providers;
    }

    /** Returns every equation by name. A user's equation hides a built-in one, so a new built-in breaks nothing. */
    public static Map<String, Equation> equations() {
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (EquationProvider provider : PROVIDERS) {
            boolean builtIn = provider.getClass().getName().startsWith("org.taucheck.equations.");
            for (Equation equation : provider.equations()) {
                if (!builtIn || !equations.containsKey(equation.name())) {
                    equations.put(equation.name(), equation);
                }
            }
        }
        return equations;
    }

    /** Returns every solution family. */
    public static List<Solution> solutions() {
        return PROVIDERS.stream()
                .flatMap(provider -> provider.solutions().stream())
                .toList();
    }
}
