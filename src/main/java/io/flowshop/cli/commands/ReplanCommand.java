package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.ReplanTimes;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.cli.options.ScheduleFile;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Window;
import io.flowshop.planning.Planner;
import io.flowshop.planning.SavedPlan;
import io.flowshop.replan.Changes;
import io.flowshop.replan.NextRequest;
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replan",
        description = "Carries a plan on from now: after a breakdown, a rush order, or no news.",
        footer =
                "%nExample: flowshop replan plant.xlsx plan.xlsx --now 11:30 --breakdown M1=+2h -o next.json -o new.xlsx")
public final class ReplanCommand implements Callable<Integer> {
    private static final Pattern BREAKDOWN = Pattern.compile("(?s)(.+)=(?:([^=]+?)\\.\\.)?([^=]+)");

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "REQUEST",
            description = RequestSource.HELP + " It may have gained downtime or jobs since it was solved.")
    private Path requestFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = ScheduleFile.HELP)
    private Path scheduleFile;

    @Option(
            names = "--now",
            required = true,
            paramLabel = "TIME",
            description = "Such as now, 11:30, 'Tue 11:30', +2h, 2027-03-08T09:30, or a number of time units.")
    private String now;

    @Option(
            names = "--breakdown",
            paramLabel = "MACHINE=[FROM..]UNTIL",
            description =
                    "A machine is down from now, or from FROM, until UNTIL, such as M1=14:00 or M1=+2h. Repeatable.")
    private List<String> breakdowns = new ArrayList<>();

    @Option(
            names = "--add",
            paramLabel = "FILE",
            description =
                    "More jobs, such as a rush order: a table of orders or routings, or JSON with 'jobs'. Repeatable.")
    private List<Path> additions = new ArrayList<>();

    @Option(
            names = "--afresh",
            description = "Plan all open work anew. Default: keep to the schedule, but for changes that pay.")
    private boolean afresh;

    @Option(names = "--request-id", paramLabel = "ID", description = "Of the next request. Default: the same.")
    private @Nullable String requestId;

    @Mixin
    private RequestSource reader;

    @Mixin
    private RequestOverrides overrides;

    @Mixin
    private ReplanOutput output;

    public ReplanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Submission.Valid read = reader.read(requestFile, additions, terminal);
        Request request = read.request();
        GivenSchedule schedule = reader.schedule(scheduleFile, request, terminal);
        var times = new ReplanTimes(request.shop(), schedule.zone());
        long time = times.now(
                now,
                terminal.clock().instant(),
                schedule.operations().stream().mapToLong(Operation::end).max().orElse(0));
        var plan = new SavedPlan(request, read.warnings(), schedule.operations(), schedule.places(), schedule.zone());
        NextRequest next;
        try {
            NextRequest.requireSameRequest(
                    request,
                    Objects.requireNonNullElse(schedule.requestId(), request.requestId()),
                    schedule.operations());
            next = Planner.replan(plan, changed(read, plan, time), time, !afresh);
        } catch (IllegalArgumentException refusal) {
            throw CommandException.badInput(String.valueOf(refusal.getMessage()), refusal);
        }
        NextRequest.Tally tally = next.tally();
        String zone = request.shop().origin() == null ? "" : " (" + schedule.zone() + ")";
        terminal.err()
                .println("At " + plan.clock().apply(time) + zone + ": " + Wording.count(tally.finished(), "operation")
                        + " finished, " + Wording.number(tally.fixed()) + " fixed, " + Wording.number(tally.open())
                        + " to plan.");
        next.notes().forEach(note -> terminal.err().println(Printable.of(note.message())));
        return output.write(next.request(), reader.zone().chosen(), terminal);
    }

    private Request changed(Submission.Valid read, SavedPlan plan, long time) {
        Request request = read.request();
        Request changed =
                overrides.applyTo(request).withRequestId(Objects.requireNonNullElse(requestId, request.requestId()));
        for (String breakdown : breakdowns) {
            changed = withBreakdown(changed, breakdown, time, plan);
        }
        for (Path file : additions) {
            changed = Changes.moreJobs(changed, reader.jobsIn(file, read, plan.zone(), terminal));
        }
        return changed;
    }

    private Request withBreakdown(Request request, String breakdown, long now, SavedPlan plan) {
        Matcher parts = BREAKDOWN.matcher(breakdown);
        if (!parts.matches()) {
            throw CommandException.badInput("--breakdown is " + Wording.quote(breakdown)
                    + ". Give a machine and when it is back, such as M1=14:00, M1=+2h, M1=180 or M1=95..180.");
        }
        Window down = new ReplanTimes(request.shop(), plan.zone()).downtime(parts.group(2), parts.group(3), now);
        LongFunction<String> clock = plan.clock();
        if (down.end() <= down.start()) {
            throw CommandException.badInput("--breakdown " + Wording.quote(breakdown)
                    + " ends no later than it begins, at " + clock.apply(down.start())
                    + ". Give the time when the machine is back, not how long it is down, or write that like +2h.");
        }
        Request changed = Changes.breakdown(request, parts.group(1), new Window(Math.max(0, down.start()), down.end()));
        if (request.shop().origin() != null) {
            terminal.err()
                    .println(Wording.quote(parts.group(1)) + " is down from " + clock.apply(down.start()) + " to "
                            + clock.apply(down.end()) + ".");
        }
        return changed;
    }
}
