package org.taucheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.taucheck.cli.command.Commands;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it, so the script always matches the options. */
final class Completion {
    private Completion() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        Files.writeString(folder.resolve("taucheck.bash"), AutoComplete.bash("taucheck", Commands.parser()));
    }
}
