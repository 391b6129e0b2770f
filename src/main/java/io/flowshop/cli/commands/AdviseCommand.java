package io.flowshop.cli.commands;

import io.flowshop.advise.Advice;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.ProgressBar;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.Counts;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.cli.options.TimeArguments;
import io.flowshop.model.Request;
import io.flowshop.planning.AdviceJson;
import io.flowshop.planning.AdviceText;
import io.flowshop.planning.Planner;
import io.flowshop.planning.SavedPlan;
import io.flowshop.report.Answer;
import io.flowshop.report.Quantities;
import io.flowshop.solver.Solver;
import io.flowshop.text.Printable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "advise",
        description =
                "Ranks what would help: one more of a crew, another machine or tool, an extra shift, halved changeovers.",
        footer = "%nEach change is searched twice for 1s, or for --time-limit.")
public final class AdviseCommand implements Callable<Integer> {
    private static final Duration USUAL_TRIAL = Duration.ofSeconds(1);

    private enum Format {
        TEXT,
        JSON
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "REQUEST", description = RequestSource.HELP)
    private Path requestFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SCHEDULE",
            description = PlanFiles.HELP + " Default: solves the request.")
    private @Nullable Path scheduleFile;

    @Mixin
    private RequestOverrides overrides;

    @Mixin
    private RequestSource reader;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json. Default: text.")
    private Format format = Format.TEXT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many changes are tried at once. Default: the processors, ${DEFAULT-VALUE}.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public AdviseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Counts.require("--threads", threads, SolveCommand.MOST_THREADS);
        Duration trial = overrides.timeLimitOr(USUAL_TRIAL);
        TimeArguments.requireSolvable(trial);
        if (trial.isZero()) {
            throw CommandException.badInput(
                    "--time-limit is 0, and trying a change needs search. Give a time such as 500ms.");
        }
        Answer plan = scheduleFile == null ? solved() : saved(scheduleFile);
        Request request = Objects.requireNonNull(plan.request());
        Advice advice = Planner.advise(
                overrides.applyTo(request).withTimeLimit(trial),
                plan.result().scheduleOrThrow().operations(),
                threads,
                (title, searches) -> new ProgressBar(terminal.err(), title, searches)::step);
        if (format == Format.JSON) {
            terminal.out().println(AdviceJson.write(advice, request.requestId()));
        } else {
            new AdviceText(
                            advice,
                            request.shop(),
                            new Quantities(plan, reader.zone().chosen()))
                    .lines()
                    .forEach(line -> terminal.out().println(Printable.of(line)));
        }
        return ExitStatus.DONE;
    }

    private Answer solved() {
        Submission.Valid read = reader.read(requestFile, InputFiles.isTable(requestFile), overrides::applyTo, terminal);
        terminal.err().println("Planning...");
        Answer answer = read.answeredBy(Planner.plan(new Solver().withThreads(threads), read.request()));
        if (answer.result().schedule() == null) {
            throw CommandException.unanswered(InputFiles.name(requestFile), answer.result());
        }
        return answer;
    }

    private Answer saved(Path schedule) {
        SavedPlan plan = reader.feasiblePlan(requestFile, schedule, terminal);
        return new Answer(plan.request(), plan.asResult());
    }
}
