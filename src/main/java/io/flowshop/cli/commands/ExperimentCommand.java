package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ProgressBar;
import io.flowshop.cli.options.Arguments;
import io.flowshop.experiment.Experiment;
import io.flowshop.experiment.PaperTable;
import io.flowshop.experiment.PublishedRow;
import io.flowshop.experiment.RerunTable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        description = "Reruns the paper's Tables 2 to 4, and prints our figures beside the published ones.")
public final class ExperimentCommand extends CommandPart implements Runnable {
    private static final int MOST_SAMPLES = 100_000;

    @Option(names = "--table", paramLabel = "N", split = ",", description = "2, 3 or 4 (default: all three).")
    private List<Integer> numbers = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Shops a row (default: the paper's 50, or 10 in Table 4).")
    private @Nullable Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of each row's first shop (default: 0).")
    private long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "AUTO's time for each shop (default: its small fixed effort).")
    private @Nullable Duration timeLimit;

    @Override
    public void run() {
        if (timeLimit != null) {
            Arguments.requireSolvable(timeLimit);
        }
        List<PaperTable> tables = numbers.isEmpty()
                ? List.of(PaperTable.values())
                : numbers.stream().distinct().map(ExperimentCommand::table).toList();
        tables.forEach(this::rerun);
        terminal.out().println("Published figures: " + PublishedRow.CREDIT + ".");
    }

    private static PaperTable table(int number) {
        return PaperTable.numbered(number)
                .orElseThrow(() -> CommandException.badInput("--table is " + number + ". Give 2, 3 or 4."));
    }

    private void rerun(PaperTable table) {
        int perRow = samples == null ? table.samples() : Arguments.count("--samples", samples, MOST_SAMPLES);
        int shops = perRow * table.rows().size();
        var progress = new ProgressBar(terminal.err(), "Table " + table.number() + ", " + shops + " shops", shops);
        var experiment = new Experiment(seed, timeLimit, progress::step);
        List<Experiment.Rerun> reruns =
                table.rows().stream().map(row -> experiment.rerun(row, perRow)).toList();
        RerunTable.lines(table, perRow, reruns).forEach(terminal.out()::println);
        terminal.announce("");
    }
}
