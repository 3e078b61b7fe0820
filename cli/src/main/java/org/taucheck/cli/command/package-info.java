/** The commands and their options. */
@NullMarked
package org.taucheck.cli.command;

import org.jspecify.annotations.NullMarked;
