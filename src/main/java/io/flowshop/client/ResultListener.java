package io.flowshop.client;

import io.flowshop.client.Expectations.Expectation;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.model.Result;
import io.flowshop.wire.Wire;
import io.flowshop.wire.registry.RegistryUnavailableException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decodes the results and interim plans that this client waits for. Each has its own consumer, so no plan holds up a result. */
final class ResultListener implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ResultListener.class);
    private static final Duration WAIT_FOR_REGISTRY = Duration.ofMillis(200);

    private final KafkaAccess kafka;
    private final Wire wire;
    private final Expectations expectations = new Expectations();
    private final Tail results;

    /** From when plans are first wanted, as most clients need no right to them. Guarded by this. */
    private @Nullable Tail plans;

    ResultListener(KafkaAccess kafka, Wire wire, Duration timeout) {
        this.kafka = kafka;
        this.wire = wire;
        this.results = new Results();
        results.startAtEnd(timeout);
    }

    synchronized CompletableFuture<Result> expect(
            String correlationId, String requestId, Duration timeout, @Nullable Consumer<Result> listener) {
        CompletableFuture<Result> result = expectations.add(correlationId, requestId, timeout, listener);
        if (listener != null && plans == null) {
            plans = new Plans();
            plans.start();
        }
        return result;
    }

    @Override
    public synchronized void close() {
        expectations.close();
        results.close();
        if (plans != null) {
            plans.close();
        }
    }

    /** Interim plans have their schemas under the results' subject. */
    private Result decode(ConsumerRecord<byte[], byte[]> record) {
        String topic = kafka.topics().schedules();
        return wire.readResult(record.value(), HeaderValues.forWire(record.headers()), topic);
    }

    private final class Results extends Tail {
        Results() {
            super(kafka, kafka.topics().schedules());
        }

        @Override
        void read(ConsumerRecord<byte[], byte[]> record) {
            Expectation expected = expectations.of(record).orElse(null);
            while (expected != null && !expected.result().isDone()) {
                try {
                    expected.complete(decode(record));
                } catch (RegistryUnavailableException e) {
                    LOG.debug("A result waits for the registry. {}", e.getMessage());
                    pause(WAIT_FOR_REGISTRY);
                } catch (RuntimeException e) {
                    var reason = new FlowshopException("A result came and cannot be read. " + e.getMessage(), e);
                    expected.result().completeExceptionally(reason);
                }
            }
        }

        @Override
        void refused(FlowshopException reason) {
            expectations.failAll(reason);
        }

        @Override
        void ended() {
            expectations.close();
        }
    }

    private final class Plans extends Tail {
        private boolean warned;

        Plans() {
            super(kafka, kafka.topics().interim());
        }

        @Override
        void read(ConsumerRecord<byte[], byte[]> record) {
            try {
                expectations.of(record).ifPresent(expected -> expected.tell(decode(record)));
            } catch (RuntimeException e) {
                LOG.warn("An interim plan could not be read, or its listener failed", e);
            }
        }

        @Override
        void refused(FlowshopException reason) {
            if (!warned) {
                LOG.warn("No interim plans will come. {}", reason.getMessage());
            }
            warned = true;
        }
    }
}
