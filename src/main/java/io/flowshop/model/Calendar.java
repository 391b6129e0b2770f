package io.flowshop.model;

import java.time.LocalDate;
import java.util.List;

/**
 * A week that repeats for ever, in the shop's local time.
 *
 * @param closed dates on which no weekly shift starts
 */
public record Calendar(String name, List<Shift> shifts, List<LocalDate> closed) {
    public Calendar {
        shifts = List.copyOf(shifts);
        closed = List.copyOf(closed);
    }

    public static Calendar of(String name, Shift... shifts) {
        return new Calendar(name, List.of(shifts), List.of());
    }

    public Calendar withClosed(List<LocalDate> closed) {
        return Copy.with(this, "closed", closed);
    }

    public Calendar withShifts(List<Shift> shifts) {
        return Copy.with(this, "shifts", shifts);
    }
}
