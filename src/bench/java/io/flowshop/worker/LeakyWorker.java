package io.flowshop.worker;

import io.flowshop.broker.Ports;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.testing.WorkerSettingsBuilder;
import io.micrometer.core.instrument.Clock;
import java.io.IOException;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A worker with the transaction taken out, to show that the chaos trial can fail: it publishes, and then commits its offsets. */
public final class LeakyWorker {
    private LeakyWorker() {}

    @SuppressWarnings("FutureReturnValueIgnored") // The future goes to the caller of send.
    public static void run(KafkaAccess kafka, String instanceId, int httpPort) throws IOException {
        Producer<byte[], byte[]> plain = kafka.producer(Map.of());
        var outside = Intercepted.producers((method, arguments, real) -> {
            if (method.equals("send")) {
                @SuppressWarnings("unchecked")
                var record = (ProducerRecord<byte[], byte[]>) arguments[0];
                return plain.send(record, (Callback) arguments[1]);
            }
            if (method.equals("sendOffsetsToTransaction")) {
                plain.flush();
            }
            return real.call();
        });
        var settings = new WorkerSettingsBuilder(kafka)
                .threads(1)
                .reporting(new Reporting(2, null, 1))
                .instanceId(instanceId)
                .build();
        var worker = new Worker(settings, new Interceptors(UnaryOperator.identity(), outside, Clock.SYSTEM)).start();
        Runtime.getRuntime().addShutdownHook(new Thread(worker::close));
        Endpoints.serve(worker, Ports.LOOPBACK, httpPort);
        worker.ended().join();
    }
}
