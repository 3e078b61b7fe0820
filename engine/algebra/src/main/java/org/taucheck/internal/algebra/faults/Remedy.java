package org.taucheck.internal.algebra.faults;

/** What a message may advise, apart from raising a {@link Limit}, that is done one way in Java and another in a command. */
public enum Remedy {
    /** What gives a param a number. */
    SETTING("TauFile.with"),
    /** What chooses the random data. */
    SEED("seed"),
    /** What proves a claim at its listed sites. */
    PROVER_OF_SITES("Prover"),
    /** What leaves one loop bounded in a proof for every order. */
    KEPT_RANGE("OrderProver.keeping"),
    /** What lists all the data of a counterexample. */
    ALL_VALUES("Counterexample.values"),
    /** What measures the growth of an equation. */
    GROWTH_OF_EQUATION("Growth.of(equation, seed)"),
    /** What says which decimal mark a table has. */
    DECIMAL_MARK("MatrixFile.Options"),
    /** An order to read only the upper triangle. */
    UPPER_TRIANGLE("call upperTriangle"),
    /** An order to read a matrix modulo a prime. */
    MODULUS("read it over a PrimeField");

    final String inJava;

    Remedy(String inJava) {
        this.inJava = inJava;
    }

    /** Returns this in the {@link Wording} of the work in hand. */
    public String words() {
        return Wording.current().words(this);
    }

    /** Returns the {@link #SETTING} of one param to a number. */
    public static String setting(String param, String number) {
        return Wording.current().setting(param, number);
    }
}
