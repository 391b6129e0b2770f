package io.flowshop.deadletters;

import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.TopicReader;
import io.flowshop.model.Source;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;

/** A deployment's dead letters. */
public final class DeadLetters implements AutoCloseable {
    private final KafkaAccess kafka;
    private final String topic;
    private final TopicReader reader;

    public DeadLetters(KafkaAccess kafka) {
        this.kafka = kafka;
        this.topic = kafka.topics().deadLetters();
        this.reader = new TopicReader(kafka);
    }

    /**
     * The newest so many, oldest first.
     *
     * @throws NoSuchElementException if the topic does not exist
     */
    public Listing list(int most) {
        var byAge = Comparator.comparing(DeadLetter::time)
                .thenComparing(letter -> letter.place().partition())
                .thenComparing(letter -> letter.place().offset());
        var newest = new TreeSet<>(byAge);
        var total = new AtomicLong();
        boolean exists = reader.scan(topic, record -> {
            total.incrementAndGet();
            newest.add(DeadLetter.of(record));
            if (newest.size() > most) {
                newest.pollFirst();
            }
        });
        if (!exists) {
            throw new NoSuchElementException(
                    "The topic " + topic + " does not exist. Check the topic prefix, or start a worker first.");
        }
        return new Listing(List.copyOf(newest), total.get());
    }

    /** Some of the {@code total} dead letters. */
    public record Listing(List<DeadLetter> letters, long total) {}

    /**
     * Sends requests again, each with its own key, bytes and headers, and tells of each where it now stands.
     *
     * @throws NoSuchElementException before any is sent, if one cannot be found
     */
    public void replay(Collection<Place> places, BiConsumer<Place, Source> sent)
            throws ExecutionException, InterruptedException {
        places.forEach(this::replayOf); // And again below, since they may be too many to hold.
        try (Producer<byte[], byte[]> producer = kafka.producer(Map.of("linger.ms", 0))) {
            for (Place place : places) {
                RecordMetadata now = producer.send(replayOf(place)).get();
                sent.accept(place, new Source(now.topic(), now.partition(), now.offset()));
            }
        }
    }

    @Override
    public void close() {
        reader.close();
    }

    /** It goes to the request's own partition, since other languages' clients put a key elsewhere than Java's does. */
    private ProducerRecord<byte[], byte[]> replayOf(Place place) {
        ConsumerRecord<byte[], byte[]> record = reader.read(topic, place.partition(), place.offset())
                .orElseThrow(() -> new NoSuchElementException(
                        "There is no dead letter at " + place + " in " + topic + ". List them to see their places."));
        DeadLetter letter = DeadLetter.of(record);
        String requests = kafka.topics().requests();
        Optional<Source> origin = Optional.ofNullable(letter.source())
                .filter(source -> source.topic().equals(requests));
        ConsumerRecord<byte[], byte[]> request = letter.bytes() != null
                ? record
                : origin.flatMap(source -> reader.read(requests, source.partition(), source.offset()))
                        .orElseThrow(() -> new NoSuchElementException("The dead letter at " + place
                                + " had no room for its request, and Kafka no longer has the original. Send it anew."));
        List<Header> own = DeadLetterHeaders.clientsOwn(request.headers());
        return new ProducerRecord<>(
                requests, origin.map(Source::partition).orElse(null), request.key(), request.value(), own);
    }
}
