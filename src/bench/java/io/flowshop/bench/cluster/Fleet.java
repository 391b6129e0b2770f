package io.flowshop.bench.cluster;

import io.flowshop.broker.Ports;
import io.flowshop.kafka.KafkaAccess;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The chaos trial's workers, and what can happen to them. */
public final class Fleet {
    /** Seven JVMs share the machine, and most live for less than a minute. */
    public static final List<String> SMALL_JVM = List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private static final int SIZE = 3;

    private final Yard yard;
    private final KafkaAccess kafka;
    private final boolean transactional;
    private final Map<String, WorkerProcess> workers = new TreeMap<>();
    private final Set<String> frozen = ConcurrentHashMap.newKeySet();
    private int hired;

    public Fleet(Yard yard, KafkaAccess kafka, boolean transactional) throws IOException {
        this.yard = yard;
        this.kafka = kafka;
        this.transactional = transactional;
        while (workers.size() < SIZE) {
            add();
        }
        workers.values().forEach(worker -> worker.await("ready"));
    }

    /** One that is at work, so that the fault hits something. */
    public String victim(long draw) {
        return Yard.patiently()
                .until(() -> firstReady(draw), Optional::isPresent)
                .orElseThrow();
    }

    /** Whether a broker's quota has held this worker back of late. */
    public boolean isThrottled(String id) throws InterruptedException {
        return workers.get(id).highest("kafka_producer_produce_throttle_time_max") > 0;
    }

    public void add() throws IOException {
        start("w" + ++hired);
    }

    public void killAndRestart(String id) throws IOException {
        workers.get(id).program().close();
        start(id);
    }

    public void killForGood(String id) throws IOException {
        workers.remove(id).program().close();
        refill();
    }

    public void terminate(String id) throws IOException {
        workers.remove(id).program().terminate().join();
        refill();
    }

    public void freeze(String id, Duration time) {
        WorkerProcess worker = workers.get(id);
        frozen.add(id);
        worker.signal("STOP");
        CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> {
                    worker.signal("CONT");
                    frozen.remove(id);
                });
    }

    /** Workers that ended although nobody told them to. */
    public List<WorkerProcess> dead() {
        return workers.values().stream()
                .filter(worker -> !worker.program().process().isAlive())
                .toList();
    }

    private Optional<String> firstReady(long draw) throws InterruptedException {
        List<String> ids = new ArrayList<>(workers.keySet());
        Collections.shuffle(ids, new Random(draw));
        for (String id : ids) {
            if (!frozen.contains(id) && workers.get(id).is("ready")) {
                return Optional.of(id);
            }
        }
        return Optional.empty();
    }

    private void refill() throws IOException {
        if (workers.size() < SIZE) {
            add();
        }
    }

    private void start(String id) throws IOException {
        if (transactional) {
            workers.put(id, yard.worker(kafka, SMALL_JVM, "--threads=1", "--metrics-version=2", "--instance-id=" + id));
        } else {
            int port = Ports.free();
            List<String> arguments = List.of("leaky", kafka.bootstrapServers(), id, String.valueOf(port));
            workers.put(
                    id,
                    new WorkerProcess(yard.run("worker", SMALL_JVM, TrialProcess.class.getName(), arguments), port));
        }
    }
}
