package io.flowshop.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.wire.codec.AvroBytes;
import io.flowshop.wire.codec.AvroDecoder;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.codec.WriterType;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that are read in a straight line come out as they would field by field. */
class ShortcutTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyMutantIsReadAlikeBothWays(int version) throws IOException {
        var wire = new Wire(null);
        Schema released = ReleasedSchema.of(MessageType.REQUEST, version).schema();
        byte[] valid = wire.write(request(version), Framing.AVRO_RAW, "");
        WriterType usual = WriterType.of(released);
        WriterType other = WriterType.of(withAnotherLayout(released));
        var kinds = new HashSet<String>();
        for (int at = 0; at < valid.length; at++) {
            for (int value : new int[] {valid[at], 0, 1, 2, 4, 'a', 0xFF}) {
                byte[] mutant = valid.clone();
                mutant[at] = (byte) value;
                Reading reading = read(mutant, usual);
                assertThat(reading).as("%d at byte %d", value, at).isEqualTo(read(mutant, other));
                kinds.add(reading.getClass().getSimpleName());
            }
        }
        assertThat(kinds).containsExactlyInAnyOrder("Parsed", "Invalid", "Unreadable");
    }

    /** With no demand, one and two; a changed letter names resource 'a' twice. */
    private static Request request(int version) {
        Option plain = Option.of("M", 300);
        Option first = version == 1
                ? plain
                : plain.withStep(Integer.MAX_VALUE).withWaitTime(7).withFamily("red");
        Job job = Job.of(
                "j", first, plain.demanding("a", 1), plain.demanding("a", 1).demanding("b", 2));
        return Request.of("r", Shop.of(List.of(Stage.of("s", "M")), List.of(), List.of(job)))
                .withMargin(version == 3 ? 1 : 0);
    }

    /** A logical type that nobody knows changes no byte and no meaning. */
    private static Schema withAnotherLayout(Schema released) {
        Schema copy = new Schema.Parser().parse(released.toString());
        Schema job = copy.getField("jobs").schema().getElementType();
        job.getField("options")
                .schema()
                .getElementType()
                .getField("duration")
                .schema()
                .addProp("logicalType", "own");
        return copy;
    }

    private static Reading read(byte[] bytes, WriterType writer) {
        try {
            return Decoding.request(new AvroDecoder(new AvroBytes(bytes, 0), writer));
        } catch (MalformedException e) {
            return new Reading.Unreadable(e.error());
        }
    }
}
