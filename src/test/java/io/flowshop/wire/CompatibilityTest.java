package io.flowshop.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowshop.avro.ScheduleRequest;
import io.flowshop.avro.ScheduleResult;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Question;
import io.flowshop.model.Status;
import io.flowshop.model.TimeUnit;
import io.flowshop.validation.Code;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.SchemaValidationException;
import org.apache.avro.SchemaValidatorBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What has been released stays as it is, and stays readable. */
class CompatibilityTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private final Wire wire = new Wire(null);

    private static byte[] golden(MessageType type) throws IOException {
        return golden(type, 1);
    }

    private static byte[] golden(MessageType type, int version) throws IOException {
        try (InputStream in =
                CompatibilityTest.class.getResourceAsStream("v" + version + "/" + type.schemaName() + ".bin")) {
            return in.readAllBytes();
        }
    }

    private static String published(MessageType type) throws IOException {
        return Files.readString(Path.of("schemas", type.schemaName() + ".avsc"));
    }

    private byte[] write(MessageType type, Framing framing) {
        return switch (type) {
            case REQUEST -> wire.write(Samples.REQUEST, framing, "");
            case RESULT -> wire.write(Samples.RESULT, 1, framing, "");
            case METRICS -> wire.write(Samples.METRICS, 1, framing, "");
        };
    }

    @Test
    void readsTheGoldenBytesOfVersion1() throws IOException {
        assertThat(wire.readRequest(golden(MessageType.REQUEST), Headers.NONE)).isEqualTo(Samples.PARSED);
        assertThat(wire.readResult(golden(MessageType.RESULT), Headers.NONE)).isEqualTo(Samples.RESULT);
        assertMetricsOfVersion1(golden(MessageType.METRICS));
    }

    @ParameterizedTest
    @EnumSource
    void stillWritesThem(MessageType type) throws IOException {
        assertThat(write(type, Framing.AVRO)).isEqualTo(golden(type));
    }

    /** Another implementation of Avro, avsc, wrote these. */
    @Test
    void readsAndWritesTheGoldenBytesOfVersion2() throws IOException {
        byte[] request = golden(MessageType.REQUEST, 2);
        byte[] result = golden(MessageType.RESULT, 2);

        assertThat(wire.readRequest(request, Headers.NONE)).isEqualTo(Samples.PARSED_2);
        assertThat(wire.readResult(result, Headers.NONE)).isEqualTo(Samples.RESULT_2);
        assertThat(wire.write(Samples.REQUEST_2, Framing.AVRO, "")).isEqualTo(request);
        assertThat(wire.write(Samples.RESULT_2, 2, Framing.AVRO, "")).isEqualTo(result);
    }

    /** avsc wrote these too. */
    @Test
    void readsAndWritesTheGoldenBytesOfVersion3() throws IOException {
        byte[] request = golden(MessageType.REQUEST, 3);
        byte[] result = golden(MessageType.RESULT, 3);

        assertThat(wire.readRequest(request, Headers.NONE)).isEqualTo(Samples.parsed(Samples.REQUEST_3));
        assertThat(wire.readResult(result, Headers.NONE)).isEqualTo(Samples.RESULT_3);
        assertThat(wire.write(Samples.REQUEST_3, Framing.AVRO, "")).isEqualTo(request);
        assertThat(wire.write(Samples.RESULT_3, 3, Framing.AVRO, "")).isEqualTo(result);
    }

    @Test
    void theGeneratedClassesStayAtVersion1() {
        assertThat(SchemaNormalization.parsingFingerprint64(ScheduleRequest.getClassSchema()))
                .isEqualTo(ReleasedSchema.of(MessageType.REQUEST, 1).fingerprint());
        assertThat(SchemaNormalization.parsingFingerprint64(ScheduleResult.getClassSchema()))
                .isEqualTo(ReleasedSchema.of(MessageType.RESULT, 1).fingerprint());
    }

    /** A registry's subject may get the versions in any order. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachVersionOfTheResultReadsTheOthers(int version) throws SchemaValidationException {
        new SchemaValidatorBuilder()
                .mutualReadStrategy()
                .validateAll()
                .validate(
                        ReleasedSchema.of(MessageType.RESULT, version).schema(),
                        ReleasedSchema.all(MessageType.RESULT).stream()
                                .map(ReleasedSchema::schema)
                                .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"REQUEST", "RESULT"})
    void earlierVersionsStayPublished(MessageType type) {
        for (int version = 1; version < Versions.LATEST; version++) {
            assertThat(Path.of("schemas", "v" + version, type.schemaName() + ".avsc"))
                    .hasContent(ReleasedSchema.of(type, version).text());
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePublishedSchemaIsTheLatestInTheJarAndReadsAllBeforeIt(MessageType type)
            throws IOException, SchemaValidationException {
        List<Schema> released =
                ReleasedSchema.all(type).stream().map(ReleasedSchema::schema).toList();
        Schema published = new Schema.Parser().parse(published(type));

        assertThat(published(type))
                .isEqualTo(ReleasedSchema.of(type, released.size()).text());
        new SchemaValidatorBuilder().canReadStrategy().validateAll().validate(published, released);
    }

    /** Catches a writer that swaps two fields of one type, which a round trip through Avro would not show. */
    @ParameterizedTest
    @EnumSource
    void avroItselfFindsTheSameValuesAsTheJsonHas(MessageType type) throws IOException {
        Schema schema = ReleasedSchema.of(type, 1).schema();
        var avro = (ObjectNode) JSON.readTree(
                AvroLibrary.read(write(type, Framing.AVRO_RAW), schema, schema).toString());
        byte[] asJson = avro.toString().getBytes(UTF_8);

        switch (type) {
            case REQUEST -> assertThat(wire.readRequest(asJson, Headers.NONE)).isEqualTo(Samples.PARSED);
            case RESULT -> assertThat(wire.readResult(asJson, Headers.NONE)).isEqualTo(Samples.RESULT);
            case METRICS -> assertMetricsOfVersion1(asJson);
        }
    }

    @Test
    void enumsKeepTheOrderOfTheirSchemas() {
        assertSymbols(MessageType.REQUEST, "algorithm", Algorithm.values());
        assertSymbols(MessageType.REQUEST, "objective", Objective.values());
        assertSymbols(MessageType.REQUEST, "timeUnit", TimeUnit.values());
        assertSymbols(MessageType.RESULT, "timeUnit", TimeUnit.values());
        assertSymbols(MessageType.RESULT, "status", Status.values());
        assertSymbols(MessageType.REQUEST, "question", Question.values());
        assertSymbols(MessageType.METRICS, "status", Arrays.copyOf(Status.values(), 4));
    }

    private void assertMetricsOfVersion1(byte[] bytes) {
        assertThat(wire.readMetrics(bytes, Headers.NONE))
                .usingRecursiveComparison()
                .ignoringFields("sender", "question", "quality", "resumed")
                .isEqualTo(Samples.METRICS);
    }

    private static void assertSymbols(MessageType type, String field, Enum<?>[] constants) {
        assertThat(ReleasedSchema.of(type, ReleasedSchema.all(type).size())
                        .schema()
                        .getField(field)
                        .schema()
                        .getEnumSymbols())
                .isEqualTo(Arrays.stream(constants).map(Enum::name).toList());
    }

    @ParameterizedTest
    @EnumSource
    void everyFieldIsDocumented(MessageType type) throws IOException {
        assertDocumented(JSON.readTree(published(type)));
    }

    @Test
    void theManualsExampleIsValid() throws IOException {
        String manual = Files.readString(Path.of("docs", "contract.md"));
        String example = manual.substring(manual.indexOf("```json") + "```json".length(), manual.indexOf("\n```\n"));

        assertThat(RequestValidator.validate(Json.readRequest(example.getBytes(UTF_8)), Duration.ZERO)
                        .errors())
                .isEmpty();
    }

    private static void assertDocumented(JsonNode node) {
        if (node.has("name")) {
            assertThat(node.path("doc").asText()).as(node.get("name").asText()).isNotBlank();
        }
        node.forEach(CompatibilityTest::assertDocumented);
    }

    @ParameterizedTest
    @EnumSource
    void everyCodeIsDocumented(Code code) throws IOException {
        assertThat(Files.readString(Path.of("docs", "errors.md"))).contains("`" + code + "`");
    }
}
