package io.flowshop.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An option as optional intervals. Where it can pause, its length depends on its start: each possible length gets a
 * literal, which confines the start to the times that give that length.
 *
 * <p>The longest operation of a load leads it, by a mode for each set of demands that the load may have. The others follow it, by modes
 * without intervals.
 */
final class Mode {
    /** Resources that an interval holds: throughout, or if it can pause, only in its working time. */
    record Hold(
            IntervalVar interval,
            Map<String, Long> demands,
            @Nullable OpenTime whileWorking) {}

    final Task task;
    final Option option;
    final MachineModes station;
    final BoolVar chosen;
    final SortedSet<Long> setups;
    final boolean follows;

    /** Its option's, or those of the load that it leads. */
    final Map<String, Long> demands;

    final List<Resource> tools;

    /** When its job frees the machine. */
    IntVar leaves;

    private final Map<Long, LinearArgument> worked = new HashMap<>();

    private final CpModel model;
    private final long horizon;
    private final OpenTime setupTime;
    private final OpenTime runTime;
    private final boolean pauses;
    private final LinearArgument setupEnd;
    private final LinearArgument runStart;
    private @Nullable IntervalVar whole;

    Mode(ShopModel shop, Task task, Option option, MachineModes station, Map<String, Long> demands, boolean follows) {
        this.demands = demands;
        this.follows = follows;
        tools = shop.tools(demands);
        leaves = task.end;
        this.task = task;
        this.option = option;
        this.station = station;
        model = shop.model;
        horizon = shop.horizon;
        chosen = model.newBoolVar("");
        setups = task.fixed != null
                ? new TreeSet<>(List.of(task.fixed.setup()))
                : station.possibleSetups(task.job, option);
        if (shop.isProcess && !follows) {
            model.addLinearExpressionInDomain(task.change, Domain.fromValues(toArray(setups)))
                    .onlyEnforceIf(chosen);
        }
        for (Resource tool : takesTime() ? tools : List.<Resource>of()) {
            List.copyOf(setups).forEach(setup -> setups.add(Math.max(setup, tool.mounting())));
        }
        setupTime = shop.workingTime(station.machine, station.setupDemands(demands, tools));
        runTime = shop.workingTime(station.machine, demands);
        pauses = takesTime() && station.machine.pausable() && !(setupTime.closed.isEmpty() && runTime.closed.isEmpty());
        if (follows) {
            runStart = task.start;
            setupEnd = runStart;
            return;
        }
        model.addLinearExpressionInDomain(task.setup, Domain.fromValues(toArray(setups)))
                .onlyEnforceIf(chosen);
        if (!pauses) {
            runStart = LinearExpr.affine(task.end, 1, -option.duration());
            setupEnd = runStart;
            addUnbroken();
        } else if (setups.last() == 0) {
            runStart = task.start;
            setupEnd = runStart;
            addPausingRun();
        } else {
            runStart = model.newIntVar(0, horizon, "");
            setupEnd = model.newIntVar(0, horizon, "");
            addPausingSetup();
            addPauseBeforeRun();
            addPausingRun();
        }
    }

    /** Whether it has intervals of its own. */
    boolean takesTime() {
        return option.duration() > 0 && !follows;
    }

    /** When so much of its run is worked. */
    LinearArgument afterWorking(long time) {
        return worked.computeIfAbsent(time, unused -> {
            if (!pauses) {
                return LinearExpr.affine(runStart, 1, time);
            }
            IntVar then = model.newIntVar(0, horizon, "");
            addOneOf(lengths(runTime, time, runStart, then));
            return then;
        });
    }

    /** From its start until its job leaves. */
    IntervalVar taken() {
        return leaves == task.end ? whole() : interval(task.start, leaves, option.duration());
    }

    @Nullable
    String family() {
        return MachineModes.family(task.job, option);
    }

    LinearArgument needsJobAt() {
        return station.setsUpAhead() ? runStart : task.start;
    }

    /** From start to end, for a mode that takes time. */
    IntervalVar whole() {
        if (whole == null && !pauses && setups.size() == 1) {
            whole = model.newOptionalFixedSizeIntervalVar(task.start, setups.first() + option.duration(), chosen, "");
        } else if (whole == null) {
            whole = interval(task.start, task.end, setups.first() + option.duration());
        }
        return whole;
    }

    List<Hold> holds() {
        Map<String, Long> crew = station.setupDemands(demands, tools);
        if (setups.last() == 0 || crew.equals(demands)) {
            return List.of(new Hold(whole(), demands, pauses ? runTime : null));
        }
        IntervalVar run = pauses
                ? interval(runStart, task.end, option.duration())
                : model.newOptionalFixedSizeIntervalVar(runStart, option.duration(), chosen, "");
        return List.of(
                new Hold(interval(task.start, setupEnd, setups.first()), crew, pauses ? setupTime : null),
                new Hold(run, demands, pauses ? runTime : null));
    }

    private IntervalVar interval(LinearArgument start, LinearArgument end, long leastSize) {
        IntVar size = model.newIntVar(leastSize, Math.max(leastSize, horizon), "");
        return model.newOptionalIntervalVar(start, size, end, chosen, "");
    }

    /** The machine and the resources keep it out of closed time. Confining the run as well prunes sooner. */
    private void addUnbroken() {
        model.addEquality(difference(runStart, task.start), task.setup).onlyEnforceIf(chosen);
        if (takesTime() && !runTime.closed.isEmpty()) {
            Domain fitting = runTime.startsByElapsed(option.duration()).get(option.duration());
            addOneOf(fitting == null ? List.of() : List.of(within(runStart, fitting)));
        }
    }

    private void addPausingRun() {
        addOneOf(lengths(runTime, option.duration(), runStart, task.end));
    }

    private void addPausingSetup() {
        var cases = new ArrayList<Literal>();
        for (long setup : setups) {
            List<Literal> lengths = setup == 0
                    ? List.of(offset(task.start, runTime.openTimes(), setupEnd, 0))
                    : lengths(setupTime, setup, task.start, setupEnd);
            lengths.forEach(length -> model.addEquality(task.setup, setup).onlyEnforceIf(length));
            cases.addAll(lengths);
        }
        addOneOf(cases);
    }

    /** A setup that ends when the run cannot work is followed by a pause until it can. */
    private void addPauseBeforeRun() {
        var cases = new ArrayList<>(List.of(offset(setupEnd, runTime.openTimes(), runStart, 0)));
        var closingsByPause = new TreeMap<Long, List<Long>>();
        for (Window gap : runTime.closed) {
            if (setupTime.closed.stream().anyMatch(also -> also.start() <= gap.start() && gap.end() <= also.end())) {
                closingsByPause
                        .computeIfAbsent(gap.end() - gap.start(), unused -> new ArrayList<>())
                        .add(gap.start());
            } else {
                Literal inGap = within(setupEnd, OpenTime.domain(List.of(gap)));
                model.addEquality(runStart, gap.end()).onlyEnforceIf(inGap);
                cases.add(inGap);
            }
        }
        closingsByPause.forEach((pause, closings) ->
                cases.add(offset(setupEnd, Domain.fromValues(toArray(closings)), runStart, pause)));
        addOneOf(cases);
    }

    private List<Literal> lengths(OpenTime time, long work, LinearArgument from, LinearArgument to) {
        return time.startsByElapsed(work).entrySet().stream()
                .map(length -> offset(from, length.getValue(), to, length.getKey()))
                .toList();
    }

    /** A literal under which one time lies in a domain, and the other comes this much later. */
    private Literal offset(LinearArgument from, Domain domain, LinearArgument to, long later) {
        Literal holds = within(from, domain);
        model.addEquality(difference(to, from), later).onlyEnforceIf(holds);
        return holds;
    }

    private Literal within(LinearArgument time, Domain domain) {
        BoolVar holds = model.newBoolVar("");
        model.addLinearExpressionInDomain(time, domain).onlyEnforceIf(holds);
        return holds;
    }

    private void addOneOf(List<Literal> cases) {
        var orUnused = new ArrayList<>(cases);
        orUnused.add(chosen.not());
        model.addExactlyOne(orUnused);
    }

    static LinearExpr difference(LinearArgument later, LinearArgument earlier) {
        return LinearExpr.newBuilder().add(later).addTerm(earlier, -1).build();
    }

    private static long[] toArray(Collection<Long> values) {
        return values.stream().mapToLong(Long::longValue).toArray();
    }

    Operation operation(ToLongFunction<LinearArgument> solved) {
        long start = solved.applyAsLong(task.start);
        long end = solved.applyAsLong(task.end);
        var rests = new ArrayList<Window>();
        if (pauses) {
            var between = new Window(solved.applyAsLong(setupEnd), solved.applyAsLong(runStart));
            rests.addAll(setupTime.pauses(start, between.start()));
            rests.add(between);
            rests.addAll(runTime.pauses(between.end(), end));
            rests.removeIf(rest -> rest.start() == rest.end());
        }
        return new Operation(
                task.job.id(),
                station.stage.name(),
                option.machine(),
                start,
                end,
                solved.applyAsLong(task.setup),
                option.demands(),
                option.step(),
                rests,
                option.variant(),
                null);
    }
}
