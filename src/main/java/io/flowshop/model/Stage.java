package io.flowshop.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parallel machines, of which each job uses at most one. */
public record Stage(
        String name, List<Machine> machines, @Nullable Setup setup) {
    public Stage {
        machines = List.copyOf(machines);
    }

    /** A stage without setups, whose machines are always available. */
    public static Stage of(String name, String... machines) {
        return new Stage(name, Arrays.stream(machines).map(Machine::named).toList(), null);
    }

    public Stage withMachines(List<Machine> machines) {
        return Copy.with(this, "machines", machines);
    }

    public Stage withSetup(@Nullable Setup setup) {
        return Copy.with(this, "setup", setup);
    }
}
