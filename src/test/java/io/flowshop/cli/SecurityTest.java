package io.flowshop.cli;

import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.cli.io.ExitStatus;
import io.flowshop.client.FlowshopClient;
import io.flowshop.client.FlowshopException;
import io.flowshop.experiment.PlantShops;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.Topics;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.LoginPlugIn;
import io.flowshop.testing.SecuredBroker;
import io.flowshop.worker.Worker;
import io.flowshop.worker.WorkerSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worker, the client and the commands on a cluster that grants only what docs/workers.md lists. */
class SecurityTest {
    private static final Pattern ACL_ROW = Pattern.compile("(?m)^\\| ([a-z-]+) \\| (\\w+) \\| `(.+)` \\| (.+) \\|$");
    private static final String PASSWORD = "correct-horse";

    @TempDir
    private static Path directory;

    @AutoClose
    private static SecuredBroker broker;

    @AutoClose
    private static Deployment deployment;

    @BeforeAll
    static void grantWhatTheDocsList() throws Exception {
        broker = new SecuredBroker(directory);
        deployment = new Deployment(broker.superuser());
        Topics topics = deployment.topics();
        Stream.concat(
                        topics.all().stream(),
                        Stream.of(topics.checkpoints(), topics.supersessions(), topics.interim(), topics.saves()))
                .forEach(topic -> deployment.createTopic(topic, 1, 1 << 20));

        ACL_ROW.matcher(Files.readString(Path.of("docs", "workers.md")))
                .results()
                .forEach(SecurityTest::grant);
        broker.grant("topics-only", "Topic", "flowshop.*", "Read");
        Stream.of("worker", "upgraded", "client", "dead-letters", "topics-only")
                .forEach(user -> broker.addUser(user, PASSWORD));
    }

    /** The user "upgraded" is a worker with the rights that release 1 asked for. */
    private static void grant(MatchResult row) {
        for (String name : row.group(3).split("`, `", -1)) {
            boolean ofRelease1 =
                    row.group(1).equals("worker") && !name.matches("checkpoints|supersessions|interim|saves");
            for (String user : ofRelease1 ? List.of("worker", "upgraded") : List.of(row.group(1))) {
                Arrays.stream(row.group(4).split(", "))
                        .forEach(operation -> broker.grant(user, row.group(2), "flowshop." + name, operation));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mutual TLS", "worker", "upgraded"})
    void theLeastRightsAreEnough(String workerLogin) throws Exception {
        KafkaAccess kafka = workerLogin.equals("mutual TLS")
                ? broker.workerByCertificate()
                : broker.byPassword(workerLogin, PASSWORD);
        try (var worker = new Worker(WorkerSettings.defaults(kafka)).start();
                var client = connect(broker.byPassword("client", PASSWORD))) {
            worker.awaitReady(Deployment.PATIENCE);
            assertThat(client.submit(quick("a")).get().schedule()).isNotNull();
            var told = new CompletableFuture<Result>();
            Request plant = PlantShops.multiStage(40, 1).withTimeLimit(Duration.ofMinutes(1));
            boolean mayTell = !workerLogin.equals("upgraded");
            var result = client.follow(mayTell ? plant : search("b"), told::complete);
            if (mayTell) {
                assertThat(told).succeedsWithin(Deployment.PATIENCE);
                client.stop(plant.requestId()).get();
            }
            assertThat(result.get().schedule()).isNotNull();
            deployment.awaitResult(deployment.send("poison", new byte[1]));

            String config = write(broker.byPassword("dead-letters", PASSWORD));
            String listed = Deployment.eventually(
                    () -> Run.of("dead-letters", "--kafka-config", config).out(), out -> out.contains("poison"));
            assertThat(Run.of("dead-letters", "--kafka-config", config, "--replay", listed.split(" ", 2)[0])
                            .status())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "worker, wrong-horse, Authentication with Kafka",
        "client, correct-horse, denied access",
        "topics-only, correct-horse, denied access"
    })
    @Timeout(120)
    void aWorkerThatIsRefusedEndsWithOneLineAndNoSecret(String user, String password, String reason)
            throws IOException {
        Run run = Run.of(
                "worker",
                "--http-port",
                "0",
                "--log-level",
                "off",
                "--kafka-config",
                write(broker.byPassword(user, password)));

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).hasLineCount(1).contains(reason).doesNotContain("horse", "store-secret");
    }

    @Test
    void aClientThatDoesNotTrustTheBrokerSaysSo() {
        KafkaAccess untrusting = KafkaAccess.of(broker.workerByCertificate().bootstrapServers())
                .withSettings(Map.of("security.protocol", "SSL"));

        assertThatThrownBy(() -> connect(untrusting))
                .isInstanceOf(FlowshopException.class)
                .hasMessageContaining("certificates");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherLoadsALoginPlugIn() throws Exception {
        String config = write(broker.byPassword("dead-letters", "unused")
                .withSettings(Map.of("sasl.jaas.config", LoginPlugIn.NAME + " required;")));
        Path plugins = LoginPlugIn.build(directory.resolve("my plugins"), "dead-letters", PASSWORD);
        var launcher = new ProcessBuilder("sh", "src/dist/bin/flowshop", "dead-letters", "--kafka-config", config)
                .redirectErrorStream(true);
        launcher.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "FLOWSHOP_JAR", System.getProperty("java.class.path"),
                        "FLOWSHOP_PLUGINS", plugins.toString()));

        Process process = launcher.start();

        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(Run.of("dead-letters", "--kafka-config", config).err())
                .as("without it")
                .contains(LoginPlugIn.NAME, "plugins folder");
    }

    private static FlowshopClient connect(KafkaAccess kafka) {
        return FlowshopClient.builder(kafka.bootstrapServers())
                .kafkaConfig(kafka.settings())
                .connect();
    }

    private static String write(KafkaAccess kafka) throws IOException {
        var properties = new Properties();
        properties.putAll(kafka.settings());
        properties.put("bootstrap.servers", kafka.bootstrapServers());
        Path file = Files.createTempFile(directory, "client", ".properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            properties.store(out, null);
        }
        return file.toString();
    }
}
