package io.flowshop.experiment;

import java.util.Random;
import java.util.SplittableRandom;

/** The JDK specifies {@link Random} bit for bit, so a seed gives the same shop on every one. */
final class Dice extends Random {
    private static final long serialVersionUID = 1;

    /** A stream of its own for each name and seed. {@link Random} alone starts alike from seeds that are near. */
    Dice(String name, long seed) {
        super(new SplittableRandom(new SplittableRandom(seed).nextLong() + name.hashCode()).nextLong());
    }

    /** Both are included. */
    int between(int least, int most) {
        return least + nextInt(most - least + 1);
    }

    int within(Range range) {
        return between(range.least(), range.most());
    }

    boolean oneIn(int cases) {
        return nextInt(cases) == 0;
    }
}
