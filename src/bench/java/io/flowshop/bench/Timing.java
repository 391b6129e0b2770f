package io.flowshop.bench;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Times things that are too slow, or too many, for JMH. */
public final class Timing {
    private Timing() {}

    public static double millis(Runnable task) {
        long started = System.nanoTime();
        task.run();
        return (System.nanoTime() - started) / 1e6;
    }

    /** The median of an odd number of runs, each of which is told its number. */
    public static double medianMillis(int runs, IntConsumer task) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> millis(() -> task.accept(run)))
                .sorted()
                .toArray()[runs / 2];
    }
}
