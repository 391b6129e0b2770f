package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Submission;
import io.flowshop.cli.io.Terminal;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableChoices.BareColumns;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a table does not say itself. */
final class TableOptions {
    @Option(
            names = "--shop",
            paramLabel = "FILE",
            description = "For a table of jobs: the plant, as a workbook or as a JSON request without jobs.")
    private @Nullable Path shopFile;

    @Option(
            names = "--resource",
            paramLabel = "NAME=N",
            description =
                    "For a table: a resource and its capacity. The column of that name holds the demands. Repeatable.")
    private List<String> resources = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "For a workbook with several tables of jobs: the sheet to read.")
    private @Nullable String sheet;

    @Option(
            names = "--heading",
            paramLabel = "NAME=MEANING",
            description = "For a table: what one of its columns or sheets means, such as Auftrag=order. Repeatable.")
    private List<String> headings = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "KIND",
            description = "For a table with a row for each job: whether its columns are stages or machines.")
    private @Nullable BareColumns columns;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            converter = DateOrderConverter.class,
            description = "How to read a table's 03/04/2027: day-first or month-first. Default: as its column shows.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = CodePageConverter.class,
            description = "The code page of a table that is not in Unicode, such as windows-1250 or Shift_JIS.")
    private @Nullable Charset codePage;

    @Option(
            names = "--origin",
            paramLabel = "TIME",
            description =
                    "The clock time of time 0, such as 2027-03-08T06:00. With it, a table's release and due can be dates.")
    private @Nullable String origin;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "What times count: seconds, minutes or hours. Default: the request's, or minutes.")
    private @Nullable TimeUnit timeUnit;

    /** An option that would change nothing is a mistake, since its user expects it to. */
    void requireATable(boolean anyTable) {
        if (!anyTable
                && (shopFile != null
                        || !resources.isEmpty()
                        || sheet != null
                        || columns != null
                        || !headings.isEmpty())) {
            throw CommandException.badInput(
                    "--shop, --resource and --sheet apply to tables (.csv, .xlsx), as --columns and --heading do, and none is given. Put that data in the request.");
        }
    }

    /** The zone that was chosen, or else the one that the offset of {@code --origin} points to. */
    ZoneOption zone(ZoneOption option) {
        WrittenTime written = origin == null ? null : TimeArguments.date("--origin", origin);
        ZoneOffset offset = written == null ? null : written.offset();
        if (origin == null || offset == null || option.isChosen()) {
            return option;
        }
        ZoneId usual = option.get();
        return ZoneOption.of(
                usual.getRules()
                                .getOffset(TimeArguments.moment("--origin", origin, usual))
                                .equals(offset)
                        ? usual
                        : offset);
    }

    TableChoices choices(ZoneOption zone) {
        return new TableChoices(
                sheet,
                codePage,
                dateOrder,
                columns,
                Glossary.of(meanings()),
                capacities(),
                timeUnit,
                origin == null ? null : TimeArguments.date("--origin", origin),
                zone.get(),
                zone.isChosen());
    }

    /** The request under the clock of these options. Its numbers stay as they are. */
    Submission.Valid withClock(Submission.Valid read, ZoneOption zone) {
        Shop shop = read.request().shop();
        Shop moved = shop.withClock(
                Objects.requireNonNullElse(timeUnit, shop.timeUnit()),
                origin == null
                        ? shop.origin()
                        : TimeArguments.moment(
                                "--origin", origin, zone.orThatOf(shop).get()));
        var warnings = new ArrayList<>(read.warnings());
        if (shop.origin() != null && !shop.origin().equals(moved.origin()) && hasWindows(shop)) {
            ZoneId local = zone.orThatOf(shop).get();
            warnings.add(
                    Code.TABLE_ASSUMPTION.at(
                            "origin",
                            "--origin moves time 0 from "
                                    + TimeArguments.clock(shop, local).apply(0)
                                    + " to "
                                    + TimeArguments.clock(moved, local).apply(0)
                                    + ", and the plant's 'unavailable' windows move with it. If they stand for nights and weekends, give the plant calendars, which stay put, or leave out --origin."));
        }
        return new Submission.Valid(read.request().withShop(moved), warnings, read.locator());
    }

    /** A table that cannot be read is refused like any other bad request. Its id is its file's name. */
    Submission read(Path file, InputStream in, ZoneOption zone, UnaryOperator<Request> overrides, Terminal terminal)
            throws IOException {
        String id = InputFiles.stem(file);
        TableChoices choices = choices(zone);
        // Which columns count depends on the algorithm.
        UnaryOperator<Request> named = request -> overrides.apply(request.withRequestId(id));
        try {
            TableRequest plant = shopFile == null ? null : plant(shopFile, zone, terminal);
            TableFile table = TableFile.read(InputFiles.name(file), in, codePage);
            TableRequest read = plant == null
                    ? TableRequest.of(table, choices, named)
                    : plant.changed(named).withJobsOf(table);
            var warnings = new ArrayList<>(read.warnings());
            warnings.addAll(shopFile == null ? idleHeadings(table) : List.of());
            return Submission.Valid.of(new TableRequest(read.settings(), warnings, read.locator()));
        } catch (TableException refusal) {
            return new Submission.Refused(Result.rejected(id, refusal.errors()).withWarnings(refusal.warnings()));
        }
    }

    /** The routings of {@code --shop}, if that is a workbook. */
    @Nullable
    Catalogue catalogue(ZoneOption zone, Terminal terminal) {
        return shopFile == null
                ? null
                : plant(shopFile, zone, terminal).settings().catalogue();
    }

    private TableRequest plant(Path file, ZoneOption zone, Terminal terminal) {
        TableChoices choices = choices(zone);
        if (InputFiles.isTable(file)) {
            return InputFiles.read(
                    file, terminal, in -> TableRequest.ofPlant(TableFile.read(file.toString(), in, codePage), choices));
        }
        Submission.Valid read = withClock(InputFiles.partialRequest(file, terminal), zone);
        Request plant = read.request();
        if (!plant.shop().jobs().isEmpty()) {
            throw CommandException.badInput(
                    "--shop '" + file + "' has jobs, which would be lost beside the table's. Remove them from it.");
        }
        return TableRequest.ofPlant(
                plant.withShop(choices.withCapacities(plant.shop())), read.warnings(), choices, null);
    }

    private static boolean hasWindows(Shop shop) {
        return shop.resources().stream()
                        .anyMatch(resource -> !resource.unavailable().isEmpty())
                || StageDraft.machines(shop)
                        .anyMatch(machine -> !machine.unavailable().isEmpty());
    }

    /** A slip in one would leave its column unread. */
    private List<Diagnostic> idleHeadings(TableFile file) throws TableException {
        TableFile explained = file.with(Glossary.of(meanings()));
        var idle = new ArrayList<String>();
        for (String name : meanings().keySet()) {
            if (!explained.hasUseFor(Glossary.of(Map.of(name, name)))) {
                idle.add(name);
            }
        }
        return idle.isEmpty()
                ? List.of()
                : List.of(Code.TABLE_ASSUMPTION.at(
                        "--heading",
                        "No column or sheet is called " + Wording.quoteSome(idle) + ". Check the spelling."));
    }

    private Map<String, String> meanings() {
        var meanings = new LinkedHashMap<String, String>();
        var byKey = new HashMap<String, String>();
        for (String heading : headings) {
            int equals = heading.lastIndexOf('=');
            String name = Names.clean(heading.substring(0, Math.max(0, equals)));
            String meaning = Names.clean(heading.substring(equals + 1));
            if (name.isEmpty() || meaning.isEmpty()) {
                throw CommandException.badInput("--heading is " + Wording.quote(heading)
                        + ". Give a heading and what it means, such as Auftrag=order.");
            }
            if (!byKey.computeIfAbsent(Glossary.key(name), unused -> meaning).equalsIgnoreCase(meaning)) {
                throw CommandException.badInput("--heading gives " + Wording.quote(name) + " two meanings. Keep one.");
            }
            meanings.put(name, meaning);
        }
        return meanings;
    }

    private Map<String, Long> capacities() {
        var names = new Vocabulary();
        var capacities = new LinkedHashMap<String, Long>();
        for (String resource : resources) {
            int equals = resource.lastIndexOf('=');
            String capacity = resource.substring(equals + 1).strip();
            if (equals < 1 || !capacity.matches("\\d{1,18}")) {
                throw CommandException.badInput("--resource is " + Wording.quote(resource)
                        + ". Give a name and a whole capacity, such as operators=5.");
            }
            String name = names.learn(Names.clean(resource.substring(0, equals)));
            if (capacities.put(name, Long.parseLong(capacity)) != null) {
                throw CommandException.badInput("--resource gives " + Wording.quote(name) + " twice. Keep one.");
            }
        }
        return capacities;
    }

    static final class DateOrderConverter implements ITypeConverter<DateOrder> {
        @Override
        public DateOrder convert(String name) {
            return switch (name.toLowerCase(Locale.ROOT).replace('_', '-')) {
                case "day-first", "dmy" -> DateOrder.DAY_FIRST;
                case "month-first", "mdy" -> DateOrder.MONTH_FIRST;
                default -> throw new TypeConversionException("'" + name + "' is neither day-first nor month-first");
            };
        }
    }

    static final class CodePageConverter implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + name + "' is not a code page; write it like windows-1250, Shift_JIS or GBK");
            }
        }
    }
}
