package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request that was read from a table of jobs in any {@link Form}, with the way back to its cells. */
public final class RoutingTable {
    private static final Pattern JOB_PATH =
            Pattern.compile("jobs\\[(\\d+)](?:\\.options\\[(\\d+)])?(?:\\.(\\w+))?(?:\\[\\d+]|\\.(.+))?");
    private static final Pattern RELEASE_WORDS =
            Pattern.compile("start|earliest|not before|material|availab|ready|arriv");
    private static final Pattern NOT_TO_PLAN =
            Pattern.compile("(?i)done|finished|completed?|closed|shipped|delivered|cancell?ed|(on )?hold");

    /** What the heading of an unused column may have been meant to be. */
    private static final List<Heading> EXPECTED = List.of(
            Heading.STAGE,
            Heading.MACHINE,
            Heading.DURATION,
            Heading.RELEASE,
            Heading.DUE,
            Heading.FAMILY,
            Heading.STEP,
            Heading.WAIT,
            Heading.MAX_WAIT,
            Heading.TRANSFER_QUANTITY,
            Heading.AFTER,
            Heading.PRIORITY);

    private final Table table;
    private final JobColumns columns;
    private final List<JobDraft> jobs;
    private final Request request;

    public static RoutingTable read(Table table, TableSettings settings) throws TableException {
        var read = new RoutingTable(table, settings);
        return read.columns.times().needsSeconds() ? new RoutingTable(table, settings.inSeconds()) : read;
    }

    private RoutingTable(Table found, TableSettings settings) throws TableException {
        var stages =
                new StageDraft(settings.shop().stages(), settings.knowledge().fleet());

        Form form = Form.of(found, settings, stages);
        table = switch (form) {
            case LONG -> UnitColumns.applied(found);
            case WIDE -> UnitColumns.appliedToAll(WideHeader.flatten(found));
            case ORDERS -> found;
        };
        columns = new JobColumns(table, form, settings, stages);
        var draft = new ShopDraft(columns, stages);
        List<Row> rows = columns.rowsAboveFootnotes();
        switch (form) {
            case LONG -> new LongForm(rows, columns, draft, stages).read();
            case WIDE -> new WideForm(columns, draft, stages).read(rows);
            case ORDERS -> new OrderForm(columns, draft).read(rows);
        }
        columns.times().requireClearUnits(columns);
        columns.remarks().throwErrors();
        jobs = draft.jobs();
        if (form != Form.ORDERS) {
            var routes = new RowOrderCheck(columns, stages);
            for (JobDraft job : jobs) {
                routes.check(job);
            }
            columns.remarks().throwErrors();
        }
        var expected = new ArrayList<String>();
        EXPECTED.stream()
                .filter(heading -> !table.has(heading))
                .map(Heading::names)
                .forEach(expected::addAll);
        StageDraft.machines(settings.shop()).forEach(machine -> expected.add(machine.name()));
        if (settings.isWorkbook()) {
            List<Column> labels =
                    columns.unused().filter(column -> !column.title().isEmpty()).toList();
            draft.label(labels);
            labels.forEach(columns::use);
            columns.remarks().ignore(columns.unused(), column -> false, column -> "");
            labels.stream().limit(Limits.MAX_WARNINGS_PER_CODE).forEach(column -> warnOfLabel(column, form, expected));
        } else {
            columns.remarks().ignore(columns.unused(), this::matters, column -> adviceOnIgnored(column, expected));
        }
        request = settings.plant().withShop(draft.finish());
    }

    private boolean matters(Column column) {
        return Suspects.mayChangeThePlan(column) || columns.process().limits(column);
    }

    private String adviceOnIgnored(Column column, List<String> expected) {
        String advice = columns.advice(column).isEmpty() ? adviceOnTimes(column) : columns.advice(column);
        if (!advice.isEmpty()) {
            return advice;
        }
        boolean mayBeDemands = column.hasNumbers() && !Suspects.mayChangeThePlan(column);
        return Wording.didYouMean(column.meaning(), expected)
                + (mayBeDemands ? " For a column of demands, give --resource NAME=CAPACITY." : "");
    }

    /** Only a row for each option can have a setup or a time per piece. */
    private String adviceOnTimes(Column column) {
        Column duration = columns.of(Heading.DURATION);
        if (column.is(Heading.QUANTITY) && duration.exists()) {
            return " The durations are read as those of whole orders. If they are per piece, give "
                    + duration.option("minutes per piece") + ".";
        }
        return duration.exists() || columns.has(Heading.QUANTITY) ? Suspects.advice(column) : "";
    }

    /** A label is no loss, unless the column was meant to count. */
    private void warnOfLabel(Column column, Form form, List<String> expected) {
        String advice = columns.advice(column)
                + Wording.didYouMean(column.title(), expected)
                + (column.is(Heading.MACHINE) ? " The routing says where an order can run." : "");
        advice = advice.isEmpty() ? adviceOnLabel(column) : advice;
        boolean isQuantity =
                form == Form.ORDERS && table.first(Heading.QUANTITY).equals(column);
        boolean matters = !isQuantity && matters(column);
        if (matters || !advice.isEmpty()) {
            String message = "The column " + quote(column.title()) + " is only shown, as a label.";
            columns.remarks()
                    .warnOfUnread(column, matters, message + (advice.isEmpty() ? adviceOnTimes(column) : advice));
        }
    }

    /** Empty unless the column says something that a planner may expect the plan to heed. */
    private String adviceOnLabel(Column column) {
        if (column.cells().anyMatch(Cell::looksLikeDate)) {
            if (RELEASE_WORDS.matcher(column.key()).find() && !columns.has(Heading.RELEASE)) {
                return " If no work may start before these dates, call it 'Release'.";
            }
            return columns.has(Heading.DUE) ? "" : " If it holds the due dates, call it 'Due date'.";
        }
        return table.rows().stream()
                .filter(row -> column.key().contains("stat")
                        && NOT_TO_PLAN.matcher(row.cell(column).text()).matches())
                .findFirst()
                .map(row -> " So row " + row.number() + " is planned, though it says "
                        + row.cell(column).quoted() + ". Delete the orders that need no work.")
                .orElse("");
    }

    /** Not yet validated. */
    public Request request() {
        return request;
    }

    public List<Diagnostic> warnings() {
        return columns.remarks().warnings();
    }

    /** The same finding about {@link #request()}, with a file, row and column for its path where a cell is behind it. */
    public Diagnostic locate(Diagnostic finding) {
        Matcher path = JOB_PATH.matcher(finding.path());
        if (!path.matches() || Integer.parseInt(path.group(1)) >= jobs.size()) {
            return finding;
        }
        JobDraft job = jobs.get(Integer.parseInt(path.group(1)));
        String field = Objects.requireNonNullElse(path.group(3), "");
        Heading heading = switch (field) {
            case "release" -> Heading.RELEASE;
            case "due" -> Heading.DUE;
            case "deadline" -> Heading.DEADLINE;
            case "family" -> Heading.FAMILY;
            case "after" -> Heading.AFTER;
            case "weight" -> Heading.PRIORITY_WEIGHT;
            default -> Heading.JOB;
        };
        TableCell cell = path.group(2) == null
                ? job.source(columns.of(heading))
                : job.sourceOfOption(Integer.parseInt(path.group(2))).cellOf(field, path.group(4));
        return new Diagnostic(finding.code(), cell.place(), finding.message());
    }
}
