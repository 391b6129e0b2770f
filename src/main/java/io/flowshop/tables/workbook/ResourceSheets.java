package io.flowshop.tables.workbook;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Resource;
import io.flowshop.model.Staffing;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the sheets Crews and Tools, which give the plant its resources. */
final class ResourceSheets {
    private static final String NO_SHIFTS = "";

    private ResourceSheets() {}

    /** The rows of one crew add up. A row without shifts is always there, as tools and power are. */
    static void readCrews(Table table, PlantCalendars shifts, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, plant, Heading.CREW, Heading.PEOPLE);
        sheet.mayHave(Heading.SHIFTS);
        var names = new Vocabulary();
        var crews = new LinkedHashMap<String, Map<String, Long>>();
        for (Row row : sheet.rows()) {
            String crew = sheet.required(row, Heading.CREW, cell -> names.learn(cell.name()));
            String calendar = sheet.optional(row, Heading.SHIFTS, shifts::calendar, NO_SHIFTS);
            Long people = sheet.required(row, Heading.PEOPLE, ResourceSheets::people);
            if (crew != null && people != null) {
                crews.computeIfAbsent(crew, unused -> new LinkedHashMap<>()).merge(calendar, people, Long::sum);
                plant.place("resources[" + (crews.size() - 1) + "]", table.place(row));
            }
        }
        sheet.finish();
        var resources = new ArrayList<Resource>();
        crews.forEach((name, people) -> resources.add(crew(name, people, shifts)));
        plant.set(plant.shop().withResources(resources));
    }

    private static Resource crew(String name, Map<String, Long> people, PlantCalendars shifts) {
        List<Staffing> staffing = people.entrySet().stream()
                .filter(each -> each.getValue() > 0 && !people.keySet().equals(Set.of(NO_SHIFTS)))
                .map(each -> new Staffing(
                        each.getKey().equals(NO_SHIFTS) ? shifts.always() : each.getKey(), each.getValue()))
                .toList();
        return Resource.of(name, people.values().stream().reduce(0L, Long::sum)).withStaffing(staffing);
    }

    static long people(Cell cell) throws BadValue {
        long people = cell.count();
        if (people < 0 || people > Limits.MAX_UNITS) {
            throw new BadValue("is out of range. Write a number from 0 to " + Wording.number(Limits.MAX_UNITS) + ".");
        }
        return people;
    }

    /** A tool that the sheet Crews has too, as one that is always there, only gains its mounting. */
    static void readTools(Table table, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, plant, Heading.TOOL, Heading.MOUNTING);
        var resources = new LinkedHashMap<String, Resource>();
        plant.shop().resources().forEach(crew -> resources.put(Names.key(crew.name()), crew));
        for (Row row : sheet.rows()) {
            TableCell cell = sheet.at(row, Heading.TOOL);
            String name = cell.required(Cell::name);
            long mounting = sheet.optional(row, Heading.MOUNTING, plant::length, 0L);
            if (name == null) {
                continue;
            }
            Resource tool = resources.getOrDefault(Names.key(name), Resource.of(name, 1));
            if (tool.mounting() != null
                    || tool.capacity() != 1
                    || !tool.staffing().isEmpty()) {
                cell.error(quote(name) + (tool.mounting() != null ? " stands in a row above" : " is a crew")
                        + " already. Give each tool one row, and each copy a name of its own.");
            } else if (resources.size() >= Limits.MAX_RESOURCES) {
                cell.error("A plant may have " + Wording.number(Limits.MAX_RESOURCES)
                        + " crews and tools. Remove those that no order needs.");
            } else {
                resources.put(Names.key(name), tool.withMounting(mounting));
            }
        }
        sheet.finish();
        plant.set(plant.shop().withResources(List.copyOf(resources.values())));
    }
}
