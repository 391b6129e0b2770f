package io.flowshop.wire;

import static io.flowshop.wire.AvroLibrary.REQUEST;
import static io.flowshop.wire.AvroLibrary.confluent;
import static io.flowshop.wire.Samples.PARSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import io.flowshop.wire.registry.RegistryUnavailableException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaRegistryTest {
    private static final byte[] PLAIN = new Wire(null).write(Samples.REQUEST, Framing.AVRO_RAW, "");
    private static final UUID GUID = new UUID(1, 2);
    private static final byte[] GUID_FRAME =
            ByteBuffer.allocate(17).put((byte) 1).putLong(1).putLong(2).array();

    @AutoClose
    private final FakeRegistry registry = new FakeRegistry().holding("/schemas/ids/7", REQUEST);

    private final Wire wire = registry.wire();

    SchemaRegistryTest() throws IOException {}

    private static Reading read(Wire wire, int id) {
        return wire.readRequest(confluent(id, PLAIN), Headers.NONE);
    }

    @Test
    void asksOnceForEachIdAndGuid() {
        registry.holding("/schemas/guids/" + GUID, REQUEST);
        byte[] inFront = ByteBuffer.allocate(17 + PLAIN.length)
                .put(GUID_FRAME)
                .put(PLAIN)
                .array();

        assertThat(List.of(
                        read(wire, 7),
                        read(wire, 7),
                        wire.readRequest(inFront, Headers.NONE),
                        wire.readRequest(PLAIN, Map.of(Headers.SCHEMA_ID, GUID_FRAME)::get)))
                .containsOnly(PARSED);
        assertThat(registry.calls).containsExactly("GET /schemas/ids/7", "GET /schemas/guids/" + GUID);
    }

    @Test
    void version3IsReadWhole() {
        registry.holding(
                        "/schemas/ids/3",
                        ReleasedSchema.of(MessageType.REQUEST, 3).schema())
                .holding(
                        "/schemas/ids/4",
                        ReleasedSchema.of(MessageType.RESULT, 3).schema());

        assertThat(wire.readRequest(confluent(3, wire.write(Samples.REQUEST_3, Framing.AVRO_RAW, "")), Headers.NONE))
                .isEqualTo(Samples.parsed(Samples.REQUEST_3));
        assertThat(wire.readResult(confluent(4, wire.write(Samples.RESULT_3, 3, Framing.AVRO_RAW, "")), Headers.NONE))
                .isEqualTo(Samples.RESULT_3);
    }

    @Test
    void followsReferencesEvenToWhatWasSoftDeleted() {
        var algorithm = REQUEST.getField("algorithm").schema();
        String referring =
                REQUEST.toString().replaceFirst("\\{\"type\":\"enum\",\"name\":\"Algorithm\".*?]}", "\"Algorithm\"");
        var reference = Map.of("name", algorithm.getFullName(), "subject", "algorithm", "version", 2);
        registry.answer("/schemas/ids/8", 200, Map.of("schema", referring, "references", List.of(reference)))
                .holding("/subjects/algorithm/versions/2?deleted=true", algorithm);

        assertThat(referring).doesNotContain("\"RM2\"");
        assertThat(read(wire, 8)).isEqualTo(PARSED);
    }

    @Test
    void findsAnIdAndItsReferencesInTheContextOfTheTopicsSubject() {
        var algorithm = REQUEST.getField("algorithm").schema();
        String referring =
                REQUEST.toString().replaceFirst("\\{\"type\":\"enum\",\"name\":\"Algorithm\".*?]}", "\"Algorithm\"");
        var references = List.of(Map.of("subject", "algorithm", "version", 2));
        registry.holding("/schemas/ids/8", "\"string\"")
                .answer(
                        "/schemas/ids/8?subject=orders-value",
                        200,
                        Map.of("subject", ":.north:orders-value", "schema", referring, "references", references))
                .holding("/subjects/:.north:algorithm/versions/2", algorithm);

        assertThat(read(wire, 8).toString()).contains("INCOMPATIBLE_SCHEMA");
        assertThat(wire.readRequest(confluent(8, PLAIN), Headers.NONE, "orders"))
                .isEqualTo(PARSED);
    }

    @Test
    void findsAnIdThatIsRegisteredUnderAnotherSubject() {
        registry.answer("/schemas/ids/7?subject=orders-value", 404, Map.of("error_code", 40403));

        for (int i = 0; i < 2; i++) {
            assertThat(wire.readRequest(confluent(7, PLAIN), Headers.NONE, "orders"))
                    .isEqualTo(PARSED);
        }
        assertThat(registry.calls).containsExactly("GET /schemas/ids/7?subject=orders-value", "GET /schemas/ids/7");
    }

    @Test
    void registersEachVersionWhenItIsFirstWritten() {
        registry.answer("/subjects/plans-value/versions", 200, Map.of("id", 3));
        assertThat(wire.write(Samples.RESULT_2, 1, Framing.CONFLUENT, "plans")).startsWith(0, 0, 0, 0, 3);

        registry.answer("/subjects/plans-value/versions", 200, Map.of("id", 4));
        assertThat(wire.write(Samples.RESULT_2, 2, Framing.CONFLUENT, "plans")).startsWith(0, 0, 0, 0, 4);
        assertThat(wire.write(Samples.RESULT_2, 1, Framing.CONFLUENT, "plans")).startsWith(0, 0, 0, 0, 3);
    }

    @Test
    void onlyAMissingOrUnusableSchemaIsTheRequestsFault() {
        registry.answer("/schemas/ids/9", 200, Map.of("schema", "syntax = 3;", "schemaType", "PROTOBUF"))
                .holding("/schemas/ids/10", "\"string\"");

        assertThat(read(wire, 8).toString()).contains("UNKNOWN_SCHEMA", "id 8");
        assertThat(read(wire, 9).toString()).contains("INCOMPATIBLE_SCHEMA", "PROTOBUF");
        assertThat(read(wire, 10).toString()).contains("INCOMPATIBLE_SCHEMA");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 302, 401, 403, 404, 429, 500, 503})
    void anyOtherAnswerIsAnOutage(int status) {
        registry.answer("/schemas/ids/7", status, "a proxy's page");

        assertThatThrownBy(() -> read(wire, 7))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining("HTTP " + status);
    }

    @Test
    void aRegistryTooOldForGuidsDoesNotHoldAPartitionUp() {
        registry.answer("/schemas/guids/" + GUID, 404, Map.of("error_code", 404))
                .answer("/schemas/types", 200, List.of("AVRO"));

        assertThat(wire.readRequest(PLAIN, Map.of(Headers.SCHEMA_ID, GUID_FRAME)::get)
                        .toString())
                .contains("UNKNOWN_SCHEMA");
    }

    @Test
    void recoversFromAnOutage() {
        registry.answer("/schemas/ids/7", 500, Map.of("error_code", 50001));
        assertThatThrownBy(() -> read(wire, 7)).isInstanceOf(RegistryUnavailableException.class);

        registry.holding("/schemas/ids/7", REQUEST);

        await().ignoreException(RegistryUnavailableException.class).until(() -> read(wire, 7), PARSED::equals);
    }

    @Test
    void givesUpOnARegistryThatSaysNothingAndKeepsThePasswordToItself() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Wire impatient = FakeRegistry.wire(
                    "http://ann:s3cret@127.0.0.1:" + silent.getLocalPort(), Map.of("http.read.timeout.ms", "50"));

            assertThatThrownBy(() -> read(impatient, 7))
                    .isInstanceOf(RegistryUnavailableException.class)
                    .hasMessageContaining("timed out")
                    .hasMessageNotContaining("s3cret");
        }
    }

    @Test
    void registersOnlyWhatItCannotLookUp() {
        registry.answer("/subjects/known-value", 200, Map.of("id", 258))
                .answer("/subjects/new-value/versions", 200, Map.of("id", 3))
                .answer("/subjects/locked-value/versions", 403, Map.of("error_code", 40301, "message", "Denied"));

        assertThat(Arrays.copyOf(wire.write(Samples.RESULT, 1, Framing.CONFLUENT, "known"), 5))
                .containsExactly(0, 0, 0, 1, 2);
        assertThat(wire.write(Samples.RESULT, 1, Framing.CONFLUENT, "new")).startsWith(0, 0, 0, 0, 3);
        assertThat(wire.write(Samples.RESULT, 1, Framing.CONFLUENT, "new")).startsWith(0, 0, 0, 0, 3);
        assertThat(registry.calls)
                .containsExactly(
                        "POST /subjects/known-value?deleted=true",
                        "POST /subjects/new-value?deleted=true",
                        "POST /subjects/new-value/versions");
        assertThatThrownBy(() -> wire.write(Samples.RESULT, 1, Framing.CONFLUENT, "locked"))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContainingAll("Denied", "'locked-value'");
    }

    @Test
    void authenticates() {
        String host = "127.0.0.1:" + registry.port();

        read(FakeRegistry.wire("http://" + host, Map.of("basic.auth.user.info", "a:b@")), 7);
        read(FakeRegistry.wire("http://a:b%40@" + host, Map.of()), 7);
        read(FakeRegistry.wire("http://" + host, Map.of("schema.registry.bearer.auth.token", "t0ken")), 7);

        assertThat(registry.authorizations).containsExactly("Basic YTpiQA==", "Basic YTpiQA==", "Bearer t0ken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"basic.auth.user.info", "http.read.timeout.ms", "ssl.truststore.location"})
    void aBadSettingIsNamedAtOnce(String name) {
        assertThatThrownBy(() -> FakeRegistry.wire("https://127.0.0.1:" + registry.port(), Map.of(name, "nonsense")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(name);
    }
}
