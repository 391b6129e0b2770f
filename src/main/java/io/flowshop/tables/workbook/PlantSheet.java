package io.flowshop.tables.workbook;

import static io.flowshop.text.Wording.quote;

import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Suggestions;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a plant's workbook. */
public enum PlantSheet {
    SETTINGS(Heading.SETTING, "setting|einstell|paramet|config"),
    ORDERS(Heading.JOB, "order|auftr|commande|pedido|ordin|ordre"),
    ROUTINGS(Heading.PRODUCT, "rout|operation|arbeitspl(an|aen)|arbeitsg|gamme|ruta|cicl"),
    MACHINES(Heading.MACHINE, "mach|masch|maqui|macch|work ?cent|resource|arbeitsplatz|poste|equipment"),
    SHIFTS(Heading.SHIFTS, "shift|schicht|turn[oi]|horaire|calendar|kalender"),
    HOLIDAYS(Heading.DATE, "holiday|feiertag|ferie|festiv"),
    CREWS(Heading.CREW, "crew|staff|personal|personnel|equipe"),
    TOOLS(Heading.TOOL, "werkzeug|outil|\\bmou?lds"),
    PRODUCTS(Heading.PRODUCT, "products"),
    CHANGEOVERS(Heading.MACHINE, "change|set ?up|rust|cambio"),
    DOWNTIME(Heading.MACHINE, "maintenance|wartung|stillstand|manten"),
    PROGRESS(Heading.JOB, "progress|rue?ckmeld|confirmation|avancement"),
    PINS(Heading.JOB, "\\bpin");

    private final Heading key;

    /** Parts of the names that others give it, for advice only. */
    private final String stems;

    PlantSheet(Heading key, String stems) {
        this.key = key;
        this.stems = stems;
    }

    /** An empty sheet is as good as none, and a table of jobs is no standing data, whatever its sheet is called. */
    static Map<PlantSheet, Sheet> in(TableFile file) throws TableException {
        var sheets = new EnumMap<PlantSheet, Sheet>(PlantSheet.class);
        boolean hasOrders = file.sheets().stream().anyMatch(ORDERS::names);
        for (Sheet sheet : file.sheets()) {
            for (PlantSheet role : values()) {
                if (!role.names(sheet) || sheet.top().isEmpty() || (role == ROUTINGS && sheet.hasHeader(Heading.JOB))) {
                    continue;
                }
                boolean isOther =
                        role.hasACommonName() && (sheets.containsKey(role) || !role.hasItsHeadings(sheet, hasOrders));
                Sheet earlier = isOther ? null : sheets.put(role, sheet);
                if (earlier != null) {
                    throw file.refusal("Both " + quote(earlier.name()) + " and " + quote(sheet.name())
                            + " could be the sheet " + role.title() + ". Rename or delete one.");
                }
            }
        }
        // Beside a table of jobs that stands by itself, a sheet of such a name may hold anything.
        for (var each : sheets.clone().entrySet()) {
            if (!sheets.containsKey(ROUTINGS) && !each.getKey().isIn(each.getValue())) {
                sheets.remove(each.getKey());
            }
        }
        return sheets;
    }

    /** The options that would give the plant the sheets that it seems to have. Starts with a space, or is empty. */
    public static String advice(TableFile file) throws TableException {
        var missing = new ArrayList<>(List.of(values()));
        var unknown = new ArrayList<>(file.sheets().size() > 1 ? file.sheets() : List.of());
        // A sheet Products may hold the routings.
        missing.removeIf(role -> role == PRODUCTS || unknown.removeIf(role::names));
        var options = new ArrayList<String>();
        for (Sheet sheet : unknown) {
            for (PlantSheet role : missing) {
                if (sheet.isVisible() && role.isLike(sheet)) {
                    options.add(Suggestions.option(sheet.name(), role.title()));
                    missing.remove(role);
                    break;
                }
            }
        }
        return options.isEmpty() ? "" : " If that is what the sheets hold, give " + String.join(" ", options) + ".";
    }

    public String title() {
        return Names.title(name());
    }

    /** In any letter case, and in the singular or the plural. */
    public boolean names(Sheet sheet) {
        String meaning = sheet.glossary().meaning(sheet.name());
        return isCalled(meaning)
                || (isCalled(sheet.name()) && Stream.of(values()).noneMatch(other -> other.isCalled(meaning)));
    }

    private boolean isCalled(String name) {
        return singular(name).equals(singular(title()));
    }

    private static String singular(String name) {
        return Names.key(name).replaceAll("[-_ ]|s$", "");
    }

    /** Whether a sheet that has no role may be meant for this one. */
    private boolean isLike(Sheet sheet) throws TableException {
        return Pattern.compile(stems).matcher(Names.phrase(sheet.name())).find()
                || (this == ROUTINGS && isStandingData(sheet, Table::saysWhere));
    }

    /** Whether the sheet lists no jobs, and has this one's header, with columns that pass the test. */
    boolean isStandingData(Sheet sheet, Predicate<Table> test) throws TableException {
        return !sheet.hasHeader(Heading.JOB) && sheet.hasHeader(key, test);
    }

    Table table(Sheet sheet) throws TableException {
        Table headless = headless(sheet);
        return headless != null ? headless : sheet.table(key(sheet));
    }

    /** The heading by which its header is found. Holidays may be listed as periods. */
    private Heading key(Sheet sheet) throws TableException {
        return this == HOLIDAYS && !sheet.hasHeader(key) && sheet.hasHeader(Heading.FROM) ? Heading.FROM : key;
    }

    /** Whether the sheet has this one's header, or can do without. */
    private boolean isIn(Sheet sheet) throws TableException {
        return this == ORDERS || sheet.hasHeader(key(sheet)) || headless(sheet) != null;
    }

    boolean isOfTheFloor() {
        return this == PROGRESS || this == PINS;
    }

    /** Whether a sheet of this name may as well hold notes, or the jobs themselves. */
    boolean hasACommonName() {
        return isOfTheFloor() || this == TOOLS || this == PRODUCTS;
    }

    /** Whether a sheet of such a name is this one. */
    private boolean hasItsHeadings(Sheet sheet, boolean hasOrders) throws TableException {
        if (!isOfTheFloor()) {
            return isStandingData(sheet, table -> this == PRODUCTS || table.has(Heading.MOUNTING));
        }
        Predicate<Table> reports = table -> this == PINS
                ? table.has(Heading.MACHINE, Heading.START)
                : table.has(Heading.STATUS, Heading.ACTUAL_START, Heading.ACTUAL_END, Heading.END)
                        || table.has(Heading.QUANTITY_COMPLETED, Heading.REMAINING);
        Predicate<Table> mayListOrders = table -> table.has(Heading.PRODUCT) || WorkColumns.areIn(table);
        return sheet.hasHeader(key, hasOrders ? reports : reports.and(mayListOrders.negate()));
    }

    /** A short list of settings or holidays is plain without a header. Null for any other sheet. */
    private @Nullable Table headless(Sheet sheet) throws TableException {
        if (!sheet.isShort() || sheet.hasHeader(key)) {
            return null;
        }
        Stream<Cell> first = sheet.top().stream().map(row -> row.cell(0));
        if (this == SETTINGS && first.anyMatch(cell -> SettingsSheet.Setting.named(cell, sheet.glossary()) != null)) {
            return Table.headless(sheet.place(), sheet.top(), sheet.glossary(), key, Heading.VALUE);
        }
        boolean listsDays = this == HOLIDAYS && first.allMatch(Cell::looksLikeDate);
        return listsDays ? Table.headless(sheet.place(), sheet.top(), sheet.glossary(), key) : null;
    }
}
