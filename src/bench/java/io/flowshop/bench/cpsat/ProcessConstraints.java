package io.flowshop.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.flowshop.model.Breach;
import io.flowshop.model.Hold;
import io.flowshop.model.Resource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Longest waits, holds and portions between a job's steps; loads; and tools. */
final class ProcessConstraints {
    private final ShopModel shop;
    private final CpModel model;

    /** By task, all that its setup must be as long as. */
    private final Map<Task, List<LinearArgument>> leastSetups = new LinkedHashMap<>();

    ProcessConstraints(ShopModel shop) {
        this.shop = shop;
        model = shop.model;
    }

    void add() {
        shop.tasks().forEach(task -> leastSetups.put(task, new ArrayList<>(List.of(task.change))));
        shop.modes()
                .filter(mode -> !mode.follows)
                .forEach(mode ->
                        model.addEquality(mode.task.takenAt, mode.needsJobAt()).onlyEnforceIf(mode.chosen));
        for (List<Task> route : shop.routes.values()) {
            for (int i = 1; i < route.size(); i++) {
                addOrder(route.get(i - 1), route.get(i));
                addLongestWait(route.get(i - 1), route.get(i));
                addHolds(route.get(i - 1), route.get(i));
            }
        }
        shop.stations.values().stream()
                .filter(station -> !station.followers.isEmpty())
                .forEach(this::addLoads);
        shop.shop.resources().stream()
                .filter(resource -> resource.mounting() != null)
                .forEach(this::addTool);
        leastSetups.forEach((task, least) -> model.addMaxEquality(task.setup, least));
    }

    private void addOrder(Task before, Task next) {
        if (before.modes.stream().noneMatch(mode -> mode.option.portions() > 1)) {
            model.addGreaterOrEqual(next.takenAt, ShopModel.handover(before));
            return;
        }
        for (Mode from : before.modes) {
            for (Mode to : next.modes) {
                long count = canSplit(from) && canSplit(to) ? from.option.portions() : 1;
                for (long k = 1; k <= count; k++) {
                    LinearArgument made = k == count
                            ? before.end
                            : from.afterWorking((k * from.option.duration() + count - 1) / count);
                    LinearArgument needed = k == 1
                            ? next.takenAt
                            : LinearExpr.affine(to.afterWorking((k - 1) * to.option.duration() / count + 1), 1, -1);
                    model.addGreaterOrEqual(Mode.difference(needed, made), from.option.waitTime())
                            .onlyEnforceIf(new Literal[] {from.chosen, to.chosen});
                }
            }
        }
    }

    private static boolean canSplit(Mode mode) {
        return mode.option.duration() > 0 && !mode.station.takesLoad(mode.option);
    }

    private void addLongestWait(Task before, Task next) {
        if (before.modes.stream().anyMatch(mode -> mode.option.maxWait() != null)) {
            LinearExprBuilder excess = LinearExpr.newBuilder().add(Mode.difference(next.takenAt, before.end));
            before.modes.forEach(mode ->
                    excess.addTerm(mode.chosen, -Objects.requireNonNullElse(mode.option.maxWait(), shop.horizon)));
            shop.addBreach(Breach.Kind.MAX_WAIT, excess);
        }
    }

    /** Nothing gains by leaving later than it must, so a bound from below is enough. */
    private void addHolds(Task before, Task next) {
        for (Mode from : before.modes) {
            if (from.option.holdsUntil() != null && from.option.duration() > 0) {
                IntVar until = from.option.holdsUntil() == Hold.NEXT_END ? next.end : next.takenAt;
                IntVar leaves = ownLeaves(from);
                next.modes.stream()
                        .filter(to -> to.station != from.station)
                        .forEach(to -> model.addGreaterOrEqual(leaves, until)
                                .onlyEnforceIf(new Literal[] {from.chosen, to.chosen}));
            }
        }
    }

    private IntVar ownLeaves(Mode mode) {
        if (mode.leaves == mode.task.end) {
            mode.leaves = model.newIntVar(0, shop.horizon, "");
            model.addGreaterOrEqual(mode.leaves, mode.task.end);
        }
        return mode.leaves;
    }

    private void addLoads(MachineModes station) {
        var leaders = new LinkedHashMap<Mode, List<Literal>>();
        station.followers.forEach(follower -> leaders.put(follower, new ArrayList<>(List.of(follower.chosen.not()))));
        for (Mode leader : station.modes) {
            var joiners = new LinkedHashMap<Mode, Literal>();
            station.followers.stream()
                    .filter(follower -> canJoin(follower, leader))
                    .forEach(follower -> joiners.put(follower, join(follower, leader)));
            joiners.forEach((follower, joins) -> leaders.get(follower).add(joins));
            LinearExprBuilder size = LinearExpr.newBuilder().addTerm(leader.chosen, leader.option.size());
            joiners.forEach((follower, joins) -> size.addTerm(joins, follower.option.size()));
            model.addLessOrEqual(size, station.machine.loadCapacity());
            // A load demands no more than one of its operations does.
            leader.demands.forEach((resource, units) -> {
                if (!units.equals(leader.option.demands().get(resource))) {
                    model.addBoolOr(joiners.keySet().stream()
                                    .filter(follower -> units.equals(follower.demands.get(resource)))
                                    .map(joiners::get)
                                    .toList())
                            .onlyEnforceIf(leader.chosen);
                }
            });
        }
        leaders.values().forEach(model::addExactlyOne);
    }

    private static boolean canJoin(Mode follower, Mode leader) {
        return follower.task != leader.task
                && Objects.equals(follower.family(), leader.family())
                && follower.option.duration() <= leader.option.duration()
                && MachineModes.highest(leader.demands, follower.demands).equals(leader.demands);
    }

    private Literal join(Mode follower, Mode leader) {
        BoolVar joins = model.newBoolVar("");
        model.addImplication(joins, leader.chosen);
        List.<Function<Task, IntVar>>of(task -> task.start, task -> task.setup, task -> task.takenAt, task -> task.end)
                .forEach(time -> model.addEquality(time.apply(follower.task), time.apply(leader.task))
                        .onlyEnforceIf(joins));
        if (follower.leaves != follower.task.end) {
            model.addGreaterOrEqual(ownLeaves(leader), follower.leaves).onlyEnforceIf(joins);
        }
        return joins;
    }

    /** Its uses are a circuit through node 0. One that follows a use on another machine mounts it. */
    private void addTool(Resource tool) {
        List<Mode> uses = shop.modes()
                .filter(mode -> mode.takesTime() && mode.tools.contains(tool))
                .toList();
        if (uses.isEmpty()) {
            return;
        }
        model.addNoOverlap(uses.stream().map(Mode::whole).toList());
        CircuitConstraint circuit = model.addCircuit();
        BoolVar unused = arc(circuit, 0, 0);
        for (int to = 1; to <= uses.size(); to++) {
            Mode use = uses.get(to - 1);
            circuit.addArc(to, to, use.chosen.not());
            model.addImplication(unused, use.chosen.not());
            arc(circuit, to, 0);
            arc(circuit, 0, to);
            LinearExprBuilder mounting = LinearExpr.newBuilder();
            for (int from = 1; from <= uses.size(); from++) {
                Mode before = uses.get(from - 1);
                if (before.task != use.task) {
                    BoolVar follows = arc(circuit, from, to);
                    model.addLessOrEqual(before.task.end, use.task.start).onlyEnforceIf(follows);
                    mounting.addTerm(follows, before.station == use.station ? 0 : tool.mounting());
                }
            }
            leastSetups.get(use.task).add(mounting);
        }
    }

    private BoolVar arc(CircuitConstraint circuit, int from, int to) {
        BoolVar taken = model.newBoolVar("");
        circuit.addArc(from, to, taken);
        return taken;
    }
}
