package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Job;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.context.ProcessColumns;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableReader;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Priorities;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of jobs. Tables also use the headings of the optional ones for notes of their own, so such a column counts
 * only if every cell of it can be read. Otherwise it is ignored, and a warning says what is in the way.
 */
final class JobColumns extends TableReader {
    private static final String NUMBERS_ARE_UNCLEAR =
            " A number does not say whether 1 comes first or last. Write low, normal, high or rush, or, if a larger number matters more, call the column 'priority weight'.";
    private static final String MAY_BE_KILOGRAMS =
            " If it says how much each job matters, rather than what it weighs, call it 'priority weight'.";

    private final Table table;
    private final Form form;
    private final TableSettings settings;
    private final Vocabulary plantsNames;
    private final Set<String> resourcesFound = new HashSet<>();
    private final TimeCells times;
    private final ProcessColumns process;
    private @Nullable Vocabulary predecessors;

    /** Takes all but those of the machines' times and demands. */
    JobColumns(Table table, Form form, TableSettings settings, StageDraft stages) throws TableException {
        super(table);
        this.table = table;
        this.form = form;
        this.settings = settings;
        Shop shop = settings.shop();
        plantsNames =
                Vocabulary.of(Stream.concat(shop.resources().stream().map(Resource::name), stages.machines().stream()));
        times = new TimeCells(settings);
        TimeUnit bare = namesOtherUnits() ? settings.numbersCount() : settings.bareUnit();
        process = new ProcessColumns(this, shop, settings.knowledge().fleet(), bare);
        take(Heading.JOB, Heading.RELEASE, Heading.DUE, Heading.FAMILY);
        switch (form) {
            case LONG -> takeLong(stages);
            case WIDE -> takeWide();
            case ORDERS -> takeOrders();
        }
    }

    private void takeLong(StageDraft stages) throws TableException {
        take(Heading.STAGE, Heading.MACHINE, Heading.DURATION);
        takeOfJobs();
        new RouteColumns(this, stages).take(settings.plant().algorithm() == Algorithm.AUTO);
        takeOfOperations();
        Column quantity = table.first(Heading.QUANTITY);
        process.takeLots(quantity.exists() ? quantity.obstacle(Cell::amount) : " It needs a column Quantity.");
    }

    private void takeWide() throws TableException {
        take(Heading.STAGE);
        takeOfJobs();
        if (has(Heading.STAGE)) {
            tryTaking(Heading.STEP, this::whyNotSteps);
            takeOfOperations();
        }
    }

    private void takeOrders() {
        takeOfJobs();
        tryTaking(Heading.NEXT_STEP, column -> whyNotOfJobs(column, Cell::step));
        if (table.has(Heading.QUANTITY)) {
            takeIfReadable(Heading.QUANTITY_COMPLETED, Cell::piecesDone);
        }
    }

    /** A list of orders has no other use for these headings, so there a bad cell is an error. */
    private void takeOfJobs() {
        tryTaking(Heading.PRIORITY_WEIGHT, column -> whyNotWeights(column, Cell::count));
        if (!has(Heading.PRIORITY_WEIGHT)) {
            TableCell.Reading<Long> weight = cell -> Priorities.weight(cell.name());
            tryTaking(
                    Heading.PRIORITY,
                    column -> column.hasNumbers() ? NUMBERS_ARE_UNCLEAR : whyNotWeights(column, weight));
        }
        tryTaking(Heading.AFTER, column -> form == Form.ORDERS ? "" : column.obstacle(this::after));
        tryTaking(Heading.DEADLINE, this::whyNotDeadlines);
    }

    private void takeOfOperations() {
        takeIfReadable(Heading.WAIT, times::waitTime);
        if (has(Heading.STEP)) {
            tryTaking(Heading.NEXT_STEP, column -> whyNotOfJobs(column, Cell::step));
        }
        process.take();
    }

    private void tryTaking(Heading heading, Function<Column, String> obstacleOf) {
        tryTaking(heading, table.columns(heading), obstacleOf);
    }

    /** A column that is named after a machine or a resource is that one's, whatever else the name may mean. */
    @Override
    public void tryTaking(Heading heading, Stream<Column> candidates, Function<Column, String> obstacleOf) {
        boolean counts = settings.plant().algorithm() == Algorithm.AUTO || settings.hasRoutings();
        super.tryTaking(
                heading,
                candidates.filter(column -> !plantsNames.has(column.title())),
                counts ? obstacleOf : column -> " The paper's rules have no use for it, but AUTO has.");
    }

    TableSettings settings() {
        return settings;
    }

    TimeCells times() {
        return times;
    }

    ProcessColumns process() {
        return process;
    }

    /** The jobs that a cell names. They may stand further down, or in the request that the table is added to. */
    List<String> after(Cell cell) throws BadValue {
        if (predecessors == null) {
            predecessors = Vocabulary.of(settings.shop().jobs().stream().map(Job::id));
            of(Heading.JOB).cells().map(Cell::unguarded).forEach(predecessors::learn);
        }
        var found = new ArrayList<String>();
        List<String> parts = predecessors.split(cell.name());
        for (String id : parts) {
            String what = parts.size() == 1 ? "a job" : "a list of jobs, since " + quote(id) + " is none";
            found.add(predecessors.require(id, what, "as a job. One that is done needs no mention"));
        }
        return found;
    }

    /** Takes the columns that are named after a resource, behind the prefix. Returns them by resource. */
    Map<String, Column> demands(String prefix) throws TableException {
        var columns = new HashMap<String, Column>();
        for (Resource resource : settings.shop().resources()) {
            Column column = table.column(prefix + resource.name());
            if (column.exists() && !isKnown(column)) {
                columns.put(resource.name(), column);
                use(column);
            }
        }
        resourcesFound.addAll(columns.keySet());
        return columns;
    }

    /** A misspelt demand would give a schedule that cannot be run, so no resource goes without a column unnoticed. */
    void checkResources() throws TableException {
        Vocabulary demanded = Vocabulary.of(settings.choices().capacities().keySet().stream());
        resourcesFound.addAll(StageDraft.setupCrews(settings.shop()));
        resourcesFound.addAll(process.resources());
        for (Resource resource : settings.shop().resources()) {
            String name = resource.name();
            if (!resourcesFound.contains(name) && resource.mounting() == null) {
                String missing = "No column is named after the resource " + quote(name) + "."
                        + Wording.didYouMean(name, unused().map(Column::title).toList());
                if (demanded.has(name)) {
                    throw table.badHeader(missing + " Make --resource and the heading agree.");
                }
                header(Column.ABSENT).assume("resource", missing + " So no job needs it.");
            }
        }
    }

    /** Why an optional column does not count, and how to make it; empty for any other column. */
    String advice(Column column) {
        return obstacle(column) + (column.key().equals("weight") ? MAY_BE_KILOGRAMS : "");
    }

    private boolean namesOtherUnits() {
        return table.columns()
                .flatMap(column -> column.unit().stream())
                .anyMatch(unit -> unit != settings.shop().timeUnit());
    }

    /** Beside dates or other units, a bare number may be a week as well as a time. */
    private String whyNotDeadlines(Column column) {
        boolean isUnclear = settings.shop().origin() != null || (column.unit().isEmpty() && namesOtherUnits());
        var trial = new TimeCells(settings);
        return whyNotOfJobs(column, cell -> {
            if (isUnclear && cell.isBareNumber() && !cell.text().matches("20\\d{6}")) {
                throw new BadValue("is a bare number. Write a date like 2027-03-04 14:00, or a time with its unit.");
            }
            return trial.due(cell);
        });
    }

    private String whyNotWeights(Column column, TableCell.Reading<Long> weight) {
        if (form == Form.ORDERS) {
            return "";
        }
        return column.cells().allMatch(Cell::saysNone) ? " It is empty." : whyNotOfJobs(column, weight);
    }

    /** For a value that a job has once. */
    private String whyNotOfJobs(Column column, TableCell.Reading<?> reading) {
        var words = new HashMap<String, String>();
        for (Row row : table.rows()) {
            Cell job = row.cell(of(Heading.JOB));
            String word = row.cell(column).saysNone() ? "" : row.cell(column).key();
            if (!word.isEmpty()
                    && !words.computeIfAbsent(job.key(), unused -> word).equals(word)) {
                return " To have it read, give job " + job.quoted() + " just one: row " + row.number()
                        + " differs from a row above.";
            }
        }
        return column.obstacle(reading);
    }

    String whyNotSteps(Column column) {
        var numbered = new HashMap<String, Boolean>();
        for (Row row : table.rows()) {
            Cell job = row.cell(of(Heading.JOB));
            boolean hasStep = !row.cell(column).isBlank();
            if (numbered.computeIfAbsent(job.key(), unused -> hasStep) != hasStep) {
                return " Job " + job.quoted() + " has a step in only some of its rows, as row " + row.number()
                        + " shows. Fill in all, or none.";
            }
        }
        return column.obstacle(Cell::step);
    }
}
