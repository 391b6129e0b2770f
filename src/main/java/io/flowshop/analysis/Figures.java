package io.flowshop.analysis;

import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What a feasible schedule scores. A sum that a long cannot hold is {@link Long#MAX_VALUE}. */
public final class Figures {
    private final Shop shop;
    private final List<Operation> operations;

    /** By job, once one is asked for. */
    private final Map<String, Long> ends = new HashMap<>();

    /** Made when it is first needed, unless it is given. */
    private @Nullable Plant plant;

    private long makespan;
    private long setupTime;

    private Figures(Shop shop, @Nullable Plant plant, List<Operation> operations) {
        this.plant = plant;
        this.shop = shop;
        this.operations = operations;
        for (Operation operation : operations) {
            makespan = Math.max(makespan, operation.end());
            setupTime = plus(setupTime, 1, operation.setup());
        }
    }

    public static Figures of(Shop shop, List<Operation> operations) {
        return new Figures(shop, null, operations);
    }

    /** The same, for a caller who has the shop's plant at hand, with the routes and shifts that it has worked out. */
    public static Figures of(Plant plant, List<Operation> operations) {
        return new Figures(plant.shop(), plant, operations);
    }

    public long makespan() {
        return makespan;
    }

    /** When the job's last operation ends. */
    public long end(Job job) {
        if (ends.isEmpty()) {
            operations.forEach(operation -> ends.merge(operation.job(), operation.end(), Math::max));
        }
        return ends.getOrDefault(job.id(), 0L);
    }

    public long value(Objective objective) {
        return switch (objective) {
            case MAKESPAN -> makespan;
            case TOTAL_TARDINESS -> sum(Job::weight, this::tardiness);
            case LATE_JOBS -> sum(Job::weight, job -> Math.min(1, tardiness(job)));
            case FLOW_TIME -> sum(Job::weight, job -> end(job) - job.release());
            case SETUP_TIME -> setupTime;
        };
    }

    /** Unweighted. */
    public long totalTardiness() {
        return sum(job -> 1, this::tardiness);
    }

    /** The fewest planned operations to lift out and put elsewhere to get these queues; null without a plan in force. */
    public @Nullable Integer changes() {
        return PlanInForce.isGiven(shop)
                ? new PlanInForce(plant()).moved(operations).size()
                : null;
    }

    /** The latest first, without their causes. */
    public List<LateJob> lateJobs() {
        var late = new ArrayList<LateJob>();
        for (Job job : shop.jobs()) {
            Long due = job.due();
            if (due != null && end(job) > due) {
                late.add(new LateJob(job.id(), due, end(job), List.of()));
            }
        }
        late.sort(Comparator.comparingLong(LateJob::tardiness).reversed());
        return late;
    }

    /** The latest first. This takes about as long as the feasibility check, unless no job is late. */
    public List<LateJob> lateJobsWithCauses() {
        List<LateJob> late = lateJobs();
        return late.isEmpty() ? late : LatenessCauses.added(plant(), operations, late);
    }

    private Plant plant() {
        if (plant == null) {
            plant = Plant.of(shop);
        }
        return plant;
    }

    private long tardiness(Job job) {
        Long due = job.due();
        return due == null || end(job) <= due ? 0 : plus(Math.max(0, -due), 1, end(job) - Math.max(0, due));
    }

    private long sum(ToLongFunction<Job> weight, ToLongFunction<Job> part) {
        long sum = 0;
        for (Job job : shop.jobs()) {
            sum = plus(sum, weight.applyAsLong(job), part.applyAsLong(job));
        }
        return sum;
    }

    private static long plus(long sum, long weight, long part) {
        return weight > 0 && part > (Long.MAX_VALUE - sum) / weight ? Long.MAX_VALUE : sum + weight * part;
    }
}
