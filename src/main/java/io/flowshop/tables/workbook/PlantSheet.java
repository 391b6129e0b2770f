package io.flowshop.tables.workbook;

import io.flowshop.tables.context.WorkColumns;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sheets of a plant's workbook. */
enum PlantSheet {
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

    /** Whether a sheet that has no role may be meant for this one. */
    boolean isLike(Sheet sheet) throws TableException {
        return Pattern.compile(stems)
                        .matcher(String.join(" ", Names.words(sheet.name())))
                        .find()
                || (this == ROUTINGS
                        && sheet.glance(Heading.JOB).isEmpty()
                        && sheet.glance(key).filter(Table::saysWhere).isPresent());
    }

    /** The heading by which its header is found. Holidays may be listed as periods. */
    Heading key(Sheet sheet) throws TableException {
        return this == HOLIDAYS
                        && sheet.glance(key).isEmpty()
                        && sheet.glance(Heading.FROM).isPresent()
                ? Heading.FROM
                : key;
    }

    String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** In any letter case, and in the singular or the plural. */
    boolean names(Sheet sheet) {
        String meaning = sheet.glossary().meaning(sheet.name());
        return isCalled(meaning)
                || (isCalled(sheet.name()) && Stream.of(values()).noneMatch(other -> other.isCalled(meaning)));
    }

    private boolean isCalled(String name) {
        return singular(name).equals(singular(title()));
    }

    /** Whether the sheet has this one's header, or can do without. */
    boolean isIn(Sheet sheet) throws TableException {
        return this == ORDERS
                || sheet.glance(key(sheet)).isPresent()
                || headless(sheet).isPresent();
    }

    boolean isOfTheFloor() {
        return this == PROGRESS || this == PINS;
    }

    /** Whether a sheet of this name may as well hold notes, or the jobs themselves. */
    boolean hasACommonName() {
        return isOfTheFloor() || this == TOOLS || this == PRODUCTS;
    }

    /** Whether a sheet of such a name is this one. */
    boolean hasItsHeadings(Sheet sheet, boolean hasOrders) throws TableException {
        if (!isOfTheFloor()) {
            return sheet.glance(Heading.JOB).isEmpty()
                    && sheet.glance(key)
                            .filter(table -> this == PRODUCTS || table.has(Heading.MOUNTING))
                            .isPresent();
        }
        Stream<Heading> own = this == PINS
                ? Stream.of(Heading.MACHINE, Heading.START)
                : Stream.of(
                        Heading.STATUS,
                        Heading.ACTUAL_START,
                        Heading.ACTUAL_END,
                        Heading.END,
                        Heading.QUANTITY_COMPLETED,
                        Heading.REMAINING);
        return sheet.glance(key)
                .filter(table -> own.anyMatch(table::has)
                        && (hasOrders || !(table.has(Heading.PRODUCT) || WorkColumns.areIn(table))))
                .isPresent();
    }

    /** A short list of settings or holidays is plain without a header. Empty for any other sheet. */
    Optional<Table> headless(Sheet sheet) throws TableException {
        List<Row> rows = sheet.top();
        if (!sheet.isShort() || sheet.glance(key).isPresent()) {
            return Optional.empty();
        }
        Row header = new Row(0, List.of());
        if (this == SETTINGS
                && rows.stream()
                        .anyMatch(row -> SettingsSheet.isSetting(
                                sheet.glossary().meaning(row.cell(0).text())))) {
            header = header.with(0, Cell.of(key.word())).with(1, Cell.of(Heading.VALUE.word()));
        } else if (this == HOLIDAYS && rows.stream().allMatch(row -> row.cell(0).looksLikeDate())) {
            header = header.with(0, Cell.of(key.word()));
        }
        return header.width() == 0
                ? Optional.empty()
                : Optional.of(new Table(sheet.place(), null, header, rows, List.of(), sheet.glossary()));
    }

    private static String singular(String name) {
        return Names.key(name).replaceAll("[-_ ]|s$", "");
    }
}
