package org.taucheck.latex.internal.layout;

/** The widths of space that bear on where one equation ends and the next begins. */
final class Gaps {
    static final String THIN = "thin";
    static final String THICK = "thick";
    static final String QUAD = "quad";

    private Gaps() {}
}
