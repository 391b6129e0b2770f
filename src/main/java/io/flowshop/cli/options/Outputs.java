package io.flowshop.cli.options;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.OutputFile;
import io.flowshop.cli.io.ResultFormat;
import io.flowshop.cli.io.Terminal;
import io.flowshop.model.Request;
import io.flowshop.replan.Logbook;
import io.flowshop.report.Report;
import io.flowshop.tables.dispatch.PlanWorkbook;
import io.flowshop.text.Printable;
import io.flowshop.text.Screen;
import io.flowshop.validation.Limits;
import io.flowshop.wire.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Writes a command's results or its request, on standard output and to the files that {@code --output} names. */
public record Outputs(Terminal terminal, CommandSpec command) {
    public static final String OPTION = "--output";

    /**
     * Opens the files, which get results in the format of their ending.
     *
     * @param zone null for each request's own
     * @param logbook for a plan's workbook, if that is not to have its request's
     */
    public AnswerWriter answers(
            ResultFormat format, List<Path> files, @Nullable ZoneId zone, @Nullable Logbook logbook) {
        var reports = new LinkedHashMap<Path, Function<OutputFile, Report>>();
        for (Path file : files) {
            requireNoInput(file);
            reports.put(file, reportFor(file, zone, logbook));
        }
        var writer = new AnswerWriter(format.report(terminal.out(), terminal.screen(), zone), terminal, format);
        reports.forEach(writer::alsoWrite);
        return writer;
    }

    /** Without a file, on standard output. It is indented for people to edit, unless that would take it past the limit on a request. */
    public void write(Request request, @Nullable Path file) throws IOException {
        String pretty = Json.pretty(request).stripTrailing();
        boolean fits = pretty.getBytes(StandardCharsets.UTF_8).length < Limits.MAX_REQUEST_BYTES;
        String json = (fits ? pretty : Json.write(request)) + "\n";
        if (file == null) {
            terminal.out().append(json);
            return;
        }
        if (!isForRequest(file)) {
            throw CommandException.badInput(OPTION + " is '" + file + "', but " + command.name()
                    + " writes a request. End the name in .json, and give that file to solve.");
        }
        requireNoInput(file);
        try (OutputFile output = OutputFile.open(file)) {
            output.text().write(json);
            output.commit();
        }
        terminal.note("Wrote " + Printable.of(file.toString()));
    }

    public static boolean isForRequest(Path file) {
        return InputFiles.ending(file).equals("json");
    }

    private static Function<OutputFile, Report> reportFor(Path file, @Nullable ZoneId zone, @Nullable Logbook logbook) {
        if (InputFiles.ending(file).equals("xlsx")) {
            return output -> new PlanWorkbook(output.stream(), zone, logbook);
        }
        ResultFormat format = switch (InputFiles.ending(file)) {
            case "txt" -> ResultFormat.TEXT;
            case "json", "jsonl" -> ResultFormat.JSON;
            case "csv" -> ResultFormat.CSV;
            case "html", "htm" -> ResultFormat.HTML;
            default ->
                throw CommandException.badInput(OPTION + " is '" + file
                        + "', whose ending names no format. End it in .xlsx, .html, .csv, .json or .txt.");
        };
        return output -> format.report(output.text(), () -> Screen.PLAIN, zone);
    }

    /** A plan must never take the place of the workbook that it was made from. */
    private void requireNoInput(Path output) {
        boolean isInput = command.args().stream()
                .filter(argument -> !argument.equals(command.findOption(OPTION)))
                .map(ArgSpec::<Object>getValue)
                .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.of(value))
                .anyMatch(value -> value instanceof Path input && isSameFile(input, output));
        if (isInput) {
            throw CommandException.badInput(OPTION + " is '" + output + "', which " + command.name()
                    + " reads. It would be lost, so give another name.");
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
