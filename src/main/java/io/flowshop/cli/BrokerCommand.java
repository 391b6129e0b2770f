package io.flowshop.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "broker", description = "Runs a single-node Apache Kafka on loopback, for development.")
final class BrokerCommand implements Runnable, LongRunning {
    private final Terminal terminal;

    @Mixin
    private BrokerOptions options;

    BrokerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (var stop = new StopSignal();
                var broker = options.start()) {
            terminal.out().println("Kafka is listening on " + broker.bootstrapServers());
            terminal.out().flush();
            stop.await();
        } catch (IOException e) {
            throw CommandException.badInput(String.valueOf(e.getMessage()), e);
        }
    }
}
