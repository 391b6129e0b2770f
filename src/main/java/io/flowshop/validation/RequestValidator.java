package io.flowshop.validation;

import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Station;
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
        var found = new Findings.Collector();
        Part whole = Part.request(found);
        whole.named("requestId", request.requestId(), "request id");
        checkOptions(request, maxTimeLimit, whole);
        checkClock(shop, whole);
        new PlantValidator(plant).validate(whole);
        new JobValidator(plant).validate(whole);
        new PrecedenceValidator(plant, whole).validate();
        PinValidator.validate(plant, whole);

        // Openings, pauses and progress cannot be worked out from faulty data.
        if (found.hasErrors() && (plant.isReported() || hasWorkingTime(plant))) {
            return found.findings(request, plant);
        }
        FixedWorkValidator.validate(plant, whole);
        plant.floor().doubts().forEach(doubt -> found.warning(doubt.job(), doubt.warning()));
        Plant usable = new OptionFilter(plant).usable(whole);
        if (found.hasErrors()) {
            return found.findings(request, plant);
        }
        new TimeTotals(usable, whole).validate();
        return found.findings(usable.equals(plant) ? request : request.withShop(usable.shop()), usable);
    }

    private static boolean hasWorkingTime(Plant plant) {
        return !plant.shop().calendars().isEmpty()
                || plant.stations().values().stream().anyMatch(Station::isPausable);
    }

    private static void checkOptions(Request request, Duration maxTimeLimit, Part whole) {
        Long limit = request.timeLimitMs();
        if (limit != null && limit < 0) {
            whole.error(
                    Code.OUT_OF_RANGE,
                    "timeLimitMs",
                    "The time limit is " + limit + " ms. Use 0 or more, or leave timeLimitMs out.");
        } else if (limit != null && Duration.ofMillis(limit).compareTo(maxTimeLimit) > 0) {
            whole.error(
                    Code.LIMIT_EXCEEDED,
                    "timeLimitMs",
                    "The time limit is " + limit + " ms; the most allowed is " + maxTimeLimit.toMillis()
                            + " ms. Lower timeLimitMs, or ask the operator to raise --max-time-limit.");
        }
        Double cost = request.changeCost();
        if (cost != null && !(cost >= 0 && cost < Limits.MAX_TOTAL_TIME)) {
            whole.error(
                    Code.OUT_OF_RANGE,
                    "changeCost",
                    "The cost of a change is " + cost + ". Use 0 or more, below 2^53, or leave changeCost out.");
        }
        if (request.question() == Question.QUOTE
                && request.shop().jobs().stream().noneMatch(Job::enquiry)) {
            whole.error(
                    Code.NO_ENQUIRY,
                    "question",
                    "The question is QUOTE, but no job is an enquiry. Give the jobs to quote for \"enquiry\": true.");
        }
        if (request.objective() == Objective.HOLDING_TIME) {
            whole.error(
                    Code.ONLY_BREAKS_TIES,
                    "objective",
                    "The objective is HOLDING_TIME, which can only break ties. Put it in thenBy, after an objective such as TOTAL_TARDINESS.");
        }
        whole.time("margin", request.margin(), "The margin");
        whole.optional(
                "interimEveryMs",
                request.interimEveryMs(),
                Limits.MIN_INTERIM_EVERY_MS,
                Limits.MAX_TIME,
                "The time between interim results, in ms,");
        whole.optional(
                "resultVersion", request.resultVersion(), 1, Limits.MAX_RESULT_VERSION, "The version of the result");
    }

    private static void checkClock(Shop shop, Part whole) {
        whole.optional("horizon", shop.horizon(), 0, Limits.MAX_TIME, "The horizon");
        Instant origin = shop.origin();
        if (origin != null && (origin.isBefore(FIRST_ORIGIN) || origin.isAfter(LAST_ORIGIN))) {
            whole.error(
                    Code.OUT_OF_RANGE,
                    "origin",
                    "The origin is " + origin
                            + ". Use an instant in the years 1 to 9999; in Avro it counts milliseconds since 1970.");
        }
        whole.time("now", shop.now(), "Now");
        if (shop.calendars().isEmpty()) {
            return;
        }
        if (origin == null) {
            whole.error(
                    Code.MISSING_FIELD,
                    "origin",
                    "The request has calendars, but no origin. Give the instant of time 0, such as 2027-03-22T06:00:00+01:00.");
        } else if (!origin.isAfter(LAST_ORIGIN)
                && Limits.isTime(shop.now())
                && origin.plus(shop.timeUnit().duration().multipliedBy(shop.now()))
                        .isAfter(LAST_ORIGIN)) {
            whole.error(
                    Code.OUT_OF_RANGE,
                    "now",
                    "Now is " + shop.now() + ", which is past the year 9999. Count it in " + shop.timeUnit()
                            + " since the origin.");
        }
        if (shop.zone() == null) {
            whole.error(
                    Code.MISSING_FIELD,
                    "zone",
                    "The request has calendars, but no zone. Give the plant's time zone, such as Europe/Berlin.");
        }
    }
}
