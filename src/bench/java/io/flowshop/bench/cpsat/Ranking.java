package io.flowshop.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.flowshop.model.Breach;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.solver.reference.Costs;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** A request's objectives as expressions, to be minimised one after another. */
final class Ranking {
    /** The cost of a change counts to three decimals. */
    private static final long SCALE = 1_000;

    /** An operation that keeps its machine and its order among the others that do. */
    private record Kept(Mode mode, long plannedStart, BoolVar holds) {}

    /** The most important first. */
    final List<LinearExpr> levels = new ArrayList<>();

    private final ShopModel shop;
    private final CpModel model;
    private final Map<Objective, LinearExpr> values = new EnumMap<>(Objective.class);
    private final LinearExpr changes;

    Ranking(ShopModel shop, Request request) {
        this.shop = shop;
        model = shop.model;
        request.ranking().forEach(objective -> values.put(objective, expression(objective, request.margin())));
        request.ranking().forEach(objective -> levels.add(values.get(objective)));
        changes = changes();
        if (changes.numElements() > 0) {
            long cost = Math.round(SCALE * Objects.requireNonNull(request.changeCost()));
            levels.set(0, LinearExpr.weightedSum(new LinearExpr[] {levels.get(0), changes}, new long[] {SCALE, cost}));
            levels.add(1, changes);
        }
        levels.addAll(
                0, shop.breaches.values().stream().map(LinearExprBuilder::build).toList());
    }

    /** Objectives that the request does not rank count as 0. */
    Costs score(ToLongFunction<LinearArgument> solved) {
        ToLongFunction<Objective> value =
                objective -> values.containsKey(objective) ? solved.applyAsLong(values.get(objective)) : 0;
        ToLongFunction<Breach.Kind> breach =
                kind -> shop.breaches.containsKey(kind) ? solved.applyAsLong(shop.breaches.get(kind)) : 0;
        return new Costs(
                value.applyAsLong(Objective.MAKESPAN),
                value.applyAsLong(Objective.TOTAL_TARDINESS),
                value.applyAsLong(Objective.LATE_JOBS),
                value.applyAsLong(Objective.FLOW_TIME),
                value.applyAsLong(Objective.SETUP_TIME),
                (int) solved.applyAsLong(changes),
                0,
                breach.applyAsLong(Breach.Kind.PIN),
                breach.applyAsLong(Breach.Kind.DEADLINE),
                0,
                breach.applyAsLong(Breach.Kind.MAX_WAIT),
                value.applyAsLong(Objective.HOLDING_TIME));
    }

    private LinearExpr expression(Objective objective, long margin) {
        if (objective == Objective.MAKESPAN) {
            return shop.makespan.build();
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Job job : shop.shop.jobs()) {
            IntVar end = shop.last(job.id()).end;
            if (objective == Objective.SETUP_TIME) {
                shop.routes.get(job.id()).forEach(task -> sum.add(ownSetup(task)));
            } else if (objective == Objective.HOLDING_TIME) {
                sum.addTerm(holding(job, margin), job.weight());
            } else if (objective == Objective.FLOW_TIME) {
                sum.addTerm(LinearExpr.affine(end, 1, -job.release()), job.weight());
            } else if (job.due() != null && job.due() < shop.horizon) {
                sum.addTerm(
                        objective == Objective.LATE_JOBS ? isLate(end, job.due()) : tardiness(end, job.due()),
                        job.weight());
            }
        }
        return sum.build();
    }

    /** That of a load counts for its leader. */
    private IntVar ownSetup(Task task) {
        if (task.modes.stream().noneMatch(mode -> mode.follows)) {
            return task.setup;
        }
        IntVar own = model.newIntVar(0, shop.horizon, "");
        task.modes.forEach(mode -> model.addEquality(own, mode.follows ? LinearExpr.constant(0) : task.setup)
                .onlyEnforceIf(mode.chosen));
        return own;
    }

    private LinearExpr holding(Job job, long margin) {
        IntVar end = shop.last(job.id()).end;
        IntVar first = model.newIntVar(0, shop.horizon, "");
        model.addMinEquality(
                first,
                shop.routes.get(job.id()).stream().map(task -> task.start).toList());
        LinearExprBuilder holding = LinearExpr.newBuilder().add(end).addTerm(first, -1);
        if (job.due() != null) {
            IntVar off = model.newIntVar(0, shop.horizon + Math.abs(job.due() - margin), "");
            model.addAbsEquality(off, LinearExpr.affine(end, 1, margin - job.due()));
            holding.add(off);
        }
        return holding.build();
    }

    private IntVar tardiness(IntVar end, long due) {
        IntVar late = model.newIntVar(0, shop.horizon - due, "");
        model.addMaxEquality(late, List.of(LinearExpr.constant(0), LinearExpr.affine(end, 1, -due)));
        return late;
    }

    private IntVar isLate(IntVar end, long due) {
        BoolVar late = model.newBoolVar("");
        model.addGreaterThan(end, due).onlyEnforceIf(late);
        model.addLessOrEqual(end, due).onlyEnforceIf(late.not());
        return late;
    }

    private LinearExpr changes() {
        LinearExprBuilder count = LinearExpr.newBuilder();
        var kept = new ArrayList<Kept>();
        shop.modes()
                .filter(mode -> mode.option.duration() > 0)
                .forEach(mode -> entry(mode).ifPresent(entry -> {
                    count.add(mode.chosen);
                    if (entry.machine().equals(mode.option.machine())) {
                        BoolVar holds = model.newBoolVar("");
                        model.addImplication(holds, mode.chosen);
                        count.addTerm(holds, -1);
                        kept.add(new Kept(mode, entry.start(), holds));
                    }
                }));
        for (Kept first : kept) {
            for (Kept second : kept) {
                if (first.mode.station == second.mode.station && first.plannedStart < second.plannedStart) {
                    model.addLessOrEqual(
                                    first.mode.station.followers.isEmpty()
                                            ? first.mode.task.end
                                            : first.mode.task.start,
                                    second.mode.task.start)
                            .onlyEnforceIf(new Literal[] {first.holds, second.holds});
                }
            }
        }
        return count.build();
    }

    private Optional<PlannedOperation> entry(Mode mode) {
        Integer place = shop.place(mode.option.machine(), mode.option.step());
        return mode.task.job.planned().stream()
                .filter(entry -> (entry.step() == null) == (mode.option.step() == null)
                        && place.equals(shop.place(entry.machine(), entry.step())))
                .reduce((earlier, later) -> later);
    }
}
