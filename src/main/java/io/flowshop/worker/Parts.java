package io.flowshop.worker;

import io.flowshop.worker.answer.Solving;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.producer.Producer;

/**
 * The places where a test can put a fault into a worker.
 *
 * @param solvers stands between each lane and its solver
 * @param producers stands between each lane and its producers
 */
record Parts(UnaryOperator<Solving> solvers, UnaryOperator<Producer<byte[], byte[]>> producers) {
    static final Parts REAL = new Parts(UnaryOperator.identity(), UnaryOperator.identity());
}
