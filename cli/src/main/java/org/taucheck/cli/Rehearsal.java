package org.taucheck.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.Resources;

/** Runs the common commands once, so that the launcher can record which classes they load. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("taucheck");
        Path file = folder.resolve("rehearsal.tau");
        try {
            Files.write(file, Resources.bytes("rehearsal.tau"));
            String name = file.toString();
            // On one thread no lambda is linked twice, which would keep it out of the archive.
            rehearse("", "check", folder.toString(), "--threads", "1");
            rehearse("", "check", name);
            rehearse("", "check", name, "--json", "--set", "N=40", "--trials", "1", "--claim", "built_in");
            rehearse("", "check", "--help");
            rehearse("", "eval", name, "tau(2, 0, 0)");
            rehearse(
                    "0,1,2,3,4,5\n-1,0,6,7,8,9\n-2,-6,0,1,2,3\n-3,-7,-1,0,4,5\n-4,-8,-2,-4,0,6\n-5,-9,-3,-5,-6,0\n",
                    "pfaffian",
                    "-");
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
        Console.system().out().flush();
    }

    private static void rehearse(String input, String... args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Main.run(new Console(in, nowhere, nowhere, false, false), args);
    }
}
