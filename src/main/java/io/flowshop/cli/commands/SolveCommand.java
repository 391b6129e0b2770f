package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.Counts;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.RequestFiles;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Crash;
import io.flowshop.solver.Solver;
import io.flowshop.solver.Watch;
import io.flowshop.solver.portfolio.Statistics;
import io.flowshop.text.Printable;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves requests here, without Kafka. Ctrl-C gives the best schedule so far.")
public final class SolveCommand implements Callable<Integer> {
    static final int MOST_THREADS = 1_024;

    private final Terminal terminal;

    @Mixin
    private RequestFiles requests;

    @Mixin
    private OutputOptions outputOptions;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads search one request. Default: the processors, ${DEFAULT-VALUE}.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--max-time-limit",
            paramLabel = "TIME",
            description = "A request that asks for a longer search is rejected. Default: 10m.")
    private Duration maxTimeLimit = Limits.DEFAULT_MAX_TIME_LIMIT;

    @Option(names = "--stats", description = "Prints each search method's time, steps and gain on standard error.")
    private boolean stats;

    @Option(
            names = "--without",
            paramLabel = "METHOD",
            split = ",",
            description = "Leaves out search methods that --stats names, to see what they are worth.")
    private List<String> without = List.of();

    public SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Counts.require("--threads", threads, MOST_THREADS);
        requests.requireReadable();
        Solver solver = measured(new Solver().withThreads(threads).withMaxTimeLimit(maxTimeLimit));
        try (var onlooker = new Onlooker(terminal);
                AnswerWriter output = outputOptions.open(terminal, requests.zone())) {
            requests.forEach(
                    terminal,
                    submission -> output.add(
                            submission instanceof Submission.Valid valid
                                    ? valid.answeredBy(solve(solver, valid.request(), onlooker))
                                    : ((Submission.Refused) submission).answer()));
            return output.status();
        }
    }

    /** Checking plans on the way takes a little from the search, so a script sees them only if its request asks. */
    @SuppressWarnings(
            "SystemConsoleNull") // A Java that always has a console shows the lines to scripts too, on stderr.
    private static Result solve(Solver solver, Request request, Onlooker onlooker) {
        onlooker.admit(request);
        Watch silent = Watch.of(() -> false, onlooker.stopped()::isDone);
        Watch watch = request.interimEveryMs() != null || (Onlooker.isLong(request) && System.console() != null)
                ? silent.hearing(
                        Duration.ofMillis(Math.min(
                                Objects.requireNonNullElse(request.interimEveryMs(), 1_000L), Integer.MAX_VALUE)),
                        onlooker.showing(request))
                : silent;
        Result result = Crash.guard(request.requestId(), () -> solver.solve(request, watch), failed -> failed);
        return onlooker.stopped().isDone() ? Onlooker.cutShort(result) : result;
    }

    private Solver measured(Solver solver) {
        try {
            return solver.measured(stats ? this::print : statistics -> {}, without);
        } catch (IllegalArgumentException e) {
            throw CommandException.badInput("--without: " + e.getMessage(), e);
        }
    }

    private void print(Statistics statistics) {
        terminal.err()
                .println(String.format(
                        Locale.ROOT,
                        "%-20s %9s %13s %8s  %s",
                        "Method",
                        "Time",
                        "Steps",
                        "Gain",
                        Printable.of(statistics.requestId())));
        for (Statistics.Row row : statistics.rows()) {
            terminal.err()
                    .println(String.format(
                            Locale.ROOT,
                            "%-20s %,6d ms %,13d %7.2f%%",
                            row.method(),
                            row.time().toMillis(),
                            row.steps(),
                            100 * row.gain()));
        }
    }
}
