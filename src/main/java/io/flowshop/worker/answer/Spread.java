package io.flowshop.worker.answer;

import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Deals searches evenly over the partitions, whatever their keys.
 *
 * <p>A worker may own every other partition or a block of neighbours. Stepping by about 0.6 of their number serves
 * both, so that even a handful of searches reaches all the workers alike.
 */
final class Spread {
    private static final double GOLDEN_SECTION = 0.618;

    private final AtomicLong turn = new AtomicLong(ThreadLocalRandom.current().nextInt(1 << 20));

    int next(int partitions) {
        int step = (int) Math.round(partitions * GOLDEN_SECTION);
        while (BigInteger.valueOf(step).gcd(BigInteger.valueOf(partitions)).intValue() != 1) {
            step++;
        }
        return (int) (turn.getAndIncrement() % partitions * step % partitions);
    }
}
