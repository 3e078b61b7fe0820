/** The terminal, output files, and what ships inside the jars. */
@NullMarked
package org.taucheck.cli.io;

import org.jspecify.annotations.NullMarked;
