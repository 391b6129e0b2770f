package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Calendar;
import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.plant.Plant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a shop's standing data: stages, machines, setups, resources and calendars. */
final class PlantValidator {
    private final Plant plant;
    private final Set<String> stageNames = new HashSet<>();
    private final Set<String> machineNames = new HashSet<>();
    private final Set<String> resourceNames = new HashSet<>();
    private final Set<String> calendarNames = new LinkedHashSet<>();

    PlantValidator(Plant plant) {
        this.plant = plant;
    }

    void validate(Part request) {
        Shop shop = plant.shop();
        request.each("calendars", shop.calendars(), this::checkCalendar);
        request.each("stages", shop.stages(), stage -> "stage " + quote(stage.name()), this::checkStage);
        request.each("resources", shop.resources(), each -> "resource " + quote(each.name()), this::checkResource);
    }

    private void checkCalendar(Calendar calendar, Part part) {
        part.unique("name", calendar.name(), calendarNames.add(calendar.name()), "calendar name");
    }

    private void checkStage(Stage stage, Part part) {
        part.unique("name", stage.name(), stageNames.add(stage.name()), "stage name");
        part.each("machines", stage.machines(), machine -> "machine " + quote(machine.name()), this::checkMachine);
        checkSetup(stage.setup(), part);
    }

    private void checkMachine(Machine machine, Part part) {
        part.unique("name", machine.name(), machineNames.add(machine.name()), "machine name");
        part.length("initialFamily", machine.initialFamily(), Limits.MAX_NAME_BYTES, "family");
        checkIsCalendar(machine.calendar(), part, part::capitalised);
        part.optional("loadCapacity", machine.loadCapacity(), 1, Limits.MAX_UNITS, "The load capacity of %s");
        checkSetup(machine.setup(), part);
        part.each("unavailable", machine.unavailable(), (down, at) -> checkWindow(down.start(), down.end(), at));
    }

    private void checkSetup(@Nullable Setup setup, Part owner) {
        if (setup == null) {
            return;
        }
        Part part = owner.within(() -> "setup");
        part.time("standard", setup.standard(), "The standard setup of %s");
        part.time("sameFamily", setup.sameFamily(), "The same-family setup of %s");
        part.demands(Objects.requireNonNullElse(setup.demands(), Map.of()), plant, "setup");
        var durations = new HashMap<String, Map<String, Long>>();
        Function<Changeover, String> name =
                pair -> "setup from " + quote(pair.from()) + " to " + quote(pair.to()) + " at " + owner;
        part.each("pairs", setup.pairs(), name, (pair, at) -> {
            at.time("duration", pair.duration(), "The %s");
            Long earlier = durations
                    .computeIfAbsent(pair.from(), from -> new HashMap<>())
                    .putIfAbsent(pair.to(), pair.duration());
            if (earlier != null && earlier != pair.duration()) {
                at.error(
                        Code.DUPLICATE_SETUP_PAIR,
                        () -> "The " + at + " is given as both " + earlier + " and " + pair.duration() + ". Keep one.");
            }
        });
    }

    private void checkResource(Resource resource, Part part) {
        part.unique("name", resource.name(), resourceNames.add(resource.name()), "resource name");
        part.range("capacity", resource.capacity(), 0, Limits.MAX_UNITS, "The capacity of %s");
        part.optional("mounting", resource.mounting(), 0, Limits.MAX_TIME, "The mounting of %s");
        if (resource.mounting() != null && resource.capacity() != 1) {
            part.error(
                    Code.OUT_OF_RANGE,
                    "mounting",
                    () -> "The " + part + " has a mounting, which makes it one tool, but a capacity of "
                            + resource.capacity()
                            + ". List each copy as a resource of capacity 1, with a variant of the option for each, or leave mounting out.");
        }
        Function<Staffing, String> name = crew -> part + " on calendar " + quote(crew.calendar());
        part.each("staffing", resource.staffing(), name, (crew, at) -> {
            checkIsCalendar(crew.calendar(), at, () -> "The staffing of " + part);
            at.range("units", crew.units(), 0, Limits.MAX_UNITS, "The number of units of %s");
        });
        part.each("unavailable", resource.unavailable(), (away, window) -> {
            checkWindow(away.start(), away.end(), window);
            window.range("units", away.units(), 0, Limits.MAX_UNITS, "The number of units withdrawn from %s");
        });
    }

    private void checkIsCalendar(@Nullable String name, Part part, Supplier<String> user) {
        if (name != null && !calendarNames.contains(name)) {
            part.error(Code.UNKNOWN_CALENDAR, "calendar", () -> {
                String known = calendarNames.isEmpty() ? "" : " It has " + quoteSome(calendarNames) + ".";
                String near = didYouMean(name, calendarNames);
                return user.get() + " names calendar " + quote(name) + ", which the request lacks."
                        + (near.isEmpty() ? known : near) + " Correct the name, or add it to calendars.";
            });
        }
    }

    private static void checkWindow(long start, long end, Part window) {
        window.time("start", start, "The start of a window of %s");
        window.time("end", end, "The end of a window of %s");
        if (Limits.isTime(start) && Limits.isTime(end) && end <= start) {
            window.error(
                    Code.EMPTY_WINDOW,
                    () -> "A window of " + window + " runs from " + start + " to " + end
                            + ". Make it end after it starts, or remove it.");
        }
    }
}
