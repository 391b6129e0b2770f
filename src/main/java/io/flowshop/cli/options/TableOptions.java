package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Submission;
import io.flowshop.model.Machine;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.planning.Crash;
import io.flowshop.planning.SavedPlan;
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
import io.flowshop.wire.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a table does not say itself. */
final class TableOptions extends CommandPart {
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
            description = "How to read a table's 03/04/2027: day-first or month-first. Default: as its column shows.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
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

    @Mixin
    private ZoneOption zoneOption;

    /** An option that would change nothing is a mistake, since its user expects it to. */
    void requireATable(boolean anyTable) {
        boolean anyOption = shopFile != null || sheet != null || columns != null;
        if (!anyTable && (anyOption || !resources.isEmpty() || !headings.isEmpty())) {
            throw CommandException.badInput(
                    "--shop, --resource and --sheet apply to tables (.csv, .xlsx), as --columns and --heading do, and none is given. Put that data in the request.");
        }
    }

    /** The zone that was chosen, or else the one that the offset of {@code --origin} points to, if any. */
    @Nullable
    ZoneId zone() {
        WrittenTime written = origin();
        ZoneOffset offset = written == null ? null : written.offset();
        if (origin == null || offset == null || zoneOption.chosen() != null) {
            return zoneOption.chosen();
        }
        ZoneId usual = zoneOption.get();
        return usual.getRules().getOffset(moment(origin, usual)).equals(offset) ? usual : offset;
    }

    /** The same, or else the shop's. */
    @Nullable
    ZoneId zone(Shop shop) {
        return Optional.ofNullable(zone()).orElse(shop.zone());
    }

    TableChoices choices(@Nullable ZoneId zone) {
        return new TableChoices(
                sheet,
                codePage,
                dateOrder,
                columns,
                Glossary.of(meanings()),
                capacities(),
                timeUnit,
                origin(),
                Objects.requireNonNullElse(zone, zoneOption.get()),
                zone != null);
    }

    /** The request under the clock of these options. Its numbers stay as they are. */
    Submission.Valid withClock(Submission.Valid read) {
        Shop shop = read.request().shop();
        ZoneId local = Objects.requireNonNullElse(zone(shop), zoneOption.get());
        Instant start = origin == null ? shop.origin() : moment(origin, local);
        Shop moved = shop.withClock(Objects.requireNonNullElse(timeUnit, shop.timeUnit()), start);
        var warnings = new ArrayList<>(read.warnings());
        if (shop.origin() != null && !shop.origin().equals(start) && hasWindows(shop)) {
            String message =
                    "--origin moves time 0 from " + SavedPlan.clock(shop, local).apply(0)
                            + " to " + SavedPlan.clock(moved, local).apply(0)
                            + ", and the plant's 'unavailable' windows move with it. If they stand for nights and weekends, give the plant calendars, which stay put, or leave out --origin.";
            warnings.add(Code.TABLE_ASSUMPTION.at("origin", message));
        }
        return Submission.Valid.of(read.request().withShop(moved), warnings);
    }

    /** A table that cannot be read is refused like any other bad request. Its id is its file's name. */
    Submission read(Path file, InputStream in, UnaryOperator<Request> overrides) throws IOException {
        String id = InputFiles.stem(file);
        TableChoices choices = choices(zone());
        // Which columns count depends on the algorithm.
        UnaryOperator<Request> named = request -> overrides.apply(request.withRequestId(id));
        try {
            TableRequest plant = shopFile == null ? null : plant(shopFile);
            TableFile table = TableFile.read(InputFiles.name(file), in, codePage);
            if (plant != null) {
                return Submission.Valid.of(plant.changed(named).withJobsOf(table));
            }
            return Submission.Valid.of(withIdleHeadings(TableRequest.of(table, choices, named), table));
        } catch (TableException refusal) {
            return new Submission.Refused(Result.rejected(id, refusal.errors()).withWarnings(refusal.warnings()));
        } catch (CommandException | UnreadableException e) {
            throw e;
        } catch (RuntimeException | Error fault) {
            return new Submission.Refused(Crash.logged(InputFiles.name(file), fault));
        }
    }

    /** The routings by product: the plant's own, or else those of {@code --shop}. Only a workbook has any. */
    @Nullable
    Catalogue catalogue(Submission.Valid plant) {
        return plant.catalogue() != null || shopFile == null
                ? plant.catalogue()
                : plant(shopFile).settings().catalogue();
    }

    private TableRequest plant(Path file) {
        TableChoices choices = choices(zone());
        if (InputFiles.isTable(file)) {
            return InputFiles.read(
                    file, terminal, in -> TableRequest.ofPlant(TableFile.read(file.toString(), in, codePage), choices));
        }
        Submission.Valid read = withClock(InputFiles.partialRequest(file, terminal));
        Request plant = read.request();
        if (!plant.shop().jobs().isEmpty()) {
            throw CommandException.badInput(
                    "--shop '" + file + "' has jobs, which would be lost beside the table's. Remove them from it.");
        }
        return TableRequest.ofPlant(
                plant.withShop(choices.withCapacities(plant.shop())), read.warnings(), choices, null);
    }

    private @Nullable WrittenTime origin() {
        return origin == null ? null : Arguments.date("--origin", origin);
    }

    /** To the millisecond, as a request stores it. */
    private static Instant moment(String origin, ZoneId zone) {
        WrittenTime written = Arguments.date("--origin", origin);
        return Arguments.read("--origin", origin, unused -> written.in(zone)).truncatedTo(ChronoUnit.MILLIS);
    }

    private static boolean hasWindows(Shop shop) {
        return Stream.concat(
                        shop.resources().stream().map(Resource::unavailable),
                        StageDraft.machines(shop).map(Machine::unavailable))
                .anyMatch(windows -> !windows.isEmpty());
    }

    /** Warns of each {@code --heading} that the file has no use for, since a slip in one would leave its column unread. */
    private TableRequest withIdleHeadings(TableRequest read, TableFile file) throws TableException {
        TableFile explained = file.with(Glossary.of(meanings()));
        var idle = new ArrayList<String>();
        for (String name : meanings().keySet()) {
            if (!explained.hasUseFor(Glossary.of(Map.of(name, name)))) {
                idle.add(name);
            }
        }
        var warnings = new ArrayList<>(read.warnings());
        if (!idle.isEmpty()) {
            warnings.add(Code.TABLE_ASSUMPTION.at(
                    "--heading", "No column or sheet is called " + Wording.quoteSome(idle) + ". Check the spelling."));
        }
        return new TableRequest(read.settings(), warnings, read.locator());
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
}
