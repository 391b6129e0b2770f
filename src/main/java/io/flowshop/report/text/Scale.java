package io.flowshop.report.text;

/** Spreads the time from 0 to the makespan, which is above 0, over some columns. */
record Scale(long makespan, int width) {
    /** The boundary between columns that is nearest to a time. */
    int column(long time) {
        return (int) Math.round((double) time * width / makespan);
    }

    /** The time that some columns stand for. */
    double timeIn(int columns) {
        return (double) columns * makespan / width;
    }
}
