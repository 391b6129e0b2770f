package io.flowshop.validation;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.validation.Count.Census;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Finds every mistake in a request at once, in time nearly proportional to its size. */
public final class RequestValidator {
    private static final Instant FIRST_ORIGIN = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LAST_ORIGIN = Instant.parse("9999-12-31T23:59:59.999Z");

    private RequestValidator() {}

    /** A request without errors has a feasible schedule, and no schedule that leaves no needless gap overflows. */
    public static Findings validate(Request request, Duration maxTimeLimit) {
        Shop shop = request.shop();
        var plant = Plant.of(shop);
        var tooMany = Census.of(shop).exceeded();
        if (!tooMany.isEmpty()) {
            return new Findings(request, plant, tooMany, List.of());
        }
        var found = new FindingsCollector();
        found.name(request.requestId(), () -> "requestId", "request id");
        checkTimeLimit(request, maxTimeLimit, found);
        checkOptions(request, found);
        checkClock(shop, found);
        new PlantValidator(plant, found).validate();
        new JobValidator(plant, found).validate();
        new PrecedenceValidator(plant, found).validate();
        new PinValidator(plant, found).validate();
        // Openings, pauses and progress cannot be worked out from faulty data.
        if (found.hasErrors() && (plant.isReported() || hasWorkingTime(plant))) {
            return found.findings(request, plant);
        }
        if (!plant.pinsFixedWork()) {
            new FixedWorkValidator(plant, found).validate(new FixedRoutes(plant, found).resolve());
        }
        plant.floor().doubts().forEach(doubt -> found.warning(doubt.job(), doubt.warning()));
        Plant usable = new OptionFilter(plant, found).usable();
        if (found.hasErrors()) {
            return found.findings(request, plant);
        }
        new TimeTotals(usable, found).validate();
        return found.findings(request.withShop(usable.shop()), usable);
    }

    private static boolean hasWorkingTime(Plant plant) {
        return !plant.shop().calendars().isEmpty()
                || plant.stations().values().stream()
                        .anyMatch(station -> station.machine().pausable());
    }

    private static void checkOptions(Request request, FindingsCollector found) {
        Double cost = request.changeCost();
        if (cost != null && !(cost >= 0 && cost < Limits.MAX_TOTAL_TIME)) {
            found.error(
                    Code.OUT_OF_RANGE,
                    "changeCost",
                    () -> "The cost of a change is " + cost + ". Use 0 or more, below 2^53, or leave changeCost out.");
        }
        if (request.question() == Question.QUOTE
                && request.shop().jobs().stream().noneMatch(Job::enquiry)) {
            found.error(
                    Code.NO_ENQUIRY,
                    "question",
                    () ->
                            "The question is QUOTE, but no job is an enquiry. Give the jobs to quote for \"enquiry\": true.");
        }
        if (request.objective() == Objective.HOLDING_TIME) {
            found.error(
                    Code.ONLY_BREAKS_TIES,
                    "objective",
                    () ->
                            "The objective is HOLDING_TIME, which can only break ties. Put it in thenBy, after an objective such as TOTAL_TARDINESS.");
        }
        found.time(request.margin(), () -> "margin", () -> "The margin");
        Long interval = request.interimEveryMs();
        if (interval != null) {
            found.range(
                    interval,
                    Limits.MIN_INTERIM_EVERY_MS,
                    Limits.MAX_TIME,
                    () -> "interimEveryMs",
                    () -> "The time between interim results, in ms,");
        }
        Integer version = request.resultVersion();
        if (version != null) {
            found.range(
                    version, 1, Limits.MAX_RESULT_VERSION, () -> "resultVersion", () -> "The version of the result");
        }
    }

    private static void checkTimeLimit(Request request, Duration maxTimeLimit, FindingsCollector found) {
        Long limit = request.timeLimitMs();
        if (limit == null) {
            return;
        }
        if (limit < 0) {
            found.error(
                    Code.OUT_OF_RANGE,
                    "timeLimitMs",
                    () -> "The time limit is " + limit + " ms. Use 0 or more, or leave timeLimitMs out.");
        } else if (Duration.ofMillis(limit).compareTo(maxTimeLimit) > 0) {
            found.error(
                    Code.LIMIT_EXCEEDED,
                    "timeLimitMs",
                    () -> "The time limit is " + limit + " ms; the most allowed is " + maxTimeLimit.toMillis()
                            + " ms. Lower timeLimitMs, or ask the operator to raise --max-time-limit.");
        }
    }

    private static void checkClock(Shop shop, FindingsCollector found) {
        Long horizon = shop.horizon();
        if (horizon != null) {
            found.time(horizon, () -> "horizon", () -> "The horizon");
        }
        Instant origin = shop.origin();
        if (origin != null && (origin.isBefore(FIRST_ORIGIN) || origin.isAfter(LAST_ORIGIN))) {
            found.error(
                    Code.OUT_OF_RANGE,
                    "origin",
                    () -> "The origin is " + origin
                            + ". Use an instant in the years 1 to 9999; in Avro it counts milliseconds since 1970.");
        }
        found.time(shop.now(), () -> "now", () -> "Now");
        if (!shop.calendars().isEmpty()) {
            checkClockForCalendars(shop, found);
        }
    }

    private static void checkClockForCalendars(Shop shop, FindingsCollector found) {
        Instant origin = shop.origin();
        if (origin == null) {
            found.error(
                    Code.MISSING_FIELD,
                    "origin",
                    () ->
                            "The request has calendars, but no origin. Give the instant of time 0, such as 2027-03-22T06:00:00+01:00.");
        } else if (!origin.isAfter(LAST_ORIGIN)
                && Limits.isTime(shop.now())
                && origin.plus(shop.timeUnit().duration().multipliedBy(shop.now()))
                        .isAfter(LAST_ORIGIN)) {
            found.error(
                    Code.OUT_OF_RANGE,
                    "now",
                    () -> "Now is " + shop.now() + ", which is past the year 9999. Count it in " + shop.timeUnit()
                            + " since the origin.");
        }
        if (shop.zone() == null) {
            found.error(
                    Code.MISSING_FIELD,
                    "zone",
                    () -> "The request has calendars, but no zone. Give the plant's time zone, such as Europe/Berlin.");
        }
    }
}
