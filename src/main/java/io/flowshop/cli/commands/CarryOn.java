package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Notes;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.Counts;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.ReplanTimes;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code replan} and {@code quote} bring a plan up to now. */
final class CarryOn {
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

    long now(PlanFiles files, Terminal terminal) {
        return ReplanTimes.now(now, files, terminal.clock().instant());
    }

    Solver solver() {
        Counts.require("--threads", threads, SolveCommand.MOST_THREADS);
        return new Solver().withThreads(threads);
    }

    /** Says which time it took, and what it made of the work so far. */
    CurrentPlan.Sequel sequel(PlanFiles files, CurrentPlan plan, long time, boolean keepsPlan, Terminal terminal) {
        CurrentPlan.Sequel sequel;
        try {
            sequel = plan.at(time, keepsPlan, !reportedOnly, files.clock());
        } catch (IllegalArgumentException refusal) {
            throw CommandException.badInput(String.valueOf(refusal.getMessage()), refusal);
        }
        String zone = plan.request().shop().origin() == null ? "" : " (" + files.zone() + ")";
        terminal.err().println("At " + files.clock().apply(time) + zone + ": " + sequel.tally() + ".");
        sequel.notes().forEach(note -> terminal.err().println(Notes.line(note)));
        return sequel;
    }
}
