package org.taucheck.notation.internal.matrix;

import org.jspecify.annotations.Nullable;

/**
 * The place of one entry or label in a text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param spelling the plain numeral, where the text has a typeset one
 */
record Cell(int start, int end, @Nullable String spelling) {
    Cell(int start, int end) {
        this(start, end, null);
    }

    boolean isEmpty() {
        return start == end;
    }

    Cell spelled(String numeral) {
        return new Cell(start, end, numeral);
    }
}
