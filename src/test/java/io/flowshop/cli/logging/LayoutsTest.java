package io.flowshop.cli.logging;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutsTest {
    private static final String FORGERY = "x\n2027-01-01T00:00:00.000Z ERROR Worker - forged\u2028\u001b[2J";

    private static LoggingEvent event() {
        var event = new LoggingEvent();
        event.setInstant(Instant.parse("2027-03-08T06:00:00Z"));
        event.setLevel(Level.WARN);
        event.setLoggerName("io.flowshop.worker.Lane");
        event.setMessage("Rejected " + FORGERY);
        event.setMDCPropertyMap(Map.of("requestId", FORGERY, "key", FORGERY));
        event.setThrowableProxy(new ThrowableProxy(new IllegalStateException(FORGERY)));
        return event;
    }

    @Test
    void usersTextCannotStartALineOfText() {
        String text = new TextLayout().doLayout(event());
        assertThat(text)
                .startsWith("2027-03-08T06:00:00.000Z WARN  Lane [x\\n2027")
                .contains(" key=x\\n2027")
                .doesNotContain("\u2028", "\u001b");
        assertThat(text.lines().skip(1)).isNotEmpty().allMatch(line -> line.startsWith("  "));
    }

    @Test
    void jsonIsOneLineThatKeepsTheText() throws IOException {
        String line = new JsonLayout().doLayout(event());
        assertThat(line).matches("[ -~]*\n");
        JsonNode json = new ObjectMapper().readTree(line);
        assertThat(json.get("requestId").asText()).isEqualTo(FORGERY);
        assertThat(json.get("exception").asText()).contains("IllegalStateException");
    }
}
