package org.taucheck.cli.command;

import java.util.List;
import org.taucheck.cli.io.Console;
import org.taucheck.cli.io.Version;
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
            CommandLine.ParseResult parsed = root.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Subcommand.OK;
            }
            if (!parsed.hasSubcommand()) {
                root.usage(console.err());
                return Subcommand.BAD_INPUT;
            }
            return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(console);
        } catch (CommandLine.ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            console.err().println(command + ": " + e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See '" + command + " --help'.");
            return Subcommand.BAD_INPUT;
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
            // An expression may start with a minus.
            command.setUnmatchedOptionsArePositionalParams(name.equals("eval") || name.equals("growth"));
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
