package io.flowshop.worker.answer;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.Watch;
import io.flowshop.wire.Reading;
import io.flowshop.wire.Wire;
import io.flowshop.wire.registry.RegistryUnavailableException;
import io.flowshop.worker.arrival.Arrival;
import io.flowshop.worker.arrival.RequestIds;
import io.flowshop.worker.arrival.Senders;
import io.flowshop.worker.lane.Handler;
import io.flowshop.worker.lane.Reply;
import io.flowshop.worker.search.Courier;
import io.flowshop.worker.search.Ending;
import io.flowshop.worker.search.LiveSearch;
import io.flowshop.worker.search.Supersessions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A lane's handler. Whatever a record holds and whatever goes wrong with it, it gets a reply, and its partition goes on. */
public final class Answerer implements Handler {
    private static final Logger LOG = LoggerFactory.getLogger(Answerer.class);

    private final Wire wire;
    private final Solving solver;
    private final Replies replies;
    private final Supersessions supersessions;
    private final Courier courier;
    private final @Nullable Forwarding forwarding;
    private final Exhaustions exhausted = new Exhaustions();

    /** A lane with no {@code forwarding} is the one that the others forward to. */
    public Answerer(
            Wire wire,
            Solving solver,
            Replies replies,
            Supersessions supersessions,
            Courier courier,
            @Nullable Forwarding forwarding) {
        this.wire = wire;
        this.solver = solver;
        this.replies = replies;
        this.supersessions = supersessions;
        this.courier = courier;
        this.forwarding = forwarding;
    }

    @Override
    public Reply handle(ConsumerRecord<byte[], byte[]> record, Attempt attempt) {
        if (record.value() == null) {
            return forwarding != null && Arrival.isStop(record)
                    ? supersessions.announcing(Reply.nothing(), Arrival.sent(record), Ending.STOPPED)
                    : replies.tombstone();
        }
        Arrival arrival = forwarding == null ? Arrival.forwarded(record) : Arrival.sent(record);
        try {
            replies.prepare(arrival);
            Exhaustions.Entry earlier = exhausted.find(arrival);
            if (earlier != null) {
                Arrival known = arrival.readAs(earlier.requestId(), earlier.resultVersion());
                return replies.answer(known, Outcome.crashed(known, earlier.fault()));
            }
            return guarded(arrival, () -> read(arrival, attempt));
        } catch (RegistryUnavailableException e) {
            throw new NotYetException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public BooleanSupplier urgency(ConsumerRecord<byte[], byte[]> record) {
        Supplier<Optional<Ending>> ending = supersessions.watch(Arrival.forwarded(record));
        return () -> ending.get().isPresent();
    }

    private Reply read(Arrival arrival, Attempt attempt) {
        String topic = arrival.source().topic();
        Reading reading = wire.readRequest(arrival.value(), HeaderValues.forWire(arrival.headers()), topic);
        if (reading instanceof Reading.Parsed parsed) {
            Arrival known = arrival.readAs(RequestIds.shorten(parsed.request().requestId()), parsed.resultVersion());
            replies.prepare(known);
            return guarded(known, () -> solveOrForward(known, parsed, attempt));
        }
        if (reading instanceof Reading.Invalid invalid) {
            String id = invalid.requestId().isEmpty() ? arrival.requestId() : invalid.requestId();
            Arrival known = arrival.readAs(id, invalid.resultVersion());
            return replies.answer(known, Outcome.rejected(known, invalid.errors(), false));
        }
        return replies.answer(
                arrival, Outcome.rejected(arrival, List.of(((Reading.Unreadable) reading).error()), true));
    }

    private Reply solveOrForward(Arrival arrival, Reading.Parsed parsed, Attempt attempt) {
        if (forwarding == null) {
            return search(arrival, parsed, attempt);
        }
        Request request = parsed.request();
        boolean isLong = forwarding.takes(request);
        Outcome outcome =
                isLong ? null : solveQuickly(arrival, parsed, attempt, forwarding.endingOf(arrival, request, attempt));
        Reply reply = outcome == null
                ? replies.forward(arrival, forwarding.nextPartition(), !isLong)
                : replies.answer(arrival, outcome);
        // A request that is rejected brings no plan, so the searches before it stay wanted.
        return request.supersedes() && (outcome == null || outcome.result().schedule() != null)
                ? supersessions.announcing(reply, arrival, Ending.SUPERSEDED)
                : reply;
    }

    private Reply search(Arrival arrival, Reading.Parsed parsed, Attempt attempt) {
        Supplier<Optional<Ending>> ending = supersessions.watch(arrival);
        try (LiveSearch search = courier.begin(arrival, parsed.request(), plan -> replies.interim(arrival, plan))) {
            Request rest = search.request();
            BooleanSupplier cancelled = attempt.cancellation(expectedTime(rest));
            Watch watch = search.joining(Watch.of(cancelled, () -> ending.get().isPresent()));
            Outcome part = solve(arrival, rest, parsed.warnings(), watch, ending);
            Outcome whole = search.resumedAfter().map(part::resumedAfter).orElse(part);
            return replies.answer(arrival, whole).then(search.cleanUp());
        }
    }

    /** Null if it overruns. Nothing of its work is kept then, so that no answer depends on the lane that gave it. */
    private @Nullable Outcome solveQuickly(
            Arrival arrival, Reading.Parsed parsed, Attempt attempt, Optional<Ending> ending) {
        BooleanSupplier cancelled = attempt.cancellation(expectedTime(parsed.request()));
        var overrun = new Overrun();
        try {
            Watch watch = Watch.of(() -> cancelled.getAsBoolean() || overrun.check(), ending::isPresent);
            Outcome outcome = solve(arrival, parsed.request(), parsed.warnings(), watch, () -> ending);
            return overrun.wasNoticed() ? null : outcome;
        } catch (CancellationException e) {
            if (overrun.wasNoticed()) {
                return null;
            }
            throw e;
        }
    }

    private Outcome solve(
            Arrival arrival,
            Request request,
            List<Diagnostic> fromReading,
            Watch watch,
            Supplier<Optional<Ending>> ending) {
        long start = System.nanoTime();
        Result result = solver.solve(request, watch);
        var expense = new Expense(
                request.algorithm(), arrival.queueWait(), Duration.ofNanos(System.nanoTime() - start), false);
        List<Diagnostic> warnings = new ArrayList<>(fromReading);
        if (result.schedule() != null) {
            ending.get().ifPresent(why -> warnings.add(0, why.warning()));
        }
        if (!warnings.isEmpty()) {
            warnings.addAll(result.warnings());
            result = result.withWarnings(warnings);
        }
        return new Outcome(request, result, expense, false, null);
    }

    private static Duration expectedTime(Request request) {
        Long limit = request.algorithm() == Algorithm.AUTO ? request.timeLimitMs() : null;
        return Duration.ofMillis(limit == null ? 0 : Math.max(0, Math.min(limit, Integer.MAX_VALUE)));
    }

    /** Errors are caught too: a request that overflows the heap would otherwise kill each worker that took it up. */
    private Reply guarded(Arrival arrival, Supplier<Reply> work) {
        try {
            return work.get();
        } catch (CancellationException | RegistryUnavailableException e) {
            throw e;
        } catch (RuntimeException | Error fault) {
            if (fault instanceof OutOfMemoryError lack) {
                exhausted.add(arrival, lack);
            }
            Senders.log(
                    arrival,
                    arrival.requestId(),
                    () -> LOG.error("A fault in Flowshop stopped the request at {}", arrival.source(), fault));
            return replies.answer(arrival, Outcome.crashed(arrival, fault));
        }
    }
}
