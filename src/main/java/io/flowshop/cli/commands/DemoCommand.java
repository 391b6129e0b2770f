package io.flowshop.cli.commands;

import io.flowshop.broker.EmbeddedBroker;
import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.client.FlowshopClient;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.wire.Wire;
import io.flowshop.wire.framing.Headers;
import io.flowshop.worker.Worker;
import io.flowshop.worker.WorkerSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demo", description = "Sends the example shops through a real Kafka broker and prints their schedules.")
public final class DemoCommand implements Callable<Integer> {
    /** The files of examples/requests, which the build copies into the jar. The last stays on the screen. */
    private static final List<String> EXAMPLES =
            List.of("moulding", "bakery", "joinery", "paint-factory", "sheet-metal");

    private static final Duration TIME_TO_START = Duration.ofMinutes(2);
    private static final String NEXT_STEPS = """

            For these schedules as interactive charts:  COMMAND demo -o demo.html
            For the last plant as a workbook to edit:   COMMAND template
            To solve a request, or your copy of one:    COMMAND solve examples/requests/bakery.json
            To keep a broker and a worker running:      COMMAND dev""";

    private final Terminal terminal;

    @Mixin
    private OutputOptions outputOptions;

    @Mixin
    private ZoneOption zone;

    public DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    @SuppressWarnings("try") // The stop signal only holds off Ctrl-C until the broker's files are gone.
    public Integer call() throws IOException, InterruptedException {
        terminal.err().println("Starting a Kafka broker and a worker...");
        try (var stop = new StopSignal();
                var broker = EmbeddedBroker.start(0, null)) {
            int status = run(KafkaAccess.of(broker.bootstrapServers()));
            terminal.out().flush();
            terminal.err().println(NEXT_STEPS.replace("COMMAND", terminal.command()));
            return status;
        }
    }

    private int run(KafkaAccess kafka) throws IOException, InterruptedException {
        try (var worker = new Worker(WorkerSettings.defaults(kafka))) {
            worker.start().awaitReady(TIME_TO_START);
            terminal.err()
                    .printf(
                            "Sending %d requests as Avro to %s at %s. The results, from %s:%n%n",
                            EXAMPLES.size(),
                            kafka.topics().requests(),
                            kafka.bootstrapServers(),
                            kafka.topics().schedules());
            return sendExamples(kafka);
        }
    }

    private int sendExamples(KafkaAccess kafka) throws IOException {
        try (var onlooker = new Onlooker(terminal);
                FlowshopClient client =
                        FlowshopClient.builder(kafka.bootstrapServers()).connect();
                AnswerWriter output = outputOptions.open(terminal, zone.chosen())) {
            new RoundTrips(client, output, null, onlooker)
                    .run(send -> EXAMPLES.forEach(name -> send.accept(example(name))));
            return output.status();
        }
    }

    private static Submission example(String name) {
        String path = "/io/flowshop/examples/" + name + ".json";
        try (InputStream in = Objects.requireNonNull(DemoCommand.class.getResourceAsStream(path), path)) {
            return Submission.of(new Wire(null).readRequest(in.readAllBytes(), Headers.NONE), name, request -> request);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
