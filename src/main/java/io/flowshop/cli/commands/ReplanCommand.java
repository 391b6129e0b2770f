package io.flowshop.cli.commands;

import static java.util.function.Predicate.not;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.ResultFormat;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.options.Outputs;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.ReplanTimes;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import io.flowshop.model.Request;
import io.flowshop.model.Window;
import io.flowshop.planning.Planner;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.solver.Solver;
import io.flowshop.text.Wording;
import io.flowshop.wire.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replan",
        description = "Carries a plan on from now: with the floor's reports, a breakdown, a rush order, or no news.",
        footer = "%nExample: flowshop replan plant.xlsx plan.xlsx --now 11:30 --breakdown M1=+2h -o plan-2.xlsx")
public final class ReplanCommand extends CommandPart implements Callable<Integer> {
    private static final Pattern BREAKDOWN = Pattern.compile("(?s)(.+)=(?:([^=]+?)\\.\\.)?([^=]+)");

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

    @Option(
            names = {"-o", Outputs.OPTION},
            paramLabel = "FILE",
            description =
                    "A .json file gets the next request, in place of standard output. With .xlsx, .html, .csv or .txt, that request is solved, and the file gets the new plan. Repeatable.")
    private List<Path> outputFiles = new ArrayList<>();

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        Solver solver = carryOn.solver();
        boolean addsTable = additions.stream().anyMatch(InputFiles::isTable);
        PlanFiles files = reader.open(requestFile, scheduleFile, additions, addsTable);
        long now = carryOn.now(files);
        CurrentPlan plan =
                files.plan().withRequest(overrides.applyTo(files.plan().request(), requestId));
        for (String breakdown : breakdowns) {
            plan = withBreakdown(plan, breakdown, now, files);
        }
        return write(carryOn.sequel(files, plan, now, !afresh), files.read(), solver);
    }

    /** Writes the next request, and its plan if a file is named for that. Returns the exit status. */
    private int write(CurrentPlan.Sequel sequel, Submission.Valid given, Solver solver) throws IOException {
        // Whoever sends it on gets the answer in the same version as before.
        Request next = Versions.answeredIn(Versions.ofResult(given.request()), sequel.request());
        List<Path> plans =
                outputFiles.stream().filter(not(Outputs::isForRequest)).toList();
        Path nextFile = nextRequestFile(plans);
        var outputs = new Outputs(terminal, command);
        if (plans.isEmpty()) {
            outputs.write(next, nextFile);
            return ExitStatus.DONE;
        }
        try (AnswerWriter output = outputs.answers(ResultFormat.TEXT, plans, reader.zone(), sequel.logbook())) {
            outputs.write(next, nextFile);
            output.add(given.withRequest(sequel.request()).answeredBy(Planner.replan(solver, sequel)));
            return output.status();
        }
    }

    /** Only a workbook holds its own logbook, and scripts expect the request beside any plan, unless it is given a name. */
    private @Nullable Path nextRequestFile(List<Path> plans) {
        List<Path> named = outputFiles.stream().filter(Outputs::isForRequest).toList();
        if (named.size() > 1) {
            throw CommandException.badInput(Outputs.OPTION + " names both '" + named.get(0) + "' and '" + named.get(1)
                    + "' for the next request. Keep one. For the new plan in JSON, give it to solve.");
        }
        if (!named.isEmpty()) {
            return named.get(0);
        }
        return plans.isEmpty() ? null : plans.get(0).resolveSibling(InputFiles.stem(plans.get(0)) + ".request.json");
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
            throw CommandException.badInput(unknown);
        }
        if (request.shop().origin() != null) {
            terminal.note(Wording.quote(parts.group(1)) + " is down from " + clock.apply(down.start()) + " to "
                    + clock.apply(down.end()) + ".");
        }
        return changed;
    }
}
