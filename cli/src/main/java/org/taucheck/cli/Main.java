package org.taucheck.cli;

import org.taucheck.cli.command.Commands;
import org.taucheck.cli.command.PlainCheck;
import org.taucheck.cli.command.Subcommand;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.report.Refused;
import org.taucheck.internal.algebra.work.Workers;

/** The entry point of the command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(Console.system(), args));
    }

    /** Runs one command. Whatever goes wrong ends in a message and exit code 2, never in a verdict. */
    static int run(Console console, String... args) {
        console.status().start(args.length == 0 ? "taucheck" : args[0]);
        try {
            return new FlagWording()
                    .during(() -> Workers.deep(() -> {
                        Subcommand plain = PlainCheck.parse(args);
                        return plain != null ? plain.run(console) : Commands.run(console, args);
                    }));
        } catch (RuntimeException | Error e) {
            console.err().println(Refused.wording(e));
            console.trace(e);
        } finally {
            console.status().stop();
            console.out().flush();
            console.err().flush();
        }
        return Subcommand.BAD_INPUT;
    }
}
