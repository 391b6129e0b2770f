package io.flowshop.cli.services;

import io.flowshop.cli.io.StopSignal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "broker", description = "Runs a single-node Apache Kafka on loopback, for development.")
public final class BrokerCommand extends Service {

    @Mixin
    private BrokerOptions options;

    @Override
    protected void serve() throws IOException {
        try (var stop = new StopSignal();
                var broker = options.start()) {
            terminal.announce("Kafka is listening on " + broker.bootstrapServers());
            stop.await();
        }
    }
}
