package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.Onlooker;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.options.Arguments;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.RequestFiles;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Planner;
import io.flowshop.solver.Solver;
import io.flowshop.solver.portfolio.Statistics;
import io.flowshop.text.Printable;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves requests here, without Kafka. Ctrl-C gives the best schedule so far.")
public final class SolveCommand extends CommandPart implements Callable<Integer> {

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

    @Override
    public Integer call() throws IOException {
        Arguments.threads(threads);
        requests.requireReadable();
        Solver solver = measured(new Solver().withThreads(threads).withMaxTimeLimit(maxTimeLimit));
        try (var onlooker = new Onlooker(terminal);
                AnswerWriter output = outputOptions.open(requests.zone(), null)) {
            requests.forEach(submission -> output.add(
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
        Long everyMs = request.interimEveryMs();
        if (everyMs == null && Onlooker.isLong(request) && System.console() != null) {
            everyMs = 1_000L;
        }
        Result result = Planner.plan(solver, request, onlooker.stopped(), everyMs, onlooker.showing(request));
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
        PrintWriter err = terminal.err();
        String id = Printable.of(statistics.requestId());
        err.printf(Locale.ROOT, "%-20s %9s %13s %8s  %s%n", "Method", "Time", "Steps", "Gain", id);
        for (Statistics.Row row : statistics.rows()) {
            long millis = row.time().toMillis();
            err.printf(
                    Locale.ROOT, "%-20s %,6d ms %,13d %7.2f%%%n", row.method(), millis, row.steps(), 100 * row.gain());
        }
    }
}
