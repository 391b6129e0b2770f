package io.flowshop.wire.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.wire.codec.AvroBytes;
import io.flowshop.wire.codec.AvroDecoder;
import io.flowshop.wire.codec.WriterType;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

class OptionShortcutsTest {
    @Test
    void eachHasTheLayoutOfItsReleasedSchema() {
        assertThat(OptionShortcuts.ALL).hasSize(3).allSatisfy(shortcut -> {
            Schema request =
                    ReleasedSchema.of(MessageType.REQUEST, shortcut.since()).schema();
            Schema option = request.getField("jobs")
                    .schema()
                    .getElementType()
                    .getField("options")
                    .schema()
                    .getElementType();
            var decoder = new AvroDecoder(new AvroBytes(new byte[0], 0), WriterType.of(option));
            assertThat(decoder.<String>readIf(shortcut.layout(), bytes -> "offered"))
                    .isEqualTo("offered");
        });
    }
}
