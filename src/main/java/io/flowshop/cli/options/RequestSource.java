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
import io.flowshop.model.Shop;
import io.flowshop.planning.Crash;
import io.flowshop.planning.SavedPlan;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.Catalogue;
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
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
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

    /** The file's only request, which is not yet validated. Prints the warnings of reading it. */
    public Submission.Valid read(Path file, boolean isTable, UnaryOperator<Request> overrides, Terminal terminal) {
        tables.requireATable(isTable);
        Submission.Valid read = only(file, isTable, overrides, terminal).withFloor();
        Notes.warn(terminal, read.warnings());
        return read;
    }

    /** The plant of a plan, without what its sheets Progress and Pins say. The options for tables may be meant for the jobs that are added. */
    private Submission.Valid plant(Path file, boolean addsTable, Terminal terminal) {
        boolean isTable = InputFiles.isTable(file);
        tables.requireATable(isTable || addsTable);
        return only(file, isTable, request -> request, terminal);
    }

    /** The jobs to add to a request. */
    public List<Job> jobsIn(Path file, Submission.Valid to, Terminal terminal) {
        Submission.Valid read = InputFiles.isTable(file)
                ? InputFiles.read(file, terminal, in -> jobsIn(file.toString(), in, to, terminal))
                : InputFiles.partialRequest(file, terminal);
        Notes.warn(terminal, read.warnings());
        List<Job> jobs = read.request().shop().jobs();
        if (jobs.isEmpty()) {
            throw CommandException.badInput("--add '" + file + "' has no jobs. Give a file with the new ones.");
        }
        return jobs;
    }

    /** A table is read against the request's plant, and its workbook's routings. */
    public Submission.Valid jobsIn(String name, InputStream in, Submission.Valid to, Terminal terminal)
            throws IOException, TableException {
        TableChoices choices = choices(to.request().shop()).forAnotherFile();
        return Submission.Valid.of(TableRequest.ofPlant(to.request(), List.of(), choices, catalogue(to, terminal))
                .withJobsOf(TableFile.read(name, in, choices.codePage())));
    }

    /** A request that has gained jobs since its plant was read, with the changeovers that its workbook gives them. */
    public Request withChangeovers(Request request, Submission.Valid plant, Terminal terminal) {
        Catalogue catalogue = catalogue(plant, terminal);
        try {
            return catalogue == null
                    ? request
                    : request.withShop(catalogue.changeovers().appliedTo(request.shop()));
        } catch (TableException tooMany) {
            throw CommandException.badInput(String.valueOf(tooMany.getMessage()), tooMany);
        }
    }

    private @Nullable Catalogue catalogue(Submission.Valid plant, Terminal terminal) {
        return plant.catalogue() != null ? plant.catalogue() : tables.catalogue(zone(), terminal);
    }

    TableChoices choices(Shop shop) {
        return tables.choices(zone().orThatOf(shop));
    }

    /** A request and its plan, with the jobs of further files. Prints the warnings of reading them. */
    public PlanFiles open(Path requestFile, Path scheduleFile, List<Path> additions, Terminal terminal) {
        Submission.Valid read = plant(requestFile, additions.stream().anyMatch(InputFiles::isTable), terminal);
        return PlanFiles.open(this, requestFile, read, scheduleFile, additions, terminal);
    }

    /** The same, to be quoted against. */
    public PlanFiles openForEnquiry(Path requestFile, Path scheduleFile, Terminal terminal) {
        return PlanFiles.open(this, requestFile, plant(requestFile, true, terminal), scheduleFile, List.of(), terminal);
    }

    /** A valid request with its schedule, which may not be feasible. */
    public SavedPlan plan(Path requestFile, Path scheduleFile, Terminal terminal) {
        return open(requestFile, scheduleFile, List.of(), terminal).saved();
    }

    /** The same, or the end of the command if the schedule cannot be run. */
    public SavedPlan feasiblePlan(Path requestFile, Path scheduleFile, Terminal terminal) {
        return open(requestFile, scheduleFile, List.of(), terminal).feasible();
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
