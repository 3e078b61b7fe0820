/** The state of one evaluation: its workspaces, the calls in progress, and the places that its errors name. */
@NullMarked
package org.taucheck.internal.evaluator.state;

import org.jspecify.annotations.NullMarked;
