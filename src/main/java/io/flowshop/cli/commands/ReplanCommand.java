package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.ReplanTimes;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.model.Request;
import io.flowshop.model.Window;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.solver.Solver;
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
        description = "Carries a plan on from now: with the floor's reports, a breakdown, a rush order, or no news.",
        footer = "%nExample: flowshop replan plant.xlsx plan.xlsx --now 11:30 --breakdown M1=+2h -o plan-2.xlsx")
public final class ReplanCommand implements Callable<Integer> {
    private static final Pattern BREAKDOWN = Pattern.compile("(?s)(.+)=(?:([^=]+?)\\.\\.)?([^=]+)");

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "REQUEST",
            description = RequestSource.HELP + " It may have gained downtime or jobs since it was solved.")
    private Path requestFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = PlanFiles.HELP)
    private Path scheduleFile;

    @Mixin
    private CarryOn carryOn;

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
        Solver solver = carryOn.solver();
        PlanFiles files = reader.open(requestFile, scheduleFile, additions, terminal);
        long now = carryOn.now(files, terminal);
        Request request = files.plan().request();
        CurrentPlan plan = files.plan()
                .withRequest(overrides
                        .applyTo(request)
                        .withRequestId(Objects.requireNonNullElse(requestId, request.requestId())));
        for (String breakdown : breakdowns) {
            plan = withBreakdown(plan, breakdown, now, files);
        }
        return output.write(
                carryOn.sequel(files, plan, now, !afresh, terminal),
                files,
                solver,
                reader.zone().chosen(),
                terminal);
    }

    private CurrentPlan withBreakdown(CurrentPlan plan, String breakdown, long now, PlanFiles files) {
        Request request = plan.request();
        Matcher parts = BREAKDOWN.matcher(breakdown);
        if (!parts.matches()) {
            throw CommandException.badInput("--breakdown is " + Wording.quote(breakdown)
                    + ". Give a machine and when it is back, such as M1=14:00, M1=+2h, M1=180 or M1=95..180.");
        }
        Window down = new ReplanTimes(request.shop(), files.zone()).downtime(parts.group(2), parts.group(3), now);
        LongFunction<String> clock = files.clock();
        if (down.end() <= down.start()) {
            throw CommandException.badInput("--breakdown " + Wording.quote(breakdown)
                    + " ends no later than it begins, at " + clock.apply(down.start())
                    + ". Give the time when the machine is back, not how long it is down, or write that like +2h.");
        }
        CurrentPlan changed;
        try {
            changed = plan.withBreakdown(parts.group(1), down);
        } catch (IllegalArgumentException unknown) {
            throw CommandException.badInput(String.valueOf(unknown.getMessage()), unknown);
        }
        if (request.shop().origin() != null) {
            terminal.err()
                    .println(Wording.quote(parts.group(1)) + " is down from " + clock.apply(down.start()) + " to "
                            + clock.apply(down.end()) + ".");
        }
        return changed;
    }
}
