package io.flowshop.tables;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.dispatch.DispatchReader;
import io.flowshop.tables.dispatch.FloorRows;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.routing.RoutingTable;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.workbook.PlantSheet;
import io.flowshop.tables.workbook.PlantWorkbook;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request that was read from a table, or the plant alone that a table is to be read against.
 *
 * @param settings whose plant is the request, not yet validated
 * @param locator points a finding about the request at its place in the files
 */
public record TableRequest(TableSettings settings, List<Diagnostic> warnings, UnaryOperator<Diagnostic> locator) {
    /** A plant that comes as a request. It may have jobs, which a table's can then come after. */
    public static TableRequest ofPlant(
            Request plant, List<Diagnostic> warnings, TableChoices choices, @Nullable Catalogue catalogue) {
        return new TableRequest(TableSettings.of(plant, choices, catalogue), warnings, UnaryOperator.identity());
    }

    /** The plant of a workbook, without its orders. */
    public static TableRequest ofPlant(TableFile given, TableChoices choices) throws TableException {
        TableFile file = given.under(choices);
        if (!PlantWorkbook.isPlant(file) && !PlantWorkbook.hasRoutings(file)) {
            throw file.refusal("The file is no plant: it has no sheet Machines or Routings with their headings."
                    + " Start from 'flowshop template', or give the plant in JSON." + PlantSheet.advice(file));
        }
        return of(new PlantWorkbook(file, null, choices));
    }

    private static TableRequest of(PlantWorkbook workbook) throws TableException {
        return new TableRequest(workbook.settings(), workbook.warnings(), workbook::locate);
    }

    /**
     * Reads a file that stands alone: a whole plant, or a routing table.
     *
     * @param overrides change the request before its jobs are read
     */
    public static TableRequest of(TableFile given, TableChoices choices, UnaryOperator<Request> overrides)
            throws TableException {
        TableFile file = given.under(choices);
        try {
            return PlantWorkbook.isPlant(file)
                    ? ofWorkbook(file, choices, overrides)
                    : ofTable(file, choices, overrides);
        } catch (TableException refusal) {
            throw refusal.advising(PlantSheet.advice(file));
        }
    }

    private static TableRequest ofTable(TableFile file, TableChoices choices, UnaryOperator<Request> overrides)
            throws TableException {
        if (choices.sheet() == null && DispatchReader.isWrittenPlan(file)) {
            throw file.refusal(
                    "The file holds a plan. Give the plant or request that it was made from; check, show and replan take that first, and then the plan.");
        }
        try {
            return withoutPlant(choices, overrides).withJobsOf(file);
        } catch (TableException refusal) {
            // Where the orders need the routings, the fault is in the headings of those.
            if (PlantWorkbook.hasRoutings(file)
                    && PlantWorkbook.needsRoutings(PlantWorkbook.orders(file, choices.sheet()))) {
                return ofWorkbook(file, choices, overrides);
            }
            throw refusal;
        }
    }

    private static TableRequest ofWorkbook(TableFile file, TableChoices choices, UnaryOperator<Request> overrides)
            throws TableException {
        Sheet orders = PlantWorkbook.orders(file, choices.sheet());
        try {
            return of(new PlantWorkbook(file, orders, choices))
                    .changed(overrides)
                    .withJobsOf(orders, List.of());
        } catch (TableException misfit) {
            if (!PlantWorkbook.onlyListsMachines(file)) {
                throw misfit;
            }
            // A stale list of machines is no reason to refuse a routing table that is complete in itself.
            String why = "The machines do not fit the jobs: " + misfit.getMessage();
            try {
                return withoutPlant(choices, overrides).withJobsOf(orders, file.unread(List.of(orders), why));
            } catch (TableException needsThePlant) {
                throw misfit;
            }
        }
    }

    private static TableRequest withoutPlant(TableChoices choices, UnaryOperator<Request> overrides)
            throws TableException {
        Request blank = overrides.apply(Request.of("", Shop.of(List.of(), List.of(), List.of())));
        Request request = blank.withShop(choices.withCapacities(choices.withClock(blank.shop())));
        var settings = new TableSettings(request, choices, choices.timeUnit(), null);
        return new TableRequest(settings, List.of(), UnaryOperator.identity());
    }

    public Request request() {
        return settings.plant();
    }

    public TableRequest changed(UnaryOperator<Request> change) {
        return new TableRequest(settings.with(change.apply(request())), warnings, locator);
    }

    /** With what the sheets Progress and Pins say. Unless the settings give it, now is the latest time that is reported. */
    public TableRequest withFloor() {
        if (settings.knowledge().floor().isEmpty()) {
            return this;
        }
        var floor = FloorRows.ofPlant(settings);
        Shop shop = floor.news().addedTo(settings.shop());
        Request whole = request()
                .withShop(shop.now() > 0 ? shop : shop.withNow(floor.news().latestTime()));
        return new TableRequest(settings.with(whole), both(warnings, floor.warnings()), locator);
    }

    /** This plant with the jobs of a file in place of its own. */
    public TableRequest withJobsOf(TableFile given) throws TableException {
        TableFile file =
                given.with(given.glossary().or(settings.knowledge().headings())).under(settings.choices());
        String name = settings.choices().sheet();
        Sheet sheet = file.sheetOfJobs(name, file.sheets());
        String rest = settings.shop().stages().isEmpty()
                ? "; --sheet chooses another. For a whole plant in a workbook, see 'flowshop template'."
                : ", and the plant from the other file.";
        String remedy = "The jobs come from " + quote(sheet.name()) + rest;
        return withJobsOf(sheet, name == null ? file.unread(List.of(sheet), remedy) : List.of());
    }

    private TableRequest withJobsOf(Sheet sheet, List<Diagnostic> ofTheFile) throws TableException {
        List<Diagnostic> earlier = both(warnings, ofTheFile);
        try {
            RoutingTable table = RoutingTable.read(sheet.table(Heading.JOB), settings);
            return new TableRequest(
                    settings.with(table.request()),
                    both(earlier, table.warnings()),
                    finding -> finding.path().startsWith("jobs") ? table.locate(finding) : locator.apply(finding));
        } catch (TableException e) {
            throw e.after(earlier);
        }
    }

    private static List<Diagnostic> both(List<Diagnostic> first, List<Diagnostic> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }
}
