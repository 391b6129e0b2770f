package io.flowshop.worker.lane;

import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerRecord;

/** What is published for one record, all of it or none. */
public interface Reply {
    List<ProducerRecord<byte[], byte[]>> records();

    /** What to publish in place of this reply, whose record for a topic was too large; empty if nothing is smaller. */
    Optional<Reply> smallerOn(String topic);

    /** Called once, after the commit. */
    void published();
}
