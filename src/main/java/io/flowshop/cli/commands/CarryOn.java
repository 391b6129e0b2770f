package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.Arguments;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.ReplanTimes;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code replan} and {@code quote} bring a plan up to now. */
final class CarryOn extends CommandPart {
    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "Such as now, 11:30, 'Tue 11:30', +2h, 2027-03-08T09:30, or a number of time units. Default: the workbook's Now, or the latest report.")
    private @Nullable String now;

    @Option(
            names = "--reported-only",
            description = "Work without a report has not begun. Default: it has followed the plan.")
    private boolean reportedOnly;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads search. Default: the processors, ${DEFAULT-VALUE}.")
    private int threads = Runtime.getRuntime().availableProcessors();

    long now(PlanFiles files) {
        return ReplanTimes.now(now, files, terminal.clock().instant());
    }

    Solver solver() {
        return new Solver().withThreads(Arguments.threads(threads));
    }

    /** Says which time it took, and what it made of the work so far. */
    CurrentPlan.Sequel sequel(PlanFiles files, CurrentPlan plan, long time, boolean keepsPlan) {
        CurrentPlan.Sequel sequel;
        try {
            sequel = plan.at(time, keepsPlan, !reportedOnly, files.clock());
        } catch (IllegalArgumentException refusal) {
            throw CommandException.badInput(refusal);
        }
        String zone = plan.request().shop().origin() == null ? "" : " (" + files.zone() + ")";
        terminal.note("At " + files.clock().apply(time) + zone + ": " + sequel.tally() + ".");
        sequel.notes().forEach(note -> terminal.note(Terminal.line(note)));
        return sequel;
    }
}
