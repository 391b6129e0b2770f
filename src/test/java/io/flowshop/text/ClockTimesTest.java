package io.flowshop.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.TimeUnit;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockTimesTest {
    @ParameterizedTest
    @CsvSource({
        "2027-03-28T00:00:00Z, MINUTES, 59, 2027-03-28 01:59",
        "2027-03-28T00:00:00Z, MINUTES, 60, 2027-03-28 03:00",
        "2027-10-31T00:00:00Z, HOURS, 0, 2027-10-31 02:00+02:00",
        "2027-10-31T00:00:00Z, HOURS, 1, 2027-10-31 02:00+01:00",
        "2027-01-01T00:00:00Z, HOURS, -2, 2026-12-31 23:00",
        "2027-01-01T00:00:00Z, SECONDS, 60, 2027-01-01 01:01:00",
        "2027-01-01T00:00:30Z, MINUTES, 1, 2027-01-01 01:01:30",
        "2027-01-01T00:00:00Z, HOURS, 9000000000000000, 9000000000000000"
    })
    void showsTheClockInBerlin(Instant origin, TimeUnit unit, long time, String shown) {
        assertThat(new ClockTimes(origin, unit, ZoneId.of("Europe/Berlin")).format(time))
                .isEqualTo(shown);
    }
}
