package org.taucheck.verification;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.TreeEvaluator;
import org.taucheck.verification.internal.EquationTerms;
import org.taucheck.verification.internal.Residuals;

/** The claim that lattice functions solve an equation on a region. */
final class SolutionClaim implements Residuals {
    private final String name;
    private final Solution solution;
    private final EquationTerms terms;

    SolutionClaim(String name, Solution solution) {
        this.name = name;
        this.solution = solution;
        this.terms = new EquationTerms(solution.equation());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int siteCount() {
        return solution.region().sites().size();
    }

    @Override
    public Map<String, String> site(int index) {
        Site site = solution.region().sites().get(index);
        Map<String, String> coordinates = new LinkedHashMap<>();
        for (int axis = 0; axis < site.dimension(); axis++) {
            coordinates.put(solution.equation().axes().get(axis), Integer.toString(site.get(axis)));
        }
        return coordinates;
    }

    @Override
    public List<List<Term>> lines() {
        return terms.lines();
    }

    @Override
    public <E> Values<E> over(Draw<E> draw) {
        List<LatticeValues<E>> arguments = new ArrayList<>();
        for (LatticeFunction argument : solution.arguments()) {
            arguments.add(argument.over(draw).memoised());
        }
        TreeEvaluator<E> evaluator = new TreeEvaluator<>(draw, solution.equation(), arguments);
        return index -> {
            draw.spend(1);
            return terms.valuesAt(evaluator, solution.region().sites().get(index));
        };
    }
}
