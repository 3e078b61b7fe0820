package org.taucheck.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the files that ship inside the command's jars. */
public final class Resources {
    private Resources() {}

    /** Reads a resource of the command, or with a leading slash anywhere on the class path. */
    public static byte[] bytes(String name) {
        try (InputStream stream =
                Resources.class.getResourceAsStream(name.startsWith("/") ? name : "/org/taucheck/cli/" + name)) {
            return Objects.requireNonNull(stream, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }
}
