package org.taucheck.cli;

import java.util.Objects;

/** The release, as the jar's manifest gives it. */
final class Version {
    static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private Version() {}
}
