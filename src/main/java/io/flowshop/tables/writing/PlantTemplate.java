package io.flowshop.tables.writing;

import io.flowshop.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;

/** The filled-in plants to start from. */
public enum PlantTemplate {
    SHEET_METAL("Sheet metal", "A sheet-metal shop's week, with shifts, crews and changeovers."),
    DAIRY("Dairy", "A yoghurt line, with tanks, longest waits and washes by attribute."),
    MOULDING("Moulding", "A moulding hall, with moulds, setters and orders made just in time."),
    HEAT_TREATMENT("Heat treatment", "A gear shop, with furnace loads, transfer quantities and either of two crews.");

    /** In the resources, sheets start with their name in brackets, and {@code D+2} is two days after the first Monday. */
    private static final Pattern DAY = Pattern.compile("D\\+(\\d+)(?: (\\d\\d:\\d\\d))?");

    private final String title;
    private final String description;

    PlantTemplate(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public static Optional<PlantTemplate> ofKind(String kind) {
        return Arrays.stream(values())
                .filter(each -> each.kind().equalsIgnoreCase(kind.replaceAll("[_ ]", "-")))
                .findFirst();
    }

    /** The first Monday from this day on. */
    public static LocalDate monday(LocalDate from) {
        return from.with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    }

    /** Its name in an option or an address, such as {@code heat-treatment}. */
    public String kind() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /**
     * The {@code .xlsx} file, whose plan starts on the first Monday from this day on.
     *
     * @param zone one with a name, which shifts need
     */
    public byte[] workbook(LocalDate from, ZoneId zone) throws IOException {
        var out = new ByteArrayOutputStream();
        Workbook workbook = SheetWriter.workbook(out);
        Function<String, Object> value = cell -> value(cell, monday(from), zone);
        for (String part : (text(kind()) + "\n" + text("help")).split("\\R\\R", -1)) {
            List<String> lines = part.lines().toList();
            var sheet = new SheetWriter(workbook, lines.get(0).replaceAll("[\\[\\]]", ""), cells(lines.get(1)));
            for (String line : lines.subList(2, lines.size())) {
                sheet.add(cells(line).stream().map(value).toList(), null);
            }
            sheet.finish();
        }
        workbook.finish();
        return out.toByteArray();
    }

    private static String text(String name) {
        return Resources.text("tables/writing/" + name + ".txt");
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
    }

    private static Object value(String cell, LocalDate monday, ZoneId zone) {
        Matcher day = DAY.matcher(cell);
        if (day.matches()) {
            LocalDate date = monday.plusDays(Integer.parseInt(day.group(1)));
            return day.group(2) == null ? date : date.atTime(LocalTime.parse(day.group(2)));
        }
        if (cell.matches("\\d\\d:\\d\\d")) {
            return LocalTime.parse(cell);
        }
        return cell.matches("[\\d.]+") ? new BigDecimal(cell) : cell.equals("ZONE") ? zone.getId() : cell;
    }
}
