package io.flowshop.client;

import io.flowshop.client.Expectations.Expectation;
import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.model.Result;
import io.flowshop.wire.Wire;
import io.flowshop.wire.registry.RegistryUnavailableException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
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

    /** How far a worker's clock may be behind ours without the first interim plan being missed. */
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(10);

    private final KafkaAccess kafka;
    private final Wire wire;
    private final Expectations expectations = new Expectations();
    private final Tail results;

    /** From when plans are first wanted, as most clients need no right to them. Guarded by this. */
    private @Nullable Tail plans;

    ResultListener(KafkaAccess kafka, Wire wire, Duration timeout) {
        this.kafka = kafka;
        this.wire = wire;
        this.results = Tail.fromEnd(kafka, kafka.topics().schedules(), timeout, new Results());
    }

    synchronized CompletableFuture<Result> expect(
            String correlationId, String requestId, Duration timeout, @Nullable Consumer<Result> listener) {
        CompletableFuture<Result> result = expectations.add(correlationId, requestId, timeout, listener);
        if (listener != null && plans == null) {
            plans = Tail.since(kafka, kafka.topics().interim(), Instant.now().minus(CLOCK_SKEW), new Plans());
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

    private Optional<Expectation> expectation(ConsumerRecord<byte[], byte[]> record) {
        return HeaderValues.text(record.headers(), HeaderValues.CORRELATION_ID).flatMap(expectations::find);
    }

    /** Interim plans have their schemas under the results' subject. */
    private Result decode(ConsumerRecord<byte[], byte[]> record) {
        return wire.readResult(
                record.value(),
                HeaderValues.forWire(record.headers()),
                kafka.topics().schedules());
    }

    private final class Results implements Tail.Reader {
        @Override
        public void read(ConsumerRecord<byte[], byte[]> record) {
            expectation(record).ifPresent(expected -> decodeInto(expected, record));
        }

        private void decodeInto(Expectation expected, ConsumerRecord<byte[], byte[]> record) {
            while (!expected.result().isDone()) {
                try {
                    expected.complete(decode(record));
                } catch (RegistryUnavailableException e) {
                    LOG.debug("A result waits for the registry. {}", e.getMessage());
                    Tail.pause(WAIT_FOR_REGISTRY);
                } catch (RuntimeException e) {
                    expected.result()
                            .completeExceptionally(
                                    new FlowshopException("A result came and cannot be read. " + e.getMessage(), e));
                }
            }
        }

        @Override
        public void refused(FlowshopException reason) {
            expectations.failAll(reason);
        }

        @Override
        public void ended() {
            expectations.close();
        }
    }

    private final class Plans implements Tail.Reader {
        private boolean warned;

        @Override
        public void read(ConsumerRecord<byte[], byte[]> record) {
            try {
                expectation(record).ifPresent(expected -> expected.tell(decode(record)));
            } catch (RuntimeException e) {
                LOG.warn("An interim plan could not be read, or its listener failed", e);
            }
        }

        @Override
        public void refused(FlowshopException reason) {
            if (!warned) {
                LOG.warn("No interim plans will come. {}", reason.getMessage());
            }
            warned = true;
        }
    }
}
