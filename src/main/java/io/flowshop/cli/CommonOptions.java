package io.flowshop.cli;

import io.flowshop.Build;
import io.flowshop.cli.io.TextOrJson;
import io.flowshop.cli.logging.LogLevel;
import io.flowshop.cli.logging.Logging;
import io.flowshop.cli.services.Service;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that every command has without declaring them. */
final class CommonOptions {
    private static final String NAME = "common";

    @Option(
            names = "--log-level",
            paramLabel = "LEVEL",
            order = 1001,
            description = "off, error, warn, info or debug. Default: info for a service, else warn.")
    private @Nullable LogLevel level;

    @Option(
            names = "--kafka-log-level",
            paramLabel = "LEVEL",
            order = 1002,
            description = "The same, for Kafka's own classes. Default: off.")
    private LogLevel kafkaLevel = LogLevel.OFF;

    @Option(
            names = "--log-format",
            paramLabel = "FORMAT",
            order = 1003,
            description = "text, or json for one object a line. Default: text.")
    private TextOrJson format = TextOrJson.TEXT;

    static void addTo(CommandLine program, EnvironmentOptions environment) {
        addHelp(program.getCommandSpec());
        for (CommandLine command : program.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            if (spec.helpCommand()) {
                continue;
            }
            spec.addMixin(NAME, CommandSpec.forAnnotatedObject(new CommonOptions()));
            addHelp(spec);
            if (spec.userObject() instanceof Service) {
                spec.defaultValueProvider(environment).usageMessage().footer(EnvironmentOptions.HELP);
            }
        }
    }

    static void startLogging(CommandSpec command) {
        CommandSpec mixin = command.mixins().get(NAME);
        if (mixin != null && mixin.userObject() instanceof CommonOptions options) {
            LogLevel usual = command.userObject() instanceof Service ? LogLevel.INFO : LogLevel.WARN;
            Logging.start(Objects.requireNonNullElse(options.level, usual), options.kafkaLevel, options.format);
        }
    }

    private static void addHelp(CommandSpec command) {

        command.mixinStandardHelpOptions(true).version("flowshop " + Build.version());
        command.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(30);
    }
}
