package io.flowshop.tables.routing;

import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which column holds what, and which are left over. */
final class RoutingColumns {
    private final Table table;
    private final TableSettings settings;
    private final Remarks remarks;
    private final Map<Heading, Integer> known = new EnumMap<>(Heading.class);
    private final BitSet used = new BitSet();
    private final Set<String> resourcesFound = new HashSet<>();

    RoutingColumns(Table table, Form form, TableSettings settings, Remarks remarks) throws TableException {
        this.table = table;
        this.settings = settings;
        this.remarks = remarks;
        List<Heading> ofTheForm = switch (form) {
            case LONG -> List.of(Heading.STAGE, Heading.MACHINE, Heading.DURATION);
            case WIDE -> List.of(Heading.STAGE);
            case ORDERS -> List.of();
        };
        for (Heading heading : Stream.concat(
                        Stream.of(Heading.JOB, Heading.RELEASE, Heading.DUE, Heading.FAMILY), ofTheForm.stream())
                .toList()) {
            take(heading, table.column(heading));
        }
    }

    Table table() {
        return table;
    }

    int of(Heading heading) {
        return known.getOrDefault(heading, Table.ABSENT);
    }

    boolean has(Heading heading) {
        return known.containsKey(heading);
    }

    boolean isUsed(int column) {
        return used.get(column);
    }

    void take(Heading heading, int column) {
        if (column != Table.ABSENT) {
            known.put(heading, column);
            use(column);
        }
    }

    BitSet used() {
        return (BitSet) used.clone();
    }

    /** Takes a column as read. */
    void use(int column) {
        used.set(column);
    }

    /** Takes the columns that are named after a resource, behind the prefix. Returns them by resource. */
    Map<String, Integer> demands(String prefix) throws TableException {
        var columns = new HashMap<String, Integer>();
        for (Resource resource : settings.shop().resources()) {
            int column = table.column(prefix + resource.name());
            if (column != Table.ABSENT && !known.containsValue(column)) {
                columns.put(resource.name(), column);
                used.set(column);
                resourcesFound.add(resource.name());
            }
        }
        return columns;
    }

    /** A misspelt demand would give a schedule that cannot be run, so no resource goes without a column unnoticed. */
    void checkResources() throws TableException {
        Vocabulary demanded = Vocabulary.of(settings.choices().capacities().keySet().stream());
        Set<String> setupCrews = StageDraft.setupCrews(settings.shop());
        for (Resource resource : settings.shop().resources()) {
            String name = resource.name();
            if (resourcesFound.contains(name) || setupCrews.contains(name)) {
                continue;
            }
            String missing = "No column is named after the resource " + Wording.quote(name) + "."
                    + Wording.didYouMean(
                            name, unused().stream().map(table::title).toList());
            if (demanded.find(name) != null) {
                throw new TableException(
                        Code.BAD_HEADER,
                        table.place(table.header()),
                        missing + " Make --resource and the heading agree.");
            }
            remarks.assume("resource", table.header(), Table.ABSENT, () -> missing + " So no job needs it.");
        }
    }

    /** The columns that have a heading or a value, and that nothing reads. */
    List<Integer> unused() {
        BitSet filled = table.filledColumns();
        filled.andNot(used);
        return filled.stream().boxed().toList();
    }

    /** What the heading of an unused column may have been meant to be. */
    List<String> expected() {
        return Stream.concat(
                        Stream.of(
                                        Heading.STAGE,
                                        Heading.MACHINE,
                                        Heading.DURATION,
                                        Heading.RELEASE,
                                        Heading.DUE,
                                        Heading.FAMILY,
                                        Heading.STEP,
                                        Heading.WAIT,
                                        Heading.AFTER,
                                        Heading.PRIORITY)
                                .filter(heading -> !table.has(heading))
                                .flatMap(heading -> heading.names().stream()),
                        settings.shop().stages().stream()
                                .flatMap(stage -> stage.machines().stream())
                                .map(Machine::name))
                .toList();
    }
}
