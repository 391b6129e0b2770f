package io.flowshop.report;

/** One headline figure of a schedule, with a note that says what it means. */
public record Figure(String label, String value, String note) {}
