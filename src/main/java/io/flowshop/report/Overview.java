package io.flowshop.report;

import io.flowshop.analysis.Utilisation;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Breach;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The headlines of a schedule: dates and late orders first. */
public final class Overview {
    private Overview() {}

    public static String name(Result result) {
        return result.requestId().isBlank() ? "(a request without an id)" : result.requestId();
    }

    /** What the status means for this result, in a phrase. */
    public static String verdict(Result result) {
        return switch (result.status()) {
            case OPTIMAL -> "no better schedule exists";
            case FEASIBLE -> "ready to run";
            case BREACHED ->
                result.scheduleOrThrow().breaches().stream().anyMatch(breach -> breach.kind() == Breach.Kind.MAX_WAIT)
                        ? "a longest wait is not kept"
                        : "a pin or a deadline is not kept";
            case REJECTED ->
                "the request has " + Quantities.count(result.errors().size(), "error");
            case FAILED -> "the fault is Flowshop's, not the request's";
        };
    }

    /** The size of the schedule and what made it. */
    public static String scope(Result result, int machines) {
        Schedule schedule = result.scheduleOrThrow();
        return Quantities.count(orders(schedule), "order") + ", "
                + Quantities.count(schedule.operations().size(), "operation") + ", "
                + Quantities.count(machines, "machine")
                + (result.algorithm() == null ? "" : ", scheduled by " + result.algorithm());
    }

    public static List<Figure> figures(Answer answer, Quantities quantities) {
        Schedule schedule = answer.result().scheduleOrThrow();
        var proof = Proof.of(answer);
        return Stream.of(
                        Optional.of(end(schedule.makespan(), quantities)),
                        lateOrders(answer, quantities),
                        changes(answer),
                        bottleneck(schedule).or(() -> busiest(answer)),
                        setups(schedule, quantities),
                        Optional.of(proof.figure(quantities)),
                        proof.tieBreaks(quantities),
                        saving(answer.result(), quantities))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The options that could give a better schedule than the request asked for. */
    public static List<String> hints(Answer answer) {
        Request request = answer.request();
        if (request == null || !isSearched(answer.result())) {
            return List.of();
        }
        Schedule schedule = answer.result().scheduleOrThrow();
        var hints = new ArrayList<String>();
        boolean mindsDueDates =
                request.objective() == Objective.TOTAL_TARDINESS || request.objective() == Objective.LATE_JOBS;
        if (!mindsDueDates && schedule.totalTardiness() > schedule.tardinessLowerBound()) {
            hints.add("Orders are late, and the objective was " + request.objective()
                    + ". --objective TOTAL_TARDINESS puts due dates first.");
        }
        if (request.timeLimitMs() == null && Proof.of(answer).leavesRoom()) {
            hints.add("This plan had only a moment's search. --time-limit 10s may find a better one.");
        }
        return hints;
    }

    private static Figure end(long makespan, Quantities quantities) {
        String inWords = quantities.inWords(makespan);
        if (quantities.clock().isPresent()) {
            return new Figure("Ends", quantities.time(makespan), "a makespan of " + inWords);
        }
        String length = quantities.length(makespan);
        return new Figure("Makespan", length, inWords.equals(length) ? "" : inWords);
    }

    private static Optional<Figure> lateOrders(Answer answer, Quantities quantities) {
        Schedule schedule = answer.result().scheduleOrThrow();
        if (schedule.lateJobs().isEmpty()) {
            return Optional.of(new Figure("Late orders", "None", "every due date is met"))
                    .filter(unused -> answer.jobs().stream().anyMatch(job -> job.due() != null));
        }
        String note = "by " + quantities.length(schedule.totalTardiness()) + " in all";
        if (schedule.tardinessLowerBound() > 0) {
            note += "; at least " + quantities.length(schedule.tardinessLowerBound()) + " is unavoidable";
        }
        String share = Quantities.number(schedule.lateJobs().size()) + " of " + Quantities.number(orders(schedule));
        return Optional.of(new Figure("Late orders", share, note, true));
    }

    /** Without the request, only their number is known. */
    private static Optional<Figure> changes(Answer answer) {
        return answer.changes()
                .map(ChangeText::figure)
                .or(() -> Optional.ofNullable(answer.result().scheduleOrThrow().changes())
                        .map(moved -> ChangeText.figure(moved, "", false)));
    }

    private static Optional<Figure> bottleneck(Schedule schedule) {
        return Optional.ofNullable(schedule.bottleneck())
                .filter(unused -> Proof.boundExplains(schedule))
                .map(bottleneck -> new Figure(
                        "Bottleneck",
                        bottleneck.name(),
                        "the " + bottleneck.kind().name().toLowerCase(Locale.ROOT) + " that holds back the end"));
    }

    private static Optional<Figure> busiest(Answer answer) {
        return Optional.ofNullable(answer.request())
                .map(request -> Utilisation.of(
                        request.shop(), answer.result().scheduleOrThrow().operations()))
                .flatMap(shares -> Stream.concat(
                                shares.machines().entrySet().stream(), shares.resources().entrySet().stream())
                        .max(Map.Entry.comparingByValue()))
                .filter(most -> most.getValue() > 0)
                .map(most ->
                        new Figure("Busiest", most.getKey(), Math.round(100 * most.getValue()) + "% of its open time"));
    }

    private static Optional<Figure> setups(Schedule schedule, Quantities quantities) {
        // The operations of a load share one.
        var started = new HashSet<Map.Entry<String, Long>>();
        var setups = new LongSummaryStatistics();
        for (Operation operation : schedule.operations()) {
            if (operation.setup() > 0 && started.add(Map.entry(operation.machine(), operation.start()))) {
                setups.accept(operation.setup());
            }
        }
        return Optional.of(new Figure(
                        "Setups",
                        quantities.length(setups.getSum()),
                        "in " + Quantities.count(setups.getCount(), "setup")))
                .filter(unused -> setups.getCount() > 0);
    }

    /** Left out where a rule made the schedule, or where meeting due dates made it longer than a rule's. */
    private static Optional<Figure> saving(Result result, Quantities quantities) {
        Long rule = result.bestRuleMakespan();
        long makespan = result.scheduleOrThrow().makespan();
        if (rule == null || rule == 0 || rule < makespan || !isSearched(result)) {
            return Optional.empty();
        }
        String share = Quantities.percent(100.0 * (rule - makespan) / rule);
        String note = share + " off the paper's best rule, which takes " + quantities.length(rule);
        return Optional.of(new Figure("Saving", quantities.length(rule - makespan), note));
    }

    private static boolean isSearched(Result result) {
        return Algorithm.AUTO.name().equals(result.algorithm());
    }

    private static long orders(Schedule schedule) {
        return schedule.operations().stream().map(Operation::job).distinct().count();
    }
}
