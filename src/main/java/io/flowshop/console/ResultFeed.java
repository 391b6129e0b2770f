package io.flowshop.console;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.kafka.TopicReader;
import io.flowshop.wire.Wire;
import io.flowshop.wire.registry.RegistryUnavailableException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the topic of results on a thread of its own, and starts afresh after whatever keeps it from reading. */
final class ResultFeed implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ResultFeed.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(2);
    private static final Map<String, Object> CONSUMER =
            Map.of("default.api.timeout.ms", 5_000, "fetch.max.bytes", 4 << 20, "max.poll.records", 8);

    /** Offsets to look back over. A result takes two when it has a transaction, and so a marker, to itself. */
    static final int LOOK_BACK = 2 * RecentResults.CAPACITY;

    private final KafkaAccess kafka;
    private final Wire wire;
    private final @Nullable ZoneId zone;
    private final RecentResults recent;
    private final Thread thread = new Thread(this::run, "flowshop-console");
    private final CompletableFuture<Void> ended = new CompletableFuture<>();

    /** Written by the thread. */
    private volatile @Nullable String problem = "Connecting to Kafka.";

    /** Written by the thread: the last record that was no readable result. */
    private volatile @Nullable String unreadable;

    ResultFeed(KafkaAccess kafka, Wire wire, @Nullable ZoneId zone, RecentResults recent) {
        this.recent = recent;
        this.kafka = kafka;
        this.wire = wire;
        this.zone = zone;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Why the rows may be incomplete. */
    Optional<String> problem() {
        return Optional.ofNullable(problem).or(() -> Optional.ofNullable(unreadable));
    }

    CompletableFuture<Void> ended() {
        return ended.copy();
    }

    @Override
    public void close() {
        ended.complete(null);
        thread.interrupt();
    }

    private void run() {
        try {
            while (!ended.isDone()) {
                report(followUntilTrouble());
                Thread.sleep(BETWEEN_CHECKS.toMillis());
            }
        } catch (InterruptedException closing) {
            LOG.debug("Stopped following the results");
        } catch (RuntimeException | Error e) {
            ended.completeExceptionally(e);
        }
    }

    private String followUntilTrouble() throws InterruptedException {
        try (Consumer<byte[], byte[]> consumer = kafka.consumer(CONSUMER)) {
            while (seekRecent(consumer)) {
                long until = System.nanoTime() + BETWEEN_CHECKS.toNanos();
                while (System.nanoTime() - until < 0) {
                    consumer.poll(POLL).forEach(this::note);
                    problem = null;
                }
            }
            return "The topic " + kafka.topics().schedules() + " does not exist yet. A worker creates it.";
        } catch (InterruptException closing) {
            throw new InterruptedException();
        } catch (KafkaException e) {
            return KafkaProblems.describe(e, kafka);
        } catch (RegistryUnavailableException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Takes on new partitions, and skips what is too old to be listed. It also notices an outage, as a poll does not. */
    private boolean seekRecent(Consumer<byte[], byte[]> consumer) {
        Set<TopicPartition> known = Set.copyOf(consumer.assignment());
        List<TopicPartition> partitions =
                TopicReader.partitionsOf(consumer, kafka.topics().schedules());
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach((partition, end) -> {
            if (!known.contains(partition) || consumer.position(partition) < end - LOOK_BACK) {
                consumer.seek(partition, Math.max(0, end - LOOK_BACK));
            }
        });
        return !partitions.isEmpty();
    }

    private void note(ConsumerRecord<byte[], byte[]> record) {
        if (record.value() == null) {
            return;
        }
        try {
            recent.add(RecentResults.Entry.of(record, wire, zone));
        } catch (RegistryUnavailableException outage) {
            throw outage;
        } catch (RuntimeException e) {
            unreadable = "Offset " + record.offset() + " of partition " + record.partition() + " is left out: "
                    + e.getMessage();
        }
    }

    private void report(String trouble) {
        if (!trouble.equals(problem)) {
            LOG.info("{}", trouble);
        }
        problem = trouble;
    }
}
