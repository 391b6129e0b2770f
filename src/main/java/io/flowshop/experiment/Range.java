package io.flowshop.experiment;

import java.util.Random;

/** Whole numbers from {@code least} to {@code most}, both included. */
public record Range(int least, int most) {
    /** Reads a range as {@link #toString} writes it. */
    static Range parse(String text) {
        int dash = text.indexOf('-');
        return new Range(Integer.parseInt(text.substring(0, dash)), Integer.parseInt(text.substring(dash + 1)));
    }

    /** The JDK specifies {@link Random#nextInt(int)} bit for bit, so a seed gives the same shop on every one. */
    int draw(Random random) {
        return least + random.nextInt(most - least + 1);
    }

    @Override
    public String toString() {
        return least + "-" + most;
    }
}
