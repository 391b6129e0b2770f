package io.flowshop.testing;

import static io.flowshop.testing.Deployment.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.flowshop.kafka.HeaderValues;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.TopicReader;
import io.flowshop.kafka.Topics;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.wire.Wire;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.messages.Metrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.quota.ClientQuotaAlteration;
import org.apache.kafka.common.quota.ClientQuotaEntity;

/** One deployment's topics from outside, as a planning system sees them. */
public final class Deployment implements AutoCloseable {
    /** For anything that should happen. A loaded machine may need it; a quiet one needs a small part. */
    public static final Duration PATIENCE = Duration.ofSeconds(90);

    private final KafkaAccess kafka;
    private final Wire wire;
    private final Admin admin;
    private final Producer<byte[], byte[]> producer;
    private final TopicReader reader;

    /** Each record sent that is owed a result, with its request if it is a valid one. */
    private final Map<Source, Optional<Request>> sent = new ConcurrentHashMap<>();

    public Deployment(KafkaAccess kafka) {
        this(kafka, new Wire(null));
    }

    public Deployment(KafkaAccess kafka, Wire wire) {
        this.kafka = kafka;
        this.wire = wire;
        this.admin = kafka.admin(Map.of());
        this.producer = kafka.producer(Map.of("linger.ms", 0));
        this.reader = new TopicReader(kafka);
    }

    public KafkaAccess kafka() {
        return kafka;
    }

    public Topics topics() {
        return kafka.topics();
    }

    public Admin admin() {
        return admin;
    }

    public Wire wire() {
        return wire;
    }

    public Map<Source, Optional<Request>> sent() {
        return new HashMap<>(sent); // Map.copyOf takes minutes on a trial's many close hashes.
    }

    public void createTopic(String name, int partitions, int maxMessageBytes) {
        createTopic(name, partitions, Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(maxMessageBytes)));
    }

    public void createTopic(String name, int partitions, Map<String, String> settings) {
        var topic = new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(settings);
        get(admin.createTopics(List.of(topic)).all());
    }

    public String topicSetting(String topic, String name) {
        var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return get(admin.describeConfigs(List.of(resource)).all())
                .get(resource)
                .get(name)
                .value();
    }

    /** Sets the produce quota of a client id, or with null that of each client without one. */
    public void throttle(String clientId, double bytesPerSecond) {
        var client = new ClientQuotaEntity(Collections.singletonMap(ClientQuotaEntity.CLIENT_ID, clientId));
        var quota = new ClientQuotaAlteration.Op("producer_byte_rate", bytesPerSecond);
        get(admin.alterClientQuotas(List.of(new ClientQuotaAlteration(client, List.of(quota))))
                .all());
    }

    /** Sends a valid request under its id. */
    public Source send(Request request) {
        return send(request, Framing.AVRO, null);
    }

    public Source send(Request request, Framing framing, Integer partition) {
        byte[] key = request.requestId().getBytes(UTF_8);
        Source source = send(new ProducerRecord<>(topics().requests(), partition, key, encode(request, framing)));
        sent.put(source, Optional.of(request));
        return source;
    }

    /** Sends any bytes to the first partition. */
    public Source send(String key, byte[] value, Header... headers) {
        return send(new ProducerRecord<>(
                topics().requests(), 0, key == null ? null : key.getBytes(UTF_8), value, List.of(headers)));
    }

    public Source send(ProducerRecord<byte[], byte[]> record) {
        RecordMetadata stored = get(producer.send(record));
        var source = new Source(stored.topic(), stored.partition(), stored.offset());
        if (record.value() != null) {
            expect(source, null);
        }
        return source;
    }

    /** Notes a record that was sent some other way. */
    public void expect(Source source, Request request) {
        sent.put(source, Optional.ofNullable(request));
    }

    public byte[] encode(Request request, Framing framing) {
        return wire.write(request, framing, topics().requests());
    }

    /** Every committed record of a topic, partition by partition in order. */
    public List<ConsumerRecord<byte[], byte[]>> records(String topic) {
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        reader.scan(topic, records::add);
        return records;
    }

    public List<Result> results() {
        return records(topics().schedules()).stream().map(this::decode).toList();
    }

    public List<Metrics> metrics() {
        return records(topics().metrics()).stream()
                .map(record -> wire.readMetrics(record.value(), HeaderValues.forWire(record.headers())))
                .toList();
    }

    public Result decode(ConsumerRecord<byte[], byte[]> record) {
        return wire.readResult(record.value(), HeaderValues.forWire(record.headers()));
    }

    public ConsumerRecord<byte[], byte[]> awaitResultRecord(Source source) {
        return eventually(
                        () -> records(topics().schedules()).stream()
                                .filter(record -> source.equals(decode(record).source()))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    public Result awaitResult(Source source) {
        return decode(awaitResultRecord(source));
    }

    /** The lag that Kafka's own tools show for a lane: from its committed offsets to the end of its topic. */
    public long lag(String lane) {
        String topic = lane.equals("quick") ? topics().requests() : topics().searches();
        Map<TopicPartition, OffsetAndMetadata> commits = commits(lane);
        Map<TopicPartition, OffsetSpec> wanted =
                get(admin.describeTopics(List.of(topic)).allTopicNames()).get(topic).partitions().stream()
                        .collect(Collectors.toMap(
                                info -> new TopicPartition(topic, info.partition()), info -> OffsetSpec.latest()));
        return get(admin.listOffsets(wanted).all()).entrySet().stream()
                .mapToLong(end -> end.getValue().offset()
                        - commits.getOrDefault(end.getKey(), new OffsetAndMetadata(0))
                                .offset())
                .sum();
    }

    public Map<TopicPartition, OffsetAndMetadata> commits(String lane) {
        return get(admin.listConsumerGroupOffsets(topics().group(lane)).partitionsToOffsetAndMetadata());
    }

    /** How many partitions each member of a lane's group has, once no rebalance is under way; else nothing. */
    public List<Integer> shares(String lane) {
        String group = topics().group(lane);
        ConsumerGroupDescription description =
                get(admin.describeConsumerGroups(List.of(group)).all()).get(group);
        return description.groupState() != GroupState.STABLE
                ? List.of()
                : description.members().stream()
                        .map(member -> member.assignment().topicPartitions().size())
                        .toList();
    }

    /** Asks until the answer passes. A cluster that is still starting may refuse the question. */
    public static <T> T eventually(Callable<T> question, Predicate<? super T> passes) {
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptionsInstanceOf(KafkaException.class)
                .until(question, passes);
    }

    public static void eventually(Callable<Boolean> condition) {
        eventually(condition, Boolean::booleanValue);
    }

    public static <T> T get(Future<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw new KafkaException(e.getCause());
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @Override
    public void close() {
        reader.close();
        producer.close(Duration.ZERO);
        admin.close(Duration.ZERO);
    }
}
