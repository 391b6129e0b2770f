package io.flowshop.solver.problem;

/** A clock that stops while most machines are closed. On it, a night is no reason to prefer one task to another. */
public final class WorkingClock {
    private final ResourceCalendar open;

    /** By step, its reading at the step's start. */
    private final long[] readings;

    /** The step at every 2^shift-th reading. */
    private final int[] index;

    private final int shift;

    public WorkingClock(Problem problem) {
        this(problem, (problem.machines() + 1) / 2);
    }

    /** One that runs while at least so many machines are open. */
    public WorkingClock(Problem problem, int machines) {
        open = ResourceCalendar.whileOpen(machines, problem);
        readings = new long[open.steps()];
        for (int step = 1; step < readings.length; step++) {
            readings[step] = readings[step - 1] + open.present(step - 1) * (open.start(step) - open.start(step - 1));
        }
        long last = readings[readings.length - 1];
        shift = Long.SIZE - Long.numberOfLeadingZeros(last / (4L * readings.length));
        index = new int[(int) (last >> shift) + 1];
        for (int bucket = 1; bucket < index.length; bucket++) {
            index[bucket] = lastStepAt((long) bucket << shift, index[bucket - 1]);
        }
    }

    public long at(long time) {
        int step = open.stepAt(time);
        return readings[step] + open.present(step) * (time - open.start(step));
    }

    /** When it last shows this reading, which must not be negative. */
    public long timeOf(long reading) {
        int step = lastStepAt(reading, index[(int) Math.min(index.length - 1, reading >> shift)]);
        return open.start(step) + reading - readings[step];
    }

    private int lastStepAt(long reading, int from) {
        int step = from;
        while (step + 1 < readings.length && readings[step + 1] <= reading) {
            step++;
        }
        return step;
    }
}
