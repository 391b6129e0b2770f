package io.flowshop.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flowshop.worker.lane.LaneState;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HealthTest {
    @Test
    void aWorkerThatWaitsForKafkaIsLiveAndSaysWhyItIsNotReady() {
        var health = new Health(
                () -> Optional.of("Kafka is down."), List.of(new LaneState("quick", new SimpleMeterRegistry())));

        assertThat(health.whyNotLive()).isEmpty();
        assertThat(health.whyNotReady()).containsExactly("Kafka is down.");
    }

    @Test
    void aLoopThatStopsComingRoundFailsLiveness() {
        var lane = new LaneState("search", new SimpleMeterRegistry());
        var health = new Health(Optional::empty, List.of(lane), Duration.ofMillis(1));

        lane.cameRound();

        await().untilAsserted(() ->
                assertThat(health.whyNotLive()).singleElement().asString().contains("search lane", "stuck"));
    }
}
