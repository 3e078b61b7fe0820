package org.taucheck.proofs.internal.forms;

/** A bare symbol: the shift operator, or a quantity of which a proof uses nothing but its name. */
public final class NameAtom extends FormAtom {
    /** What raises an index by 1, inside the weights of a {@link DataAtom}. */
    public static final NameAtom SHIFT = new NameAtom("E", 0);

    private final String letter;
    private final int number;

    /** Symbols with the same letter and number are equal. */
    public NameAtom(String letter, int number) {
        super("$" + letter + ":" + number + ";");
        this.letter = letter;
        this.number = number;
    }

    public String letter() {
        return letter;
    }

    public int number() {
        return number;
    }

    @Override
    Value rewritten(Rewrite rewrite) {
        return value();
    }
}
