package io.flowshop.solver.schedule;

import io.flowshop.solver.problem.Feature;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.profile.ResourceProfile;
import io.flowshop.solver.schedule.profile.StepProfile;
import io.flowshop.solver.schedule.profile.TimetableProfile;
import io.flowshop.solver.schedule.profile.UnitProfile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The resource profiles of a shop, and what each list of demands holds in them.
 *
 * <p>Where modes tend to demand several resources, neighbouring resources share a profile and one hold covers them all.
 */
final class DemandTable {
    /** With this many demands for each mode that has any, resources share profiles. */
    private static final double SEVERAL = 1.3;

    /** Up to here a time for each unit is quicker to update than steps are. */
    private static final int SMALL_CAPACITY = 14;

    private static final int SPARE_STEPS = 48;

    /** Up to this many tasks, every gap is worth its cost. */
    private static final int FEW_TASKS = 40;

    final ResourceProfile[] profiles;

    /** Whether the profiles keep the gaps between bookings. */
    final boolean fillGaps;

    /** For each list of demands, its first hold. */
    final int[] first;

    // For each hold.
    final int[] profile;
    final long[] units;

    /** The index in the scheme's state just past the last profile. */
    final int end;

    private final Problem problem;
    private final int bits;
    private final int perProfile;

    // For each resource.
    private final int[] profileOf;
    private final int[] shiftOf;

    DemandTable(Problem problem, int offset) {
        this.problem = problem;
        long largest = IntStream.range(0, problem.resources())
                .mapToLong(problem::capacity)
                .max()
                .orElse(1);
        bits = Long.SIZE - Long.numberOfLeadingZeros(largest | 1);
        fillGaps = leavesGaps(problem);
        perProfile = !fillGaps && modesDemandSeveral(problem) ? (Long.SIZE - 1) / (bits + 1) : 1;
        profileOf = IntStream.range(0, problem.resources())
                .map(resource -> resource / perProfile)
                .toArray();
        shiftOf = IntStream.range(0, problem.resources())
                .map(resource -> resource % perProfile * (bits + 1))
                .toArray();
        profiles = new ResourceProfile[(problem.resources() + perProfile - 1) / perProfile];
        first = new int[problem.demandLists() + 1];
        profile = new int[problem.firstDemand(problem.demandLists())];
        units = new long[profile.length];

        int[] holders = new int[profiles.length];
        int[] lastHold = new int[profiles.length];
        Arrays.fill(lastHold, -1);
        int holds = 0;
        for (int list = 0; list < problem.demandLists(); list++) {
            for (int demand = problem.firstDemand(list); demand < problem.firstDemand(list + 1); demand++) {
                int index = profileOf[problem.resourceOf(demand)];
                if (lastHold[index] < first[list]) {
                    lastHold[index] = holds;
                    profile[holds++] = index;
                    holders[index]++;
                }
                units[lastHold[index]] += inField(problem.resourceOf(demand), problem.units(demand));
            }
            first[list + 1] = holds;
        }
        int next = offset;
        for (int index = 0; index < profiles.length; index++) {
            profiles[index] = newProfile(index, next, Math.max(1, Math.min(problem.machines(), holders[index])));
            next += profiles[index].size();
        }
        end = next;
    }

    /** Whether pauses or setups leave gaps that other work could use. Work that all pauses together leaves none. */
    private static boolean leavesGaps(Problem problem) {
        if (!problem.mayReleaseResources()) {
            return false;
        }
        if (problem.tasks() <= FEW_TASKS) {
            return true;
        }
        // For each resource, how its first holder works.
        var hours = new HashMap<Integer, Set<Object>>();
        for (int mode = 0; mode < problem.modes(); mode++) {
            int machine = problem.machineOf(mode);
            for (int list : new int[] {mode, problem.setupDemands(mode)}) {
                Set<Object> own = hoursOf(problem, machine, list);
                for (int demand = problem.firstDemand(list); demand < problem.firstDemand(list + 1); demand++) {
                    if (!hours.computeIfAbsent(problem.resourceOf(demand), unused -> own)
                            .equals(own)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** What decides when these demands are held: the phase, and the calendars that can pause it. */
    private static Set<Object> hoursOf(Problem problem, int machine, int list) {
        var hours = new HashSet<Object>(List.of(list < problem.modes()));
        if (problem.has(Feature.PAUSES)) {
            hours.add(Objects.requireNonNullElse(problem.machine(machine).calendar(), ""));
            for (int demand = problem.firstDemand(list); demand < problem.firstDemand(list + 1); demand++) {
                if (!problem.resourceCalendar(problem.resourceOf(demand)).isConstant()) {
                    hours.add(List.of(problem.resourceOf(demand), problem.units(demand)));
                }
            }
        }
        return hours;
    }

    private static boolean modesDemandSeveral(Problem problem) {
        long demanding = IntStream.range(0, problem.modes())
                .filter(mode -> problem.firstDemand(mode) < problem.firstDemand(mode + 1))
                .count();
        return problem.firstDemand(problem.modes()) > SEVERAL * (double) demanding;
    }

    private ResourceProfile newProfile(int index, int offset, int mostRunning) {
        long capacity = capacity(index);
        if (fillGaps) {
            return new TimetableProfile(offset, SPARE_STEPS + 4 * (int) Math.min(capacity, mostRunning), capacity);
        }
        return (perProfile == 1 && capacity <= Math.max(SMALL_CAPACITY, mostRunning))
                ? new UnitProfile(offset, (int) capacity)
                : new StepProfile(offset, mostRunning + 1, capacity, guards(index), bits);
    }

    /** All the units of a profile. */
    long capacity(int index) {
        return resourcesOf(index)
                .mapToLong(resource -> inField(resource, Math.max(1, problem.capacity(resource))))
                .sum();
    }

    /** The spare top bit of each of a profile's fields. */
    long guards(int index) {
        return resourcesOf(index)
                .mapToLong(resource -> inField(resource, 1L << bits))
                .sum();
    }

    private IntStream resourcesOf(int index) {
        return IntStream.range(index * perProfile, Math.min(problem.resources(), (index + 1) * perProfile));
    }

    int profileOf(int resource) {
        return profileOf[resource];
    }

    /** These units, with another amount of one resource. */
    long withField(long units, int resource, long amount) {
        return (units & ~inField(resource, (1L << bits) - 1)) | inField(resource, amount);
    }

    private long inField(int resource, long amount) {
        return amount << shiftOf[resource];
    }

    /** See {@link ResourceProfile#freeFrom}. */
    long freeFrom(long[] state, int resource, long amount, long from, long until) {
        return profiles[profileOf[resource]].freeFrom(state, inField(resource, amount), from, until);
    }

    void book(long[] state, int demands, long start, long end) {
        for (int hold = first[demands]; hold < first[demands + 1]; hold++) {
            profiles[profile[hold]].book(state, units[hold], start, end);
        }
    }
}
