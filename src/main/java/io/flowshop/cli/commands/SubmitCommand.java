package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.KafkaOptions;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.RegistryOptions;
import io.flowshop.cli.options.RequestFiles;
import io.flowshop.client.FlowshopClient;
import io.flowshop.client.FlowshopException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "submit",
        description =
                "Sends requests to the workers through Kafka, and waits for their results. Ctrl-C stops their searches.")
public final class SubmitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private RequestFiles requests;

    @Mixin
    private OutputOptions outputOptions;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private RegistryOptions registry;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description =
                    "How long to wait for Kafka, and then for each result. Default: 30s, and 1m more than the time limits.")
    private @Nullable Duration timeout;

    public SubmitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        requests.requireReadable();
        try (var onlooker = new Onlooker(terminal);
                FlowshopClient client = connect();
                AnswerWriter output = outputOptions.open(terminal, requests.zone())) {
            var trips = new RoundTrips(client, output, timeout, onlooker);
            trips.run(send -> requests.forEach(terminal, send));
            return output.status();
        }
    }

    private FlowshopClient connect() {
        FlowshopClient.Builder client = registry.client(kafka.access());
        try {
            return (timeout == null ? client : client.connectTimeout(timeout)).connect();
        } catch (FlowshopException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()), e);
        }
    }
}
