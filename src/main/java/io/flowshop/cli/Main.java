package io.flowshop.cli;

import io.flowshop.cli.commands.AdviseCommand;
import io.flowshop.cli.commands.CheckCommand;
import io.flowshop.cli.commands.ConvertCommand;
import io.flowshop.cli.commands.DemoCommand;
import io.flowshop.cli.commands.ExperimentCommand;
import io.flowshop.cli.commands.GenerateCommand;
import io.flowshop.cli.commands.QuoteCommand;
import io.flowshop.cli.commands.ReplanCommand;
import io.flowshop.cli.commands.ShowCommand;
import io.flowshop.cli.commands.SolveCommand;
import io.flowshop.cli.commands.SubmitCommand;
import io.flowshop.cli.commands.TemplateCommand;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.services.BoardCommand;
import io.flowshop.cli.services.BrokerCommand;
import io.flowshop.cli.services.ConsoleCommand;
import io.flowshop.cli.services.DeadLettersCommand;
import io.flowshop.cli.services.DevCommand;
import io.flowshop.cli.services.WorkerCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** The {@code flowshop} program. */
@Command(
        name = "flowshop",
        description = "Schedules jobs on a hybrid flowshop with shared resources, locally or through Kafka.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nStart with 'flowshop demo' or 'flowshop template'.%n'flowshop COMMAND --help' lists a command's options.",
            "Exit status: 0 done, 1 failure, 2 bad usage or a rejected request."
        })
public final class Main {
    /** In the order of the help page. */
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            BoardCommand.class,
            DevCommand.class,
            TemplateCommand.class,
            SolveCommand.class,
            SubmitCommand.class,
            ConvertCommand.class,
            CheckCommand.class,
            ShowCommand.class,
            ReplanCommand.class,
            QuoteCommand.class,
            AdviseCommand.class,
            WorkerCommand.class,
            ConsoleCommand.class,
            BrokerCommand.class,
            DeadLettersCommand.class,
            GenerateCommand.class,
            ExperimentCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] args) {
        StopSignal.exit(run(Terminal.system(), args));
    }

    /** Runs one command and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        return run(terminal, commandsFor(args), args);
    }

    static int run(Terminal terminal, List<Class<?>> commands, String... args) {
        var environment = new EnvironmentOptions(terminal.environment());
        var problems = new Problems(terminal, environment);
        CommandLine program = program(terminal, commands, environment)
                .setParameterExceptionHandler((problem, unused) -> problems.badUsage(problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> problems.thrown(problem));
        try {
            int status = program.execute(args);
            return terminal.out().checkError() && status == ExitStatus.DONE
                    ? problems.say(ExitStatus.FAILURE, Terminal.OUTPUT_LOST)
                    : status;
        } catch (OutOfMemoryError e) {
            return problems.thrown(e);
        }
    }

    static CommandLine program(Terminal terminal, List<Class<?>> commands, EnvironmentOptions environment) {
        var program = new CommandLine(new Main(), CommandPart.factory(terminal));
        commands.forEach(program::addSubcommand);
        CommonOptions.addTo(program, environment);
        return Converters.addTo(program)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Main::execute);
    }

    private static int execute(ParseResult parsed) {
        if (parsed.hasSubcommand()) {
            CommonOptions.startLogging(parsed.subcommand().commandSpec());
        } else if (!parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            CommandLine program = parsed.commandSpec().commandLine();
            program.usage(program.getErr());
            return ExitStatus.BAD_INPUT;
        }
        return new RunLast().execute(parsed);
    }

    /** Only the command that is named, if one is: the others would load Kafka's classes for nothing. */
    static List<Class<?>> commandsFor(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0 && command != CommandLine.HelpCommand.class)
                .filter(command -> command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }
}
