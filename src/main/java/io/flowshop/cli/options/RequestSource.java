package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Notes;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.planning.Crash;
import io.flowshop.planning.SavedPlan;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.validation.Findings;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.RequestStream;
import io.flowshop.wire.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Mixin;

/** Reads requests from JSON, Avro or a table, under the options that say what a file does not. */
public final class RequestSource {
    public static final String HELP = "A request, a plant workbook or a routing table.";

    /** Whoever solves the request judges its time limit. */
    private static final Duration ANY_TIME_LIMIT = Duration.ofMillis(Long.MAX_VALUE);

    @Mixin
    private TableOptions tables;

    @Mixin
    private ZoneOption zone;

    public ZoneOption zone() {
        return tables.zone(zone);
    }

    /** Finds a mistyped name, or an option that would be lost, before any work is done. */
    void requireReadable(List<Path> files) {
        files.forEach(InputFiles::requireReadable);
        tables.requireATable(files.stream().anyMatch(InputFiles::isTable));
    }

    /** Hands over each entry as soon as it is read, so that input of any length takes little memory. False if there is none. */
    boolean forEach(
            Path file,
            boolean isTable,
            UnaryOperator<Request> overrides,
            Terminal terminal,
            Consumer<Submission> action) {
        String name = InputFiles.name(file);
        return InputFiles.read(file, terminal, in -> {
            if (isTable) {
                action.accept(table(file, in, overrides, terminal));
                return true;
            }
            var holdsAny = new AtomicBoolean();
            RequestStream.forEachUnread(in, entry -> {
                holdsAny.set(true);
                Submission read =
                        Crash.guard(name, () -> Submission.of(entry.get(), name, overrides), Submission.Refused::new);
                action.accept(read instanceof Submission.Valid valid ? tables.withClock(valid, zone()) : read);
            });
            return holdsAny.get();
        });
    }

    /** The file's only request, in the format that its ending says. It is not yet validated. */
    public Submission.Valid read(Path file, Terminal terminal) {
        return read(file, InputFiles.isTable(file), request -> request, terminal);
    }

    /** The same, where the options for tables may be meant for the files that are added to it. */
    public Submission.Valid read(Path file, List<Path> additions, Terminal terminal) {
        boolean isTable = InputFiles.isTable(file);
        tables.requireATable(isTable || additions.stream().anyMatch(InputFiles::isTable));
        return only(file, isTable, request -> request, terminal);
    }

    /** Prints the warnings of reading it. */
    public Submission.Valid read(Path file, boolean isTable, UnaryOperator<Request> overrides, Terminal terminal) {
        tables.requireATable(isTable);
        return only(file, isTable, overrides, terminal);
    }

    /** The jobs to add to a request. A table is read against that request's plant, and its workbook's routings. */
    public List<Job> jobsIn(Path file, Submission.Valid to, ZoneId zone, Terminal terminal) {
        Submission.Valid read = InputFiles.isTable(file)
                ? InputFiles.read(file, terminal, in -> {
                    TableChoices choices = tables.choices(ZoneOption.of(zone)).forAnotherFile();
                    Catalogue catalogue = to.catalogue() != null ? to.catalogue() : tables.catalogue(zone(), terminal);
                    TableRequest table = TableRequest.ofPlant(to.request(), List.of(), choices, catalogue)
                            .withJobsOf(TableFile.read(file.toString(), in, choices.codePage()));
                    return new Submission.Valid(table.request(), table.warnings(), table.locator());
                })
                : InputFiles.partialRequest(file, terminal);
        Notes.warn(terminal, read.warnings());
        List<Job> jobs = read.request().shop().jobs();
        if (jobs.isEmpty()) {
            throw CommandException.badInput("--add '" + file + "' has no jobs. Give a file with the new ones.");
        }
        return jobs;
    }

    /** The request's schedule, from a JSON result or a dispatch list. */
    public GivenSchedule schedule(Path file, Request request, Terminal terminal) {
        return ScheduleFile.read(file, request, zone().orThatOf(request.shop()), tables.choices(zone()), terminal);
    }

    /** A valid request with its schedule, in which a planner need not have retyped what follows from machines and times. */
    public SavedPlan plan(Path requestFile, Path scheduleFile, Terminal terminal) {
        Submission.Valid read = read(requestFile, terminal);
        Request request = read.request();
        List<Diagnostic> warnings = validate(requestFile, read);
        GivenSchedule given = schedule(scheduleFile, request, terminal).completedFrom(request.shop());
        return new SavedPlan(request, warnings, given.operations(), given.places(), given.zone());
    }

    /** The same, or the end of the command if the schedule cannot be run. */
    public SavedPlan feasiblePlan(Path requestFile, Path scheduleFile, Terminal terminal) {
        SavedPlan plan = plan(requestFile, scheduleFile, terminal);
        List<Diagnostic> violations = plan.violations();
        if (!violations.isEmpty()) {
            throw CommandException.failure(SavedPlan.verdict(violations), null).with(violations);
        }
        return plan;
    }

    private Submission table(Path file, InputStream in, UnaryOperator<Request> overrides, Terminal terminal)
            throws IOException, TableException {
        try {
            return tables.read(file, in, zone(), overrides, terminal);
        } catch (CommandException | UnreadableException e) {
            throw e;
        } catch (RuntimeException | Error fault) {
            return new Submission.Refused(Crash.logged(InputFiles.name(file), fault));
        }
    }

    private Submission.Valid only(Path file, boolean isTable, UnaryOperator<Request> overrides, Terminal terminal) {
        String name = InputFiles.name(file);
        var found = new ArrayList<Submission>();
        forEach(file, isTable, overrides, terminal, submission -> {
            if (!found.isEmpty()) {
                throw CommandException.badInput(
                        "'" + name + "' holds more than one request. Give a file with just one.");
            }
            found.add(submission);
        });
        Submission only = found.stream()
                .findFirst()
                .orElseThrow(() -> CommandException.badInput("'" + name + "' is empty. Give a request."));
        if (only instanceof Submission.Valid valid) {
            Notes.warn(terminal, valid.warnings());
            return valid;
        }
        Result rejection = ((Submission.Refused) only).rejection();
        Notes.warn(terminal, rejection.warnings());
        throw CommandException.unanswered(name, rejection);
    }

    /** Ends the command if the request has errors, and otherwise returns the validator's warnings. */
    public static List<Diagnostic> validate(Path file, Submission.Valid read) {
        Findings findings = RequestValidator.validate(read.request(), ANY_TIME_LIMIT);
        if (!findings.errors().isEmpty()) {
            throw CommandException.badInput(InputFiles.name(file), read.located(findings.errors()));
        }
        return read.located(findings.warnings());
    }
}
