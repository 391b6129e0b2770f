package io.flowshop.tables.workbook;

import io.flowshop.model.Resource;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TimeCells;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads the sheet Downtime, whose rows name machines, or else crews and tools. */
final class DowntimeSheet {
    private DowntimeSheet() {}

    /** Downtime that is over by the start is left out, so that old rows can stay. */
    static void read(Table table, TimeCells times, PlantDraft plant) throws TableException {
        var sheet = new SheetRows(table, plant, Heading.MACHINE, Heading.FROM, Heading.TO);
        StageDraft stages = plant.stages();
        var windows = new HashMap<String, List<Window>>();
        var absences = new HashMap<String, List<Withdrawal>>();
        var resources = new ArrayList<>(plant.shop().resources());
        Vocabulary crews = Vocabulary.of(resources.stream().map(Resource::name));
        Predicate<Cell> namesCrews =
                cell -> crews.split(cell.text()).stream().allMatch(name -> crews.has(name) && !stages.knowsAny(name));
        if (sheet.of(Heading.MACHINE).cells().anyMatch(namesCrews)) {
            sheet.takeIfReadable(Heading.PEOPLE, ResourceSheets::people);
        }
        for (Row row : sheet.rows()) {
            TableCell subject = sheet.at(row, Heading.MACHINE);
            boolean ofCrews = namesCrews.test(subject);
            List<String> names = subject.required(cell -> ofCrews
                    ? crews.requireEach(cell.name(), "a crew", "to the sheet Crews")
                    : stages.machinesListed(cell.name(), row));
            long people = sheet.optional(row, Heading.PEOPLE, ResourceSheets::people, Long.MAX_VALUE);
            Long from = sheet.required(row, Heading.FROM, times::from);
            TableCell end = sheet.at(row, Heading.TO);
            Long to = end.required(times::until);
            if (names == null || from == null || to == null) {
                continue;
            }
            if (to <= from) {
                end.error(end.quoted() + " is not after From. Write when the machine is back.");
            } else if (to > 0 && ofCrews) {
                names.forEach(crew -> add(absences, crew, new Withdrawal(Math.max(0, from), to, people)));
            } else if (to > 0) {
                names.forEach(machine -> add(windows, machine, new Window(Math.max(0, from), to)));
            }
        }
        sheet.finish();
        plant.changeMachines(machine -> machine.withUnavailable(windows.getOrDefault(machine.name(), List.of())));
        resources.replaceAll(crew -> without(crew, absences.getOrDefault(crew.name(), List.of())));
        plant.set(plant.shop().withResources(resources));
    }

    private static <T> void add(Map<String, List<T>> byName, String name, T downtime) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(downtime);
    }

    /** No more can be away than there are. */
    private static Resource without(Resource crew, List<Withdrawal> absences) {
        return crew.withUnavailable(absences.stream()
                .map(away -> new Withdrawal(away.start(), away.end(), Math.min(away.units(), crew.capacity())))
                .filter(away -> away.units() > 0)
                .toList());
    }
}
