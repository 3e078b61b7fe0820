package org.taucheck.proofs.internal.report;

import org.taucheck.proofs.internal.reading.TermReader;

/**
 * Reads a theorem's terms again, for a report.
 *
 * @param exact gives them the values that they had in the proof
 * @param verbatim leaves the elements of matrices as the calls that the user wrote
 */
public record Rereading(TermReader exact, TermReader verbatim) {}
