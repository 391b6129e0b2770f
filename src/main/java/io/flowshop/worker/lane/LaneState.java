package io.flowshop.worker.lane;

import io.flowshop.worker.offsets.OffsetReset;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** What a lane shows to the health routes and the meters. Its thread writes, and any thread reads. */
public final class LaneState {
    /** Longer than a rebalance or a change of leader holds up a commit. */
    private static final Duration STALLED_AFTER = Duration.ofSeconds(30);

    private final String name;
    private final Tags lane;
    private final MeterRegistry meters;
    private final Clock clock;
    private final Counter commits;
    private final Counter aborts;
    private final Counter rebalances;

    /** The monotonic time at which the loop last came round; null until it runs. */
    private volatile @Nullable Long lastRound;

    /** Null while the lane is not a member of its group. */
    private volatile @Nullable Set<TopicPartition> assignment;

    /** Why the last round failed. */
    private volatile @Nullable String trouble;

    /** Why a record is being held back. */
    private volatile @Nullable String obstacle;

    /** The monotonic time since which answers have been ready and none was committed; null while there are none. */
    private volatile @Nullable Long stalledSince;

    private volatile int inFlight;
    private volatile long inFlightBytes;

    /** Written by the monitor's thread, since a consumer learns nothing of a partition that it has paused. */
    private volatile long lag;

    // Confined to the lane's thread.
    private boolean hasRejoined;
    private @Nullable KafkaClientMetrics consumerMeters;
    private @Nullable KafkaClientMetrics producerMeters;

    public LaneState(String name, MeterRegistry meters, Clock clock) {
        this.name = name;
        this.meters = meters;
        this.clock = clock;
        this.lane = Tags.of("lane", name);
        commits = meters.counter("flowshop.transactions", lane.and("outcome", "committed"));
        aborts = meters.counter("flowshop.transactions", lane.and("outcome", "aborted"));
        rebalances = meters.counter("flowshop.rebalances", lane);
        Stream.of(OffsetReset.values()).forEach(this::resets);
        gauge("flowshop.commit.stall", "seconds", () -> since(stalledSince).toMillis() / 1e3);
        gauge("flowshop.in.flight", null, () -> inFlight);
        gauge("flowshop.in.flight.size", "bytes", () -> inFlightBytes);
        gauge("flowshop.lag", null, () -> lag);
    }

    public String name() {
        return name;
    }

    public Set<TopicPartition> assignment() {
        return Objects.requireNonNullElse(assignment, Set.of());
    }

    public boolean isIdle() {
        return inFlight == 0;
    }

    public Optional<String> whyNotReady() {
        Duration stall = since(stalledSince);
        if (stall.compareTo(STALLED_AFTER) > 0) {
            return Optional.of("It has had answers for " + stall.toSeconds() + " s, and committed none. "
                    + Objects.requireNonNullElse(trouble, "Look for a produce quota or a slow link."));
        }
        return Optional.ofNullable(trouble)
                .or(() -> Optional.ofNullable(obstacle))
                .or(() -> assignment == null ? Optional.of("Joining the consumer group.") : Optional.empty());
    }

    /** How long ago the loop last came round. */
    public Duration silence() {
        return since(lastRound);
    }

    boolean isMember() {
        return assignment != null;
    }

    public void cameRound() {
        lastRound = clock.monotonicTime();
    }

    /** Records why a round failed, or null that it did not, and returns whether that is news. */
    boolean troubled(@Nullable String reason) {
        boolean changed = !Objects.equals(trouble, reason);
        trouble = reason;
        return changed;
    }

    void holding(int records, long bytes, @Nullable String obstacle) {
        this.inFlight = records;
        this.inFlightBytes = bytes;
        this.obstacle = obstacle;
    }

    void hasAnswers(boolean any) {
        Long since = stalledSince;
        if (any != (since != null)) {
            stalledSince = any ? clock.monotonicTime() : null;
        }
    }

    public void lags(long records) {
        lag = records;
    }

    public Counter resets(OffsetReset reason) {
        return meters.counter(
                "flowshop.offset.resets", lane.and("reason", reason.name().toLowerCase(Locale.ROOT)));
    }

    void assigned(Set<TopicPartition> partitions) {
        assignment = Set.copyOf(partitions);
        hasRejoined = false;
        rebalances.increment();
    }

    /** True just once for each spell outside the group, lest two workers with one id fence each other for ever. */
    boolean mayRejoin() {
        boolean may = !isMember() && !hasRejoined;
        hasRejoined = true;
        return may;
    }

    void revoked(Collection<TopicPartition> partitions) {
        assignment = assignment().stream()
                .filter(partition -> !partitions.contains(partition))
                .collect(Collectors.toUnmodifiableSet());
    }

    void lost() {
        assignment = null;
    }

    void committed() {
        commits.increment();
        stalledSince = null;
    }

    void aborted() {
        aborts.increment();
    }

    void consumerMade(Consumer<?, ?> consumer) {
        consumerMeters = bind(new KafkaClientMetrics(consumer, lane), consumerMeters);
    }

    void producerMade(Producer<?, ?> producer) {
        producerMeters = bind(new KafkaClientMetrics(producer, lane), producerMeters);
    }

    void ended() {
        assignment = null;
        Stream.of(consumerMeters, producerMeters).filter(Objects::nonNull).forEach(KafkaClientMetrics::close);
    }

    private void gauge(String meter, @Nullable String unit, Supplier<Number> value) {
        Gauge.builder(meter, value).baseUnit(unit).tags(lane).register(meters);
    }

    private Duration since(@Nullable Long time) {
        return time == null ? Duration.ZERO : Duration.ofNanos(clock.monotonicTime() - time);
    }

    private KafkaClientMetrics bind(KafkaClientMetrics binder, @Nullable KafkaClientMetrics replaced) {
        if (replaced != null) {
            replaced.close();
        }
        binder.bindTo(meters);
        return binder;
    }
}
