package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Calendar;
import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a shop's standing data: stages, machines, setups, resources and calendars. */
final class PlantValidator {
    private final Plant plant;
    private final FindingsCollector found;
    private final Set<String> stageNames = new HashSet<>();
    private final Set<String> machineNames = new HashSet<>();
    private final Set<String> resourceNames = new HashSet<>();
    private final Set<String> calendarNames = new LinkedHashSet<>();

    PlantValidator(Plant plant, FindingsCollector found) {
        this.plant = plant;
        this.found = found;
    }

    void validate() {
        List<Calendar> calendars = plant.shop().calendars();
        for (int i = 0; i < calendars.size(); i++) {
            checkName(calendars.get(i).name(), calendarNames, "calendars[" + i + "]", "calendar name");
        }
        List<Stage> stages = plant.shop().stages();
        for (int i = 0; i < stages.size(); i++) {
            checkStage(stages.get(i), "stages[" + i + "]");
        }
        List<Resource> resources = plant.shop().resources();
        for (int i = 0; i < resources.size(); i++) {
            checkResource(resources.get(i), "resources[" + i + "]");
        }
    }

    private void checkStage(Stage stage, String path) {
        checkName(stage.name(), stageNames, path, "stage name");
        for (int i = 0; i < stage.machines().size(); i++) {
            checkMachine(stage.machines().get(i), path + ".machines[" + i + "]");
        }
        Setup setup = stage.setup();
        if (setup != null) {
            checkSetup(setup, path + ".setup", "stage " + quote(stage.name()));
        }
    }

    private void checkMachine(Machine machine, String path) {
        checkName(machine.name(), machineNames, path, "machine name");
        found.length(machine.initialFamily(), () -> path + ".initialFamily", "family");
        checkCalendar(machine.calendar(), path, () -> "Machine " + quote(machine.name()));
        if (machine.loadCapacity() != null) {
            found.range(
                    machine.loadCapacity(),
                    1,
                    Limits.MAX_UNITS,
                    () -> path + ".loadCapacity",
                    () -> "The load capacity of machine " + quote(machine.name()));
        }
        Setup setup = machine.setup();
        if (setup != null) {
            checkSetup(setup, path + ".setup", "machine " + quote(machine.name()));
        }
        for (int i = 0; i < machine.unavailable().size(); i++) {
            Window window = machine.unavailable().get(i);
            checkWindow(window.start(), window.end(), windowPath(path, i), () -> "machine " + quote(machine.name()));
        }
    }

    private void checkSetup(Setup setup, String path, String owner) {
        found.time(setup.standard(), () -> path + ".standard", () -> "The standard setup of " + owner);
        found.time(setup.sameFamily(), () -> path + ".sameFamily", () -> "The same-family setup of " + owner);
        Map<String, Long> crew = setup.demands();
        if (crew != null) {
            found.demands(crew, plant, () -> path, () -> "setup of " + owner);
        }
        Map<String, Map<String, Long>> durations = new HashMap<>();
        for (int i = 0; i < setup.pairs().size(); i++) {
            Changeover pair = setup.pairs().get(i);
            int index = i;
            Supplier<String> pairPath = () -> path + ".pairs[" + index + "]";
            Supplier<String> what =
                    () -> "The setup from " + quote(pair.from()) + " to " + quote(pair.to()) + " at " + owner;
            found.time(pair.duration(), () -> pairPath.get() + ".duration", what);
            Long earlier = durations
                    .computeIfAbsent(pair.from(), from -> new HashMap<>())
                    .putIfAbsent(pair.to(), pair.duration());
            if (earlier != null && earlier != pair.duration()) {
                found.error(
                        Code.DUPLICATE_SETUP_PAIR,
                        pairPath.get(),
                        () -> what.get() + " is given as both " + earlier + " and " + pair.duration() + ". Keep one.");
            }
        }
    }

    private void checkResource(Resource resource, String path) {
        Supplier<String> owner = () -> "resource " + quote(resource.name());
        checkName(resource.name(), resourceNames, path, "resource name");
        found.range(
                resource.capacity(),
                0,
                Limits.MAX_UNITS,
                () -> path + ".capacity",
                () -> "The capacity of " + owner.get());
        if (resource.mounting() != null) {
            found.time(resource.mounting(), () -> path + ".mounting", () -> "The mounting of " + owner.get());
            if (resource.capacity() != 1) {
                found.error(
                        Code.OUT_OF_RANGE,
                        path + ".mounting",
                        () -> "The " + owner.get() + " has a mounting, which makes it one tool, but a capacity of "
                                + resource.capacity()
                                + ". List each copy as a resource of capacity 1, with a variant of the option for each, or leave mounting out.");
            }
        }
        for (int i = 0; i < resource.staffing().size(); i++) {
            Staffing crew = resource.staffing().get(i);
            String at = path + ".staffing[" + i + "]";
            checkCalendar(crew.calendar(), at, () -> "The staffing of " + owner.get());
            found.range(
                    crew.units(),
                    0,
                    Limits.MAX_UNITS,
                    () -> at + ".units",
                    () -> "The number of units of " + owner.get() + " on calendar " + quote(crew.calendar()));
        }
        for (int i = 0; i < resource.unavailable().size(); i++) {
            Withdrawal window = resource.unavailable().get(i);
            Supplier<String> at = windowPath(path, i);
            checkWindow(window.start(), window.end(), at, owner);
            found.range(
                    window.units(),
                    0,
                    Limits.MAX_UNITS,
                    () -> at.get() + ".units",
                    () -> "The number of units withdrawn from " + owner.get());
        }
    }

    private void checkCalendar(@Nullable String name, String path, Supplier<String> user) {
        if (name != null && !calendarNames.contains(name)) {
            found.error(Code.UNKNOWN_CALENDAR, path + ".calendar", () -> {
                String known = calendarNames.isEmpty() ? "" : " It has " + quoteSome(List.copyOf(calendarNames)) + ".";
                String near = didYouMean(name, calendarNames);
                return user.get() + " names calendar " + quote(name) + ", which the request lacks."
                        + (near.isEmpty() ? known : near) + " Correct the name, or add it to calendars.";
            });
        }
    }

    private void checkName(String name, Set<String> taken, String path, String what) {
        found.name(name, () -> path + ".name", what);
        if (!taken.add(name) && !name.isEmpty()) {
            found.duplicate(name, path + ".name", what);
        }
    }

    private void checkWindow(long start, long end, Supplier<String> path, Supplier<String> owner) {
        found.time(start, () -> path.get() + ".start", () -> "The start of a window of " + owner.get());
        found.time(end, () -> path.get() + ".end", () -> "The end of a window of " + owner.get());
        if (Limits.isTime(start) && Limits.isTime(end) && end <= start) {
            found.error(
                    Code.EMPTY_WINDOW,
                    path.get(),
                    () -> "A window of " + owner.get() + " runs from " + start + " to " + end
                            + ". Make it end after it starts, or remove it.");
        }
    }

    private static Supplier<String> windowPath(String owner, int index) {
        return () -> owner + ".unavailable[" + index + "]";
    }
}
