package org.taucheck.internal.evaluator.state;

/**
 * A generic value that a variable holds as its formula. {@code diff} can then evaluate it again over jets, and a
 * claim's site can serve every ring. It is a class, since telling an interface from other values takes longer.
 */
public abstract class Deferred {

    /** Returns its value in a workspace. */
    public abstract Object evaluate(Workspace s);

    /** Returns the formula as written, or for an item of a list which item it is. */
    public abstract String describe();
}
