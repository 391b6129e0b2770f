package io.flowshop.cli.services;

import io.flowshop.board.BoardFolder;
import io.flowshop.board.BoardServer;
import io.flowshop.board.Engine;
import io.flowshop.broker.Ports;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.StopSignal;
import io.flowshop.cli.options.Arguments;
import io.flowshop.cli.options.KafkaOptions;
import io.flowshop.cli.options.RegistryOptions;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.client.FlowshopClient;
import io.flowshop.solver.Solver;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "board",
        description = "Serves the planning board: plan, change, report and hand out, in the browser.",
        footer =
                "%nIt solves in this process, unless --bootstrap-servers or --kafka-config names the workers' cluster.")
public final class BoardCommand extends Service {
    private static final int SHORTEST_TOKEN = 16;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A plant workbook or a routing table, which is never changed. Default: choose on the page.")
    private @Nullable Path file;

    @Option(
            names = "--folder",
            paramLabel = "FOLDER",
            description = "Keeps every accepted step. Default: plant.board beside plant.xlsx, or else flowshop.board.")
    private @Nullable Path folder;

    @Option(
            names = "--http-host",
            paramLabel = "HOST",
            description = "Where it listens. Beyond loopback it needs --token. Default: ${DEFAULT-VALUE}.")
    private String host = Ports.LOOPBACK;

    @Option(names = "--http-port", paramLabel = "PORT", description = "0 for any free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8091;

    @Option(
            names = "--token",
            paramLabel = "SECRET",
            description =
                    "The password that browsers must give. As FLOWSHOP_TOKEN, it stays out of the list of processes.")
    private @Nullable String token;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads search. Default: the processors, ${DEFAULT-VALUE}.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ZoneOption zone;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private RegistryOptions registry;

    @Override
    protected void serve() throws IOException {
        Arguments.threads(threads);
        Optional.ofNullable(file).ifPresent(InputFiles::requireReadable);
        requireToken();
        try (var stop = new StopSignal();
                FlowshopClient client =
                        kafka.namesCluster() ? registry.client(kafka.access()).connect() : null;
                BoardFolder kept = openFolder();
                var board = start(kept, client)) {
            if (file != null) {
                try (InputStream in = Files.newInputStream(file)) {
                    board.resumeOrPlan(String.valueOf(file.getFileName()), in);
                }
            }
            terminal.out().println("The board is at " + board.uri());
            terminal.announce("It keeps every accepted step in "
                    + Printable.of(kept.path().toString()) + ". Ctrl-C stops it.");
            stop.await();
        }
    }

    private BoardServer start(BoardFolder kept, @Nullable FlowshopClient workers) throws IOException {
        Engine engine = workers == null ? Engine.of(new Solver().withThreads(threads)) : Engine.ofWorkers(workers);
        Clock clock = terminal.clock().withZone(zone.named("The board needs"));
        return new BoardServer(kept, engine, clock, host, port, token);
    }

    private void requireToken() {
        if (token != null && token.length() < SHORTEST_TOKEN) {
            throw CommandException.badInput(
                    "--token is too easy to guess. Give at least " + SHORTEST_TOKEN + " characters.");
        }
        InetAddress address = new InetSocketAddress(host, 0).getAddress();
        if (token == null && (address == null || !address.isLoopbackAddress())) {
            throw CommandException.badInput("--http-host " + Wording.quote(host)
                    + " would let others change the plan. Set FLOWSHOP_TOKEN to a password for them.");
        }
    }

    private BoardFolder openFolder() {
        Path path = folder != null
                ? folder
                : file != null ? file.resolveSibling(InputFiles.stem(file) + ".board") : Path.of("flowshop.board");
        try {
            return BoardFolder.open(path);
        } catch (IOException e) {
            String reason = e instanceof FileSystemException ? "It cannot be written." : e.getMessage();
            throw CommandException.badInput(
                    "Cannot use the folder '" + path + "'. " + reason + " --folder names another.", e);
        }
    }
}
