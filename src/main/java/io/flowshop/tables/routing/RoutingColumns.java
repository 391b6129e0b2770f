package io.flowshop.tables.routing;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.tables.context.Columns;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of jobs. */
final class RoutingColumns extends Columns {
    private final Table table;
    private final TableSettings settings;
    private final Remarks remarks;
    private final Vocabulary plantsNames;
    private final Set<String> resourcesFound = new HashSet<>();

    RoutingColumns(Table table, Form form, TableSettings settings, Remarks remarks) throws TableException {
        super(table);
        this.table = table;
        plantsNames = Vocabulary.of(Stream.concat(
                settings.shop().resources().stream().map(Resource::name),
                StageDraft.machines(settings.shop()).map(Machine::name)));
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

    /** A column that is named after a machine or a resource is that one's, whatever else the name may mean. */
    @Override
    public boolean tryTaking(Heading heading, List<Integer> candidates, IntFunction<@Nullable String> obstacleOf) {
        return super.tryTaking(
                heading,
                candidates.stream()
                        .filter(column -> plantsNames.find(table.title(column)) == null)
                        .toList(),
                settings.plant().algorithm() == Algorithm.AUTO || settings.hasRoutings()
                        ? obstacleOf
                        : column -> " The paper's rules have no use for it, but AUTO has.");
    }

    /** Takes the columns that are named after a resource, behind the prefix. Returns them by resource. */
    Map<String, Integer> demands(String prefix) throws TableException {
        var columns = new HashMap<String, Integer>();
        for (Resource resource : settings.shop().resources()) {
            int column = table.column(prefix + resource.name());
            if (column != Table.ABSENT && !isKnown(column)) {
                columns.put(resource.name(), column);
                use(column);
                resourcesFound.add(resource.name());
            }
        }
        return columns;
    }

    /** A misspelt demand would give a schedule that cannot be run, so no resource goes without a column unnoticed. */
    void checkResources(Set<String> namedInCells) throws TableException {
        Vocabulary demanded = Vocabulary.of(settings.choices().capacities().keySet().stream());
        Set<String> setupCrews = StageDraft.setupCrews(settings.shop());
        for (Resource resource : settings.shop().resources()) {
            String name = resource.name();
            if (resourcesFound.contains(name)
                    || setupCrews.contains(name)
                    || namedInCells.contains(name)
                    || resource.mounting() != null) {
                continue;
            }
            String missing = "No column is named after the resource " + Wording.quote(name) + "."
                    + Wording.didYouMean(
                            name, unused().stream().map(table::title).toList());
            if (demanded.find(name) != null) {
                throw table.badHeader(missing + " Make --resource and the heading agree.");
            }
            remarks.assume("resource", table.header(), Table.ABSENT, () -> missing + " So no job needs it.");
        }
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
                                        Heading.MAX_WAIT,
                                        Heading.TRANSFER_QUANTITY,
                                        Heading.AFTER,
                                        Heading.PRIORITY)
                                .filter(heading -> !table.has(heading))
                                .flatMap(heading -> heading.names().stream()),
                        StageDraft.machines(settings.shop()).map(Machine::name))
                .toList();
    }
}
