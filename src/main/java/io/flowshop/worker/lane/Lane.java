package io.flowshop.worker.lane;

import io.flowshop.kafka.BadSettingException;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.worker.offsets.OffsetRecovery;
import io.flowshop.worker.offsets.TopicIdentity;
import io.micrometer.core.instrument.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Polls, hands records to a pool, and publishes finished replies with their offsets in short transactions. No
 * transaction is open while a handler runs, and polling never stops, so a record may take any length of time.
 */
public final class Lane implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Lane.class);

    private static final Duration IDLE_POLL = Duration.ofMillis(100);
    private static final Duration PAUSE_AFTER_TROUBLE = Duration.ofMillis(200);
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(2);

    /** Under a backlog, replies gather for this long, since a commit costs as much as hundreds of them. */
    private static final Duration GATHER = Duration.ofMillis(200);

    /** Meanwhile the loop rests this long at a time: waking for each reply would take time from the pool. */
    private static final Duration NAP = Duration.ofMillis(10);

    /** Offsets that have only passed transaction markers wait this long for a reply to travel with. */
    private static final Duration MARKER_DELAY = Duration.ofSeconds(1);

    private final LaneClients clients;
    private final LanePolicy policy;
    private final LaneState state;
    private final Clock clock;
    private final Consumer<byte[], byte[]> consumer;
    private final HandlerPool pool;
    private final TopicIdentity topic;
    private final Poller poller;
    private final Publisher publisher;

    // These four are confined to the lane's thread.
    private long lastPublished;

    private boolean started;
    private boolean mustRejoin;

    /** Until then, a refusal by the cluster is a bad setting. Later it may be a passing one, and is ridden out. */
    private boolean hasWorked;

    public Lane(LaneClients clients, LanePolicy policy, Handler handler, LaneState state, Clock clock) {
        this.clients = clients;
        this.policy = policy;
        this.state = state;
        this.clock = clock;
        this.lastPublished = clock.monotonicTime();
        this.consumer = clients.consumer(policy);
        this.pool = new HandlerPool(state.name(), policy, handler, clock);
        this.topic = clients.topicIdentity(clock);
        var recovery = new OffsetRecovery(consumer, topic, clients.checkpointLog(), state::resets);
        this.poller = new Poller(consumer, policy, pool, state, topic, recovery);
        this.publisher = new Publisher(clients, consumer, topic, state, clock);
    }

    /**
     * Runs until told to stop, or throws what it cannot ride out. If it returns sooner, a new lane should take its place.
     *
     * @param deadline completed to stop the lane, with the clock's monotonic time by which running work must finish
     */
    public void runUntil(CompletableFuture<Long> deadline) throws InterruptedException {
        state.consumerMade(consumer);
        consumer.subscribe(List.of(clients.topic()), poller);
        while (!deadline.isDone()) {
            round(this::work);
            if (mustRejoin) {
                return;
            }
        }
        long end = deadline.join();
        poller.tasks().forEach(task -> task.stopBy(end));
        while (clock.monotonicTime() - end < 0 && hasWorkToFinish()) {
            round(this::finishWork);
        }
    }

    /** Leaves the group even as a static member, so that the others take over now and not after a timeout. */
    @Override
    public void close() {
        poller.tasks().forEach(RecordTask::cancel);
        pool.close();
        try (topic) {
            try {
                publisher.close();
            } finally {
                state.ended();
                consumer.close(CloseOptions.timeout(TIME_TO_LEAVE)
                        .withGroupMembershipOperation(GroupMembershipOperation.LEAVE_GROUP));
            }
        } catch (KafkaException e) {
            LOG.debug("The {} lane could not say that it leaves", state.name(), e);
        }
    }

    private interface Round {
        void run() throws InterruptedException;
    }

    private void round(Round round) throws InterruptedException {
        state.cameRound();
        try {
            round.run();
            hasWorked |= state.isMember();
            if (!publisher.isFailing() && state.troubled(null)) {
                LOG.info("The {} lane is working again", state.name());
            }
        } catch (InterruptException e) {
            throw new InterruptedException();
        } catch (KafkaException e) {
            rideOut(e);
            Thread.sleep(PAUSE_AFTER_TROUBLE.toMillis());
        }
    }

    private void work() throws InterruptedException {
        if (!started) {
            start();
            return;
        }
        poller.poll(poller.isIdle() && !publisher.isBusy() ? IDLE_POLL : Duration.ZERO);
        pool.expedite();
        awaitNews();
        if (publisher.prepare() && !isGathering()) {
            publish(sincePublished().compareTo(MARKER_DELAY) > 0);
        }
    }

    /** Before anything is read: ends a predecessor's transaction, which would block our offsets, and learns the topic's id. */
    private void start() {
        publisher.await(IDLE_POLL);
        if (publisher.prepare()) {
            topic.refresh();
            started = true;
        }
    }

    private void finishWork() throws InterruptedException {
        poller.keepAlive();
        awaitNews();
        if (publisher.prepare()) {
            publish(true);
        }
    }

    /** Waits a short while for the end of a transaction, or else for a reply. */
    private void awaitNews() throws InterruptedException {
        if (publisher.isBusy()) {
            publisher.await(IDLE_POLL);
        } else if (!poller.isIdle()) {
            if (isGathering()) {
                Thread.sleep(NAP.toMillis());
            }
            pool.awaitAny(policy.pollInterval());
        }
    }

    private boolean isGathering() {
        return pool.hasBacklog() && sincePublished().compareTo(GATHER) < 0;
    }

    private void publish(boolean evenWithoutReplies) {
        Batch batch = ready();
        if (!batch.tasks().isEmpty() || (evenWithoutReplies && !batch.shares().isEmpty())) {
            publisher.publish(batch);
            lastPublished = clock.monotonicTime();
        }
    }

    private Duration sincePublished() {
        return Duration.ofNanos(clock.monotonicTime() - lastPublished);
    }

    /** Running is looked at first, because a task moves from there to finished. */
    private boolean hasWorkToFinish() {
        return poller.tasks().anyMatch(RecordTask::isRunning)
                || !ready().shares().isEmpty();
    }

    private Batch ready() {
        return Batch.collect(poller.trackers(), publisher.maxBytes());
    }

    private void rideOut(KafkaException problem) {
        if (KafkaProblems.isOutOfMemory(problem)) {
            throw problem;
        }
        if (KafkaProblems.involves(problem, FencedInstanceIdException.class)) {
            // A broker that takes a request to join late lets a lone member fence itself (KAFKA-20985).
            mustRejoin = state.mayRejoin();
            if (mustRejoin) {
                LOG.warn("The {} lane was fenced while it joined its group, and tries once more", state.name());
                return;
            }
            throw new BadSettingException("Another worker has taken the instance id '" + clients.instanceId()
                    + "', so this one stops. Give each worker an id of its own.");
        }
        String reason = describe(problem);
        if (!hasWorked && (KafkaProblems.isRefusal(problem) || KafkaProblems.isOutOfRange(problem))) {
            throw new BadSettingException(reason);
        }
        if (state.troubled(reason)) {
            LOG.warn("The {} lane will try again. {}", state.name(), reason);
            LOG.debug("The cause", problem);
        }
    }

    /** The cluster has answered before a lane starts, so a timeout is no sign of a wrong address or protocol. */
    private String describe(KafkaException problem) {
        if (problem instanceof Transaction.Setback) {
            return String.valueOf(problem.getMessage());
        }
        return KafkaProblems.involves(problem, TimeoutException.class)
                ? "A call to Kafka took too long (" + KafkaProblems.lastWords(problem) + ")."
                : KafkaProblems.describe(problem, clients.kafka());
    }
}
