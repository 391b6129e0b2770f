package io.flowshop.tables;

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
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.workbook.PlantWorkbook;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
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
        TableFile file = given.with(choices.headings().or(given.glossary()));
        if (!PlantWorkbook.isPlant(file) && !PlantWorkbook.hasRoutings(file)) {
            throw new TableException(
                    Code.BAD_HEADER,
                    file.source(),
                    "The file is no plant: it has no sheet Machines or Routings with their headings. Start from 'flowshop template', or give the plant in JSON."
                            + PlantWorkbook.adviceOnSheets(file));
        }
        var workbook = PlantWorkbook.withoutOrders(file, choices);
        return new TableRequest(workbook.settings(), workbook.warnings(), workbook::locate);
    }

    /**
     * Reads a file that stands alone: a whole plant, or a routing table.
     *
     * @param overrides change the request before its jobs are read
     */
    public static TableRequest of(TableFile given, TableChoices choices, UnaryOperator<Request> overrides)
            throws TableException {
        TableFile file = given.with(choices.headings().or(given.glossary()));
        try {
            return read(file, choices, overrides);
        } catch (TableException refusal) {
            throw refusal.advising(PlantWorkbook.adviceOnSheets(file));
        }
    }

    private static TableRequest read(TableFile file, TableChoices choices, UnaryOperator<Request> overrides)
            throws TableException {
        Request blank = overrides.apply(Request.of("", Shop.of(List.of(), List.of(), List.of())));
        if (!PlantWorkbook.isPlant(file)) {
            if (choices.sheet() == null && DispatchReader.isWrittenPlan(file)) {
                throw new TableException(
                        Code.BAD_HEADER,
                        file.source(),
                        "The file holds a plan. Give the plant or request that it was made from; check, show and replan take that first, and then the plan.");
            }
            try {
                return withoutPlant(blank, choices).withJobsOf(file);
            } catch (TableException refusal) {
                // Orders that name no machines need the routings, so the fault is in the headings of those.
                if (!PlantWorkbook.hasRoutings(file)
                        || PlantWorkbook.orders(file, choices.sheet())
                                .glance(Heading.JOB)
                                .filter(table -> table.has(Heading.PRODUCT) && !table.saysWhere())
                                .isEmpty()) {
                    throw refusal;
                }
            }
        }
        Sheet orders = PlantWorkbook.orders(file, choices.sheet());
        try {
            var workbook = PlantWorkbook.forOrders(file, orders, choices);
            return new TableRequest(workbook.settings(), workbook.warnings(), workbook::locate)
                    .changed(overrides)
                    .withJobsOf(orders, List.of());
        } catch (TableException misfit) {
            if (!PlantWorkbook.onlyListsMachines(file)) {
                throw misfit;
            }
            // A stale list of machines is no reason to refuse a routing table that is complete in itself.
            try {
                return withoutPlant(blank, choices)
                        .withJobsOf(
                                orders,
                                file.unread(
                                        List.of(orders), "The machines do not fit the jobs: " + misfit.getMessage()));
            } catch (TableException needsThePlant) {
                throw misfit;
            }
        }
    }

    private static TableRequest withoutPlant(Request blank, TableChoices choices) throws TableException {
        Request request = blank.withShop(choices.withCapacities(choices.withClock(blank.shop())));
        return new TableRequest(
                new TableSettings(request, choices, choices.timeUnit(), null), List.of(), UnaryOperator.identity());
    }

    /** With what the sheets Progress and Pins say. Unless the settings give it, now is the latest time that is reported. */
    public TableRequest withFloor() {
        Catalogue catalogue = settings.catalogue();
        if (catalogue == null || catalogue.floor().isEmpty()) {
            return this;
        }
        var floor = FloorRows.ofPlant(settings);
        Shop shop = floor.news().addedTo(settings.shop());
        TableRequest whole = changed(request -> request.withShop(
                shop.now() > 0 ? shop : shop.withNow(floor.news().latestTime())));
        return new TableRequest(
                whole.settings,
                Stream.concat(warnings.stream(), floor.warnings().stream()).toList(),
                locator);
    }

    public Request request() {
        return settings.plant();
    }

    public TableRequest changed(UnaryOperator<Request> change) {
        return new TableRequest(
                TableSettings.of(change.apply(request()), settings.choices(), settings.catalogue()), warnings, locator);
    }

    /** This plant with the jobs of a file in place of its own. */
    public TableRequest withJobsOf(TableFile given) throws TableException {
        Catalogue catalogue = settings.catalogue();
        TableFile file = given.with(settings.choices()
                .headings()
                .or(given.glossary())
                .or(catalogue == null ? Glossary.NONE : catalogue.headings()));
        String name = settings.choices().sheet();
        Sheet sheet = file.sheetOfJobs(name, file.sheets());
        String remedy = settings.shop().stages().isEmpty()
                ? "The jobs come from " + Wording.quote(sheet.name())
                        + "; --sheet chooses another. For a whole plant in a workbook, see 'flowshop template'."
                : "The jobs come from " + Wording.quote(sheet.name()) + ", and the plant from the other file.";
        return withJobsOf(sheet, name == null ? file.unread(List.of(sheet), remedy) : List.of());
    }

    private TableRequest withJobsOf(Sheet sheet, List<Diagnostic> ofTheFile) throws TableException {
        List<Diagnostic> earlier =
                Stream.concat(warnings.stream(), ofTheFile.stream()).toList();
        RoutingTable table;
        try {
            table = RoutingTable.read(sheet.table(Heading.JOB), settings);
        } catch (TableException e) {
            throw e.after(earlier);
        }
        return new TableRequest(
                TableSettings.of(table.request(), settings.choices(), settings.catalogue()),
                Stream.concat(earlier.stream(), table.warnings().stream()).toList(),
                finding -> finding.path().startsWith("jobs") ? table.locate(finding) : locator.apply(finding));
    }
}
