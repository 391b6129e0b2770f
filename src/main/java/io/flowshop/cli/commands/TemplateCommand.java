package io.flowshop.cli.commands;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.OutputFile;
import io.flowshop.cli.io.Terminal;
import io.flowshop.cli.options.TimeArguments;
import io.flowshop.cli.options.ZoneOption;
import io.flowshop.tables.writing.PlantTemplate;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Writes a filled-in plant workbook to start from.")
public final class TemplateCommand implements Callable<Integer> {
    private final Terminal terminal;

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

    public TemplateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw CommandException.badInput(
                    "The template is a workbook, but the name is '" + file + "'. End it in .xlsx.");
        }
        if (Files.exists(file)) {
            throw CommandException.badInput(
                    "'" + file + "' exists, and would be lost. Give another name, or delete it first.");
        }
        LocalDate from = origin == null
                ? LocalDate.ofInstant(terminal.clock().instant(), zone.get()).plusDays(1)
                : TimeArguments.date("--origin", origin).date();
        PlantTemplate template = PlantTemplate.ofKind(kind)
                .orElseThrow(() -> CommandException.badInput(
                        "There is no template of the kind " + Wording.quote(kind) + ". Give one of "
                                + Arrays.stream(PlantTemplate.values())
                                        .map(PlantTemplate::kind)
                                        .collect(Collectors.joining(", "))
                                + "."));
        byte[] workbook = template.workbook(from, named(zone.get()));
        try (OutputFile output = OutputFile.open(file)) {
            output.stream().write(workbook);
            output.commit();
        }
        String name = Printable.of(file.toString());
        terminal.err()
                .println("Wrote " + name + ", which starts on Monday " + PlantTemplate.monday(from) + ". "
                        + template.description() + " Put your own plant in it, or plan it as it is:\n  "
                        + terminal.command() + " solve " + name + " -o plan.xlsx -o plan.html");
        return ExitStatus.DONE;
    }

    /** Shifts need a zone with a name. */
    private static ZoneId named(ZoneId zone) {
        if (zone.normalized().equals(ZoneOffset.UTC)) {
            return ZoneId.of("UTC");
        }
        if (!ZoneId.getAvailableZoneIds().contains(zone.getId())) {
            throw CommandException.badInput(
                    "Shifts need a time zone with a name, not " + zone + ". Give one like --zone Europe/Berlin.");
        }
        return zone;
    }
}
