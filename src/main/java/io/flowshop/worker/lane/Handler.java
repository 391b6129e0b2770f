package io.flowshop.worker.lane;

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
}
