package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
    @Test
    void sendsEveryExampleThroughKafka() throws IOException {
        Run run = Run.of("demo", "--format", "json");
        assertThat(run.status()).isZero();
        try (Stream<Path> examples = Files.list(Path.of("examples/requests"))) {
            assertThat(SolveCommandTest.results(run))
                    .hasSize((int) examples.count())
                    .allSatisfy(result -> {
                        assertThat(result.at("/source/topic").asText()).isEqualTo("flowshop.requests");
                        assertThat(result.get("operations")).isNotEmpty();
                    });
        }
        assertThat(run.err()).contains("--format html");
    }
}
