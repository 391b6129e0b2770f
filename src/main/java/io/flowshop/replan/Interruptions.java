package io.flowshop.replan;

import static io.flowshop.text.Wording.quote;

import io.flowshop.calendar.Level;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import io.flowshop.plant.Work.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongFunction;

/**
 * Brings started and fixed work in line with the news. On a pausable machine, work that downtime or a lack of resources
 * cuts short resumes. Elsewhere it is opened again, and so is all that relied on it.
 */
final class Interruptions {
    private final Plant given;
    private final List<JobProgress> jobs;

    private final long now;
    private final LongFunction<String> clock;
    private final List<Diagnostic> notes;

    /** The given one, less what setups ahead take. */
    private Plant plant;

    private boolean changed;

    Interruptions(Plant plant, List<JobProgress> jobs, long now, LongFunction<String> clock, List<Diagnostic> notes) {
        given = plant;
        this.plant = plant;
        this.jobs = jobs;

        this.now = now;
        this.clock = clock;
        this.notes = notes;
    }

    /** Returns the plant in which the work that is left can be fixed. */
    Plant settle() {
        do {
            changed = false;
            jobs.forEach(job -> job.setupsAhead.replaceAll(step -> step.with(layOut(given, step))));
            plant = lessSetupsAhead();
            jobs.forEach(job -> job.steps.replaceAll(this::resumed));
            if (!dropSetupsCutShort()) {
                jobs.forEach(this::reopenForDowntime);
                reopenBehindDelays();
                for (int index : given.precedence().order()) {
                    reopenUnready(index);
                }
            }
        } while (changed || reopenForResources());
        jobs.forEach(this::noteWhatGoesOn);
        return plant;
    }

    /** A setup that has begun ahead of its job is finished. Its run is open, so its machine and crew are taken by downtime. */
    private Plant lessSetupsAhead() {
        var taken = new HashMap<String, List<Window>>();
        var held = new HashMap<String, List<Withdrawal>>();
        List<Commitment> begun =
                jobs.stream().flatMap(job -> job.setupsAhead.stream()).toList();
        for (Commitment step : begun) {
            Work setup = step.work().setup();
            if (setup.end() > now) {
                add(taken, step.machine(), new Window(now, setup.end()));
            }
            for (Span span : setup.spans()) {
                span.demands().forEach((resource, units) -> {
                    if (units > 0 && span.end() > now) {
                        add(held, resource, new Withdrawal(Math.max(now, span.start()), span.end(), units));
                    }
                });
            }
        }
        return taken.isEmpty() ? given : Plant.of(Changes.withDowntime(given.shop(), taken, held));
    }

    private static <T> void add(Map<String, List<T>> lists, String name, T item) {
        lists.computeIfAbsent(name, unused -> new ArrayList<>()).add(item);
    }

    private Commitment resumed(Commitment step) {
        boolean mayPause = step.station().isPausable()
                && (step.end() > now || firstStop(step).isPresent());
        return mayPause ? step.with(layOut(plant, step)) : step;
    }

    private static Work layOut(Plant plant, Commitment step) {
        return plant.work(step.option(), step.start(), step.setup());
    }

    /** Finished work may have run in overtime, but not while its machine was down. */
    private OptionalLong firstStop(Commitment step) {
        Level open = step.end() > now ? plant.open(step.station()) : plant.inService(step.station());
        return step.end() > plant.latestTime()
                ? OptionalLong.of(Math.max(now, step.start()))
                : step.work().firstClosed(open);
    }

    private boolean dropSetupsCutShort() {
        Map<String, List<Commitment>> queues = queues();
        for (JobProgress job : jobs) {
            for (Commitment step : List.copyOf(job.setupsAhead)) {
                Work setup = step.work().setup();
                boolean isBehindOtherWork = queues.getOrDefault(step.machine(), List.of()).stream()
                        .anyMatch(other -> other.start() < setup.end() && setup.start() < other.end());
                if (isBehindOtherWork
                        || setup.end() > given.latestTime()
                        || setup.firstClosed(given.open(step.station())).isPresent()) {
                    job.setupsAhead.remove(step);
                    note("WORK_RESTARTS", step, "starts again: its setup is cut short");
                    changed = true;
                }
            }
        }
        return changed;
    }

    private void reopenForDowntime(JobProgress job) {
        for (Commitment step : job.steps) {
            OptionalLong stop = firstStop(step);
            if (stop.isPresent()) {
                String why = step.station()
                        .downtimeAt(stop.getAsLong())
                        .map(down -> "the machine is down " + span(down.start(), down.end()))
                        .orElse("the machine cannot work at " + clock.apply(stop.getAsLong()));
                reopen(step, stop.getAsLong(), why);
                return;
            }
        }
    }

    private void reopenBehindDelays() {
        for (List<Commitment> queue : queues().values()) {
            Commitment delayed = null;
            for (Commitment step : queue) {
                if (!jobOf(step).steps.contains(step)) {
                    continue;
                }
                if (delayed != null && step.start() < delayed.end()) {
                    String other = quote(delayed.route().id());
                    reopen(step, step.start(), "job " + other + " has the machine until " + clock.apply(delayed.end()));
                } else if (step.isDelayed()) {
                    delayed = step;
                }
            }
        }
    }

    /** Each machine's work that takes time, by start. */
    private Map<String, List<Commitment>> queues() {
        var queues = new LinkedHashMap<String, List<Commitment>>();
        for (JobProgress job : jobs) {
            job.steps.stream().filter(Commitment::takesTime).forEach(step -> add(queues, step.machine(), step));
        }
        queues.values().forEach(queue -> queue.sort(Comparator.comparingLong(Commitment::start)));
        return queues;
    }

    /** Opens the first step for which the job is no longer ready in time, or whose setup is all that has begun. */
    private void reopenUnready(int index) {
        JobProgress job = jobs.get(index);
        Job order = job.route.job();
        for (int place = 0; place < job.steps.size(); place++) {
            Commitment step = job.steps.get(place);
            var before = new ArrayList<Commitment>(job.steps.subList(Math.max(0, place - 1), place));
            for (int other : place == 0 ? given.precedence().predecessors(index) : new int[0]) {
                JobProgress predecessor = jobs.get(other);
                if (predecessor.openOperations() > 0) {
                    requireReasonToWait(step, predecessor);
                    reopen(step, step.start(), "job " + quote(predecessor.route.id()) + " comes first");
                    return;
                }
                before.add(predecessor.steps.get(predecessor.steps.size() - 1));
            }
            long ready = order.release();
            for (Commitment earlier : before) {
                if (earlier.isDelayed() && step.needsJobAt() < earlier.handover()) {
                    reopen(step, step.start(), "the job is not ready until " + clock.apply(earlier.handover()));
                    return;
                }
                ready = Math.max(ready, earlier.handover());
            }
            if (ready > now && place >= order.fixed().size() && step.isSetupAhead(now) && needsNoSecondSetup(step)) {
                reopen(step, step.start(), "the job is not ready");
                return;
            }
        }
    }

    /** Otherwise the operation stays fixed as a whole, where it can. */
    private static boolean needsNoSecondSetup(Commitment step) {
        return step.station().setups().between(step.family(), step.family()) == 0;
    }

    private void requireReasonToWait(Commitment step, JobProgress predecessor) {
        if (!predecessor.wasReopened() && !step.isSetupAhead(now)) {
            throw new IllegalArgumentException(step.name() + " has started or is fixed, but comes after job "
                    + quote(predecessor.route.id()) + ", which has work left to plan at " + clock.apply(now)
                    + ". Correct the schedule, or take that job out of 'after'.");
        }
    }

    /** Opens the youngest work of the first shortage, which wastes the least. Returns false if there is none. */
    private boolean reopenForResources() {
        List<JobProgress> active =
                jobs.stream().filter(job -> !job.fixed().isEmpty()).toList();
        List<Commitment> steps =
                active.stream().flatMap(job -> job.fixed().stream()).toList();
        Shop fixedWork = plant.shop()
                .withJobs(active.stream().map(JobProgress::fixedPart).toList());
        List<Diagnostic> violations = Feasibility.violations(
                fixedWork, steps.stream().map(Commitment::asOperation).toList(), clock);
        if (violations.isEmpty()) {
            return false;
        }
        Diagnostic first = violations.get(0);
        if (!first.code().equals(Feasibility.OVER_CAPACITY)) {
            throw new IllegalArgumentException("The work that has started breaks the request. " + first.message());
        }
        int index = Feasibility.operationOf(first).orElseThrow();
        reopen(steps.get(index), now, "too little is left of the resources that it holds");
        return true;
    }

    private JobProgress jobOf(Commitment step) {
        return jobs.get(step.route().number());
    }

    private void reopen(Commitment first, long stoppedAt, String why) {
        for (Commitment step : jobOf(first).reopen(first, stoppedAt)) {
            String reason = step.equals(first) ? why : "its work on " + quote(first.machine()) + " comes first";
            if (step.start() >= now) {
                note("FIXED_WORK_FREED", step, "is no longer fixed: " + reason);
            } else if (!step.isSetupAhead(now)) {
                note("WORK_RESTARTS", step, "starts again: " + reason);
            }
        }
        changed = true;
    }

    private void noteWhatGoesOn(JobProgress job) {
        for (Commitment step : job.steps) {
            if (step.end() != step.plannedEnd()) {
                note("WORK_RESUMES", step, "pauses while it cannot work, and now ends at " + clock.apply(step.end()));
            }
        }
        for (Commitment step : job.setupsAhead) {
            String kept = "keeps the setup that has begun. It ends at "
                    + clock.apply(step.work().setupEnd());
            note("SETUP_KEPT", step, kept + ", and the run is planned anew");
        }
    }

    private void note(String code, Commitment step, String what) {
        notes.add(new Diagnostic(
                code, "jobs", step.name() + ", planned " + span(step.start(), step.plannedEnd()) + ", " + what + "."));
    }

    private String span(long start, long end) {
        return "from " + clock.apply(start) + " to " + clock.apply(end);
    }
}
