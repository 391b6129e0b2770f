package io.flowshop.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flowshop.model.Request;
import io.flowshop.wire.Json;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Files of small requests with their known answers. */
public final class Cases {
    private Cases() {}

    public static Stream<Named<JsonNode>> of(String file) throws IOException {
        try (var in = Cases.class.getResourceAsStream(file)) {
            List<JsonNode> cases = new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(in)
                    .readAll();
            return cases.stream()
                    .map(each -> Named.of(each.at("/request/requestId").asText(), each));
        }
    }

    public static Request request(JsonNode known) {
        return Json.readRequest(known.get("request").toString().getBytes(UTF_8));
    }
}
