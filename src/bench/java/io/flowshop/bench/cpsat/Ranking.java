package io.flowshop.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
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
        request.ranking().forEach(objective -> values.put(objective, expression(objective)));
        request.ranking().forEach(objective -> levels.add(values.get(objective)));
        changes = changes();
        if (changes.numElements() > 0) {
            long cost = Math.round(SCALE * Objects.requireNonNull(request.changeCost()));
            levels.set(0, LinearExpr.weightedSum(new LinearExpr[] {levels.get(0), changes}, new long[] {SCALE, cost}));
            levels.add(1, changes);
        }
    }

    /** Objectives that the request does not rank count as 0. */
    Costs score(ToLongFunction<LinearArgument> solved) {
        ToLongFunction<Objective> value =
                objective -> values.containsKey(objective) ? solved.applyAsLong(values.get(objective)) : 0;
        return new Costs(
                value.applyAsLong(Objective.MAKESPAN),
                value.applyAsLong(Objective.TOTAL_TARDINESS),
                value.applyAsLong(Objective.LATE_JOBS),
                value.applyAsLong(Objective.FLOW_TIME),
                value.applyAsLong(Objective.SETUP_TIME),
                (int) solved.applyAsLong(changes),
                0,
                0,
                0,
                0);
    }

    private LinearExpr expression(Objective objective) {
        if (objective == Objective.MAKESPAN) {
            return shop.makespan.build();
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Job job : shop.shop.jobs()) {
            IntVar end = shop.last(job.id()).end;
            if (objective == Objective.SETUP_TIME) {
                shop.routes.get(job.id()).forEach(task -> sum.add(task.setup));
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
                .filter(Mode::takesTime)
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
                    model.addLessOrEqual(first.mode.task.end, second.mode.task.start)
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
