package io.flowshop.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Objective;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Schedule;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import io.flowshop.wire.messages.Metrics.Quality;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricsVersionsTest {
    private static final ReleasedSchema FIRST = ReleasedSchema.of(MessageType.METRICS, 1);
    private static final Schema SECOND =
            ReleasedSchema.of(MessageType.METRICS, 2).schema();

    private final Wire wire = new Wire(null);
    private final byte[] second = wire.write(Samples.METRICS, 2, Framing.AVRO_RAW, "");

    @Test
    void avroItselfFindsTheValuesOfVersion2() throws IOException {
        String json = AvroLibrary.read(second, SECOND, SECOND).toString();

        assertThat(json).contains("\"plant\": \"north\"", "\"resumed\": true");
        assertThat(wire.readMetrics(json.getBytes(UTF_8), Headers.NONE)).isEqualTo(Samples.METRICS);
    }

    @Test
    void aReaderOfVersion1FindsInVersion2WhatItAlwaysGot() throws IOException {
        byte[] first = wire.write(Samples.METRICS, 1, Framing.AVRO_RAW, "");

        assertThat(AvroLibrary.read(second, SECOND, FIRST.schema()))
                .isEqualTo(AvroLibrary.read(first, FIRST.schema(), FIRST.schema()));
        assertThat(Path.of("schemas", "v1", "ScheduleMetrics.avsc")).hasContent(FIRST.text());
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "30, 30, 0", "45, 30, 50", "7, 0, 100"})
    void theGapIsThatOfTheFirstObjective(long value, long bound, double gap) {
        var objectives = List.of(new ObjectiveValue(Objective.LATE_JOBS, value, bound));
        var schedule = new Schedule(List.of(), 90, 10, 0, 0, List.of(), null, objectives, 3);

        assertThat(Quality.of(schedule)).isEqualTo(new Quality("LATE_JOBS", value, bound, gap, 0, 0, 3));
    }
}
