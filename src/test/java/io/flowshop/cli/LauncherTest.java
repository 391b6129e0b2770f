package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real scripts in a checkout whose Maven only counts its builds, and whose Java only repeats what it gets. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Path checkout;
    private Path tools;

    @BeforeEach
    void makeCheckout(@TempDir Path folder) throws IOException {
        checkout = folder.toRealPath().resolve("my checkout");
        tools = folder.resolve("tools");
        for (String name : List.of("flowshop", "src/dist/bin/flowshop")) {
            script(checkout.resolve(name), Files.readString(Path.of(name)));
        }
        Files.createDirectories(checkout.resolve("src/main"));
        script(tools.resolve("bin/java"), "#!/bin/sh\nprintf '%s|' \"$@\"; cat\n");
        script(tools.resolve("bin/mvn"), """
                #!/bin/sh
                echo built | tee -a builds; cat >/dev/null; sleep 0.2
                [ ! -e broken ] && mkdir -p target/launcher && touch target/launcher/flowshop.jar
                """);
        Files.createSymbolicLink(tools.resolve("link"), checkout.resolve("flowshop"));
    }

    @Test
    void twoAtOnceBuildOnceAndKeepTheirStreamsAndArguments() throws Exception {
        String expected = "-Da=*|-Db|-jar|" + checkout + "/target/flowshop.jar|solve|a b|input";
        for (Process process : List.of(start(), start())) {
            assertThat(outputOf(process)).startsWith("-D").endsWith(expected);
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainOnlyWhenASourceIsNewer() throws Exception {
        outputOf(start());
        outputOf(start());
        assertThat(builds()).isEqualTo(1);
        Files.setLastModifiedTime(checkout.resolve("target/flowshop.jar"), FileTime.fromMillis(0));
        outputOf(start());
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildRunsNothingAndHoldsNobodyUp() throws Exception {
        Files.createFile(checkout.resolve("broken"));
        Process failing = start();
        assertThat(outputOf(failing)).isEmpty();
        assertThat(failing.exitValue()).isEqualTo(1);

        Files.delete(checkout.resolve("broken"));
        Files.createSymbolicLink(checkout.resolve("target/launcher.lock"), Path.of(String.valueOf(failing.pid())));
        assertThat(outputOf(start())).endsWith("input");
    }

    @Test
    void aPluginsFolderJoinsTheClasspath() throws Exception {
        Files.createDirectory(checkout.resolve("plugins"));

        assertThat(outputOf(start()))
                .endsWith("|-cp|" + checkout + "/target/flowshop.jar:" + checkout
                        + "/target/../plugins/*|io.flowshop.cli.Main|solve|a b|input");
    }

    @Test
    void aSearchGetsTheCompilerFirstAndOwnOptionsHaveTheLastWord() throws Exception {
        assertThat(outputOf(start())).containsSubsequence("|-XX:Tier4CompileThreshold=150000|", "|-Db|");
        assertThat(outputOf(start("worker", Map.of()))).doesNotContain("Tier4");
    }

    @Test
    void aWorkerGetsTheParallelCollectorUnlessAnotherIsNamed() throws Exception {
        assertThat(outputOf(start("worker", Map.of()))).contains("-XX:InlineSmallCode=1000|-XX:+UseParallelGC|");
        assertThat(outputOf(start())).doesNotContain("UseParallelGC");
        for (String variable : List.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")) {
            for (String options : List.of("-Xmx1g -XX:+UseZGC", "@options.txt", "-XX:VMOptionsFile=options.txt")) {
                assertThat(outputOf(start("worker", Map.of(variable, options))))
                        .contains("|worker|")
                        .doesNotContain("UseParallelGC");
            }
        }
    }

    private Process start() throws IOException {
        return start("solve", Map.of("JAVA_OPTS", "-Da=* -Db"));
    }

    private Process start(String command, Map<String, String> variables) throws IOException {
        var builder = new ProcessBuilder(tools.resolve("link").toString(), command, "a b")
                .directory(tools.toFile())
                .redirectInput(Files.writeString(Files.createTempFile(tools, "input", ""), "input")
                        .toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().merge("PATH", tools.resolve("bin").toString(), (usual, ours) -> ours + ":" + usual);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_"));
        builder.environment().put("JAVA_HOME", tools.toString());
        builder.environment().putAll(variables);
        return builder.start();
    }

    private static String outputOf(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
