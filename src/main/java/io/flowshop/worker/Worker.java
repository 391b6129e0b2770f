package io.flowshop.worker;

import io.flowshop.Build;
import io.flowshop.kafka.BadSettingException;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.solver.Solver;
import io.flowshop.wire.Versions;
import io.flowshop.wire.Wire;
import io.flowshop.worker.answer.Answerer;
import io.flowshop.worker.answer.Forwarding;
import io.flowshop.worker.answer.OutputRecords;
import io.flowshop.worker.answer.Replies;
import io.flowshop.worker.arrival.Senders;
import io.flowshop.worker.lane.Handler;
import io.flowshop.worker.lane.Lane;
import io.flowshop.worker.lane.LaneClients;
import io.flowshop.worker.lane.LaneState;
import io.flowshop.worker.search.Courier;
import io.flowshop.worker.search.Saves;
import io.flowshop.worker.search.Supersessions;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers each request on a deployment's topics exactly once. Any number of workers share the load. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    /** After the grace period, for the last commit and for leaving the groups. */
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(3);

    private static final Duration TIME_TO_FREE_MEMORY = Duration.ofSeconds(1);
    private static final Duration GLANCE = Duration.ofMillis(20);

    private final WorkerSettings settings;
    private final Interceptors interceptors;
    private final Clock clock;
    private final String id;
    private final Wire wire;
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<LaneKind, LaneState> states = new EnumMap<>(LaneKind.class);
    private final ClusterMonitor monitor;
    private final Supersessions supersessions;
    private final Courier courier;
    private final OutputRecords output;
    private final Health health;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final List<Thread> helperThreads = new ArrayList<>();
    private final List<Thread> laneThreads = new ArrayList<>();

    /** Completed when the worker is told to stop, with the clock's monotonic time by which work must end. */
    private final CompletableFuture<Long> deadline = new CompletableFuture<>();

    /** A worker that has not started. */
    public Worker(WorkerSettings settings) {
        this(settings, Interceptors.REAL);
    }

    Worker(WorkerSettings settings, Interceptors interceptors) {
        this.settings = settings;
        this.interceptors = interceptors;
        this.clock = interceptors.clock();
        this.wire = new Wire(settings.registry());
        this.id = Objects.requireNonNullElseGet(
                settings.instanceId(),
                () -> "worker-" + UUID.randomUUID().toString().substring(24));

        for (LaneKind kind : settings.lanes()) {
            var state = new LaneState(kind.toString(), meters, clock);
            states.put(kind, state);

            Gauge.builder("flowshop.threads", settings::threads)
                    .tag("lane", state.name())
                    .register(meters);
        }
        Reporting reporting = settings.reporting();
        this.output = new OutputRecords(
                wire,
                settings.resultFormat(),
                settings.resultVersion(),
                reporting.metricsVersion(),
                new Senders(reporting.plantPattern(), reporting.maxPlants()),
                settings.kafka().topics(),
                id);
        this.monitor = new ClusterMonitor(settings, states, clock, () -> output.rehearse(Versions.FIRST));
        this.supersessions = new Supersessions(settings.kafka(), monitor::canUse);
        var saves = new Saves(settings.kafka(), monitor::canUse);
        this.courier = new Courier(settings.kafka(), id, monitor::canUse, interceptors.producers(), saves);
        this.health = new Health(monitor::whyNotReady, List.copyOf(states.values()));
        Gauge.builder("flowshop.ready", () -> health.whyNotReady().isEmpty() ? 1 : 0)
                .register(meters);
        Gauge.builder("flowshop.build.info", () -> 1)
                .tag("version", Build.version())
                .register(meters);
        helperThreads.add(thread("monitor", monitor::run));
        if (states.containsKey(LaneKind.SEARCH)) {
            helperThreads.add(thread("supersessions", supersessions::follow));
            helperThreads.add(thread("saves", saves::follow));
            helperThreads.add(thread("courier", courier::run));
        }
        states.forEach((kind, state) -> {
            Handler handler = handler(kind);
            laneThreads.add(thread(state.name(), () -> runLane(kind, state, handler)));
        });
    }

    /** Returns at once. The worker waits for a broker that is not up yet. */
    public Worker start() {
        LOG.info(
                "Worker {} starts: version {}, lanes {}, {} threads each, {}",
                id,
                Build.version(),
                settings.lanes(),
                settings.threads(),
                settings.kafka());
        helperThreads.forEach(Thread::start);
        laneThreads.forEach(Thread::start);
        return this;
    }

    /**
     * Waits until the worker takes requests.
     *
     * @throws IllegalStateException with the reasons, if it has ended or the time is up
     */
    public Worker awaitReady(Duration timeout) throws InterruptedException {
        long end = clock.monotonicTime() + timeout.toNanos();
        for (List<String> reasons = health.whyNotReady(); !reasons.isEmpty(); reasons = health.whyNotReady()) {
            if (ended.isDone() || clock.monotonicTime() - end > 0) {
                throw new IllegalStateException("The worker is not ready. " + String.join(" ", reasons));
            }
            Thread.sleep(GLANCE.toMillis());
        }
        return this;
    }

    /** Completes when the worker has been closed, or exceptionally with what made it give up. */
    public CompletableFuture<Void> ended() {
        return ended.copy();
    }

    public Health health() {
        return health;
    }

    public PrometheusMeterRegistry meters() {
        return meters;
    }

    /** Publishes what can finish within the grace period, and leaves the rest to other workers. */
    @Override
    public void close() {
        health.stopping();
        deadline.complete(clock.monotonicTime() + settings.gracePeriod().toNanos());
        try {
            for (Thread thread : laneThreads) {
                TimeUnit.NANOSECONDS.timedJoin(
                        thread, deadline.join() + TIME_TO_LEAVE.toNanos() - clock.monotonicTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        helperThreads.forEach(Thread::interrupt);
        laneThreads.forEach(Thread::interrupt); // Any that still waits for a broker that is down.
        if (ended.complete(null)) {
            LOG.info("Worker {} has stopped", id);
        }
    }

    private Handler handler(LaneKind kind) {
        boolean quick = kind == LaneKind.QUICK;
        Solver solver = new Solver()
                .withMaxTimeLimit(settings.maxTimeLimit())
                .withThreads(quick ? 1 : settings.threadsPerSearch());
        var replies = new Replies(kind.toString(), output, meters);
        LaneState ownSearches = states.get(LaneKind.SEARCH);
        var forwarding = quick
                ? new Forwarding(wire, settings.maxTimeLimit(), monitor::searchPartitions, ownSearches, clock)
                : null;
        return new Answerer(
                wire, interceptors.solvers().apply(solver::solve), replies, supersessions, courier, forwarding);
    }

    private void runLane(LaneKind kind, LaneState state, Handler handler) throws InterruptedException {
        while (!monitor.awaitTopics(GLANCE)) {
            if (deadline.isDone()) {
                return;
            }
        }
        KafkaAccess kafka = settings.kafka();
        boolean stable = settings.instanceId() != null;
        var clients = new LaneClients(
                kafka,
                state.name(),
                kind.topic(kafka.topics()),
                id,
                stable,
                interceptors.producers(),
                settings.topicCreation().maxMessageBytes(),
                () -> monitor.canUse(kafka.topics().checkpoints()));
        do {
            try (var lane = new Lane(clients, kind.policy(settings.threads()), handler, state, clock)) {
                try {
                    lane.runUntil(deadline);
                } catch (RuntimeException | Error e) {
                    waitedForMemory(e); // Or the lane could not leave its group.
                    throw e;
                }
            }
        } while (!deadline.isDone());
    }

    private interface Loop {
        void run() throws InterruptedException;
    }

    /** A loop that dies takes the worker with it: half a worker would look well and answer nothing. */
    private Thread thread(String name, Loop loop) {
        Runnable guarded = () -> {
            try {
                runDespiteMemory(name, loop);
            } catch (InterruptedException e) {
                LOG.debug("The {} loop was stopped", name);
            } catch (RuntimeException | Error e) {
                if (!(e instanceof BadSettingException)) {
                    LOG.error("The {} loop died", name, e);
                }
                health.died(e);
                ended.completeExceptionally(e);
                deadline.complete(clock.monotonicTime());
            }
        };
        var thread = new Thread(guarded, "flowshop-" + name);
        thread.setDaemon(true);
        return thread;
    }

    /** A request that fills the heap can starve any thread. Its loop starts again, and a lane goes on from what it has committed. */
    private void runDespiteMemory(String name, Loop loop) throws InterruptedException {
        for (boolean again = false; !again || !deadline.isDone(); again = true) {
            try {
                if (again) {
                    LOG.warn(
                            "The {} loop ran out of memory, and starts again. Give the worker a larger heap or fewer threads.",
                            name);
                }
                loop.run();
                return;
            } catch (RuntimeException | Error e) {
                if (!waitedForMemory(e)) {
                    throw e;
                }
            }
        }
    }

    /** Gives the request that fills the heap the time to fail, and so to free it. Returns false at once for any other problem. */
    private static boolean waitedForMemory(Throwable problem) throws InterruptedException {
        boolean lacksMemory;
        try {
            lacksMemory = KafkaProblems.isOutOfMemory(problem);
        } catch (OutOfMemoryError still) {
            lacksMemory = true;
        }
        Thread.sleep(lacksMemory ? TIME_TO_FREE_MEMORY.toMillis() : 0);
        return lacksMemory;
    }
}
