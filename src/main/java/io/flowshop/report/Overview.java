package io.flowshop.report;

import io.flowshop.analysis.Utilisation;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Bottleneck;
import io.flowshop.model.Breach;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
            case REJECTED -> "the request has " + Wording.count(result.errors().size(), "error");
            case FAILED -> "the fault is Flowshop's, not the request's";
        };
    }

    /** The size of the schedule and what made it. */
    public static String scope(Result result, int machines) {
        Schedule schedule = result.scheduleOrThrow();
        return Wording.count(orders(schedule), "order") + ", "
                + Wording.count(schedule.operations().size(), "operation") + ", "
                + Wording.count(machines, "machine")
                + (result.algorithm() == null ? "" : ", scheduled by " + result.algorithm());
    }

    public static List<Figure> figures(Answer answer, Quantities quantities) {
        Schedule schedule = answer.schedule();
        var proof = Proof.of(answer);
        return Stream.of(
                        end(schedule.makespan(), quantities),
                        lateOrders(answer, quantities),
                        ChangeText.figure(answer),
                        bottleneck(answer),
                        setups(schedule, quantities),
                        proof.figure(quantities),
                        proof.tieBreaks(quantities),
                        saving(answer.result(), quantities))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The options that could give a better schedule than the request asked for. */
    public static List<String> hints(Answer answer) {
        Request request = answer.request();
        if (request == null || !isSearched(answer.result())) {
            return List.of();
        }
        Schedule schedule = answer.schedule();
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

    private static @Nullable Figure lateOrders(Answer answer, Quantities quantities) {
        Schedule schedule = answer.schedule();
        if (schedule.lateJobs().isEmpty()) {
            boolean anyDue = answer.jobs().stream().anyMatch(job -> job.due() != null);
            return anyDue ? new Figure("Late orders", "None", "every due date is met") : null;
        }
        String note = "by " + quantities.length(schedule.totalTardiness()) + " in all";
        if (schedule.tardinessLowerBound() > 0) {
            note += "; at least " + quantities.length(schedule.tardinessLowerBound()) + " is unavoidable";
        }
        String share = Wording.number(schedule.lateJobs().size()) + " of " + Wording.number(orders(schedule));
        return new Figure("Late orders", share, note, true);
    }

    /** Where none explains the schedule, the busiest machine or resource stands in. */
    private static @Nullable Figure bottleneck(Answer answer) {
        Bottleneck bottleneck = Proof.bottleneck(answer.schedule());
        if (bottleneck != null) {
            String kind = bottleneck.kind().name().toLowerCase(Locale.ROOT);
            return new Figure("Bottleneck", bottleneck.name(), "the " + kind + " that holds back the end");
        }
        Utilisation busy = answer.utilisation();
        return Stream.concat(busy.machines().entrySet().stream(), busy.resources().entrySet().stream())
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() > 0)
                .map(most ->
                        new Figure("Busiest", most.getKey(), Math.round(100 * most.getValue()) + "% of its open time"))
                .orElse(null);
    }

    private static @Nullable Figure setups(Schedule schedule, Quantities quantities) {
        // The operations of a load share one.
        var setups = new HashMap<Map.Entry<String, Long>, Long>();
        schedule.operations().stream()
                .filter(each -> each.setup() > 0)
                .forEach(each -> setups.putIfAbsent(Map.entry(each.machine(), each.start()), each.setup()));
        String time = quantities.length(setups.values().stream().reduce(0L, Long::sum));
        return setups.isEmpty() ? null : new Figure("Setups", time, "in " + Wording.count(setups.size(), "setup"));
    }

    /** Left out where a rule made the schedule, or where meeting due dates made it longer than a rule's. */
    private static @Nullable Figure saving(Result result, Quantities quantities) {
        Long rule = result.bestRuleMakespan();
        long makespan = result.scheduleOrThrow().makespan();
        if (rule == null || rule == 0 || rule < makespan || !isSearched(result)) {
            return null;
        }
        String share = Quantities.percent(100.0 * (rule - makespan) / rule);
        String note = share + " off the paper's best rule, which takes " + quantities.length(rule);
        return new Figure("Saving", quantities.length(rule - makespan), note);
    }

    private static boolean isSearched(Result result) {
        return Algorithm.AUTO.name().equals(result.algorithm());
    }

    private static long orders(Schedule schedule) {
        return schedule.operations().stream().map(Operation::job).distinct().count();
    }
}
