package io.flowshop.solver.reference;

import io.flowshop.analysis.Figures;
import io.flowshop.model.Breach;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A schedule's value under every objective, worked out straight from the contract. */
public record Costs(
        long makespan,
        long tardiness,
        long lateJobs,
        long flowTime,
        long setupTime,
        int changes,
        long unweightedTardiness,
        long pinBreach,
        long deadlineBreach,
        long slip,
        long waitBreach,
        long holdingTime) {
    public static final Comparator<Costs> BY_BREACHES = Comparator.comparingLong(Costs::waitBreach)
            .thenComparingLong(Costs::pinBreach)
            .thenComparingLong(Costs::deadlineBreach);

    public static Costs of(Shop shop, List<Operation> operations) {
        return of(shop, 0, operations);
    }

    /** As a schedule's own figures have them. */
    public static Costs of(Request request, Schedule schedule) {
        Figures figures = Figures.of(request.shop(), schedule.operations());
        ToLongFunction<Objective> value = objective -> figures.value(objective, request.margin());
        ToLongFunction<Breach.Kind> breach = kind -> schedule.breaches().stream()
                .filter(each -> each.kind() == kind)
                .mapToLong(Breach::by)
                .sum();
        return new Costs(
                schedule.makespan(),
                value.applyAsLong(Objective.TOTAL_TARDINESS),
                value.applyAsLong(Objective.LATE_JOBS),
                value.applyAsLong(Objective.FLOW_TIME),
                value.applyAsLong(Objective.SETUP_TIME),
                Objects.requireNonNullElse(schedule.changes(), 0),
                schedule.totalTardiness(),
                breach.applyAsLong(Breach.Kind.PIN),
                breach.applyAsLong(Breach.Kind.DEADLINE),
                Objects.requireNonNullElse(schedule.slip(), 0L),
                breach.applyAsLong(Breach.Kind.MAX_WAIT),
                value.applyAsLong(Objective.HOLDING_TIME));
    }

    public static Costs of(Shop shop, long margin, List<Operation> operations) {
        long holdingTime = 0;
        long makespan = 0;
        long tardiness = 0;
        long unweighted = 0;
        long lateJobs = 0;
        long flowTime = 0;
        long pinBreach = 0;
        long deadlineBreach = 0;
        long slip = 0;
        for (Job job : shop.jobs()) {
            long start = Long.MAX_VALUE;
            long end = 0;
            for (Operation operation : operations) {
                end = operation.job().equals(job.id()) ? Math.max(end, operation.end()) : end;
                start = operation.job().equals(job.id()) ? Math.min(start, operation.start()) : start;
                for (Pin pin : job.pinned()) {
                    if (pin.start() != null
                            && operation.job().equals(job.id())
                            && pin.machine().equals(operation.machine())
                            && Objects.equals(pin.step(), operation.step())) {
                        pinBreach += operation.start() - pin.start();
                    }
                }
            }
            deadlineBreach += job.deadline() == null ? 0 : Math.max(0, end - job.deadline());
            long promised = job.planned().stream()
                    .map(PlannedOperation::end)
                    .filter(Objects::nonNull)
                    .reduce(Math::max)
                    .orElse(end);
            slip += Math.max(0, end - promised);
            makespan = Math.max(makespan, end);
            flowTime += job.weight() * (end - job.release());
            holdingTime += job.weight() * (end - start + (job.due() == null ? 0 : Math.abs(job.due() - margin - end)));
            if (job.due() != null && end > job.due()) {
                tardiness += job.weight() * (end - job.due());
                unweighted += end - job.due();
                lateJobs += job.weight();
            }
        }
        long setupTime = 0;
        long waitBreach = 0;
        var loads = new HashSet<List<Object>>();
        for (Operation operation : operations) {
            setupTime += operation.setup() > 0 && loads.add(List.of(operation.machine(), operation.start()))
                    ? operation.setup()
                    : 0;
        }
        if (Plant.isProcessPlant(shop)) {
            waitBreach = Transfer.of(Plant.of(shop), operations).stream()
                    .mapToLong(Transfer::overdue)
                    .sum();
        }
        return new Costs(
                makespan,
                tardiness,
                lateJobs,
                flowTime,
                setupTime,
                changes(shop, operations),
                unweighted,
                pinBreach,
                deadlineBreach,
                slip,
                waitBreach,
                holdingTime);
    }

    public long of(Objective objective) {
        return switch (objective) {
            case MAKESPAN -> makespan;
            case TOTAL_TARDINESS -> tardiness;
            case LATE_JOBS -> lateJobs;
            case FLOW_TIME -> flowTime;
            case SETUP_TIME -> setupTime;
            case HOLDING_TIME -> holdingTime;
        };
    }

    /** The request's whole ranking, better first, at this cost of a change. */
    public static Comparator<Costs> ranking(Request request, double changeCost) {
        Comparator<Costs> order = BY_BREACHES
                .thenComparingDouble(score -> (double) score.of(request.objective()) + changeCost * score.changes)
                .thenComparingInt(Costs::changes)
                .thenComparingLong(Costs::slip);
        for (Objective objective : request.ranking()) {
            ToLongFunction<Costs> value = score -> score.of(objective);
            order = order.thenComparingLong(value);
        }
        return order;
    }

    private static int changes(Shop shop, List<Operation> operations) {
        if (shop.jobs().stream().allMatch(job -> job.planned().isEmpty())) {
            return 0;
        }
        record Stayed(PlannedOperation entry, int longestChain) {}
        var stayed = new ArrayList<Stayed>();
        int planned = 0;
        for (Operation operation : operations.stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .toList()) {
            PlannedOperation entry = operation.end() > operation.start() ? entry(shop, operation) : null;
            planned += entry == null ? 0 : 1;
            if (entry != null && entry.machine().equals(operation.machine())) {
                int before = stayed.stream()
                        .filter(other ->
                                other.entry.machine().equals(entry.machine()) && other.entry.start() <= entry.start())
                        .mapToInt(Stayed::longestChain)
                        .reduce(0, Math::max);
                stayed.add(new Stayed(entry, before + 1));
            }
        }
        // A machine has one chain of each length up to its longest.
        return planned
                - (int) stayed.stream()
                        .map(one -> List.of(one.entry.machine(), one.longestChain))
                        .distinct()
                        .count();
    }

    private static @Nullable PlannedOperation entry(Shop shop, Operation operation) {
        return shop.jobs().stream()
                .filter(job -> job.id().equals(operation.job()))
                .flatMap(job -> job.planned().stream())
                .filter(entry -> Objects.equals(entry.step(), operation.step())
                        && (entry.step() != null || isIn(shop, operation.stage(), entry.machine())))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private static boolean isIn(Shop shop, String stage, String machine) {
        return shop.stages().stream()
                .filter(listed -> listed.name().equals(stage))
                .map(Stage::machines)
                .flatMap(List::stream)
                .anyMatch(listed -> listed.name().equals(machine));
    }
}
