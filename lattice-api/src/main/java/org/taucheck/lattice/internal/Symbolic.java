package org.taucheck.lattice.internal;

public interface Symbolic {}
