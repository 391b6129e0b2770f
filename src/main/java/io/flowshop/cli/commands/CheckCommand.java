package io.flowshop.cli.commands;

import io.flowshop.analysis.Figures;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.model.Diagnostic;
import io.flowshop.planning.SavedPlan;
import io.flowshop.report.Answer;
import io.flowshop.report.Notices;
import io.flowshop.report.Quantities;
import io.flowshop.text.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Says what an edited schedule breaks.", footer = CheckCommand.EXIT_STATUS)
public final class CheckCommand extends CommandPart implements Callable<Integer> {
    static final String EXIT_STATUS =
            "%nExit status: 0 if the schedule can be run, 1 if it cannot, 2 if a file is at fault.";

    @Parameters(index = "0", paramLabel = "REQUEST", description = RequestSource.HELP)
    private Path requestFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = PlanFiles.HELP)
    private Path scheduleFile;

    @Mixin
    private RequestSource reader;

    @Override
    public Integer call() {
        SavedPlan plan = reader.open(requestFile, scheduleFile).saved();
        List<Diagnostic> violations = plan.violations();
        if (!violations.isEmpty()) {
            print(SavedPlan.verdict(violations));
            violations.forEach(violation -> print("  " + Terminal.line(violation)));
            return ExitStatus.FAILURE;
        }
        if (!Figures.of(plan.request().shop(), plan.operations()).breaches().isEmpty()) {
            Answer answer = plan.asAnswer();
            Notices.of(answer, new Quantities(answer, plan.zone()))
                    .forEach(notice -> print(notice.label() + ": " + notice.value()));
        }
        plan.figures().forEach(this::print);
        return ExitStatus.DONE;
    }

    private void print(String line) {
        terminal.out().append(Printable.of(line)).append('\n');
    }
}
