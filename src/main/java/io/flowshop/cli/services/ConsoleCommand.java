package io.flowshop.cli.services;

import io.flowshop.broker.Ports;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.options.KafkaOptions;
import io.flowshop.cli.options.RegistryOptions;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.console.Console;
import io.flowshop.wire.Wire;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "console", description = "Serves a read-only web page of recent results and their charts.")
public final class ConsoleCommand extends Service {
    static final int DEFAULT_PORT = 8090;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private RegistryOptions registry;

    @Option(
            names = "--http-host",
            paramLabel = "HOST",
            description = "Where it listens. It asks nobody for a password. Default: ${DEFAULT-VALUE}.")
    private String host = Ports.LOOPBACK;

    @Option(names = "--http-port", paramLabel = "PORT", description = "0 for any free one. Default: ${DEFAULT-VALUE}.")
    private int port = DEFAULT_PORT;

    @Mixin
    private ZoneOption zone;

    @Override
    protected void serve() throws IOException {
        try (var stop = new StopSignal();
                var console = Console.start(kafka.access(), new Wire(registry.registry()), zone.chosen(), host, port)) {
            terminal.announce("The console is at " + console.uri());
            stop.awaitOr(console.ended());
        }
    }
}
