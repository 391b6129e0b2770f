package io.flowshop.tables.workbook;

import io.flowshop.model.Resource;
import io.flowshop.model.Staffing;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the sheet Crews, whose rows of one crew add up. A row without shifts is always there, as tools and power are. */
final class CrewSheet {
    private static final String NO_SHIFTS = "";

    private CrewSheet() {}

    static void read(Table table, PlantCalendars shifts, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, List.of(Heading.CREW, Heading.PEOPLE), List.of(Heading.SHIFTS));
        var names = new Vocabulary();
        var crews = new LinkedHashMap<String, Map<String, Long>>();
        for (Row row : sheet.rows()) {
            String crew = sheet.required(row, Heading.CREW, cell -> names.learn(cell.name()));
            String calendar = sheet.optional(row, Heading.SHIFTS, shifts::calendar);
            Long people = sheet.required(row, Heading.PEOPLE, CrewSheet::people);
            if (crew != null && people != null) {
                crews.computeIfAbsent(crew, unused -> new LinkedHashMap<>())
                        .merge(Objects.requireNonNullElse(calendar, NO_SHIFTS), people, Long::sum);
                plant.place("resources[" + (crews.size() - 1) + "]", table.place(row));
            }
        }
        plant.warn(sheet.finish());
        plant.set(plant.shop()
                .withResources(crews.entrySet().stream()
                        .map(crew -> resource(crew.getKey(), crew.getValue(), shifts))
                        .toList()));
    }

    private static Resource resource(String name, Map<String, Long> people, PlantCalendars shifts) {
        Resource resource = Resource.of(
                name, people.values().stream().mapToLong(Long::longValue).sum());
        return people.keySet().equals(Set.of(NO_SHIFTS))
                ? resource
                : resource.withStaffing(people.entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> new Staffing(
                                each.getKey().equals(NO_SHIFTS) ? shifts.always() : each.getKey(), each.getValue()))
                        .toList());
    }

    static long people(Cell cell) throws BadValue {
        long people = cell.count();
        if (people < 0 || people > Limits.MAX_UNITS) {
            throw new BadValue("is out of range. Write a number from 0 to " + Wording.number(Limits.MAX_UNITS) + ".");
        }
        return people;
    }
}
