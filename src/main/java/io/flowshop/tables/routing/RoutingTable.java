package io.flowshop.tables.routing;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.report.Cautions;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Suspects;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.sheet.UnitColumns;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A request that was read from a table of jobs in any {@link Form}, with the way back to its cells. */
public final class RoutingTable {
    private static final Pattern JOB_PATH =
            Pattern.compile("jobs\\[(\\d+)](?:\\.options\\[(\\d+)])?(?:\\.(\\w+))?(?:\\[\\d+]|\\.(.+))?");

    private static final Pattern RELEASE_WORDS =
            Pattern.compile("start|earliest|not before|material|availab|ready|arriv");
    private static final Pattern NOT_TO_PLAN =
            Pattern.compile("(?i)done|finished|completed?|closed|shipped|delivered|cancell?ed|(on )?hold");

    private final Table table;
    private final RoutingColumns columns;
    private final Remarks remarks;
    private final ShopDraft draft;
    private final List<JobDraft> jobs;
    private final Request request;

    public static RoutingTable read(Table table, TableSettings settings) throws TableException {
        var read = new RoutingTable(table, settings);
        return read.draft.times().needsSeconds() ? new RoutingTable(table, settings.inSeconds()) : read;
    }

    private RoutingTable(Table found, TableSettings settings) throws TableException {
        Form form = Form.of(found, settings);
        table = switch (form) {
            case LONG -> UnitColumns.applied(found);
            case WIDE -> UnitColumns.appliedToAll(WideHeader.flatten(found));
            case ORDERS -> found;
        };
        remarks = new Remarks(table);
        columns = new RoutingColumns(table, form, settings, remarks);
        draft = new ShopDraft(form, settings, columns, remarks);
        List<Row> rows = remarks.aboveFootnotes(table.rows());
        switch (form) {
            case LONG -> new LongForm(rows, columns, draft, settings, remarks).read();
            case WIDE -> new WideForm(columns, draft, settings.choices(), remarks).read(rows);
            case ORDERS -> new OrderForm(columns, draft, settings, remarks).read(rows);
        }
        draft.times().requireClearUnits();
        remarks.throwErrors();
        jobs = draft.jobs();
        if (form != Form.ORDERS) {
            var routes = new RowOrderCheck(draft, settings, remarks);
            for (JobDraft job : jobs) {
                routes.check(job);
            }
            remarks.throwErrors();
        }
        if (settings.catalogue() == null) {
            ignoreOtherColumns();
        } else {
            labelWithOtherColumns(form);
        }
        request = settings.plant().withShop(draft.finish());
    }

    private void ignoreOtherColumns() {
        List<String> expected = columns.expected();
        remarks.ignore(columns.unused(), this::matters, column -> {
            String advice = draft.optionalColumns().advice(column);
            if (advice.isEmpty()) {
                advice = adviceOnTimes(column);
            }
            return !advice.isEmpty()
                    ? advice
                    : Wording.didYouMean(table.meaning(column), expected)
                            + (table.hasNumbers(column) && !Suspects.mayChangeThePlan(table, column)
                                    ? " For a column of demands, give --resource NAME=CAPACITY."
                                    : "");
        });
    }

    private boolean matters(int column) {
        return Suspects.mayChangeThePlan(table, column) || draft.process().limits(column);
    }

    /** Only a row for each option can have a setup or a time per piece. */
    private String adviceOnTimes(int column) {
        if (!columns.has(Heading.DURATION) && !columns.has(Heading.QUANTITY)) {
            return "";
        }
        return table.is(Heading.QUANTITY, column) && columns.has(Heading.DURATION)
                ? " The durations are read as those of whole orders. If they are per piece, give "
                        + Suggestions.option(table.title(columns.of(Heading.DURATION)), "minutes per piece") + "."
                : Suspects.advice(table, column);
    }

    /** A label is no loss, unless the column was meant to count. */
    private void labelWithOtherColumns(Form form) {
        Map<Boolean, List<Integer>> headed = columns.unused().stream()
                .collect(
                        Collectors.partitioningBy(column -> !table.title(column).isEmpty()));
        List<Integer> labels = headed.getOrDefault(true, List.of());
        remarks.ignore(headed.getOrDefault(false, List.of()), column -> "");
        draft.label(labels);
        List<String> expected = columns.expected();
        for (int column : labels.subList(0, Math.min(labels.size(), Limits.MAX_WARNINGS_PER_CODE))) {
            String advice = draft.optionalColumns().advice(column) + Wording.didYouMean(table.title(column), expected);
            if (table.is(Heading.MACHINE, column)) {
                advice += " The routing says where an order can run.";
            }
            if (advice.isEmpty()) {
                advice = adviceOnLabel(column);
            }
            boolean isQuantity =
                    form == Form.ORDERS && table.columns(Heading.QUANTITY).indexOf(column) == 0;
            boolean matters = !isQuantity && matters(column);
            if (matters || !advice.isEmpty()) {
                String message = "The column " + Wording.quote(table.title(column)) + " is only shown, as a label."
                        + (advice.isEmpty() ? adviceOnTimes(column) : advice);
                remarks.warn(Code.COLUMN_IGNORED.at(
                        table.place(table.header(), column), matters ? Cautions.of(message) : message));
            }
        }
    }

    /** Empty unless the column says something that a planner may expect the plan to heed. */
    private String adviceOnLabel(int column) {
        String title = table.key(column);
        if (table.cells(column).anyMatch(Cell::looksLikeDate)) {
            if (RELEASE_WORDS.matcher(title).find() && !columns.has(Heading.RELEASE)) {
                return " If no work may start before these dates, call it 'Release'.";
            }
            return columns.has(Heading.DUE) ? "" : " If it holds the due dates, call it 'Due date'.";
        }
        return table.rows().stream()
                .filter(row -> title.contains("stat")
                        && NOT_TO_PLAN.matcher(row.cell(column).text()).matches())
                .findFirst()
                .map(row -> " So row " + row.number() + " is planned, though it says "
                        + Wording.quote(row.cell(column).text()) + ". Delete the orders that need no work.")
                .orElse("");
    }

    /** Not yet validated. */
    public Request request() {
        return request;
    }

    public List<Diagnostic> warnings() {
        return remarks.warnings();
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
        String place = path.group(2) == null
                ? table.place(job.sourceOf(heading), columns.of(heading))
                : job.sourceOfOption(Integer.parseInt(path.group(2))).place(field, path.group(4));
        return new Diagnostic(finding.code(), place, finding.message());
    }
}
