package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Timing;

/**
 * A schedule into which tasks can be inserted, and from which they can be removed. An insertion moves nothing that is there. It takes a
 * task whose predecessors are all in, and in a process plant it may bring others in with it.
 *
 * <p>One that returns false has met jobs that block each other for good. The schedule is then of use only to be undone or cleared.
 */
public interface PartialSchedule {
    /** In place of a mode: the one that the {@link Guide} finds cheapest. */
    int ANY_MODE = -1;

    void clear();

    /** Of the tasks that are in it. */
    Timing timing();

    boolean has(int task);

    /** When a task would end on this mode. It changes nothing. */
    long tryInsert(int task, int mode);

    /** At the earliest, in one of the last few gaps if that changes no order that matters. */
    boolean insert(int task, int mode);

    /** Like {@link #insert}, but it looks at every gap, and takes one if the follower's setup stays as it is. */
    boolean fill(int task, int mode);

    /** Last on its machine, and not before the guide's time. Taken in order of start, a feasible schedule comes out as it was. */
    boolean append(int task, int mode);

    /** Inserts a task at the times that it has in a schedule that agrees with this one. */
    void insertAsIn(Timing other, int task);

    /** Takes out for good the task that came in last, and sets the mark. */
    void remove(int task);

    /** Sets the point that {@link #undo} goes back to. */
    void mark();

    /** How many tasks have come in since the mark. */
    int sinceMark();

    /** One of those, by its number in order of insertion. */
    int inserted(int number);

    /** Takes out all that was inserted since the mark. */
    void undo();

    /** The machine's last task, or {@link io.flowshop.solver.problem.Problem#NONE}. */
    int lastOn(int machine);

    /** The work since the last call, in the steps of a budget. */
    long takeSteps();
}
