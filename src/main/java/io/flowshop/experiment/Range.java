package io.flowshop.experiment;

/** Whole numbers from {@code least} to {@code most}, both included. */
public record Range(int least, int most) {
    /** Reads a range as {@link #toString} writes it. */
    static Range parse(String text) {
        int dash = text.indexOf('-');
        return new Range(Integer.parseInt(text.substring(0, dash)), Integer.parseInt(text.substring(dash + 1)));
    }

    @Override
    public String toString() {
        return least + "-" + most;
    }
}
