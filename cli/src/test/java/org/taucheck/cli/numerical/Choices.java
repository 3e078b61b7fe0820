package org.taucheck.cli.numerical;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Walks through every choice of the signs that an evaluation asks for. Later questions may turn on earlier answers. */
final class Choices {
    private final Set<String> constants;
    private final Set<String> radicands = new HashSet<>();
    private final List<String> asked = new ArrayList<>();
    private final BitSet negative = new BitSet();

    /** The roots of the constants are the principal ones. */
    Choices(Set<String> constants) {
        this.constants = constants;
    }

    int sign(String question) {
        if (!asked.contains(question)) {
            asked.add(question);
        }
        return negative.get(asked.indexOf(question)) ? -1 : 1;
    }

    int signOfRoot(String radicand) {
        radicands.add(radicand);
        return constants.contains(radicand) ? 1 : sign(radicand);
    }

    Set<String> radicands() {
        return radicands;
    }

    /** Moves to the next choice, if there is one. */
    boolean advance() {
        int last = negative.previousClearBit(asked.size() - 1);
        if (last >= 0) {
            negative.clear(last, asked.size());
            negative.set(last);
            asked.clear();
        }
        return last >= 0;
    }
}
