package io.flowshop.solver.rules;

import io.flowshop.solver.instance.Instance;
import io.flowshop.solver.instance.Plan;

/** The schedule that a rule is building. */
final class Timetable {
    private final Instance instance;
    private final Profile profile;
    private final int[] option;
    private final long[] start;

    /**
     * For each machine, the segment that begins when its last operation ends. Placing only moves it forward, so a
     * machine crosses the profile once in a whole run.
     */
    private final int[] freeSegment;

    Timetable(Instance instance) {
        this.instance = instance;
        profile = new Profile(instance);
        option = new int[instance.operations()];
        start = new long[instance.operations()];
        freeSegment = new int[instance.machines()];
    }

    Profile profile() {
        return profile;
    }

    /** When the machine's last operation ends. */
    long freeAt(int machine) {
        return profile.time(freeSegment[machine]);
    }

    /** The first segment, from {@code notBefore} on, in which the machine is free. */
    int freeFrom(int machine, int notBefore) {
        return freeAt(machine) > profile.time(notBefore) ? freeSegment[machine] : notBefore;
    }

    /** The earliest that the option could start from this segment on, or {@code limit} if that is sooner. */
    long earliestStart(int chosen, int notBefore, long limit) {
        int segment = instance.duration(chosen) == 0
                ? notBefore
                : profile.earliest(chosen, freeFrom(instance.machineOf(chosen), notBefore), limit);
        return segment == Profile.NONE ? limit : profile.time(segment);
    }

    /**
     * Starts an operation at the earliest time, not before its machine's last one ends nor before the given segment, at
     * which every resource suffices throughout. An operation of no length happens once its job is ready instead.
     */
    void place(int operation, int chosen, int notBefore) {
        if (instance.duration(chosen) == 0) {
            enter(operation, chosen, instance.stageOf(operation) == 0 ? 0 : end(operation - 1));
            return;
        }
        int machine = instance.machineOf(chosen);
        int segment = profile.earliest(chosen, freeFrom(machine, notBefore), Profile.NEVER);
        freeSegment[machine] = profile.book(chosen, segment);
        enter(operation, chosen, profile.time(segment));
    }

    /** Notes an operation's start, and books nothing. */
    void enter(int operation, int chosen, long time) {
        option[operation] = chosen;
        start[operation] = time;
    }

    int machineOf(int operation) {
        return instance.machineOf(option[operation]);
    }

    long end(int operation) {
        return start[operation] + instance.duration(option[operation]);
    }

    Plan toPlan() {
        return new Plan(instance, option, start, new long[start.length]);
    }
}
