package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.options.Arguments;
import io.flowshop.experiment.PaperTable;
import io.flowshop.experiment.PlantShops;
import io.flowshop.experiment.PublishedRow;
import io.flowshop.model.Request;
import io.flowshop.wire.Json;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Writes random shops as JSON requests, one to a line.",
        footer = "%nExample: flowshop generate table3 --row 7 | flowshop solve -")
public final class GenerateCommand extends CommandPart implements Runnable {
    /** A shop of this many jobs stays under the limit on a request's size. Those of a process plant are twice as large. */
    private static final int MOST_JOBS = 10_000;

    private enum Kind {
        TABLE2,
        TABLE3,
        TABLE4,
        PAPER,
        STAGES,
        FACTORY,
        PLANT,
        PROCESS,
        LARGE
    }

    @Parameters(
            paramLabel = "KIND",
            defaultValue = "paper",
            description = {
                "table2, table3 or table4: a shop for each row of that table of the paper.",
                "paper (the default): all three tables.",
                "stages: 3 to 5 stages, 100 jobs.",
                "factory: releases, due dates, downtime, shifts, setups and running work, 30 jobs.",
                "plant: routes, two shifts, pauses, setup crews, assemblies and priorities, 60 jobs.",
                "process: longest waits, tanks, moulds, overlap, ovens, variants and just in time, 60 jobs.",
                "large: 2 stages, 10 machines, 3 resources, 10,000 jobs."
            })
    private Kind kind;

    @Option(names = "--seed", paramLabel = "N", description = "The first shop's seed (default: 0).")
    private long seed;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Shops for each row or kind, with rising seeds (default: 1).")
    private int count = 1;

    @Option(names = "--row", paramLabel = "N", description = "Only this row of the table, counted from 1.")
    private @Nullable Integer row;

    @Option(names = "--jobs", paramLabel = "N", description = "Jobs in each shop, instead of the usual number.")
    private @Nullable Integer jobs;

    @Override
    public void run() {
        Arguments.count("--count", count, Integer.MAX_VALUE);
        for (LongFunction<Request> generator : generators()) {
            // The reader may have gone, as head does.
            for (int i = 0; i < count && !terminal.out().checkError(); i++) {
                terminal.out().println(Json.write(generator.apply(seed + i)));
            }
        }
    }

    private List<LongFunction<Request>> generators() {
        return switch (kind) {
            case TABLE2 -> ofTables(PaperTable.UNIT_DEMANDS);
            case TABLE3 -> ofTables(PaperTable.MACHINE_DEPENDENT_DEMANDS);
            case TABLE4 -> ofTables(PaperTable.SHARED_BY_BOTH_STAGES);
            case PAPER -> ofTables(PaperTable.values());
            case STAGES -> withoutRows(next -> PlantShops.multiStage(jobsOr(100), next));
            case FACTORY -> withoutRows(next -> PlantShops.factory(jobsOr(30), next));
            case PLANT -> withoutRows(next -> PlantShops.plant(jobsOr(60), next));
            case PROCESS ->
                withoutRows(next -> PlantShops.process(Arguments.count("--jobs", jobsOr(60), MOST_JOBS / 2), next));
            case LARGE -> withoutRows(next -> PlantShops.large(jobsOr(MOST_JOBS), next));
        };
    }

    private List<LongFunction<Request>> ofTables(PaperTable... tables) {
        List<LongFunction<Request>> rows = Stream.of(tables)
                .flatMap(table -> table.rows().stream())
                .map(PublishedRow::recipe)
                .<LongFunction<Request>>map(recipe -> recipe.withJobs(jobsOr(recipe.jobs()))::request)
                .toList();
        return row == null ? rows : List.of(rows.get(Arguments.count("--row", row, rows.size()) - 1));
    }

    private List<LongFunction<Request>> withoutRows(LongFunction<Request> generator) {
        if (row != null) {
            throw CommandException.badInput("--row " + row + " needs one of the paper's tables, and '"
                    + kind.name().toLowerCase(Locale.ROOT) + "' is none. Leave it out.");
        }
        return List.of(generator);
    }

    private int jobsOr(int usual) {
        return jobs == null ? usual : Arguments.count("--jobs", jobs, MOST_JOBS);
    }
}
