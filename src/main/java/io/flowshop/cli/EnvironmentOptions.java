package io.flowshop.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Reads the options that a command line leaves out from the environment: {@code --http-port} from
 * {@code FLOWSHOP_HTTP_PORT}. They join the arguments, so they are parsed and checked exactly as typed ones are.
 */
final class EnvironmentOptions implements IParameterPreprocessor {
    static final String HELP = "%nEach option is also an environment variable: --log-level is FLOWSHOP_LOG_LEVEL.";

    private final Map<String, String> environment;
    private final Map<ArgSpec, String> used = new HashMap<>();

    EnvironmentOptions(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
        List<String> typed = List.copyOf(args);
        for (OptionSpec option : command.options()) {
            String name = option.longestName();
            String variable = "FLOWSHOP_" + name.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
            String value = environment.getOrDefault(variable, "");
            if (!value.isEmpty() && !option.usageHelp() && !option.versionHelp() && !isAmong(typed, option)) {
                args.push(name + "=" + value);
                used.put(option, variable);
            }
        }
        return false;
    }

    /** The variable that gave an option its value, if one did. */
    Optional<String> variableBehind(@Nullable ArgSpec option) {
        return Optional.ofNullable(used.get(option));
    }

    private static boolean isAmong(List<String> args, OptionSpec option) {
        List<String> names = List.of(option.names());
        return args.stream()
                .map(arg -> arg.split("=", 2)[0])
                .anyMatch(arg -> names.contains(arg) || (option.negatable() && isNegation(arg, option.longestName())));
    }

    private static boolean isNegation(String arg, String name) {
        return arg.replaceFirst("^--no-", "--").equals(name.replaceFirst("^--no-", "--"));
    }
}
