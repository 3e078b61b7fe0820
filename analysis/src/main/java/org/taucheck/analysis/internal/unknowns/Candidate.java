package org.taucheck.analysis.internal.unknowns;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.taucheck.analysis.internal.formulae.Additions;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.analysis.internal.symbolic.SiteProver;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.notation.internal.program.FileClaim;
import org.taucheck.notation.internal.program.Program;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Sweep;

/**
 * Values of the unknowns at which no claim fails, confirmed as they are printed.
 *
 * @param file the file with these definitions
 * @param formulae the formula of each unknown that is fixed
 * @param free the other unknowns
 * @param irrational whether a value has a square root that the claims do not have
 * @param vacuous the claims in which every term has become zero
 * @param unrefuted the refutations that no longer fail
 * @param idle how many of the free unknowns the claims no longer depend on
 */
public record Candidate(
        Program file,
        Map<String, Term> formulae,
        List<String> free,
        boolean irrational,
        List<String> vacuous,
        List<String> unrefuted,
        int idle) {
    /** A longer polynomial may have factors that were not looked for. */
    static final int MOST_TERMS_FACTORED = 400;

    private static final int SITES_COMPARED = 4;

    /** An ansatz that has collapsed loses its dependence on something, and mostly does so by a zero. */
    static final Comparator<Candidate> DEGENERATE_LAST = Comparator.comparing((Candidate each) -> !each.isSolution())
            .thenComparing(each -> each.vacuous.size())
            .thenComparing(each -> each.unrefuted.size())
            .thenComparing(Candidate::idle)
            .thenComparing(each -> Collections.frequency(each.values().values(), "0"))
            .thenComparing(each -> -each.paramsUsed())
            .thenComparing(each -> each.values().size())
            .thenComparing(each -> each.values().values().stream()
                    .filter(value -> value.startsWith("-"))
                    .count())
            .thenComparing(each -> each.values().toString());

    /** Simplifies the definitions of a draft, and checks the file with those. Returns nothing if a claim then fails. */
    static Optional<Candidate> confirmed(
            Program original, Program draft, List<String> unknowns, Set<String> fixed, boolean irrational, long seed) {
        Map<String, Term> values = new LinkedHashMap<>();
        unknowns.stream().filter(fixed::contains).forEach(name -> values.put(name, simplified(draft, name)));
        Program file = Additions.defining(original, printed(values));
        List<String> vacuous = new ArrayList<>();
        List<String> unrefuted = new ArrayList<>();
        for (Verdict verdict : Verifier.seeded(seed).checkAll(file.claims())) {
            if (verdict.isAsStated()) {
                continue;
            } else if (!verdict.claim().isRefutation() && verdict.outcome() != Verdict.Outcome.VACUOUS) {
                return Optional.empty();
            }
            (verdict.claim().isRefutation() ? unrefuted : vacuous)
                    .add(verdict.claim().name());
        }
        List<String> free =
                unknowns.stream().filter(name -> !fixed.contains(name)).toList();
        List<List<List<Long>>> usual = summands(file, "", seed);
        int idle = (int) free.stream()
                .filter(name -> summands(file, name, seed).equals(usual))
                .count();
        return Optional.of(new Candidate(file, values, free, irrational, vacuous, unrefuted, idle));
    }

    /** Returns the formulae as they are printed. */
    public Map<String, String> values() {
        return printed(formulae);
    }

    static Map<String, String> printed(Map<String, Term> formulae) {
        return ImmutableMap.copyOf(Maps.transformValues(formulae, Term::toString));
    }

    private static Term simplified(Program draft, String name) {
        AtomField field = new AtomField(SiteProver.MAX_TERMS, draft.sizeLimits());
        FileTerms inDraft = new FileTerms(draft);
        draft.params().forEach(param -> field.of(param.call()));
        return field.term(field.of(inDraft.of(field.evaluated(inDraft.named(name)))
                .orElseThrow(() -> Fault.limit("the value of " + name + " is too long to write out"))));
    }

    /** Returns the summands of the claims at their first sites, with one param moved. */
    private static List<List<List<Long>>> summands(Program file, String moved, long seed) {
        SeededData data = new SeededData(seed, 0, 0);
        DrawnData<Long> draw = DrawnData.of(
                data.field(), (name, arguments) -> data.value(name.equals(moved) ? name + "'" : name, arguments));
        List<List<List<Long>>> summands = new ArrayList<>();
        for (FileClaim claim : file.fileClaims()) {
            Sweep<Long> sweep = new Sweep<>(claim, draw);
            for (int site = 0; site < Math.min(SITES_COMPARED, claim.siteCount()); site++) {
                summands.add(sweep.at(site).stream().map(ScalarEquation::terms).toList());
            }
        }
        return summands;
    }

    /** Whether the values are rational, and every claim holds. */
    public boolean isSolution() {
        return !irrational && vacuous.isEmpty();
    }

    private long paramsUsed() {
        FileTerms inFile = new FileTerms(file);
        return formulae.keySet().stream()
                .mapToLong(name -> Terms.reachedFrom(List.of(inFile.named(name))).stream()
                        .filter(Symbol::isParam)
                        .count())
                .sum();
    }

    /** Whether these values come from another's, by a choice of its free unknowns. */
    boolean isCaseOf(Candidate other) {
        AtomField field = new AtomField(SiteProver.MAX_TERMS, file.sizeLimits());
        FileTerms inFile = new FileTerms(file);
        try {
            return other.formulae.entrySet().stream()
                    .map(value -> Terms.minus(
                            inFile.named(value.getKey()),
                            inFile.of(value.getValue()).orElseThrow()))
                    .allMatch(difference -> field.evaluated(difference).equals(Terms.ZERO));
        } catch (ZeroDivisor outsideThatFamily) {
            return false;
        }
    }
}
