package org.taucheck.cli.command;

import java.util.Arrays;
import java.util.List;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.Version;
import org.taucheck.internal.algebra.faults.Fault;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the command line. Only the command that is named gets loaded, which keeps start-up short. */
@Command(
        name = "taucheck",
        mixinStandardHelpOptions = true,
        description = "Checks lattice equations and their Pfaffian and determinant solutions, exactly.",
        footer = {
            "",
            "Start with:  taucheck new first && taucheck check first.tau",
            "For a command's options and an example:  taucheck COMMAND --help"
        })
public final class Commands {
    private static final List<String> NAMES = List.of(
            "check",
            "repair",
            "discover",
            "solve",
            "prove",
            "eval",
            "growth",
            "consistency",
            "equations",
            "show",
            "reduce",
            "pfaffian",
            "det",
            "import",
            "new");

    private Commands() {}

    /** Runs the command that the arguments name, and returns its exit code. */
    public static int run(Console console, String... args) {
        CommandLine root = parser(args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES);
        root.setOut(console.out()).setErr(console.err());
        root.setColorScheme(CommandLine.Help.defaultColorScheme(
                console.coloured() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        try {
            CommandLine.ParseResult parsed = ExpressionWords.parse(root, args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Subcommand.OK;
            }
            if (!parsed.hasSubcommand()) {
                root.usage(console.err());
                return Subcommand.BAD_INPUT;
            }
            return run(parsed.subcommand(), console);
        } catch (CommandLine.ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            String message = command + ": " + e.getMessage();
            recordUsageError(message, args);
            console.err().println(message);
            CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See '" + command + " --help'.");
            return Subcommand.BAD_INPUT;
        }
    }

    /** Under {@code --watch} the time is that of each run, and not of the command. */
    private static int run(CommandLine.ParseResult parsed, Console console) {
        CommandLine.Model.CommandSpec spec = parsed.commandSpec();
        Subcommand command = (Subcommand) spec.userObject();
        CommandLine.Model.OptionSpec time = spec.findOption("--time");
        Double seconds = time == null || parsed.hasMatchedOption("--watch") ? null : time.getValue();
        try {
            return seconds == null ? command.run(console) : TimeOption.run(spec.name(), command, seconds, console);
        } catch (RuntimeException | Error fault) {
            command.recordFailure(fault);
            throw fault;
        }
    }

    /** Parses again without stopping at errors, to find the report files. */
    private static void recordUsageError(String message, String... args) {
        if (args.length > 0 && NAMES.contains(args[0]) && command(args[0]) instanceof Subcommand command) {
            CommandLine lenient =
                    new CommandLine(command).setExpandAtFiles(false).setUnmatchedArgumentsAllowed(true);
            lenient.getCommandSpec().parser().collectErrors(true);
            lenient.parseArgs(Arrays.copyOfRange(args, 1, args.length));
            command.recordFailure(Fault.of(message));
        }
    }

    /** Returns the parser of every command. */
    public static CommandLine parser() {
        return parser(NAMES);
    }

    private static CommandLine parser(List<String> names) {
        CommandLine root = new CommandLine(new Commands());
        root.getCommandSpec().version("taucheck " + Version.NUMBER);
        for (String name : names) {
            CommandLine command = new CommandLine(command(name));
            command.getCommandSpec().mixinStandardHelpOptions(true).version("taucheck " + Version.NUMBER);
            root.addSubcommand(name, command);
        }
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
    }

    private static Object command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "repair" -> new RepairCommand();
            case "discover" -> new DiscoverCommand();
            case "solve" -> new SolveCommand();
            case "prove" -> new ProveCommand();
            case "eval" -> new EvalCommand();
            case "growth" -> new GrowthCommand();
            case "consistency" -> new ConsistencyCommand();
            case "equations" -> new EquationsCommand();
            case "show" -> new ShowCommand();
            case "reduce" -> new ReduceCommand();
            case "pfaffian" -> new PfaffianCommand();
            case "det" -> new DetCommand();
            case "import" -> new ImportCommand();
            case "new" -> new NewCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
