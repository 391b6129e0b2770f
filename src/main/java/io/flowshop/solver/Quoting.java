package io.flowshop.solver;

import io.flowshop.model.Breach;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Question;
import io.flowshop.model.Quote;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.solver.bounds.Bounds;
import io.flowshop.solver.construct.Repair;
import io.flowshop.solver.portfolio.SearchLog;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.validation.ResultLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the question {@code QUOTE}. The enquiries first take the gaps of the plan in force. Two searches then bring them forward, as
 * ordinary requests in which nothing else counts, and in which deadlines guard the other jobs.
 */
final class Quoting {
    private final Request request;
    private final Problem problem;
    private final Function<Request, Result> solver;
    private final List<Diagnostic> warnings;

    /** By job, in the plan in force. */
    private Map<String, Long> endsBefore = Map.of();

    Quoting(Request request, Problem problem, Function<Request, Result> solver, List<Diagnostic> warnings) {
        this.request = request;
        this.problem = problem;
        this.solver = solver;
        this.warnings = new ArrayList<>(warnings);
    }

    Result answer(SearchLog log) {
        boolean hasOthers = IntStream.range(0, problem.jobs())
                .anyMatch(job -> !problem.job(job).enquiry());
        if (hasOthers && problem.planned().tasks() == 0) {
            return answerOnFreshPlan();
        }
        Start start = Start.of(problem, layout -> new Start(layout, Repair.intoGaps(layout), null));
        Plan plan = start.plan();
        if (plan.makespan() > Limits.latestTime(request.shop())) {
            return Solver.rejected(request, List.of(ResultLimits.pastLatestTime(request.shop())), warnings);
        }
        Bounds bounds = Bounds.of(start.problem());
        Result checked = ProvenPlan.toResult(
                Stream.of(new ProvenPlan(start.problem(), plan, bounds, false, null)), log, warnings);
        if (checked.schedule() == null) {
            return checked;
        }
        Schedule gaps = checked.schedule();
        endsBefore = ends(gaps);
        Schedule harmless = search(gaps, true);
        Schedule first = search(harmless, false);
        return new Claims(start.problem(), bounds, bounds.makespan().bottleneck(), false)
                .about(
                        problem.plant(),
                        harmless.operations(),
                        request.algorithm().name(),
                        null,
                        warnings)
                .withQuotes(List.of(
                        quote(Quote.Kind.GAPS, gaps),
                        quote(Quote.Kind.HARMLESS, harmless),
                        quote(Quote.Kind.FIRST, first)));
    }

    /** Without a plan in force, the other jobs get one first. */
    private Result answerOnFreshPlan() {
        Set<String> enquiries =
                request.shop().jobs().stream().filter(Job::enquiry).map(Job::id).collect(Collectors.toSet());
        List<Job> others = request.shop().jobs().stream()
                .filter(job -> !job.enquiry())
                .map(job -> job.withAfter(job.after().stream()
                        .filter(part -> !enquiries.contains(part))
                        .toList()))
                .toList();
        Result fresh = solver.apply(inHalfTheTime(withJobs(others)).withQuestion(Question.PLAN));
        if (fresh.schedule() == null) {
            return fresh;
        }
        Map<String, List<PlannedOperation>> queues = fresh.schedule().operations().stream()
                .collect(Collectors.groupingBy(
                        Operation::job,
                        Collectors.mapping(done -> PlannedOperation.of(done).withEnd(null), Collectors.toList())));
        Result quoted = solver.apply(inHalfTheTime(withJobs(request.shop().jobs().stream()
                .map(job -> job.withPlanned(queues.getOrDefault(job.id(), List.of())))
                .toList())));
        if (quoted.schedule() == null) {
            return quoted;
        }
        Bounds bounds = Bounds.of(problem);
        return new Claims(problem, bounds, bounds.makespan().bottleneck(), false)
                .about(problem.plant(), quoted.schedule().operations(), quoted.algorithm(), null, warnings)
                .withQuotes(quoted.quotes());
    }

    /** A schedule in which the enquiries end sooner than in the known one, or else that one. */
    private Schedule search(Schedule known, boolean isHarmless) {
        long soonest = IntStream.range(0, problem.jobs())
                .filter(job -> problem.job(job).enquiry())
                .mapToLong(problem::endAlone)
                .max()
                .orElse(0);
        if (end(known) <= soonest) {
            return known;
        }
        List<Job> jobs = request.shop().jobs().stream()
                .map(job -> job.enquiry()
                        ? job.withWeight(1).withDue(soonest).withDeadline(null).withPlanned(List.of())
                        : job.withDue(null).withDeadline(latestEnd(job, isHarmless)))
                .toList();
        Result result = solver.apply(inHalfTheTime(withJobs(jobs))
                .withQuestion(Question.PLAN)
                .withObjective(Objective.TOTAL_TARDINESS)
                .withThenBy(List.of())
                .withChangeCost(0.0));
        result.warnings().stream()
                .filter(warning -> warning.code().equals(Code.SEARCH_FAULT.name()))
                .forEach(warnings::add);
        Schedule found = result.schedule();
        boolean isBetter = found != null
                && end(found) < end(known)
                && found.breaches().stream().allMatch(breach -> isNoWorse(breach, known));
        return isBetter ? Objects.requireNonNull(found) : known;
    }

    /** What is late already may stay as late. */
    private @Nullable Long latestEnd(Job job, boolean isHarmless) {
        return Stream.of(job.deadline(), isHarmless ? job.due() : null)
                .filter(Objects::nonNull)
                .map(limit -> Math.max(limit, endsBefore.getOrDefault(job.id(), 0L)))
                .min(Long::compare)
                .orElse(null);
    }

    private static boolean isNoWorse(Breach breach, Schedule known) {
        return breach.kind() != Breach.Kind.DEADLINE
                && known.breaches().stream()
                        .anyMatch(old -> old.kind() == breach.kind()
                                && old.job().equals(breach.job())
                                && Objects.equals(old.step(), breach.step())
                                && old.by() >= breach.by());
    }

    private Quote quote(Quote.Kind kind, Schedule schedule) {
        Map<String, Long> ends = ends(schedule);
        var harmed = new ArrayList<Quote.Harm>();
        for (Job job : request.shop().jobs()) {
            Long due = job.due();
            long by = job.enquiry() || due == null
                    ? 0
                    : ends.getOrDefault(job.id(), 0L) - Math.max(due, endsBefore.getOrDefault(job.id(), 0L));
            if (by > 0) {
                harmed.add(new Quote.Harm(job.id(), by));
            }
        }
        return new Quote(kind, end(schedule), harmed);
    }

    private long end(Schedule schedule) {
        Map<String, Long> ends = ends(schedule);
        return request.shop().jobs().stream()
                .filter(Job::enquiry)
                .mapToLong(job -> ends.getOrDefault(job.id(), problem.now()))
                .max()
                .orElse(problem.now());
    }

    private static Map<String, Long> ends(Schedule schedule) {
        return schedule.operations().stream().collect(Collectors.toMap(Operation::job, Operation::end, Math::max));
    }

    private Request withJobs(List<Job> jobs) {
        return request.withShop(request.shop().withJobs(jobs)).withResultVersion(Limits.MAX_RESULT_VERSION);
    }

    private static Request inHalfTheTime(Request request) {
        Long limit = request.timeLimitMs();
        return limit == null ? request : request.withTimeLimit(Duration.ofMillis((limit + 1) / 2));
    }
}
