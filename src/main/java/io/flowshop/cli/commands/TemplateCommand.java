package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.OutputFile;
import io.flowshop.cli.options.Arguments;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.tables.writing.PlantTemplate;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Writes a filled-in plant workbook to start from.")
public final class TemplateCommand extends CommandPart implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A new .xlsx file. Default: plant.xlsx.")
    private Path file = Path.of("plant.xlsx");

    @Option(
            names = "--origin",
            paramLabel = "DATE",
            description = "The plan starts on the first Monday from this day on. Default: next Monday.")
    private @Nullable String origin;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "sheet-metal (default), dairy (tanks, longest waits, washes), moulding (moulds, setters, just in time) or heat-treatment (furnace loads, transfer quantities, either of two crews).")
    private String kind = PlantTemplate.SHEET_METAL.kind();

    @Mixin
    private ZoneOption zone;

    @Override
    public Integer call() throws IOException {
        if (!InputFiles.ending(file).equals("xlsx")) {
            throw CommandException.badInput(
                    "The template is a workbook, but the name is '" + file + "'. End it in .xlsx.");
        }
        if (Files.exists(file)) {
            throw CommandException.badInput(
                    "'" + file + "' exists, and would be lost. Give another name, or delete it first.");
        }
        LocalDate from = origin == null
                ? LocalDate.ofInstant(terminal.clock().instant(), zone.get()).plusDays(1)
                : Arguments.date("--origin", origin).date();
        List<String> kinds =
                Stream.of(PlantTemplate.values()).map(PlantTemplate::kind).toList();
        PlantTemplate template = PlantTemplate.ofKind(kind)
                .orElseThrow(() -> CommandException.badInput("There is no template of the kind " + Wording.quote(kind)
                        + ". Give one of " + String.join(", ", kinds) + "."));
        byte[] workbook = template.workbook(from, zone.named("Shifts need"));
        try (OutputFile output = OutputFile.open(file)) {
            output.stream().write(workbook);
            output.commit();
        }
        String name = Printable.of(file.toString());
        terminal.note("Wrote " + name + ", which starts on Monday " + PlantTemplate.monday(from) + ". "
                + template.description() + " Put your own plant in it, or plan it as it is:\n  "
                + terminal.command() + " solve " + name + " -o plan.xlsx -o plan.html");
        return ExitStatus.DONE;
    }
}
