package io.flowshop.cli;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.Terminal;
import io.flowshop.client.FlowshopException;
import io.flowshop.kafka.BadSettingException;
import io.flowshop.text.Printable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user in one line why a command ended, and picks the exit status. */
record Problems(Terminal terminal, EnvironmentOptions environment) {
    int badUsage(ParameterException problem) {
        String origin = environment
                .variableBehind(problem.getArgSpec())
                .map(variable -> " (set by " + variable + ")")
                .orElse("");
        String remedy = problem instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "Did you mean " + unmatched.getSuggestions().get(0) + "?"
                : "See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        String message = String.valueOf(problem.getMessage()).replaceFirst("\\.$", "");
        return say(ExitStatus.BAD_INPUT, message + origin + ". " + remedy);
    }

    int thrown(Throwable problem) {
        LoggerFactory.getLogger(Problems.class).debug("The command ended with an exception", problem);
        if (problem instanceof CommandException expected) {
            int status = say(expected.status(), String.valueOf(expected.getMessage()));
            expected.details().forEach(error -> terminal.note("  " + Terminal.line(error)));
            return status;
        }
        if (problem instanceof BadSettingException) {
            return say(ExitStatus.BAD_INPUT, String.valueOf(problem.getMessage()));
        }
        if (problem instanceof FlowshopException) {
            return say(ExitStatus.FAILURE, String.valueOf(problem.getMessage()));
        }
        if (problem instanceof OutOfMemoryError) {
            return say(ExitStatus.FAILURE, "Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.");
        }
        return say(ExitStatus.FAILURE, problem + " (--log-level debug shows where)");
    }

    int say(int status, String message) {
        terminal.note("flowshop: " + Printable.of(message));
        return status;
    }
}
