package org.taucheck.cli.command;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.OutputFile;
import org.taucheck.cli.io.Resources;
import org.taucheck.cli.io.ShellWords;
import org.taucheck.internal.algebra.faults.Fault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a starter file. */
@Command(
        description = "Write a commented starter file, NAME.tau.",
        footer = {"", "Example:  taucheck new first && taucheck check first.tau"})
final class NewCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "The file to create; .tau is added if it is missing.")
    Path name = Path.of("");

    @Override
    public int run(Console console) {
        Path path = name.toString().endsWith(".tau") ? name : Path.of(name + ".tau");
        if (name.toString().isBlank()) {
            throw Fault.of("taucheck new: the name is empty; try 'taucheck new first'");
        } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw Fault.of(path + ": this file exists, and will not be overwritten; choose another name");
        }
        new OutputFile(path, List.of()).write(Resources.bytes("starter.tau"));
        console.out().println("Wrote " + path + ". Next: " + ShellWords.command("check", path.toString(), List.of()));
        return OK;
    }
}
