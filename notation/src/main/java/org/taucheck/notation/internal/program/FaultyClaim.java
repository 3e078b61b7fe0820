package org.taucheck.notation.internal.program;

import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;

/** A claim or a refute whose formula cannot be read. */
public record FaultyClaim(String name, boolean refutation, Span span, Fault fault) {}
