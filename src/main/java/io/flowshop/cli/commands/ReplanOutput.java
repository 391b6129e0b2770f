package io.flowshop.cli.commands;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.OutputOptions;
import io.flowshop.cli.options.PlanFiles;
import io.flowshop.cli.options.RequestOutput;
import io.flowshop.model.Request;
import io.flowshop.planning.Planner;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.solver.Solver;
import io.flowshop.wire.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code replan} writes: the next request, and its plan if a file is named for that. */
final class ReplanOutput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-o", OutputOptions.OUTPUT},
            paramLabel = "FILE",
            description =
                    "A .json file gets the next request, in place of standard output. With .xlsx, .html, .csv or .txt, that request is solved, and the file gets the new plan. Repeatable.")
    private List<Path> files = new ArrayList<>();

    /** Returns the exit status. */
    int write(CurrentPlan.Sequel sequel, PlanFiles given, Solver solver, @Nullable ZoneId zone, Terminal terminal)
            throws IOException {
        // Whoever sends it on gets the answer in the same version as before.
        Request next = Versions.answeredIn(Versions.ofResult(given.read().request()), sequel.request());
        List<Path> plans =
                files.stream().filter(file -> !RequestOutput.isFor(file)).toList();
        RequestOutput request = RequestOutput.of(command, requestFile(plans));
        if (plans.isEmpty()) {
            request.write(next, terminal);
            return ExitStatus.DONE;
        }
        try (AnswerWriter output = OutputOptions.of(command, plans).open(terminal, zone, sequel.logbook())) {
            request.write(next, terminal);
            output.add(given.read().withRequest(sequel.request()).answeredBy(Planner.replan(solver, sequel)));
            return output.status();
        }
    }

    /** Only a workbook holds its own logbook, and scripts expect the request beside any plan, unless it is given a name. */
    private @Nullable Path requestFile(List<Path> plans) {
        List<Path> named = files.stream().filter(RequestOutput::isFor).toList();
        if (named.size() > 1) {
            throw CommandException.badInput(OutputOptions.OUTPUT + " names both '" + named.get(0) + "' and '"
                    + named.get(1) + "' for the next request. Keep one. For the new plan in JSON, give it to solve.");
        }
        if (!named.isEmpty()) {
            return named.get(0);
        }
        return plans.isEmpty() ? null : plans.get(0).resolveSibling(InputFiles.stem(plans.get(0)) + ".request.json");
    }
}
