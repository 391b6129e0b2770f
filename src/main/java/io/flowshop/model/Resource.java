package io.flowshop.model;

import java.util.List;

/** Something renewable that all stages share: operators, tools, power. */
public record Resource(String name, long capacity, List<Withdrawal> unavailable) {
    public Resource {
        unavailable = List.copyOf(unavailable);
    }

    public static Resource of(String name, long capacity) {
        return new Resource(name, capacity, List.of());
    }

    public Resource withUnavailable(List<Withdrawal> unavailable) {
        return new Resource(name, capacity, unavailable);
    }
}
