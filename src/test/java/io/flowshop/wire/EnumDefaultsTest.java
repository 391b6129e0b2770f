package io.flowshop.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flowshop.wire.framing.MessageType;
import io.flowshop.wire.framing.ReleasedSchema;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnumDefaultsTest {
    /** Released without one. A reader with such a schema fails on a symbol that is added later. */
    private static final List<String> WITHOUT_DEFAULT = List.of("Algorithm", "Objective", "TimeUnit", "ResultTimeUnit");

    @Test
    void everyOtherEnumLetsAReaderTakeALaterSymbol() throws IOException {
        for (MessageType type : MessageType.values()) {
            List<ReleasedSchema> versions = ReleasedSchema.all(type);
            JsonNode latest = new ObjectMapper()
                    .readTree(versions.get(versions.size() - 1).text());

            assertThat(latest.findParents("symbols"))
                    .isNotEmpty()
                    .filteredOn(each -> !each.has("default"))
                    .map(each -> each.get("name").asText())
                    .isSubsetOf(WITHOUT_DEFAULT);
        }
    }
}
