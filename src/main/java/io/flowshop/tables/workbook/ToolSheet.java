package io.flowshop.tables.workbook;

import io.flowshop.model.Resource;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;

/** Reads the sheet Tools. A tool that the sheet Crews has too, as one that is always there, only gains its mounting. */
final class ToolSheet {
    private ToolSheet() {}

    static void read(Table table, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, List.of(Heading.TOOL, Heading.MOUNTING), List.of());
        var resources = new LinkedHashMap<String, Resource>();
        plant.shop().resources().forEach(crew -> resources.put(Names.key(crew.name()), crew));
        for (Row row : sheet.rows()) {
            String name = sheet.required(row, Heading.TOOL, Cell::name);
            Long mounting = sheet.optional(
                    row,
                    Heading.MOUNTING,
                    sheet.length(Heading.MOUNTING, plant.shop().timeUnit()));
            if (name == null) {
                continue;
            }
            Resource tool = resources.getOrDefault(Names.key(name), Resource.of(name, 1));
            if (tool.mounting() != null
                    || tool.capacity() != 1
                    || !tool.staffing().isEmpty()) {
                sheet.error(
                        row,
                        Heading.TOOL,
                        Wording.quote(name) + (tool.mounting() != null ? " stands in a row above" : " is a crew")
                                + " already. Give each tool one row, and each copy a name of its own.");
            } else if (resources.size() >= Limits.MAX_RESOURCES) {
                sheet.error(
                        row,
                        Heading.TOOL,
                        "A plant may have " + Wording.number(Limits.MAX_RESOURCES)
                                + " crews and tools. Remove those that no order needs.");
            } else {
                resources.put(Names.key(name), tool.withMounting(Objects.requireNonNullElse(mounting, 0L)));
            }
        }
        plant.warn(sheet.finish());
        plant.set(plant.shop().withResources(List.copyOf(resources.values())));
    }
}
