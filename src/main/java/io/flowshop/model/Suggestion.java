package io.flowshop.model;

/**
 * One change to the plant, and what it alone would bring.
 *
 * @param subject the resource, machine, date or stage that it concerns
 * @param saves in the first objective
 * @param value of the first objective, with the change
 * @param lateJobs how many there are, with the change
 * @param makespan with the change
 */
public record Suggestion(
        Kind kind, String subject, String description, long saves, long value, int lateJobs, long makespan) {
    /** What is added, or in the case of changeovers halved. Later releases may add to these. */
    public enum Kind {
        CREW,
        MACHINE,
        SHIFT,
        CHANGEOVERS,
        TOOL
    }
}
