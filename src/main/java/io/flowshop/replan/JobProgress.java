package io.flowshop.replan;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far one job has come: the first operations of its route are finished, the next are fixed, and the rest are open. */
final class JobProgress {
    final Route route;

    /** The job's operations in the schedule. */
    final List<Operation> scheduled;

    /** The finished and the fixed work: one for each of the first operations. */
    final List<Commitment> steps = new ArrayList<>();

    /** Open operations whose setups have begun. */
    final List<Commitment> setupsAhead = new ArrayList<>();

    private final long now;
    private boolean reopened;

    /** Work that was cut short after its setup, and so left its machine set up for this job's family. */
    private @Nullable Commitment abandoned;

    JobProgress(Route route, long now, List<Operation> scheduled) {
        this.route = route;
        this.now = now;
        this.scheduled = scheduled;
    }

    List<Commitment> finished() {
        int count = 0;
        while (count < steps.size() && steps.get(count).end() <= now) {
            count++;
        }
        return steps.subList(0, count);
    }

    List<Commitment> fixed() {
        return steps.subList(finished().size(), steps.size());
    }

    int openOperations() {
        return route.size() - steps.size();
    }

    boolean isFinished() {
        return finished().size() == route.size();
    }

    /** Whether the job has been at a machine, so that those which it comes after no longer matter. */
    boolean hasBegun() {
        return !steps.isEmpty() && steps.get(0).hasTakenJob(now);
    }

    boolean wasReopened() {
        return reopened;
    }

    /** The last finished step, if its wait still runs and the job has not gone on regardless. */
    @Nullable
    Commitment waiting() {
        int done = finished().size();
        boolean hasGoneOn = done < steps.size() && steps.get(done).hasTakenJob(now);
        return done > 0 && !hasGoneOn && steps.get(done - 1).handover() > now ? steps.get(done - 1) : null;
    }

    /** Opens a step that stopped at the given time, and all after it, and returns them. Their setups ahead go on. */
    List<Commitment> reopen(Commitment step, long stoppedAt) {
        List<Commitment> tail = steps.subList(steps.indexOf(step), steps.size());
        List<Commitment> opened = List.copyOf(tail);
        tail.clear();
        opened.stream().filter(each -> each.isSetupAhead(now)).forEach(setupsAhead::add);
        long stop = Math.min(now, stoppedAt);
        abandoned = step.start() < stop && step.work().setupEnd() <= stop ? step : null;
        reopened = true;
        return opened;
    }

    /** The steps that decide what a machine is set up for, before its fixed work. */
    Stream<Commitment> setupsDone() {
        return Stream.of(finished().stream(), Stream.ofNullable(abandoned), setupsAhead.stream())
                .flatMap(part -> part)
                .filter(Commitment::takesTime);
    }

    /** The job with only its fixed work, to be checked against other jobs'. */
    Job fixedPart() {
        return route.job()
                .withOptions(route.options(finished().size(), steps.size()))
                .withFixed(fixed().stream().map(Commitment::asFixed).toList())
                .withAfter(List.of());
    }
}
