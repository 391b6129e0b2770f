package io.flowshop.calendar;

import io.flowshop.model.Calendar;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/**
 * How far from {@code now} the work of a shop with calendars may lie. Calendars never end, and each shift that a plan runs through
 * takes time and memory, so a shop with very many shifts reaches less far.
 *
 * @param weeklyShifts those that must be worked out for a week
 */
public record Reach(long weeklyShifts) {
    public static final int MOST_YEARS = 10;
    public static final int MOST_SHIFTS = 2_000_000;

    /** With their share of leap days. */
    private static final Duration YEARS = Duration.ofHours(8_766L * MOST_YEARS);

    private static final Duration WEEK = Duration.ofDays(7);

    /** Machines share their calendar's shifts, unless downtime or fixed work sets them apart. Each crew has its own. */
    public static Reach of(Shop shop) {
        var shifts = new HashMap<@Nullable String, Long>();
        shop.calendars().forEach(calendar -> shifts.put(calendar.name(), inBusiestWeek(calendar)));
        var withFixedWork = new HashSet<String>();
        for (Job job : shop.jobs()) {
            for (FixedOperation fixed : job.fixed()) {
                withFixedWork.add(fixed.machine());
            }
        }
        long weekly = 0;
        var shared = new HashSet<@Nullable String>();
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                boolean isApart = !machine.unavailable().isEmpty() || withFixedWork.contains(machine.name());
                weekly += isApart || shared.add(machine.calendar()) ? shifts.getOrDefault(machine.calendar(), 0L) : 0;
            }
        }
        for (Resource resource : shop.resources()) {
            for (Staffing crew : resource.staffing()) {
                weekly += shifts.getOrDefault(crew.calendar(), 0L);
            }
        }
        return new Reach(weekly);
    }

    public Duration length() {
        return isShortened() ? WEEK.multipliedBy(MOST_SHIFTS).dividedBy(weeklyShifts) : YEARS;
    }

    /** Whether the shifts run out before the years do. */
    public boolean isShortened() {
        return (double) weeklyShifts * (double) YEARS.toHours() > (double) MOST_SHIFTS * (double) WEEK.toHours();
    }

    private static long inBusiestWeek(Calendar calendar) {
        long weekly = 0;
        long mostDated = 0;
        var datedByWeek = new HashMap<Long, Long>();
        for (Shift shift : calendar.shifts()) {
            weekly += shift.weekdays().size();
            for (LocalDate date : shift.dates()) {
                mostDated = Math.max(mostDated, datedByWeek.merge(date.toEpochDay() / WEEK.toDays(), 1L, Long::sum));
            }
        }
        return weekly + mostDated;
    }
}
