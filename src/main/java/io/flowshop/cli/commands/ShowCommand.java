package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.planning.SavedPlan;
import io.flowshop.report.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Draws or exports a saved or edited schedule, without solving again.",
        footer = CheckCommand.EXIT_STATUS)
public final class ShowCommand extends CommandPart implements Callable<Integer> {

    @Parameters(index = "0", paramLabel = "REQUEST", description = RequestSource.HELP)
    private Path requestFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = PlanFiles.HELP)
    private Path scheduleFile;

    @Mixin
    private OutputOptions outputOptions;

    @Mixin
    private RequestSource reader;

    @Override
    public Integer call() throws IOException {
        PlanFiles files = reader.open(requestFile, scheduleFile);
        SavedPlan plan = files.feasible();
        Answer answer = plan.asAnswer();
        try (AnswerWriter output = outputOptions.open(plan.zone(), files.plan().logbookAsEdited())) {
            output.add(answer);
            return output.status();
        }
    }
}
