package io.flowshop.worker.search;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.Watch;
import io.flowshop.validation.Limits;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.search.Saves.Save;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** One search while it runs: where it goes on from, and which of its plans are due to be told or saved. */
public final class LiveSearch implements AutoCloseable {
    private static final long NEVER = Long.MAX_VALUE;

    /** A shorter search loses little by starting again. */
    private static final long SHORTEST_SAVED_MS = 5_000;

    /** Many a search is proven optimal sooner. */
    private static final long FIRST_SAVE_MS = 1_000;

    // Between saves. Each is checked first, which takes up to 30 microseconds an operation, and so 1% of the time.
    private static final long LEAST_SAVE_MS = 2_000;
    private static final long SAVE_MS_PER_OPTION = 3;

    /** The first plan of a search that is over is still told for so long. */
    private static final long LAST_WORD_MS = 1_000;

    private final Courier courier;
    private final Saves saves;
    private final Arrival arrival;
    private final Function<Result, ProducerRecord<byte[], byte[]>> interim;
    private final long interimMs;
    private final long saveMs;
    private final @Nullable Save resumed;
    private final Request rest;
    private final Duration earlier;
    private final long began = System.nanoTime();

    // Written by the search's threads, for the courier's.
    private volatile @Nullable Result best;
    private volatile long endedAt = NEVER;

    /** Written by the courier's thread, for the lane's. */
    private volatile boolean wasSaved;

    // Confined to the courier's thread.
    private Sent told = Sent.NOTHING;
    private Sent saved = Sent.NOTHING;

    /** Nothing more goes to a topic until it has taken the last, so a slow one just gets fewer. */
    private record Sent(@Nullable Result plan, long at, Future<?> receipt) {
        static final Sent NOTHING = new Sent(null, 0, CompletableFuture.completedFuture(null));

        @SuppressWarnings("ReferenceEquality") // Each better plan is a new object, and a large one.
        boolean lacks(Result best) {
            return plan != best;
        }
    }

    LiveSearch(
            Courier courier,
            Saves saves,
            Arrival arrival,
            Request request,
            Function<Result, ProducerRecord<byte[], byte[]>> interim) {
        this.courier = courier;
        this.saves = saves;
        this.arrival = arrival;
        this.interim = interim;
        boolean plans = request.algorithm() == Algorithm.AUTO && request.question() == Question.PLAN;
        Duration limit = Duration.ofMillis(Objects.requireNonNullElse(request.timeLimitMs(), 0L));
        this.interimMs = plans ? interimMs(arrival, request) : NEVER;
        this.saveMs = plans && limit.toMillis() >= SHORTEST_SAVED_MS && saves.isUsable() ? saveMs(request) : NEVER;
        this.resumed = saveMs == NEVER ? null : saves.find(arrival).orElse(null);
        Duration left = resumed == null ? limit : resumed.timeLeft(limit);
        this.rest = resumed == null ? request : request.withTimeLimit(left);
        this.earlier = limit.minus(left);
    }

    /** The request, with the time that it has left. */
    public Request request() {
        return rest;
    }

    /** How much of its time limit was gone when it was resumed; empty if it starts afresh. */
    public Optional<Duration> resumedAfter() {
        return resumed == null ? Optional.empty() : Optional.of(earlier);
    }

    public Watch joining(Watch watch) {
        Watch hearing =
                isFollowed() ? watch.hearing(Duration.ofMillis(Math.min(interimMs, saveMs)), this::hear) : watch;
        return resumed == null ? hearing : hearing.resuming(resumed.operations());
    }

    /** To be run once its answer is committed. It keeps no plan in memory until then. */
    public Runnable cleanUp() {
        return wasSaved || resumed != null ? courier.deletion(arrival) : () -> {};
    }

    @Override
    public void close() {
        endedAt = millis();
    }

    boolean isFollowed() {
        return interimMs != NEVER || saveMs != NEVER;
    }

    /** Sends what is due, and returns whether more may follow. A plan is saved before it is told, so that none is taken back. */
    boolean report() {
        long now = millis();
        boolean runs = endedAt == NEVER;
        Result plan = best;
        if (plan == null) {
            return runs;
        }
        // The same plan is saved again, for the time that has been spent.
        if (runs
                && saveMs != NEVER
                && now >= FIRST_SAVE_MS
                && saved.receipt().isDone()
                && (saved.lacks(plan) || now - saved.at() >= saveMs)) {
            wasSaved = true;
            saved = new Sent(plan, now, courier.sendSave(() -> saves.save(arrival, plan, earlier.plusMillis(now))));
        }
        boolean isDue = told.plan() == null ? now - LAST_WORD_MS < endedAt : runs && now - told.at() >= interimMs;
        if (interimMs != NEVER && isDue && told.lacks(plan) && told.receipt().isDone()) {
            Future<?> receipt = courier.sendInterim(() -> interim.apply(plan));
            told = new Sent(plan, millis(), receipt);
        }
        return runs;
    }

    private void hear(Result plan) {
        best = plan;
        courier.wake();
    }

    private long millis() {
        return Duration.ofNanos(System.nanoTime() - began).toMillis();
    }

    private static long interimMs(Arrival arrival, Request request) {
        return Optional.ofNullable(request.interimEveryMs())
                .or(() -> HeaderValues.decimal(arrival.headers(), HeaderValues.INTERIM_EVERY_MS))
                .map(every -> Math.max(Limits.MIN_INTERIM_EVERY_MS, Math.min(every, Integer.MAX_VALUE)))
                .orElse(NEVER);
    }

    private static long saveMs(Request request) {
        long options = request.shop().jobs().stream()
                .mapToLong(job -> job.options().size())
                .sum();
        return Math.max(LEAST_SAVE_MS, SAVE_MS_PER_OPTION * options);
    }
}
