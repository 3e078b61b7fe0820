/** Verdicts as plain text, JSON, JUnit XML and a web page. */
@NullMarked
package org.taucheck.cli.report;

import org.jspecify.annotations.NullMarked;
