package io.flowshop.solver.problem;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.solver.problem.flat.Arcs;
import io.flowshop.solver.problem.flat.Demands;
import io.flowshop.solver.problem.flat.Groups;
import io.flowshop.solver.problem.flat.Numbering;
import io.flowshop.solver.problem.flat.Routes;
import io.flowshop.solver.problem.flat.SetupTimes;
import io.flowshop.solver.support.Times;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A valid request in flat arrays. Threads share it, and nobody changes it.
 *
 * <p>A <em>task</em> is an operation that is still to be placed, and a <em>mode</em> is one way to run it: a machine, a
 * duration and demands. <em>Arcs</em> say which tasks must end before which, and always lead to a higher number. Work that is
 * fixed, running or done is no task: it has become part of the releases and of the machines' and resources' {@link ResourceCalendar}.
 *
 * <p>Children are consecutive, so the tasks of a job run from {@code firstTask(job)} up to {@code firstTask(job + 1)};
 * likewise the modes of a task, the demands of a mode, and the machines of a <em>group</em>, which holds all the machines
 * that a task can choose among.
 */
public final class Problem {
    /** No such task, mode or machine. */
    public static final int NONE = -1;

    /** The due date of a job that has none. */
    public static final long NEVER_DUE = Long.MAX_VALUE;

    private final Request request;
    private final Plant plant;
    private final TimeScale scale;
    private final Set<String> brokenHolds;
    private final boolean isRelaxed;
    private final long now;
    private final long horizon;
    private final Numbering numbers;
    private final Routes routes;
    private final List<Operation> fixed;

    // By group, machine and resource.
    private final int[] firstMachine;
    private final int[] machineGroup;
    private final int[] openingFamily;
    private final @Nullable SetupTimes[] setups;
    private final boolean[] pausable;
    private final boolean[] ahead;
    private final boolean[] crewed;
    private final ResourceCalendar[] machineCalendar;
    private final ResourceCalendar[] resourceCalendar;

    // By job and task.
    private final int[] firstTask;
    private final long[] due;
    private final long[] settledEnd;
    private final long[] settledStart;
    private final int[] taskJob;
    private final int[] taskGroup;
    private final long[] release;
    private final int[][] predecessors;
    private final int[][] successors;
    private final int[] firstMode;

    // By mode and demand.
    private final int[] modeMachine;
    private final long[] duration;
    private final long[] lag;
    private final long[] pinnedStart;
    private final int[] family;
    private final int[] setupDemands;
    private final int[] firstDemand;
    private final int[] demandResource;
    private final long[] demandUnits;

    private final HardLimits limits;
    private final Links links;
    private final Equipment equipment;
    private final boolean isProcess;
    private final PlannedQueues planned;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final HeadsAndTails alone;
    private final Objectives objectives;
    private @Nullable Problem plain;

    /** Takes what validation gives: every option can run, and the plant is that of the request's shop. */
    public Problem(Request request, Plant plant) {
        this(request, plant, Horizon.likely(request.shop()), TimeScale.REAL, Set.of(), false);
    }

    private Problem(
            Request request, Plant plant, long horizon, TimeScale scale, Set<String> brokenHolds, boolean isRelaxed) {
        this.brokenHolds = brokenHolds;
        this.isRelaxed = isRelaxed;
        this.request = request;
        this.plant = plant;
        this.horizon = scale.at(horizon);
        this.scale = scale;
        now = scale.at(shop().now());
        numbers = new Numbering(shop());
        routes = new Routes(plant, numbers);
        var booked = new BookedTime(plant, numbers, routes, horizon, scale);
        fixed = booked.operations;

        firstTask = routes.firstTasks();
        firstMode = routes.firstModes();
        due = new long[jobs()];
        settledEnd = new long[jobs()];
        settledStart = new long[jobs()];
        pinnedStart = new long[routes.pinnedStarts.isEmpty() ? 0 : modes()];
        taskJob = new int[tasks()];
        release = new long[tasks()];
        modeMachine = routes.machinesOfModes();
        duration = new long[modes()];
        lag = new long[modes()];
        family = new int[modes()];
        for (int job = 0; job < jobs(); job++) {
            addJob(job, booked);
        }
        routes.pinnedStarts.forEach(this::pin);
        limits = requestedLimits();
        boolean mayBeProcess =
                !isRelaxed && (plant.isProcessPlant() || request.thenBy().contains(Objective.HOLDING_TIME));
        links = mayBeProcess ? new Links(this, routes, booked, numbers, brokenHolds) : new Links(this, 0, 0, 0);
        equipment = new Equipment(this, booked, numbers, mayBeProcess);
        var arcs = new Arcs(routes.jobs, firstTask);
        predecessors = arcs.predecessors;
        successors = arcs.successors;

        var groups = new Groups(numbers, firstMode, modeMachine);
        machineGroup = groups.ofMachine;
        firstMachine = groups.firstMachine;
        taskGroup = new int[tasks()];
        Arrays.setAll(taskGroup, task -> machineGroup[modeMachine[firstMode[task]]]);

        machineCalendar = new ResourceCalendar[machines()];
        pausable = new boolean[machines()];
        ahead = new boolean[machines()];
        crewed = new boolean[machines()];
        for (int machine = 0; machine < machines(); machine++) {
            addMachine(machine, numbers.setup(machine));
            machineCalendar[machine] = booked.ofMachine(machine);
        }
        var demands = new Demands(routes.modes, modeMachine, numbers);
        setupDemands = demands.ofSetup;
        firstDemand = demands.first;
        demandResource = demands.resource;
        demandUnits = demands.units;

        openingFamily = booked.lastFamily;
        setups = numbers.setups();
        resourceCalendar = new ResourceCalendar[resources()];
        Arrays.setAll(resourceCalendar, booked::ofResource);

        planned = new PlannedQueues(this, numbers, booked.running);
        for (Feature feature : Feature.values()) {
            if (feature.isUsedBy(this)) {
                features.add(feature);
            }
        }
        isProcess = !isWithin(Feature.PLAIN);
        alone = new HeadsAndTails(this);
        objectives = new Objectives(this);
    }

    private void addJob(int job, BookedTime booked) {
        due[job] = scale.at(Objects.requireNonNullElse(job(job).due(), NEVER_DUE));
        settledEnd[job] = booked.ends.isEmpty() ? 0 : scale.at(booked.ends.getOrDefault(job(job).id(), 0L));
        settledStart[job] = settledStart(job(job), booked.starts);
        for (int task = firstTask[job]; task < firstTask[job + 1]; task++) {
            release[task] = scale.at(booked.handover(task));
        }
        long released = routes.started.contains(job(job).id()) ? 0 : scale.at(booked.release(job(job)));
        release[firstTask[job]] = Math.max(release[firstTask[job]], Math.max(now, released));
        Arrays.fill(taskJob, firstTask[job], firstTask[job + 1], job);
        for (int mode = firstMode[firstTask[job]]; mode < firstMode[firstTask[job + 1]]; mode++) {
            Option option = option(mode);
            duration[mode] = option.duration();
            lag[mode] = option.waitTime();
            family[mode] = numbers.family(job(job), option);
            Long capacity = isRelaxed ? machine(modeMachine[mode]).loadCapacity() : null;
            if (capacity != null) {
                duration[mode] = (long)
                        Math.ceil((double) option.duration() * (double) Math.max(1, option.size()) / (double) capacity);
                lag[mode] += option.duration() - duration[mode];
            }
        }
    }

    private long settledStart(Job job, Map<String, Long> ofFixedWork) {
        return routes.started.contains(job.id()) ? now : ofFixedWork.getOrDefault(job.id(), Long.MAX_VALUE);
    }

    private void pin(int task, long start) {
        Arrays.fill(pinnedStart, firstMode[task], firstMode[task + 1], scale.at(start));
        release[task] = Math.max(release[task], scale.at(start));
    }

    /** What running work breaches is settled, and so no part of them. */
    private HardLimits requestedLimits() {
        var requested = new HardLimits();
        routes.pinnedStarts.forEach(requested::limitStart);
        for (int job = 0; job < jobs(); job++) {
            Long deadline = job(job).deadline();
            if (deadline != null) {
                requested.limitEnd(
                        lastTask(job), settledEnd[job] == 0 ? deadline : Math.max(deadline, settledEnd[job]));
            }
        }
        return requested;
    }

    private void addMachine(int machine, @Nullable Setup setup) {
        pausable[machine] = machine(machine).pausable();
        ahead[machine] = setup != null && setup.ahead();
        crewed[machine] = setup != null && setup.demands() != null;
    }

    /** Calendars are worked out up to the horizon, and count as open from there on. */
    public Problem withHorizon(long horizon) {
        return new Problem(request, plant, horizon, scale, brokenHolds, isRelaxed);
    }

    public Problem withChangeCost(double changeCost) {
        return new Problem(request.withChangeCost(changeCost), plant, horizon, scale, brokenHolds, isRelaxed);
    }

    /** The same tasks and modes, with all moments read off another clock. Lengths of time stay as they are. */
    public Problem on(TimeScale clock) {
        return new Problem(request, plant, horizon, clock, brokenHolds, isRelaxed);
    }

    /** The running and done work of these jobs no longer keeps its machines. */
    public Problem withBrokenHolds(Set<String> jobs) {
        return new Problem(request, plant, horizon, scale, jobs, isRelaxed);
    }

    public Set<String> brokenHolds() {
        return brokenHolds;
    }

    /**
     * The same tasks and modes with only {@link Feature#PLAIN} features. A load's task takes its machine for its share of the time, and
     * waits for the rest. For one thread only.
     */
    public Problem plain() {
        if (plain == null) {
            List<Objective> regular = request.thenBy().stream()
                    .filter(objective -> objective != Objective.HOLDING_TIME)
                    .toList();
            plain = isProcess
                    ? new Problem(request.withThenBy(regular), plant, horizon, scale, brokenHolds, true)
                    : this;
        }
        return plain;
    }

    /** Whether it has a feature that is not {@link Feature#PLAIN}. */
    public boolean isProcess() {
        return isProcess;
    }

    public Links links() {
        return links;
    }

    public Equipment equipment() {
        return equipment;
    }

    public HardLimits limits() {
        return limits;
    }

    public TimeScale scale() {
        return scale;
    }

    /** Whether a task can hold a resource for only part of its time. No order of tasks then need give the best schedule. */
    public boolean mayReleaseResources() {
        return has(Feature.RESOURCES) && (has(Feature.PAUSES) || has(Feature.SETUP_CREWS) || has(Feature.SETUPS_AHEAD));
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether some job of the shop, with tasks or without, passes the test. */
    public boolean hasJob(Predicate<Job> test) {
        for (Job job : shop().jobs()) {
            if (test.test(job)) {
                return true;
            }
        }
        return false;
    }

    /** Whether this is its first objective. */
    public boolean isBy(Objective objective) {
        return request.objective() == objective;
    }

    /** Whether it has no feature but these. */
    public boolean isWithin(Set<Feature> handled) {
        return handled.containsAll(features);
    }

    public Request request() {
        return request;
    }

    public Shop shop() {
        return request.shop();
    }

    /** For one thread only. */
    public Plant plant() {
        return plant;
    }

    /** No task starts earlier. */
    public long now() {
        return now;
    }

    public long horizon() {
        return horizon;
    }

    public boolean isWithinHorizon(Timing timing) {
        for (int job = 0; horizon < Long.MAX_VALUE && job < jobs(); job++) {
            if (timing.end[lastTask(job)] > horizon) {
                return false;
            }
        }
        return true;
    }

    public PlannedQueues planned() {
        return planned;
    }

    public Objectives objectives() {
        return objectives;
    }

    /** The fixed and running work, in the order of each job's route. */
    public List<Operation> fixed() {
        return fixed;
    }

    public int groups() {
        return firstMachine.length - 1;
    }

    public int machines() {
        return numbers.machines.size();
    }

    public int resources() {
        return shop().resources().size();
    }

    /** How many jobs have a task. */
    public int jobs() {
        return firstTask.length - 1;
    }

    public int tasks() {
        return firstMode.length - 1;
    }

    public int modes() {
        return routes.modes.size();
    }

    public int firstMachine(int group) {
        return firstMachine[group];
    }

    public int machinesIn(int group) {
        return firstMachine[group + 1] - firstMachine[group];
    }

    public Machine machine(int machine) {
        return numbers.machines.get(machine);
    }

    public String stageName(int machine) {
        return numbers.stages.get(machine).name();
    }

    public int groupOfMachine(int machine) {
        return machineGroup[machine];
    }

    public @Nullable SetupTimes setups(int machine) {
        return setups[machine];
    }

    /** The setup of a mode that follows another on its machine, or follows {@link #NONE}. */
    public long setupAfter(int before, int mode) {
        SetupTimes times = setups[modeMachine[mode]];
        return times == null || duration[mode] == 0
                ? 0
                : times.between(before == NONE ? openingFamily[modeMachine[mode]] : family[before], family[mode]);
    }

    /** Whether its setups depend on the order of its tasks. */
    public boolean setupsVary(int machine) {
        return setups[machine] != null && !setups[machine].isConstant();
    }

    public boolean isPausable(int machine) {
        return pausable[machine];
    }

    public boolean setsUpAhead(int machine) {
        return ahead[machine];
    }

    /** Whether its setups are timed apart from the runs that they lead to. */
    public boolean hasPhases(int machine) {
        return crewed[machine] || ahead[machine];
    }

    /** Whether its setups have demands of their own. */
    public boolean hasCrew(int machine) {
        return crewed[machine];
    }

    /** The units of a resource that the machine's setup crew holds; none if it has no crew. */
    public long crewUnits(int machine, int resource) {
        return unitsIn(modes() + machine, resource);
    }

    /** How much of a resource a list of demands has. */
    public long unitsIn(int list, int resource) {
        for (int demand = firstDemand[list]; demand < firstDemand[list + 1]; demand++) {
            if (demandResource[demand] == resource) {
                return demandUnits[demand];
            }
        }
        return 0;
    }

    /** What the machine is set up for when its first task begins. */
    public int openingFamily(int machine) {
        return openingFamily[machine];
    }

    public ResourceCalendar machineCalendar(int machine) {
        return machineCalendar[machine];
    }

    public ResourceCalendar resourceCalendar(int resource) {
        return resourceCalendar[resource];
    }

    public long capacity(int resource) {
        return resourceCalendar[resource].capacity();
    }

    public Job job(int job) {
        return routes.jobs.get(job);
    }

    public int firstTask(int job) {
        return firstTask[job];
    }

    public int lastTask(int job) {
        return firstTask[job + 1] - 1;
    }

    public long due(int job) {
        return due[job];
    }

    /** The job does not end before this, since its running work does not. That may be a later step than its last task. */
    public long settledEnd(int job) {
        return settledEnd[job];
    }

    /** When the job counts as begun, if that is not for a task to say; otherwise {@link Long#MAX_VALUE}. */
    public long settledStart(int job) {
        return settledStart[job];
    }

    /** The job cannot end before this time, even with the shop to itself. */
    public long endAlone(int job) {
        return Math.max(settledEnd[job], earliestEnd(lastTask(job)));
    }

    public long weight(int job) {
        return job(job).weight();
    }

    public int jobOf(int task) {
        return taskJob[task];
    }

    public int groupOf(int task) {
        return taskGroup[task];
    }

    /** The task's job is not there before this time, whenever its predecessors end. */
    public long release(int task) {
        return release[task];
    }

    /** When the task's job is there for it, going by the times of its predecessors. */
    public long ready(int task, Timing timing) {
        long ready = release[task];
        for (int before : predecessors[task]) {
            ready = Times.max(ready, handover(before, timing));
        }
        return ready;
    }

    /** When the task's successors may take their jobs. */
    public long handover(int task, Timing timing) {
        return timing.end[task] + lag[timing.mode[task]];
    }

    /** About when they may take it at the soonest, which is with its first portion. */
    public long firstHandover(int task, Timing timing) {
        int mode = timing.mode[task];
        return isProcess && links.portions(mode) > 1
                ? timing.lastPhase[task] + Times.ceilDiv(duration[mode], links.portions(mode)) + lag[mode]
                : handover(task, timing);
    }

    /** Like {@link #ready}, by that. */
    public long firstReady(int task, Timing timing) {
        return previous(task) == NONE ? ready(task, timing) : Math.max(release[task], firstHandover(task - 1, timing));
    }

    /** When the task takes its job: at its start, or after a setup ahead. */
    public long takesJob(int task, Timing timing) {
        return ahead[modeMachine[timing.mode[task]]] ? timing.lastPhase[task] : timing.start[task];
    }

    public int[] predecessors(int task) {
        return predecessors[task];
    }

    public int[] successors(int task) {
        return successors[task];
    }

    /** The task before this one in its own job, or {@link #NONE}. */
    public int previous(int task) {
        return task == firstTask[taskJob[task]] ? NONE : task - 1;
    }

    /** The task after this one in its own job, or {@link #NONE}. */
    public int next(int task) {
        return task == lastTask(taskJob[task]) ? NONE : task + 1;
    }

    public int firstMode(int task) {
        return firstMode[task];
    }

    /** One of the task's modes on this machine, or {@link #NONE}. */
    public int modeOn(int task, int machine) {
        int first = firstMode[task];
        int end = firstMode[task + 1];
        // Most jobs list all of a group's machines, in order.
        int likely = first + machine - modeMachine[first];
        if (likely >= first && likely < end && modeMachine[likely] == machine) {
            return likely;
        }
        for (int mode = first; mode < end; mode++) {
            if (modeMachine[mode] == machine) {
                return mode;
            }
        }
        return NONE;
    }

    /** The mode as the request lists it, with the duration that is left. */
    public Option option(int mode) {
        return routes.modes.get(mode);
    }

    public int machineOf(int mode) {
        return modeMachine[mode];
    }

    public long duration(int mode) {
        return duration[mode];
    }

    /** The least lag of the arcs from this mode. The greatest is among the {@link #limits}. */
    public long lag(int mode) {
        return lag[mode];
    }

    /** Not even a setup ahead begins before this. */
    public long pinnedStart(int mode) {
        return pinnedStart.length == 0 ? 0 : pinnedStart[mode];
    }

    public int family(int mode) {
        return family[mode];
    }

    /** Each mode has a list of demands, under its own number. Those of the setup crews follow. */
    public int demandLists() {
        return firstDemand.length - 1;
    }

    /** The list of what the mode's setup holds. */
    public int setupDemands(int mode) {
        return setupDemands[mode];
    }

    public int firstDemand(int list) {
        return firstDemand[list];
    }

    public int resourceOf(int demand) {
        return demandResource[demand];
    }

    public long units(int demand) {
        return demandUnits[demand];
    }

    /** The mode's duration plus the shortest setup that it could get. */
    public long leastLength(int mode) {
        return alone.leastLength[mode];
    }

    /** The least time for which the mode holds its own demands. */
    public long leastHeld(int mode) {
        return crewed[modeMachine[mode]] ? duration[mode] : leastLength(mode);
    }

    /** The least length of any of the task's modes. */
    public long shortest(int task) {
        return alone.shortest[task];
    }

    /** The mean of that over all tasks. */
    public double meanShortest() {
        return Arrays.stream(alone.shortest).average().orElse(0);
    }

    /** Like {@link #shortest}, where a load's task counts for its share. */
    public long leastWork(int task) {
        return alone.leastWork[task];
    }

    /** The least time from its job being ready to its end: like {@link #shortest}, but without setups that can be done ahead. */
    public long leastDelay(int task) {
        return alone.leastDelay[task];
    }

    public long leastLag(int task) {
        return alone.leastLag[task];
    }

    /** The task's job cannot be ready before this time. */
    public long head(int task) {
        return alone.head[task];
    }

    /** The task cannot start before this time, setup included. */
    public long earliestStart(int task) {
        long earliest = Long.MAX_VALUE;
        for (int mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
            int machine = modeMachine[mode];
            long from = ahead[machine] && duration[mode] > 0 ? Math.max(now, pinnedStart(mode)) : head(task);
            earliest = Math.min(earliest, duration[mode] == 0 ? from : machineCalendar[machine].earliest(from, 1, 1));
        }
        return earliest;
    }

    /** The schedule goes on for at least this long after the task ends. */
    public long tail(int task) {
        return alone.tail[task];
    }

    /** The task cannot end before this time, even with the shop to its job. */
    public long earliestEnd(int task) {
        return alone.earliestEnd[task];
    }
}
