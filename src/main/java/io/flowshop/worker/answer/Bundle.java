package io.flowshop.worker.answer;

import io.flowshop.worker.lane.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A reply whose records each know what to do if they prove too large, so that none can block its partition.
 *
 * @param onCommit counts and logs it
 */
record Bundle(List<Part> parts, Runnable onCommit) implements Reply {
    /**
     * One record.
     *
     * @param fallback makes a smaller reply of the one that holds this part; null if there is none
     */
    record Part(
            ProducerRecord<byte[], byte[]> record, @Nullable UnaryOperator<Bundle> fallback) {

        /** A record that can give way to a lesser one, and leave the rest of its reply as it is. */
        static Part orElse(ProducerRecord<byte[], byte[]> record, Supplier<ProducerRecord<byte[], byte[]>> lesser) {
            return new Part(record, bundle -> bundle.with(new Part(lesser.get(), null)));
        }
    }

    @Override
    public List<ProducerRecord<byte[], byte[]>> records() {
        var records = new ArrayList<ProducerRecord<byte[], byte[]>>(parts.size());
        for (Part part : parts) {
            records.add(part.record());
        }
        return records;
    }

    @Override
    public Optional<Reply> smallerOn(String topic) {
        return parts.stream()
                .filter(part -> part.record().topic().equals(topic))
                .findFirst()
                .map(Part::fallback)
                .map(fallback -> fallback.apply(this));
    }

    @Override
    public void published() {
        onCommit.run();
    }

    /** With one more record, which is too small to need a fallback. */
    Bundle plus(ProducerRecord<byte[], byte[]> record) {
        return new Bundle(
                Stream.concat(parts.stream(), Stream.of(new Part(record, null))).toList(), onCommit);
    }

    Bundle then(Runnable afterCommit) {
        Runnable first = onCommit;
        return new Bundle(parts, () -> {
            first.run();
            afterCommit.run();
        });
    }

    private Bundle with(Part replacement) {
        String topic = replacement.record().topic();
        return new Bundle(
                parts.stream()
                        .map(part -> part.record().topic().equals(topic) ? replacement : part)
                        .toList(),
                onCommit);
    }
}
