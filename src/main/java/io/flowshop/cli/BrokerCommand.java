package io.flowshop.cli;

import io.flowshop.broker.EmbeddedBroker;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "broker", description = "Runs a single-node Apache Kafka on loopback, for development.")
final class BrokerCommand implements Runnable, LongRunning {
    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "PORT", description = "0 for any free one. Default: ${DEFAULT-VALUE}.")
    private int port = 9092;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Keeps the topics between runs. Default: a temporary directory, deleted at the end.")
    private @Nullable Path dataDir;

    BrokerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (var stop = new StopSignal();
                var broker = EmbeddedBroker.start(port, dataDir)) {
            terminal.out().println("Kafka is listening on " + broker.bootstrapServers());
            terminal.out().flush();
            stop.await();
        } catch (IOException e) {
            throw CommandException.badInput(String.valueOf(e.getMessage()), e);
        }
    }
}
