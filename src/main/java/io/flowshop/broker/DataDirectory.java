package io.flowshop.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.Feature;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where a broker keeps its records. Kafka halts the process over a directory that it cannot use, so this looks first. */
final class DataDirectory implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DataDirectory.class);

    /** The same for every embedded broker, so that several can form one cluster. */
    private static final String CLUSTER_ID = "Rmxvd3Nob3AtS1JhZnQtMQ";

    private static final String FORMATTED_MARK = "meta.properties";
    private static final String KAFKAS_LOCK = ".lock";

    private final Path path;
    private final boolean temporary;

    private DataDirectory(Path path, boolean temporary) {
        this.path = path;
        this.temporary = temporary;
    }

    static DataDirectory open(@Nullable Path chosen) throws IOException {
        if (chosen == null) {
            return new DataDirectory(Files.createTempDirectory("flowshop-broker-"), true);
        }
        var directory = new DataDirectory(chosen.toAbsolutePath().normalize(), false);
        try {
            directory.check();
        } catch (FileSystemException e) {
            throw directory.unusable("is not a directory that this user can write in");
        }
        return directory;
    }

    Path path() {
        return path;
    }

    void formatIfNew(int nodeId) throws IOException {
        if (isFormatted()) {
            return;
        }
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setSupportedFeatures(Feature.PRODUCTION_FEATURES)
                    .setClusterId(CLUSTER_ID)
                    .setNodeId(nodeId)
                    .setControllerListenerName(BrokerSettings.CONTROLLER_LISTENER)
                    .setMetadataLogDirectory(path.toString())
                    .addDirectory(path.toString())
                    .run();
        } catch (Exception e) {
            throw unusable("cannot be formatted (" + e.getMessage() + ")");
        }
    }

    @Override
    public void close() {
        try {
            if (temporary) {
                Utils.delete(path.toFile());
            }
        } catch (IOException e) {
            LOG.warn("Could not delete {}: {}", path, e.toString());
        }
    }

    private void check() throws IOException {
        if (path.toString().contains(",")) {
            throw unusable("has a comma in its path, which Kafka reads as two directories");
        }
        Files.createDirectories(path);
        try (Stream<Path> entries = Files.list(path)) {
            if (!isFormatted() && entries.anyMatch(entry -> !entry.endsWith("lost+found"))) {
                throw unusable("holds files that are not a broker's");
            }
        }
        if (isLocked()) {
            throw unusable("is in use by another broker");
        }
    }

    private boolean isFormatted() {
        return Files.exists(path.resolve(FORMATTED_MARK));
    }

    private boolean isLocked() throws IOException {
        try (var file = FileChannel.open(path.resolve(KAFKAS_LOCK), StandardOpenOption.WRITE);
                FileLock lock = file.tryLock()) {
            return lock == null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return true;
        } catch (NoSuchFileException neverLocked) {
            return false;
        }
    }

    private IOException unusable(String why) {
        return new IOException("The data directory " + path + " " + why + ". Choose a new or empty one.");
    }
}
