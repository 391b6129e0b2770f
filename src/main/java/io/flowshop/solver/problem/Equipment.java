package io.flowshop.solver.problem;

import static io.flowshop.solver.problem.Problem.NONE;

import io.flowshop.model.Resource;
import io.flowshop.solver.problem.flat.Numbering;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Loads and tools. A <em>lane</em> is what serves one load at a time and remembers the last: a machine, which stays set up for its
 * family, or a tool, which stays on its machine. The machines' lanes come first, and then one for each resource.
 */
public final class Equipment {
    private final Problem problem;

    /** By machine; 0 where it takes no loads. */
    private final long[] loadCapacity;

    /** By mode, its machine's lane and then its tools'. */
    private final int[][] lanes;

    // By resource.
    private final long[] mounting;
    private final int[] place;
    private final long[] freeFrom;

    /** One that is not in use has neither loads nor tools. */
    Equipment(Problem problem, BookedTime booked, Numbering numbers, boolean isInUse) {
        this.problem = problem;
        loadCapacity = new long[isInUse ? problem.machines() : 0];
        Arrays.setAll(
                loadCapacity,
                machine -> Objects.requireNonNullElse(problem.machine(machine).loadCapacity(), 0L));
        lanes = new int[isInUse ? problem.modes() : 0][];
        Arrays.setAll(lanes, mode -> {
            List<String> tools = numbers.tools(problem.option(mode));
            int[] own = new int[problem.duration(mode) == 0 ? 0 : 1 + tools.size()];
            Arrays.setAll(
                    own,
                    i -> i == 0 ? problem.machineOf(mode) : problem.machines() + numbers.resource(tools.get(i - 1)));
            return own;
        });
        mounting = new long[isInUse ? problem.resources() : 0];
        place = new int[mounting.length];
        freeFrom = new long[mounting.length];
        for (int tool = 0; tool < mounting.length; tool++) {
            Resource resource = problem.shop().resources().get(tool);
            mounting[tool] = Objects.requireNonNullElse(resource.mounting(), 0L);
            place[tool] = booked.toolPlaces.getOrDefault(resource.name(), NONE);
            freeFrom[tool] = booked.toolEnds.getOrDefault(resource.name(), 0L);
        }
    }

    public int lanes() {
        return problem.machines() + problem.resources();
    }

    /** Work that takes no time has none. */
    public int[] lanes(int mode) {
        return lanes[mode];
    }

    public boolean isTool(int lane) {
        return lane >= problem.machines();
    }

    /** When running work lets go of a tool. */
    public long freeFrom(int lane) {
        return isTool(lane) ? freeFrom[lane - problem.machines()] : 0;
    }

    /** The setup that a lane asks of a mode, after another mode or after {@link Problem#NONE}. The longest of all lanes' counts. */
    public long setup(int lane, int before, int mode) {
        if (!isTool(lane)) {
            return problem.setupAfter(before, mode);
        }
        int from = before == NONE ? place[lane - problem.machines()] : problem.machineOf(before);
        return from == NONE || from == problem.machineOf(mode) ? 0 : mounting[lane - problem.machines()];
    }

    public boolean runsInLoads(int mode) {
        return loadCapacity.length > 0 && loadCapacity[problem.machineOf(mode)] > 0 && problem.duration(mode) > 0;
    }

    /** What a load of this mode has room for beside it. */
    public long room(int mode) {
        return loadCapacity[problem.machineOf(mode)] - size(mode);
    }

    public long size(int mode) {
        return problem.option(mode).size();
    }

    /** How much of its machine the mode takes, up to 1. */
    public double share(int mode) {
        return runsInLoads(mode) ? (double) size(mode) / (double) loadCapacity[problem.machineOf(mode)] : 1;
    }

    /** That share of a length of time, rounded down. */
    public long shareOf(int mode, long length) {
        return runsInLoads(mode) ? (long) (share(mode) * (double) length * (1 + 0x1p-50)) : length;
    }

    /** Whether a load that is timed for one mode stays as it is when another joins it. */
    public boolean covers(int leader, int rider) {
        boolean covers =
                problem.family(leader) == problem.family(rider) && problem.duration(leader) >= problem.duration(rider);
        for (int demand = problem.firstDemand(rider); covers && demand < problem.firstDemand(rider + 1); demand++) {
            covers = problem.units(demand) <= problem.unitsIn(leader, problem.resourceOf(demand));
        }
        return covers;
    }

    boolean hasLoads() {
        return Feature.any(lanes.length, this::runsInLoads);
    }

    boolean hasTools() {
        return Feature.any(lanes.length, mode -> lanes[mode].length > 1);
    }
}
