package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.Counts;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.RequestFiles;
import io.flowshop.planning.Planner;
import io.flowshop.solver.Solver;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.time.Duration;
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

    public SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Counts.require("--threads", threads, MOST_THREADS);
        requests.requireReadable();
        Solver solver = new Solver().withThreads(threads).withMaxTimeLimit(maxTimeLimit);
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
}
