package io.flowshop.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.experiment.PlantShops;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Source;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.SmallRequests;
import io.flowshop.wire.Versions;
import io.flowshop.wire.framing.Framing;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Sends requests at a steady rate: rules, searches, mistakes and rubbish, in three framings. A request's id starts with
 * the version that its result must have.
 */
final class MixedLoad implements AutoCloseable {
    static final String CLIENT_ID = "load";

    /** In the id of each search that the next request of its key supersedes. */
    static final String OUTDATED = "outdated";

    /** The same, where that is a stop. */
    static final String STOPPED = "stopped";

    private static final List<Framing> FRAMINGS = List.of(Framing.AVRO, Framing.AVRO_RAW, Framing.JSON);
    private static final int LINES = 200;

    /** Each kind draws from so many shops, since the audit keeps every request. */
    private static final int SHOPS = 200;

    private enum Kind {
        TRUNCATED(30, Versions.FIRST, Traffic::rule),
        MISFIT(30, Versions.FIRST, seed -> Traffic.rule(seed).withAlgorithm(Algorithm.SM1)),
        RULE(550, Versions.FIRST, Traffic::rule),
        DEFAULT_EFFORT(
                5, Versions.FIRST, seed -> Traffic.FORTY_JOBS.withJobs(10).request(seed)),
        SMALL_SEARCH(50, Versions.FIRST, seed -> SmallRequests.search("")),
        SEARCH(2, Versions.FIRST, seed -> PlantShops.factory(20, seed).withTimeLimit(Duration.ofMillis(200))),
        RULE_2(270, 2, seed -> Traffic.rule(seed).withResultVersion(2)),
        SMALL_SEARCH_2(36, 2, seed -> SmallRequests.search("").withThenBy(List.of(Objective.MAKESPAN))),
        PLANT(5, 2, seed -> PlantShops.plant(8, seed).withTimeLimit(Duration.ZERO)),
        FOLLOWED(
                1,
                3,
                seed -> PlantShops.factory(20, seed)
                        .withTimeLimit(Duration.ofMillis(200))
                        .withInterimEveryMs(500L)),
        STOPPED(1, 3, seed -> Traffic.search(seed, Duration.ofSeconds(60)).withInterimEveryMs(500L)),
        BREACHED(18, 3, seed -> overdue(SmallRequests.search(""))),
        SUPERSEDING(2, 2, seed -> Traffic.rule(seed).withSupersedes(true));

        private final int perMille;
        private final int version;

        @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
        private final IntFunction<Request> request;

        Kind(int perMille, int version, IntFunction<Request> request) {
            this.perMille = perMille;
            this.version = version;
            this.request = request;
        }
    }

    private final Deployment deployment;
    private final Random random;
    private final Producer<byte[], byte[]> producer;
    private final Map<String, Request> shops = new HashMap<>();
    private int count;

    MixedLoad(Deployment deployment, long seed) {
        this.deployment = deployment;
        this.random = new Random(seed);
        this.producer = deployment
                .kafka()
                .producer(Map.of("client.id", CLIENT_ID, "delivery.timeout.ms", 600_000, "linger.ms", 20));
    }

    int count() {
        return count;
    }

    /** Sends so many more, of the versions up to this one, spread over so long. */
    void send(long requests, int latestVersion, Duration time) {
        List<Kind> kinds = Arrays.stream(Kind.values())
                .filter(kind -> kind.version <= latestVersion)
                .flatMap(kind -> Collections.nCopies(kind.perMille, kind).stream())
                .toList();
        long start = System.nanoTime();
        for (int first = count; count - first < requests; ) {
            send(kinds.get(random.nextInt(kinds.size())));
            LockSupport.parkNanos(start + time.toNanos() * (count - first) / requests - System.nanoTime());
        }
    }

    /** Sends a version 1 search that takes its whole time. */
    void sendSearch(Duration limit) {
        send("line-0", Traffic.search(count, limit).withRequestId("v1-" + count), Kind.SEARCH);
    }

    /** Sends one that takes its whole time too, and asks for interim plans. */
    void sendFollowed(Duration limit) {
        send(
                "line-0",
                Traffic.search(count, limit).withRequestId("v3-" + count).withInterimEveryMs(1_000L),
                Kind.FOLLOWED);
    }

    /** Waits until the cluster has acknowledged every record. */
    @Override
    public void close() {
        producer.close();
    }

    private void send(Kind kind) {
        int seed = random.nextInt(SHOPS);
        String key = "line-" + random.nextInt(LINES);
        if (kind == Kind.SUPERSEDING) {
            key = "replan-" + count;
            send(
                    key,
                    Traffic.search(seed, Duration.ofSeconds(60)).withRequestId("v1-" + OUTDATED + count),
                    Kind.SEARCH);
        }
        Request request = shops.computeIfAbsent(kind + " " + seed, unused -> kind.request.apply(seed));
        if (kind == Kind.STOPPED) {
            key = STOPPED + count;
            send(key, request.withRequestId("v3-" + key), kind);
            stop(key);
        } else {
            send(key, request.withRequestId("v" + kind.version + "-" + count), kind);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The audit misses the warning of a stop that is lost.
    private void stop(String key) {
        producer.send(new ProducerRecord<byte[], byte[]>(
                deployment.topics().requests(),
                null,
                key.getBytes(UTF_8),
                null,
                List.of(HeaderValues.ofText(HeaderValues.STOP, ""))));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A record that is not acknowledged is missed in the count.
    private void send(String key, Request request, Kind kind) {
        byte[] bytes = deployment.encode(request, FRAMINGS.get(random.nextInt(FRAMINGS.size())));
        byte[] value = kind == Kind.TRUNCATED ? Arrays.copyOf(bytes, bytes.length / 2) : bytes;
        Request valid = kind == Kind.TRUNCATED || kind == Kind.MISFIT ? null : request;
        count++;
        producer.send(
                new ProducerRecord<>(deployment.topics().requests(), key.getBytes(UTF_8), value), (stored, failure) -> {
                    if (failure == null) {
                        deployment.expect(new Source(stored.topic(), stored.partition(), stored.offset()), valid);
                    }
                });
    }

    private static Request overdue(Request request) {
        return request.withShop(request.shop()
                .withJobs(request.shop().jobs().stream()
                        .map(job -> job.withDeadline(1L))
                        .toList()));
    }
}
