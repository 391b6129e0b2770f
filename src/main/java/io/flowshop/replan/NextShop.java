package io.flowshop.replan;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes down what is left of a shop's jobs, and what its machines are set up for. */
final class NextShop {
    private final Plant plant;
    private final long now;
    private final Carry carry;

    /** The ids of the jobs that are not finished, or whose last wait still delays another. */
    private final Set<String> remaining = new HashSet<>();

    private NextShop(Plant plant, List<JobProgress> jobs, long now, Carry carry) {
        this.plant = plant;
        this.now = now;
        this.carry = carry;
        var awaited = new HashSet<String>();
        jobs.stream()
                .filter(job -> !job.hasBegun())
                .forEach(job -> awaited.addAll(job.job().after()));
        for (JobProgress job : jobs) {
            if (!job.isFinished()
                    || (job.waiting() != null && awaited.contains(job.job().id()))) {
                remaining.add(job.job().id());
            }
        }
    }

    static Shop of(Plant plant, List<JobProgress> jobs, long now, Carry carry) {
        Shop shop = plant.shop();
        var next = new NextShop(plant, jobs, now, carry);
        return withFamilies(shop, jobs)
                .withNow(carry == Carry.RELEASES ? shop.now() : Math.max(now, shop.now()))
                .withJobs(jobs.stream()
                        .filter(job -> next.remaining.contains(job.job().id()))
                        .map(next::rest)
                        .toList());
    }

    private static Shop withFamilies(Shop shop, List<JobProgress> jobs) {
        Map<String, Commitment> lastSetUp = new HashMap<>();
        jobs.stream()
                .flatMap(JobProgress::setupsDone)
                .forEach(step -> lastSetUp.merge(
                        step.machine(), step, (one, other) -> one.start() > other.start() ? one : other));
        return Plant.withEachMachine(shop, machine -> {
            Commitment last = lastSetUp.get(machine.name());
            return last == null ? machine : machine.withInitialFamily(last.family());
        });
    }

    private Job rest(JobProgress progress) {
        Job job = progress.job();
        var options = new ArrayList<Option>();
        var fixed = new ArrayList<FixedOperation>();
        Commitment waiting = progress.waiting();
        if (waiting != null) {
            // Work of no length needs nothing and sets no family, so it carries just the wait.
            Option done = waiting.option();
            options.add(Option.of(done.machine(), 0).withStep(done.step()).withWaitTime(done.waitTime()));
            fixed.add(new FixedOperation(done.machine(), waiting.end(), 0, done.step()));
        }
        options.addAll(progress.route()
                .options(progress.finished().size(), progress.route().size()));
        progress.fixed().forEach(step -> fixed.add(step.asFixed()));
        // Open work after fixed work starts after now by itself.
        boolean movesUp = carry == Carry.RELEASES && fixed.isEmpty();
        return job.withOptions(options)
                .withFixed(fixed)
                .withRelease(movesUp ? Math.max(job.release(), now) : job.release())
                .withAfter(job.after().stream()
                        .filter(id -> remaining.contains(id) && !progress.hasBegun())
                        .toList())
                .withPlanned(carry == Carry.PLAN ? planned(progress) : List.of());
    }

    private List<PlannedOperation> planned(JobProgress job) {
        Route route = job.route();
        int finished = job.finished().size();
        var planned = new ArrayList<PlannedOperation>();
        for (Operation operation : job.scheduled()) {
            if (route.indexOf(operation.machine(), operation.step()) >= finished) {
                // Once a setup has begun, the run is what is left to plan.
                boolean isSetUp = job.setupsAhead().stream()
                        .anyMatch(step ->
                                step.machine().equals(operation.machine()) && step.start() == operation.start());
                long start =
                        isSetUp ? new Work(operation.start(), plant.spans(operation)).runStart() : operation.start();
                planned.add(
                        new PlannedOperation(operation.machine(), start, operation.step(), null, operation.variant()));
            }
        }
        return planned;
    }
}
