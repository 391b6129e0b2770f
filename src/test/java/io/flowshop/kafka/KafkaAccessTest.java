package io.flowshop.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KafkaAccessTest {
    private static final KafkaAccess PLAIN = KafkaAccess.of("127.0.0.1:9");

    @ParameterizedTest
    @CsvSource({
        "acks, 1", "enable.idempotence, false", "isolation.level, read_uncommitted", "enable.auto.commit, true",
        "auto.offset.reset, latest", "transactional.id, mine", "group.id, mine", "group.instance.id, mine",
        "group.protocol, consumer", "retries, 0", "max.in.flight.requests.per.connection, 6", "linger.ms, soon"
    })
    void aSettingThatIsWrongOrWouldBreakExactlyOnceIsRefusedByName(String name, String value) {
        assertThatThrownBy(() -> PLAIN.withSettings(Map.of(name, value)))
                .isInstanceOf(BadSettingException.class)
                .hasMessageContaining(name);
    }

    @Test
    void settingsThatAgreeWithOursAreAccepted() {
        var agreeing = Map.of(
                "acks", "-1", "isolation.level", "read_committed", "enable.auto.commit", "FALSE", "plugin.own", "x");

        assertThat(PLAIN.withSettings(agreeing).settings()).isEqualTo(agreeing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost", "localhost:99999", "a:1,,b:2", "user:hunter2@host:9092"})
    void aServerNeedsAHostAndAPort(String servers) {
        assertThatThrownBy(() -> KafkaAccess.of(servers))
                .hasMessageContaining("localhost:9092")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"request.timeout.ms, 60000", "default.api.timeout.ms, 1000"})
    void aTimeoutOfTheUsersNeverConflictsWithOurs(String name, String value) {
        Map<String, Integer> ours = Map.of("request.timeout.ms", 5_000, "default.api.timeout.ms", 5_000);

        assertThatNoException()
                .isThrownBy(() ->
                        PLAIN.withSettings(Map.of(name, value)).admin(ours).close(Duration.ZERO));
    }

    @Test
    void aPasswordReachesNoMessage() {
        KafkaAccess unquoted = PLAIN.withSettings(Map.of(
                "security.protocol", "SASL_PLAINTEXT",
                "sasl.mechanism", "SCRAM-SHA-512",
                "sasl.jaas.config",
                        "org.apache.kafka.common.security.scram.ScramLoginModule required password=my hunter2;"));

        assertThat(unquoted.toString()).doesNotContain("hunter2");
        assertThatThrownBy(() -> unquoted.admin(Map.of()))
                .isInstanceOf(BadSettingException.class)
                .hasMessageContaining("sasl.jaas.config")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }
}
