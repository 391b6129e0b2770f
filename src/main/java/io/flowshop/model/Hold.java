package io.flowshop.model;

/** How long a job keeps its machine after its operation has ended. */
public enum Hold {
    /** Until the next operation takes it: there is no buffer in between. */
    NEXT_START,
    /** Until the next operation ends, as a tank that feeds a filler. */
    NEXT_END
}
