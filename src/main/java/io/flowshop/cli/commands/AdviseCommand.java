package io.flowshop.cli.commands;

import io.flowshop.advise.Advice;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.ProgressBar;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.TextOrJson;
import io.flowshop.cli.options.Arguments;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.model.Request;
import io.flowshop.planning.AdviceJson;
import io.flowshop.planning.AdviceText;
import io.flowshop.planning.Planner;
import io.flowshop.report.Answer;
import io.flowshop.report.Quantities;
import io.flowshop.solver.Solver;
import io.flowshop.text.Printable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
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
public final class AdviseCommand extends CommandPart implements Runnable {
    private static final Duration USUAL_TRIAL = Duration.ofSeconds(1);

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
    private TextOrJson format = TextOrJson.TEXT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many changes are tried at once. Default: the processors, ${DEFAULT-VALUE}.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public void run() {
        Arguments.threads(threads);
        Duration trial = overrides.timeLimitOr(USUAL_TRIAL);
        Arguments.requireSolvable(trial);
        if (trial.isZero()) {
            throw CommandException.badInput(
                    "--time-limit is 0, and trying a change needs search. Give a time such as 500ms.");
        }
        Answer plan = scheduleFile == null
                ? solved()
                : reader.open(requestFile, scheduleFile).feasible().asAnswer();
        Request request = Objects.requireNonNull(plan.request());
        Advice advice = Planner.advise(
                overrides.applyTo(request).withTimeLimit(trial),
                plan.schedule().operations(),
                threads,
                (title, searches) -> new ProgressBar(terminal.err(), title, searches)::step);
        if (format == TextOrJson.JSON) {
            terminal.out().println(AdviceJson.write(advice, request.requestId()));
        } else {
            var text = new AdviceText(advice, request.shop(), new Quantities(plan, reader.zone()));
            text.lines().forEach(line -> terminal.out().println(Printable.of(line)));
        }
    }

    private Answer solved() {
        Submission.Valid read = reader.read(requestFile, InputFiles.isTable(requestFile), overrides::applyTo);
        terminal.note("Planning...");
        Answer answer = read.answeredBy(Planner.plan(new Solver().withThreads(threads), read.request()));
        if (answer.result().schedule() == null) {
            throw CommandException.unanswered(InputFiles.name(requestFile), answer.result());
        }
        return answer;
    }
}
