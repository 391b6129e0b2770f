package io.flowshop.client;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.model.Result;
import io.flowshop.text.Wording;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** The requests that wait for a result, by correlation id. Request ids will not do, since they need not be unique. */
final class Expectations implements AutoCloseable {
    private final Map<String, Expectation> waiting = new ConcurrentHashMap<>();
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, task -> {
        var thread = new Thread(task, "flowshop-client-timeouts");
        thread.setDaemon(true);
        return thread;
    });

    /** One request's future, and who hears its interim plans. The lock keeps a plan from following the result. */
    record Expectation(
            CompletableFuture<Result> result, @Nullable Consumer<Result> listener) {
        synchronized void tell(Result plan) {
            if (listener != null && !result.isDone()) {
                listener.accept(plan);
            }
        }

        synchronized void complete(Result answer) {
            result.complete(answer);
        }
    }

    Expectations() {
        clock.setRemoveOnCancelPolicy(true);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The clean-up cannot fail.
    CompletableFuture<Result> add(
            String correlationId, String requestId, Duration timeout, @Nullable Consumer<Result> listener) {
        var result = new CompletableFuture<Result>();
        waiting.put(correlationId, new Expectation(result, listener));
        try {
            Future<?> alarm = clock.schedule(
                    () -> result.completeExceptionally(late(requestId, timeout)),
                    TimeUnit.NANOSECONDS.convert(timeout),
                    TimeUnit.NANOSECONDS);
            result.whenComplete((value, failure) -> {
                alarm.cancel(false);
                waiting.remove(correlationId);
            });
        } catch (RejectedExecutionException e) {
            waiting.remove(correlationId);
            throw new IllegalStateException("The client is closed.", e);
        }
        return result;
    }

    Optional<Expectation> of(ConsumerRecord<byte[], byte[]> record) {
        return HeaderValues.text(record.headers(), HeaderValues.CORRELATION_ID).map(waiting::get);
    }

    void failAll(FlowshopException reason) {
        waiting.values().forEach(expected -> expected.result().completeExceptionally(reason));
    }

    @Override
    public void close() {
        clock.shutdownNow();
        failAll(new FlowshopException("The client was closed before the result came.", null));
    }

    private static TimeoutException late(String requestId, Duration timeout) {
        return new TimeoutException("The request " + Wording.quote(requestId) + " had no result within "
                + Wording.number(timeout.toMillis()) + " ms. Check that a worker is running, or wait longer.");
    }
}
