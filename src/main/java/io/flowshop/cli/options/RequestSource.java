package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Submission;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.planning.Crash;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.dispatch.FloorRows;
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.wire.RequestStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** Reads requests from JSON, Avro or a table, and their plans, under the options that say what a file does not. */
public final class RequestSource extends CommandPart {
    public static final String HELP = "A request, a plant workbook or a routing table.";

    @Mixin
    private TableOptions tables;

    /** Null for each request's own. */
    public @Nullable ZoneId zone() {
        return tables.zone();
    }

    /** Finds a mistyped name, or an option that would be lost, before any work is done. */
    void requireReadable(List<Path> files) {
        files.forEach(InputFiles::requireReadable);
        tables.requireATable(files.stream().anyMatch(InputFiles::isTable));
    }

    /** Hands over each entry as soon as it is read, so that input of any length takes little memory. False if there is none. */
    boolean forEach(Path file, boolean isTable, UnaryOperator<Request> overrides, Consumer<Submission> action) {
        String name = InputFiles.name(file);
        return InputFiles.read(file, terminal, in -> {
            if (isTable) {
                action.accept(tables.read(file, in, overrides));
                return true;
            }
            var holdsAny = new AtomicBoolean();
            RequestStream.forEachUnread(in, entry -> {
                holdsAny.set(true);
                Submission read =
                        Crash.guard(name, () -> Submission.of(entry.get(), name, overrides), Submission.Refused::new);
                action.accept(read instanceof Submission.Valid valid ? tables.withClock(valid) : read);
            });
            return holdsAny.get();
        });
    }

    /** The file's only request, which is not yet validated. Prints the warnings of reading it. */
    public Submission.Valid read(Path file, boolean isTable, UnaryOperator<Request> overrides) {
        tables.requireATable(isTable);
        Submission.Valid read = only(file, isTable, overrides).withFloor();
        terminal.warn(read.warnings());
        return read;
    }

    /** A request and its plan. Prints the warnings of reading them. */
    public PlanFiles open(Path requestFile, Path scheduleFile) {
        return open(requestFile, scheduleFile, List.of(), false);
    }

    /**
     * The same, with the jobs of further files.
     *
     * @param addsTable whether jobs come from a table, now or later, for which the options for tables may be meant
     */
    public PlanFiles open(Path requestFile, Path scheduleFile, List<Path> additions, boolean addsTable) {
        boolean isTable = InputFiles.isTable(requestFile);
        tables.requireATable(isTable || addsTable);
        Submission.Valid read = only(requestFile, isTable, request -> request);
        terminal.warn(read.warnings());
        List<Job> more = jobsIn(additions, read);
        Request request = read.request();
        ZoneId zone = tables.zone(request.shop());
        TableChoices choices = tables.choices(zone);
        var settings = TableSettings.of(request, choices, read.catalogue());
        GivenSchedule given =
                InputFiles.read(scheduleFile, terminal, in -> PlanFiles.parse(scheduleFile, in, settings, more, zone));
        CurrentPlan plan = given.plan().withRequest(withChangeovers(given.plan().request(), read));
        var warnings = new ArrayList<>(given.warnings());
        if (read.table() != null) {
            var floor = FloorRows.ofPlant(TableSettings.of(plan.request(), choices, read.catalogue()));
            plan = plan.withPlantNews(floor.news());
            warnings.addAll(floor.warnings());
        }
        String id = given.requestId();
        if (id != null && !id.equals(request.requestId())) {
            String message = "The schedule was made for request " + Wording.quote(id) + ", and is used for "
                    + Wording.quote(request.requestId()) + ".";
            warnings.add(Code.TABLE_ASSUMPTION.at(InputFiles.name(scheduleFile), message));
        }
        terminal.warn(warnings);
        warnings.addAll(0, read.warnings());
        return new PlanFiles(
                requestFile, new Submission.Valid(request, warnings, read.locator(), read.table()), plan, given.zone());
    }

    /** The jobs to add to a request. */
    public List<Job> jobsIn(List<Path> files, Submission.Valid to) {
        var jobs = new ArrayList<Job>();
        for (Path file : files) {
            Submission.Valid read = InputFiles.isTable(file)
                    ? InputFiles.read(file, terminal, in -> jobsIn(file.toString(), in, to))
                    : InputFiles.partialRequest(file, terminal);
            terminal.warn(read.warnings());
            if (!jobs.addAll(read.request().shop().jobs())) {
                throw CommandException.badInput("--add '" + file + "' has no jobs. Give a file with the new ones.");
            }
        }
        return jobs;
    }

    /** A table is read against the request's plant, and its workbook's routings. */
    public Submission.Valid jobsIn(String name, InputStream in, Submission.Valid to)
            throws IOException, TableException {
        TableChoices choices = tables.choices(tables.zone(to.request().shop())).forAnotherFile();
        return Submission.Valid.of(TableRequest.ofPlant(to.request(), List.of(), choices, tables.catalogue(to))
                .withJobsOf(TableFile.read(name, in, choices.codePage())));
    }

    /** A request that has gained jobs since its plant was read, with the changeovers that its workbook gives them. */
    public Request withChangeovers(Request request, Submission.Valid plant) {
        Catalogue catalogue = tables.catalogue(plant);
        try {
            return catalogue == null
                    ? request
                    : request.withShop(catalogue.changeovers().appliedTo(request.shop()));
        } catch (TableException tooMany) {
            throw CommandException.badInput(tooMany);
        }
    }

    /** Without what a plant's sheets Progress and Pins say. */
    private Submission.Valid only(Path file, boolean isTable, UnaryOperator<Request> overrides) {
        String name = InputFiles.name(file);
        var found = new AtomicReference<Submission>();
        forEach(file, isTable, overrides, submission -> {
            if (found.getAndSet(submission) != null) {
                throw CommandException.badInput(
                        "'" + name + "' holds more than one request. Give a file with just one.");
            }
        });
        if (found.get() instanceof Submission.Valid valid) {
            return valid;
        }
        if (found.get() instanceof Submission.Refused refused) {
            terminal.warn(refused.rejection().warnings());
            throw CommandException.unanswered(name, refused.rejection());
        }
        throw CommandException.badInput("'" + name + "' is empty. Give a request.");
    }
}
