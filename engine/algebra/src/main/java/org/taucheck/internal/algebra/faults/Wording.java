package org.taucheck.internal.algebra.faults;

import java.util.function.Supplier;

/**
 * How advice names what a user can change. This class names the Java API. A front end extends it, and runs its work
 * {@link #during} its own wording, which no other work in the process sees.
 */
public class Wording {
    private static final Wording JAVA = new Wording();

    private static final ThreadLocal<Wording> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected Wording initialValue() {
            return JAVA;
        }
    };

    protected Wording() {}

    static Wording current() {
        return CURRENT.get();
    }

    /** Runs some work with this wording, on the calling thread and on those that the work starts. */
    public final <T> T during(Supplier<T> work) {
        Wording outer = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    protected String control(Limit limit) {
        return limit.inJava;
    }

    protected String words(Remedy remedy) {
        return remedy.inJava;
    }

    protected String setting(String param, String number) {
        return Remedy.SETTING.inJava + "(\"" + param + "\", " + number + ")";
    }
}
