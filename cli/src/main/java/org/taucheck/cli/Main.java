package org.taucheck.cli;

import org.taucheck.cli.command.Commands;
import org.taucheck.cli.command.PlainCheck;
import org.taucheck.cli.command.Subcommand;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.algebra.faults.Fault;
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
        } catch (Fault e) {
            console.err().println(e.getMessage());
        } catch (OutOfMemoryError e) {
            console.err()
                    .println("taucheck: out of memory (the heap is "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB). Try a smaller order or --threads 1, or give Java more: TAUCHECK_JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | Error e) {
            console.err()
                    .println("taucheck: internal error: " + e + "\nThis is a fault in taucheck. Please report it"
                            + " with your input; TAUCHECK_DEBUG=1 shows where it happened.");
            if (System.getenv("TAUCHECK_DEBUG") != null) {
                e.printStackTrace(console.err());
            }
        } finally {
            console.status().stop();
            console.out().flush();
            console.err().flush();
        }
        return Subcommand.BAD_INPUT;
    }
}
