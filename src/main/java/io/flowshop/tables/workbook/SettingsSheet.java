package io.flowshop.tables.workbook;

import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Numbers;
import io.flowshop.tables.values.WorkingHours;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Wording;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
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
public final class SettingsSheet {
    /** The settings, with the field of the request that each stands for and the names that it may have. */
    public enum Setting {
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

        /** Null if the cell names none. */
        public static @Nullable Setting named(Cell cell, Glossary glossary) {
            String key = Heading.key(glossary.meaning(cell.text()));
            return Stream.of(values())
                    .filter(each -> key.matches(each.names))
                    .findFirst()
                    .orElse(null);
        }

        public String title() {
            return Names.title(name());
        }
    }

    private static final List<String> TITLES =
            Stream.of(Setting.values()).map(Setting::title).toList();
    private static final Pattern MILLISECONDS = Pattern.compile("(?i)(\\d{1,15}) ?ms");

    private final PlantDraft plant;
    private final SheetRows sheet;
    private final Map<Setting, TableCell> values = new EnumMap<>(Setting.class);

    SettingsSheet(Table table, PlantDraft plant) throws TableException {
        this.plant = plant;
        sheet = new SheetRows(table, plant, Heading.SETTING, Heading.VALUE);
        for (Row row : table.rows()) {
            identify(sheet.at(row, Heading.SETTING), sheet.at(row, Heading.VALUE));
        }
    }

    private void identify(TableCell name, TableCell value) throws TableException {
        Setting setting = Setting.named(name, sheet.table().glossary());
        if (setting != null) {
            TableCell earlier = values.putIfAbsent(setting, value);
            if (earlier != null && setting != Setting.NOW && setting != Setting.JUST_IN_TIME) {
                name.error(name.quoted() + " is set in row " + earlier.row().number() + " already. Keep one.");
            }
            plant.place(setting.path, value.place());
        } else if (!value.isEmpty()) {
            String advice = Wording.didYouMean(name.text(), TITLES) + " The settings are " + String.join(", ", TITLES);
            name.assume("setting " + name.text(), "The setting " + name.quoted() + " is ignored." + advice + ".");
        }
    }

    /** Sets the clock as the user has chosen it. Returns the time of day that a bare due date means, if the sheet gives one. */
    @Nullable
    Duration read() throws TableException {
        ZoneId zone = value(Setting.TIME_ZONE, SettingsSheet::zone);
        ZoneId local = Objects.requireNonNullElse(zone, plant.choices().zone());
        Instant start = value(Setting.START, cell -> plant.date(cell).in(local).truncatedTo(ChronoUnit.MILLIS));
        Instant now = ifReadable(Setting.NOW, cell -> plant.date(cell).in(local));
        List<Objective> objectives = value(Setting.OBJECTIVE, SettingsSheet::objectives);
        Request request = plant.request();
        if (objectives != null) {
            request = request.withObjective(objectives.get(0)).withThenBy(objectives.subList(1, objectives.size()));
        }
        Duration margin = ifReadable(Setting.JUST_IN_TIME, this::margin);
        if (margin != null) {
            request = justInTime(request, objectives != null);
        }
        Duration limit = value(Setting.TIME_LIMIT, this::timeLimit);
        Duration dueTime = value(Setting.DUE_TIME, cell -> WorkingHours.timeOfDay(cell.name()));
        sheet.finish();
        Shop shop = plant.choices().withClock(plant.shop().withZone(zone).withClock(TimeUnit.MINUTES, start));
        request = request.withMargin(
                margin == null ? 0 : margin.dividedBy(shop.timeUnit().duration()));
        plant.set(limit == null ? request : request.withTimeLimit(limit));
        plant.set(now == null ? shop : withNow(shop, now));
        return dueTime;
    }

    /** A now before the origin is left over from an earlier week. */
    private Shop withNow(Shop shop, Instant now) {
        Instant origin = shop.origin();
        if (origin == null) {
            plant.assume(cell(Setting.NOW).place(), "Now is ignored, since nothing says when time 0 is. Give a Start.");
            return shop;
        }
        return shop.withNow(Math.max(0, new ClockTimes(origin, shop.timeUnit(), ZoneOffset.UTC).ceiling(now)));
    }

    /** The cell of a setting's value, which is empty if the sheet lacks the setting. */
    private TableCell cell(Setting setting) {
        return values.getOrDefault(setting, sheet.header(Column.ABSENT));
    }

    private <T> @Nullable T value(Setting setting, TableCell.Reading<T> reading) throws TableException {
        return cell(setting).saysNone() ? null : cell(setting).optional(reading);
    }

    /** One that cannot be read is no error, since a sheet may use the words for a note of its own. */
    private <T> @Nullable T ifReadable(Setting setting, TableCell.Reading<T> reading) {
        TableCell cell = cell(setting);
        try {
            return cell.isBlank() || cell.text().matches("(?i)no|off|false") ? null : reading.of(cell);
        } catch (BadValue bad) {
            cell.caution(setting.path, setting.title() + " is ignored: " + cell.quoted() + " " + bad.getMessage());
            return null;
        }
    }

    /** The unit in the name of a value's setting. */
    private Optional<TimeUnit> unitOf(TableCell value) {
        return Heading.unit(value.beside(sheet.of(Heading.SETTING)).text());
    }

    private Duration margin(TableCell cell) throws BadValue {
        if (cell.looksNumeric()) {
            return Duration.ofSeconds(cell.elapsed(unitOf(cell).orElse(null)).longValue());
        }
        if (cell.text().matches("(?i)yes|on|true")) {
            return Duration.ZERO;
        }
        throw new BadValue("is not a time. Write how long before its due date an order should end, such as 1 d.");
    }

    /** It only breaks ties, which an objective that wants work early leaves few of. */
    private Request justInTime(Request request, boolean hasObjective) {
        TableCell cell = cell(Setting.JUST_IN_TIME);
        Stream<Objective> before = request.thenBy().stream().takeWhile(each -> each != Objective.HOLDING_TIME);
        Set<Objective> early = EnumSet.of(Objective.MAKESPAN, Objective.FLOW_TIME);
        if (!hasObjective) {
            cell.assume(
                    "objective",
                    "Just in time needs the due dates to count, so the objective is total tardiness. Give an Objective to choose it.");
        } else if (early.contains(request.objective()) || before.anyMatch(early::contains)) {
            cell.assume(
                    "objective",
                    "Makespan and flow time come first and want work early, so Just in time has little effect. Make the Objective total tardiness.");
        }
        var thenBy = new LinkedHashSet<>(request.thenBy());
        thenBy.add(Objective.HOLDING_TIME);
        return (hasObjective ? request : request.withObjective(Objective.TOTAL_TARDINESS))
                .withThenBy(List.copyOf(thenBy));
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
                .map(place -> " Did you mean " + Wording.quote(place) + "?")
                .orElseGet(() -> Wording.didYouMean(typed, places));
        throw new BadValue("is not a time zone." + meant + " Write it like Europe/Berlin or America/Chicago.");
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

    private Duration timeLimit(TableCell cell) throws BadValue {
        Matcher milliseconds = MILLISECONDS.matcher(cell.text());
        if (milliseconds.matches()) {
            return Duration.ofMillis(Long.parseLong(milliseconds.group(1)));
        }
        BigDecimal seconds = cell.seconds(unitOf(cell).orElse(TimeUnit.SECONDS));
        if (unitOf(cell).isEmpty() && Numbers.looksNumeric(cell.text()) && seconds.signum() != 0) {
            cell.assume("seconds", "The time limit is read as seconds. To be sure, write it like 10 s or 2 min.");
        }
        return Duration.ofMillis(Numbers.whole(seconds.movePointRight(3), " of milliseconds. Round it."));
    }
}
