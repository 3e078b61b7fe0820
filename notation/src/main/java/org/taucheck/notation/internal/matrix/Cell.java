package org.taucheck.notation.internal.matrix;

/**
 * The place of one entry or label in a text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 */
record Cell(int start, int end) {
    boolean isEmpty() {
        return start == end;
    }
}
