package io.flowshop.worker.lane;

import io.flowshop.kafka.RecordSizes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * What is published for one record, all of it or none. Each part knows what to do if it proves too large, so that none can block
 * its partition.
 *
 * @param onCommit run once, after the commit
 */
public record Reply(List<Part> parts, Runnable onCommit) {

    /**
     * The reply's one record for a topic.
     *
     * @param fallback makes a smaller reply of the one that holds this part; null if there is none
     */
    public record Part(
            ProducerRecord<byte[], byte[]> record, @Nullable UnaryOperator<Reply> fallback) {
        /** A record that can give way to a lesser one, and leave the rest of its reply as it is. */
        public static Part orElse(
                ProducerRecord<byte[], byte[]> record, Supplier<ProducerRecord<byte[], byte[]>> lesser) {
            return new Part(record, reply -> reply.replacing(lesser.get()));
        }

        private boolean sharesTopic(ProducerRecord<byte[], byte[]> other) {
            return record.topic().equals(other.topic());
        }
    }

    public static Reply nothing() {
        return new Reply(List.of(), () -> {});
    }

    /** With one more record, which is too small to need a fallback. */
    public Reply plus(ProducerRecord<byte[], byte[]> record) {
        return new Reply(
                Stream.concat(parts.stream(), Stream.of(new Part(record, null))).toList(), onCommit);
    }

    public Reply then(Runnable afterCommit) {
        Runnable first = onCommit;
        return new Reply(parts, () -> {
            first.run();
            afterCommit.run();
        });
    }

    long bytes() {
        long bytes = 0;
        for (Part part : parts) {
            bytes += RecordSizes.of(part.record());
        }
        return bytes;
    }

    /** What to publish in its place, if it would fail as this record has by its size, and there is anything smaller. */
    Optional<Reply> smallerThan(ProducerRecord<byte[], byte[]> refused) {
        return parts.stream()
                .filter(part -> part.sharesTopic(refused) && RecordSizes.of(part.record()) >= RecordSizes.of(refused))
                .findFirst()
                .map(Part::fallback)
                .map(fallback -> fallback.apply(this));
    }

    private Reply replacing(ProducerRecord<byte[], byte[]> lesser) {
        UnaryOperator<Part> swap = part -> part.sharesTopic(lesser) ? new Part(lesser, null) : part;
        return new Reply(parts.stream().map(swap).toList(), onCommit);
    }
}
