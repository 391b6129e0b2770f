package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Notes;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.planning.SavedPlan;
import io.flowshop.plant.EditedOperations;
import io.flowshop.replan.Changes;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.Logbook.AddedOrder;
import io.flowshop.replan.News;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.dispatch.FloorRows;
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.wire.EditedSchedule;
import io.flowshop.wire.Json;
import io.flowshop.wire.UnreadableException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request and the plan that a command is given for it: a JSON result, or a dispatch list.
 *
 * @param read the request's file alone, with the warnings of reading both
 * @param zone in which the planner thinks of its times
 */
public record PlanFiles(Path requestFile, Submission.Valid read, CurrentPlan plan, ZoneId zone) {
    public static final String HELP =
            "Its schedule: a result in JSON, or a dispatch list (.csv, .xlsx). - is standard input.";

    /** A result is longer as JSON than on a topic. */
    private static final int MAX_BYTES = 4 * Limits.MAX_RESULT_BYTES;

    static PlanFiles open(
            RequestSource source,
            Path requestFile,
            Submission.Valid read,
            Path file,
            List<Path> additions,
            Terminal terminal) {
        Notes.warn(terminal, read.warnings());
        var more = new ArrayList<Job>();
        additions.forEach(addition -> more.addAll(source.jobsIn(addition, read, terminal)));
        Request request = read.request();
        TableChoices choices = source.choices(request.shop());
        ZoneId chosen = source.zone().orThatOf(request.shop()).chosen();
        var settings = TableSettings.of(request, choices, read.catalogue());
        GivenSchedule given = InputFiles.read(file, terminal, in -> parse(file, in, settings, more, chosen));
        CurrentPlan plan =
                given.plan().withRequest(source.withChangeovers(given.plan().request(), read, terminal));
        var warnings = new ArrayList<>(given.warnings());
        if (read.table() != null) {
            var floor = FloorRows.ofPlant(TableSettings.of(plan.request(), choices, read.catalogue()));
            plan = plan.withPlantNews(floor.news());
            warnings.addAll(floor.warnings());
        }
        String id = given.requestId();
        if (id != null && !id.equals(request.requestId())) {
            warnings.add(Code.TABLE_ASSUMPTION.at(
                    InputFiles.name(file),
                    "The schedule was made for request " + Wording.quote(id) + ", and is used for "
                            + Wording.quote(request.requestId()) + "."));
        }
        Notes.warn(terminal, warnings);
        warnings.addAll(0, read.warnings());
        return new PlanFiles(
                requestFile, new Submission.Valid(request, warnings, read.locator(), read.table()), plan, given.zone());
    }

    /** How messages spell its times. */
    public LongFunction<String> clock() {
        return TimeArguments.clock(read.request().shop(), zone);
    }

    /** The plan with the request that it answers. A planner need not have retyped what follows from machines and times. */
    public SavedPlan saved() {
        Request request = plan.asPlanned();
        List<Diagnostic> warnings =
                RequestSource.validate(requestFile, new Submission.Valid(request, List.of(), read.locator()));
        return new SavedPlan(
                request, warnings, EditedOperations.completed(request.shop(), plan.operations()), plan.places(), zone);
    }

    /** The same, or the end of the command if the schedule cannot be run. */
    public SavedPlan feasible() {
        SavedPlan saved = saved();
        List<Diagnostic> violations = saved.violations();
        if (!violations.isEmpty()) {
            throw CommandException.failure(SavedPlan.verdict(violations), null).with(violations);
        }
        return saved;
    }

    private static GivenSchedule parse(
            Path file, InputStream in, TableSettings plant, List<Job> more, @Nullable ZoneId chosen)
            throws IOException, TableException {
        String name = InputFiles.name(file);
        byte[] bytes = InputFiles.atMost(MAX_BYTES, in, file, "Give a file with one schedule.");
        if (InputFiles.isJson(bytes) || name.toLowerCase(Locale.ROOT).endsWith(".json")) {
            return fromJson(name, bytes, plant, more);
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".html")) {
            throw CommandException.badInput(
                    "'" + name + "' is a report, which cannot be read back. Give the plan as .xlsx, .csv or .json.");
        }
        return GivenSchedule.read(
                TableFile.read(
                        name, new ByteArrayInputStream(bytes), plant.choices().codePage()),
                plant,
                more,
                chosen);
    }

    private static GivenSchedule fromJson(String name, byte[] bytes, TableSettings plant, List<Job> more) {
        EditedSchedule schedule = EditedSchedule.read(bytes, plant.plant().requestId());
        if (!schedule.errors().isEmpty()) {
            throw CommandException.badInput(name, schedule.errors());
        }
        // A workbook's dates stay put when its Start moves, and so must those of its plan.
        long shift = plant.catalogue() == null ? 0 : GivenSchedule.shift(originOf(bytes), plant.shop());
        List<Operation> operations = schedule.operations().stream()
                .map(each -> shift == 0
                        ? each
                        : new Operation(
                                each.job(),
                                each.stage(),
                                each.machine(),
                                each.start() + shift,
                                each.end() + shift,
                                each.setup(),
                                each.demands(),
                                each.step(),
                                List.of(),
                                each.variant(),
                                null))
                .toList();
        List<String> places = IntStream.range(0, operations.size())
                .mapToObj(index -> "operations[" + index + "]")
                .toList();
        var logbook = new Logbook(
                0,
                News.NONE,
                List.of(),
                more.stream().map(job -> new AddedOrder(job.id(), 0, job)).toList());
        return new GivenSchedule(
                schedule.requestId(),
                new CurrentPlan(Changes.moreJobs(plant.plant(), more), operations, places, logbook, null, News.NONE),
                plant.choices().zone(),
                List.of());
    }

    private static @Nullable Instant originOf(byte[] result) {
        try {
            return Json.readResult(result).origin();
        } catch (UnreadableException writtenByHand) {
            return null;
        }
    }
}
