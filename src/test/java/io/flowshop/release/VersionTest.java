package io.flowshop.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No two releases share a version, and everything names the pom's. */
class VersionTest {
    private static final Pattern VERSION =
            Pattern.compile("(?:flowshop[:-]|newTag: |>flowshop</artifactId>\\s*<version>)(\\d+\\.\\d+\\.\\d+)");

    @Test
    void thisBuildHasAVersionOfItsOwn() throws IOException {
        assertThat(Released.list("releases.txt"))
                .extracting(line -> line.split(" ", 2)[0])
                .contains("1.0.0", "1.1.0")
                .doesNotContainAnyElementsOf(versionsIn("pom.xml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "deploy/Dockerfile",
                "deploy/kubernetes/kustomization.yaml",
                "docker-compose.yml",
                "docs/deployment.md",
                "docs/library.md"
            })
    void theImageAndTheManualHaveThePomsVersion(String file) throws IOException {
        assertThat(versionsIn(file)).isNotEmpty().isSubsetOf(versionsIn("pom.xml"));
    }

    private static List<String> versionsIn(String file) throws IOException {
        return VERSION.matcher(Files.readString(Path.of(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
