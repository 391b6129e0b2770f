package io.flowshop.cli.services;

import io.flowshop.broker.Ports;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.options.KafkaOptions;
import io.flowshop.cli.options.RegistryOptions;
import io.flowshop.worker.Endpoints;
import io.flowshop.worker.Worker;
import io.flowshop.worker.WorkerSettings;
import java.io.IOException;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "worker", description = "Answers the requests on a Kafka topic, each exactly once.")
public final class WorkerCommand extends Service {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerCommand.class);

    /** After the grace period, the process ends within this, whatever state Kafka is in. */
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(5);

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private RegistryOptions registry;

    @Mixin
    private WorkerOptions options;

    @Option(
            names = "--http-host",
            paramLabel = "HOST",
            description = "Where the health routes and meters listen. Default: ${DEFAULT-VALUE}.")
    private String httpHost = Ports.LOOPBACK;

    @Option(names = "--http-port", paramLabel = "PORT", description = "0 for any free one. Default: ${DEFAULT-VALUE}.")
    private int httpPort = 8080;

    @Override
    protected void serve() throws IOException {
        WorkerSettings settings = options.settings(kafka.access(), registry.registry());
        var worker = new Worker(settings);
        // The routes are closed after the worker, so that probes are answered while it finishes.
        try (var stop = new StopSignal(settings.gracePeriod().plus(TIME_TO_EXIT));
                var routes = Endpoints.serve(worker, httpHost, httpPort);
                worker) {
            worker.start();
            LOG.info("Health and meters are at {}", routes.uri());
            stop.awaitOr(worker.ended());
        }
    }
}
