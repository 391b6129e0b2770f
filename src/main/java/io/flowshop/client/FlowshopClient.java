package io.flowshop.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.kafka.Topics;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.wire.Wire;
import io.flowshop.wire.codec.TooLargeException;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.registry.SchemaRegistry;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests to the workers and receives their results. It is safe for many threads; share one, and close it.
 *
 * <p>Futures complete on the client's own thread, so hand slow work on with {@code thenApplyAsync} and its like.
 */
public final class FlowshopClient implements AutoCloseable {
    /** For queueing and the journey, on top of a request's own time limit. */
    private static final Duration USUAL_ALLOWANCE = Duration.ofMinutes(1);

    /** A header leaves the request's version as it is, so that an older worker answers it too. */
    private static final Header INTERIM_EACH_SECOND = HeaderValues.ofText(HeaderValues.INTERIM_EVERY_MS, "1000");

    private final KafkaAccess kafka;
    private final Wire wire;
    private final ResultListener results;
    private final Producer<byte[], byte[]> producer;

    private FlowshopClient(KafkaAccess kafka, Wire wire, Duration connectTimeout) {
        this.kafka = kafka;
        this.wire = wire;
        this.results = new ResultListener(kafka, wire, connectTimeout);
        try {
            this.producer = kafka.producer(Map.of("linger.ms", 0, "max.block.ms", connectTimeout.toMillis()));
        } catch (RuntimeException e) {
            results.close();
            throw e;
        }
    }

    /** Starts to describe a client of the cluster at {@code host:port}, or at several such with commas between. */
    public static Builder builder(String bootstrapServers) {
        return new Builder(bootstrapServers);
    }

    /** As {@link #submit(Request, Duration)}, with a timeout of one minute more than the request's time limit. */
    public CompletableFuture<Result> submit(Request request) {
        return submit(request, usualTimeout(request));
    }

    /**
     * Sends a request, under its id as the record's key. It blocks only while Kafka's send buffer is full.
     *
     * @return the result, which may be a rejection. The future fails with a {@link TimeoutException} when the time is
     *     up, or with a {@link FlowshopException}. Neither that nor cancelling it takes back a request that was sent.
     */
    public CompletableFuture<Result> submit(Request request, Duration timeout) {
        return send(request, timeout, null);
    }

    /** As {@link #follow(Request, Duration, Consumer)}, with a timeout of one minute more than the request's time limit. */
    public CompletableFuture<Result> follow(Request request, Consumer<Result> listener) {
        return follow(request, usualTimeout(request), listener);
    }

    /**
     * As {@link #submit(Request, Duration)}, and tells of the first schedule at once, and then of each better one: at most
     * once in {@link Request#interimEveryMs}, or else once a second.
     *
     * @param listener called on the client's own thread, and never after the result has come. Plans may repeat, or be missing.
     */
    public CompletableFuture<Result> follow(Request request, Duration timeout, Consumer<Result> listener) {
        return send(request, timeout, listener);
    }

    /**
     * Ends the searches that were sent under this id until now. Each is answered with its best schedule and a {@code STOPPED} warning.
     *
     * @return completes once Kafka has the word, or fails with a {@link FlowshopException}
     */
    public CompletableFuture<Void> stop(String requestId) {
        var sent = new CompletableFuture<Void>();
        String what = "The stop of " + Wording.quote(requestId);
        try {
            produce(requestId, null, List.of(HeaderValues.ofText(HeaderValues.STOP, "")), (metadata, failure) -> {
                if (failure == null) {
                    sent.complete(null);
                } else {
                    sent.completeExceptionally(notSent(what, failure));
                }
            });
        } catch (RuntimeException e) {
            sent.completeExceptionally(notSent(what, e));
        }
        return sent;
    }

    private CompletableFuture<Result> send(Request request, Duration timeout, @Nullable Consumer<Result> listener) {
        String correlationId = UUID.randomUUID().toString();
        CompletableFuture<Result> result = results.expect(correlationId, request.requestId(), timeout, listener);
        Header correlation = HeaderValues.ofText(HeaderValues.CORRELATION_ID, correlationId);
        String what = "The request " + Wording.quote(request.requestId());
        try {
            produce(
                    request.requestId(),
                    wire.write(request, Framing.AVRO, kafka.topics().requests(), Limits.MAX_REQUEST_BYTES),
                    listener == null ? List.of(correlation) : List.of(correlation, INTERIM_EACH_SECOND),
                    (metadata, failure) -> {
                        if (failure != null) {
                            result.completeExceptionally(notSent(what, failure));
                        }
                    });
        } catch (TooLargeException e) {
            result.complete(Result.rejected(request.requestId(), List.of(tooLarge())));
        } catch (RuntimeException e) {
            result.completeExceptionally(notSent(what, e));
        }
        return result;
    }

    /** Sends what is still buffered, and fails the futures that have no result yet. */
    @Override
    public void close() {
        try (results) {
            producer.close(Duration.ofSeconds(5));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback reports a failure to send.
    private void produce(String key, byte @Nullable [] value, List<Header> headers, Callback callback) {
        producer.send(
                new ProducerRecord<>(kafka.topics().requests(), null, key.getBytes(UTF_8), value, headers), callback);
    }

    private static Duration usualTimeout(Request request) {
        return USUAL_ALLOWANCE.plusMillis(Math.max(0, Objects.requireNonNullElse(request.timeLimitMs(), 0L)));
    }

    private static Diagnostic tooLarge() {
        return Code.LIMIT_EXCEEDED.at(
                "",
                "The request is over the limit of " + Wording.number(Limits.MAX_REQUEST_BYTES)
                        + " bytes. Send fewer jobs, or use shorter names.");
    }

    private FlowshopException notSent(String what, Exception cause) {
        String reason = cause instanceof KafkaException ? KafkaProblems.describe(cause, kafka) : cause.getMessage();
        return new FlowshopException(what + " was not sent. " + reason, cause);
    }

    /** A client's settings. */
    public static final class Builder {
        private final String bootstrapServers;
        private String topicPrefix = Topics.DEFAULT_PREFIX;
        private Map<String, String> kafkaConfig = Map.of();
        private @Nullable SchemaRegistry registry;
        private Duration connectTimeout = Duration.ofSeconds(30);

        private Builder(String bootstrapServers) {
            this.bootstrapServers = bootstrapServers;
        }

        /** The workers' topic prefix. The default is {@code flowshop}. */
        public Builder topicPrefix(String topicPrefix) {
            this.topicPrefix = topicPrefix;
            return this;
        }

        /** Kafka client settings, such as those for TLS and SASL. */
        public Builder kafkaConfig(Map<String, String> kafkaConfig) {
            this.kafkaConfig = Map.copyOf(kafkaConfig);
            return this;
        }

        /**
         * The registry, which is needed where the workers write Confluent's framing.
         *
         * @param config its credentials and TLS settings; empty if it needs none
         */
        public Builder schemaRegistry(URI url, Map<String, String> config) {
            var properties = new Properties();
            properties.putAll(config);
            this.registry = SchemaRegistry.at(url, properties);
            return this;
        }

        /** How long to wait for the cluster, and for a first worker to create the topics. The default is 30 seconds. */
        public Builder connectTimeout(Duration connectTimeout) {
            this.connectTimeout = connectTimeout;
            return this;
        }

        /**
         * Connects, and returns once no result can be missed.
         *
         * @throws IllegalArgumentException if a setting is wrong, or would break exactly-once delivery
         * @throws FlowshopException if the cluster cannot be reached or refuses us, or the topics do not exist
         */
        public FlowshopClient connect() {
            var kafka = new KafkaAccess(bootstrapServers, new Topics(topicPrefix), kafkaConfig);
            try {
                return new FlowshopClient(kafka, new Wire(registry), connectTimeout);
            } catch (KafkaException e) {
                throw new FlowshopException(KafkaProblems.describe(e, kafka), e);
            }
        }
    }
}
