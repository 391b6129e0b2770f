package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.TextOrJson;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Planner;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.report.Answer;
import io.flowshop.report.text.TextReport;
import io.flowshop.solver.Solver;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.Wording;
import io.flowshop.wire.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "quote",
        description = "Says when a new order could be finished, and which orders would suffer.",
        footer = "%nExample: flowshop quote plant.xlsx plan.xlsx --product Flyer --quantity 5000")
public final class QuoteCommand extends CommandPart implements Runnable {

    @Parameters(index = "0", paramLabel = "REQUEST", description = RequestSource.HELP)
    private Path requestFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = PlanFiles.HELP)
    private Path scheduleFile;

    @Option(names = "--product", paramLabel = "NAME", description = "A product of the workbook's routings.")
    private @Nullable String product;

    @Option(names = "--quantity", paramLabel = "N", description = "How many pieces of it.")
    private @Nullable String quantity;

    @Option(names = "--family", paramLabel = "NAME", description = "Its family, for changeovers.")
    private @Nullable String family;

    @Option(
            names = "--add",
            paramLabel = "FILE",
            description = "Or the orders in a table, or in JSON with 'jobs', all to be finished. Repeatable.")
    private List<Path> additions = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, or json for the whole result. Default: text.")
    private TextOrJson format = TextOrJson.TEXT;

    @Mixin
    private CarryOn carryOn;

    @Mixin
    private RequestSource reader;

    @Mixin
    private RequestOverrides overrides;

    @Override
    public void run() {
        if (product == null && (additions.isEmpty() || quantity != null || family != null)) {
            throw CommandException.badInput(
                    "Say what to quote for: --product NAME --quantity N, or --add with a table of orders.");
        }
        Solver solver = carryOn.solver();
        PlanFiles files = reader.open(requestFile, scheduleFile, List.of(), /* addsTable= */ true);
        Submission.Valid plant = files.read().withRequest(files.plan().request());
        var jobs = new ArrayList<>(reader.jobsIn(additions, plant));
        if (product != null) {
            jobs.add(enquiry(product, plant));
        }
        CurrentPlan plan = files.plan().withRequest(overrides.applyTo(plant.request()));
        CurrentPlan.Sequel sequel = carryOn.sequel(files, plan, carryOn.now(files), /* keepsPlan= */ true);
        Request request = reader.withChangeovers(Planner.enquiry(sequel.request(), jobs), plant);
        Result result = Planner.plan(solver, request);
        if (result.schedule() == null) {
            throw CommandException.unanswered("the enquiry", result);
        }
        if (format == TextOrJson.JSON) {
            terminal.out().append(Json.write(result)).append('\n');
        } else {
            new TextReport(terminal.out(), terminal.screen().get(), files.zone())
                    .addQuotes(new Answer(request, result));
        }
    }

    /** The options are read as a table of one order, and so by the same rules. */
    private Job enquiry(String name, Submission.Valid plant) {
        String row = Stream.of("Enquiry", name, quantity, family)
                .map(cell -> '"' + Objects.requireNonNullElse(cell, "").replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
        byte[] table = ("order,product,quantity,family\n" + row).getBytes(StandardCharsets.UTF_8);
        try {
            Submission.Valid read = reader.jobsIn("--product", new ByteArrayInputStream(table), plant);
            read.warnings().forEach(warning -> terminal.warn(warning.message()));
            return read.request().shop().jobs().get(0);
        } catch (TableException refusal) {
            Diagnostic error = refusal.errors().get(0);
            if (!error.path().endsWith("(quantity)")) {
                throw CommandException.badInput("--product: " + error.message(), refusal);
            }
            throw CommandException.badInput(
                    quantity == null
                            ? Wording.quote(name) + " takes time for each piece. Give --quantity."
                            : "--quantity " + error.message(),
                    refusal);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
