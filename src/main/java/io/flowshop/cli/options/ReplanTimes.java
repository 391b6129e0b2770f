package io.flowshop.cli.options;

import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.ClockTimes;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of a replan: a number of the shop's units, a date and time, or what people say on the floor, such as
 * {@code now}, {@code 11:30}, {@code Tue 11:30} or {@code +2h}. Those count from a time that is already known.
 */
public record ReplanTimes(Shop shop, ZoneId zone) {
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?:([a-z]{3,9}) )?([01]?\\d|2[0-3]):([0-5]\\d)");
    private static final String AMOUNT = "(\\d{1,9}(?:\\.\\d{1,3})?) ?";
    private static final Pattern OFFSET = Pattern.compile("([+-])(?=\\d)(?:" + AMOUNT + "d ?)?(?:" + AMOUNT + "h ?)?(?:"
            + AMOUNT + "m(?:in)? ?)?(?:" + AMOUNT + "s)?");
    private static final long[] SECONDS_IN_OFFSET = {86_400, 3_600, 60, 1};

    /** A start is rounded down and an end up, so that neither plans work where there is no time for it. */
    private enum Role {
        NOW_BY_THE_CLOCK,
        NOW_BY_THE_PLAN,
        START,
        END
    }

    /** Counts from the wall clock on a day that the plan covers, and on any other day from the plan's start. */
    public long now(String text, Instant wallClock, long endOfPlan) {
        if (text.strip().equalsIgnoreCase("now")) {
            return Arguments.read("--now", text, unused -> clock().ceiling(wallClock));
        }
        return Arguments.read("--now", text, cell -> {
            LocalDate today = LocalDate.ofInstant(wallClock, zone);
            boolean runsToday =
                    shop.origin() != null && !today.isBefore(day(shop.now())) && !today.isAfter(day(endOfPlan));
            return runsToday
                    ? time(cell, clock().floor(wallClock), Role.NOW_BY_THE_CLOCK)
                    : time(cell, shop.now(), Role.NOW_BY_THE_PLAN);
        });
    }

    /** The same for a plan, which is what a bare time counts from. Without a text, it is the time that the files give, or else the clock's. */
    public static long now(@Nullable String text, PlanFiles files, Instant wallClock) {
        CurrentPlan plan = files.plan();
        if (text == null && plan.reportedTime().isPresent()) {
            return plan.reportedTime().getAsLong();
        }
        long end = plan.operations().stream().mapToLong(Operation::end).max().orElse(0);
        long time = new ReplanTimes(plan.request().shop().withNow(plan.begins()), files.zone())
                .now(Objects.requireNonNullElse(text, "+0m"), wallClock, end);
        return text == null ? Math.max(time, plan.begins()) : time;
    }

    /** The start counts from now, and the end from the start. */
    public Window downtime(@Nullable String from, String until, long now) {
        long start = from == null ? now : Arguments.read("--breakdown", from, cell -> time(cell, now, Role.START));
        Remarks.Reading<Long> end = cell -> cell.text().equalsIgnoreCase("now") ? now : time(cell, start, Role.END);
        return new Window(start, Arguments.read("--breakdown", until, end));
    }

    private long time(Cell cell, long known, Role role) throws BadValue {
        String text = cell.text().toLowerCase(Locale.ROOT);
        Matcher offset = OFFSET.matcher(text);
        Matcher timeOfDay = TIME_OF_DAY.matcher(text);
        if (text.equals("now")) {
            return known;
        }
        if (offset.matches()) {
            double units = seconds(offset) / (double) shop.timeUnit().duration().toSeconds();
            return known + (long) (role == Role.START ? Math.floor(units) : Math.ceil(units));
        }
        if (timeOfDay.matches()) {
            return rounded(moment(timeOfDay, known, role), role);
        }
        WrittenTime date = cell.date().orElse(null);
        if (date != null) {
            return rounded(date.in(zone), role);
        }
        if (text.contains(":") || !cell.looksNumeric()) {
            throw new BadValue(
                    "is not a time. Write it like now, 11:30, Tue 11:30, +2h or 2027-03-08T09:30, or as a number of "
                            + Lengths.word(shop.timeUnit()) + ".");
        }
        return cell.length(shop.timeUnit()) + (text.startsWith("+") ? known : 0);
    }

    private static long seconds(Matcher offset) {
        double seconds = 0;
        for (int part = 0; part < SECONDS_IN_OFFSET.length; part++) {
            String amount = offset.group(part + 2);
            seconds += amount == null ? 0 : Double.parseDouble(amount) * (double) SECONDS_IN_OFFSET[part];
        }
        return Math.round(offset.group(1).equals("-") ? -seconds : seconds);
    }

    /** On the known time's day, or the weekday's next. An end follows its start, and now the plan's start, if need be a day or week later. */
    private Instant moment(Matcher written, long known, Role role) throws BadValue {
        String weekday = written.group(1);
        LocalDate day = weekday == null ? day(known) : day(known).with(TemporalAdjusters.nextOrSame(weekday(weekday)));
        ZonedDateTime moment = day.atTime(Integer.parseInt(written.group(2)), Integer.parseInt(written.group(3)))
                .atZone(zone);
        long time = rounded(moment.toInstant(), role);
        boolean tooEarly = switch (role) {
            case NOW_BY_THE_CLOCK, START -> false;
            case NOW_BY_THE_PLAN -> time < known;
            case END -> time <= known;
        };
        return (tooEarly ? moment.plusDays(weekday == null ? 1 : 7) : moment).toInstant();
    }

    private static DayOfWeek weekday(String word) throws BadValue {
        return Stream.of(DayOfWeek.values())
                .filter(day -> day.name().toLowerCase(Locale.ROOT).startsWith(word))
                .findFirst()
                .orElseThrow(() -> new BadValue("names no day of the week. Write it like Tue 11:30."));
    }

    private long rounded(Instant moment, Role role) throws BadValue {
        return role == Role.START ? clock().floor(moment) : clock().ceiling(moment);
    }

    private LocalDate day(long time) throws BadValue {
        return clock().at(time)
                .map(ZonedDateTime::toLocalDate)
                .orElse(time < 0 ? LocalDate.EPOCH : LocalDate.of(9999, 12, 31));
    }

    private ClockTimes clock() throws BadValue {
        Instant origin = shop.origin();
        if (origin == null) {
            throw new BadValue("is not a time of this request, which has no origin. Write a number, or give --origin.");
        }
        return new ClockTimes(origin, shop.timeUnit(), zone);
    }
}
