package io.flowshop.worker.lane;

import io.flowshop.kafka.KafkaProblems;
import io.flowshop.text.Wording;
import io.flowshop.worker.lane.Transaction.Setback;
import io.flowshop.worker.offsets.TopicIdentity;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits batches in transactions, and finds out what became of one that failed.
 *
 * <p>A failure costs no finished work. The replies stay in their trackers, and the publisher asks Kafka whether the
 * batch's offsets were committed after all. If not, they go out in a later batch, unless the partition is lost first.
 *
 * <p>On a slow link a transaction may take minutes, so the producer is called on a thread of its own while the lane
 * polls. Each call hands back what is to be done next, and so every field is confined to the lane's thread.
 */
final class Publisher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
    private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(1);

    private final LaneClients clients;
    private final Consumer<byte[], byte[]> consumer;
    private final TopicIdentity topic;
    private final LaneState state;
    private final Clock clock;
    private final TransactionSizer sizer;
    private final ExecutorService thread;
    private final String signature =
            HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());

    private @Nullable Producer<byte[], byte[]> producer;

    /** The transaction timeout with which the producer was made. */
    private Duration timeout = Duration.ZERO;

    /** The call to the producer that is under way, or whose outcome has not been taken in. */
    private @Nullable CompletableFuture<Runnable> call;

    /** A failed transaction, until its fate is known. Nothing else is published meanwhile. */
    private @Nullable Transaction inDoubt;

    /** From a failure until a commit, or until there is nothing left to try again. */
    private boolean failing;

    Publisher(
            LaneClients clients, Consumer<byte[], byte[]> consumer, TopicIdentity topic, LaneState state, Clock clock) {
        this.clients = clients;
        this.consumer = consumer;
        this.topic = topic;
        this.state = state;
        this.clock = clock;
        this.sizer = new TransactionSizer(clients.transactionTimeout(), clock);
        this.thread = Executors.newSingleThreadExecutor(HandlerPool.daemons(state.name() + "-publisher"));
    }

    long maxBytes() {
        return sizer.maxBytes();
    }

    /** Whether a call is under way, or has ended and waits for {@link #prepare}. */
    boolean isBusy() {
        return call != null;
    }

    /** Whether the last failure has yet to be made good. */
    boolean isFailing() {
        failing &= call != null || producer == null || inDoubt != null;
        return failing;
    }

    /** Waits until the call under way has ended, or for so long. */
    void await(Duration most) {
        if (call != null) {
            call.copy()
                    .completeOnTimeout(() -> {}, most.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
        }
    }

    /** Takes the next step towards being able to publish, and returns whether it is. Throws what the last call failed of. */
    boolean prepare() {
        if (isCalling()) {
            return false;
        }
        CompletableFuture<Runnable> ended = call;
        call = null;
        if (ended != null) {
            ended.join().run();
        }
        if (producer == null || !timeout.equals(sizer.timeout())) {
            connect();
            return false;
        }
        if (inDoubt != null) {
            if (inDoubt.wasCommitted(consumer)) {
                confirm(inDoubt.batch);
            } else {
                state.aborted();
            }
            inDoubt = null;
        }
        return true;
    }

    /** Starts a transaction. {@link #prepare} must have returned true. */
    void publish(Batch batch) {
        Producer<byte[], byte[]> open = Objects.requireNonNull(producer);
        var transaction = new Transaction(batch, signature, consumer.groupMetadata(), topic, clients.checkpointLog());
        call = CompletableFuture.supplyAsync(() -> commit(open, transaction), thread);
    }

    /** A transaction that does not end at once is aborted by a successor, or it would block readers until its timeout. */
    @Override
    public void close() {
        try {
            await(TIME_TO_CLOSE);
            if (isCalling()) {
                connect();
                await(TIME_TO_CLOSE);
            }
        } finally {
            disconnect();
            thread.shutdownNow();
        }
    }

    private boolean isCalling() {
        return call != null && !call.isDone();
    }

    /** Initialising fences any earlier producer of this id, and ends its open transaction. */
    private void connect() {
        disconnect();
        timeout = sizer.timeout();
        Producer<byte[], byte[]> fresh = clients.producer(timeout);
        producer = fresh;
        state.producerMade(fresh);
        call = CompletableFuture.supplyAsync(() -> initialise(fresh), thread);
    }

    private void disconnect() {
        Producer<byte[], byte[]> closing = producer;
        producer = null;
        if (closing != null) {
            closing.close(Duration.ZERO);
        }
    }

    /** On the publisher's thread. */
    private Runnable initialise(Producer<byte[], byte[]> fresh) {
        try {
            fresh.initTransactions();
            return () -> {};
        } catch (KafkaException e) {
            return () -> notInitialised(e);
        }
    }

    private void notInitialised(KafkaException problem) {
        failing = true;
        disconnect();
        if (problem instanceof TimeoutException) {
            throw new Setback("No transaction coordinator has answered. If the brokers are up, check that"
                    + " there are as many as transaction.state.log.replication.factor, which is 3 by default.");
        }
        if (!KafkaProblems.isOutOfRange(problem) || !sizer.timeoutRefused()) {
            throw problem;
        }
    }

    /** On the publisher's thread. */
    private Runnable commit(Producer<byte[], byte[]> open, Transaction transaction) {
        Batch batch = transaction.batch;
        long start = clock.monotonicTime();
        try {
            transaction.commit(open);
            Duration took = Duration.ofNanos(clock.monotonicTime() - start);
            return () -> {
                sizer.committed(batch.bytes(), batch.full(), took);
                confirm(batch);
            };
        } catch (KafkaException | IllegalStateException e) {
            Duration took = Duration.ofNanos(clock.monotonicTime() - start);
            // A commit that timed out cannot be aborted, and a fenced producer can do nothing: those are replaced.
            boolean aborted = !(e instanceof TimeoutException) && abort(open);
            return () -> {
                if (!aborted) {
                    disconnect();
                }
                notCommitted(transaction, e, took);
            };
        }
    }

    private static boolean abort(Producer<byte[], byte[]> open) {
        try {
            open.abortTransaction();
            return true;
        } catch (KafkaException | IllegalStateException e) {
            return false;
        }
    }

    /** Makes the next try smaller if that would help, and throws what an operator should know. */
    private void notCommitted(Transaction transaction, RuntimeException problem, Duration took) {
        failing = true;
        inDoubt = transaction;
        Batch batch = transaction.batch;
        Optional<ProducerRecord<byte[], byte[]>> tooLarge = transaction.tooLarge();
        if (tooLarge.isPresent()) {
            if (!batch.shrink(tooLarge.get())) {
                throw new Setback("The topic " + tooLarge.get().topic()
                        + " refuses even the smallest record. Raise its max.message.bytes.");
            }
        } else if (wasOvertaken(problem)) {
            LOG.debug("A rebalance overtook a commit; the next poll tells which partitions are still ours");
        } else if (took.compareTo(timeout) >= 0 || KafkaProblems.involves(problem, TimeoutException.class)) {
            sizer.timedOut(batch.bytes(), took);
            throw new Setback("A transaction of " + Wording.number(batch.bytes()) + " bytes did not get through in "
                    + took.toSeconds()
                    + " s. Unless a broker is down or this worker was paused, the cause is a produce quota or a slow link. The next is smaller, and may take "
                    + sizer.timeout().toSeconds() + " s.");
        } else {
            throw problem instanceof KafkaException known ? known : new KafkaException(problem);
        }
    }

    /**
     * Whether the group has moved on since the batch was collected. A lane that has joined again under its instance id
     * fences its own earlier commit, so only the consumer can tell that another worker has taken that id.
     */
    private static boolean wasOvertaken(RuntimeException problem) {
        return KafkaProblems.involves(problem, CommitFailedException.class, FencedInstanceIdException.class);
    }

    private void confirm(Batch batch) {
        failing = false;
        batch.confirm();
        state.committed();
    }
}
