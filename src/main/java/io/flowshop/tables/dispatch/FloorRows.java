package io.flowshop.tables.dispatch;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.TimeUnit;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.News;
import io.flowshop.replan.News.At;
import io.flowshop.replan.News.Entry;
import io.flowshop.report.Cautions;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.context.WorkTime;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Folding;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of progress and of pins: those of their own sheets, and those of a dispatch list that has been filled in. What has
 * happened is never refused, so a row that cannot be read is left out, with a warning that says why.
 */
public final class FloorRows {
    private static final Pattern DONE = Pattern.compile("done|finished|completed?|closed|confirmed|ended|ok|yes|x");
    private static final Pattern RUNNING =
            Pattern.compile("running|started|in[- ](progress|process|work)|active|wip|set ?up|setting up");
    private static final Pattern INTERRUPTED =
            Pattern.compile("interrupted|stopped|paused|suspended|aborted|(on )?hold|partial|partly done");
    private static final Pattern OPEN =
            Pattern.compile("open|not (yet )?started|planned|released|waiting|queued|pending|ready|new|to ?do|no");

    private final TableSettings settings;
    private final Catalogue catalogue;
    private final Plant plant;
    private final TimeCells times;
    private final SavedNames jobs;
    private final SavedNames machines;
    private final SavedNames variants;
    private final List<Entry> progress = new ArrayList<>();
    private final Set<At> notStarted = new HashSet<>();
    private final Map<At, Optional<Pin>> pins = new LinkedHashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** The settings' plant has all the orders. */
    public FloorRows(TableSettings settings) {
        this.settings = settings;
        catalogue = settings.knowledge();
        plant = Plant.of(settings.shop());
        times = new TimeCells(settings);
        jobs = new SavedNames(settings.shop().jobs().stream().map(Job::id));
        machines = new SavedNames(SavedNames.machines(settings.shop()));
        variants = new SavedNames(SavedNames.variants(settings.shop().jobs()));
    }

    /** Reads the sheets Progress and Pins of the plant's workbook, if it has any. */
    public static FloorRows ofPlant(TableSettings settings) {
        var rows = new FloorRows(settings);
        for (Catalogue.FloorSheet sheet : rows.catalogue.floor()) {
            int first = rows.progress.size();
            Set<String> strangers = rows.readSheet(sheet.table(), sheet.pins());
            sortByTime(rows.progress.subList(first, rows.progress.size()));
            if (!strangers.isEmpty()) {
                List<String> ids = settings.shop().jobs().stream().map(Job::id).toList();
                String message =
                        "The rows of " + Wording.quoteSome(strangers) + " are left out, since there is no such order."
                                + Wording.didYouMean(strangers.iterator().next(), ids);
                rows.warnings.add(Code.TABLE_ASSUMPTION.at(sheet.table().source(), message));
            }
        }
        return rows;
    }

    public News news() {
        return new News(progress, notStarted, pins);
    }

    /** One cause in many rows is said once. */
    public List<Diagnostic> warnings() {
        return Folding.of(warnings).stream().limit(Limits.MAX_WARNINGS_PER_CODE).toList();
    }

    /** Returns the orders that it names and the plant lacks. */
    Set<String> readSheet(Table table, boolean ofPins) {
        var strangers = new LinkedHashSet<String>();
        try {
            var columns = new FloorColumns(table, settings.shop(), /* isList= */ false);
            read(columns, table.rows(), strangers, ofPins ? this::readPin : this::readProgress);
            warnings.addAll(columns.warnings());
        } catch (TableException unclear) {
            String why = unclear.errors().get(0).message();
            warnings.add(Code.SHEET_IGNORED.at(table.source(), Cautions.of("The sheet is not read. " + why)));
        }
        return strangers;
    }

    void readList(Table table, List<Row> rows) throws TableException {
        var columns = new FloorColumns(table, settings.shop(), /* isList= */ true);
        read(columns, rows, new HashSet<>(), this::readProgress);
        read(columns, rows, new HashSet<>(), this::readListPin);
    }

    private interface RowReader {
        void read(FloorColumns columns, Row row, Route route) throws BadValue;
    }

    private void read(FloorColumns columns, List<Row> rows, Set<String> strangers, RowReader reader) {
        for (Row row : rows) {
            try {
                String id = columns.read(row, Heading.JOB, jobs::in);
                if (id != null && plant.indexOfJob(id) != Route.NONE) {
                    reader.read(columns, row, plant.route(id));
                } else if (id != null) {
                    strangers.add(id);
                } else if (!columns.isList() && row.filled() > 1) {
                    throw new BadValue("it names no order.");
                }
            } catch (BadValue bad) {
                String place = columns.table().place(row);
                warnings.add(Code.ROW_NOT_KEPT.at(place, "The row is not kept: " + bad.getMessage()));
            }
        }
    }

    /** Exports often put the newest first. A plan's own sheet is not sorted: there, a later row corrects an earlier one. */
    private static void sortByTime(List<Entry> entries) {
        Function<Entry, @Nullable Long> time = entry -> entry.progress().end() != null
                ? entry.progress().end()
                : entry.progress().start();
        Set<At> untimed = entries.stream()
                .filter(entry -> time.apply(entry) == null || entry.assumed())
                .map(Entry::at)
                .collect(Collectors.toSet());
        entries.sort(Comparator.comparingLong(
                entry -> untimed.contains(entry.at()) ? Long.MIN_VALUE : Objects.requireNonNull(time.apply(entry))));
    }

    private void readProgress(FloorColumns columns, Row row, Route route) throws BadValue {
        Long start = columns.read(row, Heading.ACTUAL_START, times::moment);
        Long end = columns.read(row, Heading.ACTUAL_END, times::moment);
        BigDecimal pieces = columns.read(row, Heading.QUANTITY_COMPLETED, Cell::piecesDone);
        Long remaining = columns.read(row, Heading.REMAINING, this::remaining);
        String status = Objects.requireNonNullElse(
                columns.read(row, Heading.STATUS, cell -> Names.key(cell.name().replace('_', ' '))), "");
        boolean hasPieces = pieces != null && pieces.signum() > 0;
        State state = DONE.matcher(status).matches()
                ? State.DONE
                : RUNNING.matcher(status).matches()
                        ? State.RUNNING
                        : INTERRUPTED.matcher(status).matches() ? State.INTERRUPTED : null;
        boolean isOpen = OPEN.matcher(status).matches();
        if (state == null && !isOpen && !status.isEmpty()) {
            String message = quote(status)
                    + " is not a status, so only the row's times and pieces count. Write done, running, interrupted or open.";
            warnings.add(
                    Code.TABLE_ASSUMPTION.at(columns.at(row, Heading.STATUS).place(), Cautions.of(message)));
        }
        if (isOpen && (columns.isAssumed(row) || (start == null && end == null && !hasPieces))) {
            notStarted.add(at(columns, row, route, 0));
            return;
        }
        if (state == null && end == null && start == null && !hasPieces && (remaining == null || !status.isEmpty())) {
            return;
        }
        state = state != null ? state : end != null ? State.DONE : State.RUNNING;
        At at = at(columns, row, route, state == State.DONE ? route.size() - 1 : Route.NONE);
        String machine = columns.read(row, Heading.MACHINE, machines::in);
        String variant = columns.read(row, Heading.VARIANT, variants::in);

        Option option = route.closestOption(
                at.index(), machine == null ? route.option(at.index(), 0).machine() : machine, variant);
        variant = Objects.equals(variant, option.variant()) ? variant : null;
        if (machine == null
                && (option.step() == null || (hasOneMachine(route, at) && (state != State.DONE || end != null)))) {
            machine = option.machine();
        }
        if (state != State.DONE && remaining == null && pieces != null && hasPieces) {
            remaining = timeLeft(route.job(), option, pieces);
        }
        Progress reported = state == State.DONE
                ? new Progress(state, option.step(), machine, start, end, null, variant)
                : new Progress(state, option.step(), machine, start, null, remaining, variant);
        progress.add(new Entry(at, reported, columns.isAssumed(row)));
    }

    private long remaining(TableCell cell) throws BadValue {
        TimeUnit unit = settings.shop().timeUnit();
        return Lengths.roundedUp(cell.seconds(cell.column().unit().orElse(unit)).max(BigDecimal.ZERO), unit);
    }

    private static boolean hasOneMachine(Route route, At at) {
        String first = route.option(at.index(), 0).machine();
        return route.options(at.index()).stream().map(Option::machine).allMatch(first::equals);
    }

    /** The time of the pieces that are left; without a time per piece, their share of the duration. */
    private long timeLeft(Job job, Option option, BigDecimal done) throws BadValue {
        String quantity = label(job, Heading.QUANTITY);
        if (!settings.isWorkbook() || quantity == null) {
            throw new BadValue("order " + quote(job.id())
                    + " has no Quantity to take the pieces from. Give the time that is Remaining.");
        }
        BigDecimal ordered = Cell.of(quantity).pieces();
        BigDecimal left = ordered.subtract(done);
        if (left.signum() <= 0) {
            return 0;
        }
        String product = catalogue.products().find(Objects.requireNonNullElse(label(job, Heading.PRODUCT), ""));
        for (Catalogue.Line line : catalogue.routing(product)) {
            Option way = line.option();
            if (way.machine().equals(option.machine())
                    && Objects.equals(way.step(), option.step())
                    && (option.variant() == null || option.variant().equals(way.variant()))
                    && line.work().countsPieces()) {
                return new WorkTime(BigDecimal.ZERO, line.work().secondsPerPiece())
                        .forQuantity(left, settings.shop().timeUnit());
            }
        }
        return left.multiply(BigDecimal.valueOf(option.duration()))
                .divide(ordered, 0, RoundingMode.CEILING)
                .longValue();
    }

    private @Nullable String label(Job job, Heading heading) {
        Function<String, Heading.Fit> fit =
                name -> heading.fit(Heading.key(catalogue.headings().meaning(name)));
        return job.labels().keySet().stream()
                .filter(name -> fit.apply(name) != Heading.Fit.NONE)
                .max(Comparator.comparing(fit))
                .map(job.labels()::get)
                .orElse(null);
    }

    private void readPin(FloorColumns columns, Row row, Route route) throws BadValue {
        At at = at(columns, row, route, Route.NONE);
        String machine = columns.read(row, Heading.MACHINE, machines::in);
        pin(at, route, machine, columns.read(row, Heading.START, times::moment));
    }

    /** A row that a planner has moved is pinned where it now stands, unless its cell Pin says otherwise. */
    private void readListPin(FloorColumns columns, Row row, Route route) throws BadValue {
        Cell said = columns.at(row, Heading.PIN);
        String key = columns.key(row);
        if (said.isBlank() && key.isEmpty()) {
            return;
        }
        String machine = Objects.requireNonNullElse(columns.read(row, Heading.MACHINE, machines::in), "");
        Long start = columns.read(row, Heading.START, times::moment);
        if (said.isBlank()) {
            RowKey.Edit edit = start == null ? RowKey.Edit.NONE : RowKey.compare(key, machine, start, settings.shop());
            int index =
                    route.indexOf(machine, route.job().hasSteps() ? columns.read(row, Heading.STEP, Cell::step) : null);
            // A row that is on none of its machines is named when the plan is carried on.
            if (edit != RowKey.Edit.NONE && route.option(index, machine) != null) {
                pin(new At(route.job().id(), index), route, machine, edit == RowKey.Edit.START ? start : null);
            }
            return;
        }
        At at = at(columns, row, route, Route.NONE);
        String word = said.key();
        if (word.equals("machine")) {
            pin(at, route, machine, null);
        } else if (plant.findStation(machines.in(said)) != null) {
            pin(at, route, machines.in(said), null);
        } else if (said.looksLikeDate()) {
            pin(at, route, machine, columns.read(row, Heading.PIN, times::moment));
        } else if (word.matches("pin(ned)?") || Boolean.TRUE.equals(columns.read(row, Heading.PIN, Cell::yes))) {
            pin(at, route, machine, start);
        } else {
            pins.put(at, Optional.empty());
        }
    }

    private void pin(At at, Route route, @Nullable String machine, @Nullable Long start) throws BadValue {
        if (machine == null && !hasOneMachine(route, at)) {
            throw new BadValue(
                    route.name(at.index()) + " of order " + quote(at.job()) + " has several machines. Name one.");
        }
        Option option = machine == null ? route.option(at.index(), 0) : route.option(at.index(), machine);
        if (option == null) {
            throw new BadValue(route.whyNotOn(at.index(), Objects.requireNonNull(machine)));
        }
        pins.put(at, Optional.of(new Pin(option.machine(), start == null ? null : Math.max(0, start), option.step())));
    }

    /** The row's operation. A row with neither step nor machine is about the whole order, and so about {@code ofOrder}. */
    private At at(FloorColumns columns, Row row, Route route, int ofOrder) throws BadValue {
        Job job = route.job();
        String machine = columns.read(row, Heading.MACHINE, machines::in);
        Integer step = job.hasSteps() ? columns.read(row, Heading.STEP, Cell::step) : null;
        int index = route.size() == 1 ? 0 : ofOrder;
        if (step != null || (machine != null && !job.hasSteps())) {
            index = route.indexOf(Objects.requireNonNullElse(machine, ""), step);
        } else if (machine != null && route.size() > 1) {
            int[] visits = IntStream.range(0, route.size())
                    .filter(each -> route.option(each, machine) != null)
                    .toArray();
            index = visits.length == 1 ? visits[0] : Route.NONE;
        }
        if (index == Route.NONE) {
            throw new BadValue(
                    step != null
                            ? "order " + quote(job.id()) + " has no step " + step + "."
                            : "it does not say which operation of order " + quote(job.id()) + " it is about. Give its "
                                    + (job.hasSteps() ? "Step." : "Machine."));
        }
        return new At(job.id(), index);
    }
}
