package io.flowshop.replan;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes down what is left of a shop's jobs, and what its machines are set up for. */
record NextShop(Plant plant, long now, Carry carry) {
    Shop of(List<JobProgress> jobs) {
        Set<String> awaited = jobs.stream()
                .filter(each -> !each.hasBegun())
                .flatMap(each -> each.route.job().after().stream())
                .collect(Collectors.toSet());
        // A finished job stays while its last wait still delays another.
        List<JobProgress> remaining = jobs.stream()
                .filter(each -> !each.isFinished() || (each.waiting() != null && awaited.contains(each.route.id())))
                .toList();
        Set<String> ids = remaining.stream().map(each -> each.route.id()).collect(Collectors.toSet());
        Shop shop = withFamilies(jobs);
        return shop.withNow(carry == Carry.RELEASES ? shop.now() : Math.max(now, shop.now()))
                .withJobs(remaining.stream().map(each -> rest(each, ids)).toList());
    }

    private Shop withFamilies(List<JobProgress> jobs) {
        Map<String, Commitment> lastSetUp = jobs.stream()
                .flatMap(JobProgress::setupsDone)
                .collect(Collectors.toMap(
                        Commitment::machine, step -> step, (one, other) -> one.start() > other.start() ? one : other));
        return Plant.withEachMachine(plant.shop(), machine -> {
            Commitment last = lastSetUp.get(machine.name());
            return last == null ? machine : machine.withInitialFamily(last.family());
        });
    }

    private Job rest(JobProgress progress, Set<String> remaining) {
        Job job = progress.route.job();
        var options = new ArrayList<>(progress.route.options(progress.finished().size(), progress.route.size()));
        var fixed = new ArrayList<>(
                progress.fixed().stream().map(Commitment::asFixed).toList());
        Commitment waiting = progress.waiting();
        if (waiting != null) {
            // Work of no length needs nothing and sets no family, so it carries just the wait.
            Option done = waiting.option();
            options.add(0, Option.of(done.machine(), 0).withStep(done.step()).withWaitTime(done.waitTime()));
            fixed.add(0, new FixedOperation(done.machine(), waiting.end(), 0, done.step()));
        }
        // Open work after fixed work starts after now by itself.
        boolean movesUp = carry == Carry.RELEASES && fixed.isEmpty();
        List<String> after = progress.hasBegun() ? List.of() : job.after();
        return job.withOptions(options)
                .withFixed(fixed)
                .withRelease(movesUp ? Math.max(job.release(), now) : job.release())
                .withAfter(after.stream().filter(remaining::contains).toList())
                .withPlanned(carry == Carry.PLAN ? planned(progress) : List.of());
    }

    private List<PlannedOperation> planned(JobProgress job) {
        int finished = job.finished().size();
        var planned = new ArrayList<PlannedOperation>();
        for (Operation each : job.scheduled) {
            if (job.route.indexOf(each) >= finished) {
                // Once a setup has begun, the run is what is left to plan.
                boolean isSetUp = job.setupsAhead.stream()
                        .anyMatch(step -> step.machine().equals(each.machine()) && step.start() == each.start());
                long start = isSetUp ? plant.work(each).runStart() : each.start();
                planned.add(new PlannedOperation(each.machine(), start, each.step(), null, each.variant()));
            }
        }
        return planned;
    }
}
