package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.proofs.internal.checker.HankelRelations;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataAtom;
import org.taucheck.proofs.internal.forms.FactoredValue;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.forms.Value;
import org.taucheck.proofs.internal.forms.ValueVectors;

/**
 * Changes of basis that make two matrices differ by one of fixed rank. With the label i read as z^i, they lead to the
 * least common multiple of the steps that the two have taken.
 *
 * @param first the changes of the first
 * @param second those of the second
 */
record CommonBasis(List<RunMatrix.Change> first, List<RunMatrix.Change> second) {
    private static final int HIGHEST_DEGREE = 5;
    private static final int HIGHEST_DEGREE_ON_BOTH_SIDES = 3;
    private static final int MOST_GAUGE_FACTORS = 8;

    /** Settles the runs one block at a time. */
    static Optional<CommonBasis> of(RunMatrix a, RunMatrix b) {
        CommonBasis basis = new CommonBasis(new ArrayList<>(), new ArrayList<>());
        Set<Integer> settled = new HashSet<>();
        for (int x = 0; x < a.size(); x++) {
            for (int y = x; y < a.size(); y++) {
                if (!basis.holdsAt(a, b, x, y)) {
                    Optional<CommonBasis> more = search(a.after(basis.first), b.after(basis.second), x, y, settled);
                    if (more.isEmpty()) {
                        return more;
                    }
                    basis.first.addAll(more.get().first);
                    basis.second.addAll(more.get().second);
                }
                if (!LowRank.hasFixedRank(a.between(x, y))) {
                    Collections.addAll(settled, x, y);
                }
            }
        }
        basis.first.removeIf(RunMatrix.Change::isIdle);
        basis.second.removeIf(RunMatrix.Change::isIdle);
        return Optional.of(basis);
    }

    private boolean holdsAt(RunMatrix a, RunMatrix b, int x, int y) {
        return LowRank.hasFixedRank(
                a.after(first).between(x, y).minus(b.after(second).between(x, y)));
    }

    private static Optional<CommonBasis> search(RunMatrix a, RunMatrix b, int x, int y, Set<Integer> settled) {
        Value first = LowRank.essence(a.between(x, y));
        Value second = LowRank.essence(b.between(x, y));
        if (first.isZero()
                || second.isZero()
                || !arraysOf(first).equals(arraysOf(second))
                || (settled.contains(x) && settled.contains(y))) {
            return Optional.empty();
        }
        int highest = LowRank.hasCauchyDivisor(first) ? (first.numerator().size() == 1 ? 1 : 0) : HIGHEST_DEGREE;
        int rows = settled.contains(x) ? 0 : highest;
        int columns = settled.contains(y) || (x != y && rows > 0 && HankelRelations.isHankel(first)) ? 0 : highest;
        Shifts shifts = new Shifts(first, second, new HashMap<>());
        Stream<Supplier<Optional<CommonBasis>>> operators = degrees(rows, columns, x == y).stream()
                .map(degree -> () -> byOperators(shifts, degree, x, y, settled.contains(y) ? x : y));
        Stream<Supplier<Optional<CommonBasis>>> gauges =
                settled.contains(x) || settled.contains(y) ? Stream.empty() : gauges(first, second, x, y);
        Stream<Supplier<Optional<CommonBasis>>> varying =
                degrees(settled.contains(x) ? 0 : highest, settled.contains(y) ? 0 : highest, false).stream()
                        .filter(degree -> x != y
                                && degree.rows * degree.columns == 0
                                && degree.count() > 1
                                && degree.count() <= HIGHEST_DEGREE_ON_BOTH_SIDES + 1
                                && first.divisors().isEmpty())
                        .map(degree -> () -> byVaryingOperators(shifts, degree, degree.rows > 0 ? x : y));
        for (Supplier<Optional<CommonBasis>> candidate :
                Stream.of(gauges, operators, varying).flatMap(each -> each).toList()) {
            Optional<CommonBasis> found = Refusal.orNothing(
                            () -> candidate.get().filter(each -> each.holdsAt(a, b, x, y)))
                    .flatMap(each -> each);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Set<String> arraysOf(Value element) {
        return element.atoms().stream()
                .filter(atom -> LowRank.isMixed(atom.value()))
                .flatMap(FormAtom::deep)
                .filter(atom -> atom instanceof DataAtom && LowRank.varies(atom))
                .map(atom -> ((DataAtom) atom).array().name())
                .collect(Collectors.toSet());
    }

    private record Degree(int rows, int columns) {
        int count() {
            return (rows + 1) * (columns + 1);
        }
    }

    private static List<Degree> degrees(int rows, int columns, boolean equal) {
        return IntStream.rangeClosed(0, rows)
                .boxed()
                .flatMap(p -> IntStream.rangeClosed(0, columns).mapToObj(q -> new Degree(p, q)))
                .filter(each -> (!equal || each.rows == each.columns)
                        && (each.rows * each.columns == 0
                                || Math.max(each.rows, each.columns) <= HIGHEST_DEGREE_ON_BOTH_SIDES))
                .sorted(Comparator.comparingInt(Degree::count).thenComparingInt(Degree::columns))
                .toList();
    }

    /** Looks for a linear relation among the shifts of both formulae, and splits each side into rows and columns. */
    private static Optional<CommonBasis> byOperators(Shifts shifts, Degree degree, int x, int y, int scaled) {
        return LinearRelations.first(ValueVectors.components(shifts.upTo(degree), LowRank::varies), degree.count())
                .map(relation -> {
                    CommonBasis basis = new CommonBasis(new ArrayList<>(), new ArrayList<>());
                    Value leadingFirst = split(relation.subList(0, degree.count()), degree, x, y, basis.first);
                    Value leadingSecond =
                            split(relation.subList(degree.count(), relation.size()), degree, x, y, basis.second);
                    basis.second.add(new RunMatrix.Change(
                            x == y ? RunMatrix.Change.ALL : scaled,
                            List.of(leadingSecond.over(leadingFirst).negated())));
                    return basis;
                });
    }

    /** Two formulae, moved along their rows and columns. Each shift is worked out once. */
    private record Shifts(Value a, Value b, Map<Degree, List<Value>> known) {
        /** Returns those of the first up to a degree, and then those of the second. */
        List<Value> upTo(Degree degree) {
            List<List<Value>> pairs = IntStream.range(0, degree.count())
                    .mapToObj(i -> known.computeIfAbsent(
                            new Degree(i / (degree.columns + 1), i % (degree.columns + 1)),
                            by -> Stream.of(a, b)
                                    .map(element -> element.at(
                                            Counter.ROW.index().plus(by.rows),
                                            Counter.COLUMN.index().plus(by.columns)))
                                    .toList()))
                    .toList();
            return Stream.of(0, 1)
                    .flatMap(which -> pairs.stream().map(pair -> pair.get(which)))
                    .toList();
        }
    }

    /** As {@link #byOperators} on one side alone, with coefficients that depend on the position on that side. */
    private static Optional<CommonBasis> byVaryingOperators(Shifts shifts, Degree degree, int run) {
        Predicate<FormAtom> across = degree.rows > 0 ? LowRank::inColumn : LowRank::inRow;
        Function<List<Value>, List<RunMatrix.Change>> change = operator -> List.of(new RunMatrix.Change(
                run,
                operator.subList(0, lastNonzero(operator) + 1).stream()
                        .map(coefficient -> coefficient.at(Counter.COLUMN, Counter.ROW.index()))
                        .toList()));
        return LinearRelations.first(ValueVectors.components(shifts.upTo(degree), across), degree.count())
                .map(relation -> new CommonBasis(
                        change.apply(relation.subList(0, degree.count()).stream()
                                .map(Value::negated)
                                .toList()),
                        change.apply(relation.subList(degree.count(), relation.size()))));
    }

    private static int lastNonzero(List<Value> operator) {
        return IntStream.range(0, operator.size())
                .filter(i -> !operator.get(i).isZero())
                .max()
                .orElseThrow(() -> new Refusal("no operator"));
    }

    /** Adds the monic factors of an operator in two shifts, and returns its leading coefficient. */
    private static Value split(List<Value> operator, Degree degree, int x, int y, List<RunMatrix.Change> into) {
        int last = lastNonzero(operator);
        int width = degree.columns + 1;
        Value inverse = Nonzero.inverse(operator.get(last));
        into.add(new RunMatrix.Change(
                x,
                IntStream.rangeClosed(0, last / width)
                        .mapToObj(i -> operator.get(i * width + last % width).times(inverse))
                        .toList()));
        if (x != y) {
            into.add(new RunMatrix.Change(
                    y,
                    IntStream.rangeClosed(0, last % width)
                            .mapToObj(
                                    j -> operator.get(last / width * width + j).times(inverse))
                            .toList()));
        }
        return operator.get(last);
    }

    /**
     * Scales the rows and the columns of the second. Beside a diagonal term the scaling must keep that term, so the ratio
     * that is left is shared between the row and the column in every way, until the Cauchy denominator cancels.
     */
    private static Stream<Supplier<Optional<CommonBasis>>> gauges(Value a, Value b, int x, int y) {
        DiagonalSplit first = DiagonalSplit.of(a);
        DiagonalSplit second = DiagonalSplit.of(b);
        Optional<FactoredValue> ratio = first.elsewhere().isZero()
                ? Optional.empty()
                : Refusal.orNothing(() -> FactoredValue.of(first.elsewhere().over(second.elsewhere())))
                        .filter(factors -> factors.where(LowRank::isMixed).equals(Value.ONE));
        if (ratio.isEmpty() || first.extra().isZero() != second.extra().isZero()) {
            return Stream.empty();
        }
        Value rows = LowRank.rowPart(ratio.get());
        Value columns = LowRank.columnPart(ratio.get());
        if (x == y) {
            return Stream.of(() -> Optional.of(new CommonBasis(
                    List.of(),
                    List.of(
                            new RunMatrix.Change(x, List.of(columns)),
                            new RunMatrix.Change(RunMatrix.Change.ALL, List.of(rows.over(columns)))))));
        }
        Value excess = first.extra().isZero()
                ? Value.ONE
                : first.extra().over(second.extra()).over(rows).over(columns);
        FactoredValue shared = FactoredValue.of(excess);
        List<AtomPolynomial> factors =
                shared.powers().keySet().stream().limit(MOST_GAUGE_FACTORS).toList();
        return IntStream.range(0, 1 << factors.size()).mapToObj(subset -> () -> {
            Value toColumns = shared.where(factor ->
                    factors.contains(factor.numerator()) && (subset >> factors.indexOf(factor.numerator()) & 1) == 1);
            return Optional.of(new CommonBasis(
                    List.of(),
                    List.of(
                            new RunMatrix.Change(x, List.of(rows.times(excess).over(toColumns))),
                            new RunMatrix.Change(y, List.of(columns.times(toColumns))))));
        });
    }
}
