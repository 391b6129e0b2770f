package io.flowshop.bench.cluster;

import io.flowshop.broker.Ports;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.testing.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.utils.Utils;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The processes and files of one trial. Closing it, or ending the trial with Ctrl-C, ends and deletes them all. */
public final class Yard implements AutoCloseable {
    private final Path directory = Files.createTempDirectory("flowshop-trial-");
    private final List<Program> programs = new CopyOnWriteArrayList<>();

    public Yard() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** A trial's processes share the machine, perhaps with other work, so it waits far longer than a test. */
    public static ConditionFactory patiently() {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(20))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsInstanceOf(KafkaException.class);
    }

    public Path file(String name) {
        return directory.resolve(name);
    }

    public Program run(String name, List<String> javaOptions, String mainClass, List<String> arguments) {
        var program = new Program(file(name + "-" + programs.size() + ".log"), javaOptions, mainClass, arguments);
        programs.add(program);
        return program;
    }

    /** Runs {@code flowshop broker}, and returns once it listens. */
    public KafkaAccess broker() throws IOException {
        int port = Ports.free();
        Program broker = run(
                "broker",
                List.of("-Xmx1g"),
                Program.FLOWSHOP,
                List.of("broker", "--port=" + port, "--data-dir=" + file("data")));
        patiently().until(broker::output, output -> output.contains("listening"));
        return KafkaAccess.of(Ports.LOOPBACK + ":" + port);
    }

    /** The Java options that run another build's jar in place of this classpath. */
    public static List<String> fromJar(String jar) {
        if (!Files.isRegularFile(Path.of(jar))) {
            throw new IllegalArgumentException("There is no file " + jar + ". Give the path of a flowshop.jar.");
        }
        return List.of("-cp", jar);
    }

    /** After the options that the launcher gives a worker. Its collector gives way to one that these name. */
    public static List<String> asLaunched(List<String> javaOptions) {
        var options = new ArrayList<>(List.of("-XX:InlineSmallCode=1000"));
        if (javaOptions.stream().noneMatch(option -> option.endsWith("GC"))) {
            options.add("-XX:+UseParallelGC");
        }
        options.addAll(javaOptions);
        return options;
    }

    /** Runs {@code flowshop worker}, and returns at once. */
    public WorkerProcess worker(KafkaAccess kafka, List<String> javaOptions, String... options) throws IOException {
        int port = Ports.free();
        List<String> arguments = new ArrayList<>(List.of(
                "worker",
                "--bootstrap-servers=" + kafka.bootstrapServers(),
                "--topic-prefix=" + kafka.topics().prefix(),
                "--http-port=" + port));
        arguments.addAll(List.of(options));
        return new WorkerProcess(run("worker", asLaunched(javaOptions), Program.FLOWSHOP, arguments), port);
    }

    @Override
    public synchronized void close() {
        programs.forEach(Program::close);
        try {
            Utils.delete(directory.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
