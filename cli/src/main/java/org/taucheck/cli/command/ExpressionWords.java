package org.taucheck.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Tells an expression that starts with a minus, such as {@code -h^2}, from an option and from a mistyped one. */
final class ExpressionWords {
    private static final List<String> COMMANDS = List.of("eval", "growth");
    private static final Pattern LONG_OPTION = Pattern.compile("--[A-Za-z]{2,}(?:-[A-Za-z]+)*(?:=.*)?");

    /** This may be a name with a minus, so it is taken for an option only if the words do not fit otherwise. */
    private static final Pattern ONE_DASH = Pattern.compile("-[A-Za-z]{2,}(?:-[A-Za-z]+)*(?:=.*)?");

    private ExpressionWords() {}

    static CommandLine.ParseResult parse(CommandLine root, String... args) {
        CommandLine command = args.length > 0 && COMMANDS.contains(args[0])
                ? root.getSubcommands().get(args[0])
                : null;
        if (command == null) {
            return root.parseArgs(args);
        }
        refuseUnknown(LONG_OPTION, command, args);
        try {
            return root.parseArgs(withExpressionLast(command, args));
        } catch (CommandLine.UnmatchedArgumentException surplus) {
            refuseUnknown(ONE_DASH, command, args);
            throw surplus;
        }
    }

    /** Moves what has a minus, and is neither an option nor an option's value, behind the {@code --} that ends them. */
    private static String[] withExpressionLast(CommandLine command, String... args) {
        List<String> words = new ArrayList<>();
        List<String> last = new ArrayList<>(List.of("--"));
        int next = 0;
        while (next < args.length && !args[next].equals("--")) {
            String word = args[next++];
            OptionSpec option = optionIn(word, command);
            (option == null && word.startsWith("-") ? last : words).add(word);
            if (option != null && option.arity().min() > 0 && !word.contains("=")) {
                if (next == args.length) {
                    return words.toArray(String[]::new);
                }
                words.add(args[next++]);
            }
        }
        words.addAll(last);
        words.addAll(Arrays.asList(args).subList(Math.min(next + 1, args.length), args.length));
        return words.toArray(String[]::new);
    }

    private static @Nullable OptionSpec optionIn(String word, CommandLine command) {
        return command.getCommandSpec().optionsMap().get(word.replaceFirst("=.*", ""));
    }

    private static void refuseUnknown(Pattern shape, CommandLine command, String... args) {
        for (String word :
                Arrays.stream(args).takeWhile(word -> !word.equals("--")).toList()) {
            if (shape.matcher(word).matches() && optionIn(word, command) == null) {
                throw new CommandLine.UnmatchedArgumentException(command, List.of(word));
            }
        }
    }
}
