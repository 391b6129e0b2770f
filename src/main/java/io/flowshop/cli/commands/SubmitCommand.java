package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.options.KafkaOptions;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.RegistryOptions;
import io.flowshop.cli.options.RequestFiles;
import io.flowshop.client.FlowshopClient;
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
public final class SubmitCommand extends CommandPart implements Callable<Integer> {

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

    @Override
    public Integer call() throws IOException {
        requests.requireReadable();
        FlowshopClient.Builder builder = registry.client(kafka.access());
        try (var onlooker = new Onlooker(terminal);
                FlowshopClient client = (timeout == null ? builder : builder.connectTimeout(timeout)).connect();
                AnswerWriter output = outputOptions.open(requests.zone(), null)) {
            return new RoundTrips(client, output, timeout, onlooker).run(requests::forEach);
        }
    }
}
