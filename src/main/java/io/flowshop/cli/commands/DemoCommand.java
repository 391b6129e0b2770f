package io.flowshop.cli.commands;

import io.flowshop.Resources;
import io.flowshop.broker.EmbeddedBroker;
import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.client.FlowshopClient;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.Topics;
import io.flowshop.wire.Wire;
import io.flowshop.wire.framing.Headers;
import io.flowshop.worker.Worker;
import io.flowshop.worker.WorkerSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demo", description = "Sends the example shops through a real Kafka broker and prints their schedules.")
public final class DemoCommand extends CommandPart implements Callable<Integer> {
    /** The files of examples/requests, which the build copies into the jar. The last stays on the screen. */
    private static final List<String> EXAMPLES =
            List.of("moulding", "bakery", "joinery", "paint-factory", "sheet-metal");

    private static final Duration TIME_TO_START = Duration.ofMinutes(2);
    private static final String NEXT_STEPS = """

            For these schedules as interactive charts:  COMMAND demo -o demo.html
            For the last plant as a workbook to edit:   COMMAND template
            To solve a request, or your copy of one:    COMMAND solve examples/requests/bakery.json
            To keep a broker and a worker running:      COMMAND dev""";

    @Mixin
    private OutputOptions outputOptions;

    @Mixin
    private ZoneOption zone;

    @Override
    @SuppressWarnings("try") // The stop signal only holds off Ctrl-C until the broker's files are gone.
    public Integer call() throws IOException, InterruptedException {
        terminal.note("Starting a Kafka broker and a worker...");
        try (var stop = new StopSignal();
                var broker = EmbeddedBroker.start(0, null)) {
            int status = run(KafkaAccess.of(broker.bootstrapServers()));
            terminal.out().flush();
            terminal.note(NEXT_STEPS.replace("COMMAND", terminal.command()));
            return status;
        }
    }

    private int run(KafkaAccess kafka) throws IOException, InterruptedException {
        try (var worker = new Worker(WorkerSettings.defaults(kafka))) {
            worker.start().awaitReady(TIME_TO_START);
            Topics topics = kafka.topics();
            terminal.note("Sending " + EXAMPLES.size() + " requests as Avro to " + topics.requests() + " at "
                    + kafka.bootstrapServers() + ". The results, from " + topics.schedules() + ":"
                    + System.lineSeparator());
            return sendExamples(kafka);
        }
    }

    private int sendExamples(KafkaAccess kafka) throws IOException {
        try (var onlooker = new Onlooker(terminal);
                FlowshopClient client =
                        FlowshopClient.builder(kafka.bootstrapServers()).connect();
                AnswerWriter output = outputOptions.open(zone.chosen(), null)) {
            return new RoundTrips(client, output, null, onlooker)
                    .run(EXAMPLES.stream().map(DemoCommand::example)::forEach);
        }
    }

    private static Submission example(String name) {
        byte[] json = Resources.text("examples/" + name + ".json").getBytes(StandardCharsets.UTF_8);
        return Submission.of(new Wire(null).readRequest(json, Headers.NONE), name, request -> request);
    }
}
