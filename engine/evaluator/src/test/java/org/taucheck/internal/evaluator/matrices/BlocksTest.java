package org.taucheck.internal.evaluator.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.matrix;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.times;

import org.junit.jupiter.api.Test;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;

class BlocksTest {
    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Term one = builtin("identity", 2);
    private final Term column = builtin("matrix", list(3), list(4));

    @Test
    void blocksAreJoinedAndZeroTakesTheShapeThatIsLeft() {
        assertThat(shown(builtin("matrix", list(one, column), list(0, 5))))
                .isEqualTo("[[1, 0, 3], [0, 1, 4], [0, 0, 5]]");
        assertThat(shown(matrix(times(j, column), loop(i, 1, 1), loop(j, 1, 2))))
                .isEqualTo("[[3, 6], [4, 8]]");
    }

    @Test
    void aRulesColumnsMayDependOnItsRowIfTheyAreAsMany() {
        assertThat(shown(matrix(j, loop(i, 1, 2), loop(j, i, plus(i, 2))))).isEqualTo("[[1, 2, 3], [2, 3, 4]]");
        assertRefused(matrix(j, loop(i, 1, 2), loop(j, 1, i)), "the rows of this matrix have 1 and 2 entries");
    }

    @Test
    void blocksThatDoNotFitAreRefused() {
        assertRefused(builtin("matrix", list(one, 1)), "the block (1, 2) is 1 by 1");
        assertRefused(builtin("matrix", list(one, 0)), "its size is unknown");
    }
}
