package io.flowshop.wire;

import static io.flowshop.wire.AvroLibrary.container;
import static io.flowshop.wire.AvroLibrary.edited;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Cause;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.plant.Plant;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import io.flowshop.wire.messages.Metrics;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** In which version a request is written, read and answered. */
class VersionsTest {
    private final Wire wire = new Wire(null);

    private Reading read(byte[] value) {
        return wire.readRequest(value, Headers.NONE);
    }

    private int resultVersion(byte[] value) {
        Reading reading = read(value);
        return reading instanceof Reading.Invalid invalid
                ? invalid.resultVersion()
                : Versions.ofResult(((Reading.Parsed) reading).request());
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "AVRO_RAW", "JSON"})
    void version2IsReadAsItWasWritten(Framing framing) {
        assertThat(read(wire.write(Samples.REQUEST_2, framing, ""))).isEqualTo(Samples.PARSED_2);
        assertThat(wire.readResult(wire.write(Samples.RESULT_2, 2, framing, ""), Headers.NONE))
                .isEqualTo(Samples.RESULT_2);
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "AVRO_RAW", "JSON"})
    void eachRequestKeepsItsResultVersion(Framing framing) {
        Request newObjective = Samples.REQUEST.withObjective(Objective.FLOW_TIME);

        assertThat(List.of(
                        Samples.REQUEST,
                        Samples.REQUEST.withResultVersion(2),
                        newObjective,
                        newObjective.withResultVersion(1)))
                .map(request -> resultVersion(wire.write(request, framing, "")))
                .containsExactly(1, 2, 2, 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "AVRO_RAW", "JSON"})
    void askingForVersion1TakesOnlyVersion1(Framing framing) {
        assertThat(wire.write(Samples.REQUEST.withResultVersion(1), framing, ""))
                .isEqualTo(wire.write(Samples.REQUEST, framing, ""));
    }

    @Test
    void aResultOfVersion1HasNothingOfVersion2() {
        assertThat(new String(wire.write(Samples.RESULT_2, 1, Framing.JSON, ""), UTF_8))
                .contains("\"end\":96")
                .doesNotContain("step", "pauses", "causes", "objectives", "changes", "zone");
        Result read = wire.readResult(wire.write(Samples.RESULT_2, 1, Framing.AVRO, ""), Headers.NONE);
        assertThat(read.scheduleOrThrow().objectives()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "seed": 1                            | 1
            "objective": "TOTAL_TARDINESS"       | 1
            "zone": null                         | 1
            "misspelt": 1                        | 1
            "now": 0                             | 2
            "objective": "LATE_JOBS"             | 2
            "now": "soon"                        | 2
            "now": 5, "resultVersion": 1         | 1
            "now": "soon", "resultVersion": 1    | 1
            "resultVersion": 3                   | 3
            "resultVersion": 4                   | 3
            "question": "PLAN"                   | 3
            "margin": 0                          | 3
            "thenBy": ["HOLDING_TIME"]           | 3
            "question": "CHEK"                   | 3
            "question": "CHECK", "resultVersion": 2 | 2
            "resultVersion": 0                   | 1
            """)
    void jsonIsOfTheNewestVersionWhoseFieldsOrSymbolsItUses(String fields, int version) {
        String json = "{\"requestId\": \"r\", \"stages\": [], \"jobs\": [], " + fields + "}";

        assertThat(resultVersion(json.getBytes(UTF_8))).isEqualTo(version);
    }

    @Test
    void avroIsOfVersion2IfItsSchemaHasResultVersion() throws IOException {
        var record = AvroLibrary.sampleAs(AvroLibrary.REQUEST_2);

        assertThat(resultVersion(container("null", record, 1))).isEqualTo(2);
        assertThat(resultVersion(AvroLibrary.plain(record, false))).isEqualTo(2);
    }

    @Test
    void withoutResultVersionANewFieldMayBeTheWritersOwn() throws IOException {
        Schema own = edited(
                AvroLibrary.REQUEST,
                tree -> tree.withArray("/fields/3/type/items/fields")
                        .addObject()
                        .put("name", "weight")
                        .put("type", "double")
                        .put("default", 12.5));

        var parsed = (Reading.Parsed) read(container("null", AvroLibrary.sampleAs(own), 1));

        assertThat(parsed.request()).isEqualTo(Samples.REQUEST);
        assertThat(parsed.request().shop().jobs()).extracting(Job::weight).containsOnly(1L);
        assertThat(parsed.warnings())
                .singleElement()
                .returns("jobs[0].weight", Diagnostic::path)
                .asString()
                .contains("FIELD_IGNORED", "add the field 'resultVersion'");
    }

    @Test
    void aHeaderSettlesTheVersionOfPlainAvro() {
        byte[] plain = wire.write(Samples.REQUEST_2, Framing.AVRO_RAW, "");

        assertThat(wire.readRequest(plain, Map.of(Headers.SCHEMA_VERSION, "2".getBytes(UTF_8))::get))
                .isEqualTo(Samples.PARSED_2);
        assertThat(wire.readRequest(plain, Map.of(Headers.SCHEMA_VERSION, "1".getBytes(UTF_8))::get))
                .isInstanceOf(Reading.Unreadable.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "AVRO_RAW", "JSON"})
    void version3IsReadAsItWasWritten(Framing framing) {
        for (Request request : List.of(
                Samples.REQUEST_3, Samples.REQUEST.withResultVersion(3), Samples.REQUEST_3.withResultVersion(2))) {
            assertThat(read(wire.write(request, framing, ""))).isEqualTo(Samples.parsed(request));
        }
        assertThat(wire.readResult(wire.write(Samples.RESULT_3, 3, framing, ""), Headers.NONE))
                .isEqualTo(Samples.RESULT_3);
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "JSON"})
    void anOlderResultSaysWhatIsNewInItsOwnTerms(Framing framing) {
        Result read = wire.readResult(wire.write(Samples.RESULT_3, 2, framing, ""), Headers.NONE);

        assertThat(read.status()).isEqualTo(Status.FEASIBLE);
        assertThat(read.warnings())
                .extracting(Diagnostic::code)
                .containsExactly("BREACH", "BREACH", "ANSWER_OMITTED", "ANSWER_OMITTED");
        assertThat(read.warnings().get(1).message()).contains("'bike' starts on 'B' 2 after its pin");
        assertThat(read.scheduleOrThrow().lateJobs().get(0).causes())
                .containsExactly(
                        new Cause(Cause.Kind.CLOSED, "B", 11),
                        new Cause(Cause.Kind.WORK, null, 7),
                        new Cause(Cause.Kind.MACHINE, "B", 5),
                        new Cause(Cause.Kind.JOB, "cart", 4),
                        new Cause(Cause.Kind.IDLE, null, 2));
    }

    @Test
    void anyFeatureOfAProcessPlantTakesVersion3() {
        Shop shop = Samples.REQUEST.shop();
        Job job = shop.jobs().get(0);
        Option plain = job.options().get(0);
        Stream<Shop> byOption = Stream.of(
                        plain.withMaxWait(0L),
                        plain.withHoldsUntil(Hold.NEXT_START),
                        plain.withPortions(2),
                        plain.withSize(0),
                        plain.withVariant("v"))
                .map(option -> shop.withJobs(List.of(job.withOptions(List.of(option)))));
        Stream<Shop> byPlant = Stream.of(
                Plant.withEachMachine(shop, machine -> machine.withLoadCapacity(1L)),
                shop.withResources(List.of(Resource.of("mould", 1).withMounting(0L))));

        assertThat(Stream.concat(byOption, byPlant)
                        .map(Samples.REQUEST::withShop)
                        .map(Versions::of))
                .containsOnly(3);
    }

    @Test
    void theMetricsCountABreachAsFeasible() {
        var metrics = Metrics.of(null, Samples.RESULT_3, "w", Instant.EPOCH, Duration.ZERO, Duration.ZERO, null, false);

        assertThat(wire.readMetrics(wire.write(metrics, 1, Framing.AVRO, ""), Headers.NONE)
                        .status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void avroIsOfVersion3IfItsSchemaAlsoHasQuestion() throws IOException {
        Schema third = ReleasedSchema.of(MessageType.REQUEST, 3).schema();
        Schema without = edited(
                third,
                tree -> tree.withArray("/fields")
                        .remove(third.getField("question").pos()));
        byte[] plain = wire.write(Samples.REQUEST_3, Framing.AVRO_RAW, "");

        assertThat(read(container("null", AvroLibrary.read(plain, third, third), 1)))
                .isEqualTo(Samples.parsed(Samples.REQUEST_3));
        assertThat(resultVersion(container("null", AvroLibrary.sampleAs(third), 1)))
                .isEqualTo(3);
        var older = (Reading.Parsed) read(container("null", AvroLibrary.read(plain, third, without), 1));
        assertThat(older.resultVersion()).isEqualTo(2);
        assertThat(older.request().shop().jobs().get(0).progress()).isEmpty();
        assertThat(older.warnings().toString()).contains("'progress'", "add the fields 'resultVersion' and 'question'");
    }

    @Test
    void aStateThatIsNotKnownLosesNoWork() {
        String json = Json.write(Samples.REQUEST_3).replace("RUNNING", "PAUSED");

        var parsed = (Reading.Parsed) read(json.getBytes(UTF_8));

        assertThat(parsed.request().shop().jobs().get(0).progress().get(0).state())
                .isEqualTo(Progress.State.INTERRUPTED);
        assertThat(parsed.warnings()).singleElement().asString().contains("SYMBOL_ASSUMED", "'PAUSED'", "'bike'");
    }
}
