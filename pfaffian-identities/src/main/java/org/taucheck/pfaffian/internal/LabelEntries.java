package org.taucheck.pfaffian.internal;

public interface LabelEntries<E> {
    E at(long x, long y);
}
