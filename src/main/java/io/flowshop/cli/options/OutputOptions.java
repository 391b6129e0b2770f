package io.flowshop.cli.options;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.AnswerWriter.Aside;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.OutputFile;
import io.flowshop.cli.io.Terminal;
import io.flowshop.replan.Logbook;
import io.flowshop.report.Report;
import io.flowshop.report.html.HtmlReport;
import io.flowshop.report.text.TextReport;
import io.flowshop.tables.dispatch.DispatchList;
import io.flowshop.tables.dispatch.PlanWorkbook;
import io.flowshop.text.Screen;
import io.flowshop.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** How results are written: on standard output, and to any number of files. */
public final class OutputOptions {
    public static final String OUTPUT = "--output";

    private enum Format {
        TEXT(Aside.NOTHING),
        JSON(Aside.REFUSALS),
        CSV(Aside.EVERYTHING),
        HTML(Aside.REFUSALS);

        private final Aside aside;

        Format(Aside aside) {
            this.aside = aside;
        }

        Report report(PrintWriter out, Supplier<Screen> screen, @Nullable ZoneId zone) {
            return switch (this) {
                case TEXT -> new TextReport(out, screen.get(), zone);
                case JSON -> answer -> out.append(Json.write(answer.result())).append('\n');
                case CSV -> new DispatchList(out, zone);
                case HTML -> new HtmlReport(out, zone);
            };
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = FormatConverter.class,
            description =
                    "On standard output: text, json (one result a line), csv (a dispatch list) or html (one page). Default: text.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", OUTPUT},
            paramLabel = "FILE",
            description =
                    "Also writes this file, in the format of its ending: .xlsx, .html, .csv, .json or .txt. Repeatable.")
    private List<Path> files = new ArrayList<>();

    /** Text on standard output, and these files, for a command whose own option names them. */
    public static OutputOptions of(CommandSpec command, List<Path> files) {
        var options = new OutputOptions();
        options.command = command;
        options.files = files;
        return options;
    }

    /** The zone is null for each request's own. */
    public AnswerWriter open(Terminal terminal, @Nullable ZoneId zone) {
        return open(terminal, zone, null);
    }

    /** The same, for a plan whose workbook is to have this logbook. */
    public AnswerWriter open(Terminal terminal, @Nullable ZoneId zone, @Nullable Logbook logbook) {
        var reports = new LinkedHashMap<Path, Function<OutputFile, Report>>();
        for (Path file : files) {
            requireNoInput(file, command);
            reports.put(file, reportFor(file, zone, logbook));
        }
        var writer = new AnswerWriter(format.report(terminal.out(), terminal.screen(), zone), terminal, format.aside);
        reports.forEach(writer::alsoWrite);
        return writer;
    }

    private static Function<OutputFile, Report> reportFor(Path file, @Nullable ZoneId zone, @Nullable Logbook logbook) {
        if (ending(file).equals("xlsx")) {
            return output -> new PlanWorkbook(output.stream(), zone, logbook);
        }
        Format format = switch (ending(file)) {
            case "txt" -> Format.TEXT;
            case "json", "jsonl" -> Format.JSON;
            case "csv" -> Format.CSV;
            case "html", "htm" -> Format.HTML;
            default ->
                throw CommandException.badInput(OUTPUT + " is '" + file
                        + "', whose ending names no format. End it in .xlsx, .html, .csv, .json or .txt.");
        };
        return output -> format.report(output.text(), () -> Screen.PLAIN, zone);
    }

    static String ending(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("^[^.]*$|.*\\.", "")
                .toLowerCase(Locale.ROOT);
    }

    /** A plan must never take the place of the workbook that it was made from. */
    static void requireNoInput(Path output, CommandSpec command) {
        boolean isInput = command.args().stream()
                .filter(argument -> !argument.equals(command.findOption(OUTPUT)))
                .map(ArgSpec::<Object>getValue)
                .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.of(value))
                .anyMatch(value -> value instanceof Path input && isSameFile(input, output));
        if (isInput) {
            throw CommandException.badInput(OUTPUT + " is '" + output + "', which " + command.name()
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

    private static final class FormatConverter implements ITypeConverter<Format> {
        @Override
        public Format convert(String name) {
            try {
                return Format.valueOf(name.toUpperCase(Locale.ROOT));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is not one of " + Arrays.toString(Format.values())
                        + "; for a workbook, write -o plan.xlsx");
            }
        }
    }
}
