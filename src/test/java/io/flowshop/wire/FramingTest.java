package io.flowshop.wire;

import static io.flowshop.wire.Samples.METRICS;
import static io.flowshop.wire.Samples.PARSED;
import static io.flowshop.wire.Samples.REQUEST;
import static io.flowshop.wire.Samples.RESULT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.RandomShops;
import io.flowshop.wire.codec.TooLargeException;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
    private final Wire wire = new Wire(null);

    private Reading read(byte[] value) {
        return wire.readRequest(value, Headers.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "AVRO_RAW", "JSON"})
    void readsWhatItWrites(Framing framing) {
        assertThat(read(wire.write(REQUEST, framing, ""))).isEqualTo(PARSED);
        assertThat(wire.readResult(wire.write(RESULT, 1, framing, ""), Headers.NONE))
                .isEqualTo(RESULT);
        assertThat(wire.readMetrics(wire.write(METRICS, 2, framing, ""), Headers.NONE))
                .isEqualTo(METRICS);
        Result nameless = Result.rejected("", RESULT.errors());
        assertThat(wire.readResult(wire.write(nameless, 1, framing, ""), Headers.NONE))
                .isEqualTo(nameless);
        for (long seed = 0; seed < 50; seed++) {
            Request request = Request.of("random", RandomShops.midSized(seed));
            assertThat(read(wire.write(request, framing, ""))).isEqualTo(Samples.parsed(request));
        }
    }

    @Test
    void framesAsAvroItselfDoes() throws IOException {
        GenericRecord record = AvroLibrary.sampleAs(AvroLibrary.REQUEST);
        var encoder = new BinaryMessageEncoder<GenericRecord>(GenericData.get(), AvroLibrary.REQUEST);

        assertThat(wire.write(REQUEST, Framing.AVRO, ""))
                .isEqualTo(encoder.encode(record).array());
        assertThat(read(AvroLibrary.plain(record, true))).isEqualTo(PARSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "deflate", "snappy", "zstandard", "bzip2", "xz"})
    void readsAContainerFile(String codec) throws IOException {
        assertThat(read(AvroLibrary.container(codec, AvroLibrary.sampleAs(AvroLibrary.REQUEST), 1)))
                .isEqualTo(PARSED);
    }

    /** The usual compressor never looks back further than 64 KiB, but the format allows it. */
    @Test
    void readsSnappyThatRefersFarBack() throws IOException {
        var record = AvroLibrary.sampleAs(AvroLibrary.REQUEST);
        record.put("requestId", "abcd" + "-".repeat(300_000) + "abcd");
        byte[] datum = AvroLibrary.plain(record, false);
        int second = new String(datum, ISO_8859_1).lastIndexOf("abcd");
        int rest = datum.length - second - 4;
        var crc = new CRC32();
        crc.update(datum);
        var block = ByteBuffer.allocate(datum.length + 18).order(ByteOrder.LITTLE_ENDIAN);
        block.put((byte) (datum.length | 0x80))
                .put((byte) (datum.length >> 7 | 0x80))
                .put((byte) (datum.length >> 14));
        block.put((byte) 0xFC).putInt(second - 1).put(datum, 0, second); // A literal,
        block.put((byte) 0x0F).putInt(300_004); // four bytes from far back,
        block.put((byte) 0xFC).putInt(rest - 1).put(datum, second + 4, rest); // and a literal.
        block.order(ByteOrder.BIG_ENDIAN).putInt((int) crc.getValue());

        var file = new ByteArrayOutputStream();
        file.write(AvroLibrary.container("snappy", record, 0));
        var encoder = EncoderFactory.get().directBinaryEncoder(file, null);
        encoder.writeLong(1);
        encoder.writeBytes(block.array());
        encoder.writeFixed(new byte[16]);

        assertThat(read(file.toByteArray()))
                .isNotInstanceOf(Reading.Unreadable.class)
                .isEqualTo(read(datum));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aContainerFileHoldsExactlyOneRequest(int copies) throws IOException {
        assertThat(read(AvroLibrary.container("null", AvroLibrary.sampleAs(AvroLibrary.REQUEST), copies))
                        .toString())
                .contains("Unreadable", "exactly one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{abc}", "{0123456789abcd}", "  {x}", "Obj", "{", "\uFEFF{"})
    void noRequestIdMakesPlainAvroLookFramed(String id) {
        Request request = REQUEST.withRequestId(id);

        assertThat(read(wire.write(request, Framing.AVRO_RAW, ""))).isEqualTo(Samples.parsed(request));
    }

    @Test
    void plainAvroMustBeConsumedToItsLastByte() {
        byte[] plain = wire.write(REQUEST, Framing.AVRO_RAW, "");

        assertThat(read(Arrays.copyOf(plain, plain.length + 1)).toString()).contains("UNREADABLE", "1 bytes follow");
        assertThat(read(Arrays.copyOf(plain, plain.length - 1))).isInstanceOf(Reading.Unreadable.class);
    }

    @Test
    void saysWhenItDoesNotKnowTheSchema() {
        byte[] plain = wire.write(REQUEST, Framing.AVRO_RAW, "");

        assertThat(wire.readRequest(plain, Map.of(Headers.SCHEMA_VERSION, "1".getBytes(UTF_8))::get))
                .isEqualTo(PARSED);
        assertThat(wire.readRequest(plain, Map.of(Headers.SCHEMA_VERSION, "99".getBytes(UTF_8))::get)
                        .toString())
                .contains("UNKNOWN_SCHEMA", "'99'");
        assertThat(read(wire.write(RESULT, 1, Framing.AVRO, "")).toString()).contains("UNKNOWN_SCHEMA", "fingerprint");
        assertThat(read(AvroLibrary.confluent(7, plain)).toString()).contains("id 7", "--schema-registry-url");
    }

    @ParameterizedTest
    @EnumSource(names = {"AVRO", "JSON"})
    void stopsWritingAtTheSizeAllowed(Framing framing) {
        int size = wire.write(RESULT, 1, framing, "").length;

        assertThat(wire.write(RESULT, 1, framing, "", size)).hasSize(size);
        assertThatThrownBy(() -> wire.write(RESULT, 1, framing, "", size - 1)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void utilisationCountsOnlyWhatWasAvailable() {
        // Up to 52: the oven is down from 40, and two of the four crew are away for 10.
        assertThat(METRICS.machineUtilisation()).isEqualTo(Map.of("Öfen", 34 / 40.0, "P1", 12 / 52.0));
        assertThat(METRICS.resourceUtilisation()).isEqualTo(Map.of("crew", 2 * 34 / (4 * 52 - 2 * 10.0)));
    }
}
