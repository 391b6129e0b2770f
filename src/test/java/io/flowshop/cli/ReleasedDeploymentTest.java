package io.flowshop.cli;

import static io.flowshop.testing.Deployment.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.release.Released;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.TestBroker;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Probes, dashboards and ACLs that were set up for the release still find what they name. */
@Timeout(180)
class ReleasedDeploymentTest {
    private final HttpClient http = HttpClient.newHttpClient();

    @Test
    void everyRouteTopicAndMeterRemains(@TempDir Path folder) throws Exception {
        ExecutorService services = Executors.newCachedThreadPool();
        try (var deployment = new Deployment(TestBroker.shared().newDeployment())) {
            String prefix = deployment.topics().prefix();
            String servers = "--bootstrap-servers=" + deployment.kafka().bootstrapServers();
            String topics = "--topic-prefix=" + prefix;
            Map<String, Integer> ports = Map.of("worker", freePort(), "console", freePort(), "board", freePort());
            services.execute(
                    () -> Run.of("worker", servers, topics, "--http-port=" + ports.get("worker"), "--partitions=1"));
            eventually(() -> answers(ports.get("worker"), "/health/ready"));
            Run submitted = Run.of("submit", Released.file("week.json").toString(), servers, topics);
            assertThat(submitted.status()).as(submitted.err()).isZero();
            services.execute(() -> Run.of("console", servers, topics, "--http-port=" + ports.get("console")));
            eventually(() -> answers(ports.get("console"), "/"));
            Path table = Files.writeString(folder.resolve("week.csv"), "job,step,machine,duration\nA,1,saw,30\n");
            services.execute(
                    () -> Run.of("board", table.toString(), "--zone=UTC", "--http-port=" + ports.get("board")));
            eventually(() -> answers(ports.get("board"), "/plan.xlsx"));

            for (String line : Released.list("routes.txt")) {
                String[] route = line.split(" ", 2);
                assertThat(answers(ports.get(route[0]), route[1])).as(line).isTrue();
            }
            assertThat(deployment.admin().listTopics().names().get())
                    .containsAll(Released.list("topics.txt").stream()
                            .map(name -> prefix + name)
                            .toList());
            assertThat(Stream.of("quick", "search"))
                    .allSatisfy(lane -> assertThat(deployment.shares(lane)).isNotEmpty());
            assertThat(series(get(ports.get("worker"), "/metrics").body())).containsAll(Released.list("meters.txt"));
        } finally {
            services.shutdownNow();
            assertThat(services.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        }
    }

    /** Each series' name alone, and with each of its labels. */
    private static List<String> series(String scrape) {
        return scrape.lines()
                .map(line -> List.of(line.replaceFirst("}? \\S+$", "").split("[{,]", -1)))
                .flatMap(parts -> Stream.concat(
                        Stream.of(parts.get(0)), parts.stream().skip(1).map(label -> parts.get(0) + " " + label)))
                .distinct()
                .toList();
    }

    private boolean answers(int port, String path) throws IOException, InterruptedException {
        try {
            return get(port, path).statusCode() == 200;
        } catch (ConnectException notYetListening) {
            return false;
        }
    }

    private HttpResponse<String> get(int port, String path) throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .build(),
                BodyHandlers.ofString());
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
