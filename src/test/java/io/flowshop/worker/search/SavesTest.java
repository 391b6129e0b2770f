package io.flowshop.worker.search;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavesTest {
    @ParameterizedTest
    @CsvSource({"30, 12, 38000", "30, 3600, 30000", "30, -5, 50000", "79, 12, 1", "-9, 0, 80000"})
    void aHandOverCountsAgainstTheLimitButAnOutageDoesNotUseItUp(int spent, int age, long leftMs) {
        var save = new Saves.Save(List.of(), ofSeconds(spent), ofSeconds(age));

        assertThat(save.timeLeft(ofSeconds(80))).hasMillis(leftMs);
    }
}
