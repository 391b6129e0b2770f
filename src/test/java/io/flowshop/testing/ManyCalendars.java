package io.flowshop.testing;

import io.flowshop.model.Calendar;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.TimeUnit;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;

/** Small requests with a great many shifts. */
public final class ManyCalendars {
    /** In minutes. */
    public static final long YEAR = 365 * 24 * 60;

    private ManyCalendars() {}

    /** Machine "m0" is on calendar "c0" and so on, each with four shifts of three hours a day. One job can run on any. */
    public static Shop shop(int machines) {
        Shift[] shifts = IntStream.of(0, 6, 12, 18)
                .mapToObj(hour -> Shift.weekly(LocalTime.of(hour, 0), LocalTime.of(hour + 3, 0), DayOfWeek.values()))
                .toArray(Shift[]::new);
        List<Integer> numbers = IntStream.range(0, machines).boxed().toList();
        var stage = new Stage(
                "s",
                numbers.stream()
                        .map(n -> Machine.named("m" + n).withCalendar("c" + n))
                        .toList(),
                null);
        Job job = Job.of("j", numbers.stream().map(n -> Option.of("m" + n, 5)).toList());
        return Shop.of(List.of(stage), List.of(), List.of(job))
                .withClock(TimeUnit.MINUTES, Instant.parse("2027-03-22T00:00:00Z"))
                .withZone(ZoneOffset.UTC)
                .withCalendars(
                        numbers.stream().map(n -> Calendar.of("c" + n, shifts)).toList());
    }
}
