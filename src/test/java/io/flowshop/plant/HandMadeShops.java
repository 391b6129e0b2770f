package io.flowshop.plant;

import io.flowshop.model.Calendar;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** Parts for small shops whose answers can be worked out on paper. Time 0 is a Monday at 06:00, in minutes. */
public final class HandMadeShops {
    /** Monday to Friday, so open from 0 to 480, from 1,440 to 1,920, and so on. */
    public static final Calendar DAYS = Calendar.of(
            "days",
            Shift.weekly(
                    LocalTime.of(6, 0),
                    LocalTime.of(14, 0),
                    DayOfWeek.MONDAY,
                    DayOfWeek.TUESDAY,
                    DayOfWeek.WEDNESDAY,
                    DayOfWeek.THURSDAY,
                    DayOfWeek.FRIDAY));

    private HandMadeShops() {}

    public static Calendar daily(String name, int fromHour, int toHour) {
        return Calendar.of(name, Shift.weekly(LocalTime.of(fromHour, 0), LocalTime.of(toHour, 0), DayOfWeek.values()));
    }

    public static Machine onDays(String name) {
        return Machine.named(name).withCalendar(DAYS.name());
    }

    /** Each machine is a stage of the same name. The clocks go forward on the fourth Sunday. */
    public static Shop shopOf(List<Machine> machines, Job... jobs) {
        List<Stage> stages = machines.stream()
                .map(machine -> new Stage(machine.name(), List.of(machine), null))
                .toList();
        return Shop.of(stages, List.of(), List.of(jobs))
                .withClock(TimeUnit.MINUTES, Instant.parse("2027-03-01T05:00:00Z"))
                .withZone(ZoneId.of("Europe/Berlin"))
                .withCalendars(List.of(DAYS));
    }

    /** A job's operation for one of its options. The times are the start, the ends of each pause, and the end. */
    public static Operation workOf(Job job, int option, long setup, long... times) {
        Option chosen = job.options().get(option);
        var pauses = new ArrayList<Window>();
        for (int i = 1; i + 1 < times.length; i += 2) {
            pauses.add(new Window(times[i], times[i + 1]));
        }
        return new Operation(
                        job.id(),
                        chosen.machine(),
                        chosen.machine(),
                        times[0],
                        times[times.length - 1],
                        setup,
                        chosen.demands(),
                        chosen.step(),
                        pauses)
                .withVariant(chosen.variant());
    }
}
