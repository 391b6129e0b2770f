package io.flowshop.tables.workbook;

import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.TimeUnit;
import io.flowshop.report.Cautions;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.DateColumns;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.WorkingHours;
import io.flowshop.text.Wording;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheet Settings: the plant's clock, and what to aim for. */
final class SettingsSheet {
    private enum Setting {
        START("origin", "start|start date|start time|origin"),
        NOW("now", "now"),
        TIME_ZONE("zone", "time zone|timezone|zone"),
        OBJECTIVE("objective", "objective|objectives"),
        JUST_IN_TIME("margin", "just[- ]in[- ]time|jit"),
        TIME_LIMIT("timeLimitMs", "time limit"),
        DUE_TIME("dueTime", "due time");

        private final String path;
        private final String names;

        Setting(String path, String names) {
            this.path = path;
            this.names = names;
        }
    }

    private static final List<String> TITLES =
            List.of("Start", "Now", "Time zone", "Objective", "Just in time", "Time limit", "Due time");
    private static final Pattern MILLISECONDS = Pattern.compile("(?i)(\\d{1,15}) ?ms");

    private final PlantDraft plant;
    private final SheetRows sheet;
    private final Map<Setting, Row> rows = new EnumMap<>(Setting.class);

    private SettingsSheet(Table table, PlantDraft plant) throws TableException {
        this.plant = plant;
        sheet = new SheetRows(table, List.of(Heading.SETTING, Heading.VALUE), List.of());
    }

    /** Returns the time of day that a bare due date means, if the sheet gives one. */
    static @Nullable Duration read(Table table, PlantDraft plant) throws TableException {
        var settings = new SettingsSheet(table, plant);
        for (Row row : table.rows()) {
            settings.identify(row);
        }
        Duration dueTime = settings.apply();
        plant.warn(settings.sheet.finish());
        return dueTime;
    }

    static boolean isSetting(String name) {
        return named(name) != null;
    }

    private static @Nullable Setting named(String name) {
        return Arrays.stream(Setting.values())
                .filter(each -> Heading.key(name).matches(each.names))
                .findFirst()
                .orElse(null);
    }

    private void identify(Row row) throws TableException {
        int column = sheet.of(Heading.SETTING);
        String name = row.cell(column).text();
        Setting setting = named(sheet.table().glossary().meaning(name));
        if (setting == null) {
            if (!row.cell(sheet.of(Heading.VALUE)).isEmpty()) {
                sheet.remarks()
                        .assume(
                                "setting " + name,
                                row,
                                column,
                                () -> "The setting " + Wording.quote(name) + " is ignored."
                                        + Wording.didYouMean(name, TITLES) + " The settings are "
                                        + String.join(", ", TITLES) + ".");
            }
            return;
        }
        Row earlier = rows.putIfAbsent(setting, row);
        if (earlier != null && setting != Setting.NOW && setting != Setting.JUST_IN_TIME) {
            sheet.error(
                    row,
                    Heading.SETTING,
                    Wording.quote(name) + " is set in row " + earlier.number() + " already. Keep one.");
        }
        plant.place(setting.path, sheet.table().place(row, sheet.of(Heading.VALUE)));
    }

    private @Nullable Duration apply() throws TableException {
        ZoneId zone = value(Setting.TIME_ZONE, SettingsSheet::zone);
        var dates = new DateColumns(sheet.table(), plant.choices().dateOrder());
        ZoneId local = Objects.requireNonNullElse(zone, plant.choices().zone());
        Instant start = value(
                Setting.START,
                cell -> dates.require(cell, sheet.of(Heading.VALUE)).in(local).truncatedTo(ChronoUnit.MILLIS));
        plant.set(plant.shop().withZone(zone).withClock(TimeUnit.MINUTES, start));
        plant.setNow(ifReadable(
                Setting.NOW,
                "Now",
                cell -> dates.require(cell, sheet.of(Heading.VALUE)).in(local)));
        List<Objective> objectives = value(Setting.OBJECTIVE, SettingsSheet::objectives);
        if (objectives != null) {
            plant.set(plant.request()
                    .withObjective(objectives.get(0))
                    .withThenBy(objectives.subList(1, objectives.size())));
        }
        Duration margin = ifReadable(Setting.JUST_IN_TIME, "Just in time", this::margin);
        if (margin != null) {
            planJustInTime(margin, objectives != null);
        }
        Duration limit = value(Setting.TIME_LIMIT, this::timeLimit);
        if (limit != null) {
            plant.set(plant.request().withTimeLimit(limit));
        }
        return value(Setting.DUE_TIME, cell -> WorkingHours.timeOfDay(cell.name()));
    }

    /** One that cannot be read is no error, since a sheet may use the words for a note of its own. */
    private <T> @Nullable T ifReadable(Setting setting, String title, Remarks.Reading<T> reading) {
        Row row = rows.get(setting);
        Cell cell = row == null ? Cell.EMPTY : row.cell(sheet.of(Heading.VALUE));
        if (row == null || cell.isEmpty() || cell.saysNone() || cell.text().matches("(?i)no|off|false")) {
            return null;
        }
        try {
            return reading.of(cell);
        } catch (BadValue bad) {
            assume(row, Cautions.of(title + " is ignored: " + Wording.quote(cell.text()) + " " + bad.getMessage()));
            return null;
        }
    }

    private void assume(Row row, String message) {
        sheet.remarks().assume(message, row, sheet.of(Heading.VALUE), () -> message);
    }

    private Optional<TimeUnit> unitOf(Setting setting) {
        return Heading.unit(Objects.requireNonNull(rows.get(setting))
                .cell(sheet.of(Heading.SETTING))
                .text());
    }

    private Duration margin(Cell cell) throws BadValue {
        if (!cell.looksNumeric() && !cell.text().matches("(?i)yes|on|true")) {
            throw new BadValue("is not a time. Write how long before its due date an order should end, such as 1 d.");
        }
        return cell.looksNumeric()
                ? Duration.ofSeconds(
                        cell.elapsed(unitOf(Setting.JUST_IN_TIME).orElse(null)).longValue())
                : Duration.ZERO;
    }

    /** It only breaks ties, which an objective that wants work early leaves few of. */
    private void planJustInTime(Duration margin, boolean hasObjective) {
        Row row = Objects.requireNonNull(rows.get(Setting.JUST_IN_TIME));
        Request request = hasObjective ? plant.request() : plant.request().withObjective(Objective.TOTAL_TARDINESS);
        if (!hasObjective) {
            assume(
                    row,
                    "Just in time needs the due dates to count, so the objective is total tardiness. Give an Objective to choose it.");
        } else if (Stream.concat(
                        Stream.of(request.objective()),
                        request.thenBy().stream().takeWhile(each -> each != Objective.HOLDING_TIME))
                .anyMatch(EnumSet.of(Objective.MAKESPAN, Objective.FLOW_TIME)::contains)) {
            assume(
                    row,
                    "Makespan and flow time come first and want work early, so Just in time has little effect. Make the Objective total tardiness.");
        }
        plant.set(request.withThenBy(Stream.concat(request.thenBy().stream(), Stream.of(Objective.HOLDING_TIME))
                .distinct()
                .toList()));
        plant.setMargin(margin);
    }

    private <T> @Nullable T value(Setting setting, Remarks.Reading<T> reading) throws TableException {
        Row row = rows.get(setting);
        return row == null ? null : sheet.optional(row, Heading.VALUE, reading);
    }

    private static ZoneId zone(Cell cell) throws BadValue {
        String typed = cell.name().replaceAll(" ?/ ?", "/").replace(' ', '_');
        Set<String> known = ZoneId.getAvailableZoneIds();
        Optional<String> name = known.stream().filter(typed::equalsIgnoreCase).findFirst();
        if (name.isPresent()) {
            return ZoneId.of(name.get());
        }
        // The nearest abbreviation would be a zone on another continent.
        List<String> places =
                known.stream().filter(each -> each.contains("/")).sorted().toList();
        String meant = places.stream()
                .filter(place -> Names.key(place).endsWith("/" + Names.key(typed)))
                .findFirst()
                .orElse(null);
        throw new BadValue("is not a time zone."
                + (meant == null ? Wording.didYouMean(typed, places) : " Did you mean " + Wording.quote(meant) + "?")
                + " Write it like Europe/Berlin or America/Chicago.");
    }

    /** One, or several in the order of their importance. */
    private static List<Objective> objectives(Cell cell) throws BadValue {
        var objectives = new ArrayList<Objective>();
        for (String part : Names.key(cell.name()).split("[,;] ?(?:then (?:by )?)?| then (?:by )?", -1)) {
            objectives.add(
                    switch (part.replaceAll("[-_ ]", "")) {
                        case "makespan" -> Objective.MAKESPAN;
                        case "totaltardiness", "tardiness" -> Objective.TOTAL_TARDINESS;
                        case "latejobs", "lateorders" -> Objective.LATE_JOBS;
                        case "flowtime" -> Objective.FLOW_TIME;
                        case "setuptime" -> Objective.SETUP_TIME;
                        case "holdingtime" -> Objective.HOLDING_TIME;
                        default ->
                            throw new BadValue(
                                    "is not an objective. Write makespan, total tardiness, late jobs, flow time or setup time, or several with commas between.");
                    });
        }
        return objectives;
    }

    private Duration timeLimit(Cell cell) throws BadValue {
        Matcher milliseconds = MILLISECONDS.matcher(cell.text());
        if (milliseconds.matches()) {
            return Duration.ofMillis(Long.parseLong(milliseconds.group(1)));
        }
        Optional<TimeUnit> unit = unitOf(Setting.TIME_LIMIT);
        BigDecimal seconds = cell.seconds(unit.orElse(TimeUnit.SECONDS));
        if (unit.isEmpty() && Numbers.looksNumeric(cell.text()) && seconds.signum() != 0) {
            assume(
                    Objects.requireNonNull(rows.get(Setting.TIME_LIMIT)),
                    "The time limit is read as seconds. To be sure, write it like 10 s or 2 min.");
        }
        return Duration.ofMillis(Numbers.whole(seconds.movePointRight(3), " of milliseconds. Round it."));
    }
}
