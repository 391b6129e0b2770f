package io.flowshop.solver.rules;

import io.flowshop.model.Algorithm;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.rules.profile.SegmentList;
import java.util.List;

/** RM1 to RM4: parallel machines with resources, then one machine without. */
final class RmRule {
    private RmRule() {}

    static Plan schedule(Problem problem, Algorithm rule, long seed) {
        var timetable = new Timetable(problem);
        var choice = new MachineChoice(problem, new Shares(problem), timetable, rule, seed);

        // 1. List the jobs by Johnson's rule. The sort is stable, so † jobs that tie keep request order.
        List<TwoStageJob> jobs = TwoStageJob.listOf(problem);
        jobs.sort(TwoStageJob::johnsonOrder);

        // 2. In list order, pick each job's machine and place it.
        for (TwoStageJob job : jobs) {
            timetable.place(job.first(), choice.pick(job.first(), 0), SegmentList.ORIGIN);
        }

        // 3. Stage 2 takes the jobs in order of stage-1 completion († ties in list order), each as soon as it can.
        jobs.sort((one, other) -> Long.compare(timetable.end(one.first()), timetable.end(other.first())));
        long free = 0;
        for (TwoStageJob job : jobs) {
            long ready = timetable.end(job.first());
            long start = job.s() == 0 ? ready : Math.max(ready, free);
            timetable.enter(job.second(), job.secondOption(), start);
            free = Math.max(free, start + job.s());
        }
        return timetable.toPlan();
    }
}
