package io.flowshop.plant;

import io.flowshop.calendar.Openings;
import io.flowshop.model.Machine;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import java.util.List;
import java.util.Optional;

/**
 * A machine and where it stands.
 *
 * @param setups its own, or else its stage's
 */
public record Station(int number, Machine machine, int stageNumber, Stage stage, SetupRule setups) {
    public String name() {
        return machine.name();
    }

    public boolean isPausable() {
        return machine.pausable();
    }

    public boolean takesLoads() {
        return machine.loadCapacity() != null;
    }

    /** Whether a load of this size fits. Any does on a machine that takes no loads. */
    public boolean hasRoomFor(long size) {
        Long capacity = machine.loadCapacity();
        return capacity == null || size <= capacity;
    }

    /** The machine's unavailable windows in order, those that meet made one. */
    public List<Window> downtime() {
        return Openings.merged(machine.unavailable());
    }

    /** Empty where only its calendar closes the machine. */
    public Optional<Window> downtimeAt(long time) {
        return downtime().stream()
                .filter(window -> window.start() <= time && time < window.end())
                .findFirst();
    }
}
