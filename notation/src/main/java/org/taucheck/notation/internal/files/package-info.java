/** Files on the disk: finding them, and decoding their text. */
@NullMarked
package org.taucheck.notation.internal.files;

import org.jspecify.annotations.NullMarked;
