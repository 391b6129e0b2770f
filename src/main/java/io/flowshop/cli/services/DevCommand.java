package io.flowshop.cli.services;

import io.flowshop.broker.EmbeddedBroker;
import io.flowshop.broker.Ports;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.options.RegistryOptions;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.console.Console;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.Topics;
import io.flowshop.wire.Wire;
import io.flowshop.worker.Endpoints;
import io.flowshop.worker.Worker;
import io.flowshop.worker.WorkerSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dev", description = "Runs a broker, a worker and the console on loopback, for your own producers.")
public final class DevCommand extends Service {
    private static final Duration TIME_TO_START = Duration.ofMinutes(2);
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(30);

    @Mixin
    private BrokerOptions brokerOptions;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "The worker's, for health and meters. Default: ${DEFAULT-VALUE}.")
    private int httpPort = 8080;

    @Option(names = "--console-port", paramLabel = "PORT", description = "The console's. Default: ${DEFAULT-VALUE}.")
    private int consolePort = ConsoleCommand.DEFAULT_PORT;

    @Option(
            names = "--topic-prefix",
            paramLabel = "PREFIX",
            description = "Starts the name of every topic. Default: ${DEFAULT-VALUE}.")
    private String topicPrefix = Topics.DEFAULT_PREFIX;

    @Mixin
    private WorkerOptions workerOptions;

    @Mixin
    private RegistryOptions registry;

    @Mixin
    private ZoneOption zone;

    @Override
    protected void serve() throws IOException, InterruptedException {
        // Any address will do for finding a bad setting before the broker takes its seconds to start.
        Duration grace = settings("localhost:9092").gracePeriod();
        try (var stop = new StopSignal(grace.plus(TIME_TO_EXIT));
                EmbeddedBroker broker = brokerOptions.start()) {
            serve(settings(broker.bootstrapServers()), stop);
        }
    }

    private WorkerSettings settings(String servers) {
        return workerOptions.settings(new KafkaAccess(servers, new Topics(topicPrefix), Map.of()), registry.registry());
    }

    private void serve(WorkerSettings settings, StopSignal stop) throws IOException, InterruptedException {
        KafkaAccess kafka = settings.kafka();
        var wire = new Wire(settings.registry());
        try (var worker = new Worker(settings);
                var routes = Endpoints.serve(worker, Ports.LOOPBACK, httpPort);
                var console = Console.start(kafka, wire, zone.chosen(), Ports.LOOPBACK, consolePort)) {
            worker.start().awaitReady(TIME_TO_START);
            PrintWriter out = terminal.out();
            out.println("Kafka     " + kafka.bootstrapServers());
            out.println("Requests  " + kafka.topics().requests());
            out.println("Results   " + kafka.topics().schedules() + " (read it with isolation.level=read_committed)");
            out.println("Meters    " + routes.uri().resolve("metrics"));
            out.println("Console   " + console.uri());
            terminal.announce(
                    "Ready for your producers, or for '" + terminal.command() + " submit FILE'. Ctrl-C stops it all.");
            stop.awaitOr(CompletableFuture.anyOf(worker.ended(), console.ended()));
        }
    }
}
