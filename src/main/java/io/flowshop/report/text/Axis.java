package io.flowshop.report.text;

import io.flowshop.model.Window;
import io.flowshop.report.Quantities;
import io.flowshop.report.chart.TimeAxis;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Screen;
import io.flowshop.text.Wording;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time axis under the chart: a rule with ticks at round times, and their labels. */
final class Axis {
    static final String NOW = "▲";

    private static final int DAY = 86_400;
    private static final int[] CLOCK_STEPS = {
        60, 120, 300, 600, 900, 1_800, 3_600, 7_200, 10_800, 14_400, 21_600, 43_200, DAY, 2 * DAY, 7 * DAY, 14 * DAY
    };
    private static final int COLUMNS_PER_TICK = 8;
    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    private final Scale scale;
    private final TimeAxis times;
    private final Strip rule;
    private final Strip labels;
    private final Strip dates;
    private final Set<LocalDate> datesShown = new HashSet<>();

    private Axis(Scale scale) {
        this.scale = scale;
        times = scale.axis();
        rule = new Strip(scale.width());
        labels = new Strip(scale.width());
        dates = new Strip(scale.width());
        rule.fill(0, scale.width(), "─", Ink.NONE);
    }

    static List<String> lines(Scale scale, @Nullable Long now, Quantities quantities) {
        var axis = new Axis(scale);
        quantities
                .clock()
                .filter(axis::suits)
                .ifPresentOrElse(axis::markClockTimes, () -> axis.markNumbers(quantities.unit()));
        if (now != null) {
            axis.rule.write(Math.min(scale.column(now), scale.width() - 1), NOW, Ink.NONE);
        }
        return Stream.of(axis.rule, axis.labels, axis.dates)
                .map(strip -> strip.on(Screen.PLAIN).stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Whether the schedule is long enough for ticks in minutes, and short enough for ticks in weeks. */
    private boolean suits(ClockTimes clock) {
        double seconds =
                (double) (times.end() - times.start()) * clock.unit().duration().toSeconds();
        return seconds >= 2 * CLOCK_STEPS[0]
                && seconds <= 365.0 * DAY
                && clock.at(times.start()).isPresent()
                && clock.at(times.end()).isPresent();
    }

    private void markNumbers(String unit) {
        double least = scale.timeIn(
                Math.max(COLUMNS_PER_TICK, Wording.number(times.end()).length() + 2));
        long power = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        long step = LongStream.of(power, 2 * power, 5 * power)
                .filter(s -> s >= least)
                .findFirst()
                .orElse(10 * power);
        for (Window open : times.unfolded()) {
            for (long time = (open.start() + step - 1) / step * step; time < open.end(); time += step) {
                mark(scale.column(time), time == 0 ? "0 " + unit : Wording.number(time));
            }
        }
    }

    /** The times at which work resumes after a fold come first, and round times take the room that is left. */
    private void markClockTimes(ClockTimes clock) {
        double secondsPerColumn = scale.timeIn(1) * clock.unit().duration().toSeconds();
        int step = Arrays.stream(CLOCK_STEPS)
                .filter(seconds -> seconds >= secondsPerColumn * COLUMNS_PER_TICK)
                .findFirst()
                .orElse(28 * DAY);
        if (!times.folds().isEmpty()) {
            times.unfolded()
                    .forEach(open -> mark(
                            scale.column(open.start()), clock.at(open.start()).orElseThrow(), step));
        }
        for (Window open : times.unfolded()) {
            ZonedDateTime first = clock.at(open.start()).orElseThrow();
            LocalDateTime last = clock.at(open.end()).orElseThrow().toLocalDateTime();
            double firstColumn = times.position(open.start()) / scale.timeIn(1);
            for (var tick = first.toLocalDate().atStartOfDay(); tick.isBefore(last); tick = tick.plusSeconds(step)) {
                ZonedDateTime moment = tick.atZone(clock.zone());
                if (!moment.isBefore(first)) {
                    double column = firstColumn + ChronoUnit.SECONDS.between(first, moment) / secondsPerColumn;
                    mark((int) Math.round(column), moment, step);
                }
            }
        }
    }

    private void mark(int column, ZonedDateTime moment, int step) {
        boolean marked = mark(column, (step < DAY ? HOUR : DATE).format(moment));
        LocalDate date = moment.toLocalDate();
        if (marked && step < DAY && !datesShown.contains(date) && dates.label(column, DATE.format(date))) {
            datesShown.add(date);
        }
    }

    private boolean mark(int column, String label) {
        boolean fits = labels.label(column, label);
        if (fits) {
            rule.write(column, "┬", Ink.NONE);
        }
        return fits;
    }
}
