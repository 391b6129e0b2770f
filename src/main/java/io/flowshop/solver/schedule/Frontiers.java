package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.ResourceCalendar;
import io.flowshop.solver.schedule.profile.ResourceProfile;
import io.flowshop.solver.support.Times;

/**
 * When each resource's units come free for good, as {@link ResourceProfile}s in a {@link SerialScheme}'s state.
 */
final class Frontiers implements Occupancy {
    private final Problem problem;
    private final DemandTable holds;
    private final ResourceProfile[] profiles;
    private final long[] state;

    Frontiers(StateLayout layout, long[] state) {
        this.state = state;
        problem = layout.problem();
        holds = layout.holds;
        profiles = holds.profiles;
    }

    @Override
    public boolean keepsGaps() {
        return holds.fillGaps;
    }

    @Override
    public long earliest(int demands, long from, long length) {
        long free = from;
        for (int hold = holds.first[demands]; hold < holds.first[demands + 1]; hold++) {
            free = Times.max(free, profiles[holds.profile[hold]].freeAt(state, holds.units[hold]));
        }
        return free;
    }

    @Override
    public long freeFrom(int resource, long spare, long from, long length, long limit) {
        return Math.max(
                from,
                holds.freeFrom(
                        state, resource, problem.capacity(resource) - spare, from, Math.min(limit, from + length)));
    }

    @Override
    public void book(int demands, long from, long until) {
        holds.book(state, demands, from, until);
    }

    /** No unit of the resource is both there and free before this time. */
    long firstFree(int resource) {
        ResourceCalendar shifts = problem.resourceCalendar(resource);
        if (holds.fillGaps || shifts.capacity() == 0) {
            return 0;
        }
        long time = holds.freeFrom(state, resource, 1, 0, 0);
        for (int step = shifts.stepAt(time); shifts.units(step) < shifts.capacity(); step++) {
            long free = shifts.units(step) == 0
                    ? Long.MAX_VALUE
                    : holds.freeFrom(state, resource, shifts.capacity() - shifts.units(step) + 1, 0, 0);
            if (free < shifts.end(step)) {
                return Math.max(time, free);
            }
            time = shifts.end(step);
        }
        return time;
    }
}
