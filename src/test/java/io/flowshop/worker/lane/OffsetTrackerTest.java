package io.flowshop.worker.lane;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.worker.offsets.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetTrackerTest {
    @Test
    void aCommitStopsAtTheFirstOpenRecordAndListsTheRest() {
        var tracker = new OffsetTracker(Checkpoint.NONE, true, false);
        List<RecordTask> tasks = LongStream.of(0, 2, 4, 6)
                .mapToObj(offset -> tracker.enter(record(offset)).orElseThrow())
                .toList();
        tasks.get(2).finish(Reply.nothing());

        assertThat(tracker.checkpointAfter(tracker.publishable().toList()).toCommit("0123456789abcdef"))
                .isEqualTo(new OffsetAndMetadata(0, "by=0123456789abcdef next=7 open=0,2,6"));
    }

    @Test
    void holdsTheBytesAndObstaclesOfItsTasksUntilTheirCommit() {
        var tracker = new OffsetTracker(Checkpoint.NONE, true, true);
        RecordTask first = tracker.enter(record(0)).orElseThrow();
        tracker.enter(record(1));

        first.putBack("The registry is down.");
        assertThat(tracker.obstacles()).containsExactly("The registry is down.");
        assertThat(tracker.bytes()).isEqualTo(2);

        first.finish(Reply.nothing().plus(new ProducerRecord<>("topic", new byte[100])));
        assertThat(tracker.obstacles()).isEmpty();
        assertThat(tracker.bytes()).isEqualTo(102);

        first.finish(Reply.nothing().plus(new ProducerRecord<>("topic", new byte[10])));
        assertThat(tracker.bytes()).isEqualTo(12);

        tracker.confirm(List.of(first), tracker.checkpointAfter(List.of(first)));
        assertThat(tracker.bytes()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "by hand",
                "by=a next=9 open=3",
                "by=a next=9 open=,",
                "by=a next=9 open=99999999999999999999"
            })
    void metadataThatIsNotOursSkipsNothing(String metadata) {
        assertThat(Checkpoint.of(new OffsetAndMetadata(5, metadata))).isEqualTo(new Checkpoint(5, List.of()));
    }

    @Test
    void theLongestListFitsInACommit() {
        long far = 100_000_000_000_000_000L;
        var open = LongStream.range(far, far + LanePolicy.forLongWork(1).maxPerPartition())
                .boxed()
                .toList();

        assertThat(new Checkpoint(2 * far, open).toCommit("0123456789abcdef").metadata())
                .hasSizeLessThan(4096);
    }

    /** Owners come and go at random, each knowing only the last commit. The log has gaps where markers stand. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyRecordIsPublishedOnceWhateverTheOwnersDo(boolean inOrder) {
        for (int seed = 0; seed < 500; seed++) {
            var random = new Random(seed);
            int end = 40;
            List<Long> log = LongStream.range(0, end - 1)
                    .filter(offset -> random.nextInt(3) > 0)
                    .boxed()
                    .toList();
            List<Long> published = new ArrayList<>();
            var stored = new OffsetAndMetadata(0);
            while (stored.offset() < end) {
                var tracker = new OffsetTracker(Checkpoint.of(stored), true, inOrder);
                long position = stored.offset();
                for (int step = random.nextInt(30); step > 0; step--) {
                    for (int read = random.nextInt(4); read > 0 && position < end; read--) {
                        if (log.contains(position)) {
                            tracker.enter(record(position));
                        }
                        tracker.skipTo(++position);
                    }
                    tracker.tasks().stream()
                            .filter(task -> random.nextInt(5) == 0)
                            .forEach(task -> task.finish(Reply.nothing()));
                    List<RecordTask> batch =
                            tracker.publishable().limit(random.nextInt(4)).toList();
                    Checkpoint checkpoint = tracker.checkpointAfter(batch);
                    stored = checkpoint.toCommit("0123456789abcdef");
                    tracker.confirm(batch, checkpoint);
                    batch.forEach(task -> published.add(task.offset()));
                    assertThat(Checkpoint.of(stored)).isEqualTo(checkpoint);
                }
            }
            assertThat(inOrder ? published : published.stream().sorted().toList())
                    .as("seed %d", seed)
                    .isEqualTo(log);
        }
    }

    private static ConsumerRecord<byte[], byte[]> record(long offset) {
        return new ConsumerRecord<>("topic", 0, offset, null, new byte[1]);
    }
}
