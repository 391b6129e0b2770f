package io.flowshop.solver.schedule;

/** Makes the choices that an insertion into a {@link PartialSchedule} leaves open. */
public interface Guide {
    Guide GREEDY = new Guide() {};

    /** For a task that comes in before its turn, because another is tied to it. */
    default int mode(int task) {
        return PartialSchedule.ANY_MODE;
    }

    /** Of a mode that would end at this time. One that joins a load takes no time of its machine's. */
    default double cost(int mode, long end, long setup, boolean joinsLoad) {
        return (double) end;
    }

    /** No part of the task begins sooner. */
    default long notBefore(int task) {
        return 0;
    }

    /** How long a new load waits for more tasks, if its first is ready at this time. */
    default long loadCloses(int task, long ready) {
        return ready;
    }

    /** Whether a task that holds its machine brings the next one in with it. Then no jobs come to block each other. */
    default boolean freesAtOnce() {
        return false;
    }
}
