package io.flowshop.worker.lane;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A lane's work. It is called on many threads at once. */
public interface Handler {
    /**
     * Answers a record.
     *
     * @throws NotYetException to be called again later
     * @throws java.util.concurrent.CancellationException if the attempt was cancelled
     */
    Reply handle(ConsumerRecord<byte[], byte[]> record, Attempt attempt);

    /** Turns true if the record should no longer wait for a thread. Only a lane that answers out of order asks. */
    BooleanSupplier urgency(ConsumerRecord<byte[], byte[]> record);

    /** What a lane tells its handler about one record. */
    interface Attempt {
        /** For work that starts now and takes about so long: true once its partition is lost, or the lane must stop first. */
        BooleanSupplier cancellation(Duration expected);

        /** The later records of its partition that have been read, in a lane that answers in order. */
        List<ConsumerRecord<byte[], byte[]>> behind();
    }

    /** The record cannot be answered until something else is back. The message says what, for the readiness route. */
    final class NotYetException extends RuntimeException {

        public NotYetException(String reason, Throwable cause) {
            super(reason, cause);
        }
    }
}
