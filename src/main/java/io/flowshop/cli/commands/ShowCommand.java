package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.planning.SavedPlan;
import io.flowshop.report.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Draws or exports a saved or edited schedule, without solving again.",
        footer = CheckCommand.EXIT_STATUS)
public final class ShowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "REQUEST", description = RequestSource.HELP)
    private Path requestFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = PlanFiles.HELP)
    private Path scheduleFile;

    @Mixin
    private OutputOptions outputOptions;

    @Mixin
    private RequestSource reader;

    public ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        PlanFiles files = reader.open(requestFile, scheduleFile, List.of(), terminal);
        SavedPlan plan = files.feasible();
        var answer = new Answer(plan.request(), plan.asResult());
        try (AnswerWriter output =
                outputOptions.open(terminal, plan.zone(), files.plan().logbookAsEdited())) {
            output.add(answer);
            return output.status();
        }
    }
}
