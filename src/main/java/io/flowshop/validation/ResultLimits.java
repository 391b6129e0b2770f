package io.flowshop.validation;

import static io.flowshop.text.Wording.number;

import io.flowshop.calendar.Reach;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.text.Wording;
import java.util.Optional;

/** The limits that only a schedule shows to be passed, since they depend on how long work waits for its turn. */
public final class ResultLimits {
    private ResultLimits() {}

    /** The error with which to reject a request instead of answering with this schedule, if there is one. */
    public static Optional<Diagnostic> exceededBy(Shop shop, Schedule schedule) {
        if (schedule.makespan() > Limits.latestTime(shop)) {
            return Optional.of(pastLatestTime(shop));
        }
        for (ObjectiveValue figure : schedule.objectives()) {
            if (figure.value() >= Limits.MAX_TOTAL_TIME) {
                return Optional.of(tooLarge(figure.objective().name(), figure.value()));
            }
        }
        return schedule.totalTardiness() < Limits.MAX_TOTAL_TIME
                ? Optional.empty()
                : Optional.of(tooLarge("total tardiness", schedule.totalTardiness()));
    }

    /** The error for a shop whose work does not all end by {@link Limits#latestTime}. */
    public static Diagnostic pastLatestTime(Shop shop) {
        return Code.TOO_FAR_AHEAD.at("jobs", tooFarAhead(shop, "The work does not fit the open time"));
    }

    static String tooFarAhead(Shop shop, String finding) {
        Reach reach = Reach.of(shop);
        String rule = reach.isShortened()
                ? "a plan may run through " + number(Reach.MOST_SHIFTS) + " shifts, and the machines and crews have "
                        + number(reach.weeklyShifts()) + " a week, so all work must end within "
                        + Wording.count(reach.length().toDays(), "day")
                : "with calendars, all work must end within " + Reach.MOST_YEARS + " years";
        return finding + ": " + rule + " of now, by " + number(Limits.latestTime(shop))
                + ". Check that releases, durations, waits and downtime are in " + shop.timeUnit()
                + (reach.isShortened()
                        ? ", let machines share calendars, or plan the far work by itself with a later now."
                        : ", add shifts, or plan fewer jobs.");
    }

    private static Diagnostic tooLarge(String figure, long value) {
        return Code.TIMES_TOO_LARGE.at(
                "jobs",
                "The schedule's " + figure + " would be at least " + number(value) + "; it must stay below "
                        + number(Limits.MAX_TOTAL_TIME)
                        + ". Use a coarser time unit, smaller weights, shorter downtime or fewer jobs.");
    }
}
