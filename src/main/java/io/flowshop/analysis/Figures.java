package io.flowshop.analysis;

import io.flowshop.model.Breach;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Batches;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What a feasible schedule scores. A job that is wholly done counts in nothing. A sum that a long cannot hold is {@link Long#MAX_VALUE}. */
public final class Figures {
    private final Plant plant;
    private final Shop shop;
    private final List<Operation> operations;

    /** By job, once one is asked for. */
    private final Map<String, Operation> lastOperations = new HashMap<>();

    private long makespan;

    private Figures(Plant plant, List<Operation> operations) {
        this.plant = plant;
        this.operations = operations;
        shop = plant.shop();
        for (Operation operation : operations) {
            makespan = Math.max(makespan, operation.end());
        }
    }

    public static Figures of(Shop shop, List<Operation> operations) {
        return new Figures(Plant.of(shop), operations);
    }

    /** The same, for a caller who has the shop's plant at hand, with the routes and shifts that it has worked out. */
    public static Figures of(Plant plant, List<Operation> operations) {
        return new Figures(plant, operations);
    }

    public long makespan() {
        return makespan;
    }

    /** When the job's last operation ends; 0 if it is wholly done. */
    public long end(Job job) {
        Operation last = last(job);
        return last == null ? 0 : last.end();
    }

    private @Nullable Operation last(Job job) {
        if (lastOperations.isEmpty()) {
            operations.forEach(operation -> lastOperations.merge(
                    operation.job(), operation, (one, other) -> other.end() < one.end() ? one : other));
        }
        return lastOperations.get(job.id());
    }

    /** Takes the request's margin, which only {@link Objective#HOLDING_TIME} depends on. */
    public long value(Objective objective, long margin) {
        return switch (objective) {
            case MAKESPAN -> makespan;
            case TOTAL_TARDINESS -> sum(Job::weight, this::tardiness);
            case LATE_JOBS -> sum(Job::weight, job -> Math.min(1, tardiness(job)));
            case FLOW_TIME -> sum(Job::weight, job -> last(job) == null ? 0 : end(job) - job.release());
            case SETUP_TIME -> setupTime();
            case HOLDING_TIME -> holdingTime(margin);
        };
    }

    private long setupTime() {
        long sum = 0;
        for (Operation load : Batches.asOne(plant, operations)) {
            sum = plus(sum, 1, load.setup());
        }
        return sum;
    }

    private long holdingTime(long margin) {
        var starts = new HashMap<String, Long>();
        operations.forEach(operation -> starts.merge(operation.job(), operation.start(), Math::min));
        return sum(Job::weight, job -> {
            Long first = starts.get(job.id());
            Long due = job.due();
            long began = first == null || plant.floor().hasStarted(job) ? shop.now() : first;
            return first == null ? 0 : plus(end(job) - began, 1, due == null ? 0 : Math.abs(due - margin - end(job)));
        });
    }

    /** Unweighted. */
    public long totalTardiness() {
        return sum(job -> 1, this::tardiness);
    }

    /** The fewest planned operations to lift out and put elsewhere to get these queues; null without a plan in force. */
    public @Nullable Integer changes() {
        return PlanInForce.isGiven(shop) ? PlanInForce.moved(plant, operations).size() : null;
    }

    /** The sum of how much later each job ends than its latest planned end; null if no job has one. */
    public @Nullable Long slip() {
        Long slip = null;
        for (Job job : shop.jobs()) {
            Long promised = PlannedEnds.promised(job);
            if (promised != null) {
                slip = plus(slip == null ? 0 : slip, 1, last(job) == null ? 0 : Math.max(0, end(job) - promised));
            }
        }
        return slip;
    }

    /** By kind, and then the largest first. Nothing is proven of them. */
    public List<Breach> breaches() {
        var breaches = new ArrayList<Breach>();
        boolean hasPins = false;
        for (Job job : shop.jobs()) {
            hasPins |= !job.pinned().isEmpty() || !job.fixed().isEmpty();
            Long deadline = job.deadline();
            Operation last = deadline == null ? null : last(job);
            if (deadline != null && last != null && last.end() > deadline) {
                breaches.add(breach(Breach.Kind.DEADLINE, last, last.end() - deadline));
            }
        }
        for (Operation operation : hasPins ? operations : List.<Operation>of()) {
            Route route = plant.route(operation.job());
            long pinned = plant.floor().pinnedStart(route, route.indexOf(operation));
            if (pinned > Long.MIN_VALUE && operation.start() > pinned) {
                breaches.add(breach(Breach.Kind.PIN, operation, operation.start() - pinned));
            }
        }
        for (Transfer transfer : Transfer.of(plant, operations)) {
            if (transfer.overdue() > 0) {
                breaches.add(breach(Breach.Kind.MAX_WAIT, transfer.to(), transfer.overdue()));
            }
        }
        breaches.sort(Comparator.comparing(Breach::kind).thenComparingLong(breach -> -breach.by()));
        return breaches;
    }

    private static Breach breach(Breach.Kind kind, Operation operation, long by) {
        return new Breach(kind, operation.job(), operation.step(), by, operation.machine(), 0);
    }

    /** The latest first, without their causes. */
    public List<LateJob> lateJobs() {
        var late = new ArrayList<LateJob>();
        for (Job job : shop.jobs()) {
            Long due = job.due();
            if (due != null && tardiness(job) > 0) {
                late.add(new LateJob(job.id(), due, end(job), List.of()));
            }
        }
        late.sort(Comparator.comparingLong(LateJob::tardiness).reversed());
        return late;
    }

    /** The latest first. This takes about as long as the feasibility check, unless no job is late. */
    public List<LateJob> lateJobsWithCauses() {
        List<LateJob> late = lateJobs();
        return late.isEmpty() ? late : LatenessCauses.added(plant, operations, late);
    }

    private long tardiness(Job job) {
        Long due = job.due();
        return due == null || last(job) == null || end(job) <= due
                ? 0
                : plus(Math.max(0, -due), 1, end(job) - Math.max(0, due));
    }

    private long sum(ToLongFunction<Job> weight, ToLongFunction<Job> part) {
        long sum = 0;
        for (Job job : shop.jobs()) {
            sum = plus(sum, weight.applyAsLong(job), part.applyAsLong(job));
        }
        return sum;
    }

    private static long plus(long sum, long weight, long part) {
        return weight > 0 && part > (Long.MAX_VALUE - Math.max(0, sum)) / weight ? Long.MAX_VALUE : sum + weight * part;
    }
}
