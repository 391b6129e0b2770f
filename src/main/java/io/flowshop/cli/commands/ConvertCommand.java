package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.options.Outputs;
import io.flowshop.cli.options.RequestOverrides;
import io.flowshop.cli.options.RequestSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Turns a plant workbook or a routing table into a JSON request.")
public final class ConvertCommand extends CommandPart implements Callable<Integer> {

    @Parameters(
            paramLabel = "TABLE",
            description = "A plant workbook or a routing table (.csv, .xlsx). - is standard input.")
    private Path table;

    @Option(names = "--request-id", paramLabel = "ID", description = "Default: the file's name, without its ending.")
    private @Nullable String requestId;

    @Mixin
    private RequestSource reader;

    @Mixin
    private RequestOverrides overrides;

    @Option(
            names = {"-o", Outputs.OPTION},
            paramLabel = "FILE",
            description = "A .json file for the request. Default: standard output.")
    private @Nullable Path file;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        Submission.Valid read = reader.read(table, true, request -> overrides.applyTo(request, requestId));
        terminal.warn(read.validate(table));
        new Outputs(terminal, command).write(read.request(), file);
        return ExitStatus.DONE;
    }
}
