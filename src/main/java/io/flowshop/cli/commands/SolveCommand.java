package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.Counts;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.RequestFiles;
import io.flowshop.planning.Planner;
import io.flowshop.solver.Solver;
import io.flowshop.solver.Statistics;
import io.flowshop.text.Printable;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves requests here, without Kafka.")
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
        try (AnswerWriter output = outputOptions.open(terminal, requests.zone())) {
            requests.forEach(
                    terminal,
                    submission -> output.add(
                            submission instanceof Submission.Valid valid
                                    ? valid.answeredBy(Planner.plan(solver, valid.request()))
                                    : ((Submission.Refused) submission).answer()));
            return output.status();
        }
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
