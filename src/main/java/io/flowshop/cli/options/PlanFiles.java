package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Submission;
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
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableException;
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
import java.util.List;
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

    /** How messages spell its times. */
    public LongFunction<String> clock() {
        return SavedPlan.clock(read.request().shop(), zone);
    }

    /** The plan with the request that it answers. A planner need not have retyped what follows from machines and times. */
    public SavedPlan saved() {
        Request request = plan.asPlanned();
        List<Diagnostic> warnings = read.withRequest(request).validate(requestFile);
        return new SavedPlan(
                request, warnings, EditedOperations.completed(request.shop(), plan.operations()), plan.places(), zone);
    }

    /** The same, or the end of the command if the schedule cannot be run. */
    public SavedPlan feasible() {
        SavedPlan saved = saved();
        List<Diagnostic> violations = saved.violations();
        if (!violations.isEmpty()) {
            throw CommandException.failure(SavedPlan.verdict(violations)).with(violations);
        }
        return saved;
    }

    static GivenSchedule parse(Path file, InputStream in, TableSettings plant, List<Job> more, @Nullable ZoneId chosen)
            throws IOException, TableException {
        String name = InputFiles.name(file);
        byte[] bytes = InputFiles.atMost(MAX_BYTES, in, file, "Give a file with one schedule.");
        if (InputFiles.isJson(bytes) || InputFiles.ending(file).equals("json")) {
            return fromJson(name, bytes, plant, more);
        }
        if (InputFiles.ending(file).equals("html")) {
            throw CommandException.badInput(
                    "'" + name + "' is a report, which cannot be read back. Give the plan as .xlsx, .csv or .json.");
        }
        TableFile list = TableFile.read(
                name, new ByteArrayInputStream(bytes), plant.choices().codePage());
        return GivenSchedule.read(list, plant, more, chosen);
    }

    private static GivenSchedule fromJson(String name, byte[] bytes, TableSettings plant, List<Job> more) {
        EditedSchedule schedule = EditedSchedule.read(bytes, plant.plant().requestId());
        if (!schedule.errors().isEmpty()) {
            throw CommandException.badInput(name, schedule.errors());
        }
        // A workbook's dates stay put when its Start moves, and so must those of its plan.
        long shift = plant.catalogue() == null ? 0 : GivenSchedule.shift(originOf(bytes), plant.shop());
        List<Operation> operations = schedule.operations().stream()
                .map(each -> shift == 0 ? each : shifted(each, shift))
                .toList();
        List<String> places = IntStream.range(0, operations.size())
                .mapToObj(index -> "operations[" + index + "]")
                .toList();
        List<AddedOrder> added =
                more.stream().map(job -> new AddedOrder(job.id(), 0, job)).toList();
        var logbook = new Logbook(0, News.NONE, List.of(), added);
        var plan = new CurrentPlan(Changes.moreJobs(plant.plant(), more), operations, places, logbook, null, News.NONE);
        return new GivenSchedule(schedule.requestId(), plan, plant.choices().zone(), List.of());
    }

    /** Its pauses, and when it leaves, are to be worked out again. */
    private static Operation shifted(Operation old, long by) {
        return new Operation(
                old.job(),
                old.stage(),
                old.machine(),
                old.start() + by,
                old.end() + by,
                old.setup(),
                old.demands(),
                old.step(),
                List.of(),
                old.variant(),
                null);
    }

    private static @Nullable Instant originOf(byte[] result) {
        try {
            return Json.readResult(result).origin();
        } catch (UnreadableException writtenByHand) {
            return null;
        }
    }
}
