package org.taucheck.proofs.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.proofs.internal.checker.Step;
import org.taucheck.proofs.internal.forms.AffineIndex;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.DataAtom;

/** A Pfaffian on its way to a common core: the steps so far, and what they have made of it. */
final class PartialReduction {
    private final BlockPfaffian original;
    private final List<Step> steps = new ArrayList<>();
    private BlockPfaffian current;

    /** Starts by turning round each run along which the data's indices fall. That makes a Toeplitz matrix Hankel. */
    PartialReduction(BlockPfaffian original) {
        this.original = original;
        this.current = original;
        for (int run : original.runs()) {
            Set<Integer> directions = original.runs().stream()
                    .flatMap(other -> original.element(run, other).deep())
                    .flatMap(atom -> atom instanceof DataAtom ? atom.indices().stream() : Stream.empty())
                    .map(index -> Long.signum(index.multipleOf(Counter.ROW)))
                    .collect(Collectors.toSet());
            if (directions.contains(-1) && !directions.contains(1)) {
                take(new Step.Reverse(run));
            }
        }
    }

    void take(Step step) {
        current = step.apply(current).pfaffian();
        steps.add(step);
    }

    /** Puts the singles first, and then the runs in some order. */
    void arrange(List<Integer> runs) {
        List<Integer> order = Stream.concat(
                        IntStream.range(0, current.blocks().size()).boxed().filter(x -> !runs.contains(x)),
                        runs.stream())
                .toList();
        if (!order.equals(order.stream().sorted().toList())) {
            take(new Step.Arrange(order));
        }
    }

    /** Cuts runs where those of a Pfaffian of about the same size end, as they do at a gap in its labels. */
    void cutLike(PartialReduction other) {
        for (int run = 0;
                run < current.runs().size()
                        && current.runs().size() < other.current.runs().size();
                run++) {
            AffineIndex rest = length(run).minus(other.length(run));
            if (current.size().minus(other.current.size()).isConstant()
                    && !rest.isConstant()
                    && rest.least().isPresent()) {
                take(new Step.Cut(current.runs().get(run), other.length(run)));
            }
        }
    }

    AffineIndex length(int run) {
        return current.length(current.runs().get(run));
    }

    RunMatrix matrix() {
        return RunMatrix.of(current, current.runs());
    }

    BlockPfaffian original() {
        return original;
    }

    BlockPfaffian current() {
        return current;
    }

    List<Step> steps() {
        return steps;
    }
}
