package io.flowshop.testing;

import io.flowshop.broker.EmbeddedBroker;
import io.flowshop.broker.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.utils.Utils;

/** The embedded broker, as a test's broker. */
final class InProcessBroker implements TestBroker {
    private final int port;
    private final Path dataDir;
    private EmbeddedBroker broker;

    InProcessBroker() {
        try {
            port = Ports.free();
            dataDir = Files.createTempDirectory("flowshop-test-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        restart();
    }

    @Override
    public String bootstrapServers() {
        return broker.bootstrapServers();
    }

    @Override
    public void stop() {
        broker.close();
    }

    @Override
    public void restart() {
        try {
            broker = EmbeddedBroker.start(port, dataDir, SETTINGS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        stop();
        try {
            Utils.delete(dataDir.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
